//! The one error type: every message names its cause.

/// Why an input was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// A key holds a value outside what it allows.
    #[error("{key} is \"{value}\", but must be {allowed}")]
    Value {
        /// The scenario key or flag.
        key: &'static str,
        /// The start of what was given.
        value: String,
        /// What would have been accepted.
        allowed: String,
    },
    /// A row of a rule table is wrong.
    #[error("rules, line {line}: {reason}")]
    Row {
        /// Counted from 1.
        line: usize,
        /// What is wrong with it.
        reason: String,
    },
    /// The input is wrong as a whole, or its parts contradict each other.
    #[error("{0}")]
    Input(String),
    /// The job is past a documented limit.
    #[error("{what} is past the limit of {} {unit}", grouped(*limit))]
    Limit {
        /// What was asked for.
        what: String,
        /// The most that is accepted.
        limit: u64,
        /// What the limit counts.
        unit: &'static str,
    },
}

/// A result whose error is [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// Refuses `value` for `key`.
    pub fn value(key: &'static str, value: &str, allowed: impl Into<String>) -> Self {
        Self::Value { key, value: excerpt(value), allowed: allowed.into() }
    }

    /// Fails when `size` is past `limit`.
    pub fn within(size: usize, limit: usize, what: &str, unit: &'static str) -> Result<()> {
        if size <= limit {
            return Ok(());
        }
        Err(Self::Limit { what: what.into(), limit: limit as u64, unit })
    }
}

/// Users' text, cut short and safe to print on a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 48;
    let mut shown = String::new();
    for (at, c) in text.chars().enumerate().take(LONGEST + 1) {
        shown.push(match c {
            _ if at == LONGEST => '…',
            _ if crate::text::steers(c) => ' ',
            _ => c,
        });
    }
    shown
}

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
