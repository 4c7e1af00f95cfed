use crate::analysis::graph::{Component, Edge};
use crate::model::{Acts, Vertex};
use rustc_hash::FxHashSet;

/// The ways to some goal that pass through no start. It may hold more than those, never fewer.
#[derive(Default)]
pub(super) struct Approaches {
    /// The slots of the states on them.
    inner: FxHashSet<u32>,
    /// The starts that they set out from.
    pub entries: Vec<Vertex>,
}

impl Approaches {
    /// Takes a component whose successors have been taken, and which may hold the goal.
    #[inline(always)]
    pub fn extend(&mut self, component: &Component<Acts>, has_goal: bool, is_start: impl Fn(Vertex) -> bool) {
        if self.inner.is_empty() && !has_goal {
            return;
        }
        let mut is_on_a_way = has_goal;
        for (at, member) in component.members.iter().enumerate() {
            is_on_a_way = is_on_a_way || !is_start(member.vertex) && self.leads_in(component.edges(at), &is_start);
        }
        if is_on_a_way {
            self.inner.extend(component.members.iter().filter(|it| !is_start(it.vertex)).map(|it| it.slot));
        }
        for (at, member) in component.members.iter().enumerate() {
            if is_start(member.vertex) && self.leads_in(component.edges(at), &is_start) {
                self.entries.push(member.vertex);
            }
        }
    }

    #[inline(always)]
    fn leads_in(&self, edges: &[Edge<Acts>], is_start: &impl Fn(Vertex) -> bool) -> bool {
        for edge in edges {
            if !is_start(edge.vertex) && self.inner.contains(&edge.slot) {
                return true;
            }
        }
        false
    }
}
