//! One rule, and how it is read: its name, pattern, condition and outcomes.

use super::cursor::{Cursor, Read};
use super::names::Names;
use super::pattern::Pattern;
use super::senses::Senses;
use super::sight::{Optics, Window};
use super::syntax::Layout;
use super::wording::Wording;
use crate::protocol::{Decision, Outcome};

/// One rule of a program.
#[derive(Clone, Debug)]
pub struct Clause {
    /// As it was given, or `rule-3` for a third rule with no name.
    pub name: String,
    /// Its line in the text, from 1.
    pub line: u32,
    /// The line on which it ends.
    pub last_line: u32,
    /// The number of the `phase` line above it, from 1.
    pub phase: Option<u8>,
    /// Its pattern, in the clean spelling.
    pub pattern: String,
    /// What follows `if`, with one symbol for each operator. Empty if there is none.
    pub condition: String,
    /// With forward as the pattern is read. New colours are left out.
    pub decision: Decision,
    /// What a robot must sense to follow it.
    pub senses: Senses,
    /// It matches a reading if one of these does.
    pub(crate) layouts: Vec<Layout>,
    /// Under limited sight, this takes the place of the layouts.
    pub(crate) window: Option<Window>,
    #[cfg_attr(not(feature = "lab"), allow(dead_code))]
    pub(crate) wording: Wording,
}

/// A rule, before the size of the team is known for sure.
pub(super) struct Draft {
    name: String,
    lines: (u32, u32),
    phase: Option<u8>,
    pub pattern: Pattern,
    decision: Decision,
}

impl Draft {
    /// Reads the rule that has this `number`.
    pub fn read(cursor: &mut Cursor, number: usize, phase: Option<u8>, names: &Names) -> Read<Self> {
        let name = name(cursor, cursor.end_of_name(), number);
        let wanted =
            "title, task, robots, rings, starts, multiplicity, let, phase, or a rule such as R3 Fa R1 -> forward";
        let pattern = Pattern::read(cursor, wanted, names)?;
        if !cursor.eat('→') {
            let more =
                if pattern.condition.is_empty() { "another item of the pattern (R, T, O or F), if" } else { "and, or" };
            return Err(cursor.expected(&format!("{more}, or ->")));
        }
        Ok(Self { name, lines: cursor.lines(), phase, pattern, decision: outcomes(cursor)? })
    }

    pub fn for_team(self, k: usize, room: &mut usize) -> Read<Clause> {
        let (layouts, Self { name, lines: (line, last_line), phase, pattern, decision }) =
            (self.pattern.layouts(k, room)?, self);
        let Pattern { clean, condition, senses, wording, .. } = pattern;
        Ok(Clause {
            name,
            line,
            last_line,
            phase,
            pattern: clean,
            condition,
            decision,
            senses,
            layouts,
            window: None,
            wording,
        })
    }
}

impl Clause {
    /// Reads the rule that has this `number`, for robots that see `sight` nodes each way.
    pub(super) fn of_window(
        cursor: &mut Cursor,
        number: usize,
        phase: Option<u8>,
        optics: &Optics,
        sight: u32,
    ) -> Read<Self> {
        let colon = cursor.find(':').filter(|&colon| cursor.arrow_of_window().is_none_or(|arrow| colon < arrow));
        let (name, window) = (name(cursor, colon, number), Window::read(cursor, optics, sight as usize)?);
        let (line, last_line) = cursor.lines();
        Ok(Self {
            name,
            line,
            last_line,
            phase,
            pattern: window.text(&optics.lights),
            condition: String::new(),
            decision: window.outcomes.iter().fold(Decision::OPEN, |all, it| all.or(it.0)),
            senses: window.senses(),
            layouts: Vec::new(),
            window: Some(window),
            wording: Wording::none(),
        })
    }

    /// Its outcomes as words, with the letters of any new colours among these `lights`.
    pub(crate) fn outcomes(&self, lights: &str) -> String {
        self.window.as_ref().map_or_else(|| self.decision.words(), |window| window.words(lights))
    }
}

/// What stands before `colon`, or else a name made from the rule's `number`.
fn name(cursor: &mut Cursor, colon: Option<usize>, number: usize) -> String {
    let mut name = String::new();
    if let Some(colon) = colon {
        name = cursor.typed_until(Some(colon)).replace('$', "").trim().into();
        cursor.at = colon + 1;
        cursor.eat(':');
    }
    if name.is_empty() { format!("rule-{number}") } else { name }
}

fn outcomes(cursor: &mut Cursor) -> Read<Decision> {
    let mut decision = Decision::OPEN;
    while decision == Decision::OPEN || cursor.peek().is_some() {
        admit_outcome(cursor, decision.total() as usize)?;
        decision = decision.or(outcome(cursor)?);
        cursor.eat(',');
        // A row of a table in LaTeX ends in two of these.
        while cursor.eat('\\') {}
    }
    Ok(decision)
}

/// Fails if a rule that has so many outcomes may have no more.
pub(super) fn admit_outcome(cursor: &mut Cursor, so_far: usize) -> Read<()> {
    if so_far < Decision::MAX_OUTCOMES {
        return Ok(());
    }
    Err(cursor.expected(&format!("no more than the limit of {} outcomes", Decision::MAX_OUTCOMES)))
}

pub(super) fn outcome(cursor: &mut Cursor) -> Read<Outcome> {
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
        _ => {
            let mut mistake = cursor.expected("an outcome: stay, forward, back or either");
            let near = |name: &&str| {
                word.len() < 12 && strsim::osa_distance(&word, name) <= name.len() / 3 || word.starts_with(name)
            };
            if let Some(name) = Outcome::ALL.map(Outcome::name).into_iter().find(near) {
                mistake.message += &format!(". Did you mean {name}?");
            }
            return Err(mistake);
        }
    };
    cursor.at += word.len();
    Ok(outcome)
}
