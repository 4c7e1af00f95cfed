//! One potential, as low as it can be on some of the starts.
//!
//! The linear program begins with few inequalities, and gains those that its answers turn out to break.

use super::budget::{Budget, Obstacle};
use super::constants::Potential;
use super::fractions::{self, Exact};
use super::linear::{Inequality, Unknown, minimise};
use super::system::{Row, System};
use super::trusted::{MAX_DENOMINATOR, Start};
use super::weights::{NONE, Weights};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// Differences below this are rounding.
pub(super) const CLOSE: f64 = 1e-6;
/// The search rounds to about one part in so many.
const FINE: i64 = (MAX_DENOMINATOR >> 8) as i64;
/// No sum of a point's weights overflows if each is below this.
const HEAVIEST: f64 = 1e4;
/// The starts whose costliest runs join the linear program at one time.
const EXPLAINED: usize = 24;

/// What is to be made least.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    Slope,
    /// Among the lines with this slope.
    Constant(Exact),
}

pub(super) struct Solver<'a> {
    pub system: &'a System,
    classes: &'a Weights,
    /// Weights that meet these pay for the loops met so far.
    loops: BTreeSet<Inequality>,
}

impl<'a> Solver<'a> {
    pub fn new(system: &'a System, classes: &'a Weights) -> Self {
        let blank = Potential::new(system, classes, 1, vec![0; classes.nodes.len()]);
        let stays = |row: &&Row| {
            let is_own = |point| system.place_of(point) == system.place_of(row.at);
            system.terms_of(row).iter().all(|term| is_own(term.point))
        };
        Self { system, classes, loops: system.rows.iter().filter(stays).map(|row| blank.inequality(row)).collect() }
    }

    /// The least `aim` of a line that is above `potential` on one start. None if the potential is too steep there.
    pub fn exact_score(&self, potential: &Potential, start: u32, aim: Aim) -> Option<Exact> {
        let over = |value: i64, nodes: i64| Exact::new(value.into(), (nodes * potential.denominator).into());
        let steepest = potential.rays(start).map(|(nodes, weight)| over(weight, nodes)).max().unwrap_or_default();
        let Aim::Constant(slope) = aim else { return Some(steepest) };
        let Start { least, first, .. } = self.system.starts[start as usize];
        let value = over(potential.constants[start as usize], 1) + steepest * i128::from(first - least);
        (steepest <= slope).then(|| value - slope * i128::from(first))
    }

    /// The same, quickly.
    pub fn score(&self, potential: &Potential, start: u32, aim: Aim) -> f64 {
        let unit = potential.denominator as f64;
        let steepest =
            potential.rays(start).map(|(nodes, weight)| weight as f64 / nodes as f64).fold(0.0, f64::max) / unit;
        let Aim::Constant(slope) = aim else { return steepest };
        let (Start { least, first, .. }, slope) = (&self.system.starts[start as usize], fractions::float(slope));
        let value = potential.constants[start as usize] as f64 / unit + steepest * f64::from(first - least);
        if steepest <= slope + 1e-14 { value - slope * f64::from(*first) } else { f64::INFINITY }
    }

