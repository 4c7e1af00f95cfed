//! Lets a command answer for several program files, and write a table of its answers.

use crate::flags::{Given, ProtocolFlags};
use crate::output::{Cells, Done, Failure, Output, cells};
use clap::Args;
use ring_explorer::engine::Field;
use ring_explorer::protocol::{Program, Protocol, Rules};
use ring_explorer::run::Activation;
use ring_explorer::task::Mission;
use ring_explorer::{Error, Result};

#[derive(Args)]
pub struct BatchFlags {
    #[command(flatten)]
    pub protocol: ProtocolFlags,
    /// Print a table of comma-separated values
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

/// The protocols to answer for, each with the name of its file.
pub struct Batch {
    pub protocols: Vec<(Option<String>, Given)>,
    csv: bool,
}

fn blame(file: Option<&String>, error: Error) -> Error {
    file.map_or(error.clone(), |file| Error::Input(format!("{file}: {error}")))
}

impl BatchFlags {
    /// Reads all the files first, so that if one of several is no program, none is answered.
    pub fn read(&self, more: &[(Field, &Option<String>)]) -> Result<Batch> {
        let several = self.protocol.program_files().count() > 1;
        let read = |flags: &ProtocolFlags| {
            let file = flags.program_files().next().map(|path| path.display().to_string());
            let given = flags.read(more).and_then(|given| given.fields.program().map(|_| given));
            Ok((file.clone(), given.map_err(|error| blame(file.as_ref().filter(|_| several), error))?))
        };
        Ok(Batch { protocols: self.protocol.one_by_one().iter().map(read).collect::<Result<_>>()?, csv: self.csv })
    }
}

impl Batch {
    /// Lets `answer` write its rows for each protocol.
    pub fn each(&self, output: &mut Output, mut answer: impl FnMut(&mut Output, &Given) -> Done) -> Done {
        let several = self.protocols.len() > 1;
        output.set_csv(self.csv);
        for (file, given) in &self.protocols {
            output.go_on()?;
            output.turn_to(file.clone(), several)?;
            answer(output, given).map_err(|failure| match failure {
                Failure::Input(error) => Failure::Input(blame(file.as_ref().filter(|_| several), error)),
                other => other,
            })?;
        }
        Ok(())
    }
}

/// The cells with which a row says what it is about.
pub fn subject(rules: &Rules) -> Cells {
    let title = rules.program().map(Program::title).filter(|title| !title.is_empty()).unwrap_or(rules.name());
    let mission = Mission::of(rules);
    cells([
        ("title", title.into()),
        ("task", mission.task.name.to_string()),
        ("starts", mission.starts.to_string()),
        ("model", rules.model().name().into()),
    ])
}

pub fn activating(activation: Activation) -> Cells {
    cells([("activating", ["any", "sequential", "synchronous"][activation as usize].into())])
}

/// A cell that is empty where there is no value.
pub fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
