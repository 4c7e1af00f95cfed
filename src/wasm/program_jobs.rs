//! The jobs behind the program editor.

use super::jobs::{Asked, Jobs};
use super::to_js;
use crate::Error;
use crate::engine::{Listing, offers};
use crate::jobs::{self, Warning};
use crate::model::{MAX_NODES, MIN_NODES};
use crate::protocol::{Basis, Program, Protocol, TaskName};
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Answer = Result<JsValue, JsValue>;

/// A protocol that has a name, as a program.
#[derive(Serialize, tsify::Tsify)]
struct Named {
    name: &'static str,
    title: String,
    robots: usize,
    task: TaskName,
    /// For `repaired`, without its tables for 6 and 8 nodes.
    program: String,
}

/// Where a text stops being a program.
#[derive(Serialize, tsify::Tsify)]
struct Mistake {
    line: u32,
    /// In code points, from 1.
    column: u32,
    message: String,
}

/// Has either an error or a listing.
#[derive(Default, Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
struct Reading {
    error: Option<Mistake>,
    listing: Option<Listing>,
    warnings: Vec<Warning>,
    /// For each rule, a small ring on which it decides: one digit a node, from the robot's own, forward.
    examples: Vec<Option<String>>,
    /// Under limited sight, in place of those: for each rule, a window of exact cells on which it decides.
    windows: Vec<Option<String>>,
}

#[wasm_bindgen]
impl Jobs {
    #[wasm_bindgen(unchecked_return_type = "Named[]")]
    pub fn protocols(&self) -> Answer {
        let named = offers(0, 0).into_iter().filter_map(|offer| {
            let program = Basis::named(offer.name).program()?.clone();
            let (name, title, task) = (offer.name, offer.title, offer.task);
            Some(Named { name, title, robots: program.k(), task, program: program.text().into() })
        });
        to_js(&named.collect::<Vec<_>>())
    }

    /// Never throws. The warnings are about the ring of `n` nodes.
    #[wasm_bindgen(js_name = readProgram, unchecked_return_type = "Reading")]
    pub fn read_program(&self, text: &str, n: u32) -> Answer {
        to_js(&match Program::parse(text) {
            Ok(program) => Reading {
                error: None,
                listing: Some(Listing::from(&program)),
                warnings: jobs::warnings(&program, n.clamp(MIN_NODES, MAX_NODES)),
                examples: (0..program.clauses().len()).map(|rule| jobs::example(&program, rule)).collect(),
                windows: (0..program.clauses().len()).map(|rule| jobs::window_example(&program, rule)).collect(),
            },
            Err(it) => Reading {
                error: Some(Mistake { line: it.line, column: it.column, message: it.message }),
                ..Reading::default()
            },
        })
    }

    /// For each ring from `first` to `last`: whether the protocol claims it, only runs on it, or neither.
    #[wasm_bindgen(unchecked_return_type = "('claimed' | 'unclaimed' | 'unfit')[]")]
    pub fn rings(&self, asked: &Asked, first: u32, last: u32) -> Answer {
        let question = asked.question()?;
        let (rules, own, k) = (&question.rules, question.n, question.k);
        let fewest = if rules.purpose().flags.towers || crate::task::Mission::of(rules).starts.are_listed() {
            MIN_NODES
        } else {
            MIN_NODES.max(k as u32)
        };
        // Its tables let `repaired` claim more rings than its program does.
        let standing = |n: u32| match rules.deciding_program().filter(|_| rules.name() != "repaired") {
            // A table's rows are views of one ring.
            _ if n < fewest || !rules.basis().fits(n, k) || n != own && !rules.table().is_empty() => "unfit",
            Some(program) if !program.claims(n) => "unclaimed",
            _ => "claimed",
        };
        to_js(&(first..=last.min(MAX_NODES)).map(standing).collect::<Vec<_>>())
    }

    /// The pattern of a view that is given as one digit a node.
    #[wasm_bindgen(js_name = patternOf)]
    pub fn pattern_of(&self, view: &str) -> Result<String, JsValue> {
        Ok(jobs::pattern_of(view).ok_or_else(|| Error::value("the view", view, "one digit a node"))?)
    }

    /// That view as a rule for `program`, to paste and then edit. Under limited sight, the view is a window.
    #[wasm_bindgen(js_name = ruleOf)]
    pub fn rule_of(&self, program: &str, view: &str) -> Result<String, JsValue> {
        let rule = jobs::rule_of(&Program::read(program)?, view);
        Ok(rule.ok_or_else(|| Error::value("the view", view, "one digit a node"))?)
    }

    /// Why each rule does or does not fit one of the question's `robots`, by its index.
    #[wasm_bindgen(unchecked_return_type = "Explanation")]
    pub fn explain(&self, asked: &Asked, robot: usize) -> Answer {
        to_js(&jobs::explain(&asked.question()?, robot)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Word[]")]
    pub fn vocabulary(&self) -> Answer {
        to_js(&jobs::vocabulary())
    }

    /// The program's text, with the rows of the question's `rules` written in as its first rules.
    #[wasm_bindgen(js_name = withRows)]
    pub fn with_rows(&self, asked: &Asked) -> Result<String, JsValue> {
        Ok(jobs::with_rows(&asked.question()?)?.text().into())
    }

    pub fn latex(&self, asked: &Asked) -> Result<String, JsValue> {
        Ok(jobs::latex_of(&asked.question()?)?)
    }
}
