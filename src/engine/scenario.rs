use super::{Field, Fields};
use crate::Result;
use crate::model::{Configuration, Model};
use crate::protocol::{Program, Protocol, Rules};
use crate::run::{Blind, SchedulerName, Script};
use crate::text::joined;

/// The format of links.
pub const VERSION: u32 = 1;

/// All that decides a run, on every target and in every release.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scenario {
    /// The ring, and where the robots begin.
    pub start: Configuration,
    /// The protocol.
    pub rules: Rules,
    /// Who decides the steps after the script.
    pub scheduler: SchedulerName,
    /// The source of every coin.
    pub seed: u32,
    /// Recorded choices, played first.
    pub script: Script,
    /// The step to open at.
    pub step: u32,
}

impl Scenario {
    /// Reads a link. See [`Fields`] for the notices, and for scenarios from other sources.
    pub fn from_link(link: &str) -> Result<Self> {
        Fields::from_link(link)?.scenario()
    }

    /// The parameters of a link, without those that are at their defaults.
    pub fn to_link(&self) -> String {
        let plain_repaired = self.rules.name() == "repaired" && self.rules.table().is_empty();
        let (program, model) = (self.rules.own_program(), self.rules.model());
        let unless = |default: bool, value: &str| if default { String::new() } else { value.into() };
        let value = |key| match key {
            Field::V => VERSION.to_string(),
            Field::N => self.start.n().to_string(),
            Field::Robots => joined(self.start.robots(), "-"),
            Field::Lights => self.start.letters(self.rules.lights()),
            Field::Protocol => unless(plain_repaired || program.is_some(), self.rules.name()),
            Field::Program => program.map(Program::packed).unwrap_or_default().into(),
            Field::Model => unless(model == Model::Ssync, model.name()),
            Field::Task => joined(self.rules.given_task(), ""),
            Field::Starts => joined(self.rules.given_starts(), ""),
            Field::Rules => self.rules.table().short_form(),
            Field::Scheduler => unless(self.scheduler == SchedulerName::Blind(Blind::Random), self.scheduler.name()),
            Field::Seed => self.seed.to_string(),
            Field::Script => self.script.to_string(),
            Field::Step => unless(self.step == 0, &self.step.to_string()),
            Field::Selected => String::new(),
        };
        let given = Field::ALL.iter().map(|&key| (key.name(), value(key))).filter(|(_, value)| !value.is_empty());
        joined(given.map(|(name, value)| format!("{name}={value}")), "&")
    }
}
