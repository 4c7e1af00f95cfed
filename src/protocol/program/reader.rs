//! Reads a program, statement by statement.

use super::clause::{Clause, Draft};
use super::cursor::{Cursor, Mistake, Read};
use super::formula::Formula;
use super::names::{Definition, Names};
use super::pattern::Pattern;
use super::purpose::{StartFlags, StartPattern, TaskName};
use super::refusals;
use super::senses::Senses;
use super::sight::{Optics, StartRow};
use super::statements::{goes_on, statements};
use super::syntax::{Condition, Sum, Term};
use crate::model::{MAX_ROBOTS, MIN_NODES};
use crate::text::joined;

/// The longest program, as text.
pub const MAX_PROGRAM_BYTES: usize = 100_000;
/// The most rules, the most phases, and the most patterns of starts.
const MAX_RULES: usize = 200;
/// About how many symbols the patterns that use short forms may come to, over all their layouts.
const MOST_WRITTEN_OUT: usize = 1_000_000;

/// All that a program's text says.
#[derive(Debug)]
pub(super) struct Source {
    pub title: String,
    pub k: usize,
    pub rings: Rings,
    pub task: TaskName,
    /// With its line.
    pub multiplicity: Option<(Senses, u32)>,
    #[cfg_attr(not(feature = "lab"), allow(dead_code))]
    pub definitions: Vec<Definition>,
    pub start_flags: StartFlags,
    pub start_patterns: Vec<StartPattern>,
    pub start_rows: Vec<StartRow>,
    pub optics: Optics,
    pub phases: Vec<String>,
    pub clauses: Vec<Clause>,
}

/// The rings that a program claims.
#[derive(Debug)]
pub(super) struct Rings {
    pub condition: Condition,
    pub typed: String,
    /// With one symbol for each operator.
    #[cfg_attr(not(feature = "lab"), allow(dead_code))]
    pub symbols: String,
    /// Its first and last line, unless the text has none.
    #[cfg_attr(not(feature = "lab"), allow(dead_code))]
    pub lines: Option<(u32, u32)>,
}

#[derive(Default)]
struct Reader {
    title: Option<String>,
    k: Option<usize>,
    rings: Option<Rings>,
    task: Option<TaskName>,
    multiplicity: Option<(Senses, u32)>,
    names: Names,
    start_flags: StartFlags,
    /// Each with whether it is a `like`, and its line.
    start_patterns: Vec<(bool, u32, Pattern)>,
    phases: Vec<String>,
    rules: Vec<Draft>,
    optics: Optics,
    start_rows: Vec<StartRow>,
    /// The rules, if sight is limited.
    windows: Vec<Clause>,
}

pub(super) fn read(text: &str) -> Read<Source> {
    let at_the_top = |message: &str| Mistake { line: 1, column: 1, message: message.into() };
    if text.len() > MAX_PROGRAM_BYTES {
        return Err(at_the_top("expected a shorter text: the limit is 100,000 bytes"));
    }
    let mut statements = statements(text);
    let mut reader = Reader { optics: Optics::read(&mut statements)?, ..Reader::default() };
    for mut cursor in statements {
        reader.statement(&mut cursor).map_err(|mistake| match reader.optics.sight {
            Some(_) => mistake,
            None => refusals::by_name(&mut cursor, mistake, &reader.names),
        })?;
    }
    let Reader { title, k, rings, task, multiplicity, names, start_flags, start_patterns, phases, rules, .. } = reader;
    let Reader { optics, start_rows, windows: mut clauses, .. } = reader;
    let k = k.ok_or_else(|| match rules.first() {
        Some(rule) => {
            rule.pattern.mistake("expected a line such as robots 3: T, O and ... do not tell how many there are".into())
        }
        None if optics.sight.is_some() => {
            at_the_top("expected a start, as in the line starts as 1 1 1, but the text has none")
        }
        None => at_the_top("expected a rule, such as R3 Fa R1 -> stay forward, but the text has none"),
    })?;
    let (mut patterns, mut room) = (Vec::new(), MOST_WRITTEN_OUT);
    if let Some((allowed, _)) = multiplicity
        && let Some(Clause { line, senses, .. }) = clauses.iter().find(|window| window.senses > allowed)
    {
        let message = format!(
            "expected a rule for robots with {allowed}, as the multiplicity line says, but this one needs {}",
            senses.name()
        );
        return Err(Mistake { line: *line, column: 1, message });
    }
    for rule in rules {
        multiplicity.map_or(Ok(()), |(senses, _)| rule.pattern.keep_to(senses))?;
        clauses.push(rule.for_team(k, &mut room)?);
    }
    for (like, line, pattern) in start_patterns {
        let layouts = pattern.layouts(k, &mut room)?;
        patterns.push(StartPattern { like, line, pattern: pattern.clean, condition: pattern.condition, layouts });
    }
    let rings = rings.unwrap_or_else(|| {
        let (least, typed) = match start_rows.iter().map(|row| row.width.max(MIN_NODES)).min() {
            Some(least) => (least, format!("n >= {least}")),
            None => (k as u32 + 1, format!("n > {k}")),
        };
        Rings {
            condition: Condition::AtLeastZero(Sum::of(Term::Nodes, -i64::from(least))),
            symbols: typed.clone(),
            typed,
            lines: None,
        }
    });
    let (title, task, definitions) = (title.unwrap_or_default(), task.unwrap_or_default(), names.definitions);
    Ok(Source {
        title,
        k,
        rings,
        task,
        multiplicity,
        definitions,
        start_flags,
        start_patterns: patterns,
        start_rows,
        optics,
        phases,
        clauses,
    })
}

