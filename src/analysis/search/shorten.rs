//! Makes a table that works as short and as plain as it can be.

use super::problem::Problem;
use crate::Result;
use crate::analysis::Space;
use crate::analysis::graph::Meter;
use crate::model::View;
use crate::protocol::{Decision, Outcome, RuleTable};
use crate::run::{Activation, Prospects};
use crate::task::Mission;
use rustc_hash::FxHashSet;

/// Takes out the rows that `table` can do without, and, if `plain`, such outcomes. It works after every change.
pub(super) fn shorten(
    space: &Space,
    problem: Problem,
    table: &mut RuleTable,
    plain: bool,
    meter: &dyn Meter,
) -> Result<()> {
    *table = table.rows().filter(|&(_, decision)| decision != Decision::STAY).collect();
    // One change can make another possible, so this goes on until a whole pass makes none.
    loop {
        let before = table.clone();
        *table = reached_rows(space, problem, table, meter)?;
        for (view, decision) in table.clone().rows() {
            // Only an exact view tells its class, and so allows the two shortcuts below.
            let exact = problem.observer.is_exact();
            let (alone, movers) = if exact { movers_beside(problem, table, &view) } else { (false, 0) };
            let mut simpler: Vec<Decision> =
                problem.options(&view).filter(|&it| is_part_of(it, decision) && plain).collect();
            if plain
                && movers == 1
                && problem.activation != Activation::Synchronous
                && decision.weight(Outcome::Stay) > 0
            {
                // A fair adversary must activate a lone mover until it moves, so this coin changes nothing.
                table.set(view, without_stay(decision));
                continue;
            }
            simpler.retain(|&it| it != Decision::STAY);
            if !(alone && must_leave(problem, &view)) {
                simpler.insert(0, Decision::STAY);
            }
            for candidate in simpler {
                let mut changed = table.clone();
                if candidate == Decision::STAY {
                    changed.remove(&view)
                } else {
                    changed.set(view, candidate)
                }
                if problem.is_solved_by(space, &changed, meter)? {
                    *table = changed;
                    break;
                }
            }
        }
        if *table == before {
            return Ok(());
        }
    }
}

fn reached_rows(space: &Space, problem: Problem, table: &RuleTable, meter: &dyn Meter) -> Result<RuleTable> {
    let mut reached = FxHashSet::default();
    space.each_reached_within(meter, &problem.filled(table), problem.activation, |class| {
        reached.insert(class);
        Ok(())
    })?;
    let mut observed = FxHashSet::default();
    for class in reached {
        observed.extend(class.representative(problem.k).views().map(|view| problem.observer.observe(&view).0));
    }
    Ok(table.rows().filter(|(view, _)| observed.contains(view)).collect())
}

/// Whether only robots with this view may move in its class, and how many robots may move there.
fn movers_beside(problem: Problem, table: &RuleTable, view: &View) -> (bool, u32) {
    let configuration = view.configuration();
    let movers = Prospects::new(configuration, &problem.filled(table)).movers();
    (movers.iter().all(|robot| configuration.view(robot).0 == *view), movers.len())
}

/// Whether the view's class is a start in which a run may not end.
fn must_leave(problem: Problem, view: &View) -> bool {
    let configuration = view.configuration();
    Mission::of(problem.protocol).starts.contains(&configuration)
        && !problem.task.may_stop(view.gaps(), configuration.holes().is_empty())
}

fn is_part_of(part: Decision, whole: Decision) -> bool {
    part != whole && part.outcomes().all(|outcome| whole.weight(outcome) > 0)
}

fn without_stay(decision: Decision) -> Decision {
    decision.outcomes().filter(|&outcome| outcome != Outcome::Stay).fold(Decision::OPEN, Decision::or)
}
