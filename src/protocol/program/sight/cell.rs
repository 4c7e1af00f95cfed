//! What a rule asks of one node.

use super::Optics;
use crate::model::MAX_COLOURS;
use crate::protocol::Senses;
use crate::protocol::program::cursor::{Cursor, Read};

/// How many robots have each colour.
pub(crate) type Counts = [u8; MAX_COLOURS];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cell {
    /// So many robots, of any colours.
    Total(u8),
    /// One robot or more.
    Occupied,
    Exactly(Counts),
    AtLeast(Counts),
    /// Just the colours that are counted, in any numbers.
    Colours(Counts),
}

/// A cell as it was written.
pub(super) struct Written {
    pub cell: Cell,
    /// Where it begins.
    pub at: usize,
    /// Whether it has parentheses.
    pub marked: bool,
    /// The colour that they stand round.
    pub own: Option<u8>,
}

impl Cell {
    pub const FREE: Self = Self::Total(0);
    pub const ANY: Self = Self::AtLeast([0; MAX_COLOURS]);

    #[inline]
    pub fn matches(self, node: Counts) -> bool {
        match self {
            Self::Total(robots) => node.iter().sum::<u8>() == robots,
            Self::Occupied => node != Counts::default(),
            Self::Exactly(counts) => node == counts,
            Self::AtLeast(counts) => node.iter().zip(counts).all(|(&found, least)| found >= least),
            Self::Colours(counts) => node.iter().zip(counts).all(|(&found, listed)| (found > 0) == (listed > 0)),
        }
    }

    /// The multiplicity detection that it takes, within one colour. `own` is whether it is the robot's own node.
    pub(super) fn senses(self, own: bool) -> Senses {
        let most = |counts: Counts| counts.into_iter().fold(0, u8::max);
        let told_apart = match self {
            Self::Total(robots) => robots,
            Self::Exactly(counts) => most(counts),
            Self::AtLeast(counts) => most(counts).saturating_sub(1),
            Self::Occupied | Self::Colours(_) => 0,
        };
        match told_apart {
            0 => Senses::None,
            1 if own => Senses::LocalWeak,
            1 => Senses::GlobalWeak,
            _ => Senses::GlobalStrong,
        }
    }

    /// In the clean spelling, with parentheses round one robot of the colour `own`.
    pub fn text(self, lights: &str, own: Option<u8>) -> String {
        let (counts, [opening, between, closing]) = match self {
            Self::FREE => return ".".into(),
            Self::ANY => return "?".into(),
            Self::Occupied => return "+".into(),
            Self::Total(robots) => return char::from(b'0' + robots).into(),
            Self::Exactly(counts) if counts.iter().sum::<u8>() == 1 => (counts, ["", "", ""]),
            Self::Exactly(counts) => (counts, ["[", "", "]"]),
            Self::AtLeast(counts) => (counts, ["[", "", "?]"]),
            Self::Colours(counts) => (counts, ["{", ",", "}"]),
        };
        let mut text = String::new();
        for ((colour, letter), count) in (0..).zip(lights.chars()).zip(counts) {
            for robot in 0..count {
                text += if text.is_empty() { opening } else { between };
                match robot == 0 && own == Some(colour) {
                    true => text.extend(['(', letter, ')']),
                    false => text.push(letter),
                }
            }
        }
        text + closing
    }
}

/// Cells in the clean spelling, as a window whose robot has the colour `own`, or any.
pub(super) fn window_text(cells: &[Cell], lights: &str, own: Option<u8>) -> String {
    let text = |(at, cell): (usize, &Cell)| match own {
        _ if at != cells.len() / 2 => cell.text(lights, None),
        Some(_) => cell.text(lights, own),
        None => format!("({})", cell.text(lights, None)),
    };
    crate::text::joined(cells.iter().enumerate().map(text), " ")
}

/// Reads cells up to an arrow, or to the end of the line.
pub(super) fn read_cells(cursor: &mut Cursor, optics: &Optics) -> Read<Vec<Written>> {
    let mut cells = Vec::new();
    while cursor.peek().is_some_and(|next| next != '→' && next != ':') {
        let mut written = Written { cell: Cell::FREE, at: cursor.at, marked: false, own: None };
        // Three dots have become one symbol.
        if cursor.eat('…') {
            cells.extend([(); 3].map(|()| Written { ..written }));
            continue;
        }
        written.marked = !cursor.is_escaped() && cursor.eat('(');
        let letter = cursor.peek().is_some_and(|next| next.is_ascii_uppercase());
        written.cell = read_cell(cursor, optics, &mut written.own)?;
        if written.marked {
            cursor.require(')')?;
        }
        if let (Cell::Exactly(counts), true) = (written.cell, letter && written.marked) {
            written.own = counts.iter().position(|&count| count > 0).map(|colour| colour as u8);
        }
        written.marked |= written.own.is_some();
        cells.push(written);
    }
    Ok(cells)
}

fn read_cell(cursor: &mut Cursor, optics: &Optics, own: &mut Option<u8>) -> Read<Cell> {
    let mut counts = Counts::default();
    if let Some(colour) = optics.colour(cursor)? {
        counts[usize::from(colour)] = 1;
        return Ok(Cell::Exactly(counts));
    }
    let (symbol, escaped) = (cursor.peek().unwrap_or_default(), cursor.is_escaped());
    if !(".∅?+¬[{".contains(symbol) || symbol.is_ascii_digit() || symbol == '(' && escaped) {
        return Err(cursor.expected("a cell, such as ., ?, +, 2, G, [GW], [G?] or {G,W}"));
    }
    cursor.at += 1;
    let closing = match symbol {
        '.' | '∅' => return Ok(Cell::FREE),
        '?' => return Ok(Cell::ANY),
        '+' => return Ok(Cell::Occupied),
        '¬' if ['∅', '0', '.'].into_iter().any(|free| cursor.eat(free)) => return Ok(Cell::Occupied),
        '¬' => return Err(cursor.expected("∅: only a free node can be negated")),
        '[' => ']',
        '{' => '}',
        '(' => ')',
        digit => return Ok(Cell::Total(digit as u8 - b'0')),
    };
    loop {
        let marked = own.is_none() && cursor.eat('(');
        let Some(colour) = optics.colour(cursor)? else {
            return Err(cursor.expected(&format!("the letter of a colour, or \"{closing}\" after one")));
        };
        if marked {
            *own = Some(colour);
            cursor.require(')')?;
        }
        let count = &mut counts[usize::from(colour)];
        *count = if symbol == '[' { *count + 1 } else { 1 };
        if counts.iter().sum::<u8>() as usize > crate::model::MAX_ROBOTS {
            return Err(cursor.mistake_at(cursor.at - 1, "expected fewer robots: the limit is 9".into()));
        }
        cursor.eat(',');
        if symbol == '[' && cursor.eat('?') {
            return cursor.require(']').map(|()| Cell::AtLeast(counts));
        }
        if cursor.eat(closing) {
            return Ok(if symbol == '[' { Cell::Exactly(counts) } else { Cell::Colours(counts) });
        }
    }
}
