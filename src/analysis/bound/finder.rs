//! Chooses how finely to draw the regions, and turns the best potentials into a certificate.

use super::budget::{Budget, Obstacle, Stage};
use super::constants::Potential;
use super::fractions::exact;
use super::pool::Pool;
use super::solver::{Aim, Solver};
use super::system::System;
use super::trusted::{Arena, Certificate, Entry, Measure};
use super::weights::{Sharing, Weights};
use crate::Error;
use crate::analysis::prove;
use crate::analysis::regions::{Claim, Game, Scale};
use crate::analysis::{Progress, Space};
use crate::model::MAX_NODES;

/// About how many classes the rings below the floor have; and at most, where the prover needed more of them.
const SMALL_CLASSES: [usize; 2] = [600, 40_000];
/// Regions finer than the proof's tighten a bound. They are used while the starts are no more than this.
const SPARE_REGIONS: f64 = 12_000.0;
/// The largest linear program that is tried, as its weights times the inequalities among them.
const MAX_AREA: usize = 25_000_000;

/// Looks for a low bound on a claim that has this `proof`. What it finds has yet to be verified.
pub(crate) fn find(
    claim: &Claim,
    by: Measure,
    proof: &prove::Certificate,
    progress: Progress,
) -> Result<Certificate, Obstacle> {
    let (budget, [low, high]) = (&mut Budget::new(progress), SMALL_CLASSES.map(|classes| floor(claim, classes)));
    let mut search = Search { claim, by, proof, unsettled: false };
    let first = search.above(low, budget);
    // A rule that asks about the size of the ring may be settled from the prover's floor on.
    let high = high.min(proof.floor);
    if high <= low || !search.unsettled && !matches!(first, Err(Obstacle::Unpaid)) {
        return first;
    }
    let line = |found: &Certificate| (exact(found.slope), exact(found.constant));
    match (first, search.above(high, budget)) {
        (Ok(first), Ok(second)) => Ok(std::cmp::min_by_key(first, second, line)),
        (first, second) => second.or(first),
    }
}

/// The first claimed ring that would take the rings up to it past so many classes.
fn floor(claim: &Claim, mut classes: usize) -> u32 {
    let is_past = |&n: &u32| {
        let own = Space::admit(n, claim.program.k()).unwrap_or(usize::MAX).max(10);
        classes.checked_sub(own).map(|left| classes = left).is_none()
    };
    (claim.least_floor()..=MAX_NODES).filter(|&n| claim.includes(n)).find(is_past).unwrap_or(MAX_NODES + 1)
}

struct Search<'a> {
    claim: &'a Claim,
    by: Measure,
    proof: &'a prove::Certificate,
    /// Whether the last regions left a condition open.
    unsettled: bool,
}

impl Search<'_> {
    /// With the finest regions that are not too many.
    fn above(&mut self, floor: u32, budget: &mut Budget) -> Result<Certificate, Obstacle> {
        let (claim, coarsest) = (self.claim, self.proof.scale(self.claim.program.k()));
        // The cost may turn on a remainder that the proof could do without.
        let mut periods = vec![claim.period(), coarsest.period];
        periods.dedup();
        let caps = (coarsest.cap..=(coarsest.cap + 1).clamp(3, Scale::LARGEST_CAP)).rev();
        let scales =
            periods.into_iter().flat_map(|period| caps.clone().map(move |cap| Scale { cap, period, ..coarsest }));
        let finer = scales.filter(|&scale| scale != coarsest && scale.is_valid());
        for scale in finer.filter(|&scale| Game::new(claim, scale, floor).candidates() <= SPARE_REGIONS) {
            match self.attempt(scale, floor, &[Sharing::Forced], budget) {
                Err(Obstacle::Size(_) | Obstacle::Effort | Obstacle::Rounding) => {}
                found => return found,
            }
        }
        self.attempt(coarsest, floor, &[Sharing::Forced, Sharing::Alike], budget)
    }

    /// With the first of these `sharings` that leaves few enough weights.
    fn attempt(
        &mut self,
        scale: Scale,
        floor: u32,
        sharings: &[Sharing],
        budget: &mut Budget,
    ) -> Result<Certificate, Obstacle> {
        budget.begin(Stage::FirstPotential)?;
        let mut arena = Arena::new(self.claim, self.by, scale, floor);
        let system = System::build(&mut arena, budget)?;
        self.unsettled = arena.game.unsettled.is_some();
        let mut weights = sharings.iter().map(|&sharing| Weights::new(&system, scale, sharing));
        let too_many = || Error::Limit { what: "its linear program".into(), limit: MAX_AREA as u64, unit: "cells" };
        let weights = weights.find(|it| it.nodes.len().saturating_mul(it.means.len()) <= MAX_AREA);
        let weights = weights.ok_or_else(too_many)?;

        budget.begin(Stage::FirstPotential)?;
        let mut pool = Pool::new(Solver::new(&system, &weights), budget)?;
        if budget.begin(Stage::Slope).is_ok() {
            pool.lower(Aim::Slope, budget);
        }
        let slope = pool.line(Aim::Slope).ok_or(Obstacle::Rounding)?;
        let aim = Aim::Constant(exact(slope));
        if budget.begin(Stage::Constant).is_ok() {
            pool.lower(aim, budget);
        }
        pool.prune(aim);
        if budget.begin(Stage::Polish).is_ok() {
            pool.polish(budget);
        }
        let constant = pool.line(aim).ok_or(Obstacle::Rounding)?;

        let numerators = |potential: &Potential, at: u32| {
            let weights = potential.rays(at).map(|(_, weight)| weight);
            [potential.constants[at as usize]].into_iter().chain(weights).map(i64::cast_unsigned).collect()
        };
        let entry =
            |(&place, at)| Entry::new(place, system.k, pool.potentials.iter().map(|it| numerators(it, at)).collect());
        let places = system.places.iter().zip(0..).map(entry).collect();
        let denominators = pool.potentials.iter().map(|it| it.denominator.cast_unsigned()).collect();
        let (cap, period, proof) = (scale.cap, scale.stated_period(), self.proof.write());
        Ok(Certificate { by: self.by, cap, constant, denominators, floor, period, places, proof, slope })
    }
}
