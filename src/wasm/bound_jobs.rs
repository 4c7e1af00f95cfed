//! The job behind the proved lines in the charts of costs.

use super::jobs::{Asked, Jobs};
use super::{amend, to_js};
use crate::jobs::{self, Measure};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Jobs {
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
