//! Shares the effort between the plans and the look for a ring with no table, until one of them succeeds.

use super::Stage;
use super::attempt::{Attempt, End, Plan};
use super::draft::{Draft, Kinds};
use super::examiner::Examiner;
use super::shortening::Shortening;
use crate::analysis::prove;
use crate::analysis::regions::{Claim, MAX_REGIONS, Scale};
use crate::analysis::search::bias::Bias;
use crate::analysis::search::budget::Shortage;
use crate::analysis::search::cegis::{Cegis, Round};
use crate::analysis::search::impossibility::Impossibility;
use crate::analysis::search::marks::PLAIN;
use crate::analysis::search::unsolvable_start::unsolvable_start;
use crate::analysis::search::{Aim, Budget, Problem};
use crate::model::{Configuration, MAX_NODES};
use crate::protocol::{Program, RuleTable};
use crate::run::Dice;
use crate::{Error, Result};
use std::cell::Cell;

/// The caps and periods of the kinds, from the coarsest.
const FINENESS: [(u32, u32); 8] = [(1, 1), (2, 1), (1, 2), (3, 1), (2, 2), (4, 1), (3, 2), (6, 1)];
/// The effort of the first attempt, in tables. Each turn allows twice as much as the last, and a finer plan gets half
/// as much as the one before.
const FIRST_EFFORT: u64 = 500;
/// The arguments against all tables are tried on so many rings.
const ARGUED_RINGS: usize = 200;
/// Exploration is seldom found in one stage, and then with many rules. So that plan waits for this many turns.
const HEAD_START_OF_STAGES: usize = 4;
/// A table is drafted and shortened anew until so many tries in a row save no rule, or this much work is done.
const SHORTENINGS_IN_VAIN: usize = 4;
const WORK_OF_SHORTENING: usize = 30_000_000;

pub(crate) enum Outcome {
    Proved {
        program: Program,
        /// False if the budget ran out while it was being shortened.
        shortened: bool,
    },
    /// No table works on the ring of `n` nodes: by an argument, or else since the solver refuted all.
    Impossible {
        n: u32,
        argument: Option<Impossibility>,
        start: Option<Configuration>,
        keeps_given_rules: bool,
    },
    NotFound(Effort),
}

/// What was tried in vain.
#[derive(Default)]
pub(crate) struct Effort {
    /// The kinds that were searched, each with whether they are known to have no table.
    pub kinds: Vec<(Scale, bool)>,
    /// The rings that gave sample starts.
    pub rings: Vec<u32>,
    /// The tables that no ring refuted, and that the prover could not decide.
    pub unproved: u32,
    pub out_of_time: bool,
    pub out_of_memory: bool,
}

/// `problem` is `claim` on any one ring. `stage` is kept up to date for whoever the budget asks.
pub(crate) fn synthesize(claim: &Claim, problem: Problem, budget: &Budget, stage: &Cell<Stage>) -> Result<Outcome> {
    let claimed = || (0..=MAX_NODES).filter(|&n| claim.includes(n));
    let argued = |n| Some((n, Impossibility::of(Problem { n, ..problem })?));
    if let Some((n, found)) = claimed().take(ARGUED_RINGS).find_map(argued) {
        let (start, keeps_given_rules) = (found.start(), found.keeps_given_rules());
        return Ok(Outcome::Impossible { n, argument: Some(found), start, keeps_given_rules });
    }
    let as_given = prove::prove_within(claim, budget.free(), true)?;
    if matches!(as_given, prove::Conclusion::Proved(_)) {
        return Ok(Outcome::Proved { program: claim.program.clone(), shortened: true });
    }
    let least = claimed().next().filter(|_| problem.task.remembers_visits).unwrap_or(0);
    Error::within(least as usize, PLAIN as usize, "a search for a program that explores", "nodes on its least ring")?;

    let (examiner, dice) = (Examiner::new(claim, problem, budget, stage), Dice::for_run(0));
    let (plans, best, solvable, effort) = (plans(claim), None, Vec::new(), Effort::default());
    let mut campaign = Campaign { examiner, dice, plans, best, solvable, effort, impossible: None };
    let shortage = budget.shortage_in(campaign.run(as_given))?;
    let Campaign { examiner, best, impossible, mut effort, .. } = campaign;
    if let Some(program) = best.and_then(|draft| examiner.program(&draft)) {
        return Ok(Outcome::Proved { program, shortened: shortage.is_none() });
    }
    effort.rings = examiner.rings.iter().filter(|it| !it.samples.is_empty()).map(|it| it.space.n()).collect();
    effort.out_of_time = shortage == Some(Shortage::Patience);
    effort.out_of_memory |= shortage == Some(Shortage::Memory);
    Ok(impossible.unwrap_or(Outcome::NotFound(effort)))
}

fn plans(claim: &Claim) -> Vec<Plan> {
    let ways: &[(Bias, bool)] = match claim.task {
        task if task.remembers_visits => &[(Bias::Compact, true), (Bias::OneMover, false)],
        _ => &[(Bias::Compact, false), (Bias::OneMover, false)],
    };
    let mut scales = FINENESS.map(|(cap, period)| Scale { period, ..claim.scale(cap) });
    // Where the given lines ask for parities, the missing rules probably do too.
    if claim.period().is_multiple_of(2) {
        scales[1..].sort_by_key(|scale| scale.period == 1);
    }
    let provable =
        scales.into_iter().enumerate().filter(|(at, scale)| *at == 0 || scale.classes(false) <= MAX_REGIONS as f64);
    provable.flat_map(|(_, scale)| ways.iter().map(move |&(bias, staged)| Plan { scale, bias, staged })).collect()
}

