//! The job behind the proved lines in the charts of costs.

use super::jobs::{Asked, Jobs};
use super::{amend, to_js};
use crate::jobs::{self, Measure};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Jobs {
    /// Verifies the certificate of a bound for the protocol that it names. Throws if it is rejected.
    #[wasm_bindgen(js_name = certifiedBound, unchecked_return_type = "Bound")]
    pub fn certified_bound(&self, text: &str) -> Result<JsValue, JsValue> {
        to_js(&jobs::verify_bound(&jobs::bounded(text)?, text, &mut |share| self.tell(share))?)
    }

    /// Answers for all the rings that the protocol claims. The question's `n` plays no part.
    #[wasm_bindgen(unchecked_return_type = "Bound & { certificate: string | null }")]
    pub fn bound(
        &self,
        asked: &Asked,
        #[wasm_bindgen(unchecked_param_type = "Measure")] by: &str,
    ) -> Result<JsValue, JsValue> {
        let bound = jobs::bound(&asked.question()?.rules, Measure::named(by)?, &mut |share| self.tell(share))?;
        let answer = to_js(&bound)?;
        amend(&answer, "certificate", to_js(&bound.certificate())?)?;
        Ok(answer)
    }
}
