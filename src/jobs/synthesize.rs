//! The job that completes a program, so that it is proved for every ring.

use super::Question;
use super::search::all_refuted;
use crate::analysis::regions::{Claim, Scale};
use crate::analysis::search::synthesis::{self, Effort, Outcome, Stage};
use crate::analysis::search::{Budget, MEGABYTES, Observer, Problem};
use crate::model::Configuration;
use crate::protocol::{Program, Protocol, RuleTable, Rules, Senses, TaskName};
use crate::run::Activation;
use crate::text::joined;
use crate::{Error, Result};
use serde::Serialize;
use std::cell::Cell;

/// How to synthesize. By default: with coins or without, against all schedulers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SynthesisTerms {
    /// Which sets of robots a scheduler may activate.
    pub activation: Activation,
    /// Whether the new rules must do without coins.
    pub deterministic: bool,
    /// The memory that the search may take.
    pub megabytes: u32,
}

impl Default for SynthesisTerms {
    fn default() -> Self {
        Self { activation: Activation::Distributed, deterministic: false, megabytes: MEGABYTES }
    }
}

/// A program, a ring that has no protocol, or neither.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Synthesized {
    /// The given text with the new rules below it, which the prover has accepted.
    pub program: Option<String>,
    /// How many rules are new. None are if the program was proved as it stood.
    pub added: usize,
    /// With a program, the multiplicity detection that all its rules need.
    pub senses: Option<Senses>,
    /// A claimed ring on which no protocol does the task, on these terms.
    pub impossible_on: Option<u32>,
    /// Whether that is certain only of the protocols that keep the decisions of the given rules.
    pub keeps_given_rules: bool,
    /// Perhaps a start on that ring, with one digit a node, from which alone no protocol works.
    pub start: Option<String>,
    /// The answer in one sentence, with all the terms that it holds on.
    pub statement: String,
    /// With no program: why that ring has no protocol, or else what was tried.
    pub reason: Option<String>,
    /// False if the time ran out. A program may then have needless rules.
    pub finished: bool,
    /// Whether some of the search was given up for lack of memory.
    pub out_of_memory: bool,
    /// What was asked of the program.
    pub task: TaskName,
}

/// Adds rules below those of the question's program until the prover accepts it. The question's `n` plays no part.
///
/// `go_on` hears what the synthesis is busy with, and can stop it.
pub fn synthesize(
    question: &Question,
    terms: SynthesisTerms,
    go_on: &mut dyn FnMut(Stage) -> bool,
) -> Result<Synthesized> {
    crate::task::Mission::admit_patterns_only(&question.rules, "synthesize")?;
    let claim = Claim::of(&as_program(question)?)?.under(terms.activation)?;
    let problem = Problem::new(&claim.protocol, question.n, question.k, terms.activation)?;
    let observer = Observer::allowed_by(claim.program.multiplicity());
    let problem = Problem { deterministic: terms.deterministic, observer, ..problem };
    let stage = Cell::new(Stage::Searching);
    let mut go_on = |_| go_on(stage.get());
    let outcome = synthesis::synthesize(&claim, problem, &Budget::new(terms.megabytes, &mut go_on), &stage)?;

    let (verb, setting) = (claim.task.verb, setting(&claim));
    let blank = Synthesized {
        program: None,
        added: 0,
        senses: None,
        impossible_on: None,
        keeps_given_rules: false,
        start: None,
        statement: String::new(),
        reason: None,
        finished: true,
        out_of_memory: false,
        task: claim.task.name,
    };
    Ok(match outcome {
        Outcome::Proved { program, shortened } => Synthesized {
            program: Some(program.text().into()),
            added: program.clauses().len() - claim.program.clauses().len(),
            senses: Some(program.senses()),
            statement: format!(
                "It is proved that this program {verb} on every ring where {}, {setting}.",
                claim.rings()
            ),
            finished: shortened,
            ..blank
        },
        Outcome::Impossible { n, argument, start, keeps_given_rules } => {
            let (start, team) = (start.as_ref().map(Configuration::digits), team(problem));
            let protocol = if keeps_given_rules { "protocol that keeps the given rules" } else { "protocol" };
            Synthesized {
                impossible_on: Some(n),
                keeps_given_rules,
                statement: format!("For {team}, no {protocol} {verb} on the ring of {n} nodes, {setting}."),
                reason: Some(argument.map_or_else(|| all_refuted(problem, start.as_deref()), |it| it.to_string())),
                start,
                ..blank
            }
        }
        Outcome::NotFound(effort) => Synthesized {
            statement: "No program was found, though one may exist.".into(),
            reason: Some(what_was_tried(&effort)),
            finished: !effort.out_of_time,
            out_of_memory: effort.out_of_memory,
            ..blank
        },
    })
}

/// The question's program on the question's terms. If it has none, one with no rules that states those terms.
fn as_program(Question { rules, k, .. }: &Question) -> Result<Rules> {
    if !rules.table().is_empty() {
        return Err(Error::Input("synthesis needs a program: a rule table is for one ring, which search takes".into()));
    }
    let (task, flags) = (rules.purpose().task, rules.purpose().flags);
    let lines = [(flags.towers, "with towers"), (flags.aperiodic, "not periodic"), (flags.rigid, "rigid")];
    let starts = joined(lines.into_iter().filter(|line| line.0).map(|line| format!("starts {}\n", line.1)), "");
    let bare = || Program::parse(&format!("task {task}\nrobots {k}\n{starts}"));
    let program = rules.deciding_program().cloned().map_or_else(bare, Ok)?;
    Ok(Rules::of_program(program, RuleTable::default(), *k)?.on_the_terms_of(rules))
}

/// `from every towerless start, under async`
fn setting(claim: &Claim) -> String {
    let scheduler = match claim.activation {
        Activation::Distributed => String::new(),
        _ => format!(" with a {} scheduler", claim.activation_name()),
    };
    format!("from {}, under {}{scheduler}", claim.starts(), claim.model.name())
}

/// `4 robots without coins and with local weak multiplicity detection`
fn team(Problem { k, deterministic, observer, .. }: Problem) -> String {
    let senses = (observer.senses < Senses::GlobalStrong).then(|| format!(" with {}", observer.senses));
    let limits = joined(deterministic.then(|| " without coins".to_string()).into_iter().chain(senses), " and");
    format!("{k} {}{limits}", if k == 1 { "robot" } else { "robots" })
}

fn what_was_tried(Effort { kinds, rings, unproved, out_of_time, out_of_memory }: &Effort) -> String {
    let mut sentences = Vec::new();
    sentences.extend(out_of_time.then(|| "The time ran out.".to_string()));
    sentences.extend(out_of_memory.then(|| "Some or all of the search ran out of memory.".to_string()));
    match rings[..] {
        [] => {}
        [n] => sentences.push(format!("Starts were taken from the ring of {n} nodes.")),
        [first, .., last] => sentences.push(format!("Starts were taken from rings of {first} to {last} nodes.")),
    }
    let name = |Scale { cap, period, .. }| format!("{cap}{}", if period > 1 { " with parities" } else { "" });
    for (is_through, share) in [(true, "all"), (false, "some")] {
        let caps = joined(kinds.iter().filter(|it| it.1 == is_through).map(|it| name(it.0)), ", or ");
        if !caps.is_empty() {
            let rules = format!("the rules that tell differences between holes up to {caps}");
            sentences.push(format!("The search went through {share} of {rules}."));
        }
    }
    if *unproved > 0 {
        sentences.push(format!("The prover could neither prove nor refute {unproved} of the candidates."));
    }
    sentences.join(" ")
}
