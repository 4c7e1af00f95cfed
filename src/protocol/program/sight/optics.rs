//! The lines `sight` and `lights`. They say how every rule is to be read, so they are read first.

use super::MAX_SIGHT;
use crate::model::MAX_COLOURS;
use crate::protocol::program::cursor::{Cursor, Read};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Optics {
    /// None if a robot sees the whole ring.
    pub sight: Option<u32>,
    /// A capital letter for each colour, or nothing.
    pub lights: String,
}

impl Optics {
    /// Reads its lines, and takes them out of `statements`.
    pub(in crate::protocol::program) fn read(statements: &mut Vec<Cursor>) -> Read<Self> {
        let mut optics = Self::default();
        if let Some(mut line) = take_line(statements, "sight")? {
            let (start, nodes) = (line.start(), line.number()?.unwrap_or(0));
            if !(1..=MAX_SIGHT as i64).contains(&nodes) || line.peek().is_some() {
                line.at = start;
                return Err(line.expected("the number of nodes that a robot sees each way, from 1 to 4"));
            }
            optics.sight = Some(nodes as u32);
        }
        let Some(mut line) = take_line(statements, "lights")? else { return Ok(optics) };
        if optics.sight.is_none() {
            let message = "expected a line such as sight 1 too: lights with unlimited sight are not supported";
            line.at = 0;
            let start = line.start();
            return Err(line.mistake_at(start, message.into()));
        }
        while line.peek().is_some() || optics.lights.len() < 2 {
            let is_new = |&letter: &char| letter.is_ascii_uppercase() && !optics.lights.contains(letter);
            let letter = line.peek().filter(is_new).filter(|_| optics.lights.len() < MAX_COLOURS);
            optics
                .lights
                .push(letter.ok_or_else(|| line.expected("two to four different capital letters, as in lights G W"))?);
            line.at += 1;
            line.eat(',');
        }
        Ok(optics)
    }

    /// The colour whose letter comes next, if a capital letter does.
    pub(super) fn colour(&self, cursor: &mut Cursor) -> Read<Option<u8>> {
        let Some(letter) = cursor.peek().filter(char::is_ascii_uppercase) else { return Ok(None) };
        let Some(colour) = self.lights.find(letter) else {
            return Err(cursor.expected(&match self.lights.is_empty() {
                true => "a digit, as there is no lights line to name colours".into(),
                false => {
                    format!("one of the colours of the lights line, {}", crate::text::joined(self.lights.chars(), " "))
                }
            }));
        };
        cursor.at += 1;
        Ok(Some(colour as u8))
    }
}

/// The line that begins with `keyword`, with the cursor after that. One that has an arrow is a rule with that name.
fn take_line(statements: &mut Vec<Cursor>, keyword: &str) -> Read<Option<Cursor>> {
    let (mut found, mut at) = (None, 0);
    while let Some(line) = statements.get_mut(at) {
        let start = line.start();
        if line.arrow_of_window().is_some() || !line.eat_word(keyword) {
            at += 1;
            continue;
        }
        if found.is_some() {
            return Err(line.mistake_at(start, format!("expected one {keyword} line, but this is a second")));
        }
        line.eat(':');
        found = Some(statements.remove(at));
    }
    Ok(found)
}
