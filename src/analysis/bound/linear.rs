//! Linear programs, and the solver that is asked to guess their answers. Nothing rests on what it says.

use super::budget::{Budget, Obstacle};
use super::weights::{NONE, Weights};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use rustc_hash::FxHashMap;
use std::time::Duration;

/// The most inequalities in one linear program.
const MAX_INEQUALITIES: usize = 30_000;
/// The budget counts a solve only when it is over, so one that runs away is ended by the clock.
const LONGEST_SOLVE: Duration = Duration::from_secs(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Unknown {
    /// That of a class.
    Weight(u32),
    /// The potential in the least member of a place.
    Constant(u32),
    /// What is to be made least.
    Aim,
}

/// A sum of multiples of unknowns is at least a number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Inequality {
    sum: Vec<(Unknown, i64)>,
    least: i64,
}

impl Inequality {
    pub fn new(mut parts: Vec<(Unknown, i64)>, least: i64) -> Self {
        parts.sort_unstable();
        let added =
            parts.chunk_by(|one, next| one.0 == next.0).map(|same| (same[0].0, same.iter().map(|it| it.1).sum()));
        Self { sum: added.filter(|&(unknown, times)| times != 0 && unknown != Unknown::Weight(NONE)).collect(), least }
    }
}

/// The least aim that these inequalities allow, and weights that reach it. Among those it prefers light ones.
pub(super) fn minimise<'a>(
    weights: &Weights,
    inequalities: impl Iterator<Item = &'a Inequality>,
    budget: &mut Budget,
) -> Result<(f64, Vec<f64>), Obstacle> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    problem.set_time_limit(LONGEST_SOLVE);
    let positive = (0.0, f64::INFINITY);
    let classes: Vec<_> =
        weights.nodes.iter().map(|&nodes| problem.add_var(1.0 / f64::from(nodes), positive)).collect();
    // No bound is near this, which keeps the aim finite while nothing holds it up.
    let aim = problem.add_var(100.0 * classes.len() as f64, (-1e6, f64::INFINITY));
    for (class, parts) in &weights.means {
        let odds: f64 = parts.iter().map(|&(_, odds)| f64::from(odds)).sum();
        let others = parts.iter().map(|&(other, share)| (classes[other as usize], -f64::from(share) / odds));
        problem.add_constraint(others.chain([(classes[*class as usize], 1.0)]), ComparisonOp::Ge, 0.0);
    }
    let (mut constants, mut rows) = (FxHashMap::default(), weights.means.len());
    for Inequality { sum, least } in inequalities.filter(|it| !it.sum.is_empty() || it.least > 0) {
        let unit = sum.iter().map(|(_, times)| times.abs()).max().ok_or(Obstacle::Unpaid)? as f64;
        let mut variable = |unknown| match unknown {
            Unknown::Weight(class) => classes[class as usize],
            Unknown::Constant(place) => *constants.entry(place).or_insert_with(|| problem.add_var(0.0, positive)),
            Unknown::Aim => aim,
        };
        let sum: Vec<_> = sum.iter().map(|&(unknown, times)| (variable(unknown), times as f64 / unit)).collect();
        problem.add_constraint(sum, ComparisonOp::Ge, *least as f64 / unit);
        rows += 1;
    }
    if rows > MAX_INEQUALITIES {
        return Err(Obstacle::Effort);
    }
    let solution = match problem.solve() {
        Ok(outcome) => outcome.into_solution().map_err(|_| budget.end())?,
        Err(microlp::Error::Infeasible) => return Err(Obstacle::Unpaid),
        Err(_) => return Err(Obstacle::Rounding),
    };
    let pivots = solution.stats().lp_iterations as usize + 300;
    budget.charge(pivots.saturating_mul(2 * rows + 20 * constants.len()));
    Ok((solution.var_value(aim), classes.iter().map(|&class| solution.var_value(class).max(0.0)).collect()))
}
