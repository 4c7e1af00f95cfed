//! The successors of a class, computed on its gaps.
//!
//! Who can move, and with what chance, follows from the robots' decisions alone, and a protocol has
//! few combinations of those. So the moves are listed once for each, as changes to the gaps.

use super::component::Analysis;
use crate::model::{Class, Gaps, MAX_ROBOTS, Moves, View};
use crate::protocol::{Outcome, Protocol, Rule};
use crate::run::Prospects;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Past so many moves the lists are dropped and made again, to bound their memory.
const MOST_KEPT: usize = 1 << 16;
/// A larger team can have millions of moves in one list.
const LARGEST_TEAM: usize = 6;

/// Each robot's decision with forward meaning clockwise, then the rule in force.
type Decisions = [u32; MAX_ROBOTS + 1];

struct Step<L> {
    moves: Moves,
    /// What it adds to each gap.
    changes: [i32; MAX_ROBOTS],
    label: L,
}

pub(super) struct Successors<'a, L> {
    protocol: &'a dyn Protocol,
    lists: FxHashMap<Decisions, Range<usize>>,
    latest: (Decisions, Range<usize>),
    steps: Vec<Step<L>>,
}

impl<'a, L: Copy> Successors<'a, L> {
    pub fn new(protocol: &'a dyn Protocol) -> Self {
        Self { protocol, lists: FxHashMap::default(), latest: ([u32::MAX; MAX_ROBOTS + 1], 0..0), steps: Vec::new() }
    }

    /// Visits the class behind each move that `analysis` lists for `class`.
    #[inline(always)]
    pub fn each(
        &mut self,
        class: Class,
        k: usize,
        analysis: &impl Analysis<Label = L>,
        mut visit: impl FnMut(Class, L),
    ) {
        // An embed does without the lists, for its size.
        if !cfg!(feature = "lab") || k > LARGEST_TEAM || analysis.looks_at_gaps() {
            let prospects = Prospects::new(class.representative(k), self.protocol);
            let here = &prospects.configuration;
            return analysis.expand(&prospects, &mut |moves, label| visit(here.after(moves).class(), label));
        }
        let mut gaps = [0; MAX_ROBOTS];
        gaps.iter_mut().zip(class.gaps(k)).for_each(|(place, gap)| *place = gap);
        let decisions = self.decisions(&Gaps::from_array_len(gaps, k));
        // Neighbouring classes mostly decide alike.
        if (0..=k).any(|at| decisions[at] != self.latest.0[at]) {
            self.latest = (decisions, self.list(class, k, decisions, analysis));
        }
        for step in &self.steps[self.latest.1.clone()] {
            let (mut next, mut signs) = (gaps, 0);
            for (gap, &change) in next[..k].iter_mut().zip(&step.changes) {
                *gap = gap.wrapping_add_signed(change);
                signs |= gap.cast_signed();
            }
            visit(if signs < 0 { after_passing(class, k, step.moves) } else { Class::of(&next[..k]) }, step.label);
        }
    }

    /// All that [`Prospects::new`] learns from the protocol.
    #[inline(always)]
    fn decisions(&self, gaps: &Gaps) -> Decisions {
        let (mut decisions, mut rule) = (Decisions::default(), Rule::Undefined);
        for slot in 0..gaps.len() {
            if slot > 0 && gaps[slot - 1] == 0 {
                decisions[slot] = decisions[slot - 1];
                continue;
            }
            // Borrowed in place: copying a view that was just written stalls the processor.
            let (view, clockwise) = &View::from_slot(gaps, slot);
            let (own_rule, own) = self.protocol.decide(view);
            let decision = match (view.is_symmetric(), clockwise) {
                (true, _) => own.undirected(),
                (false, true) => own,
                (false, false) => own.reversed(),
            };
            decisions[slot] = u32::from_le_bytes(Outcome::ALL.map(|outcome| decision.weight(outcome) as u8));
            rule = rule.max(own_rule);
        }
        decisions[gaps.len()] = rule as u32;
        decisions
    }

    #[inline(never)]
    fn list(
        &mut self,
        class: Class,
        k: usize,
        decisions: Decisions,
        analysis: &impl Analysis<Label = L>,
    ) -> Range<usize> {
        if let Some(list) = self.lists.get(&decisions) {
            return list.clone();
        }
        if self.steps.len() > MOST_KEPT {
            self.lists.clear();
            self.steps.clear();
        }
        let first = self.steps.len();
        analysis.expand(&Prospects::new(class.representative(k), self.protocol), &mut |moves, label| {
            let mut changes = [0; MAX_ROBOTS];
            (0..k).for_each(|robot| {
                changes[robot] = moves.of(if robot + 1 == k { 0 } else { robot + 1 }) - moves.of(robot)
            });
            self.steps.push(Step { moves, changes, label });
        });
        self.lists.insert(decisions, first..self.steps.len());
        first..self.steps.len()
    }
}

/// Robots that pass each other change their order, so their gaps have to be measured again.
#[inline(never)]
fn after_passing(class: Class, k: usize, moves: Moves) -> Class {
    class.representative(k).after(moves).class()
}