    /// A potential whose highest score on these `starts` is least, or None if it cannot be below `record`.
    pub fn solve(
        &mut self,
        starts: &[u32],
        aim: Aim,
        record: f64,
        budget: &mut Budget,
    ) -> Result<Option<Potential<'a>>, Obstacle> {
        let mut demands: BTreeSet<_> = starts.iter().flat_map(|&start| self.slopes(start, aim)).collect();
        if matches!(aim, Aim::Slope) {
            demands.insert(Inequality::new(vec![(Unknown::Aim, 1)], 0));
        }
        let (mut best, mut record) = (None, record);
        loop {
            let (least, potential) = match self.round(&demands, record, budget) {
                Ok(Some(found)) => found,
                Err(obstacle) if best.is_none() => return Err(obstacle),
                _ => return Ok(best),
            };
            let mut scores: Vec<_> = starts.iter().map(|&start| (self.score(&potential, start, aim), start)).collect();
            scores.sort_by(|one, other| other.0.total_cmp(&one.0));
            let (known, mut seen) = (demands.len(), FxHashSet::default());
            if let Aim::Constant(slope) = aim {
                for &(_, start) in scores.iter().take(EXPLAINED).filter(|&&(score, _)| score > least + CLOSE) {
                    demands.extend(self.heights(start, slope));
                    potential.explain(start, &mut seen, &mut demands);
                }
            }
            let highest = scores.first().map_or(0.0, |&(score, _)| score);
            if highest < record - CLOSE {
                (best, record) = (Some(potential), highest);
            }
            if demands.len() == known {
                return Ok(best);
            }
        }
    }

    /// The least aim that `demands` allow, and a potential with weights that reach it. None unless it beats `record`.
    fn round(
        &mut self,
        demands: &BTreeSet<Inequality>,
        record: f64,
        budget: &mut Budget,
    ) -> Result<Option<(f64, Potential<'a>)>, Obstacle> {
        loop {
            budget.check()?;
            let (least, weights) = minimise(self.classes, self.loops.union(demands), budget)?;
            if least > record - CLOSE {
                return Ok(None);
            }
            // Weights that pay a little too much leave room for any rounding.
            let found = match self.settled(&weights, 1.0, budget) {
                Err(Obstacle::Rounding) => self.settled(&weights, 1.0 + 1e-4, budget),
                found => found,
            };
            if let Some(potential) = found? {
                return Ok(Some((least, potential)));
            }
        }
    }

    /// The potential with about these weights, times `spare`. None if it finds new loops.
    fn settled(&mut self, weights: &[f64], spare: f64, budget: &mut Budget) -> Result<Option<Potential<'a>>, Obstacle> {
        if weights.iter().any(|&weight| weight > HEAVIEST) {
            return Err(Obstacle::Effort);
        }
        let plain: Vec<_> = weights.iter().map(|weight| fractions::near(weight * spare, 1e-9)).collect();
        // Small primes come first, since the odds of coins are made of them.
        let denominator = refined(fractions::common(720_720, plain.iter().flatten().map(|it| it.1), FINE));
        let numerator = |(weight, plain): (&f64, &Option<(i64, i64)>)| match *plain {
            Some((over, under)) if denominator % under == 0 => denominator / under * over,
            _ => (weight * spare * denominator as f64).round() as i64,
        };
        self.exactly(denominator, weights.iter().zip(&plain).map(numerator).collect(), budget)
    }

    fn exactly(
        &mut self,
        denominator: i64,
        mut weights: Vec<i64>,
        budget: &mut Budget,
    ) -> Result<Option<Potential<'a>>, Obstacle> {
        self.classes.mend(&mut weights).then_some(()).ok_or(Obstacle::Rounding)?;
        let mut potential = Potential::new(self.system, self.classes, denominator, weights);
        budget.charge(2 * self.system.points.len());
        Ok(potential.settle(&mut self.loops, budget)?.then_some(potential))
    }

    /// The same potential over a denominator that its values seem to have, so that rounding up adds nothing to them.
    pub fn polished(&mut self, rough: Potential<'a>, budget: &mut Budget) -> Potential<'a> {
        let unit = rough.denominator;
        let of_weights = rough.weights.iter().map(|&weight| *Exact::new(weight.into(), unit.into()).denom() as i64);
        let plain = |&value: &i64| fractions::near((value % unit) as f64 / unit as f64, 2e-10).map(|it| it.1);
        let least = fractions::common(1, of_weights, FINE);
        let least = fractions::common(least, rough.constants.iter().filter_map(plain), FINE);
        for denominator in [least, refined(least)] {
            let scaled = |value: i64| i128::from(value) * i128::from(denominator);
            let weights = rough.weights.iter().map(|&weight| (scaled(weight) / i128::from(unit)) as i64).collect();
            let is_as_low =
                |(&new, &old): (&i64, &i64)| i128::from(new) * i128::from(unit) <= scaled(old + (unit >> 28));
            match self.exactly(denominator, weights, budget) {
                Ok(Some(new)) if new.constants.iter().zip(&rough.constants).all(is_as_low) => return new,
                _ => {}
            }
        }
        rough
    }

    /// That the potential is no steeper on `start` than the line.
    fn slopes(&self, start: u32, aim: Aim) -> impl Iterator<Item = Inequality> {
        self.system.cuts[start as usize].iter().map(move |cut| {
            let (weight, nodes) = (Unknown::Weight(self.classes.class(start, cut)), cut as i64 + 1);
            match aim {
                Aim::Slope => Inequality::new(vec![(Unknown::Aim, nodes), (weight, -1)], 0),
                Aim::Constant(slope) => {
                    Inequality::new(vec![(weight, -*slope.denom() as i64)], -nodes * *slope.numer() as i64)
                }
            }
        })
    }

    /// That it is below the line on the first ring of `start`.
    fn heights(&self, start: u32, slope: Exact) -> impl Iterator<Item = Inequality> {
        let (over, under) = (*slope.numer() as i64, *slope.denom() as i64);
        let Start { least, first, .. } = self.system.starts[start as usize];
        let cuts =
            self.system.cuts[start as usize].iter().map(move |cut| (cut as i64 + 1, self.classes.class(start, cut)));
        cuts.chain([(1, NONE)]).map(move |(nodes, class)| {
            let weight = (Unknown::Weight(class), -under * i64::from(first - least));
            let parts = vec![(Unknown::Aim, nodes * under), (Unknown::Constant(start), -nodes * under), weight];
            Inequality::new(parts, -nodes * over * i64::from(first))
        })
    }
}

/// A multiple of `denominator` that is nearly as fine as allowed.
fn refined(denominator: i64) -> i64 {
    denominator << (FINE / denominator).ilog2()
}
