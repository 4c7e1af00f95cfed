//! The job that looks for a rule table.

use super::Question;
use crate::analysis::check;
use crate::analysis::search::{self as searching, Aim, Findings, Obstacle, Task};
use crate::protocol::RuleTable;
use crate::{Error, Result};
use serde::Serialize;

/// The result of a search.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Found {
    /// The question's own rows and those found, in short form. None if no table was found.
    pub rules: Option<String>,
    /// The same, a line a row.
    pub text: Option<String>,
    /// False if the budget ran out first: then finding nothing proves nothing.
    pub finished: bool,
    /// The partial tables checked.
    pub tried: u32,
    /// How many protocols there are, if they were counted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub protocols: Option<u128>,
    /// How many of them explore, if the count was finished.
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
    /// A sentence or two, given exactly when it is certain that no table exists.
    pub reason: Option<String>,
}

/// [`find`] with coins allowed, and without the reason.
pub fn search(question: &Question, aim: Aim, go_on: &mut dyn FnMut(u64) -> bool) -> Result<Found> {
    Ok(find(question, aim, false, go_on)?.found)
}

/// Fills the protocol's undefined views, without coins if `deterministic`.
///
/// `go_on` hears how many tables were tried, and can stop it.
pub fn find(
    question: &Question,
    aim: Aim,
    deterministic: bool,
    go_on: &mut dyn FnMut(u64) -> bool,
) -> Result<Explained> {
    let task = Task { protocol: &question.rules, activation: question.activation(), deterministic };
    let obstacle = Obstacle::to(task, question.n, question.k);
    let findings = if obstacle.is_some() {
        let protocols = if aim == Aim::Count { task.completions(&question.space()?)? } else { 0 };
        Findings { finished: true, protocols, ..Findings::default() }
    } else {
        searching::find(&question.space()?, task, aim, go_on)?
    };
    let table = findings.table.map(|rows| checked(question, &rows)).transpose()?;
    let found = Found {
        rules: table.as_ref().map(RuleTable::short_form),
        text: table.as_ref().map(RuleTable::long_form),
        finished: findings.finished,
        tried: findings.tried.try_into().unwrap_or(u32::MAX),
        protocols: (aim == Aim::Count).then_some(findings.protocols),
        exploring: (aim == Aim::Count && findings.finished).then_some(findings.exploring),
    };
    let coins = if deterministic { " without coins" } else { "" };
    let exhausted = || format!("Every way to fill the undefined views{coins} is refuted by some run.");
    let none = table.is_none() && findings.finished;
    Ok(Explained { found, reason: none.then(|| obstacle.map_or_else(exhausted, |obstacle| obstacle.to_string())) })
}

/// The question's own rows with the new ones, once that very table has passed the checker.
fn checked(question: &Question, rows: &RuleTable) -> Result<RuleTable> {
    let rules = question.rules.with_table(question.rules.table().rows().chain(rows.rows()).collect());
    let explores = check(&question.space()?, &rules, question.activation(), &mut |_| {})?.explores();
    let refuted = || Error::Input("the search found a table that the checker refutes".into());
    explores.then(|| rules.table().clone()).ok_or_else(refuted)
}
