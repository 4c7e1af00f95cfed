//! The jobs about every ring at once.

use super::jobs::{Asked, Jobs};
use super::to_js;
use crate::jobs::{self, Proof};
use wasm_bindgen::prelude::*;

impl Jobs {
    fn proof(&self, asked: &Asked) -> Result<Proof, JsValue> {
        Ok(jobs::prove_under(&asked.question()?.rules, asked.activation()?, &mut |share| self.tell(share))?)
    }
}

#[wasm_bindgen]
impl Jobs {
    /// Answers for all the rings that the protocol claims. The question's `n` plays no part.
    #[wasm_bindgen(unchecked_return_type = "Proof")]
    pub fn prove(&self, asked: &Asked) -> Result<JsValue, JsValue> {
        to_js(&self.proof(asked)?)
    }

    /// `before` is 1 for each ring up to the question's on which the protocol works, and 0 where it fails.
    #[wasm_bindgen(js_name = proveTrend)]
    pub fn prove_trend(&self, asked: &Asked, before: &[u8]) -> Result<Option<Vec<u32>>, JsValue> {
        let before: Vec<bool> = before.iter().map(|&works| works > 0).collect();
        Ok(jobs::prove_trend(&before, &asked.question()?, asked.activation()?, &mut |share| self.tell(share))?)
    }

    /// The text of a certificate, if the protocol can be proved.
    pub fn certificate(&self, asked: &Asked) -> Result<Option<String>, JsValue> {
        Ok(self.proof(asked)?.certificate())
    }

    /// The same proof as a file for Lean. Throws if there is none.
    pub fn lean(&self, asked: &Asked) -> Result<String, JsValue> {
        Ok(jobs::lean(&asked.question()?.rules, asked.activation()?, &mut |share| self.tell(share))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Sketch | null")]
    pub fn sketch(&self, asked: &Asked) -> Result<JsValue, JsValue> {
        to_js(&jobs::sketch(&asked.question()?.rules)?)
    }
}
