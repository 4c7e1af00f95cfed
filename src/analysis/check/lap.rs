//! Turns a fair end component into a lap that can be played for ever.

use super::end_components::EndComponent;
use crate::model::{Frame, Moves, RobotSet, Situation};
use crate::protocol::Protocol;
use crate::run::{Activation, Choice, Prospects};
use rustc_hash::FxHashSet;

/// Moves of a place's representative, and the place that they lead to.
type Way = (Moves, usize);

/// Steps that activate every robot and bring `start` back, turned only if `may_turn`.
pub(super) fn fair(
    trap: &EndComponent,
    start: Situation,
    protocol: &dyn Protocol,
    activation: Activation,
    may_turn: bool,
) -> Vec<Choice> {
    let k = start.configuration.k();
    let all = RobotSet::all(k);
    let home = trap.place_of(start.vertex()).unwrap_or_default();
    let setting_out = Walker { trap, place: home, frame: start.frame(), activated: RobotSet::NONE };

    let (mut scout, mut walk) = (setting_out, Vec::new());
    loop {
        let waiting = all - scout.activated - scout.idlers();
        let positions = (0..k).filter(|&at| waiting.contains(scout.frame.robots[at].into())).collect();
        let leg = match (waiting.is_empty(), scout.place == home) {
            (true, true) => break,
            (true, false) => nearest(trap, scout.place, all, |(_, to), _, _| to == home),
            (false, _) => nearest(trap, scout.place, positions, |(moves, to), before, after| {
                moves.movers().contains(before) || trap.places[to].prospects.idlers().contains(after)
            }),
        };
        leg.iter().for_each(|&way| _ = scout.take(way));
        walk.extend(leg);
    }

    // The walk is closed among states, but may leave the robots permuted or mirrored. Repeating it
    // undoes that.
    let (mut walker, mut here, mut lap) = (setting_out, start, Vec::new());
    for &way in walk.iter().cycle() {
        let mut idlers = walker.idlers() - walker.activated;
        if activation == Activation::Sequential {
            let alone = |robot| Choice { active: RobotSet::only(robot), moves: Moves::default() };
            lap.extend(std::mem::take(&mut idlers).iter().map(alone));
        }
        let moves = walker.take(way);
        let active = if activation == Activation::Synchronous { all } else { moves.movers() | idlers };
        lap.push(Choice { active, moves });
        here = Prospects::of(here, protocol).after(moves);
        if walker.activated == all && (here == start || may_turn && here.is_rotation_of(&start)) {
            break;
        }
    }
    lap
}

/// Follows named robots through the states.
#[derive(Clone, Copy)]
struct Walker<'a> {
    trap: &'a EndComponent,
    place: usize,
    frame: Frame,
    activated: RobotSet,
}

impl Walker<'_> {
    fn idlers(&self) -> RobotSet {
        self.frame.set(self.trap.places[self.place].prospects.idlers())
    }

    /// Activates the idlers, takes `way`, and returns the moves of the named robots.
    fn take(&mut self, (moves, to): Way) -> Moves {
        let named = self.frame.moves(moves);
        self.activated |= self.idlers() | named.movers();
        self.frame = self.frame.then(&self.trap.places[self.place].frame_after(moves));
        self.place = to;
        named
    }
}

/// The fewest ways that take a robot from one of `positions` through a wanted way, which is told
/// the robot's position before and after.
fn nearest(
    trap: &EndComponent,
    from: usize,
    positions: RobotSet,
    wanted: impl Fn(Way, usize, usize) -> bool,
) -> Vec<Way> {
    let mut queue: Vec<_> = positions.iter().map(|position| (from, position, None::<(usize, Way)>)).collect();
    let mut seen = FxHashSet::default();
    let mut at = 0;
    while let Some(&(place, before, came)) = queue.get(at) {
        let place = &trap.places[place];
        for &way in &place.ways {
            let robots = place.frame_after(way.0).robots;
            let after = robots.iter().position(|&robot| usize::from(robot) == before).unwrap_or_default();
            if wanted(way, before, after) {
                let earlier = std::iter::successors(came, |&(at, _)| queue[at].2).map(|(_, way)| way);
                let mut leg: Vec<Way> = std::iter::once(way).chain(earlier).collect();
                leg.reverse();
                return leg;
            }
            if seen.insert((way.1, after)) {
                queue.push((way.1, after, Some((at, way))));
            }
        }
        at += 1;
    }
    unreachable!("a fair end component is strongly connected and activates every robot")
}
