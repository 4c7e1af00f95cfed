//! What robots do, and all that a state knows of a robot besides its node.

use super::{Colours, MAX_ROBOTS, Moves, RobotSet};

/// What some robots do, or have decided to do: a move, a change of colour, or both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Acts {
    pub moves: Moves,
    pub changes: Colours,
}

impl From<Moves> for Acts {
    #[inline]
    fn from(moves: Moves) -> Self {
        Self { moves, changes: Colours::PLAIN }
    }
}

impl Acts {
    /// The robots that move or change their colour.
    #[inline]
    pub fn actors(self) -> RobotSet {
        self.moves.movers() | self.changes.robots()
    }
}

/// For each robot: the move that it holds, its colour, and the change of colour that it holds.
///
/// There are six groups of nine bits, each with one bit for each robot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Statuses(u64);

const GROUP: usize = MAX_ROBOTS;
const ONE_GROUP: u64 = (1 << GROUP) - 1;
const TWO_GROUPS: u64 = (1 << (2 * GROUP)) - 1;
/// The six bits of robot 0.
const FIRST_ROBOT: u64 = ((1 << (6 * GROUP)) - 1) / ONE_GROUP;

impl From<Moves> for Statuses {
    #[inline]
    fn from(held: Moves) -> Self {
        Self(u64::from(held.clockwise.0) & ONE_GROUP | (u64::from(held.anticlockwise.0) & ONE_GROUP) << GROUP)
    }
}

impl Statuses {
    /// Every robot has colour 0 and holds nothing.
    pub const PLAIN: Self = Self(0);

    #[inline]
    pub fn new(colours: Colours, held: Acts) -> Self {
        Self(Self::from(held.moves).0 | u64::from(colours.0) << (2 * GROUP) | u64::from(held.changes.0) << (4 * GROUP))
    }

    #[inline]
    pub fn colours(self) -> Colours {
        Colours((self.0 >> (2 * GROUP) & TWO_GROUPS) as u32)
    }

    /// A robot in both sets of moves holds one whose edge the adversary will pick.
    #[inline]
    pub fn held(self) -> Acts {
        let [clockwise, anticlockwise] = [self.0, self.0 >> GROUP].map(|bits| RobotSet((bits & ONE_GROUP) as u16));
        Acts { moves: Moves { clockwise, anticlockwise }, changes: Colours((self.0 >> (4 * GROUP)) as u32) }
    }

    /// All of it in a short word, if no robot has or holds a colour but 0.
    #[inline]
    pub fn unlit(self) -> Option<u32> {
        (self.0 <= TWO_GROUPS).then_some(self.0 as u32)
    }

    /// As seen in a mirror.
    #[inline]
    pub(super) fn mirrored(self) -> Self {
        Self(self.0 & !TWO_GROUPS | (self.0 & ONE_GROUP) << GROUP | self.0 >> GROUP & ONE_GROUP)
    }

    /// The number by which statuses are ordered: the held move, plus 4 times the colour, plus 16 times the held change.
    #[inline]
    pub(super) fn rank(self, robot: u8) -> u64 {
        // 2^9 leaves 2, so the remainder draws the six bits together.
        (self.0 >> robot & FIRST_ROBOT) % 255
    }

    /// Those of these robots, in this order.
    #[inline]
    pub(super) fn in_order(self, robots: &[u8]) -> Self {
        Self(robots.iter().rfold(0, |all, &robot| all << 1 | self.0 >> robot & FIRST_ROBOT))
    }
}
