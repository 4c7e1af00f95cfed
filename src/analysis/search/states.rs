//! The states that a search has met, and the transitions between them. None of it depends on the table being tried.

use super::marks::{Marks, REACHED, each_mark};
use super::problem::Problem;
use super::rows::{Observation, Rows};
use crate::analysis::graph::end_components::Transition;
use crate::model::{Class, Configuration, MAX_ROBOTS, Moves, PerRobot, RobotSet, Situation, Vertex};
use crate::protocol::{Decision, Label, Outcome};
use crate::run::Prospects;
use rustc_hash::FxHashMap;

/// One robot looks and moves, while the others wait.
pub(super) struct SoloMove {
    pub row: usize,
    pub outcome: Outcome,
    pub to: Class,
}

/// What is known of a class. Its robots and nodes are those of its representative.
pub(super) struct ClassInfo {
    pub configuration: Configuration,
    /// For each robot.
    observations: PerRobot<Observation>,
    /// The rows that its robots consult, each once.
    pub rows: Vec<usize>,
    pub solo_moves: Vec<SoloMove>,
    /// The marks that its states can carry.
    pub marks: Marks,
    /// Whether a run that has visited all that it must may end here.
    pub may_stop: bool,
    pub forbidden: bool,
}

impl ClassInfo {
    fn new(problem: &Problem, configuration: Configuration, table: &mut Rows) -> Self {
        let observations: PerRobot<_> = (0..problem.k).map(|it| table.observe(problem, &configuration, it)).collect();
        let (mut rows, mut views, mut solo_moves) = (Vec::new(), Vec::new(), Vec::new());
        for (robot, (&seen, view)) in observations.iter().zip(configuration.views()).enumerate() {
            if !rows.contains(&seen.row) {
                rows.push(seen.row);
            }
            // Robots that only observe alike may still lead to different classes.
            if !views.contains(&view) {
                views.push(view);
                solo_moves.extend([true, false].map(|along| {
                    let [clockwise, anticlockwise] = [along, !along].map(|goes| RobotSet::only_if(goes, robot));
                    let to = configuration.after(Moves { clockwise, anticlockwise }).class();
                    SoloMove { row: seen.row, outcome: table.outcome(seen, along), to }
                }));
            }
        }
        let (task, gaps) = (problem.task, configuration.order().gaps);
        let free = (0..configuration.n()).filter(|it| task.remembers_visits && !configuration.robots().contains(it));
        let marks = free.fold(REACHED, |marks, node| marks | 1 << node);
        let (may_stop, forbidden) = (task.may_stop(&gaps, true), task.forbids_state(&gaps));
        Self { configuration, observations, rows, solo_moves, marks, may_stop, forbidden }
    }

    /// Whether several robots consult this row.
    pub fn shares(&self, row: usize) -> bool {
        self.observations.iter().filter(|seen| seen.row == row).count() > 1
    }
}

pub(super) struct State {
    pub class: u32,
    pub held: Moves,
    /// Whether every table must work from here.
    pub is_start: bool,
}

/// A class fixes the size of its ring, so the states of several rings can stand side by side.
pub(super) struct StateGraph<'a> {
    pub problem: Problem<'a>,
    /// Configurations that no run may reach, though the task allows them. A "none" then proves nothing.
    pub avoided: Option<&'a dyn Fn(&Configuration) -> bool>,
    pub rows: Rows,
    pub classes: Vec<ClassInfo>,
    pub states: Vec<State>,
    pub transitions: Vec<Transition>,
    /// For each transition, whether robots collide in it.
    pub collides: Vec<bool>,
    class_numbers: FxHashMap<Class, u32>,
    state_numbers: FxHashMap<Vertex, u32>,
    transition_numbers: FxHashMap<(u32, Moves), u32>,
}

impl<'a> StateGraph<'a> {
    pub fn new(problem: Problem<'a>) -> Self {
        let (rows, classes, states, transitions, collides) = Default::default();
        let (avoided, class_numbers, state_numbers, transition_numbers) = Default::default();
        Self {
            problem,
            avoided,
            rows,
            classes,
            states,
            transitions,
            collides,
            class_numbers,
            state_numbers,
            transition_numbers,
        }
    }

