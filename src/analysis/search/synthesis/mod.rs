//! Completes a program so that it is proved for every ring that it claims.
//!
//! It is the search for a table, with kinds of view as rows and with sample starts from several rings. The `campaign`
//! makes one `attempt` after another. A table that works becomes a `draft`, in which each `rule` compares holes by
//! `bounds`, and which the `examiner` tries on whole rings and hands to the prover. Then come its `shortening`, the
//! `sequence` of its rules, and their `wording`.

mod attempt;
mod bounds;
mod campaign;
mod draft;
mod examiner;
mod rule;
mod sequence;
mod shortening;
mod wording;

pub(crate) use campaign::{Effort, Outcome, synthesize};

use serde::Serialize;

/// What a synthesis is busy with. It may go back and forth between the first two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stage {
    /// It looks for rules that work on some rings.
    Searching,
    /// It has such rules, and has asked the prover.
    Proving,
    /// It has a proved program, and makes it shorter.
    Shortening,
}
