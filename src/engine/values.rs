//! Reads the value of one key.

use crate::error::grouped;
use crate::model::{Colours, MAX_ROBOTS, PerRobot};
use crate::text::{joined, plain};
use crate::{Error, Result};
use std::ops::RangeInclusive;

/// Reads digits alone, so that no fraction, sign or overflow is rounded away.
pub fn whole_number(key: &'static str, text: &str, range: RangeInclusive<u32>) -> Result<u32> {
    digits(plain(text).trim()).filter(|number| range.contains(number)).ok_or_else(|| {
        let (least, most) = (grouped((*range.start()).into()), grouped((*range.end()).into()));
        Error::value(key, text, format!("a whole number from {least} to {most}"))
    })
}

fn digits(text: &str) -> Option<u32> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// The item called `text`.
pub(super) fn one_of<T: Copy>(key: &'static str, text: &str, all: &[T], name: fn(T) -> &'static str) -> Result<T> {
    let wanted = letters(text);
    all.iter()
        .copied()
        .find(|&item| letters(name(item)) == wanted)
        .ok_or_else(|| Error::value(key, text, format!("one of {}", joined(all.iter().map(|&item| name(item)), ", "))))
}

/// A name without the hyphens and spaces that typesetting adds or drops.
pub(super) fn letters(text: &str) -> String {
    plain(text).chars().filter(|c| !matches!(c, ' ' | '\n' | '-' | '_')).collect()
}

/// One of the letters in `lights` for each of `k` robots.
pub(super) fn colours(text: &str, lights: &str, k: usize) -> Result<Colours> {
    let given = letters(text).replace([',', '+'], "").to_ascii_uppercase();
    let colours: Option<Colours> = given.chars().map(|letter| Some(lights.find(letter)? as u8)).collect();
    colours.filter(|_| given.len() == k && given.chars().all(|letter| lights.contains(letter))).ok_or_else(|| {
        match lights {
            "" => Error::value("lights", text, "left out: this protocol's robots have no lights"),
            _ => Error::value(
                "lights",
                text,
                format!("a letter for each of the {k} robots, from {}", joined(lights.chars(), " ")),
            ),
        }
    })
}

/// Nodes of a ring of `n`, between hyphens, commas or spaces.
pub(super) fn nodes(text: &str, n: u32) -> Result<PerRobot<u32>> {
    node_list(text).filter(|nodes| nodes.iter().all(|&node| node < n)).ok_or_else(|| {
        let last = grouped(u64::from(n) - 1);
        Error::value(
            "robots",
            text,
            format!("1 to {MAX_ROBOTS} nodes from 0 to {last}, with one kind of separator, as in 0-1-2"),
        )
    })
}

/// Separators may not be mixed: `0,-2` has a negative number, and `0-1 0-5` may be a broken line.
pub(super) fn node_list(text: &str) -> Option<PerRobot<u32>> {
    let text = plain(text).replace("--", "-");
    let text = text.trim_matches([' ', '\n', '[', ']', '(', ')']);
    let separator = [',', '-'].into_iter().find(|&mark| text.contains(mark));
    let parts = text.split(|c| separator.map_or(c == ' ' || c == '\n', |mark| c == mark));
    let mut nodes = PerRobot::new();
    for part in parts.filter(|part| separator.is_some() || !part.is_empty()) {
        nodes.try_push(digits(part.trim())?).is_none().then_some(())?;
    }
    (!nodes.is_empty()).then_some(nodes)
}
