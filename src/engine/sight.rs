//! What robots see and decide, as plain data.

use crate::model::Moves;
use crate::protocol::program::sight::Seen;
use crate::protocol::{Outcome, Protocol, Rule};
use crate::run::{Moment, Toss};
use serde::Serialize;

/// An outcome, in the observer's directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Intent {
    /// Keep its node.
    Stay,
    /// To the next index.
    Clockwise,
    /// To the previous index.
    Anticlockwise,
    /// Along the edge that the adversary picks.
    Either,
}

impl Intent {
    fn of(outcome: Outcome) -> Self {
        [Self::Stay, Self::Clockwise, Self::Anticlockwise, Self::Either][outcome as usize]
    }

    pub(super) fn in_moves(moves: Moves, robot: usize) -> Option<Self> {
        Outcome::in_moves(moves, robot).map(Self::of)
    }

    pub(super) fn in_toss(toss: Toss, robot: usize) -> Self {
        Self::in_moves(toss.moves, robot).unwrap_or(if toss.free.contains(robot) { Self::Either } else { Self::Stay })
    }
}

/// What one robot sees and decides.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sight {
    /// The robots on each node, clockwise from its own. Under limited sight it sees only some of these.
    pub clockwise: String,
    /// The same, anticlockwise.
    pub anticlockwise: String,
    /// Whether both readings of what it sees are equal.
    pub symmetric: bool,
    /// The rule that covers its view.
    pub rule: Rule,
    /// Its equally likely outcomes if it is activated.
    pub intents: Vec<Intent>,
}

impl Sight {
    pub(super) fn of(moment: &Moment, protocol: &dyn Protocol, robot: usize) -> Self {
        let (view, forward_is_clockwise) = moment.configuration().view(robot);
        let forward = view.to_string();
        let back = forward.chars().take(1).chain(forward[1..].chars().rev()).collect();
        let (clockwise, anticlockwise) = if forward_is_clockwise { (forward, back) } else { (back, forward) };
        let intents = moment.prospects.decision(robot).outcomes().map(Intent::of).collect();
        let within = protocol.sight().map(|sight| Seen::of(&view, sight));
        let symmetric = within.map_or(view.is_symmetric(), |seen| seen == seen.reversed());
        Self { clockwise, anticlockwise, symmetric, rule: protocol.decide(&view).0, intents }
    }
}
