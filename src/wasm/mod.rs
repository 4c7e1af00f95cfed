//! Bindings only. The crate is built twice: the engine that every page loads, and (with the `lab`
//! feature) the jobs that a worker loads on demand.

#[cfg(feature = "lab")]
mod bound_jobs;
#[cfg(not(feature = "lab"))]
mod drawing;
#[cfg(not(feature = "lab"))]
mod engine;
mod input;
#[cfg(feature = "lab")]
mod jobs;
#[cfg(feature = "lab")]
mod program_jobs;
#[cfg(feature = "lab")]
mod proof_jobs;
#[cfg(not(feature = "lab"))]
mod reader;
#[cfg(feature = "lab")]
mod search_jobs;
#[cfg(feature = "lab")]
mod shape_jobs;

use crate::Error;
use crate::model::View;
use crate::protocol::{Protocol, Rules};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::Error::new(&error.to_string()).into()
    }
}

/// As a plain object, with `null` for what is missing.
fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))?)
}

/// Gives an answer a field that its Rust type, being released, cannot gain.
fn amend(answer: &JsValue, key: &str, value: JsValue) -> Result<(), JsValue> {
    js_sys::Reflect::set(answer, &key.into(), &value).map(drop)
}

/// Gives each item of `list` the name that `rules` has for the rule that covers its view.
fn name_rules(list: &JsValue, views: impl Iterator<Item = View>, rules: &Rules) -> Result<(), JsValue> {
    (0..).zip(views).try_for_each(|(at, view)| {
        amend(&js_sys::Reflect::get_u32(list, at)?, "rule", rules.rule_name(rules.ruling(&view).0).into())
    })
}

/// It is a fraction of the size of the standard allocator, and an embed allocates little.
#[cfg(feature = "small-allocator")]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();
