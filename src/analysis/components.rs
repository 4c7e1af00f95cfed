//! Tarjan's algorithm over classes, with successors generated on demand.
//!
//! Components close in reverse topological order, so all that a component leads to is settled before
//! it. A class is expanded once, and its edges are kept only until its component closes.

use super::Index;
use super::successors::Successors;
use super::unroll::unrolled;
use crate::model::{Class, Moves};
use crate::protocol::Protocol;
use crate::run::Prospects;
use crate::{Error, Result};

/// The most transitions held at once, about 500 MB.
const MAX_OPEN_EDGES: usize = 12_000_000;
const UNSEEN: u32 = 0;
const SETTLED: u32 = u32::MAX;

/// What to do with each class and each component.
pub(super) trait Analysis {
    /// What an edge carries.
    type Label: Copy;

    /// Lists the moves out of a class's representative.
    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Moves, Self::Label));

    /// Whether that list depends on more than the rule and the decisions, and so cannot be used again.
    fn looks_at_gaps(&self) -> bool {
        false
    }

    /// Takes a component whose successors are all settled.
    fn settle(&mut self, component: &Component<Self::Label>) -> Result<()>;
}

pub(super) struct Edge<L> {
    pub class: Class,
    pub slot: u32,
    pub label: L,
}

pub(super) struct Member {
    #[cfg_attr(not(feature = "lab"), expect(dead_code))]
    pub class: Class,
    pub slot: u32,
    first_edge: u32,
}

/// Classes that can all reach each other.
pub(super) struct Component<'a, L> {
    pub members: &'a [Member],
    edges: &'a [Edge<L>],
    marks: &'a [u32],
    first_mark: u32,
    /// False for a lone class with no move back to itself.
    pub cyclic: bool,
}

impl<L> Component<'_, L> {
    #[inline]
    pub fn edges(&self, member: usize) -> &[Edge<L>] {
        let end = self.members.get(member + 1).map_or(self.edges.len(), |next| next.first_edge as usize);
        &self.edges[self.members[member].first_edge as usize..end]
    }

    /// How many slots the index has given out.
    pub fn slots(&self) -> usize {
        self.marks.len()
    }

    /// The member that `edge` leads to, unless it leaves the component.
    pub fn target(&self, edge: &Edge<L>) -> Option<usize> {
        let mark = self.marks[edge.slot as usize];
        (mark != SETTLED).then(|| (mark - self.first_mark) as usize)
    }
}

/// A class on the present path of the depth-first search.
struct Visit {
    mark: u32,
    /// The lowest mark that it is known to reach in one step or more.
    lowest: u32,
    next_edge: usize,
    end_edge: usize,
}

pub(super) struct Explorer<'a, 'i, L> {
    index: &'a mut Index<'i>,
    k: usize,
    successors: Successors<'a, L>,
    /// For each slot: unseen, settled, or its place in `open`, from 1.
    marks: Vec<u32>,
    open: Vec<Member>,
    edges: Vec<Edge<L>>,
    path: Vec<Visit>,
    reached: usize,
}

impl<'a, 'i, L: Copy> Explorer<'a, 'i, L> {
    pub fn new(index: &'a mut Index<'i>, k: usize, protocol: &'a dyn Protocol) -> Result<Self> {
        let marks = vec![UNSEEN; index.size()?];
        let successors = Successors::new(protocol);
        Ok(Self { index, k, successors, marks, open: Vec::new(), edges: Vec::new(), path: Vec::new(), reached: 0 })
    }

    #[cfg(feature = "lab")]
    pub fn reached(&self) -> usize {
        self.reached
    }

    /// Settles all that `start` reaches, and returns its slot.
    #[inline]
    pub fn explore(&mut self, start: Class, analysis: &mut impl Analysis<Label = L>) -> Result<u32> {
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
                            entering = (edge.class, edge.slot);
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
    fn enter(&mut self, class: Class, slot: u32, analysis: &impl Analysis<Label = L>) -> Result<Visit> {
        let Self { index, edges, successors, .. } = self;
        let first_edge = edges.len();
        unrolled(
            self.k,
            #[inline(always)]
            |k| {
                successors.each(
                    class,
                    k,
                    analysis,
                    #[inline(always)]
                    |class, label| {
                        // One class of nine robots can have ten million, so the limit cannot wait for the last.
                        if edges.len() <= MAX_OPEN_EDGES {
                            edges.push(Edge { class, slot: index.insert(class, k), label });
                        }
                    },
                );
            },
        );
        Error::within(edges.len(), MAX_OPEN_EDGES, "the tangle of loops in this protocol", "transitions")?;
        if let Index::Hashed { .. } = index {
            self.marks.resize(index.size()?, UNSEEN);
        }
        self.open.push(Member { class, slot, first_edge: first_edge as u32 });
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
