//! The successors of a state, as [`Prospects`] gives them.
//!
//! What may happen next follows from the robots' decisions and statuses alone, and a protocol has few
//! combinations of those. So the steps are listed once for each, as changes to the gaps.

use super::component::Analysis;
use super::unroll::unrolled;
use crate::model::{Acts, Class, Gaps, MAX_ROBOTS, Moves, Situation, Statuses, Vertex};
use crate::protocol::Protocol;
use crate::run::{Decisions, Prospects};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Past so many successors or keys, the memo is dropped and made again, to bound its memory.
const MOST_KEPT: usize = 1 << 16;
/// A larger team can have millions of successors in one list.
const LARGEST_TEAM: usize = 6;
/// A difference between two gaps gets four bits of an [`Appearance`].
const FURTHEST_HORIZON: u32 = 7;

/// All that a protocol with a horizon can tell about the gaps, in a word for each.
type Appearance = [u32; LARGEST_TEAM];

/// What one step does to any state that has it.
struct Successor<L> {
    /// What it adds to each gap.
    changes: [i32; MAX_ROBOTS],
    crossed: Moves,
    /// Afterwards.
    status: Statuses,
    label: L,
}

impl<L> Successor<L> {
    fn new(prospects: &Prospects, acts: Acts, label: L) -> Self {
        let ((crossed, status), k) = (prospects.effect(acts), prospects.configuration.k());
        let change = |robot| crossed.of(if robot + 1 == k { 0 } else { robot + 1 }) - crossed.of(robot);
        Self { changes: std::array::from_fn(|robot| if robot < k { change(robot) } else { 0 }), crossed, status, label }
    }

    /// Where it leads from `class`, which has these gaps.
    #[inline(always)]
    fn target(&self, class: Class, mut gaps: [u32; MAX_ROBOTS], k: usize) -> Vertex {
        let mut signs = 0;
        for (gap, &change) in gaps[..k].iter_mut().zip(&self.changes) {
            *gap = gap.wrapping_add_signed(change);
            signs |= gap.cast_signed();
        }
        match signs >= 0 {
            true if self.status == Statuses::PLAIN => Class::of(&gaps[..k]).into(),
            true if !gaps[..k].contains(&0) && self.status.unlit().is_some() => {
                Vertex::apart(&gaps[..k], self.status.held().moves)
            }
            _ => self.reordered(class, k),
        }
    }

    /// Robots that pass each other, or differ within a tower, change their order, so the ring has to be read again.
    #[inline(never)]
    fn reordered(&self, class: Class, k: usize) -> Vertex {
        Situation::new(class.representative(k).after(self.crossed), self.status).vertex()
    }
}

/// The lists that one analysis of one protocol has made so far. They hold on every ring.
pub(crate) struct Memo<L> {
    successors: Vec<Successor<L>>,
    by_decisions: FxHashMap<(Decisions, Statuses), Range<usize>>,
    /// These save asking the protocol. Each has the statuses that it was last met with, and their list.
    by_appearance: FxHashMap<Appearance, (Decisions, Statuses, Range<usize>)>,
}

impl<L> Default for Memo<L> {
    fn default() -> Self {
        Self { successors: Vec::new(), by_decisions: FxHashMap::default(), by_appearance: FxHashMap::default() }
    }
}

pub(super) struct Successors<'a, L> {
    protocol: &'a dyn Protocol,
    horizon: Option<u32>,
    memo: &'a mut Memo<L>,
    /// Neighbouring classes mostly look alike.
    latest: (Appearance, Statuses, Range<usize>),
}

impl<'a, L: Copy> Successors<'a, L> {
    pub fn new(protocol: &'a dyn Protocol, memo: &'a mut Memo<L>) -> Self {
        let horizon = protocol.horizon().filter(|&horizon| horizon <= FURTHEST_HORIZON);
        Self { protocol, horizon, memo, latest: ([u32::MAX; LARGEST_TEAM], Statuses::PLAIN, 0..0) }
    }

