//! The rows of a table, and which of them each robot consults.
//!
//! A row stands for what a robot observes. The rest of the solver knows rows only by their numbers, and does not
//! assume that a row belongs to one class, or to one ring.

use super::problem::Problem;
use crate::model::{Configuration, View};
use crate::protocol::{Decision, Outcome};
use rustc_hash::FxHashMap;

pub(super) struct Row {
    /// What is observed if the row is open, and else the exact view.
    pub view: View,
    /// Whether it reads the same both ways, so that the robot cannot choose a direction.
    pub symmetric: bool,
    /// The protocol's decision. Without one the row is open, and the search chooses.
    pub given: Option<Decision>,
}

/// What one robot makes of a configuration.
#[derive(Clone, Copy, Default)]
pub(super) struct Observation {
    pub row: usize,
    /// Whether forward is clockwise.
    pub clockwise: bool,
}

/// Those that have been met so far.
#[derive(Default)]
pub(super) struct Rows {
    pub all: Vec<Row>,
    /// The protocol may decide only some of the views that are observed alike, so its rows are kept apart.
    numbers: FxHashMap<(View, Option<Decision>), usize>,
}

impl Rows {
    /// Adds the robot's row if it is new.
    pub fn observe(&mut self, problem: &Problem, configuration: &Configuration, robot: usize) -> Observation {
        let (view, clockwise) = configuration.view(robot);
        let given = problem.given(&view);
        let (view, same_forward) = if given.is_some() { (view, true) } else { problem.observer.observe(&view) };
        Observation { row: self.number(view, given), clockwise: clockwise == same_forward }
    }

    pub fn number(&mut self, view: View, given: Option<Decision>) -> usize {
        *self.numbers.entry((view, given)).or_insert_with(|| {
            self.all.push(Row { view, symmetric: view.is_symmetric(), given });
            self.all.len() - 1
        })
    }

    pub fn is_open(&self, row: usize) -> bool {
        self.all[row].given.is_none()
    }

    /// What `table` decides for a row. It may be shorter than the list of rows: the others stay.
    pub fn decision(&self, row: usize, table: &[Decision]) -> Decision {
        self.all[row].given.or(table.get(row).copied()).unwrap_or(Decision::STAY)
    }

    /// The same for one robot, with forward meaning clockwise.
    pub fn oriented(&self, Observation { row, clockwise }: Observation, table: &[Decision]) -> Decision {
        self.decision(row, table).oriented(self.all[row].symmetric, clockwise)
    }

    /// The outcome of its row that takes a robot this way round. On a symmetric view, every move is forward.
    pub fn outcome(&self, seen: Observation, clockwise: bool) -> Outcome {
        if self.all[seen.row].symmetric || seen.clockwise == clockwise { Outcome::Forward } else { Outcome::Back }
    }
}
