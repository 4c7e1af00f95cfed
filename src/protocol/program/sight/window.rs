//! A rule for limited sight: a window of cells, and outcomes that may name a colour.

use super::cell::{Cell, read_cells, window_text};
use super::{Optics, Seen};
use crate::model::MAX_COLOURS;
use crate::protocol::program::clause::{admit_outcome, outcome};
use crate::protocol::program::cursor::{Cursor, Read};
use crate::protocol::{Decision, Outcome, Senses};
use crate::text::joined;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Window {
    /// From left to right, which is forward.
    pub cells: Vec<Cell>,
    /// The colour of the robots that it is for. None if it is for all on the middle node.
    pub own: Option<u8>,
    /// Each with the new colour, if it names one.
    pub outcomes: Vec<(Outcome, Option<u8>)>,
}

impl Window {
    /// Reads all that follows a rule's name.
    pub(in crate::protocol::program) fn read(cursor: &mut Cursor, optics: &Optics, sight: usize) -> Read<Self> {
        let (start, cells) = (cursor.start(), read_cells(cursor, optics)?);
        if cells.len() != 2 * sight + 1 {
            let (wanted, found) = (2 * sight + 1, cells.len());
            let message =
                format!("expected a window of {wanted} cells, as the sight is {sight}, but this one has {found}");
            return Err(cursor.mistake_at(start, message));
        }
        if let Some((_, stray)) = cells.iter().enumerate().find(|(at, cell)| cell.marked && *at != sight) {
            let message = "expected parentheses only in the middle cell, which is the robot's own node";
            return Err(cursor.mistake_at(stray.at, message.into()));
        }
        if cells[sight].cell == Cell::FREE {
            return Err(
                cursor.mistake_at(cells[sight].at, "expected a robot in the middle cell, which is its own node".into())
            );
        }
        if !(cursor.eat('→') || cursor.eat(':') && cursor.eat(':')) {
            return Err(cursor.expected("-> or ::"));
        }
        let (own, outcomes) = (cells[sight].own, outcomes(cursor, optics)?);
        Ok(Self { cells: cells.iter().map(|it| it.cell).collect(), own, outcomes })
    }

    /// Whether it matches this one reading.
    pub fn matches(&self, seen: &Seen) -> bool {
        self.own.is_none_or(|own| own == seen.own)
            && self.cells.iter().zip(seen.nodes).all(|(cell, node)| cell.matches(node))
    }

    /// For a robot of the colour `own`, with forward to the right.
    pub fn decision(&self, own: u8) -> Decision {
        let change = |colour: Option<u8>| colour.map_or(0, |colour| colour ^ own);
        self.outcomes.iter().fold(Decision::OPEN, |all, &(outcome, colour)| all.or_changing(outcome, change(colour)))
    }

    /// What it decides, unless it matches neither reading.
    pub fn on(&self, seen: &Seen) -> Option<Decision> {
        let (forward, back) = (self.matches(seen), self.matches(&seen.reversed()));
        (forward || back).then(|| self.decision(seen.own).oriented(forward && back, forward))
    }

    /// All that it means, however it is written.
    pub fn meaning(&self) -> (&[Cell], Option<u8>, [Decision; MAX_COLOURS]) {
        (&self.cells, self.own, std::array::from_fn(|colour| self.decision(self.own.unwrap_or(colour as u8))))
    }

    pub fn senses(&self) -> Senses {
        let each = self.cells.iter().enumerate().map(|(at, cell)| cell.senses(at == self.cells.len() / 2));
        each.max().unwrap_or_default()
    }

    /// Its cells, in the clean spelling.
    pub fn text(&self, lights: &str) -> String {
        window_text(&self.cells, lights, self.own)
    }

    /// Its outcomes, likewise: `G forward stay`.
    pub fn words(&self, lights: &str) -> String {
        let word = |&(outcome, colour): &(Outcome, Option<u8>)| match colour.map(usize::from) {
            Some(colour) => format!("{} {}", &lights[colour..=colour], outcome.name()),
            None => outcome.name().into(),
        };
        joined(self.outcomes.iter().map(word), " ")
    }
}

fn outcomes(cursor: &mut Cursor, optics: &Optics) -> Read<Vec<(Outcome, Option<u8>)>> {
    let is_letter =
        |cursor: &mut Cursor| cursor.word().len() == 1 && cursor.peek().is_some_and(|it| it.is_ascii_uppercase());
    let mut outcomes = Vec::new();
    while outcomes.is_empty() || cursor.peek().is_some() {
        admit_outcome(cursor, outcomes.len())?;
        let colour = if is_letter(cursor) { optics.colour(cursor)? } else { None };
        let stays = colour.is_some() && {
            cursor.eat(',');
            is_letter(cursor) || cursor.peek().is_none_or(|next| next == '\\')
        };
        outcomes.push((if stays { Outcome::Stay } else { arrow_or_word(cursor)? }, colour));
        cursor.eat(',');
        while cursor.eat('\\') {}
    }
    Ok(outcomes)
}

fn arrow_or_word(cursor: &mut Cursor) -> Read<Outcome> {
    let arrow = |cursor: &mut Cursor| {
        let start = cursor.start();
        if cursor.eat('←') || cursor.eat('<') && cursor.eat('-') {
            return Some(Outcome::Back);
        }
        cursor.at = start;
        cursor.eat('→').then_some(Outcome::Forward)
    };
    match arrow(cursor) {
        Some(one) if cursor.eat('∨') => {
            let other = arrow(cursor).filter(|&other| other != one);
            other.map(|_| Outcome::Either).ok_or_else(|| cursor.expected("the other arrow, as in ← ∨ →"))
        }
        Some(one) => Ok(one),
        None if cursor.eat('⊥') => Ok(Outcome::Stay),
        None => outcome(cursor),
    }
}
