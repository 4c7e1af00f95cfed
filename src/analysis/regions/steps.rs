//! Where the members of a region get to, in one step.

use super::game::Game;
use super::menu::Menu;
use super::region::{Region, Scale, rising};
use crate::model::{Class, Gaps, MAX_ROBOTS, Moves, Order, PerRobot, RobotSet, Statuses, Vertex};

/// What a step adds to the smallest gap, to the second smallest, and so on; then, where that counts, to the drift.
pub(crate) type Change = [i8; MAX_ROBOTS + 1];

/// What one way does to some of a region's members.
pub(crate) struct Step {
    pub way: usize,
    pub to: Region,
    pub change: Change,
    order: Order,
    status: Statuses,
}

impl Step {
    /// The robots of the region that it leaves, which become these `robots` of the next.
    pub fn origins(&self, robots: RobotSet) -> RobotSet {
        Vertex::read(&self.order, self.status).1.set(robots)
    }
}

impl Game<'_> {
    /// Visits what each way of `menu` does to the members of `region`, in the order of the ways.
    pub fn each_step(&mut self, region: Region, menu: &Menu, mut visit: impl FnMut(Step)) {
        let ((least, cuts), scale @ Scale { k, cap, period }) = (self.gaps(region.vertex.class), self.scale);
        let before = rising(&least);
        let clockwise = i8::from(self.claim.weighs_drift) * if region.mirrored { -1 } else { 1 };
        for (number, way) in menu.ways.iter().enumerate() {
            let Order { robots, gaps: after } = moved(&least, way.crossed);
            // With this many nodes added at a cut, it is still a cut after the step. More periods then change nothing.
            let ample: PerRobot<u32> = cuts.iter().map(|&above| scale.ample(&after, above)).collect();
            // Whoever enters a hole of exactly one node has visited all of it.
            let entered = |at: usize| {
                let ends = [(at, way.crossed.clockwise), ((at + 1) % k, way.crossed.anticlockwise)];
                least[at] == 2 && cap > 1 && ends.iter().any(|(robot, going)| going.contains(*robot))
            };
            let unvisited: RobotSet = region.unvisited.iter().filter(|&at| !entered(at)).collect();
            let drift = clockwise * (way.crossed.clockwise.len() as i8 - way.crossed.anticlockwise.len() as i8);
            let mut added = [0; MAX_ROBOTS];
            loop {
                let (mut from, mut to) = (least, after);
                for (above, nodes) in cuts.iter().zip(added).filter(|&(_, nodes)| nodes > 0) {
                    above.iter().for_each(|at| (from[at], to[at]) = (from[at] + nodes, to[at] + nodes));
                }
                let open =
                    cuts.iter().enumerate().filter(|&(cut, _)| added[cut] == ample[cut]).map(|(_, above)| *above);
                if open.clone().any(|above| above.len() == 1)
                    || self.sizes(from.iter().sum(), open, region.residue).is_some()
                {
                    let (now, mut change) = (rising(&to), Change::default());
                    (0..k).for_each(|rank| {
                        change[rank] = to[usize::from(now[rank])].wrapping_sub(from[usize::from(before[rank])]) as i8
                    });
                    change[k] = drift;
                    let order = Order { robots, gaps: scale.least(&to, &now) };
                    let to = self.placed(&order, way.status, Region { unvisited, ..region });
                    visit(Step { way: number, to, change, order, status: way.status });
                }
                let Some(cut) = (0..cuts.len()).find(|&cut| added[cut] < ample[cut]) else { break };
                added[..cut].fill(0);
                added[cut] += period;
            }
        }
    }

    /// The region whose least member is `order`, with all else as it is in `carried`.
    #[inline]
    fn placed(&mut self, order: &Order, status: Statuses, carried: Region) -> Region {
        let (k, Region { unvisited, residue, mirrored, .. }) = (order.gaps.len(), carried);
        // To forget visits is never wrong, and costs nothing where a run may begin anyway. Drift is not forgotten.
        if status == Statuses::PLAIN && !self.claim.weighs_drift && !self.claim.lists_starts {
            let class = Class::of(&order.gaps);
            if !self.claim.task.remembers_visits || self.may_start(class, residue) {
                return self.start(class, residue);
            }
        }
        let (vertex, frame, first) = Vertex::read(order, status);
        let slot = |place: usize| if frame.mirrored { first + 2 * k - place - 1 } else { first + place } % k;
        let unvisited = (0..k).filter(|&place| unvisited.contains(slot(place)) && order.gaps[slot(place)] > 1);
        let mirrored = self.claim.weighs_drift && mirrored != frame.mirrored;
        Region { vertex, unvisited: unvisited.collect(), residue, mirrored }
    }
}

/// The robots and their gaps after these moves. Only robots that touch can pass each other, so a hole keeps its place.
pub(crate) fn moved(gaps: &Gaps, moves: Moves) -> Order {
    let k = gaps.len();
    let mut robots: PerRobot<u8> = (0..k as u8).collect();
    let mut gaps: PerRobot<i32> = (0..k).map(|at| gaps[at] as i32 + moves.of((at + 1) % k) - moves.of(at)).collect();
    while let Some(at) = gaps.iter().position(|&gap| gap < 0) {
        let overlap = gaps[at];
        gaps[at] = -overlap;
        gaps[(at + k - 1) % k] += overlap;
        gaps[(at + 1) % k] += overlap;
        robots.swap(at, (at + 1) % k);
    }
    Order { robots, gaps: gaps.iter().map(|&gap| gap as u32).collect() }
}
