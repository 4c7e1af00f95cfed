//! Where one table leads, up to its first few faults.

use super::marks::{Marks, REACHED, each_mark};
use super::states::StateGraph;
use crate::Result;
use crate::analysis::graph::end_components::{Arc, Graph};
use crate::protocol::Decision;
use std::collections::VecDeque;
use std::ops::Range;

/// More faults than these teach the solver no faster.
const MOST_FAULTS: usize = 8;
const STEPS_BETWEEN_CHECKS: usize = 512;

/// Fails if the budget does not let the graph grow any further.
type Check<'a> = &'a dyn Fn(&StateGraph) -> Result<()>;

#[derive(Clone, Default)]
struct Visit {
    /// Its place in [`Reachable::states`].
    number: u32,
    marks: Marks,
    /// Its part of [`Reachable::steps`], once it has been expanded.
    steps: Option<Range<usize>>,
    /// The last of [`Reachable::arrivals`] that brought it marks.
    arrival: Option<u32>,
    queued: bool,
    faulty: bool,
}

/// A step that brought marks to a state for the first time.
struct Arrival {
    step: u32,
    marks: Marks,
    earlier: Option<u32>,
}

#[derive(Default)]
pub(super) struct Reachable {
    /// The states that were reached.
    pub states: Vec<u32>,
    /// The steps that the table allows there, state by state.
    pub steps: Vec<u32>,
    /// The states that are forbidden, have a forbidden step, or end a run too soon.
    pub faults: Vec<u32>,
    arrivals: Vec<Arrival>,
    visits: Vec<Visit>,
    queue: VecDeque<u32>,
}

impl Reachable {
    pub fn begin(&mut self, graph: &StateGraph, starts: &[u32]) {
        self.states.drain(..).for_each(|state| self.visits[state as usize] = Visit::default());
        self.steps.clear();
        self.queue.clear();
        self.faults.clear();
        self.arrivals.clear();
        starts.iter().for_each(|&start| self.reach(start, graph.class(start).marks, None));
    }

    pub fn is_complete(&self) -> bool {
        self.queue.is_empty()
    }

    /// Follows `table` until there are so many `steps`, or a few faults.
    pub fn walk(&mut self, graph: &mut StateGraph, table: &[Decision], steps: usize, check: Check) -> Result<()> {
        while self.faults.len() < MOST_FAULTS
            && self.steps.len() < steps
            && let Some(state) = self.queue.pop_front()
        {
            let known = self.visits[state as usize].steps.clone();
            let steps = known.map_or_else(|| self.expand(graph, state, table, check), Ok)?;
            let (visit, class) = (&mut self.visits[state as usize], graph.class(state));
            let marks = visit.marks;
            let too_soon = steps.is_empty() && (!class.may_stop || marks != REACHED);
            let forbidden = self.steps[steps.clone()].iter().any(|&step| graph.collides[step as usize]);
            let faulty = class.forbidden || too_soon || forbidden;
            self.faults.extend((faulty && !visit.faulty).then_some(state));
            (visit.steps, visit.queued, visit.faulty) = (Some(steps.clone()), false, faulty);
            for at in steps {
                let step = &graph.transitions[self.steps[at] as usize];
                // A run may as well begin in a start that it comes to, with nothing visited.
                match graph.states[step.to as usize].is_start {
                    true => self.reach(step.to, graph.class(step.to).marks, None),
                    false => self.reach(step.to, graph.marks_after(step, marks), Some(self.steps[at])),
                }
            }
        }
        check(graph)
    }

    /// The steps so far, between the places in [`Self::states`].
    pub fn graph(&self, graph: &StateGraph) -> Graph {
        let number = |state: u32| self.visits[state as usize].number;
        let arc = |&transition: &u32| Arc { transition, to: number(graph.transitions[transition as usize].to) };
        self.states.iter().map(|&state| self.steps_from(state).iter().map(arc).collect()).collect()
    }

    pub fn marks(&self, state: u32) -> Marks {
        self.visits[state as usize].marks
    }

    pub fn steps_from(&self, state: u32) -> &[u32] {
        &self.steps[self.visits[state as usize].steps.clone().unwrap_or_default()]
    }

    /// Visits the steps of runs that bring these marks to `state`, each with the marks that it takes along.
    pub fn trace(&self, graph: &StateGraph, state: u32, marks: Marks, mut visit: impl FnMut(u32, Marks)) {
        let mut pending = vec![(state, marks)];
        while let Some((state, marks)) = pending.pop() {
            let arrival = |at: Option<u32>| Some(&self.arrivals[at? as usize]);
            let arrivals =
                std::iter::successors(arrival(self.visits[state as usize].arrival), |it| arrival(it.earlier));
            for arrival in arrivals.filter(|arrival| arrival.marks & marks != 0) {
                let step = &graph.transitions[arrival.step as usize];
                let nodes = each_mark(arrival.marks & marks & !REACHED);
                let before = nodes.fold(arrival.marks & marks & REACHED, |all, it| all | 1 << step.node_before(it));
                visit(arrival.step, before);
                pending.push((step.from, before));
            }
        }
    }

    fn reach(&mut self, state: u32, marks: Marks, by: Option<u32>) {
        if self.visits.len() <= state as usize {
            self.visits.resize(state as usize + 1, Visit::default());
        }
        let visit = &mut self.visits[state as usize];
        if marks & !visit.marks == 0 {
            return;
        }
        if visit.marks == 0 {
            visit.number = self.states.len() as u32;
            self.states.push(state);
        }
        if let Some(step) = by {
            let earlier = visit.arrival.replace(self.arrivals.len() as u32);
            self.arrivals.push(Arrival { step, marks: marks & !visit.marks, earlier });
        }
        visit.marks |= marks;
        if !std::mem::replace(&mut visit.queued, true) {
            self.queue.push_back(state);
        }
    }

    fn expand(&mut self, graph: &mut StateGraph, state: u32, table: &[Decision], check: Check) -> Result<Range<usize>> {
        let (first, prospects, mut all) = (self.steps.len(), graph.prospects(state, table), Vec::new());
        if !graph.class(state).forbidden {
            prospects.each_move(graph.problem.activation, |moves| all.push(moves));
        }
        for moves in all {
            self.steps.push(graph.transition(state, &prospects, moves));
            if self.steps.len().is_multiple_of(STEPS_BETWEEN_CHECKS) {
                check(graph)?;
            }
        }
        Ok(first..self.steps.len())
    }
}
