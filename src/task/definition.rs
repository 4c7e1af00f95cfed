//! What a task has to say about itself.

use super::Collision;
use crate::model::{Configuration, Moves};
use crate::protocol::TaskName;

/// A way in which a run fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// It reaches a state, or takes a step, that the task forbids.
    Collision,
    /// It stops where it may not.
    Stop,
    /// A fair adversary keeps it in a bad loop, whatever the coins show.
    Loop,
}

/// Which of the loops that a fair adversary can keep up for ever refute a protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadLoops {
    /// All of them: the robots must stop.
    All,
    /// Those that keep some robot from some node.
    Fenced,
    /// Those that keep all the robots from some node.
    Avoiding,
}

/// One of the things that a task asks for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Property {
    /// Its key in an answer.
    pub name: &'static str,
    /// The faults that refute it, each with a sentence that says what such a run does.
    pub faults: &'static [(Fault, &'static str)],
}

/// What the robots must achieve.
#[derive(Debug)]
#[non_exhaustive]
pub struct Task {
    /// Its name in a program, which is also its verb: `explore`.
    pub name: TaskName,
    /// What a protocol that works does: `explores`.
    pub verb: &'static str,
    /// What a run that has stopped where it may has done: `explored`.
    pub achieved: &'static str,
    /// A protocol works if it has both. A task that asks for one thing has it here twice: see [`Self::asks`].
    pub properties: [Property; 2],
    /// Whether [`Self::may_stop`] depends on the nodes that were visited.
    pub remembers_visits: bool,
    /// Whether robots may neither share a node nor swap along an edge.
    pub exclusive: bool,
    /// The loops that refute a protocol.
    pub bad_loops: BadLoops,
    pub(super) stop_is_good: fn(&[u32], bool) -> bool,
}

impl Task {
    /// Its properties, once each.
    pub fn asks(&self) -> &[Property] {
        &self.properties[..if self.properties[0].name == self.properties[1].name { 1 } else { 2 }]
    }

    /// Whether a run may end with these gaps between the robots. Only which of them are 0 or 1 matters.
    pub fn may_stop(&self, gaps: &[u32], all_visited: bool) -> bool {
        (self.stop_is_good)(gaps, all_visited)
    }

    /// Whether a run that works goes on for ever.
    pub fn is_perpetual(&self) -> bool {
        self.bad_loops != BadLoops::All
    }

    /// Whether no run may have these gaps between the robots. Only which of them are 0 matters.
    pub fn forbids_state(&self, gaps: &[u32]) -> bool {
        self.exclusive && gaps.contains(&0)
    }

    /// What is forbidden about crossing these edges, or about where that leads. With none, about standing so.
    #[inline]
    pub fn collision(&self, before: &Configuration, crossed: Moves) -> Option<Collision> {
        if self.exclusive { Collision::in_step(before, crossed) } else { None }
    }

    /// The property that `fault` refutes, by its place, and what such a run does.
    pub fn refuted_by(&self, fault: Fault) -> Option<(usize, &'static str)> {
        let of = |(at, property): (usize, &Property)| Some((at, property.faults.iter().find(|it| it.0 == fault)?.1));
        self.properties.iter().enumerate().find_map(of)
    }
}

/// What every task asks for whose runs must end.
pub(super) const TERMINATES: Property =
    Property { name: "terminates", faults: &[(Fault::Loop, "A fair run never stops.")] };
