//! Names what papers use and the language lacks, where a syntax error would send the reader looking for a slip.

use super::cursor::{Cursor, Mistake};
use super::items::REST;
use super::names::Names;

const LIGHTS: &str = "expected robots without lights: lights with unlimited sight are not supported. With the lines \
    sight 1 and lights G W, a rule reads . (G) W -> W forward";
const VISIBILITY: &str = "expected a pattern of the whole ring: limited visibility needs a line such as sight 1, and \
    then each rule is a window, as in . (1) 1 -> forward";
const ANY_TEAM: &str = "expected a fixed number of robots: a team of any size k is not supported. Write one program \
    for each size, as with robots 3";
const CHIRALITY: &str = "expected forward or back, as the pattern reads: a common sense of direction (chirality) is \
    not supported";
const CONGRUENCE: &str = "expected mod after a number: write a congruence as n mod 3 = 1";

/// `mistake`, or in its place the name of what the statement asks for in vain.
pub(super) fn by_name(cursor: &mut Cursor, mistake: Mistake, names: &Names) -> Mistake {
    cursor.at = 0;
    if matches!(cursor.word().as_str(), "title" | "phase") {
        return mistake;
    }
    let defines = cursor.word() == "let" && cursor.find('→').is_none();
    let about_the_team = cursor.word() == "robots" && cursor.find('→').is_none();
    // A rule's name may be any word.
    cursor.at = cursor.end_of_name().filter(|_| cursor.find('→').is_some()).unwrap_or(0);
    // So may that of a `let`.
    if defines {
        cursor.at = cursor.find('=').unwrap_or(cursor.at + cursor.left());
    }
    while cursor.eat(':') {}
    let (first, mut after_robots) = (cursor.start(), false);
    while let Some(symbol) = cursor.peek() {
        if let Some(definition) = names.at(cursor) {
            cursor.at += definition.name.chars().count();
            continue;
        }
        let (word, at) = (cursor.word(), cursor.at);
        let faulty = cursor.place(at) == (mistake.line, mistake.column);
        cursor.at += word.chars().count().max(1);
        let message = match (word.as_str(), symbol) {
            ("light" | "lights" | "luminous" | "color" | "colors" | "colour" | "colours", _) => LIGHTS,
            ("red" | "green" | "blue" | "yellow" | "white" | "black", _) => LIGHTS,
            ("visibility" | "visible" | "myopic" | "radius" | "range" | "sight" | "see" | "sees", _) => VISIBILITY,
            ("left" | "right" | "clockwise" | "anticlockwise" | "counterclockwise" | "chirality", _) => CHIRALITY,
            _ if !faulty => "",
            ("φ" | "ϕ", _) | (_, '?') => VISIBILITY,
            (_, '.' | '∅' | '+') if at == first => VISIBILITY,
            ("k", _) => ANY_TEAM,
            (_, '…') if !mistake.message.ends_with(REST) || counts_up_to_k(cursor.clone()) => ANY_TEAM,
            ("mod", _) | (_, '≡' | '≢') => CONGRUENCE,
            (_, '^') if cursor.find('k').is_some() => ANY_TEAM,
            (_, '\\') if cursor.word() == "equiv" => CONGRUENCE,
            _ if about_the_team && !symbol.is_ascii_digit() && symbol != '-' && !word.starts_with("robots") => ANY_TEAM,
            _ if after_robots && symbol.is_lowercase() && word.chars().count() == 1 => ANY_TEAM,
            _ => "",
        };
        if !message.is_empty() {
            return cursor.mistake_at(at, message.into());
        }
        // In "Rk" and "Tx" the count is the second letter of a word.
        if matches!(symbol, 'R' | 'T') && word.chars().count() == 2 {
            cursor.at = at + 1;
        }
        after_robots = matches!(symbol, 'R' | 'T') || after_robots && "_{[(".contains(symbol);
    }
    mistake
}

/// Whether a `k` follows, alone or as in `Fdk`.
fn counts_up_to_k(mut cursor: Cursor) -> bool {
    while cursor.peek().is_some() {
        let word = cursor.word();
        if word.len() <= 3 && word.ends_with('k') {
            return true;
        }
        cursor.at += word.chars().count().max(1);
    }
    false
}
