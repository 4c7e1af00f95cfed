//! The job that looks for a rule table.

use super::Question;
use crate::analysis::Trial;
use crate::analysis::search::{self as searching, Aim, Budget, Conclusion, MEGABYTES, Observer, Problem};
use crate::model::Configuration;
use crate::protocol::{MAX_TABLE_BYTES, Program, RuleTable, Senses, TaskName};
use crate::task::Mission;
use crate::{Error, Result};
use serde::Serialize;

/// How to search. By default: for any table, with coins or without.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SearchTerms {
    /// What the search is after.
    pub aim: Aim,
    /// Whether the new rows must do without coins.
    pub deterministic: bool,
    /// Whether the only scheduler is the one that activates every robot in every step.
    pub synchronous: bool,
    /// The memory that the search may take.
    pub megabytes: u32,
    /// Whether to keep the clauses, for [`Explained::dimacs`].
    pub dimacs: bool,
}

impl Default for SearchTerms {
    fn default() -> Self {
        Self { aim: Aim::First, deterministic: false, synchronous: false, megabytes: MEGABYTES, dimacs: false }
    }
}

/// The result of a search.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Found {
    /// The question's own rows and those found, in short form. None if no table was found.
    pub rules: Option<String>,
    /// The same, a line a row.
    pub text: Option<String>,
    /// False if the budget ran out first: then finding nothing proves nothing, and a table may have needless rows.
    pub finished: bool,
    /// The tables that were proposed and checked.
    pub tried: u32,
    /// How many protocols there are, if they were counted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub protocols: Option<u128>,
    /// How many of them work, if the count was finished.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exploring: Option<u128>,
}

/// The result of a search, and why, if no table exists.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Explained {
    /// The result.
    #[serde(flatten)]
    pub found: Found,
    /// A sentence or two, given exactly when it is certain that no way to fill the undefined views works.
    pub reason: Option<String>,
    /// Whether that is certain only of the tables that keep the decisions which the protocol makes already. If it is
    /// false and there is a reason, no table at all works on these terms.
    pub keeps_given_rules: bool,
    /// The program's `multiplicity` line, if it has one. The new rows keep to it, and a reason holds for it alone.
    pub multiplicity: Option<Senses>,
    /// A remark if there is no such line, and the new rows sense more than the program's rules do.
    pub notice: Option<String>,
    /// With a reason, perhaps a start, with one digit a node, from which alone no table works.
    pub start: Option<String>,
    /// What was asked of the table.
    pub task: TaskName,
    /// From where, in words that can follow "from".
    pub starts: String,
    /// Whether it was the memory that ran out.
    pub out_of_memory: bool,
    /// On request, the solver's clauses in the DIMACS format, with a comment for each variable.
    #[serde(skip)]
    pub dimacs: Option<String>,
}

/// [`find`] with coins allowed, and without the reason.
pub fn search(question: &Question, aim: Aim, go_on: &mut dyn FnMut(u64) -> bool) -> Result<Found> {
    Ok(find(question, aim, false, go_on)?.found)
}

/// [`settle`] for this aim, without coins if `deterministic`.
pub fn find(
    question: &Question,
    aim: Aim,
    deterministic: bool,
    go_on: &mut dyn FnMut(u64) -> bool,
) -> Result<Explained> {
    settle(question, SearchTerms { aim, deterministic, ..SearchTerms::default() }, go_on)
}

/// Fills the protocol's undefined views so that it does its task, or shows that no way does.
///
/// `go_on` hears how many tables were tried, and can stop it.
pub fn settle(question: &Question, terms: SearchTerms, go_on: &mut dyn FnMut(u64) -> bool) -> Result<Explained> {
    let SearchTerms { aim, deterministic, .. } = terms;
    Mission::admit_patterns_only(&question.rules, "the search for a table")?;
    let problem = Problem::new(&question.rules, question.n, question.k, question.activation_or(terms.synchronous)?)?;
    let multiplicity = question.rules.program().and_then(Program::multiplicity);
    let problem = Problem { deterministic, observer: Observer::allowed_by(multiplicity), ..problem };
    let Conclusion { findings, impossibility, start, keeps_given_rules, out_of_memory, dimacs } =
        searching::settle(problem, aim, terms.dimacs, &Budget::new(terms.megabytes, go_on))?;
    let notice = findings.table.as_ref().map(|rows| sensing_more(question, problem, rows)).transpose()?.flatten();
    let table = findings.table.map(|rows| checked(question, problem, &rows)).transpose()?;
    let found = Found {
        rules: table.as_ref().map(RuleTable::short_form),
        text: table.as_ref().map(RuleTable::long_form),
        finished: findings.finished,
        tried: findings.tried.try_into().unwrap_or(u32::MAX),
        protocols: Some(findings.protocols).filter(|&counted| counted > 0),
        exploring: (aim == Aim::Count && findings.finished).then_some(findings.exploring),
    };
    let start = start.as_ref().map(Configuration::digits);
    let exhausted = || all_refuted(problem, start.as_deref());
    let none = table.is_none() && findings.finished;
    let reason = none.then(|| impossibility.map_or_else(exhausted, |argument| argument.to_string()));
    let Mission { task, starts } = Mission::of(&question.rules);
    Ok(Explained {
        found,
        reason,
        keeps_given_rules,
        multiplicity,
        notice,
        start,
        task: task.name,
        starts: starts.to_string(),
        out_of_memory,
        dimacs,
    })
}

/// The reason for a "none" that the solver found.
pub(super) fn all_refuted(problem: Problem, start: Option<&str>) -> String {
    let coins = if problem.deterministic { " without coins" } else { "" };
    let senses = match problem.observer.senses {
        Senses::GlobalStrong => String::new(),
        weaker => format!(", for robots with {weaker},"),
    };
    let one_start = start.map_or(String::new(), |start| format!(" from one start, {start}"));
    format!("Every way to fill the undefined views{coins}{senses} is refuted by some run{one_start}.")
}

fn sensing_more(question: &Question, problem: Problem, rows: &RuleTable) -> Result<Option<String>> {
    let program = question.rules.program().filter(|program| program.multiplicity().is_none() && !rows.is_empty());
    let Some(own) = program.map(Program::senses_of_a_new_rule).filter(|&own| own < Senses::GlobalStrong) else {
        return Ok(None);
    };
    Ok((!problem.can_follow(rows, own)?).then(|| {
        format!(
            "The program's rules need {own}, but the new rows sense more. To rule that out, add the line \
             \"multiplicity {}\".",
            own.name()
        )
    }))
}

/// The question's own rows with the new ones, once that very table has passed the checker.
fn checked(question: &Question, problem: Problem, rows: &RuleTable) -> Result<RuleTable> {
    let rules = question.rules.with_table(question.rules.table().rows().chain(rows.rows()).collect());
    Error::within(rules.table().short_form().len(), MAX_TABLE_BYTES, "the table that was found", "bytes")?;
    // With no new row, this is the protocol that the search has just checked.
    let works = rows.is_empty()
        || Trial::new(&question.space()?, &rules, problem.activation).judge(&mut |_| {})?.works() == Some(true);
    let refuted = || Error::Input("the search found a table that the checker refutes".into());
    works.then(|| rules.table().clone()).ok_or_else(refuted)
}
