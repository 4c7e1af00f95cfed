//! Turns JavaScript values into text for the one parser, so that no number is rounded or wrapped.

use crate::Error;
use crate::engine::{Field, Fields, MAX_LINK_BYTES};
use crate::model::MAX_ROBOTS;
use crate::text::{decode, joined};
use js_sys::{Array, ArrayBuffer, JsString, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Or the name of a built-in program. */
export type ProtocolName = "repaired" | "printed" | "custom" | (string & {});
export type ModelName = "ssync" | "async";
export type State = Snapshot;
/** Or the name of one of a program's rules. */
export type Rule = "undefined" | "isolated-2" | "isolated-3" | "isolated-4" | "two-pairs" | "one-pair" | "three-segment"
    | "four-segment" | "arrow" | "final-arrow" | "small-ring" | "table" | (string & {});
export type SchedulerName = "random" | "sequential" | "round-robin" | "synchronous" | "worst" | "best" | "manual";

/** A key that is missing, undefined or null takes its default. */
export interface ScenarioFields {
    v?: number | string | null;
    n?: number | string | null;
    robots?: ArrayLike<number> | string | null;
    /** The letter of each robot's colour, in the order of `robots`. */
    lights?: readonly string[] | string | null;
    protocol?: ProtocolName | null;
    /** In place of the protocol: a program as text, packed, or as the bytes of a file. */
    program?: string | Uint8Array | null;
    model?: ModelName | null;
    task?: TaskName | null;
    /** In place of the program's own: `towerless`, or any of `towers`, `aperiodic` and `rigid`, joined by hyphens. */
    starts?: string | null;
    /** A rule table, as text or as the bytes of a file. */
    rules?: string | Uint8Array | null;
    scheduler?: SchedulerName | null;
    seed?: number | string | null;
    script?: string | null;
    step?: number | string | null;
    /** The letter of the robot to look at. */
    selected?: string | null;
    /** A link, for the keys that are not given beside it. */
    link?: string | null;
}

/** Fields, or a link. */
export type ScenarioInput = ScenarioFields | string;
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String, catch)]
    fn stringify(value: &JsValue) -> Result<JsString, JsValue>;
}

fn wrong_type(key: &str, value: &JsValue, allowed: &str) -> JsValue {
    let kind = if Array::is_array(value) { Some("array".into()) } else { value.js_typeof().as_string() };
    Error::Input(format!("{key} has the type {}, but must be {allowed}", kind.unwrap_or_default())).into()
}

/// A string or a number, as text.
pub fn text(key: &str, value: &JsValue) -> Result<String, JsValue> {
    if !(value.is_string() || value.as_f64().is_some() || value.is_bigint() || value.is_null_or_undefined()) {
        return Err(wrong_type(key, value, "text or a number"));
    }
    let text = stringify(value)?;
    Error::within(text.length() as usize, MAX_LINK_BYTES, key, "characters")?;
    Ok(text.into())
}

/// The text of a file.
pub fn file_text(key: &str, bytes: &Uint8Array) -> Result<String, JsValue> {
    Error::within(bytes.length() as usize, MAX_LINK_BYTES, key, "bytes")?;
    Ok(decode(&bytes.to_vec()))
}

fn value_of(key: Field, value: &JsValue) -> Result<String, JsValue> {
    match (key, value.dyn_ref::<Uint8Array>()) {
        (Field::Rules | Field::Program, Some(bytes)) => file_text(key.name(), bytes),
        (Field::Robots | Field::Lights, _) if Array::is_array(value) || ArrayBuffer::is_view(value) => {
            // One more than is allowed is enough to be refused.
            let length = Reflect::get(value, &"length".into())?.as_f64().unwrap_or(0.0).min(MAX_ROBOTS as f64 + 1.0);
            let nodes = (0..length as u32).map(|at| {
                text(
                    if key == Field::Robots { "a node in robots" } else { "a letter in lights" },
                    &Reflect::get_u32(value, at)?,
                )
            });
            let nodes = nodes.collect::<Result<Vec<_>, _>>()?;
            Ok(joined(nodes, ","))
        }
        _ => text(key.name(), value),
    }
}

/// Reads a link, or an object with the keys of a scenario.
pub fn fields(input: &JsValue) -> Result<Fields, JsValue> {
    if input.is_string() {
        return Ok(Fields::from_link(&text("the link", input)?)?);
    }
    let (mut fields, mut linked) = (Fields::default(), Fields::default());
    if input.is_null_or_undefined() {
        return Ok(fields);
    }
    if !input.is_object() || Reflect::has(input, &js_sys::Symbol::iterator())? {
        return Err(wrong_type("the scenario", input, "a plain object or a link"));
    }
    for property in Reflect::own_keys(input)?.iter().filter(JsValue::is_string) {
        let (name, value) = (text("a key", &property)?, Reflect::get(input, &property)?);
        match Field::named(&name) {
            _ if value.is_null_or_undefined() => {}
            Some(key) => fields.put(key, &value_of(key, &value)?)?,
            None if name == "link" => linked = Fields::from_link(&text("link", &value)?)?,
            None => fields.ignore(&name),
        }
    }
    Ok(fields.over(linked))
}
