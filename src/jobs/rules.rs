//! Jobs that list a protocol as a table.

use super::Question;
use crate::model::View;
use crate::protocol::{Decision, MAX_TABLE_BYTES, Protocol, Rule, RuleTable, admit_whole_views};
use crate::{Error, Result};
use serde::Serialize;
use std::collections::BTreeSet;

/// The most views that the editor lists.
const MAX_LISTED: usize = 5_000;

/// The protocol on one ring as a table: every view on which a robot may move.
pub fn protocol_table(question: &Question) -> Result<RuleTable> {
    admit_whole_views(&question.rules, "a rule table")?;
    let (mut table, mut bytes) = (RuleTable::default(), 0);
    question.space()?.each_class(|class| {
        for view in class.representative(question.k).views() {
            let (_, decision) = question.rules.ruling(&view);
            if decision != Decision::STAY && table.get(&view).is_none() {
                table.set(view, decision);
                bytes += question.n as usize + decision.words().len() + 2;
            }
        }
        Error::within(bytes, MAX_TABLE_BYTES, "this protocol as a table", "bytes")
    })?;
    Ok(table)
}

/// A view that some run shows to some robot.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ViewRow {
    /// One digit a node.
    pub view: String,
    /// Whether both readings are equal.
    pub symmetric: bool,
    /// The rule that covers it; `undefined` if there is none.
    pub rule: Rule,
    /// Its outcomes, as initials.
    pub outcomes: String,
}

/// The views that can be reached from a start, in the order of a table.
pub fn views(question: &Question) -> Result<Vec<ViewRow>> {
    admit_whole_views(&question.rules, "a rule table")?;
    let mut views = BTreeSet::<View>::new();
    question.space()?.each_reached(&question.rules, question.activation(), |class| {
        views.extend(class.representative(question.k).views());
        Error::within(views.len(), MAX_LISTED, "the list of views", "views")
    })?;
    let row = |view: &View| {
        let (rule, decision) = question.rules.decide(view);
        ViewRow {
            view: view.to_string(),
            symmetric: view.is_symmetric(),
            rule,
            outcomes: decision.normalised(view).initials(),
        }
    };
    Ok(views.iter().rev().map(row).collect())
}
