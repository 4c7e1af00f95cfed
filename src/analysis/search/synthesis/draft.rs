//! The rules that are to be added, and the first of them that a table gives.

use super::rule::{Reading, Relaxation, Rule};
use crate::Result;
use crate::analysis::graph::Meter;
use crate::analysis::regions::Scale;
use crate::model::{Model, View};
use crate::protocol::{self, Decision, Label, Protocol, Purpose, RuleTable, Senses};
use crate::run::Dice;
use std::cell::Cell;

/// In the order in which they are tried.
pub(super) type Draft = Vec<Rule>;

/// The first rule that matches `view`, with what it decides.
pub(super) fn deciding(draft: &[Rule], view: &View) -> Option<(usize, Decision)> {
    let readings = Reading::both(view);
    draft.iter().enumerate().find_map(|(at, rule)| Some((at, rule.decide(&readings)?)))
}

/// A protocol with a draft below its own rules.
pub(super) struct Drafted<'a> {
    protocol: &'a dyn Protocol,
    draft: &'a [Rule],
    /// How many views it has been asked about.
    pub asked: Cell<usize>,
}

impl<'a> Drafted<'a> {
    pub fn new(protocol: &'a dyn Protocol, draft: &'a [Rule]) -> Self {
        Self { protocol, draft, asked: Cell::new(0) }
    }
}

impl Protocol for Drafted<'_> {
    fn decide(&self, view: &View) -> (protocol::Rule, Decision) {
        self.asked.set(self.asked.get() + 1);
        let (label, given) = self.protocol.ruling(view);
        let new = (label == Label::UNDEFINED).then(|| deciding(self.draft, view)).flatten();
        new.map_or((label.rule, given), |(_, decision)| (protocol::Rule::Table, decision))
    }

    fn model(&self) -> Model {
        self.protocol.model()
    }

    fn purpose(&self) -> Purpose<'_> {
        self.protocol.purpose()
    }
}

/// A table whose rows are kinds of view. No run that was looked at reaches a kind that it leaves out.
pub(super) struct Kinds {
    pub rows: RuleTable,
    pub senses: Senses,
    pub scale: Scale,
}

impl Kinds {
    /// Rules that decide every row as the table does. Each is as general as the rows that are left for it allow.
    pub fn draft(&self, dice: &mut Dice, meter: &dyn Meter) -> Result<Draft> {
        let mut left: Vec<_> =
            self.rows.rows().map(|(kind, decision)| (kind, Reading::both(&kind), decision)).collect();
        shuffle(&mut left, dice);
        let mut draft = Draft::new();
        while let Some(&(kind, _, decision)) = left.iter().find(|row| row.2 != Decision::STAY) {
            meter.holds(0)?;
            let mut rule = Rule::of_kind(&kind, decision, self.senses, self.scale);
            for relaxation in relaxations(&rule, dice) {
                let agrees = |wider: &Rule| {
                    left.iter().all(|(kind, seen, own)| wider.decide(seen).is_none_or(|it| it.normalised(kind) == *own))
                };
                rule = rule.relaxed(relaxation).filter(agrees).unwrap_or(rule);
            }
            left.retain(|(_, readings, _)| rule.decide(readings).is_none());
            draft.push(rule);
        }
        Ok(draft)
    }
}

/// The boldest first, and otherwise as the dice fall.
pub(super) fn relaxations(rule: &Rule, dice: &mut Dice) -> Vec<Relaxation> {
    let mut groups = rule.relaxations();
    groups.iter_mut().for_each(|group| shuffle(group, dice));
    groups.concat()
}

pub(super) fn shuffle<T>(items: &mut [T], dice: &mut Dice) {
    (1..items.len()).for_each(|at| items.swap(at, dice.below(at as u32 + 1) as usize));
}
