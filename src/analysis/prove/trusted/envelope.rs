//! What the files of proofs and of bounds have in common: a format with its version, their writer and a checksum.

use crate::text::digest;
use crate::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub(crate) const PROOF: &str = "ring-explorer certificate";
const WRITER: &str = concat!("Ring Explorer ", env!("CARGO_PKG_VERSION"));
pub(crate) const BOUND: &str = "ring-explorer bound";

#[derive(Deserialize)]
struct Heading {
    format: String,
    version: u32,
}

/// The version of a file, which must be in this format and no newer than `newest`.
pub(crate) fn version_of(text: &str, wanted: &str, newest: u32) -> Result<u32> {
    let Heading { format, version } = parsed(text)?;
    Err(rejected(&match format.as_str() {
        _ if format == wanted && (1..=newest).contains(&version) => return Ok(version),
        _ if format == wanted && version > newest => {
            format!("it is in version {version} of the format, which needs a newer Ring Explorer")
        }
        PROOF if format != wanted => "it holds no bound: check it with prove --verify".into(),
        BOUND if format != wanted => "it is the certificate of a bound: check it with bound --verify".into(),
        _ => "its format is not one that Ring Explorer writes".into(),
    }))
}

/// A file states the oldest version that can hold its fields.
pub(crate) fn require_version(stated: u32, needed: u32) -> Result<()> {
    let altered = || rejected(&format!("it has been altered: its fields are those of version {needed}"));
    (stated == needed).then_some(()).ok_or_else(altered)
}

pub(crate) fn rejected(reason: &str) -> Error {
    Error::Input(format!("the certificate is rejected: {reason}"))
}

fn json(body: &impl Serialize) -> String {
    serde_json::to_string(body).unwrap_or_default()
}

/// The file that has `body` under `key`, with a line for each of its entries.
pub(crate) fn sealed(format: &str, version: u32, key: &str, body: &impl Serialize) -> String {
    let body = json(body);
    // Within a string a quote is escaped, so this finds only the entries.
    let (checksum, lines) = (digest(body.as_bytes()), body.replace("{\"gaps\":", "\n{\"gaps\":"));
    let heading = format!("\"format\":\"{format}\",\"version\":{version},\"writer\":\"{WRITER}\"");
    format!("{{{heading},\"checksum\":{checksum},\n\"{key}\":{lines}}}\n")
}

pub(crate) fn parsed<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        rejected(&format!("it is cut off, altered or no certificate (line {line}, column {column})"))
    })
}

/// The checksum tells of damage. Soundness does not rest on it.
pub(crate) fn undamaged<T: Serialize>(body: T, checksum: u32) -> Result<T> {
    let whole = checksum == digest(json(&body).as_bytes());
    whole.then_some(body).ok_or_else(|| rejected("it has been altered: its checksum is wrong"))
}
