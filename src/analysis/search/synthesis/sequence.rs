//! The order in which the rules of a draft act in a run.

use super::draft::{Draft, Drafted, deciding};
use super::examiner::Examiner;
use super::rule::Rule;
use crate::model::{Moves, RobotSet};
use crate::run::{Dice, Prospects};

const RUNS: usize = 200;

/// By how far through a run each acts, on average, when one robot moves at a time.
pub(super) fn in_order_of_acting(examiner: &Examiner, draft: &[Rule]) -> Draft {
    let (problem, mut dice) = (examiner.problem, Dice::for_run(0));
    let protocol = Drafted::new(problem.protocol, draft);
    // For each rule: the sum of the shares of their runs that lay behind its moves, and the number of those.
    let mut times = vec![(0.0, 0.0); draft.len()];
    for mut here in examiner.samples.iter().rev().take(RUNS).copied() {
        let mut acted = Vec::new();
        // A patrol never ends, but has settled by then.
        for _ in 0..2 * here.n() as usize * here.k() {
            let ways = Prospects::new(here, &protocol).directions();
            let movers = ways.movers();
            let Some(robot) = movers.iter().nth(dice.below(movers.len().max(1)) as usize) else { break };
            let view = here.view(robot).0;
            acted.push(deciding(draft, &view).filter(|_| problem.given(&view).is_none()));
            let along = ways.clockwise.contains(robot) && (!ways.anticlockwise.contains(robot) || dice.below(2) == 0);
            let [clockwise, anticlockwise] = [along, !along].map(|goes| RobotSet::only_if(goes, robot));
            here = here.after(Moves { clockwise, anticlockwise });
        }
        for (step, (rule, _)) in acted.iter().enumerate().filter_map(|(step, &rule)| Some((step, rule?))) {
            times[rule] = (times[rule].0 + (step as f64 + 0.5) / acted.len() as f64, times[rule].1 + 1.0);
        }
    }
    let mut timed = Vec::from_iter(times.into_iter().map(|(sum, moves)| sum / f64::max(moves, 1.0)).zip(draft));
    timed.sort_by(|one, other| one.0.total_cmp(&other.0));
    timed.into_iter().map(|(_, rule)| rule.clone()).collect()
}
