//! The successors of a state, as [`Prospects`] gives them, with a short cut for large rings.
//!
//! Where nothing is held, who can move and with what chance follows from the robots' decisions alone, and
//! a protocol has few combinations of those. So the moves are listed once for each, as changes to the gaps.

use super::component::Analysis;
use super::unroll::unrolled;
use crate::model::{Class, Gaps, MAX_ROBOTS, Model, Moves, Vertex};
use crate::protocol::{Outcome, Protocol};
use crate::run::{Decisions, Prospects};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Past so many moves or lists, the lists are dropped and made again, to bound their memory.
const MOST_KEPT: usize = 1 << 16;
/// A larger team can have millions of moves in one list.
const LARGEST_TEAM: usize = 6;
/// A difference between two gaps gets four bits of a key.
const FURTHEST_HORIZON: u32 = 7;

/// A word for each robot and one more. Classes with the same key have the same list.
type Key = [u32; LARGEST_TEAM + 1];

struct Step<L> {
    moves: Moves,
    /// What it adds to each gap.
    changes: [i32; MAX_ROBOTS],
    label: L,
}

/// What has been worked out so far. Where the protocol has a horizon, it holds on every ring.
pub(crate) struct Memo<L> {
    lists: FxHashMap<Key, Range<usize>>,
    steps: Vec<Step<L>>,
    /// Where moves are held, only the decisions can be used again.
    decisions: FxHashMap<Key, Decisions>,
}

impl<L> Default for Memo<L> {
    fn default() -> Self {
        Self { lists: FxHashMap::default(), steps: Vec::new(), decisions: FxHashMap::default() }
    }
}

pub(super) struct Successors<'a, L> {
    protocol: &'a dyn Protocol,
    atomic: bool,
    horizon: Option<u32>,
    latest: (Key, Range<usize>),
    memo: Memo<L>,
}

impl<'a, L: Copy> Successors<'a, L> {
    pub fn new(protocol: &'a dyn Protocol) -> Self {
        Self {
            protocol,
            atomic: protocol.model() == Model::Ssync,
            horizon: protocol.horizon().filter(|&horizon| horizon <= FURTHEST_HORIZON),
            latest: ([u32::MAX; LARGEST_TEAM + 1], 0..0),
            memo: Memo::default(),
        }
    }

    /// Trades its memo for `other`, which is from the same analysis of the same protocol on any ring.
    #[cfg(feature = "lab")]
    pub fn swap_memo(&mut self, other: &mut Memo<L>) {
        if self.horizon.is_some() {
            std::mem::swap(&mut self.memo, other);
            self.latest.0 = [u32::MAX; LARGEST_TEAM + 1];
        }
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
        let (class, mut gaps) = (vertex.class, [0; MAX_ROBOTS]);
        gaps.iter_mut().zip(class.gaps(k)).for_each(|(place, gap)| *place = gap);
        // An embed does without the short cuts, for its size.
        if !cfg!(feature = "lab") || k > LARGEST_TEAM || !self.atomic || analysis.looks_at_gaps() {
            let prospects = self.prospects(vertex, k);
            return analysis.expand(&prospects, &mut |moves, label| visit(after(&prospects, gaps, k, moves), label));
        }
        let key = match self.horizon {
            Some(horizon) => as_seen(&gaps[..k], horizon as i32),
            None => self.as_decided(&Gaps::from_array_len(gaps, k)),
        };
        // Neighbouring classes mostly decide alike.
        if (0..=k).any(|at| key[at] != self.latest.0[at]) {
            self.latest = (key, self.list(class, k, key, analysis));
        }
        for step in &self.memo.steps[self.latest.1.clone()] {
            let (mut next, mut signs) = (gaps, 0);
            for (gap, &change) in next[..k].iter_mut().zip(&step.changes) {
                *gap = gap.wrapping_add_signed(change);
                signs |= gap.cast_signed();
            }
            let next = if signs < 0 { after_passing(class, k, step.moves) } else { Class::of(&next[..k]) };
            visit(next.into(), step.label);
        }
    }

