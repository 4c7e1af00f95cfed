//! Programs: rules for every ring, as patterns with conditions.

mod clause;
mod compiled;
mod condition;
mod cursor;
mod definitions;
mod formula;
#[cfg(feature = "lab")]
mod horizon;
mod items;
mod letters;
mod linear;
mod names;
mod number;
mod packing;
mod pattern;
mod purpose;
mod reader;
mod refusals;
mod senses;
pub(crate) mod sight;
pub(crate) mod spelling;
mod statements;
pub(crate) mod syntax;
pub(crate) mod wording;
pub(crate) mod written;

pub use clause::Clause;
pub use cursor::Mistake;
pub(crate) use packing::is_packed;
pub use purpose::{StartFlags, StartPattern, TaskName};
pub use reader::MAX_PROGRAM_BYTES;
pub use senses::Senses;

use super::{Decision, Label, Protocol, Purpose, Rule};
use crate::Result;
use crate::model::{Configuration, View};
use compiled::{Code, readings};
use reader::Source;
use sight::{Seen, StartRow, Window};
use std::sync::{Arc, OnceLock};

/// The name and the text of each file in `programs/`.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/programs.rs"));

/// A protocol for every ring. Cloning is cheap, and two programs are equal if their texts are.
///
/// ```
/// use ring_explorer::analysis::{Space, Trial};
/// use ring_explorer::protocol::Program;
/// use ring_explorer::run::Activation;
///
/// let report = Program::built_in("report").unwrap();
/// let hasty = Program::parse(&report.text().replace("a > 0 and s > 0", "a > 1 and s > 0"))?;
/// let judgement = Trial::new(&Space::new(9, 4)?, &hasty, Activation::Distributed).judge(&mut |_| {})?;
/// assert_eq!(judgement.works(), Some(false));
/// # Ok::<(), ring_explorer::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Program(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    name: Option<&'static str>,
    text: String,
    packed: OnceLock<String>,
    source: Source,
    code: Code,
}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        (self.name(), self.text()) == (other.name(), other.text())
    }
}

impl Eq for Program {}

impl Program {
    /// Reads a program's text.
    pub fn parse(text: &str) -> std::result::Result<Self, Mistake> {
        Self::named(None, text)
    }

    /// Reads a program's text, or the packed form that links use.
    pub fn read(text: &str) -> Result<Self> {
        Ok(if is_packed(text) { Self::parse(&packing::unpack(text)?)? } else { Self::parse(text)? })
    }

    fn named(name: Option<&'static str>, text: &str) -> std::result::Result<Self, Mistake> {
        let source = reader::read(text)?;
        let (rules, starts) = (source.clauses.iter(), source.start_patterns.iter());
        let code = Code::new(rules.map(|it| &it.layouts).chain(starts.map(|it| &it.layouts)), &source.rings.condition);
        Ok(Self(Arc::new(Parts { name, text: text.into(), packed: OnceLock::new(), source, code })))
    }

