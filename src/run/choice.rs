use crate::model::{Acts, Colours, Moves, RobotSet};

/// One whole step: who is activated, and where coins and adversary send them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// The activated robots.
    pub active: RobotSet,
    /// Those of them that move. For a robot that only looks, this is the move that it decides on; it is
    /// in both sets if the adversary will pick the edge.
    pub moves: Moves,
}

/// A [`Choice`], with the changes of colour that the activated robots make or decide on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Turn {
    pub(crate) active: RobotSet,
    pub(crate) acts: Acts,
}

impl Turn {
    /// Without its colours.
    pub fn choice(self) -> Choice {
        Choice { active: self.active, moves: self.acts.moves }
    }
}

/// A step after the coins have fallen and before the adversary has picked its edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Toss {
    /// The moves whose direction is settled.
    pub moves: Moves,
    /// The robots that move along an edge of the adversary's choosing.
    pub free: RobotSet,
}

impl Toss {
    /// How many robots move.
    pub fn len(self) -> u32 {
        (self.moves.movers() | self.free).len()
    }

    /// Whether all stay.
    pub fn is_empty(self) -> bool {
        (self.moves.movers() | self.free).is_empty()
    }

    /// The moves when the adversary sends `clockwise` that way, and the other free robots the other.
    pub fn pick(self, clockwise: RobotSet) -> Moves {
        Moves {
            clockwise: self.moves.clockwise | (self.free & clockwise),
            anticlockwise: self.moves.anticlockwise | (self.free - clockwise),
        }
    }

    /// The moves under every pick of edges.
    pub fn picks(self) -> impl Iterator<Item = Moves> {
        self.free.subsets().map(move |clockwise| self.pick(clockwise))
    }
}

/// A [`Toss`], with its changes of colour.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Throw {
    pub toss: Toss,
    pub changes: Colours,
}

impl Throw {
    /// Whether nobody acts.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.toss.is_empty() && self.changes == Colours::PLAIN
    }

    /// What the robots do under every pick of edges.
    #[inline]
    pub fn picks(self) -> impl Iterator<Item = Acts> {
        self.toss.picks().map(move |moves| Acts { moves, changes: self.changes })
    }
}
