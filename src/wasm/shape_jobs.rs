//! The job behind the list of stuck shapes.

use super::jobs::{Asked, Jobs};
use super::to_js;
use crate::jobs;
use crate::protocol::{Program, Senses};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Jobs {
    /// Groups `views`, with patterns that ask no more of the robots' senses than the question's program does.
    #[wasm_bindgen(unchecked_return_type = "ShapeGroup[]")]
    pub fn shapes(&self, asked: &Asked, views: Vec<String>) -> Result<JsValue, JsValue> {
        let rules = asked.question()?.rules;
        let program = rules.program().filter(|program| !program.clauses().is_empty());
        to_js(&jobs::shapes(&views, program.map_or(Senses::GlobalStrong, Program::senses_of_a_new_rule))?)
    }
}
