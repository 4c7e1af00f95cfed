//! The `ring-explorer` binary: arguments and printing only.

mod arguments;
mod commands;
mod describe;
mod output;
mod range;
mod search;

use clap::Parser;
use output::Failure;
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut refuted = false;
    match commands::execute(arguments::Cli::parse(), &mut refuted) {
        Ok(()) => ExitCode::from(u8::from(refuted)),
        // Whoever was reading has seen enough.
        Err(Failure::Output(error)) if error.kind() == std::io::ErrorKind::BrokenPipe => {
            ExitCode::from(u8::from(refuted))
        }
        Err(failure) => {
            output::remark(&format!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}
