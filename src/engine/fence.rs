use super::Lap;
use crate::model::{Coverage, MAX_ROBOTS, Stretch};
use crate::protocol::Protocol;
use crate::run::{Moment, Scheduler};
use crate::task::BadLoops;
use serde::Serialize;

/// The nodes that a fair loop keeps one robot from, in a patrol. Where the robots roam, it keeps them all from these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fence {
    /// The step at which the loop begins.
    pub from: u32,
    /// The robot. If several are kept from a node, it is the one with the least room.
    pub robot: usize,
    /// The first of the nodes, going clockwise.
    pub first: u32,
    /// How many they are.
    pub len: u32,
}

impl Fence {
    /// Plays the run from `start` to the end of its first lap.
    pub(super) fn of(lap: Lap, start: &Moment, scheduler: &dyn Scheduler, protocol: &dyn Protocol) -> Option<Self> {
        if !(lap.fair && start.task().is_perpetual()) {
            return None;
        }
        let (mut moment, mut visits, mut drift) = (start.clone(), Coverage::default(), [0; MAX_ROBOTS]);
        while moment.step < lap.from + lap.length && moment.advance(scheduler, protocol) {
            if moment.step > lap.from {
                visits.record(moment.last.moves);
                (0..MAX_ROBOTS).for_each(|robot| drift[robot] += moment.last.moves.of(robot));
            }
        }
        // A robot that gains ground in a lap goes round the ring in the end.
        let (configuration, n) = (moment.configuration(), moment.configuration().n());
        if start.task().bad_loops == BadLoops::Avoiding {
            let widest = visits.unvisited(configuration).into_iter().max_by_key(|nodes| nodes.len);
            let Stretch { first, len } = widest.filter(|_| drift == [0; MAX_ROBOTS])?;
            return Some(Self { from: lap.from, robot: 0, first, len });
        }
        let rooms = (0..configuration.k()).filter(|&robot| drift[robot] == 0);
        let (robot, Stretch { first, len }) =
            rooms.map(|robot| (robot, visits.of_robot(robot, configuration))).min_by_key(|(_, room)| room.len)?;
        (len < n).then_some(Self { from: lap.from, robot, first: (first + len) % n, len: n - len })
    }
}
