//! What the files of proofs and of bounds have in common: a format, a version and a checksum.

use crate::text::digest;
use crate::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
pub(crate) struct Heading {
    pub format: String,
    pub version: u32,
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
    format!("{{\"format\":\"{format}\",\"version\":{version},\"checksum\":{checksum},\n\"{key}\":{lines}}}\n")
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