    /// The names of the built-in programs.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|&(name, _)| name)
    }

    /// The built-in program of this name.
    pub fn built_in(name: &str) -> Option<Self> {
        let &(name, text) = BUILT_IN.iter().find(|it| it.0 == name)?;
        Self::named(Some(name), text).ok()
    }

    /// Its name, if it is built in.
    pub fn name(&self) -> Option<&'static str> {
        self.0.name
    }

    /// Its text, exactly as it was given.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The same text in letters, digits and hyphens, for a link.
    pub fn packed(&self) -> &str {
        self.0.packed.get_or_init(|| packing::pack(self.text()))
    }

    /// Its title, or nothing.
    pub fn title(&self) -> &str {
        &self.0.source.title
    }

    /// The number of robots.
    pub fn k(&self) -> usize {
        self.0.source.k
    }

    /// What its robots are to achieve.
    pub fn task(&self) -> TaskName {
        self.0.source.task
    }

    /// What its robots must sense, as read off its rules. Its `starts` lines ask nothing of them.
    pub fn senses(&self) -> Senses {
        self.clauses().iter().map(|clause| clause.senses).max().unwrap_or_default()
    }

    /// What its `multiplicity` line lets a rule sense. Its own rules keep to that, and so must any that are added.
    pub fn multiplicity(&self) -> Option<Senses> {
        self.0.source.multiplicity.map(|(senses, _)| senses)
    }

    /// The number of that line.
    #[cfg(feature = "lab")]
    pub(crate) fn multiplicity_line(&self) -> Option<u32> {
        self.0.source.multiplicity.map(|(_, line)| line)
    }

    /// The name of each `let` line, and what it stands for, with one symbol for each operator.
    #[cfg(feature = "lab")]
    pub(crate) fn definitions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.source.definitions.iter().map(|it| (&*it.name, &*it.symbols))
    }

    /// What a rule that is suggested for it may sense: what that line allows, or else what its rules sense already.
    #[cfg(feature = "lab")]
    pub(crate) fn senses_of_a_new_rule(&self) -> Senses {
        self.multiplicity().unwrap_or(if self.clauses().is_empty() { Senses::GlobalStrong } else { self.senses() })
    }

    /// Whether `other` has the same team, rings, task, starts and rules, in the same order. Comments, spelling,
    /// titles, phases and the names of rules and letters may differ.
    pub fn means_the_same(&self, other: &Self) -> bool {
        let (one, two) = (&self.0.source, &other.0.source);
        let rules = [one, two].map(|it| {
            it.clauses.iter().map(|rule| (&rule.layouts, rule.decision, rule.window.as_ref().map(Window::meaning)))
        });
        let starts = [one, two].map(|it| it.start_patterns.iter().map(|line| (&line.layouts, line.like)));
        let ([rules, other_rules], [starts, other_starts]) = (rules, starts);
        (one.k, &one.rings.condition, one.task, one.start_flags)
            == (two.k, &two.rings.condition, two.task, two.start_flags)
            && (&one.optics, &one.start_rows) == (&two.optics, &two.start_rows)
            && rules.eq(other_rules)
            && starts.eq(other_starts)
    }

    /// What its lines `starts with towers`, `starts not periodic` and `starts rigid` say.
    pub fn start_flags(&self) -> StartFlags {
        self.0.source.start_flags
    }

    /// Its lines `starts like` and `starts unlike`.
    pub fn start_patterns(&self) -> &[StartPattern] {
        &self.0.source.start_patterns
    }

    /// Its lines `starts as`.
    pub(crate) fn start_rows(&self) -> &[StartRow] {
        &self.0.source.start_rows
    }

    /// Whether `configuration` fits none of its `unlike` lines, and one of its `like` lines if it has any.
    pub fn fits_start_patterns(&self, configuration: &Configuration) -> bool {
        let patterns = self.start_patterns();
        if patterns.is_empty() {
            return true;
        }
        let fits = |like: bool| {
            let numbered = (self.clauses().len()..).zip(patterns).filter(|(_, pattern)| pattern.like == like);
            let mut seen = configuration.views().flat_map(|view| readings(view.gaps()));
            configuration.k() == self.k()
                && seen.any(|reading| numbered.clone().any(|(number, _)| self.0.code.matches(number, &reading)))
        };
        !fits(false) && (patterns.iter().all(|pattern| !pattern.like) || fits(true))
    }

    /// The rings that it claims, as a condition on `n`.
    pub fn rings(&self) -> &str {
        &self.0.source.rings.typed
    }

    /// The same, with one symbol for each operator.
    #[cfg(feature = "lab")]
    pub(crate) fn rings_in_symbols(&self) -> &str {
        &self.0.source.rings.symbols
    }

    /// The first and the last line of its `rings` statement.
    #[cfg(feature = "lab")]
    pub(crate) fn rings_lines(&self) -> Option<(u32, u32)> {
        self.0.source.rings.lines
    }

    /// Whether it claims the ring of `n` nodes.
    pub fn claims(&self, n: u32) -> bool {
        self.0.code.claims(n)
    }

    #[cfg(feature = "lab")]
    pub(crate) fn claim(&self) -> &syntax::Condition {
        &self.0.source.rings.condition
    }

    /// The titles of its phases.
    pub fn phases(&self) -> &[String] {
        &self.0.source.phases
    }

    /// Its rules, in order.
    pub fn clauses(&self) -> &[Clause] {
        &self.0.source.clauses
    }

    /// Each rule that matches `view`, by its index, with what it would decide. The first one does.
    #[cfg(feature = "lab")]
    pub(crate) fn matching(&self, view: &View) -> impl Iterator<Item = (usize, Decision)> {
        let [forward, back] = readings(view.gaps());
        let code = &self.0.code;
        let clauses = if view.gaps().len() == self.k() { self.clauses() } else { &[] };
        clauses.iter().enumerate().filter_map(move |(rule, clause)| {
            Some((rule, clause.on_readings(code.matches(rule, &forward), code.matches(rule, &back))?))
        })
    }

    /// The first of those. The checker asks this of every view, and there a plain loop is faster.
    #[inline]
    pub(crate) fn deciding(&self, view: &View) -> Option<(usize, Decision)> {
        if let Some(sight) = self.sight() {
            return self.deciding_within(view, sight);
        }
        let rules = if view.gaps().len() == self.k() { self.clauses().len() } else { 0 };
        let (rule, forward, back) = self.0.code.first_match(rules, &readings(view.gaps()))?;
        Some((rule, self.clauses()[rule].on_readings(forward, back)?))
    }

    #[inline(never)]
    fn deciding_within(&self, view: &View, sight: u32) -> Option<(usize, Decision)> {
        self.windows_matching(Seen::of(view, sight)).next()
    }

    /// Under limited sight, each rule that matches what is `seen`, with what it would decide. The first one does.
    pub(crate) fn windows_matching(&self, seen: Seen) -> impl Iterator<Item = (usize, Decision)> {
        self.clauses()
            .iter()
            .enumerate()
            .filter_map(move |(rule, clause)| Some((rule, clause.window.as_ref()?.on(&seen)?)))
    }

    /// Whether one rule matches these gaps, read in this direction alone.
    #[cfg(feature = "lab")]
    pub(crate) fn matches_reading(&self, rule: usize, gaps: &[u32]) -> bool {
        self.0.code.matches(rule, &readings(gaps)[0])
    }

    pub(crate) fn label(&self, rule: usize) -> Label {
        Label::of_clause(rule, self.clauses()[rule].phase)
    }
}

