//! What robots do: a view goes in, a decision comes out.

mod decision;
mod report;
mod rule;
mod rules;
mod table;
mod table_columns;
mod table_records;
mod table_text;

pub use decision::{Decision, Outcome};
pub use report::Report;
pub use rule::Rule;
pub use rules::{Base, Rules};
pub use table::RuleTable;
pub use table_text::MAX_TABLE_BYTES;

use crate::model::View;

/// A protocol gets a view and nothing else, so it cannot use names, memory or orientation.
pub trait Protocol {
    /// The rule that covers `view`, and what the robot that has it does.
    fn decide(&self, view: &View) -> (Rule, Decision);
}
