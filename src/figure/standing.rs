//! How a run stands with its task: what is left to visit, and the words for that.

use super::{Ink, Style};
use crate::engine::Fence;
use crate::error::grouped;
use crate::model::{PerRobot, Stretch};
use crate::run::Moment;
use crate::task::{BadLoops, Collision};

/// The observer's name for a robot.
pub(crate) fn letter(robot: usize) -> char {
    char::from(b'A' + robot as u8)
}

/// What a figure says of the task at one moment.
pub(super) struct Standing {
    /// The nodes to draw as not visited.
    pub unvisited: PerRobot<Stretch>,
    /// Whether the run will never visit them.
    pub missed: bool,
    /// The robot whose visits these are, if they are not the team's.
    pub followed: Option<usize>,
    pub words: Words,
}

/// A count or a verdict, with what it means.
pub(super) struct Words {
    pub headline: String,
    /// That of the text for a count. A verdict has its own.
    pub ink: Ink,
    pub caption: String,
    /// The caption of a small figure.
    pub brief: String,
    /// A last line, or nothing.
    pub note: String,
}

impl Words {
    fn new(headline: &str, ink: Ink, caption: String, brief: String) -> Self {
        Self { headline: headline.into(), ink, caption, brief, note: String::new() }
    }

    fn noting(self, note: String) -> Self {
        Self { note, ..self }
    }
}

fn number(value: u32) -> String {
    grouped(value.into())
}

fn nodes(first: u32, len: u32) -> String {
    if len == 1 { format!("node {}", number(first)) } else { format!("{} nodes", number(len)) }
}

/// The nodes outside `stretch`.
fn rest(Stretch { first, len }: Stretch, n: u32) -> PerRobot<Stretch> {
    (len < n).then_some(Stretch { first: (first + len) % n, len: n - len }).into_iter().collect()
}

impl Standing {
    /// In a patrol it follows the `selected` robot, or else the one that is fenced in, or else the first.
    pub fn of(moment: &Moment, selected: Option<usize>, style: &Style) -> Self {
        let task = moment.task();
        if task.bad_loops == BadLoops::Avoiding {
            Self::of_roaming(moment, style.fence)
        } else if task.is_perpetual() {
            let selected = selected.filter(|&robot| robot < moment.configuration().k());
            Self::of_patrol(moment, selected.or(style.fence.map(|fence| fence.robot)).unwrap_or(0), style.fence)
        } else if task.remembers_visits {
            Self::of_exploration(moment)
        } else {
            Self::of_gathering(moment)
        }
    }

    fn of_exploration(moment: &Moment) -> Self {
        let (n, visited, over) = (moment.configuration().n(), moment.visited(), moment.prospects.is_terminal());
        let (all, left) = (number(n), number(n - visited));
        let words = match (over, n - visited) {
            (false, _) => {
                Words::new(&number(visited), Ink::Text, format!("of {all} nodes visited"), format!("of {all}"))
            }
            (true, 0) => Words::new("explored", Ink::Phase3, format!("all {all} nodes visited"), format!("all {all}")),
            (true, missed) => {
                let caption = format!("with {left} node{} unvisited", if missed > 1 { "s" } else { "" });
                Words::new("stopped", Ink::Failure, caption, format!("{left} unvisited"))
            }
        };
        Self { unvisited: moment.coverage.unvisited(moment.configuration()), missed: over, followed: None, words }
    }

    fn of_gathering(moment: &Moment) -> Self {
        let (n, nodes) = (moment.configuration().n(), moment.configuration().robots());
        let stacks = (0..nodes.len()).filter(|&robot| !nodes[..robot].contains(&nodes[robot])).count() as u32;
        let words = if moment.has_succeeded() {
            Words::new("gathered", Ink::Phase3, "all on one node".into(), "as one".into())
        } else if moment.prospects.is_terminal() {
            Words::new("stopped", Ink::Failure, format!("apart, on {} nodes", number(stacks)), "apart".into())
        } else {
            let noun = if stacks > 1 { "nodes" } else { "node" };
            Words::new(&number(stacks), Ink::Text, format!("{noun} occupied"), "occupied".into())
        };
        Self { unvisited: [Stretch { first: 0, len: n }].into_iter().collect(), missed: false, followed: None, words }
    }

    fn of_roaming(moment: &Moment, fence: Option<Fence>) -> Self {
        let (ring, mut unvisited, mut missed) = (moment.configuration(), moment.left_in_lap(), true);
        let all = number(ring.n());
        let words = if moment.has_succeeded() {
            Words::new("filled", Ink::Phase3, "a robot on every node".into(), format!("all {all}"))
        } else if moment.prospects.is_terminal() {
            missed = false;
            Words::new("stopped", Ink::Failure, "roaming must go on".into(), "for good".into())
        } else if let Some(Fence { first, len, .. }) = fence.filter(|fence| fence.from <= moment.step) {
            unvisited = [Stretch { first, len }].into_iter().collect();
            Words::new("fenced in", Ink::Failure, "all are kept from".into(), "all miss".into())
                .noting(nodes(first, len))
        } else {
            missed = false;
            let visited = ring.n() - unvisited.iter().map(|nodes| nodes.len).sum::<u32>();
            Words::new(&number(visited), Ink::Text, format!("of {all} nodes visited"), format!("of {all}"))
                .noting(format!("in lap {}", number(moment.laps(0) + 1)))
        };
        Self { unvisited, missed, followed: None, words }
    }

    fn of_patrol(moment: &Moment, robot: usize, fence: Option<Fence>) -> Self {
        let (n, trail, name) = (moment.configuration().n(), moment.trail(robot), letter(robot));
        let (mut unvisited, mut missed, mut followed) = (rest(trail, n), false, Some(robot));
        let fence = fence.filter(|fence| fence.robot == robot && fence.from <= moment.step);
        let words = if let Some((step, Collision { robots, swap, .. })) = moment.collision() {
            (unvisited, followed) = ([Stretch { first: 0, len: n }].into_iter().collect(), None);
            let pair = format!("{} and {}", letter(robots[0]), letter(robots[1]));
            let caption = format!("{pair} {}", if swap { "swapped" } else { "met" });
            Words::new("collision", Ink::Failure, caption, pair).noting(format!("at step {}", number(step)))
        } else if moment.prospects.is_terminal() {
            Words::new("stopped", Ink::Failure, "a patrol must go on".into(), "for good".into())
        } else if let Some(Fence { first, len, .. }) = fence {
            (unvisited, missed) = ([Stretch { first, len }].into_iter().collect(), true);
            Words::new("fenced in", Ink::Failure, format!("{name} is kept from"), format!("{name} misses"))
                .noting(nodes(first, len))
        } else {
            let all = number(n);
            Words::new(
                &number(trail.len),
                Ink::Text,
                format!("of {all} visited by {name}"),
                format!("of {all} by {name}"),
            )
            .noting(format!("in lap {}", number(moment.laps(robot) + 1)))
        };
        Self { unvisited, missed, followed, words }
    }
}
