//! Runs the checker on single rings: upwards from the smallest, and where a program's constants point.

use crate::analysis::graph::Meter;
use crate::analysis::regions::{Claim, Scale};
use crate::analysis::{Judgement, Space};
use crate::model::{MAX_NODES, Model};
use crate::protocol::{Clause, Protocol};
use crate::{Error, Result};
use std::cell::Cell;

/// Where coins decide whether a robot can be fenced in, the checker goes over its loops again for each node.
const COST_OF_FENCING: f64 = 16.0;
/// The most transitions that the checker may go over again in search of loops, on all rings together.
const MOST_REVISITS: usize = 10_000_000;

/// A ring that the program claims, and on which it fails.
pub(crate) struct Refutation {
    pub n: u32,
    pub judgement: Judgement,
}

/// Work is counted in steps between states.
#[derive(Clone)]
pub(super) struct Refuter<'a> {
    claim: &'a Claim,
    /// Every claimed ring below this has been checked, and does not fail.
    pub floor: u32,
    /// Those of them that have a start.
    pub works_on: Vec<u32>,
    /// The work for one class on the last ring.
    rate: f64,
    spent: f64,
    revisited: Cell<usize>,
    /// A check that needs more bytes is given up.
    pub room: usize,
}

impl Meter for Refuter<'_> {
    fn holds(&self, bytes: usize) -> Result<()> {
        Error::within(bytes, self.room, "the check of one ring", "bytes")
    }

    fn revisits(&self, transitions: usize) -> Result<()> {
        self.revisited.set(self.revisited.get() + transitions);
        Error::within(self.revisited.get(), MOST_REVISITS, "the search for loops", "transitions")
    }
}

impl<'a> Refuter<'a> {
    pub fn new(claim: &'a Claim) -> Self {
        let floor = (0..=MAX_NODES).find(|&n| claim.includes(n)).unwrap_or(MAX_NODES + 1);
        Self {
            claim,
            floor,
            works_on: Vec::new(),
            rate: Self::steps(claim),
            spent: 0.0,
            revisited: Cell::new(0),
            room: usize::MAX,
        }
    }

    /// The work for one state, were half of the robots to move. A state with held moves is slower to look up,
    /// and rules that tell many gaps apart are run for every state.
    fn steps(claim: &Claim) -> f64 {
        let (k, remembered) = (claim.program.k(), claim.program.horizon().is_some_and(|it| it <= Scale::LARGEST_CAP));
        let moving = if claim.model == Model::Ssync { 1 << k.div_ceil(2) } else { 20 };
        let tosses =
            |clause: &Clause| clause.decision.outcomes().any(|it| clause.decision.weight(it) < clause.decision.total());
        let peels = claim.task.is_perpetual() && claim.program.clauses().iter().any(tosses);
        (moving + if remembered { 0 } else { 4 * k }) as f64 * if peels { COST_OF_FENCING } else { 1.0 }
    }

    /// None if that would take the work past `budget`, or the checker past a limit.
    fn check(&mut self, n: u32, budget: f64) -> Option<Judgement> {
        let classes = Space::admit_for(&self.claim.rules(n).ok()?, n, self.claim.program.k()).ok()?;
        let classes = classes.max(n as usize) as f64;
        (self.spent + classes * self.rate <= budget).then_some(())?;
        let Ok(judgement) = self.claim.check(n, self) else {
            self.spent = f64::INFINITY;
            return None;
        };
        // A patrol that fails may have loops through most states, and in those a robot is followed past each node.
        let followed = if self.claim.task.is_perpetual() && judgement.works() == Some(false) { n } else { 1 };
        let work = classes.max(judgement.classes as f64) * Self::steps(self.claim) * f64::from(followed);
        (self.spent, self.rate) = (self.spent + work, work / classes);
        Some(judgement)
    }

    /// Raises the floor until a ring fails, or all the work so far reaches `budget`.
    pub fn climb(&mut self, budget: f64) -> Option<Refutation> {
        self.climb_to(MAX_NODES + 1, budget)
    }

    /// The same, but no further than `ceiling`.
    pub fn climb_to(&mut self, ceiling: u32, budget: f64) -> Option<Refutation> {
        while self.floor < ceiling {
            let n = self.floor;
            if self.claim.includes(n) {
                let judgement = self.check(n, budget)?;
                match judgement.works() {
                    Some(false) => return Some(Refutation { n, judgement }),
                    Some(true) => self.works_on.push(n),
                    None => {}
                }
            }
            self.floor += 1;
        }
        None
    }

    /// The least of a few larger rings that fails in the property which holds in `first`.
    pub fn other_flaw(&mut self, first: &Refutation, more: f64) -> Option<Refutation> {
        let (claim, budget) = (self.claim, self.spent + more);
        let holding = (0..2).find(|&property| first.judgement.holds(property) == Some(true))?;
        let rings = (first.n + 1..=MAX_NODES).filter(|&n| claim.includes(n));
        let mut checked = rings.map_while(|n| Some(Refutation { n, judgement: self.check(n, budget)? }));
        checked.find(|it| it.judgement.holds(holding) == Some(false))
    }

    /// Tries the rings on which a hole, or `n` itself, first reaches one of the program's constants.
    pub fn probe(&mut self, more: f64) -> Option<Refutation> {
        let (claim, budget, k) = (self.claim, self.spent + more, self.claim.program.k() as u32);
        let mut constants = Vec::new();
        for layout in claim.layouts() {
            layout.guard.each_sum(&mut |sum| constants.push(sum.constant.unsigned_abs().min(MAX_NODES.into()) as u32));
        }
        constants.sort_unstable();
        constants.dedup();
        let near =
            |constant: u32| [constant, constant + 2 * k, constant + 1, constant.saturating_sub(1), 2 * (constant + k)];
        let rings: Vec<u32> =
            constants.into_iter().flat_map(near).filter(|n| (self.floor..=MAX_NODES).contains(n)).collect();
        let mut failure =
            |n| Some(Refutation { n, judgement: self.check(n, budget).filter(|it| it.works() == Some(false))? });
        let found = rings.into_iter().filter(|&n| claim.includes(n)).find_map(&mut failure)?;
        let below = (0..found.n).rev().filter(|&n| claim.includes(n));
        Some(below.map_while(failure).last().unwrap_or(found))
    }
}
