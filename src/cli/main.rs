//! The `ring-explorer` binary: arguments and printing only.

mod arguments;
mod commands;
mod describe;
mod output;
mod prove;
mod range;
mod search;

use clap::Parser;
use output::{Failure, Status};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut status = Status::Success;
    match commands::execute(arguments::Cli::parse(), &mut status) {
        Ok(()) => ExitCode::from(status as u8),
        // Whoever was reading has seen enough.
        Err(Failure::Output(error)) if error.kind() == std::io::ErrorKind::BrokenPipe => ExitCode::from(status as u8),
        Err(failure) => {
            output::remark(&format!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}
