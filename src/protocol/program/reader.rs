//! Reads a program, line by line.

use super::cursor::{Cursor, Mistake, Read};
use super::formula::Formula;
use super::syntax::{Clause, Condition, Sum, Term};
use super::{clause, spelling};
use crate::model::MAX_ROBOTS;

/// The longest program, as text.
pub const MAX_PROGRAM_BYTES: usize = 100_000;
/// The most rules, and the most phases.
const MAX_RULES: usize = 200;

/// All that a program's text says.
#[derive(Debug)]
pub(super) struct Source {
    pub title: String,
    pub k: usize,
    /// The rings that it claims, and that condition as it was typed.
    pub rings: (Condition, String),
    pub phases: Vec<String>,
    pub clauses: Vec<Clause>,
}

#[derive(Default)]
struct Reader {
    title: Option<String>,
    k: Option<usize>,
    rings: Option<(Condition, String)>,
    phases: Vec<String>,
    clauses: Vec<Clause>,
}

pub(super) fn read(text: &str) -> Read<Source> {
    let at_the_top = |message: &str| Mistake { line: 1, column: 1, message: message.into() };
    if text.len() > MAX_PROGRAM_BYTES {
        return Err(at_the_top("expected a shorter text: the limit is 100,000 bytes"));
    }
    let mut reader = Reader::default();
    for (number, line) in (1..).zip(spelling::lines(text)) {
        reader.line(&mut Cursor::new(&line, number))?;
    }
    let Reader { title, k, rings, phases, clauses } = reader;
    let k = k.ok_or_else(|| at_the_top("expected a rule, such as R3 Fa R1 -> stay forward, but the text has none"))?;
    let rings =
        rings.unwrap_or_else(|| (Condition::AtLeastZero(Sum::of(Term::Nodes, -1 - k as i64)), format!("n > {k}")));
    Ok(Source { title: title.unwrap_or_default(), k, rings, phases, clauses })
}

impl Reader {
    fn line(&mut self, cursor: &mut Cursor) -> Read<()> {
        if cursor.peek().is_none() {
            return Ok(());
        }
        let (start, keyword) = (cursor.at, cursor.word());
        cursor.at += keyword.chars().count();
        // "phase-1: …" and "phase: R1 … -> …" are rules with names.
        let spaced = cursor.here().is_none_or(|next| next == ' ');
        let heads = if cursor.eat(':') { cursor.find('→').is_none() } else { spaced };
        let repeated = match keyword.as_str() {
            "title" if heads => self.title.replace(cursor.typed_until(None)).is_some(),
            "phase" if heads => return self.phase(cursor, start),
            "robots" if heads => return self.robots(cursor),
            "rings" if heads => {
                let typed = cursor.typed_until(None);
                let claim = Formula::new(cursor, Some(&Vec::new())).condition()?;
                finish(cursor)?;
                self.rings.replace((claim, typed)).is_some()
            }
            _ => {
                cursor.at = start;
                return self.rule(cursor);
            }
        };
        if repeated {
            return Err(cursor.mistake_at(start, format!("expected one {keyword} line, but this is a second")));
        }
        Ok(())
    }

    fn phase(&mut self, cursor: &Cursor, start: usize) -> Read<()> {
        if self.phases.len() == MAX_RULES {
            return Err(cursor.mistake_at(start, format!("expected fewer phases: the limit is {MAX_RULES}")));
        }
        self.phases.push(cursor.typed_until(None));
        Ok(())
    }

    fn robots(&mut self, cursor: &mut Cursor) -> Read<()> {
        cursor.peek();
        let (start, count) = (cursor.at, cursor.number()?.unwrap_or(0) as usize);
        if !(1..=MAX_ROBOTS).contains(&count) || *self.k.get_or_insert(count) != count {
            cursor.at = start;
            return Err(cursor.expected(&match self.k {
                Some(k) => format!("{k} robots, as the lines above have"),
                None => format!("a number of robots from 1 to {MAX_ROBOTS}"),
            }));
        }
        finish(cursor)
    }

    fn rule(&mut self, cursor: &mut Cursor) -> Read<()> {
        if self.clauses.len() == MAX_RULES {
            return Err(cursor.mistake_at(cursor.at, format!("expected fewer rules: the limit is {MAX_RULES}")));
        }
        let phase = Some(self.phases.len() as u8).filter(|&phase| phase > 0);
        let (clause, start) = clause::read(cursor, self.clauses.len() + 1, phase)?;
        let (count, k) = (clause.gaps.len(), *self.k.get_or_insert(clause.gaps.len()));
        if count != k {
            let fix = if count < k { "add" } else { "take away" };
            let message = format!(
                "expected a pattern of {k} robots, but this one has {count}. It goes once round the ring: {fix} {}",
                count.abs_diff(k)
            );
            return Err(cursor.mistake_at(start, message));
        }
        self.clauses.push(clause);
        Ok(())
    }
}

fn finish(cursor: &mut Cursor) -> Read<()> {
    if cursor.peek().is_some() { Err(cursor.expected("the end of the line")) } else { Ok(()) }
}
