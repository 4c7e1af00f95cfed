//! Turns a fair end component into a lap that can be played for ever.

use super::case::Case;
use super::loops::Livelock;
use crate::analysis::graph::end_components::{Arc, Transition};
use crate::model::{Acts, Colours, Frame, RobotSet, Situation};
use crate::run::{Activation, Prospects, Turn};
use rustc_hash::FxHashSet;

/// Steps that activate every robot and bring `start` back, turned only if the task does not care where robots are.
pub(super) fn fair(case: &Case, livelock: &Livelock, start: Situation) -> Vec<Turn> {
    let (Case { k, protocol, activation, .. }, may_turn) = (*case, !case.task.is_perpetual());
    let all = RobotSet::all(k);
    let home = livelock.numbers.get(&start.vertex()).copied().unwrap_or_default();
    let setting_out = Walker { livelock, vertex: home, frame: start.frame(), activated: RobotSet::NONE };

    let (mut scout, mut walk) = (setting_out, Vec::new());
    loop {
        let waiting = all - scout.activated - scout.idlers();
        let positions = (0..k).filter(|&at| waiting.contains(scout.frame.robots[at].into())).collect();
        let leg = match (waiting.is_empty(), scout.vertex == home) {
            (true, true) => break,
            (true, false) => nearest(livelock, scout.vertex, all, |_, to, _| to == home),
            (false, _) => nearest(livelock, scout.vertex, positions, |step, to, robot| {
                step.acts().actors().contains(robot)
                    || livelock.prospects[to].idlers().contains(step.robot_after(robot))
            }),
        };
        leg.iter().for_each(|&arc| _ = scout.take(arc));
        walk.extend(leg);
    }

    // The walk is closed among states, but may leave the robots permuted or mirrored. Repeating it
    // undoes that.
    let (mut walker, mut here, mut lap) = (setting_out, start, Vec::new());
    for &arc in walk.iter().cycle() {
        let mut idlers = walker.idlers() - walker.activated;
        if activation == Activation::Sequential {
            let alone = |robot| Turn { active: RobotSet::only(robot), acts: Acts::default() };
            lap.extend(std::mem::take(&mut idlers).iter().map(alone));
        }
        let acts = walker.take(arc);
        let active = if activation == Activation::Synchronous { all } else { acts.actors() | idlers };
        lap.push(Turn { active, acts });
        here = Prospects::of(here, protocol).after(acts);
        if walker.activated == all && (here == start || may_turn && here.is_rotation_of(&start)) {
            break;
        }
    }
    lap
}

/// Follows named robots through the states.
#[derive(Clone, Copy)]
struct Walker<'a> {
    livelock: &'a Livelock,
    vertex: usize,
    frame: Frame,
    activated: RobotSet,
}

impl Walker<'_> {
    fn idlers(&self) -> RobotSet {
        self.frame.set(self.livelock.prospects[self.vertex].idlers())
    }

    /// Activates the idlers, takes `arc`, and returns what the named robots do.
    fn take(&mut self, arc: Arc) -> Acts {
        let step = &self.livelock.transitions[arc.transition as usize];
        let change = |(at, &robot): (usize, &u8)| Colours::PLAIN.with(robot.into(), step.acts().changes.of(at));
        let changes = self.frame.robots.iter().enumerate().map(change).fold(Colours::PLAIN, |all, one| all ^ one);
        let named = Acts { moves: self.frame.moves(step.moves), changes };
        self.activated |= self.idlers() | named.actors();
        self.frame = self.frame.then(&step.frame);
        self.vertex = arc.to as usize;
        named
    }
}

/// The fewest arcs that take a robot from one of `positions` through a wanted arc, which is told
/// where it leads and the robot's position before it.
fn nearest(
    livelock: &Livelock,
    from: usize,
    positions: RobotSet,
    wanted: impl Fn(&Transition, usize, usize) -> bool,
) -> Vec<Arc> {
    let mut queue: Vec<_> = positions.iter().map(|position| (from, position, None::<(usize, Arc)>)).collect();
    let mut seen = FxHashSet::default();
    let mut at = 0;
    while let Some(&(vertex, before, came)) = queue.get(at) {
        for &arc in &livelock.graph[vertex] {
            let (step, to) = (&livelock.transitions[arc.transition as usize], arc.to as usize);
            let after = step.robot_after(before);
            if wanted(step, to, before) {
                let earlier = std::iter::successors(came, |&(at, _)| queue[at].2).map(|(_, arc)| arc);
                let mut leg: Vec<Arc> = std::iter::once(arc).chain(earlier).collect();
                leg.reverse();
                return leg;
            }
            if seen.insert((to, after)) {
                queue.push((to, after, Some((at, arc))));
            }
        }
        at += 1;
    }
    unreachable!("a fair end component is strongly connected and activates every robot")
}
