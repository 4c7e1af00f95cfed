//! A whole search: the arguments, the rounds of the solver toward one aim, and the explanation of a "none".

use super::budget::{Budget, Shortage};
use super::cegis::{Cegis, Round};
use super::dimacs::{self, Record};
use super::impossibility::Impossibility;
use super::problem::{Aim, Findings, Problem};
use super::shorten::shorten;
use super::unsolvable_start::unsolvable_start;
use super::walk::Walks;
use crate::analysis::{Costs, Driver, Goal, Space};
use crate::model::{Class, Configuration};
use crate::protocol::RuleTable;
use crate::{Error, Result};

/// The look for one start that explains a "none" gets this effort, and as much again as the "none" took.
const EFFORT_TO_EXPLAIN: u64 = 3_000;

/// All that a search found.
#[derive(Default)]
pub(crate) struct Conclusion {
    pub findings: Findings,
    /// An argument that there is no table.
    pub impossibility: Option<Impossibility>,
    /// A start from which alone no table works.
    pub start: Option<Configuration>,
    /// Whether a "none" may rest on decisions that the protocol makes already.
    pub keeps_given_rules: bool,
    pub out_of_memory: bool,
    pub dimacs: Option<String>,
}

/// Searches, unless an argument settles it. With `dimacs` the solver runs in any case, and its clauses are kept.
pub(crate) fn settle(problem: Problem, aim: Aim, dimacs: bool, budget: &Budget) -> Result<Conclusion> {
    let impossibility = Impossibility::of(problem);
    let mut conclusion = Conclusion::default();
    if impossibility.is_none() || dimacs {
        conclusion = search(problem, aim, dimacs, impossibility.is_none(), budget)?;
    } else if aim == Aim::Count {
        let counted = problem.space(budget).and_then(|space| problem.completions(&space, budget));
        budget.shortage_in(counted.map(|all| conclusion.findings.protocols = all))?;
    }
    if let Some(found) = impossibility.filter(|_| conclusion.findings.table.is_none()) {
        (conclusion.findings.finished, conclusion.out_of_memory) = (true, false);
        (conclusion.impossibility, conclusion.start) = (impossibility, found.start());
        conclusion.keeps_given_rules = found.keeps_given_rules();
    }
    Ok(conclusion)
}

/// Searches with no help from an argument. If it is to `explain` a "none", it looks for one start that is enough.
pub(super) fn search(problem: Problem, aim: Aim, dimacs: bool, explain: bool, budget: &Budget) -> Result<Conclusion> {
    if dimacs && aim != Aim::First {
        return Err(Error::Input("dimacs is for a plain search: leave out count and thrifty".into()));
    }
    let cegis = Cegis::new(problem, aim, budget, dimacs.then(Record::default));
    let (starts, best, conclusion) = Default::default();
    let mut search = Search { problem, aim, budget, cegis, starts, best, conclusion };
    let shortage = budget.shortage_in(search.run(!dimacs && aim != Aim::Count))?;
    let Search { cegis, starts, mut conclusion, .. } = search;
    conclusion.findings.tried += cegis.tried;
    conclusion.findings.table = conclusion.findings.table.map(|rows| problem.view_by_view(rows)).transpose()?;
    conclusion.out_of_memory = shortage == Some(Shortage::Memory);
    conclusion.dimacs = cegis.dimacs(&dimacs::preamble(problem, &conclusion.findings));
    let effort = EFFORT_TO_EXPLAIN + cegis.effort();
    drop(cegis);
    let none = conclusion.findings.finished && conclusion.findings.table.is_none();
    conclusion.keeps_given_rules &= none;
    if explain && none {
        conclusion.start = unsolvable_start(problem, &starts, effort, budget).map(|it| it.representative(problem.k));
    }
    Ok(conclusion)
}

struct Search<'a, 'b> {
    problem: Problem<'a>,
    aim: Aim,
    budget: &'a Budget<'b>,
    cegis: Cegis<'a, 'b>,
    starts: Vec<Class>,
    /// The rows and the worst-case cost of the thriftiest table so far.
    best: Option<(usize, f64)>,
    conclusion: Conclusion,
}

impl Search<'_, '_> {
    /// The checker takes far larger rings than the solver, so it goes first if the protocol `may_be_complete`.
    fn run(&mut self, may_be_complete: bool) -> Result<()> {
        let Self { problem, aim, budget, .. } = *self;
        let (space, nothing) = (&problem.space(budget)?, RuleTable::default());
        if aim == Aim::Count {
            self.conclusion.findings.protocols = problem.completions(space, budget)?;
        }
        if may_be_complete && problem.is_solved_by(space, &nothing, budget)? {
            self.conclusion.findings =
                Findings { table: Some(nothing), finished: true, tried: 1, ..Findings::default() };
            return Ok(());
        }
        (self.starts, self.conclusion.keeps_given_rules) = problem.scan(space, budget)?;
        self.starts.iter().try_for_each(|&start| self.cegis.add_start(start))?;
        let mut walks = (aim == Aim::First && problem.task.remembers_visits).then(|| Walks::new(problem));
        while !self.conclusion.findings.finished && !matches!(aim, Aim::Thrifty(most) if self.cegis.tried >= most) {
            budget.begin_table(self.cegis.tried)?;
            let (tried, standing) = (self.cegis.tried, self.cegis.is_guessing());
            if let Some(walk) = walks.as_mut().and_then(|walks| walks.next_due(&self.starts, tried, standing)) {
                self.cegis.guess(&walk);
            }
            match self.cegis.round()? {
                Round::Found(table) => self.take(space, table)?,
                Round::Exhausted => self.conclusion.findings.finished = true,
                Round::Open => {}
            }
        }
        Ok(())
    }

    /// Takes note of a table that works, whatever its other views decide.
    fn take(&mut self, space: &Space, mut table: RuleTable) -> Result<()> {
        let (problem, budget, findings) = (self.problem, self.budget, &mut self.conclusion.findings);
        if !problem.is_solved_by(space, &table, budget)? {
            return Err(Error::Input("the search found a table that the checker refutes".into()));
        }
        // The first table is shortened in place, so that it is kept if the budget runs out meanwhile.
        match self.aim {
            Aim::First => {
                shorten(space, problem, findings.table.insert(table), true, budget)?;
                findings.finished = true;
            }
            Aim::Count => {
                let share = |all, (view, _)| all / problem.options(&view).count() as u128;
                findings.exploring += table.rows().fold(findings.protocols, share);
                self.cegis.exclude(&table);
                if findings.table.is_none() {
                    shorten(space, problem, findings.table.insert(table), true, budget)?;
                }
            }
            Aim::Thrifty(_) => {
                findings.table.get_or_insert_with(|| table.clone());
                shorten(space, problem, &mut table, false, budget)?;
                self.cegis.exclude(&table);
                let worst =
                    || Costs::costliest(space, &problem.filled(&table), Driver::Extreme(Goal::Most), &mut |_| {});
                let score = (table.rows().len(), if problem.task.is_perpetual() { f64::INFINITY } else { worst()?.1 });
                let rank = |(rows, cost): (usize, f64), margin: f64| (cost.is_infinite(), rows, cost + margin);
                if self.best.is_none_or(|best| rank(score, 1e-6) < rank(best, 0.0)) {
                    (self.best, findings.table) = (Some(score), Some(table));
                }
            }
        }
        Ok(())
    }
}
