//! The complete search, which fills a protocol's undefined views as runs reach them.
//!
//! A robot whose view is still open is never activated, so a counterexample to a partial table refutes
//! all its completions. It also names the views to blame, and the search jumps back to the last of those.

use super::terms::{Aim, Findings, Patience, Task, undefined_views};
use crate::Result;
use crate::analysis::{Costs, Driver, Goal, Space, check};
use crate::model::{Model, View};
use crate::protocol::{Decision, Protocol, Rule, RuleTable};
use std::cell::Cell;
use std::collections::BTreeSet;

/// Depth first, a search can pass by a table of two rows for hours. So it tries short ones first, for a while.
const SHORT_ROWS: usize = 4;
const SHORT_TRIES: u64 = 2_000;

pub(super) fn search(space: &Space, task: Task, aim: Aim, go_on: Patience) -> Result<Findings> {
    let mut findings = Findings { finished: true, ..Findings::default() };
    match aim {
        Aim::Count => findings.protocols = task.completions(space)?,
        // Refuses a ring with too many views.
        _ => drop(undefined_views(space, task.protocol)?),
    }
    let partial = Partial { protocol: task.protocol, table: RuleTable::default(), first_open: Cell::new(None) };
    let mut search = Search { space, task, aim, go_on, partial, most_rows: None, best: None, findings };
    let short = (1..=SHORT_ROWS).filter(|_| aim == Aim::First).map(Some);
    for most_rows in short.chain([None]) {
        search.most_rows = most_rows;
        search.extend(search.findings.protocols)?;
        if search.findings.table.is_some() || !search.findings.finished {
            break;
        }
    }
    Ok(search.findings)
}

struct Partial<'a> {
    protocol: &'a dyn Protocol,
    table: RuleTable,
    first_open: Cell<Option<View>>,
}

impl Protocol for Partial<'_> {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        match (self.protocol.decide(view), self.table.get(view)) {
            ((Rule::Undefined, _), Some(decision)) => (Rule::Table, decision),
            ((Rule::Undefined, _), None) => {
                self.first_open.set(self.first_open.get().or(Some(*view)));
                (Rule::Undefined, Decision::OPEN)
            }
            (given, _) => given,
        }
    }

    fn model(&self) -> Model {
        self.protocol.model()
    }
}

/// How the search of a subtree ended.
enum End {
    /// Nothing better is there while these views keep their decisions.
    Blame(BTreeSet<View>),
    Stop,
}

struct Search<'a> {
    space: &'a Space,
    task: Task<'a>,
    aim: Aim,
    go_on: Patience<'a>,
    partial: Partial<'a>,
    /// Set while only short tables are tried.
    most_rows: Option<usize>,
    /// The rows and the worst-case cost of the best table so far.
    best: Option<(usize, f64)>,
    findings: Findings,
}

impl Search<'_> {
    /// Tries every way to go on from the present table, which has so many `completions`.
    fn extend(&mut self, completions: u128) -> Result<End> {
        let tried = self.findings.tried;
        if matches!(self.aim, Aim::Thrifty(most) if tried >= most) || !(self.go_on)(tried) {
            self.findings.finished = false;
            return Ok(End::Stop);
        }
        if self.most_rows.is_some() && tried >= SHORT_TRIES {
            return Ok(End::Stop);
        }
        let to_beat = self.best.filter(|(_, cost)| cost.is_finite()).map(|(rows, _)| rows);
        if self.most_rows.or(to_beat).is_some_and(|rows| self.moving_rows().count() > rows) {
            return Ok(End::Blame(self.moving_rows().map(|(view, _)| view).collect()));
        }
        self.findings.tried += 1;
        self.partial.first_open.set(None);
        let verdict = check(self.space, &self.partial, self.task.activation, &mut |_| {})?;
        let refutations = verdict.uncovered.into_iter().chain(verdict.endless);
        let blamed = refutations.map(|run| run.witnesses.into_iter().collect::<BTreeSet<_>>());
        if let Some(views) = blamed.min_by_key(BTreeSet::len) {
            return Ok(End::Blame(views));
        }
        let Some(view) = self.partial.first_open.get() else { return self.accept(completions) };
        let mut blame = BTreeSet::new();
        let share = completions / self.task.options(&view).count() as u128;
        for decision in self.task.options(&view) {
            self.partial.table.set(view, decision);
            let end = self.extend(share)?;
            self.partial.table.remove(&view);
            match end {
                End::Blame(views) if views.contains(&view) => blame.extend(views),
                unrelated => return Ok(unrelated),
            }
        }
        blame.remove(&view);
        Ok(End::Blame(blame))
    }

    /// Takes note of a table that explores, whatever its open views decide.
    fn accept(&mut self, completions: u128) -> Result<End> {
        self.findings.exploring += completions;
        let mut better = self.findings.table.is_none();
        if let Aim::Thrifty(_) = self.aim {
            let (_, cost) = Costs::costliest(self.space, &self.partial, Driver::Extreme(Goal::Most), &mut |_| {})?;
            let score = (self.moving_rows().count(), cost);
            let rank = |(rows, cost): (usize, f64), margin: f64| (cost.is_infinite(), rows, cost + margin);
            better = self.best.is_none_or(|best| rank(score, 1e-6) < rank(best, 0.0));
            self.best = if better { Some(score) } else { self.best };
        }
        if better {
            self.findings.table = Some(self.moving_rows().collect());
        }
        Ok(match self.aim {
            Aim::First => End::Stop,
            _ => End::Blame(self.partial.table.rows().map(|(view, _)| view).collect()),
        })
    }

    fn moving_rows(&self) -> impl Iterator<Item = (View, Decision)> {
        self.partial.table.rows().filter(|&(_, decision)| decision != Decision::STAY)
    }
}
