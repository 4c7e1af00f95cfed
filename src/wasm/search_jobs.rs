//! The search and the synthesis, as jobs of the worker.

use super::jobs::{Asked, Jobs};
use super::{amend, to_js};
use crate::jobs::{self, SearchTerms, SynthesisTerms};
use crate::run::Activation;
use js_sys::Date;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Searched = Found & {
    /** Given exactly when it is certain that no table exists. */
    reason: string | null;
    /** Whether that is certain only of the tables that keep the protocol's own decisions. */
    keeps_given_rules: boolean;
    /** Then perhaps a start, with one digit a node, from which alone no table works. */
    start: string | null;
    /** The program's `multiplicity` line. The new rows keep to it, and a reason holds for it alone. */
    multiplicity: Senses | null;
    /** A remark if there is no such line, and the new rows sense more than the program's rules do. */
    notice: string | null;
    task: TaskName;
    /** In words that can follow "from". */
    starts: string;
    out_of_memory: boolean;
    /** The memory that it was allowed. */
    megabytes: number;
    /** The solver's clauses, if they were asked for. */
    dimacs: string | null;
};
"#;

#[wasm_bindgen]
impl Jobs {
    #[wasm_bindgen(unchecked_return_type = "Searched")]
    pub fn search(&self, asked: &Asked, seconds: f64, dimacs: Option<bool>) -> Result<JsValue, JsValue> {
        let terms = SearchTerms {
            deterministic: asked.deterministic() == Some(true),
            synchronous: asked.activation()? == Activation::Synchronous,
            dimacs: dimacs == Some(true),
            ..SearchTerms::default()
        };
        let began = Date::now();
        let it = jobs::settle(&asked.question()?, terms, &mut |_| {
            let share = (Date::now() - began) / 1000.0 / seconds;
            self.tell(share);
            share < 1.0
        })?;
        let answer = to_js(&it.found)?;
        amend(&answer, "reason", to_js(&it.reason)?)?;
        amend(&answer, "keeps_given_rules", it.keeps_given_rules.into())?;
        amend(&answer, "start", to_js(&it.start)?)?;
        amend(&answer, "multiplicity", to_js(&it.multiplicity)?)?;
        amend(&answer, "notice", to_js(&it.notice)?)?;
        amend(&answer, "task", to_js(&it.task)?)?;
        amend(&answer, "starts", to_js(&it.starts)?)?;
        amend(&answer, "out_of_memory", it.out_of_memory.into())?;
        amend(&answer, "megabytes", terms.megabytes.into())?;
        amend(&answer, "dimacs", to_js(&it.dimacs)?)?;
        Ok(answer)
    }

    /// Completes the question's program. The listener hears the share of the `seconds` that is spent, and the stage.
    #[wasm_bindgen(unchecked_return_type = "Synthesized")]
    pub fn synthesize(&self, asked: &Asked, seconds: f64) -> Result<JsValue, JsValue> {
        let (activation, deterministic) = (asked.activation()?, asked.deterministic() == Some(true));
        let terms = SynthesisTerms { activation, deterministic, ..SynthesisTerms::default() };
        let (began, mut told) = (Date::now(), None);
        to_js(&jobs::synthesize(&asked.question()?, terms, &mut |stage| {
            let now = Date::now();
            let share = (now - began) / 1000.0 / seconds;
            if told.replace((now, stage)) != Some((now, stage)) {
                self.tell_stage(share, stage);
            }
            share < 1.0
        })?)
    }
}