struct Campaign<'a, 'b> {
    examiner: Examiner<'a, 'b>,
    dice: Dice,
    /// Those that may still succeed, the most promising first.
    plans: Vec<Plan>,
    best: Option<Draft>,
    /// Rings, each with a number of its starts that some table of its own works from.
    solvable: Vec<(u32, usize)>,
    impossible: Option<Outcome>,
    effort: Effort,
}

impl Campaign<'_, '_> {
    fn run(&mut self, as_given: prove::Conclusion) -> Result<()> {
        self.examiner.add_small_rings()?;
        self.examiner.verdict(as_given)?;
        let mut effort = FIRST_EFFORT;
        loop {
            // The kinds that have had their share of this turn, and are still open.
            let mut open = Vec::new();
            for plan in self.plans.clone() {
                let coarser = open.iter().filter(|&&scale| scale != plan.scale).count();
                let waits = !plan.staged && self.plans.iter().any(|other| other.staged && other.scale == plan.scale);
                let share = effort >> (coarser + if waits { HEAD_START_OF_STAGES } else { 0 });
                if share < FIRST_EFFORT || !self.plans.contains(&plan) {
                    continue;
                }
                match self.attempt(plan, share)? {
                    End::Proved(rows) => return self.shorten(rows, plan.scale),
                    End::Exhausted if plan.staged => self.plans.retain(|&other| other != plan),
                    End::Exhausted => {
                        self.plans.retain(|other| other.scale != plan.scale);
                        open.retain(|&scale| scale != plan.scale);
                        self.search_rings(FIRST_EFFORT)?;
                    }
                    End::OutOfEffort => open.extend(Some(plan.scale).filter(|scale| !open.contains(scale))),
                }
                if self.impossible.is_some() {
                    return Ok(());
                }
            }
            if self.search_rings(effort)? && self.plans.is_empty() || self.impossible.is_some() {
                return Ok(());
            }
            effort = effort.saturating_mul(2);
        }
    }

    /// A plan that runs out of memory is given up, and the others go on.
    fn attempt(&mut self, plan: Plan, effort: u64) -> Result<End> {
        let Self { examiner, dice, best, effort: Effort { kinds, unproved, .. }, .. } = self;
        if !kinds.iter().any(|tried| tried.0 == plan.scale) {
            kinds.push((plan.scale, false));
        }
        let mut attempt = Attempt { examiner, dice, best, plan, effort, unproved: 0 };
        let end = attempt.run();
        *unproved += attempt.unproved;
        if matches!(end, Ok(End::Exhausted)) && !plan.staged && attempt.unproved == 0 {
            kinds.iter_mut().for_each(|tried| tried.1 |= tried.0 == plan.scale);
        }
        if examiner.budget.release() {
            self.effort.out_of_memory = true;
            self.plans.retain(|&other| other != plan);
            return Ok(End::OutOfEffort);
        }
        end
    }

    /// Looks for a ring on which no table of any kind works. True if each has a table, from the starts that were tried.
    fn search_rings(&mut self, mut effort: u64) -> Result<bool> {
        let Examiner { budget, ref rings, .. } = self.examiner;
        self.examiner.stage.set(Stage::Searching);
        let mut known = true;
        for ring in rings {
            let problem = Problem { n: ring.space.n(), ..self.examiner.problem };
            let starts = ring.starts(self.examiner.claim.starts());
            if self.solvable.contains(&(problem.n, starts.len())) {
                continue;
            }
            // The least rings are the likeliest to have none, and the quickest to tell.
            let mut share = effort / 2;
            effort -= share;
            let mut cegis = Cegis::new(problem, Aim::First, budget, None);
            starts.iter().try_for_each(|&start| cegis.add_start(start))?;
            let round = cegis.solve_within(&mut share)?;
            effort += share;
            match round {
                Round::Found(_) => self.solvable.push((problem.n, starts.len())),
                Round::Open => known = false,
                Round::Exhausted => {
                    let (effort, keeps_given_rules) = (FIRST_EFFORT + cegis.effort(), cegis.met_given_rules());
                    drop(cegis);
                    let start =
                        unsolvable_start(problem, &starts, effort, budget).map(|it| it.representative(problem.k));
                    self.impossible =
                        Some(Outcome::Impossible { n: problem.n, argument: None, start, keeps_given_rules });
                    return Ok(false);
                }
            }
        }
        budget.release();
        Ok(known)
    }

    fn shorten(&mut self, rows: RuleTable, scale: Scale) -> Result<()> {
        let Self { examiner, dice, best, .. } = self;
        examiner.stage.set(Stage::Shortening);
        let kinds = Kinds { rows, senses: examiner.problem.observer.senses, scale };
        let (mut proved, limit, mut in_vain) = (best.clone(), examiner.work + WORK_OF_SHORTENING, 0);
        while in_vain < SHORTENINGS_IN_VAIN && examiner.work < limit {
            let (draft, rules) =
                (proved.take().map_or_else(|| kinds.draft(dice, examiner.budget), Ok)?, best.as_ref().map(Vec::len));
            if examiner.refuting(&draft, &[])?.is_none() {
                Shortening::new(examiner, dice, best, draft).shorten()?;
            }
            in_vain = if best.as_ref().map(Vec::len) < rules { 0 } else { in_vain + 1 };
        }
        best.clone().map_or(Ok(()), |shortest| Shortening::new(examiner, dice, best, shortest).polish())
    }
}
