//! Looks for weights on the sorted gaps under which no loop of a component gains, and some loop loses.
//!
//! A candidate that fails shows a loop that gains, and that loop rules out most of the other candidates.

use super::graph::{Edge, Graph};
use super::trusted::Weights;
use crate::model::MAX_ROBOTS;
use rustc_hash::FxHashSet;

/// Weights run from 0 up to 4, or as far as gives no more candidates than this.
const MOST_CANDIDATES: u32 = 20_000;
/// The weight of the drift runs from minus this to this.
const DRIFT: i32 = 2;
/// Asking whether an edge is a risk takes as long as so many plain looks at it.
const COST_OF_RISK: usize = 50;

/// A random walk with steps between its tosses is looked for among so many candidates, with so much effort.
const PLAIN_CANDIDATES: usize = 100;
const WALK_EFFORT: usize = 30_000_000;

/// What a walk adds to each of the sorted gaps, and to the drift.
type Total = [i32; MAX_ROBOTS + 1];

fn gain(weights: &[i32], total: &Total) -> i32 {
    weights.iter().zip(total).map(|(weight, by)| weight * by).sum()
}

/// All the weights worth trying, the plainest first. The gaps add up to `n`, so the least weight may as well be 0.
pub(super) fn candidates(k: usize, weighs_drift: bool) -> Vec<Weights> {
    let most = MOST_CANDIDATES / if weighs_drift { 2 * DRIFT as u32 + 1 } else { 1 };
    let base = (3..=5).rfind(|base: &u32| base.pow(k as u32) <= most).unwrap_or(3);
    let digits = |number: u32| (0..k as u32).map(|place| (number / base.pow(place) % base) as i32).collect::<Weights>();
    let mut all: Vec<Weights> = (0..base.pow(k as u32)).map(digits).filter(|weights| weights.contains(&0)).collect();
    if weighs_drift {
        all = all.iter().flat_map(|gaps| (-DRIFT..=DRIFT).map(|drift| [gaps, &[drift][..]].concat())).collect();
    }
    all.retain(|weights| weights.iter().any(|&weight| weight != 0));
    let size = |weights: &[i32]| weights.iter().map(|weight| weight * weight).sum::<i32>();
    all.sort_by_cached_key(|weights| size(&centred(&weights[..k])) + size(&weights[k..]));
    all
}

/// The same ranking of the gaps, with as many weights of 0 as it can have.
pub(super) fn centred(weights: &[i32]) -> Weights {
    let usual = weights.iter().rev().max_by_key(|&weight| weights.iter().filter(|&other| other == weight).count());
    weights.iter().map(|weight| weight - usual.unwrap_or(&0)).collect()
}

/// A search had to stop before it knew.
struct OutOfEffort;

/// What a candidate does on the loops of a component.
enum Trend {
    /// No loop gains. These are the constants: the greatest gain of a walk from each member.
    NeverRises(Vec<i32>),
    /// These loops gain.
    Rises(Vec<Total>),
}

/// The search within one strongly connected component.
pub(super) struct Weighing<'a> {
    pub graph: &'a Graph,
    pub members: &'a [u32],
    /// Each member's place among them, by its node.
    pub places: &'a [u32],
    /// How many more edges may be looked at.
    pub effort: &'a mut usize,
}

