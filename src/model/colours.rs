use super::{MAX_ROBOTS, RobotSet};
use std::ops::BitXor;

/// The most colours that a light can have.
pub const MAX_COLOURS: usize = 4;

/// A colour for each robot, by its place in the `lights` line. A robot without a light has colour 0.
///
/// A change of colour is kept in the same form, as the exclusive or of the old colour and the new. So 0 is no change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colours(pub(super) u32);

/// The low bits of all the robots come first, and then their high bits.
const HIGH: usize = MAX_ROBOTS;

impl Colours {
    /// All 0.
    pub const PLAIN: Self = Self(0);

    /// That of `robot`.
    #[inline]
    pub fn of(self, robot: usize) -> u8 {
        (self.0 >> robot & 1 | (self.0 >> (HIGH + robot) & 1) << 1) as u8
    }

    /// With another colour for `robot`.
    #[inline]
    pub(crate) fn with(self, robot: usize, colour: u8) -> Self {
        let change = u32::from(self.of(robot) ^ colour);
        Self(self.0 ^ (change & 1 | (change >> 1 & 1) << HIGH) << robot)
    }

    /// The robots that do not have 0.
    #[inline]
    pub(crate) fn robots(self) -> RobotSet {
        RobotSet((self.0 | self.0 >> HIGH) as u16) & RobotSet::all(MAX_ROBOTS)
    }

    /// With 0 for all but `robots`.
    #[inline]
    pub(crate) fn among(self, robots: RobotSet) -> Self {
        Self(self.0 & (u32::from(robots.0) | u32::from(robots.0) << HIGH))
    }

    /// Those of these robots, in this order.
    #[inline]
    pub(crate) fn in_order(self, robots: &[u8]) -> Self {
        if self == Self::PLAIN { self } else { robots.iter().map(|&robot| self.of(robot.into())).collect() }
    }
}

impl FromIterator<u8> for Colours {
    fn from_iter<I: IntoIterator<Item = u8>>(colours: I) -> Self {
        (0..MAX_ROBOTS).zip(colours).fold(Self::PLAIN, |all, (robot, colour)| all.with(robot, colour))
    }
}

impl BitXor for Colours {
    type Output = Self;
    fn bitxor(self, changes: Self) -> Self {
        Self(self.0 ^ changes.0)
    }
}
