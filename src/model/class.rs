use super::{Configuration, Gaps, MAX_ROBOTS, Moves, PerRobot, RobotSet};

/// A configuration up to rotation and reflection: its least sequence of gaps, in one word.
///
/// Each of `k` gaps gets `64 / k` bits (32 at most), so nine robots fit up to 127 nodes and four up
/// to 65,535. Every ring small enough to analyse fits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class(u64);

const WIDTHS: [u32; MAX_ROBOTS + 1] = [32, 32, 32, 21, 16, 12, 10, 9, 8, 7];

impl Class {
    /// The class of a ring with these gaps.
    #[inline]
    pub fn of(gaps: &[u32]) -> Self {
        let (k, [mut word, mut mirror]) = (gaps.len(), words(gaps));
        let mut least = word.min(mirror);
        for _ in 1..k {
            (word, mirror) = (turned(word, WIDTHS[k], k), turned(mirror, WIDTHS[k], k));
            least = least.min(word.min(mirror));
        }
        Self(least)
    }

    /// The same, where each robot has a mark of two bits, with the least marks that a least sequence has.
    /// `marks` are as met from the first robot: in the order of the gaps, and against it.
    #[inline(always)]
    pub(super) fn marked(gaps: &[u32], marks: [u64; 2]) -> (Self, u64) {
        let (k, mut least) = (gaps.len(), u128::MAX);
        for (mut word, mut marks) in words(gaps).into_iter().zip(marks) {
            for _ in 0..k {
                least = least.min(u128::from(word) << 64 | u128::from(marks));
                (word, marks) = (turned(word, WIDTHS[k], k), turned(marks, 2, k));
            }
        }
        (Self((least >> 64) as u64), least as u64)
    }

    /// The class of a ring with these gaps, if they are its least sequence.
    #[inline]
    pub fn if_least(gaps: &[u32]) -> Option<Self> {
        let width = WIDTHS[gaps.len()];
        let word = gaps.iter().fold(0, |word, &gap| word << width | u64::from(gap));
        (Self::of(gaps).0 == word).then_some(Self(word))
    }

    /// The largest ring on which the classes of `k` robots fit.
    pub fn largest_ring(k: usize) -> u32 {
        u32::MAX >> (32 - WIDTHS[k])
    }

    /// The least sequence of gaps.
    #[inline]
    pub fn gaps(self, k: usize) -> impl Iterator<Item = u32> {
        let width = WIDTHS[k];
        (0..k as u32).rev().map(move |place| (self.0 >> (place * width) & ((1 << width) - 1)) as u32)
    }

    /// The member that analyses work on: robot 0 on node 0, the others in order after it.
    #[inline]
    pub fn representative(self, k: usize) -> Configuration {
        let mut gaps = Gaps::from_array_len([0; MAX_ROBOTS], k);
        gaps.iter_mut().zip(self.gaps(k)).for_each(|(place, gap)| *place = gap);
        Configuration::from_gaps(&gaps)
    }

    /// Whether some node holds two robots or more. If so, the least sequence starts with 0.
    pub fn has_tower(self, k: usize) -> bool {
        self.0 >> (WIDTHS[k] * (k as u32 - 1)) == 0
    }
}

/// The gaps in one word, and their mirror image in another.
#[inline(always)]
fn words(gaps: &[u32]) -> [u64; 2] {
    let width = WIDTHS[gaps.len()];
    let top = width * (gaps.len() as u32 - 1);
    let (mut word, mut mirror) = (0, 0);
    for &gap in gaps {
        word = word << width | u64::from(gap);
        mirror = mirror >> width | u64::from(gap) << top;
    }
    [word, mirror]
}

/// With the last of its `k` parts put first.
#[inline(always)]
fn turned(word: u64, width: u32, k: usize) -> u64 {
    word >> width | (word & ((1 << width) - 1)) << (width * (k as u32 - 1))
}

/// How a class's representative lies on one of its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The member's robot that plays each robot of the representative.
    pub robots: PerRobot<u8>,
    /// Whether clockwise in the representative is anticlockwise in the member.
    pub mirrored: bool,
}

impl Frame {
    /// The member's robots for a set of the representative's.
    pub fn set(&self, set: RobotSet) -> RobotSet {
        set.iter().map(|robot| usize::from(self.robots[robot])).collect()
    }

    /// The member's moves for moves of the representative.
    pub fn moves(&self, moves: Moves) -> Moves {
        let (along, against) = (self.set(moves.clockwise), self.set(moves.anticlockwise));
        match self.mirrored {
            false => Moves { clockwise: along, anticlockwise: against },
            true => Moves { clockwise: against, anticlockwise: along },
        }
    }

    /// The member's frame after a step that gave the representative the frame `next`.
    pub fn then(&self, next: &Self) -> Self {
        let robots = next.robots.iter().map(|&robot| self.robots[usize::from(robot)]).collect();
        Self { robots, mirrored: self.mirrored != next.mirrored }
    }
}
