//! Whether a protocol explores one ring.

mod end_components;
mod lap;
mod paths;

use super::graph::{Analysis, Component, Progress, Space};
use crate::Result;
use crate::model::{Class, Configuration, Moves, View};
use crate::protocol::Protocol;
use crate::run::{Activation, Choice, Cue, Prospects, Script};
use end_components::EndComponent;
use paths::{Path, Towers};

/// Whether a protocol explores one ring.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// The classes that some towerless start reaches.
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
    let mut survey = Survey {
        k: space.k(),
        protocol,
        activation,
        stuck: None,
        stops_with_tower: false,
        entries: vec![],
        fair: None,
        unfair: false,
    };
    let classes = space.explore(protocol, &mut survey, progress)?;
    let towers = Towers { entries: &survey.entries, k: space.k(), protocol, activation };
    let uncovered = match survey.stuck {
        Some(start) => Some(Path::at(start)),
        None if survey.stops_with_tower => towers.stopping_short()?,
        None => None,
    };
    let uncovered = uncovered.map(|path| counterexample(&path, &[], [path.end()])).transpose()?;
    let mut endless = None;
    if let Some(trap) = &survey.fair {
        let start = trap.configurations().find(|configuration| !configuration.has_tower());
        let path = match start {
            Some(start) => Some(Path::at(start)),
            None => towers.reaching(|class| trap.place_of(class).is_some())?,
        };
        let looping =
            |path: Path| counterexample(&path, &lap::fair(trap, path.end(), activation), trap.configurations());
        endless = path.map(looping).transpose()?;
    }
    Ok(Verdict { classes, uncovered, needs_fairness: survey.unfair && endless.is_none(), endless })
}

/// The run along `path` and then round `lap`, which also depends on all that is seen in `ends`.
fn counterexample(
    path: &Path,
    lap: &[Choice],
    ends: impl IntoIterator<Item = Configuration>,
) -> Result<Counterexample> {
    let (mut script, mut witnesses, mut here) = (Script::default(), Vec::new(), path.start);
    for &moves in &path.steps {
        script.push(Cue::Play(Choice { active: moves.movers(), moves }), 1)?;
        witnesses.extend(moves.movers().iter().map(|robot| here.view(robot).0));
        here = here.after(moves);
    }
    if !lap.is_empty() {
        script.start_loop();
    }
    lap.iter().try_for_each(|&choice| script.push(Cue::Play(choice), 1))?;
    ends.into_iter().for_each(|end| witnesses.extend(end.views()));
    Ok(Counterexample { start: path.start, script, witnesses })
}

/// What one pass over the reachable classes finds.
struct Survey<'a> {
    k: usize,
    protocol: &'a dyn Protocol,
    activation: Activation,
    /// A start that is terminal, and so leaves its free nodes unvisited.
    stuck: Option<Configuration>,
    /// Unless some run does, there are no visits to follow.
    stops_with_tower: bool,
    /// The starts from which one step can build a tower.
    entries: Vec<Class>,
    fair: Option<EndComponent>,
    unfair: bool,
}

impl Survey<'_> {
    /// Takes note of a class with no move. It is not terminal if a search has left a view open.
    fn note_end(&mut self, class: Class) {
        let end = class.representative(self.k);
        let terminal = || Prospects::new(end, self.protocol).is_terminal();
        if class.has_tower(self.k) {
            self.stops_with_tower = self.stops_with_tower || terminal();
        } else if self.stuck.is_none() && end.n() as usize > self.k && terminal() {
            self.stuck = Some(end);
        }
    }
}

impl Analysis for Survey<'_> {
    type Label = Moves;

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Moves, Moves)) {
        prospects.each_move(self.activation, |moves| add(moves, moves));
    }

    #[inline]
    fn settle(&mut self, component: &Component<Moves>) -> Result<()> {
        for (at, member) in component.members.iter().enumerate() {
            let edges = component.edges(at);
            if edges.is_empty() {
                self.note_end(member.class);
            } else if !member.class.has_tower(self.k) && edges.iter().any(|edge| edge.class.has_tower(self.k)) {
                self.entries.push(member.class);
            }
        }
        if component.cyclic && self.fair.is_none() {
            let traps = EndComponent::all_in(component, self.k, self.protocol);
            self.unfair |= !traps.is_empty();
            self.fair = traps.into_iter().find(EndComponent::is_fair);
        }
        Ok(())
    }
}
