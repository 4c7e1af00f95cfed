//! Protocols as a page lists them.

use crate::protocol::{Basis, Program, Protocol, Senses, TaskName};
use serde::Serialize;

/// A value that a scenario's `protocol` can take.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Offer {
    /// The value.
    pub name: &'static str,
    /// What it is, in a few words.
    pub title: String,
    /// The size of its team, unless it takes any.
    pub robots: Option<usize>,
    /// Whether it runs with the ring and the team that were asked about.
    pub fits: bool,
    /// What it is for. Only protocols for one task can be compared.
    pub task: TaskName,
}

/// Every protocol that has a name, and whether it fits `k` robots on `n` nodes.
pub fn offers(n: u32, k: usize) -> Vec<Offer> {
    let offer = |name| {
        let basis = Basis::named(name);
        let task = basis.program().map(Program::task).unwrap_or_default();
        Offer { name, title: basis.title().into(), robots: basis.k(), fits: basis.fits(n, k), task }
    };
    Basis::names().map(offer).collect()
}

/// What a program's text says.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Listing {
    /// Exactly as it was given.
    pub text: String,
    /// Empty if it has none.
    pub title: String,
    /// The size of its team.
    pub robots: usize,
    /// The rings that it claims, as a condition on `n`.
    pub rings: String,
    /// What it is for.
    pub task: TaskName,
    /// Its `starts` lines but those with a pattern, as a value of the scenario's `starts`.
    pub starts: String,
    /// The multiplicity detection that its rules need.
    pub senses: Senses,
    /// How many nodes its robots see each way, unless they see the whole ring. If so, each pattern is a window.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub sight: Option<u32>,
    /// The letters of its colours, or nothing.
    pub lights: String,
    /// The rows of its `starts as` lines.
    pub rows: Vec<String>,
    /// The titles of its phases.
    pub phases: Vec<String>,
    /// Its rules, in order.
    pub rules: Vec<RuleLine>,
}

/// One rule of a program.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct RuleLine {
    /// Its name in a state.
    pub name: String,
    /// From 1.
    pub line: u32,
    /// The line on which it ends.
    #[serde(rename = "lastLine")]
    pub last_line: u32,
    /// From 1, or none above the first `phase` line.
    pub phase: Option<u8>,
    /// In the clean spelling.
    pub pattern: String,
    /// What follows `if`, or nothing.
    pub condition: String,
    /// As words.
    pub outcomes: String,
}

impl From<&Program> for Listing {
    fn from(program: &Program) -> Self {
        let rules = program.clauses().iter().map(|clause| RuleLine {
            name: clause.name.clone(),
            line: clause.line,
            last_line: clause.last_line,
            phase: clause.phase,
            pattern: clause.pattern.clone(),
            condition: clause.condition.clone(),
            outcomes: clause.outcomes(program.lights()),
        });
        Self {
            text: program.text().into(),
            title: program.title().into(),
            robots: program.k(),
            rings: program.rings().into(),
            task: program.task(),
            starts: program.start_flags().to_string(),
            senses: program.senses(),
            sight: program.sight(),
            lights: program.lights().into(),
            rows: program.start_rows().iter().map(|row| row.text.clone()).collect(),
            phases: program.phases().into(),
            rules: rules.collect(),
        }
    }
}
