use super::Question;
use crate::analysis::{Adversary, Costs, Depth, Driver, Goal, Progress, Reward, Space, Trial};
use crate::model::{Configuration, Model, View};
use crate::protocol::{Decision, Program, Protocol, Purpose, Rule, Rules, TaskName};
use crate::run::{Activation, Blind, SchedulerName};
use crate::task::Mission;
use crate::{Error, Result};
use serde::Serialize;

/// The most classes that a single start may reach.
const MAX_REACHED: usize = 5_000_000;

/// The most classes of a ring that is checked only to go with the cost of one start.
const MAX_CHECKED_BESIDE: usize = 2_000_000;

/// The exact expected cost of a run, and whether the protocol deserves to be costed.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Costed {
    /// The number of nodes.
    pub n: u32,
    /// The start: the one given, or the one that costs most. Empty if there is neither.
    pub robots: Vec<u32>,
    /// The letter of each robot's colour there, if they have lights.
    #[serde(skip_serializing_if = "String::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub lights: String,
    /// Expected moves, or none if they are unbounded or not defined.
    pub moves: Option<f64>,
    /// Expected steps. None for `worst` and `best`, which are defined by their moves alone.
    pub steps: Option<f64>,
    /// Expected moves in each phase, if they were asked for and are bounded.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub phases: Option<Vec<f64>>,
    /// What each of those is called.
    pub parts: Vec<String>,
    /// What the protocol is for.
    pub task: TaskName,
    /// Whether it does that on this ring, from every start and against every adversary, and also from the start
    /// that was given. None if there is no start, or the ring is too large to check.
    pub works: Option<bool>,
    /// Whether it does that from the given start, if that is not one of the protocol's own and the ring was checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub works_from_outside: Option<bool>,
    /// Why there is no time to give, where there is none.
    pub reason: Option<String>,
}

impl Costed {
    fn unsolved(question: &Question, start: Option<Configuration>) -> Self {
        let (robots, task) =
            (start.map(|start| start.robots().into()).unwrap_or_default(), question.rules.purpose().task);
        let (moves, steps, phases, parts, works, works_from_outside, reason) = Default::default();
        let lights = start.map(|start| start.letters(question.rules.lights())).unwrap_or_default();
        Self { n: question.n, robots, lights, moves, steps, phases, parts, task, works, works_from_outside, reason }
    }
}

/// Solves the expected cost under `scheduler`, and splits it by phase if asked. A question with no start gets the
/// one with the most expected `measure`.
pub fn cost(
    measure: Reward,
    question: &Question,
    scheduler: SchedulerName,
    by_phase: bool,
    progress: Progress,
) -> Result<Costed> {
    let Question { n, rules, start, .. } = question;
    let Mission { task, starts } = Mission::of(rules);
    driver(scheduler, rules, measure)?;
    // One start can be costed on a ring far too large to check.
    let affordable = start.is_none() || question.admit().is_ok_and(|classes| classes <= MAX_CHECKED_BESIDE);
    let space = affordable.then(|| question.space()).transpose()?;
    let mut judge = |protocol: &dyn Protocol| {
        let trial = |space| Trial::new(space, protocol, Activation::Distributed).depth(Depth::FirstFault);
        match space.as_ref().map(|space| trial(space).judge(&mut |share| progress(share / 2.0))) {
            Some(Err(Error::Limit { .. })) => Ok(None),
            judgement => judgement.transpose(),
        }
    };
    let judgement = judge(rules)?;
    let works_from_outside = match start.filter(|start| affordable && !starts.contains(start)) {
        Some(start) => judge(&FromOneStart { rules, start })?.and_then(|judgement| judgement.works()),
        None => None,
    };
    let reason = match &judgement {
        _ if task.is_perpetual() => Some(format!("a {} that works never ends", task.name)),
        Some(judgement) if !judgement.has_start() && start.is_none() => Some(starts.none_on(*n)),
        _ => None,
    };
    let costed = match reason {
        Some(_) => Costed::unsolved(question, *start),
        None => solve_cost(measure, question, space, scheduler, by_phase, &mut |share| progress((1.0 + share) / 2.0))?,
    };
    let works = match works_from_outside {
        Some(false) => Some(false),
        None if start.is_some_and(|start| !starts.contains(&start)) => {
            judgement.and_then(|it| it.works()).filter(|it| !it)
        }
        _ => judgement.and_then(|it| it.works()),
    };
    Ok(Costed { works, works_from_outside, reason, ..costed })
}

