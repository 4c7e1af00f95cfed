//! What robots must be able to tell about a node, for a program to be theirs.

#[cfg(feature = "lab")]
use crate::model::{Gaps, View};
use serde::Serialize;
use std::fmt;

/// Multiplicity detection, from the weakest kind to the strongest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Senses {
    /// A robot sees only which nodes are occupied.
    #[default]
    #[serde(rename = "none")]
    None,
    /// It also knows whether it is alone on its own node.
    #[serde(rename = "local weak")]
    LocalWeak,
    /// It tells one robot from several, on every node.
    #[serde(rename = "global weak")]
    GlobalWeak,
    /// It counts the robots on every node.
    #[serde(rename = "global strong")]
    GlobalStrong,
}

impl Senses {
    pub(super) const ALL: [Self; 4] = [Self::None, Self::LocalWeak, Self::GlobalWeak, Self::GlobalStrong];

    /// The field's term: `none`, `local weak`, `global weak` or `global strong`.
    pub fn name(self) -> &'static str {
        ["none", "local weak", "global weak", "global strong"][self as usize]
    }

    /// What that means, to follow "the robots".
    pub fn meaning(self) -> &'static str {
        match self {
            Self::None => "see only which nodes are occupied",
            Self::LocalWeak => "can tell a tower from one robot on their own node only",
            Self::GlobalWeak => "can tell a tower from one robot, but need not count it",
            Self::GlobalStrong => "can count the robots in a tower",
        }
    }

    /// All that such a robot can tell of `view`: a tower that it cannot count has two robots, and one that it cannot
    /// see has one. Also whether forward is the same direction in both.
    ///
    /// A protocol keeps to these senses just if it decides alike on views that are perceived alike, and leaves the
    /// direction to the adversary where what is perceived is symmetric.
    #[cfg(feature = "lab")]
    pub fn perceive(self, view: &View) -> (View, bool) {
        let gaps = view.gaps();
        let is_told = |at: usize| match self {
            Self::None => false,
            Self::LocalWeak => at == 0,
            Self::GlobalWeak => at == 0 || gaps[at - 1] > 0,
            Self::GlobalStrong => true,
        };
        let told: Gaps = (0..gaps.len()).filter(|&at| gaps[at] > 0 || is_told(at)).map(|at| gaps[at]).collect();
        View::from_slot(&told, 0)
    }

    /// What one item of a pattern asks for. `own` is whether it begins on the robot's own node.
    pub(super) fn of_item(kind: char, count: Option<i64>, own: bool) -> Self {
        match (kind, count) {
            ('O', _) => Self::None,
            ('T', Some(2..)) => Self::GlobalStrong,
            (_, None | Some(1)) if own => Self::LocalWeak,
            _ => Self::GlobalWeak,
        }
    }
}

/// As a phrase: `local weak multiplicity detection`, or `no multiplicity detection`.
impl fmt::Display for Senses {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} multiplicity detection", if *self == Self::None { "no" } else { self.name() })
    }
}
