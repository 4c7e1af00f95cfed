//! What robots do: a view goes in, a decision comes out.

mod basis;
mod decision;
pub(crate) mod edition;
mod label;
pub(crate) mod program;
mod purpose;
mod rules;
mod table;

pub use crate::released::{Base, Report, Rule};
pub(crate) use basis::Basis;
pub use decision::{Decision, Outcome};
pub use label::Label;
pub use program::{Clause, MAX_PROGRAM_BYTES, Mistake, Program, Senses, StartFlags, StartPattern, TaskName};
pub use purpose::Purpose;
pub use rules::Rules;
pub use table::{MAX_TABLE_BYTES, RuleTable};

use crate::model::{Model, View};

/// A protocol gets a view and nothing else, so it cannot use names, memory or orientation.
pub trait Protocol {
    /// The rule that covers `view`, and what the robot that has it does.
    fn decide(&self, view: &View) -> (Rule, Decision);

    /// The same, with all that is known of the rule.
    #[inline]
    fn ruling(&self, view: &View) -> (Label, Decision) {
        let (rule, decision) = self.decide(view);
        (rule.into(), decision)
    }

    /// The model that it is to run in.
    fn model(&self) -> Model {
        Model::Ssync
    }

    /// Its task and its starts.
    fn purpose(&self) -> Purpose<'_> {
        Purpose::default()
    }

    /// The letters of its colours, in order. Empty if its robots have no lights.
    fn lights(&self) -> &str {
        ""
    }

    /// How many nodes its robots see each way, unless they see the whole ring.
    fn sight(&self) -> Option<u32> {
        None
    }

    /// A size from which on it cannot tell gaps apart, nor differences between two gaps. The checker then
    /// asks it once for all the configurations that it sees alike.
    fn horizon(&self) -> Option<u32> {
        None
    }
}

/// Fails if the robots of `protocol` have lights or limited sight, which `what` has no words for.
pub(crate) fn admit_whole_views(protocol: &dyn Protocol, what: &str) -> crate::Result<()> {
    let lacking = if protocol.lights().is_empty() { "limited sight" } else { "lights or limited sight" };
    protocol.sight().map_or(Ok(()), |_| Err(crate::Error::Input(format!("{what} does not support {lacking}"))))
}
