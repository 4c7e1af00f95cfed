//! The comment with which a saved table says what it is for: `# question: n=7 k=3 protocol=custom task=gather`.
//!
//! It is read when a file is opened, and never by a scenario, whose links must keep their meaning.

use super::Question;
use crate::Result;
use crate::engine::{Field, Fields, whole_number};
use crate::model::MAX_ROBOTS;
use crate::protocol::{Program, Protocol, RuleTable, Rules};
use crate::run::Activation;
use crate::task::Mission;
use crate::text::{joined, lines};
use std::fmt;

const KEYS: [Field; 6] = [Field::Protocol, Field::Program, Field::Task, Field::Starts, Field::Model, Field::Scheduler];
/// The values of `scheduler`. Without one, the table is for all schedulers.
const SCHEDULERS: [(Activation, &str); 2] =
    [(Activation::Sequential, "sequential"), (Activation::Synchronous, "synchronous")];

/// The question that a table answers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SavedQuestion {
    /// The ring, the protocol under the table, the task, the starts, the model and the scheduler, as keys of a scenario.
    pub fields: Fields,
    /// The number of robots.
    pub k: usize,
    /// The schedulers that the table is for.
    pub activation: Activation,
}

impl SavedQuestion {
    /// For a table that is laid over the question's protocol.
    pub fn new(Question { n, k, rules, .. }: &Question, activation: Activation) -> Result<Self> {
        // Without its tables for these two rings, `repaired` is the report's program.
        let bare = rules.name() == "repaired" && matches!(n, 6 | 8) && rules.small_ring().is_empty();
        let mut fields = Fields::default();
        fields.put(Field::N, &n.to_string())?;
        match rules.own_program() {
            Some(program) => fields.put(Field::Program, program.packed())?,
            None => fields.put(Field::Protocol, if bare { "report" } else { rules.name() })?,
        }
        fields.put(Field::Task, rules.purpose().task.name())?;
        rules.given_starts().map_or(Ok(()), |starts| fields.put(Field::Starts, &starts.to_string()))?;
        fields.put(Field::Model, rules.model().name())?;
        if let Some((_, name)) = SCHEDULERS.iter().find(|it| it.0 == activation) {
            fields.put(Field::Scheduler, name)?;
        }
        Ok(Self { fields, k: *k, activation })
    }

    /// For a table that holds all of the question's protocol, and so is laid over nothing.
    pub fn of_whole_table(question: &Question, activation: Activation) -> Result<Self> {
        let (&Question { n, k, .. }, starts) = (question, Mission::of(&question.rules).starts);
        let mut blank = Fields::default();
        blank.put(Field::Protocol, "custom")?;
        let mut rules = blank.rules(k)?.with_starts(starts.flags());
        // Only a program can hold patterns of starts, so one with no rules carries them.
        if !starts.patterns().is_empty() {
            let flags = starts.flags().to_string();
            let flags = flags.split('-').filter(|&flag| flag != "towerless").map(String::from);
            let all = joined(flags.chain(starts.patterns().iter().map(ToString::to_string)), "\nstarts ");
            let program = Program::parse(&format!("robots {k}\nrings n = {n}\nstarts {all}"))?;
            rules = Rules::of_program(program, RuleTable::default(), k)?;
        }
        Self::new(&Question { rules: rules.on_the_terms_of(&question.rules), ..question.clone() }, activation)
    }

    /// What the text of a table says of its question, if anything.
    pub fn of(table: &str) -> Result<Option<Self>> {
        let pairs = |line| {
            // A spreadsheet may have made cells of the words.
            let mut words = str::split(line, [' ', '\t', ',', ';', '"']).filter(|word| !word.is_empty());
            let is_heading = words.next()? == "#" && words.next()? == "question:";
            words.map(|word| word.split_once('=')).collect::<Option<Vec<_>>>().filter(|_| is_heading)
        };
        let Some(pairs) = lines(table).find_map(pairs) else { return Ok(None) };
        let [("n", n), ("k", k), more @ ..] = &pairs[..] else { return Ok(None) };
        let mut fields = Fields::default();
        fields.put(Field::N, n)?;
        for (name, value) in more {
            KEYS.iter().find(|key| key.name() == *name).map_or(Ok(()), |&key| fields.put(key, value))?;
        }
        let scheduler = SCHEDULERS.iter().find(|it| Some(it.1) == fields.value(Field::Scheduler));
        let activation = scheduler.map_or(Activation::Distributed, |it| it.0);
        Ok(Some(Self { k: whole_number("k", k, 1..=MAX_ROBOTS as u32)? as usize, fields, activation }))
    }

    /// The line that goes above the rows, with its line break.
    pub fn heading(&self) -> String {
        format!("# question: {self}\n")
    }

    /// Whether a table with no heading is taken to answer just this, once its ring and its team are given.
    pub fn goes_without_saying(&self) -> bool {
        let mut values = KEYS.iter().filter_map(|&key| self.fields.value(key));
        values.all(|value| ["custom", "explore", "ssync"].contains(&value))
    }
}

impl fmt::Display for SavedQuestion {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "n={} k={}", self.fields.value(Field::N).unwrap_or_default(), self.k)?;
        KEYS.iter().try_for_each(|&key| self.fields.value(key).map_or(Ok(()), |it| write!(f, " {}={it}", key.name())))
    }
}
