use super::Question;
use crate::analysis::{Counterexample, Progress, Verdict, check};
use crate::model::Configuration;
use crate::protocol::Rules;
use crate::run::{Activation, Blind, SchedulerName, Script};
use crate::{Error, Result, Scenario};
use serde::Serialize;

/// The checker's verdict on one ring.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
    pub(super) fn of(Verdict { uncovered, endless, .. }: Verdict, rules: &Rules, activation: Activation) -> Self {
        let link = |Counterexample { start, script, .. }| link_to(rules, activation, start, script);
        Self { covers: uncovered.map(link), terminates: endless.map(link) }
    }
}

fn link_to(rules: &Rules, activation: Activation, start: Configuration, script: Script) -> String {
    let scheduler = SchedulerName::Blind(match activation {
        Activation::Distributed => Blind::Random,
        Activation::Sequential => Blind::Sequential,
        Activation::Synchronous => Blind::Synchronous,
    });
    Scenario { start, rules: rules.clone(), scheduler, seed: 0, script, step: 0 }.to_link()
}

/// The parameters of a link to an ordinary run of the protocol, from robots spread round the ring.
pub fn sample_link(question: &Question) -> Result<String> {
    let (n, k) = (question.n, question.k as u32);
    let nodes: Vec<u32> = (0..k).map(|robot| robot * n / k).collect();
    let start = Configuration::new(n, &nodes).ok_or_else(|| Error::value("k", &k.to_string(), "from 1 to 9"))?;
    Ok(link_to(&question.rules, question.activation(), start, Script::default()))
}

/// Checks the protocol from every start, against every adversary.
pub fn verify(question: &Question, progress: Progress) -> Result<Check> {
    verify_under(question, question.activation(), progress)
}

/// The same, against the one scheduler that activates every robot in every step.
pub fn verify_synchronous(question: &Question, progress: Progress) -> Result<Check> {
    if question.sequential {
        return Err(Error::Input("sequential and synchronous contradict each other: keep one".into()));
    }
    verify_under(question, Activation::Synchronous, progress)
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
