//! The clauses that a failed table teaches. Each holds for every table that works, so if they have no solution,
//! there is no such table.

use super::closed_sets::ClosedSet;
use super::formula::Formula;
use super::livelocks::Livelock;
use super::marks::{Marks, PLAIN, REACHED, each_mark};
use super::reachable::Reachable;
use super::sat::Lit;
use super::states::StateGraph;
use crate::protocol::Decision;

/// What there is to learn from one table.
pub(super) struct Refinement<'a, 'b> {
    pub graph: &'a StateGraph<'b>,
    pub reachable: &'a Reachable,
    pub formula: &'a mut Formula,
}

impl Refinement<'_, '_> {
    /// A forbidden state is not reached, a forbidden step is not taken, and somebody moves where a run must not end.
    pub fn fault(&mut self, state: u32) {
        let (class, steps) = (self.graph.class(state), self.reachable.steps_from(state));
        let unfinished = steps.is_empty() && class.may_stop && !class.forbidden;
        let marks = if unfinished { self.reachable.marks(state) & !REACHED } else { REACHED };
        self.way_to(state, marks);
        if steps.is_empty() {
            let moving = if class.forbidden { Vec::new() } else { self.formula.moving(&class.rows) };
            for mark in each_mark(marks) {
                let reached = self.formula.reached(state, mark);
                self.formula.add(&[&[!reached], &moving[..]].concat());
            }
        }
        for &step in steps.iter().filter(|&&step| self.graph.collides[step as usize]) {
            let facts = self.taking(step, PLAIN);
            self.formula.forbid(facts);
        }
    }

    /// A livelock is not reached, or one of its rows is decided otherwise, or some robot never gets its turn in it.
    pub fn livelock(&mut self, livelock: Livelock, table: &[Decision]) {
        let Some(entered) = self.entered(&livelock.states) else { return };
        let decided = |&row: &usize| self.formula.decided(row, self.graph.rows.decision(row, table));
        let mut facts: Vec<Lit> = livelock.rows.iter().flat_map(decided).chain([entered]).collect();
        facts.extend(livelock.waiting.into_iter().map(|rows| !self.formula.restless(rows)));
        self.formula.forbid(facts);
    }

    /// A closed set is not reached, or it has a way out, or a run can end in it.
    pub fn closed_set(&mut self, set: ClosedSet) {
        let graph = self.graph;
        let states: Vec<u32> = set.classes.iter().filter_map(|&class| graph.at_rest(class)).collect();
        let Some(entered) = self.entered(&states) else { return };
        let mut clause = vec![!entered];
        clause.extend(set.exits.iter().filter_map(|&(row, outcome)| self.formula.has(row, outcome)));
        for number in set.classes {
            let class = &graph.classes[number as usize];
            if class.may_stop && class.rows.iter().all(|&row| graph.rows.decision(row, &[]) == Decision::STAY) {
                clause.push(self.formula.terminal(graph, number));
            }
        }
        self.formula.add(&clause);
    }

    /// What holds if the first of `states` that the table leads to is reached.
    fn entered(&mut self, states: &[u32]) -> Option<Lit> {
        let state = *self.reachable.states.iter().find(|state| states.contains(state))?;
        self.way_to(state, REACHED);
        Some(self.formula.reached(state, PLAIN))
    }

    /// For each step that brings these marks to `state`: if it is taken, then the state after it is reached.
    fn way_to(&mut self, state: u32, marks: Marks) {
        let (graph, reachable) = (self.graph, self.reachable);
        reachable.trace(graph, state, marks, |number, marks| {
            let (step, known) = (&graph.transitions[number as usize], self.formula.traced[number as usize]);
            self.formula.traced[number as usize] |= marks;
            for mark in each_mark(marks & !known) {
                let mut facts = self.taking(number, mark);
                let next = if mark == PLAIN { PLAIN } else { step.node_after(mark) };
                facts.push(!self.formula.reached(step.to, next));
                self.formula.forbid(facts);
            }
        });
    }

    /// What holds if some run can take a step: its state is reached, and its robots have the outcomes for it.
    fn taking(&mut self, step: u32, mark: u32) -> Vec<Lit> {
        let mut facts = vec![self.formula.reached(self.graph.transitions[step as usize].from, mark)];
        facts.extend(self.graph.outcomes(step).filter_map(|(row, outcome)| self.formula.has(row, outcome)));
        facts
    }
}