    #[inline(always)]
    fn prospects(&mut self, vertex: Vertex, k: usize) -> Prospects {
        let (situation, protocol) = (vertex.representative(k), self.protocol);
        let Some(horizon) = self.horizon.filter(|_| cfg!(feature = "lab") && k <= LARGEST_TEAM) else {
            return Prospects::of(situation, protocol);
        };
        if self.memo.decisions.len() > MOST_KEPT {
            self.memo.decisions.clear();
        }
        let gaps: Gaps = vertex.class.gaps(k).collect();
        let known = self.memo.decisions.entry(as_seen(&gaps, horizon as i32));
        let Decisions { by_slot, label } = *known.or_insert_with(|| Decisions::new(&gaps, protocol));
        Prospects::deciding(situation, protocol.model(), by_slot, label)
    }

    /// Each robot's decision, and the phase.
    #[inline(always)]
    fn as_decided(&self, gaps: &Gaps) -> Key {
        let (Decisions { by_slot, label }, mut key) = (Decisions::new(gaps, self.protocol), Key::default());
        for slot in 0..gaps.len() {
            key[slot] = u32::from_le_bytes(Outcome::ALL.map(|outcome| by_slot[slot].weight(outcome) as u8));
        }
        key[gaps.len()] = label.phase.unwrap_or(0).into();
        key
    }

    #[inline(never)]
    fn list(&mut self, class: Class, k: usize, key: Key, analysis: &impl Analysis<Label = L>) -> Range<usize> {
        if let Some(list) = self.memo.lists.get(&key) {
            return list.clone();
        }
        if self.memo.steps.len().max(self.memo.lists.len()) > MOST_KEPT {
            self.memo.lists.clear();
            self.memo.steps.clear();
        }
        let first = self.memo.steps.len();
        analysis.expand(&Prospects::new(class.representative(k), self.protocol), &mut |moves, label| {
            self.memo.steps.push(Step { moves, changes: changes(moves, k), label });
        });
        self.memo.lists.insert(key, first..self.memo.steps.len());
        first..self.memo.steps.len()
    }
}

/// Each gap and its differences from the earlier ones, as far as a protocol with this horizon tells them apart.
#[inline(always)]
fn as_seen(gaps: &[u32], horizon: i32) -> Key {
    let mut key = Key::default();
    for (slot, &gap) in gaps.iter().enumerate() {
        let seen = |other: u32| (gap.wrapping_sub(other).cast_signed().max(-horizon).min(horizon) & 15) as u32;
        key[slot] = gaps[..slot].iter().fold(seen(0), |word, &other| word << 4 | seen(other));
    }
    key
}

/// What `moves` add to each gap.
#[inline(always)]
fn changes(moves: Moves, k: usize) -> [i32; MAX_ROBOTS] {
    let mut changes = [0; MAX_ROBOTS];
    (0..k).for_each(|robot| changes[robot] = moves.of(if robot + 1 == k { 0 } else { robot + 1 }) - moves.of(robot));
    changes
}

/// Where `moves` lead from the representative that has these prospects and gaps.
#[inline(never)]
fn after(prospects: &Prospects, mut gaps: [u32; MAX_ROBOTS], k: usize, moves: Moves) -> Vertex {
    let (crossed, held) = prospects.effect(moves);
    unrolled(
        k,
        #[inline(always)]
        |k| {
            let gaps = &mut gaps[..k];
            gaps.iter_mut().zip(changes(crossed, k)).for_each(|(gap, change)| *gap = gap.saturating_add_signed(change));
            let apart = cfg!(feature = "lab") && gaps.iter().all(|&gap| gap > 0);
            if apart { Vertex::apart(gaps, held) } else { prospects.after(moves).vertex() }
        },
    )
}

/// Robots that pass each other change their order, so their gaps have to be measured again.
#[inline(never)]
fn after_passing(class: Class, k: usize, moves: Moves) -> Class {
    class.representative(k).after(moves).class()
}
