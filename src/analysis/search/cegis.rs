//! Counterexample-guided synthesis: the SAT solver proposes a table, and each fault of it becomes a clause.

use super::bias::Bias;
use super::budget::Budget;
use super::closed_sets::closed_sets;
use super::dimacs::Record;
use super::formula::Formula;
use super::livelocks::{Livelock, Loops};
use super::marks::each_mark;
use super::problem::{Aim, Problem};
use super::reachable::Reachable;
use super::refinement::Refinement;
use super::sat::{Lit, Reply};
use super::states::StateGraph;
use super::walk::Walk;
use crate::Result;
use crate::analysis::graph::end_components::Mdp;
use crate::model::{Class, Configuration};
use crate::protocol::{Decision, RuleTable};

/// A table is followed for so many steps a start before its loops are first looked at, and then twice as far each time.
const FIRST_STEPS: usize = 4;
const CONFLICTS_LIKE_A_TABLE: u64 = 10;

/// How one round ended.
pub(super) enum Round {
    /// A table that works: a row for each open view that it reaches, even one that stays.
    Found(RuleTable),
    /// No table works.
    Exhausted,
    /// There is more to do.
    Open,
}

pub(super) struct Cegis<'a, 'b> {
    graph: StateGraph<'a>,
    formula: Formula,
    reachable: Reachable,
    starts: Vec<u32>,
    /// While there is one, tables are followed from this start alone.
    first_stage: Option<u32>,
    /// What holds of a start that is only tried.
    assumed: Vec<Lit>,
    budget: &'a Budget<'b>,
    pub tried: u64,
}

impl<'a, 'b> Cegis<'a, 'b> {
    /// With no start yet.
    pub fn new(problem: Problem<'a>, aim: Aim, budget: &'a Budget<'b>, record: Option<Record>) -> Self {
        let (graph, formula) = (StateGraph::new(problem), Formula::new(problem, aim, record));
        let (reachable, starts, assumed) = Default::default();
        Self { graph, formula, reachable, starts, first_stage: None, assumed, budget, tried: 0 }
    }

    /// With another bias than the usual one, and only among the tables that reach no `avoided` configuration.
    pub fn guided(mut self, bias: Bias, avoided: &'a dyn Fn(&Configuration) -> bool) -> Self {
        (self.formula.bias, self.graph.avoided) = (bias, Some(avoided));
        self
    }

    /// From now on, a table must work from `start` too.
    pub fn add_start(&mut self, start: Class) -> Result<()> {
        self.begin_in(start).into_iter().for_each(|fact| self.formula.add(&[fact]));
        let state = self.graph.state(start.into());
        self.graph.states[state as usize].is_start = true;
        self.budget.keeps(self.bytes())
    }

    /// Guesses that a table has this walk. It is completed from the walk's own start first, and with those rows kept,
    /// from all the others.
    pub fn guess(&mut self, walk: &Walk) {
        let rows = walk.iter().flat_map(|(here, moves)| self.graph.rows_for(here, *moves)).collect();
        self.formula.extend(&self.graph);
        self.formula.guess_rows(rows);
        self.first_stage = Some(self.graph.state(walk[0].0.class().into()));
    }

    /// Whether the last walk has yet to be refuted.
    pub fn is_guessing(&self) -> bool {
        self.formula.guessed_rows.is_some()
    }

    /// Goes on from this start alone, where none was added. What was learnt from others still holds.
    pub fn only_from(&mut self, start: Class) {
        self.starts.clear();
        self.assumed = self.begin_in(start);
    }

    /// Returns what holds of a start: it is reached, with each free node unvisited.
    fn begin_in(&mut self, start: Class) -> Vec<Lit> {
        let state = self.graph.state(start.into());
        self.starts.push(state);
        each_mark(self.graph.class(state).marks).map(|mark| self.formula.reached(state, mark)).collect()
    }

    /// Tries one table at most. It fails when the budget runs out.
    pub fn round(&mut self) -> Result<Round> {
        self.budget.keeps(self.bytes())?;
        match self.formula.solver.solve(&[&self.assumed[..], &self.formula.guesses].concat()) {
            Reply::Satisfied => self.judge(&self.formula.table()),
            Reply::Undecided => Ok(Round::Open),
            // Only a refutation that rests on no guess is a proof.
            Reply::Refuted(core) => Ok(if self.formula.drop_a_guess(&core) { Round::Open } else { Round::Exhausted }),
        }
    }

