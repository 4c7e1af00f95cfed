//! Tarjan's algorithm over states, with successors generated on demand.
//!
//! Components close in reverse topological order, so all that a component leads to is settled before
//! it. A state is expanded once, and its edges are kept only until its component closes.

use super::component::{Analysis, Component, Edge, Member, SETTLED};
use super::index::Slots;
use super::successors::{Memo, Successors};
use super::unroll::unrolled;
use crate::model::Vertex;
use crate::protocol::Protocol;
use crate::{Error, Result};

/// The most transitions held at once, about 500 MB.
const MAX_OPEN_EDGES: usize = 12_000_000;
const METERED_EVERY: usize = 1 << 14;
const UNSEEN: u32 = 0;

/// A state on the present path of the depth-first search.
struct Visit {
    mark: u32,
    /// The lowest mark that it is known to reach in one step or more.
    lowest: u32,
    next_edge: usize,
    end_edge: usize,
}

pub(crate) struct Explorer<'a, 'i, L> {
    index: &'a mut Slots<'i>,
    k: usize,
    successors: Successors<'a, L>,
    /// For each slot: unseen, settled, or its place in `open`, from 1.
    marks: Vec<u32>,
    open: Vec<Member>,
    edges: Vec<Edge<L>>,
    path: Vec<Visit>,
    reached: usize,
    /// The states and transitions since the meter last heard.
    unmetered: usize,
}

impl<'a, 'i, L: Copy> Explorer<'a, 'i, L> {
    pub fn new(index: &'a mut Slots<'i>, k: usize, protocol: &'a dyn Protocol, memo: &'a mut Memo<L>) -> Self {
        let (marks, successors) = (vec![UNSEEN; index.len()], Successors::new(protocol, memo));
        let (open, edges, path) = Default::default();
        Self { index, k, successors, marks, open, edges, path, reached: 0, unmetered: 0 }
    }

    #[cfg(feature = "lab")]
    pub fn reached(&self) -> usize {
        self.reached
    }

    /// Settles all that `start` reaches, and returns its slot.
    #[inline]
    pub fn explore(&mut self, start: Vertex, analysis: &mut impl Analysis<Label = L>) -> Result<u32> {
        let slot = unrolled(
            self.k,
            #[inline(always)]
            |k| self.index.insert(start, k),
        );
        if self.marks.get(slot as usize) == Some(&SETTLED) {
            return Ok(slot);
        }
        let mut entering = (start, slot);
        'enter: loop {
            let mut visit = self.enter(entering.0, entering.1, analysis)?;
            loop {
                while visit.next_edge < visit.end_edge {
                    let edge = &self.edges[visit.next_edge];
                    visit.next_edge += 1;
                    match self.marks[edge.slot as usize] {
                        UNSEEN => {
                            entering = (edge.vertex, edge.slot);
                            self.path.push(visit);
                            continue 'enter;
                        }
                        mark => visit.lowest = visit.lowest.min(mark),
                    }
                }
                let lowest = if visit.lowest < visit.mark { visit.lowest } else { self.close(&visit, analysis)? };
                let Some(parent) = self.path.pop() else { return Ok(slot) };
                visit = Visit { lowest: parent.lowest.min(lowest), ..parent };
            }
        }
    }

    #[inline]
    fn enter(&mut self, vertex: Vertex, slot: u32, analysis: &impl Analysis<Label = L>) -> Result<Visit> {
        let Self { index, edges, successors, .. } = self;
        let first_edge = edges.len();
        unrolled(
            self.k,
            #[inline(always)]
            |k| {
                successors.each(
                    vertex,
                    k,
                    analysis,
                    #[inline(always)]
                    |vertex, label| {
                        // One state of nine robots can have ten million, so the limit cannot wait for the last.
                        if edges.len() <= MAX_OPEN_EDGES {
                            edges.push(Edge { vertex, slot: index.insert(vertex, k), label });
                        }
                    },
                );
            },
        );
        Error::within(edges.len(), MAX_OPEN_EDGES, "the tangle of loops in this protocol", "transitions")?;
        if self.marks.len() < index.len() {
            index.admit()?;
            self.marks.resize(index.len(), UNSEEN);
        }
        self.unmetered += 1 + edges.len() - first_edge;
        if self.unmetered > METERED_EVERY {
            self.unmetered = 0;
            let stacks = size_of_val(&edges[..]) + size_of_val(&self.open[..]) + size_of_val(&self.path[..]);
            analysis.meter().holds(index.bytes() + 2 * stacks)?;
        }
        self.open.push(Member { vertex, slot, first_edge: first_edge as u32 });
        self.reached += 1;
        let mark = self.open.len() as u32;
        self.marks[slot as usize] = mark;
        Ok(Visit { mark, lowest: SETTLED, next_edge: first_edge, end_edge: edges.len() })
    }

    /// Settles the component that `root` opened, and returns the mark that its members now have.
    #[inline]
    fn close(&mut self, root: &Visit, analysis: &mut impl Analysis<Label = L>) -> Result<u32> {
        let first = root.mark as usize - 1;
        let members = &self.open[first..];
        let cyclic = root.lowest == root.mark;
        analysis.settle(&Component {
            members,
            edges: &self.edges,
            marks: &self.marks,
            first_mark: root.mark,
            cyclic,
        })?;
        members.iter().for_each(|member| self.marks[member.slot as usize] = SETTLED);
        self.edges.truncate(members[0].first_edge as usize);
        self.open.truncate(first);
        Ok(SETTLED)
    }
}