    /// The number of a state, which gets one if it has none.
    pub fn state(&mut self, Vertex { class, status }: Vertex) -> u32 {
        *self.state_numbers.entry(Vertex { class, status }).or_insert_with(|| {
            let class = *self.class_numbers.entry(class).or_insert_with(|| {
                let mut info = ClassInfo::new(&self.problem, class.representative(self.problem.k), &mut self.rows);
                info.forbidden |= self.avoided.is_some_and(|avoided| avoided(&info.configuration));
                self.classes.push(info);
                self.classes.len() as u32 - 1
            });
            self.states.push(State { class, held: status.held().moves, is_start: false });
            self.states.len() as u32 - 1
        })
    }

    /// The number of the transition out of `from`, whose prospects these are.
    pub fn transition(&mut self, from: u32, prospects: &Prospects, moves: Moves) -> u32 {
        if let Some(&number) = self.transition_numbers.get(&(from, moves)) {
            return number;
        }
        let next = prospects.after(moves);
        let to = self.state(next.vertex());
        self.transition_numbers.insert((from, moves), self.transitions.len() as u32);
        self.transitions.push(Transition::new(from, to, moves, &next));
        self.collides.push(self.problem.task.collision(&prospects.configuration, prospects.effect(moves).0).is_some());
        self.transitions.len() as u32 - 1
    }

    /// Whether no run may reach this class.
    pub fn avoids(&self, class: Class) -> bool {
        let here = class.representative(self.problem.k);
        self.problem.task.forbids_state(&here.order().gaps) || self.avoided.is_some_and(|avoided| avoided(&here))
    }

    pub fn class_number(&self, class: Class) -> Option<u32> {
        self.class_numbers.get(&class).copied()
    }

    /// The state of a class in which nothing is held, if it has been met.
    pub fn at_rest(&self, class: u32) -> Option<u32> {
        self.state_numbers.get(&self.classes[class as usize].configuration.class().into()).copied()
    }

    pub fn class(&self, state: u32) -> &ClassInfo {
        &self.classes[self.states[state as usize].class as usize]
    }

    /// Those of `robots` that hold no move, and so consult their rows: each with what it observes.
    pub fn looking(&self, state: u32, robots: RobotSet) -> impl Iterator<Item = (usize, Observation)> {
        let (class, held) = (self.class(state), self.states[state as usize].held);
        (robots - held.movers()).iter().map(|robot| (robot, class.observations[robot]))
    }

    /// The rows that are consulted in a transition, each with the outcome that it must have.
    pub fn outcomes(&self, transition: u32) -> impl Iterator<Item = (usize, Outcome)> {
        let Transition { from, moves, .. } = self.transitions[transition as usize];
        let active = self.problem.activation.needed_for(moves, RobotSet::all(self.problem.k));
        self.looking(from, active).map(move |(robot, seen)| match moves.movers().contains(robot) {
            true => (seen.row, self.rows.outcome(seen, moves.clockwise.contains(robot))),
            false => (seen.row, Outcome::Stay),
        })
    }

    /// Decisions for the rows of a configuration, such that only one robot and those that see alike have these moves.
    pub fn rows_for(&mut self, configuration: &Configuration, moves: Moves) -> Vec<(usize, Decision)> {
        self.state(configuration.class().into());
        let seen: Vec<_> =
            (0..configuration.k()).map(|it| self.rows.observe(&self.problem, configuration, it)).collect();
        let decision = |row: usize| match moves.movers().iter().find(|&mover| seen[mover].row == row) {
            Some(mover) => Decision::certain(self.rows.outcome(seen[mover], moves.clockwise.contains(mover))),
            None => Decision::STAY,
        };
        seen.iter().map(|it| (it.row, decision(it.row))).collect()
    }

    pub fn prospects(&self, state: u32, table: &[Decision]) -> Prospects {
        let (class, mut decisions) = (self.class(state), [Decision::OPEN; MAX_ROBOTS]);
        decisions.iter_mut().zip(&class.observations).for_each(|(own, &seen)| *own = self.rows.oriented(seen, table));
        let situation = Situation { configuration: class.configuration, held: self.states[state as usize].held.into() };
        Prospects::deciding(situation, self.problem.protocol.model(), decisions, Label::ROW)
    }

    /// What is left of `marks` after `step`: a node that a robot enters loses its mark.
    pub fn marks_after(&self, step: &Transition, marks: Marks) -> Marks {
        each_mark(marks & !REACHED).fold(REACHED, |all, node| all | 1 << step.node_after(node))
            & self.class(step.to).marks
    }

    /// The most bytes that it takes, with what the rest of the solver keeps for each of its parts.
    pub fn bytes(&self) -> usize {
        self.rows.all.len() * 500 + self.classes.len() * 900 + self.states.len() * 250 + self.transitions.len() * 250
    }
}