    /// Plays rounds until one decides, or the `effort` is spent, which it is taken from.
    pub fn solve_within(&mut self, effort: &mut u64) -> Result<Round> {
        let mut round = Round::Open;
        while matches!(round, Round::Open) && *effort > 0 {
            let before = self.effort();
            round = self.round()?;
            *effort = effort.saturating_sub(self.effort() - before);
        }
        Ok(round)
    }

    pub fn bytes(&self) -> usize {
        self.graph.bytes() + self.formula.bytes()
    }

    /// Whether any decision of the protocol's own has played a part.
    pub fn met_given_rules(&self) -> bool {
        self.graph.rows.all.iter().any(|row| row.given.is_some())
    }

    /// A measure of the work so far that is the same on every machine: one for a table, or for a few conflicts.
    pub fn effort(&self) -> u64 {
        self.tried + self.formula.solver.conflicts() / CONFLICTS_LIKE_A_TABLE
    }

    fn judge(&mut self, table: &[Decision]) -> Result<Round> {
        self.tried += 1;
        self.first_stage = self.first_stage.filter(|_| self.is_guessing());
        let livelocks = self.follow(table)?;
        self.budget.keeps(self.bytes() + self.formula.bytes_to_extend(&self.graph))?;
        let Self { graph, formula, reachable, .. } = self;
        formula.extend(graph);
        if reachable.faults.is_empty() && livelocks.is_empty() {
            let rows = reachable.states.iter().flat_map(|&state| &graph.class(state).rows).copied();
            let open = rows.filter(|&row| graph.rows.is_open(row)).map(|row| (row, graph.rows.decision(row, table)));
            if self.first_stage.take().is_none() {
                return Ok(Round::Found(open.map(|(row, decision)| (graph.rows.all[row].view, decision)).collect()));
            }
            formula.guess_rows(open.collect());
            return Ok(Round::Open);
        }
        let mut refinement = Refinement { graph, reachable, formula };
        reachable.faults.iter().for_each(|&state| refinement.fault(state));
        livelocks.into_iter().for_each(|livelock| refinement.livelock(livelock, table));
        closed_sets(graph, table).into_iter().for_each(|set| refinement.closed_set(set));
        Ok(Round::Open)
    }

    /// Follows `table` until it fails or is known to work, and returns its livelocks.
    fn follow(&mut self, table: &[Decision]) -> Result<Vec<Livelock>> {
        let Self { graph, formula, reachable, budget, .. } = self;
        let starts = if self.first_stage.is_some() { self.first_stage.as_slice() } else { &self.starts };
        let mut steps = FIRST_STEPS * starts.len();
        reachable.begin(graph, starts);
        loop {
            reachable.walk(graph, table, steps, &|graph| budget.keeps(graph.bytes() + formula.bytes()))?;
            let (prospects, activation) = (&|state| graph.prospects(state, table), graph.problem.activation);
            let mdp = Mdp { transitions: &graph.transitions, prospects, activation, meter: *budget };
            let livelocks = Loops { graph, mdp }.livelocks(reachable.graph(graph))?;
            if reachable.is_complete() || !reachable.faults.is_empty() || !livelocks.is_empty() {
                return Ok(livelocks);
            }
            steps *= 2;
        }
    }

    /// Rules out every table that has all these rows, which must be among those of a table that it has found.
    pub fn exclude(&mut self, table: &RuleTable) {
        let rows = self.graph.rows.all.iter().enumerate().filter_map(|(at, row)| Some((at, table.get(&row.view)?)));
        let facts: Vec<Lit> = rows.flat_map(|(row, decision)| self.formula.decided(row, decision)).collect();
        self.formula.forbid(facts);
    }

    /// Its clauses as a file, if they were recorded.
    pub fn dimacs(&self, preamble: &str) -> Option<String> {
        Some(self.formula.record.as_ref()?.text(&self.graph, preamble))
    }
}
