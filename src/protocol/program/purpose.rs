//! What a program is for: its task, and the starts that it claims to cope with.

use super::syntax::Layout;
use crate::text::{joined, plain};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// What the robots are to achieve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TaskName {
    /// Visit every node, and stop.
    #[default]
    Explore,
    /// Meet on one node, and stop.
    Gather,
    /// Each robot visits every node again and again, and no two collide.
    Patrol,
    /// Every node is visited again and again, by any robot.
    Roam,
}

impl TaskName {
    /// Every task.
    pub const ALL: &[Self] = &[Self::Explore, Self::Gather, Self::Patrol, Self::Roam];

    /// Its name in a program and in a scenario.
    pub fn name(self) -> &'static str {
        ["explore", "gather", "patrol", "roam"][self as usize]
    }
}

impl fmt::Display for TaskName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for TaskName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match plain(text).trim() {
            "explore" | "exploration" => Ok(Self::Explore),
            "gather" | "gathering" => Ok(Self::Gather),
            "patrol" | "patrolling" => Ok(Self::Patrol),
            "roam" | "roaming" => Ok(Self::Roam),
            _ => Err(Error::value("task", text, "explore, gather, patrol or roam")),
        }
    }
}

/// How the set of starts differs from the default one, which has every towerless configuration.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct StartFlags {
    /// Configurations with towers are starts too.
    pub towers: bool,
    /// Those that a turn of the ring maps to themselves are left out.
    pub aperiodic: bool,
    /// Those that a turn or a reflection maps to themselves are left out.
    pub rigid: bool,
}

/// As a scenario's `starts`: `towers-aperiodic`, or `towerless` if no flag is set.
impl fmt::Display for StartFlags {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let flags = [(self.towers, "towers"), (self.aperiodic, "aperiodic"), (self.rigid, "rigid")];
        let names = joined(flags.into_iter().filter_map(|(set, name)| set.then_some(name)), "-");
        f.write_str(if names.is_empty() { "towerless" } else { &names })
    }
}

impl FromStr for StartFlags {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (mut flags, mut towerless) = (Self::default(), false);
        let refusal = || Error::value("starts", text, "towerless, or any of towers, aperiodic and rigid");
        for word in plain(text).split(['-', ',', ' ', '\n']) {
            match word {
                "towers" => flags.towers = true,
                "aperiodic" => flags.aperiodic = true,
                "rigid" => flags.rigid = true,
                "towerless" => towerless = true,
                "" => {}
                _ => return Err(refusal()),
            }
        }
        if towerless && flags.towers { Err(refusal()) } else { Ok(flags) }
    }
}

/// A line `starts like …` or `starts unlike …`.
#[derive(Clone, Debug)]
pub struct StartPattern {
    /// Whether it keeps the configurations that fit, or leaves them out.
    pub like: bool,
    /// Its line in the text, from 1.
    pub line: u32,
    /// In the clean spelling.
    pub pattern: String,
    /// What follows `if`, with one symbol for each operator. Empty if there is none.
    pub condition: String,
    /// A configuration fits if one of these does, from some robot, in some direction.
    pub(crate) layouts: Vec<Layout>,
}

/// What follows `starts` on its line.
impl fmt::Display for StartPattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (un, joint) = (if self.like { "" } else { "un" }, if self.condition.is_empty() { "" } else { " if " });
        write!(f, "{un}like {}{joint}{}", self.pattern, self.condition)
    }
}
