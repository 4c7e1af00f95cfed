//! Reads the items of a pattern: `R`, `T`, `O`, `F` and `...`.

use super::cursor::{Cursor, Read, is_mark};
use super::formula::{Formula, Variables};
use super::letters::{outline, unstyled};
use super::number::Number;
use super::senses::Senses;
use super::syntax::Gap;
use super::wording::LENGTH;
use super::written::Written;
use crate::model::MAX_ROBOTS;
use crate::text::joined;

/// How every mistake in the place of `...` ends.
pub(super) const REST: &str = "... stands for all the rest of the ring, free nodes included";

/// With as few robots in each `T`, `O` and `...` as it may have.
#[derive(Default)]
pub(super) struct Items {
    /// In the clean spelling.
    pub clean: String,
    pub senses: Senses,
    pub gaps: Vec<Gap>,
    /// The gaps that lead out of a `T` or an `O`.
    pub open: Vec<usize>,
    /// The gap that `...` stands in.
    pub rest: Option<usize>,
    pub letters: Variables,
    /// That each hole has the length that is written for it.
    pub guards: Vec<Written>,
}

impl Items {
    /// `wanted` is what else might stand here.
    pub fn read(formula: &mut Formula, wanted: &str) -> Read<Self> {
        let (mut items, enclosed) = (Self::default(), formula.cursor.eat('('));
        loop {
            let cursor = &mut *formula.cursor;
            let (word, kind) = (cursor.word(), cursor.here().unwrap_or_default().to_ascii_uppercase());
            // "forward" and "then" are no items, though they start like one.
            let is_word =
                word.chars().count() > 3 || word == "or" || items.gaps.is_empty() && formula.names.at(cursor).is_some();
            let (start, after_rest) = (cursor.at, items.rest.is_some_and(|rest| rest + 1 == items.gaps.len()));
            let is_rest = eat_rest(cursor);
            let misplaced = |wanted: &str| Err(cursor.mistake_at(start, format!("expected {wanted}: {REST}")));
            match (kind, items.gaps.last()) {
                _ if is_rest && items.rest.is_some() => return misplaced("... only once"),
                (_, Some(Gap::Touching)) if is_rest => {
                    let gap = items.gaps.len() - 1;
                    (items.gaps[gap], items.rest) = (Gap::Hole, Some(gap));
                    items.clean += "... ";
                }
                _ if is_rest => return misplaced("R, T or O just before ..."),
                ('F', _) if !is_word && after_rest => return misplaced("no F just after ..."),
                ('R' | 'T' | 'O', _) if !is_word => robots(cursor, kind, &mut items)?,
                ('F', Some(Gap::Touching)) if !is_word => hole(formula, &mut items)?,
                ('F', Some(_)) if !is_word => return Err(cursor.expected("R, T or O: one F stands for a whole hole")),
                ('F', None) if !is_word => {
                    return Err(cursor.expected("R, T or O: a pattern starts at the robot's own node"));
                }
                (_, None) => return Err(cursor.expected(wanted)),
                _ if enclosed && !cursor.eat(')') => return Err(cursor.expected("R, T, O, F or \")\"")),
                _ => break,
            }
            formula.cursor.eat(',');
        }
        items.clean.pop();
        Ok(items)
    }
}

/// `\cdots` has no symbol of its own, since `2\cdots` is twice `s`.
fn eat_rest(cursor: &mut Cursor) -> bool {
    let start = cursor.at;
    let found = cursor.eat('…') || cursor.eat('*') && cursor.eat_word("s");
    cursor.at = if found { cursor.at } else { start };
    found
}

/// Passes over the `_` and the bracket after an item's letter, and returns the bracket that must close it.
fn open(cursor: &mut Cursor) -> Option<char> {
    cursor.at += 1;
    cursor.eat('_');
    [('[', ']'), ('{', '}'), ('(', ')')].into_iter().find(|&(opening, _)| cursor.eat(opening)).map(|pair| pair.1)
}

