//! One try at a program: with one fineness of kinds, one plan, and a limit on its effort.

use super::Stage;
use super::draft::{Draft, Kinds, shuffle};
use super::examiner::{Examiner, Verdict};
use super::shortening::Shortening;
use crate::Result;
use crate::analysis::Space;
use crate::analysis::graph::Meter;
use crate::analysis::regions::Scale;
use crate::analysis::search::bias::Bias;
use crate::analysis::search::cegis::{Cegis, Round};
use crate::analysis::search::{Aim, Observer, Problem};
use crate::model::{Class, Configuration};
use crate::protocol::{Decision, RuleTable};
use crate::run::Dice;

const WORK_LIKE_A_TABLE: u64 = 5_000;
/// What it costs, in tables, to find that the prover cannot tell.
const EFFORT_OF_A_PROOF: u64 = 100;

/// How a try goes about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Plan {
    pub scale: Scale,
    pub bias: Bias,
    /// Whether it first looks for a tour from the most compact start alone, and then for a way to that start.
    pub staged: bool,
}

/// How a try ended.
#[derive(Debug)]
pub(super) enum End {
    /// With the table of a program that has been proved.
    Proved(RuleTable),
    /// The plan has no table left.
    Exhausted,
    OutOfEffort,
}

pub(super) struct Attempt<'c, 'a, 'b> {
    pub examiner: &'c mut Examiner<'a, 'b>,
    pub dice: &'c mut Dice,
    pub best: &'c mut Option<Draft>,
    pub plan: Plan,
    /// What is left of it, in tables.
    pub effort: u64,
    /// How many tables were set aside, though no ring was found on which they fail.
    pub unproved: u32,
}

impl<'a> Attempt<'_, 'a, '_> {
    pub fn run(&mut self) -> Result<End> {
        let observer = Observer { kinds: Some(self.plan.scale), ..self.examiner.problem.observer };
        let problem = Problem { observer, ..self.examiner.problem };
        if self.plan.staged { self.in_stages(problem) } else { self.complete(problem, None) }
    }

    /// Goes on until the solver has a table or none, or the effort is spent.
    fn solve(&mut self, cegis: &mut Cegis) -> Result<Round> {
        self.examiner.stage.set(Stage::Searching);
        cegis.solve_within(&mut self.effort)
    }

    /// Looks for a table that works from every start. With a `tour`, that has been laid over the problem's protocol.
    fn complete(&mut self, problem: Problem, tour: Option<&RuleTable>) -> Result<End> {
        let strays = |here: &Configuration| here.has_tower() && here.views().any(|view| problem.given(&view).is_none());
        let avoided = |here: &Configuration| tour.is_some() && strays(here);
        let mut cegis = Cegis::new(problem, Aim::First, self.examiner.budget, None).guided(self.plan.bias, &avoided);
        let mut added = 0;
        loop {
            let mut new = self.examiner.samples[added..].to_vec();
            shuffle(&mut new, self.dice);
            new.sort_by_key(Configuration::n);
            new.iter().try_for_each(|start| cegis.add_start(start.class()))?;
            added += new.len();
            let found = match self.solve(&mut cegis)? {
                Round::Found(rows) => rows,
                Round::Exhausted => return Ok(End::Exhausted),
                Round::Open => return Ok(End::OutOfEffort),
            };
            let rows = tour.into_iter().flat_map(RuleTable::rows).chain(found.rows()).collect();
            let kinds = Kinds { rows, senses: problem.observer.senses, scale: self.plan.scale };
            let work = self.examiner.work;
            match self.examine(&kinds)? {
                Verdict::Passes => return Ok(End::Proved(kinds.rows)),
                Verdict::Fails(n) => self.examiner.sample_new_kinds(n, problem.observer)?,
                Verdict::Unknown => {
                    cegis.exclude(&found);
                    self.unproved += 1;
                    self.effort = self.effort.saturating_sub(EFFORT_OF_A_PROOF);
                }
            }
            self.effort = self.effort.saturating_sub(1 + (self.examiner.work - work) as u64 / WORK_LIKE_A_TABLE);
        }
    }

    fn examine(&mut self, kinds: &Kinds) -> Result<Verdict> {
        let draft = kinds.draft(self.dice, self.examiner.budget)?;
        let verdict = self.examiner.on_small_rings(&draft)?;
        if verdict != Verdict::Passes {
            return Ok(verdict);
        }
        self.examiner.stage.set(Stage::Proving);
        self.examiner.budget.holds(0)?;
        match self.examiner.on_every_ring(&draft)? {
            Verdict::Passes => *self.best = Some(draft),
            // A shorter draft is more regular, and so is often within the prover's reach.
            Verdict::Unknown => Shortening::new(self.examiner, self.dice, self.best, draft).shorten()?,
            fails => return Ok(fails),
        }
        Ok(if self.best.is_some() { Verdict::Passes } else { Verdict::Unknown })
    }

    /// A tour passes through no other start, and has as few rows that move as it can.
    fn in_stages(&mut self, problem: Problem<'a>) -> Result<End> {
        let (starts, budget) = (self.examiner.claim.starts(), self.examiner.budget);
        let launch = |space: &Space| space.each_of(starts, &mut |_| {}, Err::<(), Class>).err();
        let launches = Vec::from_iter(self.examiner.rings.iter().filter_map(|ring| launch(&ring.space)));
        let avoided = |here: &Configuration| starts.contains(here) && !launches.contains(&here.class());
        let mut cegis = Cegis::new(problem, Aim::First, budget, None).guided(Bias::FewMoves, &avoided);
        let mut waiting = Vec::from_iter(launches.iter().map(|class| class.representative(problem.k)));
        loop {
            let tour = match self.solve(&mut cegis)? {
                Round::Found(rows) => rows,
                Round::Exhausted => return Ok(End::Exhausted),
                Round::Open => return Ok(End::OutOfEffort),
            };
            let toured = problem.filled(&tour);
            if let Some(at) = self.examiner.first_refuting(&toured, &waiting)? {
                cegis.add_start(waiting.remove(at).class())?;
                continue;
            }
            if !waiting.is_empty() {
                // The tour must also list the rows that stay on those rings.
                waiting.drain(..).try_for_each(|launch| cegis.add_start(launch.class()))?;
                continue;
            }
            match budget
                .beside(cegis.bytes(), || self.complete(Problem { protocol: &toured, ..problem }, Some(&tour)))?
            {
                End::Exhausted => cegis.exclude(&tour.rows().filter(|row| row.1 != Decision::STAY).collect()),
                end => return Ok(end),
            }
        }
    }
}
