//! Finitely many kinds of configuration, for all rings at once.

use crate::model::{Class, Gaps, MAX_ROBOTS, PerRobot, RobotSet, Vertex};
use std::ops::ControlFlow;

/// The most regions in a proof.
pub(crate) const MAX_REGIONS: usize = 400_000;

/// The configurations whose gaps have the same order, and the same differences up to the cap and modulo the period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Region {
    /// Its least member, with the robots' colours and what they hold.
    pub vertex: Vertex,
    /// The gaps that may hold a node which no robot has visited since the last start.
    pub unvisited: RobotSet,
    /// What is left of `n` by the modulus of the game.
    pub residue: u8,
    /// Where drift counts: whether the least member reads the ring the other way round than the run's start did.
    pub mirrored: bool,
}

/// How finely regions are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    pub k: usize,
    /// Gaps of 0 and 1 are exact. Upwards from 1, a rise from one gap to the next larger is exact below this.
    pub cap: u32,
    /// A larger rise is known modulo this, and so every gap is. With 2, regions tell the parity of each hole.
    pub period: u32,
}

/// The places of the gaps, from the smallest gap to the largest.
#[inline]
pub(crate) fn rising(gaps: &[u32]) -> PerRobot<u8> {
    let mut places = [0; MAX_ROBOTS];
    for (place, &gap) in gaps.iter().enumerate() {
        let rank: usize = gaps.iter().enumerate().map(|(at, &other)| usize::from((other, at) < (gap, place))).sum();
        places[rank] = place as u8;
    }
    PerRobot::from_array_len(places, gaps.len())
}

impl Scale {
    /// So that the least members of nine robots' regions fit in a [`Class`], if the period is 1.
    pub const LARGEST_CAP: u32 = 12;
    /// Every period divides this.
    pub const LARGEST_PERIOD: u32 = 12;

    /// Whether its numbers are within those limits, and its least members fit in a [`Class`].
    pub fn is_valid(self) -> bool {
        (1..=Self::LARGEST_CAP).contains(&self.cap)
            && Self::LARGEST_PERIOD.is_multiple_of(self.period)
            && self.k as u32 * self.steepest() < Class::largest_ring(self.k)
    }

    /// The period as a certificate has it.
    pub fn stated_period(self) -> Option<u32> {
        (self.period > 1).then_some(self.period)
    }

    /// The largest rise in a least member.
    fn steepest(self) -> u32 {
        self.cap + self.period - 1
    }

    /// On so many rings in a row, a start of this width has been in every region that it is in on any larger ring:
    /// the hole that closes the ring has by then become a cut above all others, with every remainder.
    pub fn distinct_closings(self, width: u32) -> u32 {
        width + self.cap + self.period
    }

    /// The gaps of the least configuration that is of one region with `gaps`, whose order is `rising`.
    #[inline]
    pub(crate) fn least(self, gaps: &Gaps, rising: &[u8]) -> Gaps {
        let (mut least, mut below, mut capped) = (*gaps, 1, 1);
        for place in rising.iter().map(|&place| usize::from(place)).filter(|&place| gaps[place] > 1) {
            let rise = gaps[place] - below;
            capped += rise.min(self.cap);
            if self.period > 1 {
                capped += rise.saturating_sub(self.cap) % self.period;
            }
            (least[place], below) = (capped, gaps[place]);
        }
        least
    }

    /// For each rise that has reached the cap, the gaps above it. The members of a region are its least one
    /// with any multiple of the period added to all the gaps above each cut.
    pub fn cuts(self, least: &[u32]) -> PerRobot<RobotSet> {
        let (mut cuts, mut below) = (PerRobot::new(), 1);
        for gap in rising(least).iter().map(|&place| least[usize::from(place)]).filter(|&gap| gap > 1) {
            if gap - std::mem::replace(&mut below, gap) >= self.cap {
                cuts.push((0..self.k).filter(|&place| least[place] >= gap).collect());
            }
        }
        cuts
    }

    /// The least multiple of the period which, added to the gaps `above` a cut, makes it a cut among these `gaps`.
    #[inline]
    pub fn ample(self, gaps: &Gaps, above: RobotSet) -> u32 {
        let highest_below = (RobotSet::all(self.k) - above).iter().map(|at| gaps[at]).fold(1, u32::max);
        let lacking = above.iter().map(|at| (highest_below + self.cap).saturating_sub(gaps[at])).fold(0, u32::max);
        if self.period > 1 { lacking.next_multiple_of(self.period) } else { lacking }
    }

    /// Visits the least member of every region without a tower, and if `towers` of every other too.
    pub fn each_class<B>(self, towers: bool, visit: &mut dyn FnMut(Class) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut smallest = u32::from(!towers)..=self.steepest() + 1;
        smallest.try_for_each(|smallest| self.fill([0; MAX_ROBOTS], RobotSet::all(self.k), smallest, visit))
    }

    /// Gives `gap` to some of the `empty` places, and larger gaps to the rest.
    fn fill<B>(
        self,
        gaps: [u32; MAX_ROBOTS],
        empty: RobotSet,
        gap: u32,
        visit: &mut dyn FnMut(Class) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        // A least sequence of gaps starts with its smallest.
        let starts_well = |chosen: &RobotSet| !(empty - *chosen).contains(0);
        empty.subsets().skip(1).filter(starts_well).try_for_each(|chosen| {
            let mut gaps = gaps;
            chosen.iter().for_each(|place| gaps[place] = gap);
            if chosen == empty {
                let class = Class::if_least(&gaps[..self.k]).filter(|_| gap > 0);
                return class.map_or(ControlFlow::Continue(()), &mut *visit);
            }
            (gap + 1..=gap.max(1) + self.steepest()).try_for_each(|next| self.fill(gaps, empty - chosen, next, visit))
        })
    }

    /// About how many classes [`Self::each_class`] visits.
    pub fn classes(self, towers: bool) -> f64 {
        // For each number of distinct gaps: the ways to share them among the places so far.
        let mut ways = [0.0; MAX_ROBOTS + 1];
        ways[0] = 1.0;
        for _ in 0..self.k {
            (1..=self.k)
                .rev()
                .for_each(|distinct| ways[distinct] = distinct as f64 * (ways[distinct] + ways[distinct - 1]));
            ways[0] = 0.0;
        }
        let rises = f64::from(self.steepest());
        let towerless =
            ways.iter().rfold(0.0, |sum, ways| sum * rises + ways) * (rises + 1.0) / rises / (2 * self.k) as f64;
        if towers { towerless * (rises + 1.0) / rises } else { towerless }
    }
}