fn close(cursor: &mut Cursor, bracket: Option<char>) -> Read<()> {
    bracket.map_or(Ok(()), |bracket| cursor.require(bracket))
}

fn robots(cursor: &mut Cursor, kind: char, items: &mut Items) -> Read<()> {
    let (start, bracket) = (cursor.at, open(cursor));
    let digits = cursor.at;
    let written = cursor.number()?;
    let count = match (kind, written, bracket) {
        ('O', None, None) => 1,
        ('T', None, None) => 2,
        ('R' | 'T', Some(count @ 1..), _) => count,
        _ => {
            cursor.at = digits;
            return Err(cursor.expected(&match kind {
                'O' => "no number after O, which is one occupied node: two in a row are O O".into(),
                _ => format!("a number of robots from 1, as in {kind}2"),
            }));
        }
    };
    close(cursor, bracket)?;
    if items.gaps.len() + count as usize > MAX_ROBOTS {
        return Err(cursor.mistake_at(start, format!("expected fewer robots: the limit is {MAX_ROBOTS}")));
    }
    items.senses = items.senses.max(Senses::of_item(kind, written, items.gaps.is_empty()));
    for left in (0..count).rev() {
        items.gaps.push(if kind == 'T' && left > 0 { Gap::Tower } else { Gap::Touching });
    }
    if written.is_none() {
        items.open.push(items.gaps.len() - 1);
    }
    items.clean += &format!("{kind}{} ", joined(written, ""));
    Ok(())
}

fn hole(formula: &mut Formula, items: &mut Items) -> Read<()> {
    let (item, bracket) = (formula.cursor.at, open(formula.cursor));
    let (start, adjacent) = (formula.cursor.at, formula.cursor.since(formula.cursor.at - 1).len() == 1);
    let length = match (bracket, formula.cursor.here()) {
        (Some(_), _) => formula.number(Formula::sum)?,
        (_, Some('⌊' | '⌈' | '|')) => formula.number(Formula::factor)?,
        (_, Some(letter)) if letter.is_alphabetic() && adjacent => formula.number(Formula::variable)?,
        _ => {
            let constant = formula.cursor.number()?;
            Number::constant(constant.ok_or_else(|| formula.cursor.expected("a length, as in F2, Fa or F[a-1]"))?)
        }
    };
    let written = formula.cursor.since(start);
    close(formula.cursor, bracket)?;
    if formula.cursor.here().is_some_and(|next| "+-*/".contains(next)) {
        let wanted = "brackets round the whole of a length that is more than a number or a letter, as in F[a-1]";
        return Err(formula.cursor.expected(wanted));
    }
    let gap = items.gaps.len() - 1;
    items.gaps[gap] = Gap::Hole;
    let mut symbols = written.chars();
    let alone =
        symbols.next().is_some_and(char::is_alphabetic) && symbols.all(is_mark) && !written.eq_ignore_ascii_case("n");
    let bare = alone || written.bytes().all(|byte| byte.is_ascii_digit());
    let clean = if bare { format!("F{written}") } else { format!("F[{written}]") };
    items.clean += &format!("{clean} ");
    let twin = items.letters.iter().map(|known| &known.0).find(|known| outline(known) == outline(&written));
    if let Some(twin) = twin.filter(|twin| unstyled(twin) != unstyled(&written)) {
        let [one, other] = [twin, &written].map(|name| name.chars().next().map_or(0, u32::from));
        let message = format!(
            "expected the same letter or one that looks different: {written} (U+{other:04X}) only looks like {twin} (U+{one:04X})"
        );
        return Err(formula.cursor.mistake_at(start, message));
    }
    if alone && twin.is_none() {
        items.letters.push((written, gap));
    } else {
        items.guards.push(formula.equality(item, LENGTH, [&(Number::hole(gap), clean), &(length, written)])?);
    }
    Ok(())
}
