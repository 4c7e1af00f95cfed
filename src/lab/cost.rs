use super::Question;
use crate::analysis::{Adversary, Costs, Driver, Goal, Progress, Reward};
use crate::engine::Director;
use crate::run::{Activation, Blind, Moment, SchedulerName, Script};
use crate::{Error, Result, Scenario};
use serde::Serialize;
use std::collections::BTreeMap;

/// The most classes that a single start may reach.
const MAX_REACHED: usize = 5_000_000;
/// A simulation starts no further run after this many steps.
const STEP_BUDGET: u64 = 20_000_000;

/// The exact expected cost of a run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Time {
    /// The number of nodes.
    pub n: u32,
    /// The start: the one given, or the one with the most expected moves.
    pub robots: Vec<u32>,
    /// Expected moves, or none if they are unbounded.
    pub moves: Option<f64>,
    /// Expected steps. None for `worst` and `best`, which are defined by their moves alone.
    pub steps: Option<f64>,
    /// Expected moves in Phases I, II and III, if they were asked for and are bounded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phases: Option<Vec<f64>>,
}

/// Solves the expected cost under `scheduler`, and splits it by phase if asked.
pub fn time(question: &Question, scheduler: SchedulerName, by_phase: bool, progress: Progress) -> Result<Time> {
    let driver = match scheduler {
        SchedulerName::Worst => Driver::Extreme(Goal::Most),
        SchedulerName::Best => Driver::Extreme(Goal::Fewest),
        SchedulerName::Blind(Blind::Random) => Driver::Uniform(Activation::Distributed),
        SchedulerName::Blind(Blind::Sequential) => Driver::Uniform(Activation::Sequential),
        SchedulerName::Blind(Blind::Synchronous) => Driver::Uniform(Activation::Synchronous),
        _ => {
            let allowed = "one of worst, best, random, sequential, synchronous for an exact cost";
            return Err(Error::value("scheduler", scheduler.name(), allowed));
        }
    };
    let rules = &question.rules;
    let solve = |start, driver, reward| {
        Costs::from_start(&start, rules, driver, reward, MAX_REACHED).map(|costs| costs.of(&start))
    };
    let (start, moves) = match question.start {
        Some(start) => (start, solve(start, driver, Reward::Moves)?),
        None => Costs::costliest(&question.space()?, rules, driver, progress)?,
    };
    let mut time = Time { n: question.n, robots: start.robots().into(), moves: None, steps: None, phases: None };
    if moves.is_infinite() {
        return Ok(time);
    }
    time.moves = Some(rounded(moves));
    let mut adversary = None;
    match driver {
        Driver::Extreme(goal) if by_phase => adversary = Some(Adversary::new(goal, &start, rules, MAX_REACHED)?),
        Driver::Extreme(_) => {}
        _ => time.steps = Some(rounded(solve(start, driver, Reward::Steps)?)),
    }
    if by_phase {
        let driver = adversary.as_ref().map_or(driver, Driver::Following);
        time.phases = Some(
            (1..=3).map(|phase| solve(start, driver, Reward::MovesIn(phase)).map(rounded)).collect::<Result<_>>()?,
        );
    }
    Ok(time)
}

/// To the digits that the solver vouches for, so that 15 is not shown as 14.999999999999.
fn rounded(value: f64) -> f64 {
    format!("{value:.10e}").parse().unwrap_or(value)
}

/// The moves of many simulated runs.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Histogram {
    /// Each number of moves, with how many runs stopped after that many.
    pub counts: Vec<(u32, u32)>,
    /// The runs that were given up, having taken 10,000 + 200 n steps.
    pub unfinished: u32,
}

/// Plays the scenario without its script, up to `runs` times, from its seed on.
pub fn simulate(scenario: Scenario, runs: u32, progress: Progress) -> Result<Histogram> {
    let scenario = Scenario { script: Script::default(), ..scenario };
    let director = Director::new(&scenario)?;
    let patience = 10_000 + 200 * scenario.start.n();
    let (mut counts, mut unfinished, mut steps) = (BTreeMap::new(), 0, 0);
    for run in 0..runs {
        let mut moment = Moment::start(scenario.start, &scenario.rules, scenario.seed.wrapping_add(run));
        while moment.step < patience && moment.advance(&director, &scenario.rules) {}
        *(if moment.prospects.is_terminal() { counts.entry(moment.moves).or_default() } else { &mut unfinished }) += 1;
        steps += u64::from(moment.step);
        if steps > STEP_BUDGET {
            break;
        }
        progress((f64::from(run) / f64::from(runs)).max(steps as f64 / STEP_BUDGET as f64));
    }
    Ok(Histogram { counts: counts.into_iter().collect(), unfinished })
}
