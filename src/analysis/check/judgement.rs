//! What the checker answers.

use crate::model::{Configuration, View};
use crate::run::Script;
use crate::task::{Fault, Task};

/// A run that refutes a protocol.
#[derive(Clone, Debug)]
pub struct Counterexample {
    /// One of the protocol's starts.
    pub start: Configuration,
    /// The steps from there.
    pub script: Script,
    /// It refutes every protocol that decides these views in the same way.
    pub witnesses: Vec<View>,
}

/// A counterexample, and what is wrong with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// How it fails.
    pub fault: Fault,
    /// The run.
    pub run: Counterexample,
    /// Where it stops, has collided, or enters its loop.
    pub end: Configuration,
    /// The views on which robots decide to move in its loop.
    pub driving: Vec<View>,
}

/// Whether a protocol does its task on one ring.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Judgement {
    /// What was asked of it.
    pub task: &'static Task,
    /// The classes that were reached, each counted once for each way in which moves are held.
    pub classes: usize,
    /// Whether those are all that some start reaches. If not, the check ended early, on a failure.
    pub whole: bool,
    /// Whether some run stops.
    pub stops: bool,
    /// Whether every fair run ends, but an unfair adversary could keep the robots moving.
    pub needs_fairness: bool,
    /// A collision alone, or else stops and then a loop.
    pub failures: Vec<Failure>,
}

impl Judgement {
    /// Whether the ring has a start at all.
    pub fn has_start(&self) -> bool {
        self.classes > 0
    }

    /// Whether the protocol does its task. `None` on a ring with no start, where there is nothing to do.
    pub fn works(&self) -> Option<bool> {
        self.has_start().then_some(self.failures.is_empty())
    }

    /// The run that refutes the task's first or second property.
    pub fn failure_of(&self, property: usize) -> Option<&Failure> {
        let faults = self.task.properties.get(property)?.faults;
        self.failures.iter().find(|it| faults.iter().any(|&(fault, _)| fault == it.fault))
    }

    /// Whether that property holds. `None` if there is no start, robots collide, or the check ended before it knew.
    pub fn holds(&self, property: usize) -> Option<bool> {
        let collides = self.failures.iter().any(|it| it.fault == Fault::Collision);
        match self.failure_of(property) {
            Some(_) => Some(false),
            None => (self.has_start() && self.whole && !collides).then_some(true),
        }
    }

    /// Whether that property holds only because no run ends.
    pub fn is_vacuous(&self, property: usize) -> bool {
        let about_stops = self.task.properties[property].faults.iter().all(|&(fault, _)| fault == Fault::Stop);
        about_stops && !self.stops && self.holds(property) == Some(true)
    }
}
