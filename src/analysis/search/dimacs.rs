//! The clauses of a search as a file for any SAT solver.

use super::problem::{Aim, Findings, Problem, Staying};
use super::sat::Lit;
use super::states::StateGraph;
use crate::protocol::Outcome;
use crate::run::Activation;
use crate::task::Mission;
use crate::text::joined;
use std::fmt::Write;

/// What a variable says. Rows and states go by their numbers in the graph.
#[derive(Clone)]
pub(super) enum Meaning {
    Moves(usize),
    May(usize, Outcome),
    /// With this node unvisited, if there is one.
    Reached(u32, Option<u32>),
    Restless(Vec<usize>),
    Terminal(u32),
}

#[derive(Default)]
pub(super) struct Record {
    meanings: Vec<Meaning>,
    /// The number in the file of each of the solver's variables.
    numbers: Vec<i32>,
    /// Each clause ends with 0.
    literals: Vec<i32>,
    clauses: usize,
}

impl Record {
    pub fn name(&mut self, variable: Lit, meaning: Meaning) {
        self.meanings.push(meaning);
        self.numbers.resize(variable.var().idx() as usize, 0);
        self.numbers.push(self.meanings.len() as i32);
    }

    pub fn add(&mut self, clause: &[Lit]) {
        let number = |literal: &Lit| self.numbers[literal.var().idx() as usize] * if literal.sign() { 1 } else { -1 };
        self.literals.extend(clause.iter().map(number).chain([0]));
        self.clauses += 1;
    }

    /// With the text that it will become.
    pub fn bytes(&self) -> usize {
        self.meanings.len() * 250 + self.literals.len() * 24
    }

    /// The file, which opens with the lines of `preamble` as comments.
    pub fn text(&self, graph: &StateGraph, preamble: &str) -> String {
        let mut text: String = preamble.lines().chain(LEGEND.lines()).map(|line| format!("c {line}\n")).collect();
        for (number, meaning) in (1..).zip(&self.meanings) {
            let _ = writeln!(text, "c {number}: {}", words(graph, meaning));
        }
        let _ = writeln!(text, "p cnf {} {}", self.meanings.len(), self.clauses);
        for &literal in &self.literals {
            let _ = write!(text, "{literal}{}", if literal == 0 { '\n' } else { ' ' });
        }
        text
    }
}

/// What was asked, and what a solver should find.
pub(super) fn preamble(problem: Problem, findings: &Findings) -> String {
    let Problem { protocol, task, n, k, activation, deterministic, .. } = problem;
    let (starts, model) = (Mission::of(protocol).starts, protocol.model().name());
    let coins = if deterministic { "without" } else { "with or without" };
    let activated = match activation {
        Activation::Distributed => "any set of robots",
        Activation::Sequential => "one robot",
        Activation::Synchronous => "every robot",
    };
    let staying = match problem.staying(Aim::First) {
        Staying::OnlyAlone if !deterministic => "\nA view that may move never stays here: such a coin cannot help.",
        Staying::Always => "\nEvery view may also stay here: such a coin cannot hurt.",
        _ => "",
    };
    let senses = match problem.observer.is_exact() {
        true => String::new(),
        false => format!("\nThe robots have {}, so a view stands for all that look alike.", problem.observer.senses),
    };
    let expected = match (&findings.table, findings.finished) {
        (Some(_), _) => "The search found a table, so they are satisfiable.",
        (None, true) => "The search found them unsatisfiable, so there is no such table.",
        (None, false) => "The solver was stopped, so they may be satisfiable even if there is no such table.",
    };
    format!(
        "Is there a table, {coins} coins, with which {k} robots {} {n} nodes from {starts}?\n\
         The model is {model}, and a step activates {activated}. Views that the protocol decides have no variable.{senses}{staying}\n\
         If so, some such table obeys these clauses. {expected}",
        task.name
    )
}

const LEGEND: &str = "\
Views and states have one digit a node, from node 0. A robot that holds a move is written as its node and then
+ (toward higher nodes), - or ? (the adversary picks). A state stands for all its turns and reflections.";

fn words(graph: &StateGraph, meaning: &Meaning) -> String {
    let view = |row: &usize| graph.rows.all[*row].view.to_string();
    match meaning {
        Meaning::Moves(row) => format!("view {} may move", view(row)),
        Meaning::May(row, outcome) => format!("view {} has the outcome {}", view(row), outcome.name()),
        Meaning::Restless(rows) => format!("each of the views {} may move", joined(rows.iter().map(view), " ")),
        Meaning::Terminal(class) => {
            format!("each of the views {} stays", joined(graph.classes[*class as usize].rows.iter().map(view), " "))
        }
        Meaning::Reached(state, unvisited) => {
            let (ring, held) = (graph.class(*state).configuration, graph.states[*state as usize].held);
            let hold =
                |robot: usize| format!(" {}{}", ring.robots()[robot], ["-", "?", "+"][(held.of(robot) + 1) as usize]);
            let state = ring.digits() + &joined(held.movers().iter().map(hold), "");
            let unvisited = unvisited.map_or(String::new(), |node| format!(" with node {node} unvisited"));
            format!("state {state} is reached{unvisited}")
        }
    }
}
