//! What one pass over the reachable states finds.

use super::end_components::EndComponent;
use crate::Result;
use crate::analysis::graph::{Analysis, Component, Edge};
use crate::model::{Class, Configuration, Moves, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use rustc_hash::FxHashSet;

pub(super) struct Survey<'a> {
    k: usize,
    protocol: &'a dyn Protocol,
    activation: Activation,
    /// A start that is terminal, and so leaves its free nodes unvisited.
    pub stuck: Option<Configuration>,
    /// Visits need following only on the way to a terminal state.
    pub to_a_stop: Approaches,
    pub to_the_trap: Approaches,
    pub fair: Option<EndComponent>,
    pub unfair: bool,
}

/// The ways to some goal that pass through no start. It may hold more than those, never fewer.
#[derive(Default)]
pub(super) struct Approaches {
    /// The slots of the states on them.
    inner: FxHashSet<u32>,
    /// The starts that they set out from.
    pub entries: Vec<Class>,
}

impl Approaches {
    /// Takes a component whose successors have been taken, and which may hold the goal.
    #[inline]
    fn extend(&mut self, component: &Component<Moves>, k: usize, has_goal: bool) {
        if self.inner.is_empty() && !has_goal {
            return;
        }
        let leads_in = |inner: &FxHashSet<u32>, at| {
            component.edges(at).iter().any(|edge: &Edge<Moves>| !edge.vertex.is_start(k) && inner.contains(&edge.slot))
        };
        let members = || component.members.iter().enumerate();
        let between = || members().filter(|(_, member)| !member.vertex.is_start(k));
        if has_goal || between().any(|(at, _)| leads_in(&self.inner, at)) {
            self.inner.extend(between().map(|(_, member)| member.slot));
        }
        let entries = members().filter(|&(at, member)| member.vertex.is_start(k) && leads_in(&self.inner, at));
        self.entries.extend(entries.map(|(_, member)| member.vertex.class));
    }
}

impl<'a> Survey<'a> {
    pub fn new(k: usize, protocol: &'a dyn Protocol, activation: Activation) -> Self {
        let (to_a_stop, to_the_trap) = Default::default();
        Self { k, protocol, activation, stuck: None, to_a_stop, to_the_trap, fair: None, unfair: false }
    }

    /// Takes note of a state with no move, and tells if it is terminal: a search may have left a view open.
    fn note_end(&mut self, vertex: Vertex) -> bool {
        let end = Prospects::of(vertex.representative(self.k), self.protocol);
        if end.is_terminal() && vertex.is_start(self.k) && end.configuration.n() as usize > self.k {
            self.stuck.get_or_insert(end.configuration);
        }
        end.is_terminal()
    }
}

impl Analysis for Survey<'_> {
    type Label = Moves;

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Moves, Moves)) {
        prospects.each_move(self.activation, |moves| add(moves, moves));
    }

    #[inline]
    fn settle(&mut self, component: &Component<Moves>) -> Result<()> {
        // One terminal start already refutes coverage.
        if self.stuck.is_none() {
            let stops = component.edges(0).is_empty() && self.note_end(component.members[0].vertex);
            self.to_a_stop.extend(component, self.k, stops);
        }
        let mut has_trap = false;
        if component.cyclic && self.fair.is_none() {
            let traps = EndComponent::all_in(component, self.k, self.protocol, self.activation);
            self.unfair |= !traps.is_empty();
            self.fair = traps.into_iter().find(EndComponent::is_fair);
            has_trap = self.fair.is_some();
        }
        self.to_the_trap.extend(component, self.k, has_trap);
        Ok(())
    }
}
