use super::MAX_ROBOTS;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// One value for each robot, held inline.
pub type PerRobot<T> = tinyvec::ArrayVec<[T; MAX_ROBOTS]>;

/// Some of the robots, by their index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RobotSet(pub u16);

impl RobotSet {
    /// No robot.
    pub const NONE: Self = Self(0);

    /// All of `k` robots.
    pub fn all(k: usize) -> Self {
        Self((1 << k) - 1)
    }

    /// One robot alone.
    pub fn only(robot: usize) -> Self {
        Self(1 << robot)
    }

    /// One robot if `member` holds, else none.
    pub fn only_if(member: bool, robot: usize) -> Self {
        Self(u16::from(member) << robot)
    }

    /// Whether `robot` is a member.
    pub fn contains(self, robot: usize) -> bool {
        self.0 >> robot & 1 == 1
    }

    /// Whether there is no member.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The number of members.
    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    /// The members, in rising order.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut left = self.0;
        std::iter::from_fn(move || {
            let robot = (left != 0).then(|| left.trailing_zeros() as usize)?;
            left &= left - 1;
            Some(robot)
        })
    }

    /// Every subset, from the empty one to the whole.
    pub fn subsets(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Self::NONE), move |&last| {
            (last != self).then(|| Self(last.0.wrapping_sub(self.0) & self.0))
        })
    }
}

impl FromIterator<usize> for RobotSet {
    fn from_iter<I: IntoIterator<Item = usize>>(robots: I) -> Self {
        robots.into_iter().fold(Self::NONE, |set, robot| set | Self::only(robot))
    }
}

impl BitOr for RobotSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for RobotSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for RobotSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for RobotSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// Who crosses an edge in one step. Directions are the observer's: indices rise clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Moves {
    /// Those that go to the next index.
    pub clockwise: RobotSet,
    /// Those that go to the previous index.
    pub anticlockwise: RobotSet,
}

impl Moves {
    /// The robots that move.
    pub fn movers(self) -> RobotSet {
        self.clockwise | self.anticlockwise
    }

    /// Only the moves of `robots`.
    #[inline]
    pub(crate) fn among(self, robots: RobotSet) -> Self {
        Self { clockwise: self.clockwise & robots, anticlockwise: self.anticlockwise & robots }
    }

    /// 1 if `robot` goes clockwise, -1 if anticlockwise, else 0.
    pub fn of(self, robot: usize) -> i32 {
        i32::from(self.clockwise.contains(robot)) - i32::from(self.anticlockwise.contains(robot))
    }
}
