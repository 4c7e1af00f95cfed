use super::situation::wrapped;
use super::{Configuration, MAX_ROBOTS, Moves, Order, PerRobot, Stretch};

/// The visited nodes. A robot's visits form one arc around it, so two numbers a robot say it all.
///
/// The default is a start: only the nodes under the robots are visited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Coverage {
    ahead: [u32; MAX_ROBOTS],
    behind: [u32; MAX_ROBOTS],
}

impl Coverage {
    /// Takes note of one step.
    pub fn record(&mut self, moves: Moves) {
        for robot in moves.clockwise.iter() {
            self.ahead[robot] = self.ahead[robot].saturating_sub(1);
            self.behind[robot] = self.behind[robot].saturating_add(1);
        }
        for robot in moves.anticlockwise.iter() {
            self.behind[robot] = self.behind[robot].saturating_sub(1);
            self.ahead[robot] = self.ahead[robot].saturating_add(1);
        }
    }

    /// The nodes that `robot` itself has visited.
    pub(crate) fn of_robot(&self, robot: usize, configuration: &Configuration) -> Stretch {
        let (n, behind) = (configuration.n(), self.behind[robot]);
        let len = behind.saturating_add(self.ahead[robot]).min(n - 1) + 1;
        Stretch { first: (configuration.robots()[robot] + n - behind % n) % n, len }
    }

    /// Leaves `robot` with only the node that it stands on.
    pub(crate) fn forget(&mut self, robot: usize) {
        (self.ahead[robot], self.behind[robot]) = (0, 0);
    }

    /// The maximal runs of unvisited nodes, given where the robots now stand.
    pub fn unvisited(&self, configuration: &Configuration) -> PerRobot<Stretch> {
        let Order { robots, gaps } = configuration.order();
        let k = robots.len();
        let (mut ahead, mut behind) = ([0; MAX_ROBOTS], [0; MAX_ROBOTS]);
        for (slot, &robot) in robots.iter().enumerate() {
            (ahead[slot], behind[slot]) = (self.ahead[usize::from(robot)], self.behind[usize::from(robot)]);
        }
        // An arc may reach past other robots, so hand each arc on, twice round the ring.
        for slot in (0..2 * k).map(|slot| wrapped(slot, k)) {
            let next = wrapped(slot + 1, k);
            ahead[next] = ahead[next].max(ahead[slot].saturating_sub(gaps[slot]));
            let (slot, next) = (k - 1 - slot, wrapped(k - slot, k));
            behind[slot] = behind[slot].max(behind[next].saturating_sub(gaps[slot]));
        }
        let in_gap = |slot: usize| {
            let (ahead, behind) = (ahead[slot], behind[wrapped(slot + 1, k)]);
            let len = gaps[slot].checked_sub(ahead)?.checked_sub(behind)?.checked_sub(1)?;
            let node = configuration.robots()[usize::from(robots[slot])];
            (len > 0).then(|| Stretch { first: (node + ahead + 1) % configuration.n(), len })
        };
        (0..k).filter_map(in_gap).collect()
    }

    /// How many nodes have been visited.
    pub fn count(&self, configuration: &Configuration) -> u32 {
        configuration.n() - self.unvisited(configuration).iter().map(|run| run.len).sum::<u32>()
    }
}
