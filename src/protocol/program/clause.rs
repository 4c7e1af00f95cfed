//! Reads one rule: its name, pattern, condition and outcomes.

use super::cursor::{Cursor, Read};
use super::formula::{Formula, Variables};
use super::syntax::{Clause, Condition, Gap, Sum, Term};
use crate::model::MAX_ROBOTS;
use crate::protocol::{Decision, Outcome};

#[derive(Default)]
struct Pattern {
    gaps: Vec<Gap>,
    variables: Variables,
    /// That each hole has the length that is written for it.
    lengths: Vec<Condition>,
    clean: String,
}

/// Reads the rule that has this `number`, and returns it with the place where its pattern starts.
pub(super) fn read(cursor: &mut Cursor, number: usize, phase: Option<u8>) -> Read<(Clause, usize)> {
    let mut name = String::new();
    if let Some(colon) = cursor.find(':').filter(|&colon| cursor.find('→').is_none_or(|arrow| colon < arrow)) {
        name = cursor.typed_until(Some(colon)).replace('$', "").trim().into();
        cursor.at = colon + 1;
        cursor.eat(':');
    }
    if name.is_empty() {
        name = format!("rule-{number}");
    }
    cursor.peek();
    // A variable may be used before the place where it stands alone, so the pattern is read twice.
    let start = cursor.at;
    let variables = pattern(cursor, None)?.variables;
    cursor.at = start;
    let Pattern { gaps, lengths: mut guards, clean, .. } = pattern(cursor, Some(&variables))?;
    let (mut condition, mut wanted) = (String::new(), "another item of the pattern (R, T or F), if, or ->");
    if cursor.eat_word("if") {
        let from = cursor.at;
        guards.push(Formula::new(cursor, Some(&variables)).condition()?);
        (condition, wanted) = (cursor.since(from), "and, or, or ->");
    }
    if !cursor.eat('→') {
        return Err(cursor.expected(wanted));
    }
    let (decision, guard) = (outcomes(cursor)?, Condition::All(guards));
    Ok((Clause { name, line: cursor.line, phase, pattern: clean, condition, decision, gaps, guard }, start))
}

fn pattern(cursor: &mut Cursor, variables: Option<&Variables>) -> Read<Pattern> {
    let (mut pattern, enclosed) = (Pattern::default(), cursor.eat('('));
    loop {
        let kind = cursor.peek().unwrap_or_default().to_ascii_uppercase();
        // "forward" and "then" are no items, though they start like one.
        let is_word = cursor.word().len() > 3;
        match (kind, pattern.gaps.last()) {
            ('R' | 'T', _) if !is_word => robots(cursor, kind, &mut pattern)?,
            ('F', Some(Gap::Touching)) if !is_word => hole(cursor, variables, &mut pattern)?,
            ('F', Some(_)) if !is_word => return Err(cursor.expected("R or T: one F stands for a whole hole")),
            ('F', None) if !is_word => return Err(cursor.expected("R or T: a pattern starts at the robot's own node")),
            (_, None) => {
                return Err(cursor.expected("title, robots, rings, phase, or a rule such as R3 Fa R1 -> forward"));
            }
            _ if enclosed && !cursor.eat(')') => return Err(cursor.expected("R, T, F or \")\"")),
            _ => break,
        }
        cursor.eat(',');
    }
    pattern.clean.pop();
    Ok(pattern)
}

/// Passes over the `_` and the bracket after an item's letter, and returns the bracket that must close it.
fn open(cursor: &mut Cursor) -> Option<char> {
    cursor.at += 1;
    cursor.eat('_');
    [('[', ']'), ('{', '}'), ('(', ')')].into_iter().find(|&(opening, _)| cursor.eat(opening)).map(|pair| pair.1)
}

fn close(cursor: &mut Cursor, bracket: Option<char>) -> Read<()> {
    match bracket {
        Some(bracket) if !cursor.eat(bracket) => Err(cursor.expected(&format!("\"{bracket}\""))),
        _ => Ok(()),
    }
}

fn robots(cursor: &mut Cursor, kind: char, pattern: &mut Pattern) -> Read<()> {
    let (start, bracket) = (cursor.at, open(cursor));
    let digits = cursor.at;
    let Some(count @ 1..) = cursor.number()? else {
        cursor.at = digits;
        return Err(cursor.expected(&format!("a number of robots from 1, as in {kind}2")));
    };
    close(cursor, bracket)?;
    if pattern.gaps.len() + count as usize > MAX_ROBOTS {
        return Err(cursor.mistake_at(start, format!("expected fewer robots: the limit is {MAX_ROBOTS}")));
    }
    for left in (0..count).rev() {
        pattern.gaps.push(if kind == 'T' && left > 0 { Gap::Tower } else { Gap::Touching });
    }
    pattern.clean += &format!("{kind}{count} ");
    Ok(())
}

fn hole(cursor: &mut Cursor, variables: Option<&Variables>, pattern: &mut Pattern) -> Read<()> {
    let bracket = open(cursor);
    let (start, adjacent) = (cursor.at, cursor.since(cursor.at - 1).len() == 1);
    let length = match (bracket, cursor.here()) {
        (Some(_), _) => Formula::new(cursor, variables).expression()?,
        (_, Some(letter)) if letter.is_alphabetic() && adjacent => Formula::new(cursor, variables).letter()?,
        _ => Sum::constant(cursor.number()?.ok_or_else(|| cursor.expected("a length, as in F2, Fa or F[a-1]"))?),
    };
    let written = cursor.since(start);
    close(cursor, bracket)?;
    if bracket.is_none() && cursor.here().is_some_and(|next| "+-*".contains(next)) {
        return Err(cursor.expected("brackets round a length that is more than a number or a letter, as in F[a-1]"));
    }
    let gap = pattern.gaps.len() - 1;
    pattern.gaps[gap] = Gap::Hole;
    let mut letters = written.chars();
    let alone = letters.next().filter(|it| it.is_alphabetic() && !matches!(it, 'n' | 'N') && letters.next().is_none());
    let bare = alone.is_some() || written.bytes().all(|byte| byte.is_ascii_digit());
    pattern.clean += &if bare { format!("F{written} ") } else { format!("F[{written}] ") };
    match alone.filter(|&letter| pattern.variables.iter().all(|known| known.0 != letter)) {
        Some(letter) => pattern.variables.push((letter, gap)),
        None => pattern.lengths.push(Condition::Zero(Sum::of(Term::Gap(gap), -1).plus(-1, length))),
    }
    Ok(())
}

fn outcomes(cursor: &mut Cursor) -> Read<Decision> {
    let mut decision = Decision::OPEN;
    while decision == Decision::OPEN || cursor.peek().is_some() {
        let start = cursor.at;
        if cursor.eat_word("r") && !cursor.eat('.') {
            cursor.at = start;
        }
        let word = cursor.word();
        let outcome = match word.as_str() {
            "stay" | "idle" => Outcome::Stay,
            "forward" | "front" => Outcome::Forward,
            "back" => Outcome::Back,
            "either" | "doubt" => Outcome::Either,
            _ => return Err(cursor.expected("an outcome: stay, forward, back or either")),
        };
        if decision.total() as usize == Decision::MAX_OUTCOMES {
            return Err(cursor.expected(&format!("no more than the limit of {} outcomes", Decision::MAX_OUTCOMES)));
        }
        cursor.at += word.len();
        cursor.eat(',');
        decision = decision.or(outcome);
    }
    Ok(decision)
}