/// A protocol, held to its task from one start in place of its own.
struct FromOneStart<'a> {
    rules: &'a Rules,
    start: Configuration,
}

impl Protocol for FromOneStart<'_> {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        self.rules.decide(view)
    }

    fn model(&self) -> Model {
        self.rules.model()
    }

    fn purpose(&self) -> Purpose<'_> {
        Purpose { task: self.rules.purpose().task, only: Some(&self.start), ..Purpose::default() }
    }
}

/// What the first `count` entries of a cost by phase are called.
pub(crate) fn part_titles(rules: &Rules, count: usize) -> Vec<String> {
    phase_titles(rules.program()).into_iter().chain(["Outside the phases".into()]).take(count).collect()
}

/// The phases by which a cost is split: those of the program, or without one those of the report.
pub fn phase_titles(program: Option<&Program>) -> Vec<String> {
    let of_the_report = || ["Phase I", "Phase II", "Phase III"].map(String::from).into();
    program.map_or_else(of_the_report, |program| program.phases().into())
}

/// The cost alone, with no word on whether the protocol works. `space` is the question's, if that has been built.
pub(crate) fn solve_cost(
    measure: Reward,
    question: &Question,
    space: Option<Space>,
    scheduler: SchedulerName,
    by_phase: bool,
    progress: Progress,
) -> Result<Costed> {
    let (rules, driver) = (&question.rules, driver(scheduler, &question.rules, measure)?);
    let solve = |start, driver, reward| {
        Costs::from_start(&start, rules, driver, reward, MAX_REACHED).map(|costs| costs.of(&start))
    };
    let (start, highest) = match question.start {
        Some(start) => (start, solve(start, driver, measure)?),
        None => Costs::costliest_by(measure, &space.map_or_else(|| question.space(), Ok)?, rules, driver, progress)?,
    };
    let mut time = Costed::unsolved(question, Some(start));
    if highest.is_infinite() {
        return Ok(time);
    }
    let expected =
        |driver, reward| if reward == measure { Ok(highest) } else { solve(start, driver, reward) }.map(rounded);
    time.moves = Some(expected(driver, Reward::Moves)?);
    let mut adversary = None;
    match driver {
        Driver::Extreme(goal) if by_phase => adversary = Some(Adversary::new(goal, &start, rules, MAX_REACHED)?),
        Driver::Extreme(_) => {}
        _ => time.steps = Some(expected(driver, Reward::Steps)?),
    }
    if by_phase {
        let driver = adversary.as_ref().map_or(driver, Driver::Following);
        let phases = (1..=phase_titles(rules.program()).len() as u8).chain([0]);
        let mut moves = phases.map(|phase| expected(driver, Reward::MovesIn(phase))).collect::<Result<Vec<_>>>()?;
        moves.pop_if(|outside| *outside == 0.0);
        (time.parts, time.phases) = (part_titles(rules, moves.len()), Some(moves));
    }
    Ok(time)
}

fn driver(scheduler: SchedulerName, rules: &Rules, measure: Reward) -> Result<Driver<'static>> {
    let refused = |allowed| Err(Error::value("scheduler", scheduler.name(), allowed));
    Ok(match scheduler {
        SchedulerName::Worst | SchedulerName::Best if measure == Reward::Steps => {
            return refused("one of random, sequential, synchronous to go by steps: an adversary counts only moves");
        }
        SchedulerName::Worst => Driver::Extreme(Goal::Most),
        SchedulerName::Best => Driver::Extreme(Goal::Fewest),
        SchedulerName::Blind(Blind::Random) => Driver::Uniform(Activation::Distributed),
        SchedulerName::Blind(Blind::Sequential) => Driver::Uniform(Activation::Sequential),
        SchedulerName::Blind(Blind::Synchronous) => {
            rules.model().admit_synchronous()?;
            Driver::Uniform(Activation::Synchronous)
        }
        _ => return refused("one of worst, best, random, sequential, synchronous for an exact cost"),
    })
}

/// The measure that is called `name`.
pub fn measure(name: &str) -> Result<Reward> {
    match name.trim().to_ascii_lowercase().as_str() {
        "moves" => Ok(Reward::Moves),
        "steps" => Ok(Reward::Steps),
        _ => Err(Error::value("by", name, "moves or steps")),
    }
}

/// To the digits that the solver vouches for, so that 15 is not shown as 14.999999999999.
pub(super) fn rounded(value: f64) -> f64 {
    format!("{value:.10e}").parse().unwrap_or(value)
}
