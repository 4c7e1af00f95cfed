//! The names under which a scenario is given.

use super::values::letters;

/// The keys of a scenario: the same in links, attributes, `configure()` and flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after its key")]
#[non_exhaustive]
pub enum Field {
    V,
    N,
    Robots,
    Protocol,
    Program,
    Rules,
    Model,
    Scheduler,
    Seed,
    Script,
    Step,
    Task,
    Starts,
    /// The robot to look at. It changes the picture of a run and not the run, so a `Scenario` does not hold it.
    Selected,
    Lights,
}

impl Field {
    /// All of them, in the order of a link.
    pub const ALL: &[Self] = &[
        Self::V,
        Self::N,
        Self::Robots,
        Self::Lights,
        Self::Protocol,
        Self::Program,
        Self::Rules,
        Self::Model,
        Self::Task,
        Self::Starts,
        Self::Scheduler,
        Self::Seed,
        Self::Script,
        Self::Step,
        Self::Selected,
    ];

    /// How it is written.
    pub fn name(self) -> &'static str {
        const NAMES: [&str; Field::ALL.len()] = [
            "v",
            "n",
            "robots",
            "protocol",
            "program",
            "rules",
            "model",
            "scheduler",
            "seed",
            "script",
            "step",
            "task",
            "starts",
            "selected",
            "lights",
        ];
        NAMES[self as usize]
    }

    /// The key written as `text`, in any letter case.
    pub fn named(text: &str) -> Option<Self> {
        let name = letters(text);
        Self::ALL.iter().copied().find(|field| field.name() == name)
    }
}
