//! The jobs about every ring at once.

use super::jobs::{Asked, Jobs};
use super::to_js;
use crate::jobs::{self, Proof};
use crate::protocol::{Program, TaskName};
use serde::Serialize;
use wasm_bindgen::prelude::*;

impl Jobs {
    fn proof(&self, asked: &Asked) -> Result<Proof, JsValue> {
        Ok(jobs::prove_under(&asked.question()?.rules, asked.activation()?, &mut |share| self.tell(share))?)
    }
}

/// The keys of a scenario that name the protocol of a certificate.
#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
struct Stated {
    protocol: &'static str,
    program: String,
    task: Option<TaskName>,
    starts: Option<String>,
}

/// What a certificate has been verified to prove.
#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
struct Certified {
    stated: Stated,
    proof: Proof,
}

#[wasm_bindgen]
impl Jobs {
    /// Verifies a certificate for the protocol that it names. Throws if it is rejected.
    #[wasm_bindgen(unchecked_return_type = "Certified")]
    pub fn certified(&self, text: &str) -> Result<JsValue, JsValue> {
        let (rules, activation) = jobs::certified(text)?;
        let proof = jobs::verify_certificate_under(&rules, activation, text, &mut |share| self.tell(share))?;
        let program = rules.program().map_or("", Program::text).into();
        let protocol = if rules.program().is_some() { "custom" } else { rules.name() };
        let stated = Stated {
            protocol,
            program,
            task: rules.given_task(),
            starts: rules.given_starts().map(|it| it.to_string()),
        };
        to_js(&Certified { stated, proof })
    }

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
