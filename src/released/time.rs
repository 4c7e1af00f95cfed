//! A cost with no word on whether the protocol works.

use crate::Result;
use crate::analysis::{Progress, Reward};
use crate::jobs::{Costed, Question, part_titles, solve_cost};
use crate::protocol::Rules;
use crate::run::SchedulerName;
use serde::Serialize;

/// The exact expected cost of a run. [`Costed`] also says whether the protocol works.
#[derive(Clone, Debug, Serialize)]
pub struct Time {
    /// The number of nodes.
    pub n: u32,
    /// The start: the one given, or the one with the most expected moves.
    pub robots: Vec<u32>,
    /// Expected moves, or none if they are unbounded.
    pub moves: Option<f64>,
    /// Expected steps. None for `worst` and `best`, which are defined by their moves alone.
    pub steps: Option<f64>,
    /// Expected moves in each phase, if they were asked for and are bounded. Where some moves belong to
    /// no phase, one more entry has those.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phases: Option<Vec<f64>>,
}

impl Time {
    /// What each entry of [`Self::phases`] is called, given the protocol that was costed.
    pub fn parts(&self, rules: &Rules) -> Vec<String> {
        part_titles(rules, self.phases.as_ref().map_or(0, Vec::len))
    }
}

/// Solves the expected cost under `scheduler`, and splits it by phase if asked.
pub fn time(question: &Question, scheduler: SchedulerName, by_phase: bool, progress: Progress) -> Result<Time> {
    time_by(Reward::Moves, question, scheduler, by_phase, progress)
}

/// The same, but a question with no start gets the one with the most expected `measure`.
pub fn time_by(
    measure: Reward,
    question: &Question,
    scheduler: SchedulerName,
    by_phase: bool,
    progress: Progress,
) -> Result<Time> {
    let Costed { n, robots, moves, steps, phases, .. } =
        solve_cost(measure, question, None, scheduler, by_phase, progress)?;
    Ok(Time { n, robots, moves, steps, phases })
}
