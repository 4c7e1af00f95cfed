//! What a new row may depend on. Views that are observed alike share one row, and so one decision.

use crate::model::View;
use crate::protocol::{Decision, RuleTable, Senses};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Observer {
    pub senses: Senses,
}

impl Observer {
    /// Keeps to a program's `multiplicity` line. Without one, it tells all views apart.
    pub fn allowed_by(line: Option<Senses>) -> Self {
        Self { senses: line.unwrap_or(Senses::GlobalStrong) }
    }

    pub fn is_exact(self) -> bool {
        self.senses == Senses::GlobalStrong
    }

    /// The view that names the row of `view`, and whether forward is the same direction in both.
    pub fn observe(self, view: &View) -> (View, bool) {
        if self.is_exact() { (*view, true) } else { self.senses.perceive(view) }
    }

    /// What the `rows` decide on `view`, if it has one of them.
    pub fn decision(self, rows: &RuleTable, view: &View) -> Option<Decision> {
        let (observed, same_forward) = self.observe(view);
        Some(rows.get(&observed)?.oriented(observed.is_symmetric(), same_forward))
    }
}
