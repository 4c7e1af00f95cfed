//! All that differs between the models. [`Prospects`](super::Prospects) builds a step from these two answers,
//! and the simulator, the checker, the cost solver and the prover never ask which model gave them.

use crate::model::{Model, RobotSet};

/// Which sets of robots a scheduler may activate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activation {
    /// Any non-empty set.
    Distributed,
    /// One robot at a time.
    Sequential,
    /// All robots at once.
    Synchronous,
}

#[cfg(feature = "lab")]
impl Activation {
    /// The fewest of `all` the robots that must be activated for a step with these acts.
    pub(crate) fn needed_for(self, acts: impl Into<crate::model::Acts>, all: RobotSet) -> RobotSet {
        if self == Self::Synchronous { all } else { acts.into().actors() }
    }
}

impl Model {
    /// The robots that, if activated, hold their outcome instead of carrying it out.
    #[inline]
    pub(super) fn looking(self, holders: RobotSet, k: usize) -> RobotSet {
        match self {
            Self::Ssync => RobotSet::NONE,
            Self::Async => RobotSet::all(k) - holders,
        }
    }

    /// What is left of a scheduler's freedom.
    #[inline]
    pub(crate) fn allows(self, activation: Activation) -> Activation {
        match self {
            Self::Ssync => activation,
            Self::Async => Activation::Sequential,
        }
    }

    /// Fails if the model has no step in which all robots are activated.
    pub(crate) fn admit_synchronous(self) -> crate::Result<()> {
        if self.allows(Activation::Synchronous) == Activation::Synchronous {
            return Ok(());
        }
        let reason = "synchronous makes no sense with model async, where each step picks one robot";
        Err(crate::Error::Input(reason.into()))
    }
}
