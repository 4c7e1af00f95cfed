//! The `search` command.

use crate::describe;
use crate::files::Destination;
use crate::flags::{ActivationFlags, ProtocolFlags};
use crate::output::{Done, Output, counted};
use clap::Args;
use ring_explorer::analysis::search::{Aim, MEGABYTES};
use ring_explorer::jobs::{self, Explained, SavedQuestion, SearchTerms};
use ring_explorer::run::Activation;
use ring_explorer::task::Task;
use std::path::PathBuf;

#[derive(Args)]
pub struct SearchFlags {
    #[command(flatten)]
    pub protocol: ProtocolFlags,
    #[command(flatten)]
    pub activation: ActivationFlags,
    /// Add no row that tosses a coin
    #[arg(long)]
    pub deterministic: bool,
    /// Count all protocols, and those that work
    #[arg(long)]
    pub count: bool,
    /// Try this many tables, and keep the one with the fewest rows and then the lowest worst-case cost
    #[arg(long, conflicts_with = "count", value_name = "TABLES")]
    pub thrifty: Option<u64>,
    /// Leave out the rules that repaired already has for 6 and 8 nodes
    #[arg(long)]
    pub bare: bool,
    /// The time budget
    #[arg(long, default_value_t = 60)]
    pub seconds: u32,
    /// A budget in tables tried, which gives the same answer on every machine
    #[arg(long)]
    pub tables: Option<u64>,
    /// The memory budget
    #[arg(long, default_value_t = MEGABYTES)]
    pub megabytes: u32,
    /// Write the clauses to this file, or - for standard output, for another SAT solver to confirm a "none"
    #[arg(long, conflicts_with_all = ["count", "thrifty"], value_name = "FILE")]
    pub dimacs: Option<PathBuf>,
}

pub fn search(output: &mut Output, flags: &SearchFlags) -> Done {
    let given = flags.protocol.read_or_no_rules()?;
    let activation = flags.activation.or(given.activation);
    let mut question = given.question(activation)?;
    if flags.bare {
        question.rules = question.rules.without_small_ring();
    }
    let mut terms = SearchTerms::default();
    terms.aim = if flags.count { Aim::Count } else { flags.thrifty.map_or(Aim::First, Aim::Thrifty) };
    (terms.deterministic, terms.synchronous) = (flags.deterministic, activation == Activation::Synchronous);
    (terms.megabytes, terms.dimacs) = (flags.megabytes, flags.dimacs.is_some());
    let destination = |path| Destination::new(path, flags.protocol.inputs(), output);
    let destination = flags.dimacs.as_deref().map(destination).transpose()?;
    let found = output.timed(flags.seconds, |in_time| {
        jobs::settle(&question, terms, &mut |tried| in_time() && flags.tables.is_none_or(|most| tried < most))
    })?;
    let saved = SavedQuestion::new(&question, activation)?;
    output.record(&found, |found| describe_found(found, &saved))?;
    output.flush()?;
    destination.zip(found.dimacs).map_or(Ok(()), |(destination, text)| destination.write(&text, output))
}

/// Remarks are comments, so that the output can be saved as a rule file.
fn describe_found(explained: &Explained, saved: &SavedQuestion) -> String {
    let Explained { found, reason, keeps_given_rules, multiplicity, notice, task, starts, out_of_memory, .. } =
        explained;
    let starts = format!("{starts}{}", describe::scheduler(saved.activation));
    let (tried, verb) = (counted(found.tried as usize, "table", "tables"), Task::named(*task).verb);
    let mut text = match (&found.text, reason) {
        (Some(table), _) => {
            let rows = counted(table.lines().count(), "row", "rows");
            let cut = if found.finished { "" } else { "\n# the budget ran out, so a shorter table may exist" };
            let notice = notice.as_ref().map_or(String::new(), |notice| format!("\n# {notice}"));
            format!("{}{table}# {verb} from {starts}; {rows}, after {tried} tried{cut}{notice}", saved.heading())
        }
        (None, Some(reason)) => {
            let table = if *keeps_given_rules { "table that keeps the given rules" } else { "table" };
            let senses = multiplicity.map_or(String::new(), |senses| format!("with {senses}, "));
            format!("# none: {senses}no {table} {verb} from {starts}\n# {reason}")
        }
        (None, None) => {
            let budget = if *out_of_memory { "memory budget (--megabytes)" } else { "budget" };
            format!("# the {budget} ran out after {tried}; one may still exist")
        }
    };
    match (found.protocols, found.exploring) {
        (Some(all), Some(working)) => text += &format!("\n# {working} of {all} protocols {task}"),
        (Some(all), None) => text += &format!("\n# the budget ran out before all {all} protocols were counted"),
        _ => {}
    }
    text
}
