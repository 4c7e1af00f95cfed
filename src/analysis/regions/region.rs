//! Finitely many kinds of configuration, for all rings at once.

use crate::model::{Class, Gaps, MAX_ROBOTS, PerRobot, RobotSet, Vertex};
use std::ops::ControlFlow;

/// The most regions in a proof.
pub(crate) const MAX_REGIONS: usize = 400_000;

/// The configurations whose gaps have the same order, and the same differences up to the cap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Region {
    /// Its least member, with the moves that are held.
    pub vertex: Vertex,
    /// The gaps that may hold a node which no robot has visited since the last start.
    pub unvisited: RobotSet,
    /// What is left of `n` by the modulus of the game.
    pub residue: u8,
    /// Where drift counts: whether the least member reads the ring the other way round than the run's start did.
    pub mirrored: bool,
}

/// How finely regions are drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    pub k: usize,
    /// Gaps of 0 and 1 are exact. Upwards from 1, a rise from one gap to the next larger is exact below this.
    pub cap: u32,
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
    /// So that the least members of nine robots' regions fit in a [`Class`].
    pub const LARGEST_CAP: u32 = 12;

    /// The gaps of the least configuration that is of one region with `gaps`, whose order is `rising`.
    #[inline]
    pub(crate) fn least(self, gaps: &Gaps, rising: &[u8]) -> Gaps {
        let (mut least, mut below, mut capped) = (*gaps, 1, 1);
        for place in rising.iter().map(|&place| usize::from(place)).filter(|&place| gaps[place] > 1) {
            capped += (gaps[place] - below).min(self.cap);
            (least[place], below) = (capped, gaps[place]);
        }
        least
    }

    /// For each rise that has reached the cap, the gaps above it. The members of a region are its least one
    /// with any number of nodes added to all the gaps above each cut.
    pub fn cuts(self, least: &[u32]) -> PerRobot<RobotSet> {
        let (mut cuts, mut below) = (PerRobot::new(), 1);
        for gap in rising(least).iter().map(|&place| least[usize::from(place)]).filter(|&gap| gap > 1) {
            if gap - std::mem::replace(&mut below, gap) == self.cap {
                cuts.push((0..self.k).filter(|&place| least[place] >= gap).collect());
            }
        }
        cuts
    }

    /// Visits the least member of every region without a tower, and if `towers` of every other too.
    pub fn each_class<B>(self, towers: bool, visit: &mut dyn FnMut(Class) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut smallest = u32::from(!towers)..=self.cap + 1;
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
            (gap + 1..=gap.max(1) + self.cap).try_for_each(|next| self.fill(gaps, empty - chosen, next, visit))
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
        let cap = f64::from(self.cap);
        let towerless = ways.iter().rfold(0.0, |sum, ways| sum * cap + ways) * (cap + 1.0) / cap / (2 * self.k) as f64;
        if towers { towerless * (cap + 1.0) / cap } else { towerless }
    }
}
