//! The variables, and the clauses that only say what they mean.

use super::bias::{Bias, Count};
use super::dimacs::{Meaning, Record};
use super::marks::{Marks, PLAIN};
use super::problem::{Aim, Problem, Staying};
use super::sat::{Lit, Solver};
use super::states::StateGraph;
use crate::protocol::{Decision, Outcome};
use rustc_hash::{FxHashMap, FxHashSet};

/// What the solver chooses for an open row.
#[derive(Clone, Copy)]
struct Choice {
    /// It does not stay for certain.
    moves: Lit,
    forward: Lit,
    /// None on a symmetric view.
    back: Option<Lit>,
    /// None if it may always stay.
    stay: Option<Lit>,
}

pub(super) struct Formula {
    pub solver: Solver,
    /// Kept only on request.
    pub record: Option<Record>,
    /// Guesses that some table is simple. They are assumed until they fail, and are never recorded.
    pub guesses: Vec<Lit>,
    /// The one among them that fixes some rows, while it stands.
    pub guessed_rows: Option<Lit>,
    pub bias: Bias,
    pub counts: Vec<Count>,
    /// The moves that the bias has ranked.
    pub ranked: FxHashSet<Lit>,
    firmness: FxHashMap<Lit, usize>,
    /// For each transition, the marks for which it has its clause already.
    pub traced: Vec<Marks>,
    staying: Staying,
    deterministic: bool,
    /// For each row of the graph, unless the protocol decides it.
    choices: Vec<Option<Choice>>,
    classes: usize,
    reached: FxHashMap<(u32, u32), Lit>,
    terminal: FxHashMap<u32, Lit>,
    restless: FxHashMap<Vec<usize>, Lit>,
}

impl Formula {
    pub fn new(problem: Problem, aim: Aim, record: Option<Record>) -> Self {
        let (guesses, guessed_rows, traced, choices, classes, reached, terminal, restless) = Default::default();
        let (bias, counts, ranked, firmness) = Default::default();
        let (solver, staying, deterministic) = (Solver::new(), problem.staying(aim), problem.deterministic);
        Self {
            solver,
            record,
            guesses,
            guessed_rows,
            bias,
            counts,
            ranked,
            firmness,
            traced,
            staying,
            deterministic,
            choices,
            classes,
            reached,
            terminal,
            restless,
        }
    }

    fn variable(&mut self, meaning: Meaning) -> Lit {
        // What is reached follows from the table.
        let variable = self.solver.variable(!matches!(meaning, Meaning::Reached(..)));
        if let Some(record) = &mut self.record {
            record.name(variable, meaning);
        }
        variable
    }

    pub fn add(&mut self, clause: &[Lit]) {
        self.solver.add(clause);
        self.record.iter_mut().for_each(|record| record.add(clause));
    }

    /// Rules out that all of `facts` hold.
    pub fn forbid(&mut self, facts: impl IntoIterator<Item = Lit>) {
        self.add(&facts.into_iter().map(|fact| !fact).collect::<Vec<_>>());
    }

    /// It holds if some run reaches `state` with this mark.
    pub fn reached(&mut self, state: u32, mark: u32) -> Lit {
        if let Some(&variable) = self.reached.get(&(state, mark)) {
            return variable;
        }
        let variable = self.variable(Meaning::Reached(state, (mark != PLAIN).then_some(mark)));
        self.reached.insert((state, mark), variable);
        variable
    }

    /// What holds if `row` has this outcome. None if the solver has no say in that.
    pub fn has(&self, row: usize, outcome: Outcome) -> Option<Lit> {
        let choice = self.choices[row]?;
        match outcome {
            Outcome::Stay => choice.stay,
            Outcome::Back => choice.back.or(Some(choice.forward)),
            Outcome::Forward | Outcome::Either => Some(choice.forward),
        }
    }

    /// For each open row among these, what holds if it does not stay for certain.
    pub fn moving(&self, rows: &[usize]) -> Vec<Lit> {
        rows.iter().filter_map(|&row| Some(self.choices[row]?.moves)).collect()
    }

    /// It holds only if no open row of a class moves.
    pub fn terminal(&mut self, graph: &StateGraph, class: u32) -> Lit {
        if let Some(&variable) = self.terminal.get(&class) {
            return variable;
        }
        let variable = self.variable(Meaning::Terminal(class));
        let rows = &graph.classes[class as usize].rows;
        self.moving(rows).into_iter().for_each(|moves| self.forbid([variable, moves]));
        self.terminal.insert(class, variable);
        variable
    }

    /// It holds only if none of these open rows stays for certain.
    pub fn restless(&mut self, rows: Vec<usize>) -> Lit {
        if let Some(&variable) = self.restless.get(&rows) {
            return variable;
        }
        let moving = self.moving(&rows);
        if let [only] = moving[..] {
            return only;
        }
        let variable = self.variable(Meaning::Restless(rows.clone()));
        moving.into_iter().for_each(|moves| self.add(&[!variable, moves]));
        self.restless.insert(rows, variable);
        variable
    }

