//! Several potentials, of which each start takes the one that suits it. One alone is seldom tight on all.

use super::budget::{Budget, Obstacle};
use super::constants::Potential;
use super::fractions::{self, Exact};
use super::solver::{Aim, CLOSE, Solver};
use super::trusted::Fraction;

/// The most tries at a lower slope, and again at a lower constant.
const TRIES: usize = 12;

pub(super) struct Pool<'a> {
    solver: Solver<'a>,
    pub potentials: Vec<Potential<'a>>,
}

impl<'a> Pool<'a> {
    pub fn new(mut solver: Solver<'a>, budget: &mut Budget) -> Result<Self, Obstacle> {
        let all: Vec<u32> = (0..solver.system.starts.len() as u32).collect();
        let first = solver.solve(&all, Aim::Slope, f64::INFINITY, budget)?.ok_or(Obstacle::Rounding)?;
        Ok(Self { solver, potentials: vec![first] })
    }

    fn starts(&self) -> std::ops::Range<u32> {
        0..self.solver.system.starts.len() as u32
    }

    /// The least score on `start`, and the first potential that has it.
    fn best(&self, start: u32, aim: Aim) -> (f64, usize) {
        let scores = self.potentials.iter().map(|potential| self.solver.score(potential, start, aim)).zip(0..);
        scores.fold((f64::INFINITY, 0), |best, next| if next.0 < best.0 { next } else { best })
    }

    /// Adds potentials for the starts that score highest, until one of those cannot score lower.
    pub fn lower(&mut self, aim: Aim, budget: &mut Budget) {
        for _ in 0..TRIES {
            let best: Vec<_> = self.starts().map(|start| self.best(start, aim)).collect();
            let Some(&(record, served_by)) = best.iter().max_by(|one, other| one.0.total_cmp(&other.0)) else { return };
            let is_worst = |start: &u32| best[*start as usize].0 > record - CLOSE;
            // A start on a small ring has its true cost.
            let is_small = |start: u32| self.solver.system.places[start as usize].residue.is_none();
            if self.starts().filter(is_worst).any(is_small) {
                return;
            }
            let worst: Vec<u32> = self.starts().filter(is_worst).collect();
            let group = match aim {
                Aim::Slope => worst.clone(),
                // One potential has the slope on all of these, so they can be asked for it together.
                Aim::Constant(_) => {
                    let has_slope =
                        |&start: &u32| self.solver.score(&self.potentials[served_by], start, aim).is_finite();
                    self.starts().filter(|&start| !is_small(start)).filter(has_slope).collect()
                }
            };
            let Ok(Some(found)) = self.lower_some(&group, &worst, aim, record, budget) else { return };
            self.potentials.push(found);
        }
    }

    /// A potential that beats `record` on the whole `group`, or else on as many of the `worst` as it can.
    fn lower_some(
        &mut self,
        group: &[u32],
        worst: &[u32],
        aim: Aim,
        record: f64,
        budget: &mut Budget,
    ) -> Result<Option<Potential<'a>>, Obstacle> {
        let whole = self.solver.solve(group, aim, record, budget)?;
        if whole.is_some() || group.len() == 1 {
            return Ok(whole);
        }
        let mut best = None;
        for size in std::iter::successors(Some(1), |&size| (size < worst.len()).then_some(worst.len().min(4 * size))) {
            let Some(found) = self.solver.solve(&worst[worst.len() - size..], aim, record, budget)? else { break };
            best = Some(found);
        }
        Ok(best)
    }

    /// The highest score of any start.
    fn record(&self, aim: Aim) -> f64 {
        self.starts().map(|start| self.best(start, aim).0).fold(f64::NEG_INFINITY, f64::max)
    }

    /// The least `aim` of a line that is above some potential on each start.
    pub fn line(&self, aim: Aim) -> Option<Fraction> {
        let record = self.record(aim);
        let close = self.starts().filter(|&start| self.best(start, aim).0 > record - CLOSE);
        let least = |start| self.potentials.iter().filter_map(|it| self.solver.exact_score(it, start, aim)).min();
        let scores: Option<Vec<Exact>> = close.map(least).collect();
        fractions::stated(scores?.into_iter().max()?)
    }

    /// Drops the potentials that the line does not need.
    pub fn prune(&mut self, aim: Aim) {
        let record = self.record(aim);
        for _ in 0..self.potentials.len() {
            let oldest = self.potentials.remove(0);
            if self.record(aim) > record + 1e-9 {
                self.potentials.push(oldest);
            }
        }
    }

    /// Takes out what rounding has added, where that can be done.
    pub fn polish(&mut self, budget: &mut Budget) {
        let rough = std::mem::take(&mut self.potentials);
        self.potentials = rough.into_iter().map(|potential| self.solver.polished(potential, budget)).collect();
    }
}
