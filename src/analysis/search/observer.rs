//! What a new row may depend on. Views that are observed alike share one row, and so one decision.

use crate::analysis::regions::Scale;
use crate::analysis::regions::region::rising;
use crate::model::{Gaps, View};
use crate::protocol::{Decision, RuleTable, Senses};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Observer {
    pub senses: Senses,
    /// With a scale, a row is a kind of view, and serves every ring. The least view of the kind names it.
    pub kinds: Option<Scale>,
}

impl Observer {
    /// Keeps to a program's `multiplicity` line. Without one, it tells all views apart.
    pub fn allowed_by(line: Option<Senses>) -> Self {
        Self { senses: line.unwrap_or(Senses::GlobalStrong), kinds: None }
    }

    pub fn is_exact(self) -> bool {
        self.senses == Senses::GlobalStrong && self.kinds.is_none()
    }

    /// The least gaps that it cannot tell from these by their lengths. They stand in the same order.
    pub fn kind(self, gaps: &Gaps) -> Gaps {
        self.kinds.map_or(*gaps, |scale| scale.least(gaps, &rising(gaps)))
    }

    /// The view that names the row of `view`, and whether forward is the same direction in both.
    pub fn observe(self, view: &View) -> (View, bool) {
        if self.is_exact() {
            return (*view, true);
        }
        let (perceived, same_forward) = self.senses.perceive(view);
        (View::from_slot(&self.kind(&perceived.gaps().iter().copied().collect()), 0).0, same_forward)
    }

    /// What the `rows` decide on `view`, if it has one of them.
    pub fn decision(self, rows: &RuleTable, view: &View) -> Option<Decision> {
        let (observed, same_forward) = self.observe(view);
        Some(rows.get(&observed)?.oriented(observed.is_symmetric(), same_forward))
    }
}
