//! What one pass over the reachable states finds.

use super::approaches::Approaches;
use super::case::Case;
use super::loops::Loops;
use crate::Result;
use crate::analysis::graph::{Analysis, Component, Meter};
use crate::model::{Acts, Statuses, Vertex};
use crate::run::Prospects;

/// Where the runs to some states begin.
#[derive(Default)]
pub(super) struct Leads {
    /// Those states that are starts themselves.
    pub starts: Vec<Vertex>,
    pub approaches: Approaches,
}

pub(super) struct Survey<'a> {
    case: Case<'a>,
    pub stops: bool,
    /// To the stops that may be bad. Where the task remembers visits, that depends on the way there.
    pub to_a_stop: Leads,
    pub collides: bool,
    pub to_a_collision: Leads,
    pub loops: Loops,
    pub to_the_livelock: Leads,
}

impl<'a> Survey<'a> {
    pub fn new(case: Case<'a>) -> Self {
        let (stops, to_a_stop, collides, to_a_collision, loops, to_the_livelock) = Default::default();
        Self { case, stops, to_a_stop, collides, to_a_collision, loops, to_the_livelock }
    }

    #[inline]
    fn is_start(&self) -> impl Fn(Vertex) -> bool + Copy + use<'a> {
        let Case { starts, k, .. } = self.case;
        let plain = starts.is_default();
        // This is asked of every transition, so the usual case is decided in place.
        move |vertex| match plain {
            true => vertex.status == Statuses::PLAIN && !vertex.class.has_tower(k),
            false => starts.has_vertex(vertex, k),
        }
    }

    #[inline]
    fn note_stops(&mut self, component: &Component<Acts>) {
        let suspect = component.edges(0).is_empty() && self.note_end(component.members[0].vertex);
        let is_start = self.is_start();
        self.to_a_stop.approaches.extend(component, suspect, is_start);
    }

    /// Takes note of a state with no move, and tells if a run may fail by stopping there.
    #[inline(never)]
    fn note_end(&mut self, vertex: Vertex) -> bool {
        // It need not be terminal: a search may have left a view open.
        let end = self.case.prospects(vertex);
        self.stops |= end.is_terminal();
        let suspect = self.case.is_bad_stop(&end);
        if suspect && self.is_start()(vertex) {
            self.to_a_stop.starts.push(vertex);
        }
        suspect
    }

    #[inline(never)]
    fn note_collisions(&mut self, component: &Component<Acts>) {
        let (case, is_start) = (self.case, self.is_start());
        let mut vertices = component.members.iter().map(|member| member.vertex);
        let perilous = |vertex: &Vertex| case.colliding_step(&case.prospects(*vertex)).is_some();
        let found = vertices.clone().any(|vertex| perilous(&vertex));
        if found {
            self.collides = true;
            let start = vertices.find(|vertex| is_start(*vertex) && perilous(vertex));
            self.to_a_collision.starts.extend(start);
        }
        self.to_a_collision.approaches.extend(component, found, is_start);
    }
}

impl Analysis for Survey<'_> {
    type Label = Acts;

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Acts, Acts)) {
        prospects.each_act(self.case.activation, |acts| add(acts, acts));
    }

    fn meter(&self) -> &dyn Meter {
        self.case.meter
    }

    #[inline]
    fn settle(&mut self, component: &Component<Acts>) -> Result<()> {
        if self.case.task.exclusive && self.to_a_collision.starts.is_empty() {
            self.note_collisions(component);
        }
        // After a collision, nothing else is asked.
        if self.collides {
            return Ok(());
        }
        if self.to_a_stop.starts.len() < self.case.most_stops {
            self.note_stops(component);
        }
        let mut has_livelock = false;
        if component.cyclic && self.loops.livelock.is_none() {
            self.loops.examine(&self.case, component)?;
            has_livelock = self.loops.livelock.is_some();
        }
        let is_start = self.is_start();
        self.to_the_livelock.approaches.extend(component, has_livelock, is_start);
        Ok(())
    }
}