impl Clause {
    /// What it decides on a view, given which of the two readings it matches.
    pub(crate) fn on_readings(&self, forward: bool, back: bool) -> Option<Decision> {
        match (forward, back) {
            (true, true) => Some(self.decision.undirected()),
            (true, false) => Some(self.decision),
            (false, true) => Some(self.decision.reversed()),
            (false, false) => None,
        }
    }
}

impl Protocol for Program {
    /// [`Rule`] has no names for a program's rules, so each counts as [`Rule::Table`].
    fn decide(&self, view: &View) -> (Rule, Decision) {
        let (label, decision) = self.ruling(view);
        (label.rule, decision)
    }

    fn ruling(&self, view: &View) -> (Label, Decision) {
        let first = self.deciding(view);
        first.map_or((Label::UNDEFINED, Decision::STAY), |(rule, decision)| (self.label(rule), decision))
    }

    fn purpose(&self) -> Purpose<'_> {
        Purpose { task: self.task(), flags: self.start_flags(), patterns: Some(self), only: None }
    }

    fn lights(&self) -> &str {
        &self.0.source.optics.lights
    }

    #[inline]
    fn sight(&self) -> Option<u32> {
        self.0.source.optics.sight
    }

    #[cfg(feature = "lab")]
    fn horizon(&self) -> Option<u32> {
        self.sight().map(|sight| sight + 1).or_else(|| horizon::of(self.clauses()))
    }
}
