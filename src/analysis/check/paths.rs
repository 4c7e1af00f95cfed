//! Shortest runs away from the starts. Every start has the fewest nodes visited, so a counterexample
//! never needs to pass through a second one.

use super::case::Case;
use crate::model::{Acts, Configuration, Coverage, PerRobot, Situation, Stretch, Vertex};
use crate::run::Prospects;
use crate::{Error, Result};
use rustc_hash::FxHashSet;
use std::hash::Hash;

const BYTES_A_VISIT: usize = 300;
const MAX_VISITS: usize = 1_000_000;

pub(super) struct Path {
    pub start: Configuration,
    pub steps: Vec<Acts>,
    pub end: Situation,
}

impl Path {
    pub fn at(start: Situation) -> Self {
        Self { start: start.configuration, steps: Vec::new(), end: start }
    }
}

/// The runs that leave the starts in `entries` and meet no start again.
pub(super) struct Detours<'a> {
    pub entries: &'a [Vertex],
    pub case: &'a Case<'a>,
}

/// A state, with what the run that came to it has visited.
struct Visit {
    situation: Situation,
    coverage: Coverage,
    from: Option<(usize, Acts)>,
}

impl Detours<'_> {
    /// Shortest ones that stop with a node unvisited, in `most` different states at most.
    pub fn stopping_short(&self, most: usize) -> Result<Vec<Path>> {
        self.shortest(with_unvisited, Prospects::is_terminal, most)
    }

    /// Shortest ones that end in a wanted state, for `most` such states at most.
    pub fn reaching(&self, wanted: impl Fn(&Prospects) -> bool, most: usize) -> Result<Vec<Path>> {
        self.shortest(|visit| Some(visit.situation.vertex()), wanted, most)
    }

    /// Breadth-first search. Visits with the same key are one; those with none lead nowhere.
    fn shortest<K: Hash + Eq>(
        &self,
        key: impl Fn(&Visit) -> Option<K>,
        is_goal: impl Fn(&Prospects) -> bool,
        most: usize,
    ) -> Result<Vec<Path>> {
        let start = |start: &Vertex| Visit {
            situation: start.representative(self.case.k),
            coverage: Coverage::default(),
            from: None,
        };
        let within = |visits| Error::within(visits, MAX_VISITS, "following the visits between two starts", "states");
        within(self.entries.len())?;
        let mut visits: Vec<Visit> = self.entries.iter().map(start).collect();
        let mut seen = FxHashSet::default();
        let (mut at, mut found, mut ends) = (0, Vec::new(), FxHashSet::default());
        while let Some(&Visit { situation, coverage, .. }) = visits.get(at) {
            let prospects = Prospects::of(situation, self.case.protocol);
            if is_goal(&prospects) && ends.insert(situation.vertex()) {
                found.push(trace_back(&visits, at));
                if found.len() == most {
                    break;
                }
            }
            prospects.each_act(self.case.activation, |acts| {
                let mut next = Visit { situation: prospects.after(acts), coverage, from: Some((at, acts)) };
                next.coverage.record(prospects.effect(acts).0);
                if !self.is_start(&next.situation) && key(&next).is_some_and(|key| seen.insert(key)) {
                    visits.push(next);
                }
            });
            within(visits.len())?;
            at += 1;
            if at % 1024 == 0 {
                self.case.meter.holds(BYTES_A_VISIT * visits.len())?;
            }
        }
        Ok(found)
    }

    fn is_start(&self, situation: &Situation) -> bool {
        situation.held.actors().is_empty() && self.case.starts.contains(&situation.configuration)
    }
}

fn trace_back(visits: &[Visit], mut at: usize) -> Path {
    let (mut steps, end) = (Vec::new(), visits[at].situation);
    while let Some((before, acts)) = visits[at].from {
        steps.push(acts);
        at = before;
    }
    steps.reverse();
    Path { start: visits[at].situation.configuration, steps, end }
}

/// The state, and the unvisited stretches as first node and length on its representative. None if there are none.
fn with_unvisited(Visit { situation, coverage, .. }: &Visit) -> Option<(Vertex, PerRobot<(u32, u32)>)> {
    let configuration = &situation.configuration;
    let unvisited = Some(coverage.unvisited(configuration)).filter(|it| !it.is_empty())?;
    let ((vertex, frame, _), n) = (Vertex::read(&configuration.order(), situation.status()), configuration.n());
    let origin = configuration.robots()[usize::from(frame.robots[0])];
    let placed = |Stretch { first, len }| match frame.mirrored {
        false => ((first + n - origin) % n, len),
        true => ((origin + 2 * n + 1 - first - len) % n, len),
    };
    let mut stretches: PerRobot<_> = unvisited.into_iter().map(placed).collect();
    stretches.sort_unstable();
    Some((vertex, stretches))
}
