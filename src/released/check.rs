//! The same answer as plain data, with links.

use super::verdict::{Verdict, check};
use crate::Result;
use crate::analysis::{Counterexample, Progress};
use crate::jobs::{Question, link_to};
use crate::protocol::Rules;
use crate::run::Activation;
use serde::Serialize;

/// The checker's verdict on the exploration of one ring. [`Checked`](crate::jobs::Checked) serves every task.
#[derive(Clone, Debug, Serialize)]
pub struct Check {
    /// The number of nodes.
    pub n: u32,
    /// Whether no run stops with a node unvisited.
    pub covers: bool,
    /// Whether every fair run stops, with probability 1.
    pub terminates: bool,
    /// Whether it terminates only because the scheduler is fair.
    pub needs_fairness: bool,
    /// The classes that some start reaches.
    pub classes: usize,
    /// A link for each property that fails.
    pub counterexamples: Counterexamples,
}

/// The parameters of links that play a failure.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Counterexamples {
    /// A run that stops with a node unvisited.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub covers: Option<String>,
    /// A fair run that never stops.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub terminates: Option<String>,
}

impl Counterexamples {
    pub(crate) fn of(Verdict { uncovered, endless, .. }: Verdict, rules: &Rules, activation: Activation) -> Self {
        let link = |Counterexample { start, script, .. }| link_to(rules, activation, start, script);
        Self { covers: uncovered.map(link), terminates: endless.map(link) }
    }
}

/// Checks the protocol from every start, against every adversary.
pub fn verify(question: &Question, progress: Progress) -> Result<Check> {
    verify_under(question, question.activation(), progress)
}

/// The same, against the one scheduler that activates every robot in every step.
pub fn verify_synchronous(question: &Question, progress: Progress) -> Result<Check> {
    verify_under(question, question.activation_or(true)?, progress)
}

fn verify_under(question: &Question, activation: Activation, progress: Progress) -> Result<Check> {
    let verdict = check(&question.space()?, &question.rules, activation, progress)?;
    Ok(Check {
        n: question.n,
        covers: verdict.uncovered.is_none(),
        terminates: verdict.endless.is_none(),
        needs_fairness: verdict.needs_fairness,
        classes: verdict.classes,
        counterexamples: Counterexamples::of(verdict, &question.rules, activation),
    })
}
