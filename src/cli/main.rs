//! The `ring-explorer` binary: arguments and printing only. Each command has a file of its own.

mod batch;
mod bound;
mod certificate;
mod check;
mod describe;
mod export;
mod files;
mod flags;
mod output;
mod protocols;
mod prove;
mod range;
mod rules;
mod run;
mod search;
mod synthesize;
mod time;

use clap::{Parser, Subcommand};
use output::{Done, Failure, Output, Status};
use std::process::ExitCode;

/// Simulate, verify and cost the protocols of memoryless robots on a ring.
///
/// Exits with 0 on success, 1 when a protocol is refuted or a program is impossible, 2 on bad input, and 3 when it cannot tell
/// or is cut short.
#[derive(Parser)]
#[command(name = "ring-explorer", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Play a scenario, and print every step
    #[command(allow_negative_numbers = true)]
    Run(run::RunFlags),
    /// Decide whether a protocol does its task on a ring, from every start and against every adversary
    #[command(allow_negative_numbers = true)]
    Check(check::CheckFlags),
    /// Compute the exact expected moves and steps
    #[command(allow_negative_numbers = true)]
    Time(time::TimeFlags),
    /// Decide whether a program does its task on every ring that it claims
    #[command(allow_negative_numbers = true)]
    Prove(prove::ProveFlags),
    /// Prove a bound on a program's expected moves or rounds, for every ring that it claims
    #[command(allow_negative_numbers = true)]
    Bound(bound::BoundFlags),
    /// List the built-in programs
    Protocols,
    /// Find rules that do a task, from nothing or for the views that a protocol leaves undefined
    #[command(allow_negative_numbers = true)]
    Search(search::SearchFlags),
    /// Find the rules that a program lacks, so that it is proved for every ring that it claims
    #[command(allow_negative_numbers = true)]
    Synthesize(synthesize::SynthesizeFlags),
    /// Print a protocol on one ring as a rule table
    #[command(allow_negative_numbers = true)]
    Rules(flags::ProtocolFlags),
    /// Write a figure, a trace, a PRISM model or a proof for Lean to standard output
    #[command(allow_negative_numbers = true)]
    Export(export::ExportFlags),
}

fn execute(command: Command, output: &mut Output) -> Done {
    match command {
        Command::Run(flags) => run::run(output, &flags),
        Command::Check(flags) => check::check(output, &flags),
        Command::Time(flags) => time::time(output, &flags),
        Command::Prove(flags) => prove::prove(output, &flags),
        Command::Bound(flags) => bound::bound(output, &flags),
        Command::Protocols => protocols::protocols(output),
        Command::Search(flags) => search::search(output, &flags),
        Command::Synthesize(flags) => synthesize::synthesize(output, &flags),
        Command::Rules(flags) => rules::rules(output, &flags),
        Command::Export(flags) => export::export(output, &flags),
    }?;
    output.flush()
}

fn main() -> ExitCode {
    // A limit on the size of files then fails the write, which is reported and tidied up, and does not end the process.
    // SAFETY: ignoring a signal runs none of our code.
    #[cfg(unix)]
    unsafe {
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
    }
    let Cli { command, json } = Cli::parse();
    let mut output = Output::new(json);
    match execute(command, &mut output) {
        Ok(()) => {}
        Err(Failure::CutShort) => output.conclude(Status::Unknown),
        Err(failure) => {
            let _ = output.flush();
            output::remark(&format!("error: {failure}"));
            return ExitCode::from(2);
        }
    }
    ExitCode::from(match output.status() {
        Status::Success => 0,
        Status::Refuted => 1,
        Status::Unknown => 3,
    })
}
