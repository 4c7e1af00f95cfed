//! What a question sees of the graph: one component at a time, after all that it leads to.

use super::{Meter, Unmetered};
use crate::Result;
use crate::model::{Acts, Vertex};
use crate::run::Prospects;

/// The mark of a state whose component has closed.
pub(super) const SETTLED: u32 = u32::MAX;

/// What to do with each state and each component.
pub(crate) trait Analysis {
    /// What an edge carries.
    type Label: Copy;

    /// Lists the steps out of a state's representative.
    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Acts, Self::Label));

    /// Whether that list depends on more than the rule and the decisions, and so cannot be used again.
    fn looks_at_gaps(&self) -> bool {
        false
    }

    /// What may end the analysis early.
    fn meter(&self) -> &dyn Meter {
        &Unmetered
    }

    /// Takes a component whose successors are all settled.
    fn settle(&mut self, component: &Component<Self::Label>) -> Result<()>;
}

pub(crate) struct Edge<L> {
    pub vertex: Vertex,
    pub slot: u32,
    pub label: L,
}

pub(crate) struct Member {
    pub vertex: Vertex,
    pub slot: u32,
    pub(super) first_edge: u32,
}

/// States that can all reach each other.
pub(crate) struct Component<'a, L> {
    pub members: &'a [Member],
    pub(super) edges: &'a [Edge<L>],
    pub(super) marks: &'a [u32],
    pub(super) first_mark: u32,
    /// False for a lone state with no move back to itself.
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