impl Weighing<'_> {
    fn edges(&self, place: usize) -> &[Edge] {
        &self.graph.nodes[self.members[place] as usize].edges
    }

    fn spend(&mut self, edges: usize) -> Result<(), OutOfEffort> {
        *self.effort = self.effort.checked_sub(edges).ok_or(OutOfEffort)?;
        Ok(())
    }

    fn place(&self, edge: &Edge) -> usize {
        self.places[edge.to as usize] as usize
    }

    fn after(&self, total: Total, edge: &Edge) -> Total {
        let change = &self.graph.changes[usize::from(edge.change)];
        std::array::from_fn(|rank| total[rank] + i32::from(change[rank]))
    }

    /// Weights, and for each member a constant, whose sum never rises on an edge and falls on some.
    pub fn ranking<'w>(&mut self, candidates: &'w [Weights]) -> Option<(&'w Weights, Vec<i32>)> {
        let (span, mut loops) = (self.span(), FxHashSet::default());
        for weights in candidates {
            if loops.iter().all(|total| gain(weights, total) <= 0) && span.iter().any(|total| gain(weights, total) != 0)
            {
                match self.trend(weights).ok()? {
                    Trend::NeverRises(constants) => return Some((weights, constants)),
                    Trend::Rises(gaining) => loops.extend(gaining),
                }
            }
        }
        None
    }

    /// Weights and constants whose sum rises only where another fall of the coins would lower it, as on a random
    /// walk. A run that stayed would be at its least sum again and again, and there the coins would take it lower.
    pub fn lottery<'w>(&mut self, candidates: &'w [Weights]) -> Option<(&'w Weights, Vec<i32>)> {
        let has_coins = self.members.iter().any(|&member| self.graph.nodes[member as usize].menu.has_coins());
        let candidates = if has_coins { candidates } else { &[] };
        let first = |weighing: &mut Weighing, candidates: &'w [Weights], raising| {
            for weights in candidates {
                if let Some(constants) = weighing.odds(weights, raising).ok()? {
                    return Some((weights, constants));
                }
            }
            None
        };
        first(self, candidates, false).or_else(|| {
            let (allowed, plain) =
                (WALK_EFFORT.min(*self.effort), &candidates[..candidates.len().min(PLAIN_CANDIDATES)]);
            let mut left = allowed;
            let found = first(&mut Weighing { effort: &mut left, ..*self }, plain, true);
            *self.effort -= allowed - left;
            found
        })
    }

    /// The least constants that make a lottery of `weights`, if there are any. They stay 0 unless `raising`.
    fn odds(&mut self, weights: &[i32], raising: bool) -> Result<Option<Vec<i32>>, OutOfEffort> {
        let mut constants = vec![0; self.members.len()];
        for _ in 0..=2 * constants.len() {
            let (mut raised, mut removed) = (false, false);
            for place in (0..constants.len()).rev() {
                let mut node = self.graph.nodes[self.members[place] as usize].clone();
                loop {
                    self.spend(COST_OF_RISK * node.edges.len())?;
                    let rise = |edge: &Edge| {
                        gain(weights, &self.after(Total::default(), edge)) + constants[self.place(edge)]
                            - constants[place]
                    };
                    node.keep(|edge| rise(edge) >= 0);
                    match node.edges.iter().any(|edge| rise(edge) > 0) {
                        true if raising => (constants[place], raised) = (constants[place] + 1, true),
                        true => return Ok(None),
                        false => break,
                    }
                }
                removed |= node.edges.len() < self.edges(place).len();
            }
            // The least constants have a 0 among them, or they could all be lowered.
            if !raised || !constants.contains(&0) {
                return Ok((removed && !raised).then_some(constants));
            }
        }
        Ok(None)
    }

    /// Totals of which those of all loops are combinations. Weights that gain nothing on these remove no edge.
    fn span(&self) -> FxHashSet<Total> {
        let (mut totals, mut span) = (vec![None; self.members.len()], FxHashSet::default());
        let mut pending = std::collections::VecDeque::from([(0, *totals[0].insert(Total::default()))]);
        while let Some((place, total)) = pending.pop_front() {
            for edge in self.edges(place) {
                let next = self.after(total, edge);
                match &mut totals[self.place(edge)] {
                    Some(known) => _ = span.insert(std::array::from_fn(|rank| next[rank] - known[rank])),
                    unknown => pending.push_back((self.place(edge), *unknown.insert(next))),
                }
            }
        }
        span
    }

    /// By the Bellman–Ford algorithm.
    fn trend(&mut self, weights: &[i32]) -> Result<Trend, OutOfEffort> {
        let gains: Vec<i32> = self.graph.changes.iter().map(|change| gain(weights, &change.map(i32::from))).collect();
        let (mut constants, mut best) = (vec![0; self.members.len()], vec![None; self.members.len()]);
        loop {
            let mut raised = false;
            for place in (0..constants.len()).rev() {
                for edge in self.edges(place) {
                    let reached = gains[usize::from(edge.change)] + constants[self.place(edge)];
                    if reached > constants[place] {
                        (constants[place], best[place], raised) = (reached, Some(*edge), true);
                    }
                }
                self.spend(self.edges(place).len())?;
            }
            if !raised {
                return Ok(Trend::NeverRises(constants));
            }
            let gaining = self.loops_among(&best);
            if !gaining.is_empty() {
                return Ok(Trend::Rises(gaining));
            }
        }
    }

    /// The loops that these edges, one at most for each member, close.
    fn loops_among(&self, edges: &[Option<Edge>]) -> Vec<Total> {
        let (mut walks, mut loops) = (vec![None; edges.len()], Vec::new());
        for first in 0..edges.len() {
            let (mut place, mut total) = (first, Total::default());
            while let (None, Some(edge)) = (walks[place], &edges[place]) {
                walks[place] = Some((first, total));
                (place, total) = (self.place(edge), self.after(total, edge));
            }
            if let Some((_, earlier)) = walks[place].filter(|&(walk, _)| walk == first) {
                loops.push(std::array::from_fn(|rank| total[rank] - earlier[rank]));
            }
        }
        loops
    }
}