impl Reader {
    fn statement(&mut self, cursor: &mut Cursor) -> Read<()> {
        let stray = "expected a rule above this line, for it to go on from";
        if goes_on(cursor) {
            return Err(cursor.mistake_at(cursor.at, stray.into()));
        }
        let (start, keyword) = (cursor.at, cursor.word());
        cursor.at += keyword.chars().count();
        // "phase-1: …" and "phase: R1 … -> …" are rules with names.
        let spaced = cursor.here().is_none_or(|next| next == ' ');
        // So are "task one: R1 … -> …" and "starts here: R1 … -> …".
        let arrow = if self.optics.sight.is_some() { cursor.arrow_of_window() } else { cursor.find('→') };
        let named = cursor.find(':').zip(arrow).is_some_and(|(colon, arrow)| colon < arrow);
        let heads = if cursor.eat(':') { arrow.is_none() } else { spaced };
        if let Some(second) = cursor.second_line().filter(|_| heads && matches!(keyword.as_str(), "title" | "phase")) {
            return Err(cursor.mistake_at(second, stray.into()));
        }
        let repeated = match keyword.as_str() {
            "title" if heads => self.title.replace(cursor.typed_until(None)).is_some(),
            "phase" if heads => return self.phase(cursor, start),
            "robots" if heads => return self.robots(cursor),
            "starts" if heads && !named => return self.starts(cursor),
            "task" if heads && !named => {
                let task = cursor.typed_until(None).parse();
                self.task.replace(task.map_err(|_| cursor.expected("explore, gather, patrol or roam"))?).is_some()
            }
            "multiplicity" if heads && !named => {
                self.multiplicity.replace((multiplicity(cursor)?, cursor.lines().0)).is_some()
            }
            "let" if heads && !named => return self.names.define(cursor).and_then(|()| finish(cursor)),
            "rings" if heads => {
                let mut typed = cursor.typed_until(None);
                if cursor.second_line().is_some() {
                    typed = joined(typed.split_whitespace(), " ");
                }
                let (from, condition) = (cursor.at, self.rings(cursor)?);
                finish(cursor)?;
                self.rings
                    .replace(Rings { condition, typed, symbols: cursor.since(from), lines: Some(cursor.lines()) })
                    .is_some()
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

    fn rings(&self, cursor: &mut Cursor) -> Read<Condition> {
        let (start, no_variables) = (cursor.start(), Vec::new());
        let mut formula = Formula::new(cursor, Some(&no_variables), &self.names);
        let written = formula.condition()?;
        let of_starts = "expected a condition on n alone: where the robots stand belongs in a starts line";
        formula.at(start, formula.properties.is_empty().then(|| written.laid_out(&[], &|gap| gap)).ok_or(of_starts))
    }

    fn phase(&mut self, cursor: &Cursor, start: usize) -> Read<()> {
        if self.phases.len() == MAX_RULES {
            return Err(cursor.mistake_at(start, format!("expected fewer phases: the limit is {MAX_RULES}")));
        }
        self.phases.push(cursor.typed_until(None));
        Ok(())
    }

    fn robots(&mut self, cursor: &mut Cursor) -> Read<()> {
        let (start, count) = (cursor.start(), cursor.number()?.unwrap_or(0) as usize);
        if !(1..=MAX_ROBOTS).contains(&count) || *self.k.get_or_insert(count) != count {
            cursor.at = start;
            return Err(cursor.expected(&match self.k {
                Some(k) => format!("{k} robots, as the lines above have"),
                None => format!("a number of robots from 1 to {MAX_ROBOTS}"),
            }));
        }
        finish(cursor)
    }

    fn starts(&mut self, cursor: &mut Cursor) -> Read<()> {
        let (word, start) = (cursor.word(), cursor.at);
        cursor.at += word.chars().count();
        match word.as_str() {
            "with" if cursor.eat_word("towers") => self.start_flags.towers = true,
            "not" if cursor.eat_word("periodic") => self.start_flags.aperiodic = true,
            "towers" => self.start_flags.towers = true,
            "aperiodic" => self.start_flags.aperiodic = true,
            "rigid" => self.start_flags.rigid = true,
            "like" | "unlike" | "as" if self.start_patterns.len() + self.start_rows.len() == MAX_RULES => {
                return Err(cursor.mistake_at(start, format!("expected fewer starts lines: the limit is {MAX_RULES}")));
            }
            "as" => {
                let (first, row) = (cursor.start(), StartRow::read(cursor, &self.optics)?);
                let (k, found) = (*self.k.get_or_insert(row.nodes.len()), row.nodes.len());
                if k != found {
                    let message = format!("expected {k} robots, as the lines above have, but this row has {found}");
                    return Err(cursor.mistake_at(first, message));
                }
                self.start_rows.push(row);
            }
            "like" | "unlike" => {
                let pattern = Pattern::read(cursor, "a pattern, such as R2 Fa R1 Fb", &self.names)?;
                self.count(&pattern)?;
                self.start_patterns.push((word == "like", cursor.lines().0, pattern));
            }
            _ => {
                cursor.at = start;
                return Err(cursor.expected("with towers, not periodic, rigid, like PATTERN, unlike PATTERN or as ROW"));
            }
        }
        if !self.start_rows.is_empty() && (self.start_flags != StartFlags::default() || !self.start_patterns.is_empty())
        {
            let message = "expected no other starts lines beside those with as, which list all the starts";
            return Err(cursor.mistake_at(start, message.into()));
        }
        finish(cursor)
    }

    fn rule(&mut self, cursor: &mut Cursor) -> Read<()> {
        if self.rules.len() + self.windows.len() == MAX_RULES {
            return Err(cursor.mistake_at(cursor.at, format!("expected fewer rules: the limit is {MAX_RULES}")));
        }
        let phase = Some(self.phases.len() as u8).filter(|&phase| phase > 0);
        if let Some(sight) = self.optics.sight {
            self.windows.push(Clause::of_window(cursor, self.windows.len() + 1, phase, &self.optics, sight)?);
            return Ok(());
        }
        let rule = Draft::read(cursor, self.rules.len() + 1, phase, &self.names)?;
        self.count(&rule.pattern)?;
        self.rules.push(rule);
        Ok(())
    }

    /// Takes the size of the team from `pattern`, or holds it against the size that is known.
    fn count(&mut self, pattern: &Pattern) -> Read<()> {
        self.k = self.k.or(pattern.robots());
        self.k.map_or(Ok(()), |k| pattern.admit(k))
    }
}

fn multiplicity(cursor: &mut Cursor) -> Read<Senses> {
    let start = cursor.start();
    for senses in Senses::ALL {
        if senses.name().split(' ').all(|word| cursor.eat_word(word)) {
            return finish(cursor).map(|()| senses);
        }
        cursor.at = start;
    }
    Err(cursor.expected("none, local weak, global weak or global strong"))
}

fn finish(cursor: &mut Cursor) -> Read<()> {
    if cursor.peek().is_some() { Err(cursor.expected("the end of the line")) } else { Ok(()) }
}