    /// Visits the state behind each move that `analysis` lists for `vertex`.
    #[inline(always)]
    pub fn each(
        &mut self,
        vertex: Vertex,
        k: usize,
        analysis: &impl Analysis<Label = L>,
        mut visit: impl FnMut(Vertex, L),
    ) {
        let (Vertex { class, status }, mut gaps) = (vertex, [0; MAX_ROBOTS]);
        gaps.iter_mut().zip(class.gaps(k)).for_each(|(place, gap)| *place = gap);
        if k > LARGEST_TEAM || analysis.looks_at_gaps() {
            let prospects = Prospects::of(vertex.representative(k), self.protocol);
            return analysis.expand(&prospects, &mut |acts, label| {
                visit(Successor::new(&prospects, acts, label).target(class, gaps, k), label);
            });
        }
        match self.horizon.map(|horizon| appearance(&gaps[..k], horizon as i32)) {
            Some(seen) if (0..k).all(|at| seen[at] == self.latest.0[at]) && status == self.latest.1 => {}
            Some(seen) => self.latest = (seen, status, self.list_as_seen(seen, vertex, k, analysis)),
            None => self.latest.2 = self.list(self.decisions(vertex, k), vertex, k, analysis),
        }
        for successor in &self.memo.successors[self.latest.2.clone()] {
            visit(successor.target(class, gaps, k), successor.label);
        }
    }

    #[inline(never)]
    fn list_as_seen(
        &mut self,
        seen: Appearance,
        vertex: Vertex,
        k: usize,
        analysis: &impl Analysis<Label = L>,
    ) -> Range<usize> {
        let decisions = match self.memo.by_appearance.get(&seen) {
            Some((_, status, list)) if *status == vertex.status => return list.clone(),
            Some(&(decisions, status, _)) if status.colours() == vertex.status.colours() => decisions,
            _ => self.decisions(vertex, k),
        };
        let list = self.list(decisions, vertex, k, analysis);
        self.memo.by_appearance.insert(seen, (decisions, vertex.status, list.clone()));
        list
    }

    #[inline(never)]
    fn decisions(&self, Vertex { class, status }: Vertex, k: usize) -> Decisions {
        unrolled(
            k,
            #[inline(always)]
            |k| Decisions::new(&class.gaps(k).collect::<Gaps>(), status.colours(), self.protocol),
        )
    }

    #[inline(never)]
    fn list(
        &mut self,
        decisions: Decisions,
        vertex: Vertex,
        k: usize,
        analysis: &impl Analysis<Label = L>,
    ) -> Range<usize> {
        if self.memo.successors.len().max(self.memo.by_decisions.len()).max(self.memo.by_appearance.len()) > MOST_KEPT {
            *self.memo = Memo::default();
        }
        let (protocol, Memo { successors, by_decisions, .. }) = (self.protocol, &mut *self.memo);
        let list = by_decisions.entry((decisions, vertex.status)).or_insert_with(|| {
            let (first, Decisions { by_slot, label }) = (successors.len(), decisions);
            let prospects = Prospects::deciding(vertex.representative(k), protocol.model(), by_slot, label);
            analysis.expand(&prospects, &mut |acts, label| successors.push(Successor::new(&prospects, acts, label)));
            first..successors.len()
        });
        list.clone()
    }
}

/// Each gap and its differences from the earlier ones, as far as a protocol with this horizon tells them apart.
#[inline(always)]
fn appearance(gaps: &[u32], horizon: i32) -> Appearance {
    let mut words = Appearance::default();
    for (slot, &gap) in gaps.iter().enumerate() {
        let seen = |other: u32| (gap.wrapping_sub(other).cast_signed().max(-horizon).min(horizon) & 15) as u32;
        words[slot] = gaps[..slot].iter().fold(seen(0), |word, &other| word << 4 | seen(other));
    }
    words
}
