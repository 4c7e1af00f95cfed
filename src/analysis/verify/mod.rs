//! Whether a protocol explores one ring.

mod end_components;
mod lap;
mod paths;
mod survey;

use super::graph::{Progress, Space};
use crate::model::{Configuration, RobotSet, Situation, View};
use crate::protocol::Protocol;
use crate::run::{Activation, Choice, Cue, Prospects, Script};
use crate::{Error, Result};
use paths::{Detours, Path};
use survey::Survey;

/// Whether a protocol explores one ring.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// The classes that some towerless start reaches, each counted once for each way in which moves are held.
    pub classes: usize,
    /// A run that stops with a node unvisited, if there is one.
    pub uncovered: Option<Counterexample>,
    /// A fair run that never stops, whatever the coins show, if there is one.
    pub endless: Option<Counterexample>,
    /// Whether every fair run ends, but an unfair adversary could keep the robots moving.
    pub needs_fairness: bool,
}

impl Verdict {
    /// Whether both properties hold.
    pub fn explores(&self) -> bool {
        self.uncovered.is_none() && self.endless.is_none()
    }
}

/// A run that refutes a protocol.
#[derive(Clone, Debug)]
pub struct Counterexample {
    /// A towerless start.
    pub start: Configuration,
    /// The steps from there.
    pub script: Script,
    /// It refutes every protocol that decides these views in the same way.
    pub witnesses: Vec<View>,
}

/// Decides coverage, and termination with probability 1 under every fair scheduler, from all starts.
pub fn check(space: &Space, protocol: &dyn Protocol, activation: Activation, progress: Progress) -> Result<Verdict> {
    if activation == Activation::Synchronous {
        protocol.model().admit_synchronous()?;
    }
    let (k, activation) = (space.k(), protocol.model().allows(activation));
    let mut survey = Survey::new(k, protocol, activation);
    let classes = space.explore(protocol, &mut survey, progress)?;
    let from = |entries| Detours { entries, k, protocol, activation };
    let uncovered = match survey.stuck {
        Some(start) => Some(Path::at(start)),
        None => from(&survey.to_a_stop.entries).stopping_short()?,
    };
    let uncovered = uncovered.map(|path| counterexample(&path, &[], [path.end], protocol, activation)).transpose()?;
    let mut endless = None;
    if let Some(trap) = &survey.fair {
        let path = match trap.situations().find(Situation::is_start) {
            Some(start) => Some(Path::at(start.configuration)),
            None => from(&survey.to_the_trap.entries).reaching(|vertex| trap.place_of(vertex).is_some())?,
        };
        // Without its run, a failure that was found must not pass for a success.
        let path = path.ok_or_else(|| Error::Input("the checker found an endless run, but no way into it".into()))?;
        let lap = lap::fair(trap, path.end, protocol, activation);
        endless = Some(counterexample(&path, &lap, trap.situations(), protocol, activation)?);
    }
    Ok(Verdict { classes, uncovered, needs_fairness: survey.unfair && endless.is_none(), endless })
}

/// The run along `path` and then round `lap`, which also depends on all that is seen in `ends`.
fn counterexample(
    path: &Path,
    lap: &[Choice],
    ends: impl IntoIterator<Item = Situation>,
    protocol: &dyn Protocol,
    activation: Activation,
) -> Result<Counterexample> {
    let (mut script, mut witnesses, mut here) = (Script::default(), Vec::new(), Situation::from(path.start));
    for &moves in &path.steps {
        let active = if activation == Activation::Synchronous { RobotSet::all(path.start.k()) } else { moves.movers() };
        script.push(Cue::Play(Choice { active, moves }), 1)?;
        witnesses.extend(active.iter().map(|robot| here.configuration.view(robot).0));
        here = Prospects::of(here, protocol).after(moves);
    }
    if !lap.is_empty() {
        script.start_loop();
    }
    lap.iter().try_for_each(|&choice| script.push(Cue::Play(choice), 1))?;
    ends.into_iter().for_each(|end| witnesses.extend(end.configuration.views()));
    Ok(Counterexample { start: path.start, script, witnesses })
}
