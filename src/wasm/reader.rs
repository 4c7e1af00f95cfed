//! What the site's own pages ask about a link or a protocol without playing it. None of it is part of the package.

use super::{input, to_js};
use crate::engine::{Field, Link};
use crate::model::MAX_NODES;
use crate::protocol::Basis;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// What a link says, before any default is filled in.
#[derive(Serialize, tsify::Tsify)]
struct LinkReading {
    /// The scenario's keys that it gives, each with its value.
    keys: Vec<(String, String)>,
    /// Its other parameters.
    others: Vec<(String, String)>,
    notices: Vec<String>,
}

/// What is left of a script under another protocol.
#[derive(Serialize, tsify::Tsify)]
struct CarriedOver {
    script: String,
    kept: u32,
    lost: u32,
}

#[wasm_bindgen]
pub struct Reader;

#[wasm_bindgen]
impl Reader {
    #[wasm_bindgen(unchecked_return_type = "LinkReading")]
    pub fn link(text: &str) -> Result<JsValue, JsValue> {
        let Link { fields, others } = Link::parse(text)?;
        let keys = Field::ALL.iter().filter_map(|&key| Some((key.name().into(), fields.value(key)?.into()))).collect();
        to_js(&LinkReading { keys, others, notices: fields.notices })
    }

    /// The number of robots that the protocol is for, if it says.
    pub fn team(
        #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
    ) -> Result<Option<usize>, JsValue> {
        Ok(input::fields(scenario)?.basis()?.k())
    }

    /// The least ring of `n` nodes or more that the protocol claims.
    #[wasm_bindgen(js_name = claimedRing)]
    pub fn claimed_ring(
        #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
    ) -> Result<Option<u32>, JsValue> {
        let fields = input::fields(scenario)?;
        let basis = fields.basis()?;
        let claims = |&n: &u32| match &basis {
            Basis::Program(program) => program.claims(n) && n as usize >= program.k(),
            _ => basis.fits(n, basis.k().unwrap_or(1)),
        };
        Ok((fields.n()?..=MAX_NODES).find(claims))
    }

    /// The table for `k` robots, a row a line.
    #[wasm_bindgen(js_name = longForm)]
    pub fn long_form(
        #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
        k: usize,
    ) -> Result<String, JsValue> {
        Ok(input::fields(scenario)?.rules(k)?.table().long_form())
    }

    /// The scripted steps of the run at `link`, for as long as `scenario` allows them.
    #[wasm_bindgen(js_name = carryOver, unchecked_return_type = "CarriedOver")]
    pub fn carry_over(
        link: &str,
        #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
    ) -> Result<JsValue, JsValue> {
        let before = crate::Scenario::from_link(link)?;
        let script = before.script_for(&input::fields(scenario)?.scenario()?)?;
        to_js(&CarriedOver { script: script.to_string(), kept: script.len(), lost: before.script.len() - script.len() })
    }
}