    /// The table in the solver's last solution.
    pub fn table(&self) -> Vec<Decision> {
        let decide = |Choice { forward, back, stay, .. }: Choice| {
            let outcomes = [
                (Outcome::Stay, stay.is_none_or(|stay| self.solver.holds(stay))),
                (Outcome::Forward, self.solver.holds(forward)),
                (Outcome::Back, back.is_some_and(|back| self.solver.holds(back))),
            ];
            outcomes.into_iter().filter(|&(_, has)| has).fold(Decision::OPEN, |all, (outcome, _)| all.or(outcome))
        };
        self.choices.iter().map(|choice| choice.map_or(Decision::STAY, decide)).collect()
    }

    /// What holds exactly if an open row has this decision.
    pub fn decided(&self, row: usize, decision: Decision) -> Vec<Lit> {
        let Some(choice) = self.choices[row] else { return Vec::new() };
        if decision == Decision::STAY {
            return vec![!choice.moves];
        }
        let stay = choice.stay.filter(|_| self.staying == Staying::Free);
        let outcomes = [(Outcome::Forward, Some(choice.forward)), (Outcome::Back, choice.back), (Outcome::Stay, stay)];
        let fact = |(outcome, has): (Outcome, Option<Lit>)| match decision.weight(outcome) {
            0 => has.filter(|_| !self.deterministic).map(|has| !has),
            _ => has,
        };
        outcomes.into_iter().filter_map(fact).collect()
    }

    /// About what [`Self::extend`] will add: three variables and their clauses for each row.
    pub fn bytes_to_extend(&self, graph: &StateGraph) -> usize {
        (graph.rows.all.len() - self.choices.len()) * 1_600
    }

    /// Makes room for what is new in `graph`.
    pub fn extend(&mut self, graph: &StateGraph) {
        for (number, row) in graph.rows.all.iter().enumerate().skip(self.choices.len()) {
            let choice = row.given.is_none().then(|| self.choice(number, row.symmetric));
            self.choices.push(choice);
            choice.into_iter().for_each(|choice| self.guess_about_row(choice.moves));
        }
        let known = std::mem::replace(&mut self.classes, graph.classes.len());
        graph.classes[known..].iter().for_each(|class| self.guess_about_class(class, &|next| graph.avoids(next)));
        self.traced.resize(graph.transitions.len(), 0);
    }

    /// Guesses that these rows have these decisions, in place of the last such guess.
    pub fn guess_rows(&mut self, rows: Vec<(usize, Decision)>) {
        self.guessed_rows.into_iter().for_each(|last| self.give_up(last));
        let guess = *self.guessed_rows.insert(self.solver.variable(true));
        for (row, decision) in rows {
            self.decided(row, decision).into_iter().for_each(|fact| self.solver.add(&[!guess, fact]));
        }
        self.guesses.push(guess);
    }

    /// Gives up one of the guesses in a refuted `core`, the boldest first. False if it has none.
    pub fn drop_a_guess(&mut self, core: &[Lit]) -> bool {
        let boldest = self.guessed_rows.filter(|guess| core.contains(guess));
        let held = core.iter().filter_map(|&guess| Some((guess, self.firmness.get(&guess)?)));
        let wrong = boldest.or_else(|| held.min_by_key(|it| it.1).map(|it| it.0));
        wrong.inspect(|&wrong| self.give_up(wrong)).is_some()
    }

    fn give_up(&mut self, wrong: Lit) {
        self.guessed_rows.take_if(|guess| *guess == wrong);
        self.guesses.retain(|&guess| guess != wrong);
        self.solver.add(&[!wrong]);
    }

    /// A new guess. Of those that fail together, the least firm is given up.
    pub fn guess(&mut self, firmness: usize) -> Lit {
        let guess = self.solver.variable(true);
        self.guesses.push(guess);
        self.firmness.insert(guess, firmness);
        guess
    }

    fn choice(&mut self, row: usize, symmetric: bool) -> Choice {
        let moves = self.variable(Meaning::Moves(row));
        let mut choice = Choice { moves, forward: moves, back: None, stay: None };
        if !symmetric {
            let [forward, back] = [Outcome::Forward, Outcome::Back].map(|it| self.variable(Meaning::May(row, it)));
            self.add(&[!moves, forward, back]);
            self.add(&[!forward, moves]);
            self.add(&[!back, moves]);
            if self.deterministic {
                self.add(&[!forward, !back]);
            }
            (choice.forward, choice.back) = (forward, Some(back));
        }
        choice.stay = match self.staying {
            Staying::Always => None,
            Staying::OnlyAlone => Some(!moves),
            Staying::Free => {
                let stay = self.variable(Meaning::May(row, Outcome::Stay));
                self.add(&[stay, moves]);
                Some(stay)
            }
        };
        choice
    }

    pub fn bytes(&self) -> usize {
        self.solver.bytes() + self.record.as_ref().map_or(0, Record::bytes)
    }
}
