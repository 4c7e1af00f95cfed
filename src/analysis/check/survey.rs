//! What one pass over the reachable states finds.

use super::approaches::Approaches;
use super::end_components::EndComponent;
use super::fence;
use crate::analysis::graph::{Analysis, Component};
use crate::model::{Class, Moves, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use crate::task::{BadLoops, Starts, Task};
use crate::{Error, Result};

/// What is being checked.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub k: usize,
    pub protocol: &'a dyn Protocol,
    pub activation: Activation,
    pub task: &'static Task,
    pub starts: Starts<'a>,
    /// How many different stops to find runs to.
    pub most_stops: usize,
}

impl Case<'_> {
    pub fn prospects(&self, vertex: Vertex) -> Prospects {
        Prospects::of(vertex.representative(self.k), self.protocol)
    }

    /// Whether a run that stops here fails, if it has visited only the nodes under the robots.
    pub fn is_bad_stop(&self, end: &Prospects) -> bool {
        let (gaps, n) = (end.configuration.order().gaps, end.configuration.n() as usize);
        end.is_terminal() && !self.task.may_stop(&gaps, gaps.iter().filter(|&&gap| gap > 0).count() == n)
    }

    /// A step from here in which robots collide: one with no move, if they stand so already.
    pub fn colliding_step(&self, prospects: &Prospects) -> Option<Moves> {
        let collides = |moves| self.task.collision(&prospects.configuration, prospects.effect(moves).0).is_some();
        let mut step = Some(Moves::default()).filter(|&none| collides(none));
        prospects.each_move(self.activation, |moves| step = step.or_else(|| collides(moves).then_some(moves)));
        step
    }
}

/// Where the runs to some states begin.
#[derive(Default)]
pub(super) struct Leads {
    /// Those states that are starts themselves.
    pub starts: Vec<Class>,
    pub approaches: Approaches,
}

pub(super) struct Survey<'a> {
    case: Case<'a>,
    pub stops: bool,
    /// To the stops that may be bad. Where the task remembers visits, that depends on the way there.
    pub to_a_stop: Leads,
    pub collides: bool,
    pub to_a_collision: Leads,
    /// The first bad loop that a fair adversary can keep up.
    pub trap: Option<EndComponent>,
    pub to_the_trap: Leads,
    /// Whether there is a loop at all that an adversary can keep up.
    pub loops: bool,
    /// Why some loop was not examined. That does not matter if another fault is found.
    pub too_large: Option<Error>,
}

impl<'a> Survey<'a> {
    pub fn new(case: Case<'a>) -> Self {
        let (to_a_stop, to_a_collision, to_the_trap) = Default::default();
        let (stops, collides, loops) = (false, false, false);
        Self { case, stops, to_a_stop, collides, to_a_collision, trap: None, to_the_trap, loops, too_large: None }
    }

    #[inline]
    fn is_start(&self) -> impl Fn(Vertex) -> bool + Copy + use<'a> {
        let Case { starts, k, .. } = self.case;
        let plain = starts.is_default();
        // This is asked of every transition, so the usual case is decided in place.
        move |vertex| match plain {
            true => vertex.held == Moves::default() && !vertex.class.has_tower(k),
            false => starts.has_vertex(vertex, k),
        }
    }

    #[inline]
    fn note_stops(&mut self, component: &Component<Moves>) {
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
            self.to_a_stop.starts.push(vertex.class);
        }
        suspect
    }

    #[inline(never)]
    fn note_collisions(&mut self, component: &Component<Moves>) {
        let (case, is_start) = (self.case, self.is_start());
        let mut vertices = component.members.iter().map(|member| member.vertex);
        let perilous = |vertex: &Vertex| case.colliding_step(&case.prospects(*vertex)).is_some();
        let found = vertices.clone().any(|vertex| perilous(&vertex));
        if found {
            self.collides = true;
            let start = vertices.find(|vertex| is_start(*vertex) && perilous(vertex));
            self.to_a_collision.starts.extend(start.map(|vertex| vertex.class));
        }
        self.to_a_collision.approaches.extend(component, found, is_start);
    }

    #[inline(never)]
    fn find_trap(&mut self, component: &Component<Moves>) -> Option<EndComponent> {
        let Case { k, protocol, activation, task, .. } = self.case;
        let all = EndComponent::all_in(component, k, protocol, activation);
        self.loops |= !all.is_empty();
        let mut fair = all.into_iter().filter(EndComponent::is_fair);
        match task.bad_loops {
            BadLoops::All => fair.next(),
            BadLoops::Fenced => fair.find_map(|loops| {
                fence::within(&loops, activation).map_err(|error| self.too_large = Some(error)).ok().flatten()
            }),
        }
    }
}

impl Analysis for Survey<'_> {
    type Label = Moves;

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Moves, Moves)) {
        prospects.each_move(self.case.activation, |moves| add(moves, moves));
    }

    #[inline]
    fn settle(&mut self, component: &Component<Moves>) -> Result<()> {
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
        let mut has_trap = false;
        if component.cyclic && self.trap.is_none() {
            self.trap = self.find_trap(component);
            has_trap = self.trap.is_some();
        }
        let is_start = self.is_start();
        self.to_the_trap.approaches.extend(component, has_trap, is_start);
        Ok(())
    }
}
