//! The `synthesize` command.

use crate::flags::{ActivationFlags, ProtocolFlags};
use crate::output::{Done, Output, Status, counted};
use clap::Args;
use ring_explorer::analysis::search::MEGABYTES;
use ring_explorer::jobs::{self, SynthesisTerms, Synthesized};

#[derive(Args)]
pub struct SynthesizeFlags {
    #[command(flatten)]
    protocol: ProtocolFlags,
    #[command(flatten)]
    activation: ActivationFlags,
    /// Add no rule that tosses a coin
    #[arg(long)]
    deterministic: bool,
    /// The time budget
    #[arg(long, default_value_t = 600)]
    seconds: u32,
    /// The memory budget
    #[arg(long, default_value_t = MEGABYTES)]
    megabytes: u32,
}

pub fn synthesize(output: &mut Output, flags: &SynthesizeFlags) -> Done {
    let given = flags.protocol.read_or_no_rules()?;
    let mut terms = SynthesisTerms::default();
    terms.activation = flags.activation.or(given.activation);
    (terms.deterministic, terms.megabytes) = (flags.deterministic, flags.megabytes);
    let question = given.question(terms.activation)?;
    let answer = output.timed(flags.seconds, |in_time| jobs::synthesize(&question, terms, &mut |_| in_time()))?;
    output.conclude(match (&answer.program, answer.impossible_on) {
        (Some(_), _) => Status::Success,
        (_, Some(_)) => Status::Refuted,
        _ => Status::Unknown,
    });
    output.record(&answer, in_words)
}

/// Remarks are comments, so that the output can be saved as a program.
fn in_words(Synthesized { program, added, statement, reason, impossible_on, finished, .. }: &Synthesized) -> String {
    let Some(program) = program else {
        let answer = if impossible_on.is_some() { "Impossible" } else { "Not found" };
        return format!("# {answer}: {statement}\n# {}", reason.as_deref().unwrap_or_default());
    };
    let added = match *added {
        0 => "It needed no new rule.".into(),
        added => format!("{} added.", counted(added, "rule was", "rules were")),
    };
    let cut = if *finished { "" } else { " The budget ran out while it was being shortened." };
    format!("{}\n\n# {statement}\n# {added}{cut}", joined_lines(program))
}

/// With plain line ends, which are the only ones that a terminal is sent.
fn joined_lines(text: &str) -> String {
    text.trim_end().replace("\r\n", "\n").replace('\r', "\n")
}
