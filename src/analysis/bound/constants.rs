//! Given the weights, the least constants that make a potential: value iteration in whole numbers, rounding up.
//!
//! Where it comes to rest, every inequality holds exactly. Where it does not, it finds the loops that are not paid for.

use super::budget::{Budget, Obstacle};
use super::linear::{Inequality, Unknown};
use super::system::{Row, System, Term};
use super::trusted::Offsets;
use super::weights::Weights;
use crate::analysis::graph::tarjan::bottom_components;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

const NO_ROW: u32 = u32::MAX;
/// A loop that the weights should pay for, and that still rises after so many sweeps, rises by rounding.
const PATIENCE: u32 = 512;
/// No sum of values below this overflows.
const HIGHEST: i64 = 1 << 61;

/// All its numbers are numerators over one denominator.
pub(super) struct Potential<'a> {
    system: &'a System,
    classes: &'a Weights,
    pub denominator: i64,
    /// By class.
    pub weights: Vec<i64>,
    /// By place.
    pub constants: Vec<i64>,
    /// The row that last raised each constant.
    costliest: Vec<u32>,
    /// What each point has above the constant of its place.
    lifts: Vec<i64>,
}

impl<'a> Potential<'a> {
    /// Its constants are 0 until it has settled.
    pub fn new(system: &'a System, classes: &'a Weights, denominator: i64, weights: Vec<i64>) -> Self {
        let lift = |&(place, offsets): &(u32, Offsets)| {
            let cuts = system.cuts[place as usize].iter();
            cuts.map(|cut| weights[classes.class(place, cut) as usize] * i64::from(offsets[cut])).sum()
        };
        let (lifts, count) = (system.points.iter().map(lift).collect(), system.places.len());
        Self { system, classes, denominator, weights, constants: vec![0; count], costliest: vec![NO_ROW; count], lifts }
    }

    /// For each cut of `place`: the nodes that a step along its ray adds, and its weight.
    pub fn rays(&self, place: u32) -> impl Iterator<Item = (i64, i64)> {
        let cuts = self.system.cuts[place as usize].iter();
        cuts.map(move |cut| (cut as i64 + 1, self.weights[self.classes.class(place, cut) as usize]))
    }

    #[inline]
    fn value(&self, point: u32) -> i64 {
        self.constants[self.system.place_of(point) as usize] + self.lifts[point as usize]
    }

    /// The point that the adversary would pick.
    #[inline]
    fn pick(&self, picks: &[Term]) -> u32 {
        picks.iter().map(|term| term.point).max_by_key(|&point| self.value(point)).unwrap_or(0)
    }

    /// The least constant that meets `row`.
    #[inline]
    fn needed(&self, row: &Row) -> i64 {
        let value = match self.system.terms_of(row) {
            &[Term { odds: 1, point }] => row.toll as i64 * self.denominator + self.value(point),
            _ => {
                let (mut sum, mut all) = (u128::from(row.toll) * self.denominator as u128, 0);
                for picks in self.system.falls(row) {
                    sum += u128::from(picks[0].odds) * self.value(self.pick(picks)) as u128;
                    all += u128::from(picks[0].odds);
                }
                sum.div_ceil(all).min(HIGHEST as u128 * 2) as i64
            }
        };
        value - self.lifts[row.at as usize]
    }

    /// True if this is now a potential. If not, `loops` has gained inequalities that these weights may break.
    pub fn settle(&mut self, loops: &mut BTreeSet<Inequality>, budget: &mut Budget) -> Result<bool, Obstacle> {
        let (system, mut settled) = (self.system, true);
        let mut stale = vec![true; system.places.len()];
        for members in &system.components {
            for sweep in 1u32.. {
                let mut work = members.len();
                for &place in members {
                    if std::mem::take(&mut stale[place as usize]) && self.raise(place, &mut work)? {
                        system.sources[place as usize].iter().for_each(|&source| stale[source as usize] = true);
                    }
                }
                budget.charge(work);
                if !members.iter().any(|&place| stale[place as usize]) {
                    break;
                }
                budget.check()?;
                if sweep >= 4 && sweep.is_power_of_two() {
                    let (rising, known) = (self.closed_loops(members), loops.len());
                    budget.charge(20 * members.len());
                    loops.extend(rising.iter().filter_map(|&place| self.costliest_inequality(place)));
                    if loops.len() > known || !settled && sweep >= 16 {
                        settled = false;
                        break;
                    }
                    if sweep >= PATIENCE && !rising.is_empty() {
                        return Err(Obstacle::Rounding);
                    }
                }
            }
        }
        Ok(settled)
    }

    fn raise(&mut self, place: u32, work: &mut usize) -> Result<bool, Obstacle> {
        let (at, before) = (place as usize, self.constants[place as usize]);
        for number in self.system.rows_of(place) {
            let row = &self.system.rows[number];
            let needed = self.needed(row);
            if needed > self.constants[at] {
                (self.constants[at], self.costliest[at]) =
                    (Some(needed).filter(|&it| it < HIGHEST).ok_or(Obstacle::Effort)?, number as u32);
            }
            *work += self.system.terms_of(row).len();
        }
        Ok(self.constants[at] > before)
    }

    /// The places that the costliest row of `place` leads to.
    fn next(&self, place: u32) -> impl Iterator<Item = u32> {
        let row = self.system.rows.get(self.costliest[place as usize] as usize);
        row.into_iter().flat_map(|row| self.system.falls(row)).map(|picks| self.system.place_of(self.pick(picks)))
    }

    /// Those of the `members` among which the costliest rows go round for ever.
    fn closed_loops(&self, members: &[u32]) -> Vec<u32> {
        let numbers: FxHashMap<_, u32> = members.iter().zip(0..).collect();
        let next = |from: u32| self.next(members[from as usize]).map(|to| numbers.get(&to).copied());
        bottom_components(members.len(), next).concat().into_iter().map(|member| members[member as usize]).collect()
    }

    /// Adds the inequalities that hold up the constant of `place`, but for those of the places `seen`.
    pub fn explain(&self, place: u32, seen: &mut FxHashSet<u32>, inequalities: &mut BTreeSet<Inequality>) {
        let mut pending = vec![place];
        while let Some(place) = pending.pop() {
            if seen.insert(place) {
                inequalities.extend(self.costliest_inequality(place));
                pending.extend(self.next(place));
            }
        }
    }

    fn costliest_inequality(&self, place: u32) -> Option<Inequality> {
        Some(self.inequality(self.system.rows.get(self.costliest[place as usize] as usize)?))
    }

    /// What `row` demands if the adversary picks as it would now.
    pub fn inequality(&self, row: &Row) -> Inequality {
        let mut parts = Vec::new();
        for picks in self.system.falls(row) {
            let odds = i64::from(picks[0].odds);
            for (point, times) in [(row.at, odds), (self.pick(picks), -odds)] {
                let (place, offsets) = self.system.points[point as usize];
                let weight = |cut| (Unknown::Weight(self.classes.class(place, cut)), times * i64::from(offsets[cut]));
                parts.extend(self.system.cuts[place as usize].iter().map(weight));
                parts.push((Unknown::Constant(place), times));
            }
        }
        Inequality::new(parts, row.toll as i64)
    }
}
