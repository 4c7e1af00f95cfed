//! Makes a draft short, by small changes that each leave it working from the samples.
//!
//! The whole rings and the prover are slower, so they are asked only now and then. If they object, the changes are
//! taken back to the one that did the harm.

use super::draft::{Draft, deciding, relaxations, shuffle};
use super::examiner::{Examiner, Verdict};
use super::rule::Rule;
use super::sequence::in_order_of_acting;
use super::wording::length;
use crate::Result;
use crate::model::{Configuration, View};
use crate::protocol::{Decision, Outcome};
use crate::run::Dice;
use rustc_hash::{FxHashMap, FxHashSet};

/// It bounds the work that is lost when changes are taken back.
const WORK_BETWEEN_CONFIRMATIONS: usize = 2_000_000;

/// The rules that a change took out, and those that it put in.
type Change = [Vec<Rule>; 2];

pub(super) struct Shortening<'c, 'a, 'b> {
    examiner: &'c mut Examiner<'a, 'b>,
    dice: &'c mut Dice,
    /// The shortest draft that has been proved, by this shortening or another.
    best: &'c mut Option<Draft>,
    /// The first draft, and what each change made of it.
    history: Vec<Draft>,
    /// The length of the history up to its last draft that is known to be proved.
    proved: usize,
    /// The examiner's work when a draft was last confirmed.
    confirmed_at: usize,
    /// The changes after which the prover could no longer tell.
    banned: FxHashSet<Change>,
    /// For some rules, the start that refuted the last change to them.
    refuted_by: FxHashMap<Vec<Rule>, Configuration>,
    /// How many changes were made or taken back.
    events: usize,
}

impl<'c, 'a, 'b> Shortening<'c, 'a, 'b> {
    /// `draft` must work from the samples.
    pub fn new(
        examiner: &'c mut Examiner<'a, 'b>,
        dice: &'c mut Dice,
        best: &'c mut Option<Draft>,
        draft: Draft,
    ) -> Self {
        let (proved, confirmed_at) = (usize::from(best.as_ref() == Some(&draft)), examiner.work);
        let (banned, refuted_by) = Default::default();
        Self { examiner, dice, best, history: vec![draft], proved, confirmed_at, banned, refuted_by, events: 0 }
    }

    /// Goes on until no change is left, or the first draft itself is found wanting.
    pub fn shorten(mut self) -> Result<()> {
        // Coins go late, since a rule with a coin can take on more views.
        self.repeat(&[Self::drop_rules, Self::merge_rules, Self::relax_rules])?;
        self.repeat(&[Self::drop_outcomes, Self::drop_rules, Self::merge_rules])
    }

    /// Makes the rules as plain as they can be, and puts them in order.
    pub fn polish(mut self) -> Result<()> {
        self.repeat(&[Self::drop_outcomes, Self::simplify_conditions, Self::drop_rules])?;
        self.sort_rules()?;
        self.confirm()
    }

    fn repeat(&mut self, passes: &[fn(&mut Self) -> Result<()>]) -> Result<()> {
        loop {
            let before = self.events;
            passes.iter().try_for_each(|pass| pass(self))?;
            self.confirm()?;
            if self.events == before || self.history.is_empty() {
                return Ok(());
            }
        }
    }

    fn draft(&self) -> Draft {
        self.history.last().cloned().unwrap_or_default()
    }

    fn shuffled(&mut self) -> Draft {
        let mut rules = self.draft();
        shuffle(&mut rules, self.dice);
        rules
    }

    fn drop_rules(&mut self) -> Result<()> {
        self.shuffled().iter().try_for_each(|rule| self.replace(&[rule], None).map(drop))
    }

    fn merge_rules(&mut self) -> Result<()> {
        let rules = self.shuffled();
        for mut rule in rules.iter().cloned() {
            for other in &rules {
                if *other != rule
                    && self.history.last().is_some_and(|draft| draft.contains(&rule) && draft.contains(other))
                    && let Some(merged) = rule.merged(other)
                    && self.replace(&[&rule, other], Some(&merged))?
                {
                    rule = merged;
                }
            }
        }
        Ok(())
    }

    fn relax_rules(&mut self) -> Result<()> {
        for mut rule in self.shuffled() {
            let (before, mut refused) = (self.events, FxHashSet::default());
            for relaxation in relaxations(&rule, self.dice) {
                if let Some(wider) = rule.relaxed(relaxation).filter(|wider| refused.insert(wider.clone()))
                    && self.replace(&[&rule], Some(&wider))?
                {
                    rule = wider;
                }
            }
            // What it has made needless goes at once, before that too is relaxed and gets in its way.
            if self.events > before {
                self.drop_rules()?;
            }
        }
        Ok(())
    }

    fn drop_outcomes(&mut self) -> Result<()> {
        for rule in self.draft() {
            for needless in rule.decision.outcomes() {
                let rest = rule.decision.outcomes().filter(|&it| it != needless).fold(Decision::OPEN, Decision::or);
                if rest.weight(Outcome::Forward) > 0 && self.replace(&[&rule], Some(&rule.deciding(rest)))? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// A rule that was made as wide as can be is often simpler when it is a little narrower.
    fn simplify_conditions(&mut self) -> Result<()> {
        for rule in self.draft() {
            let wider = rule.relaxations().concat().into_iter().filter_map(|relaxation| rule.relaxed(relaxation));
            let length = |rule: &Rule| length(std::slice::from_ref(rule));
            let mut simpler = Vec::from_iter(wider.chain(rule.narrowings()).filter(|it| length(it) < length(&rule)));
            simpler.sort_by_cached_key(length);
            simpler.dedup();
            for candidate in simpler {
                if self.replace(&[&rule], Some(&candidate))? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Lifts each rule above those that act later in a run, where it can be.
    fn sort_rules(&mut self) -> Result<()> {
        let wanted = in_order_of_acting(self.examiner, &self.draft());
        for (rank, rule) in wanted.iter().enumerate() {
            let draft = self.draft();
            let Some(from) = draft.iter().position(|it| it == rule) else { continue };
            for to in (0..from).filter(|&to| !wanted[..rank].contains(&draft[to])) {
                let mut lifted = draft.clone();
                lifted[to..=from].rotate_right(1);
                if self.attempt(lifted)? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Takes out the `old` rules. A `new` one takes the place of the last of them, or else goes below all others,
    /// which are then its exceptions.
    fn replace(&mut self, old: &[&Rule], new: Option<&Rule>) -> Result<bool> {
        let Some(draft) = self.history.last().filter(|draft| old.iter().all(|rule| draft.contains(rule))) else {
            return Ok(false);
        };
        let rest = Vec::from_iter(draft.iter().filter(|rule| !old.contains(rule)).cloned());
        let below = draft.iter().rev().take_while(|rule| !old.contains(rule)).count();
        let with = |below: usize| {
            let (first, last) = rest.split_at(rest.len() - below);
            Vec::from_iter(first.iter().chain(new).chain(last).cloned())
        };
        Ok(self.attempt(with(below))? || new.is_some() && below > 0 && self.attempt(with(0))?)
    }

    /// Makes `next` the draft, if it works from the samples.
    fn attempt(&mut self, next: Draft) -> Result<bool> {
        let Some(draft) = self.history.last() else { return Ok(false) };
        let (change, examiner) = (change(draft, &next), &mut *self.examiner);
        let decision = |draft: &[Rule], view: &View| deciding(draft, view).map(|(_, decision)| decision);
        let is_touched = |view: View| {
            change.iter().any(|rules| decision(rules, &view).is_some())
                && decision(draft, &view) != decision(&next, &view)
        };
        if self.banned.contains(&change) {
            return Ok(false);
        }
        // Most changes fail, and mostly from a start in which they make a difference at once.
        let touched = examiner.samples.iter().filter(|start| start.views().any(is_touched));
        let likely = Vec::from_iter(self.refuted_by.get(&change[0]).into_iter().chain(touched).copied());
        if let Some(start) = examiner.refuting(&next, &likely)? {
            let [taken_out, _] = change;
            self.refuted_by.insert(taken_out, start);
            return Ok(false);
        }
        self.history.push(next);
        self.events += 1;
        if self.examiner.work > self.confirmed_at + WORK_BETWEEN_CONFIRMATIONS {
            self.confirm()?;
        }
        Ok(true)
    }

    /// Tries the draft on whole rings, and has it proved if it would be the best.
    fn confirm(&mut self) -> Result<()> {
        let Some(draft) = self.history.last().filter(|&draft| self.best.as_ref() != Some(draft)) else { return Ok(()) };
        let mut verdict = self.examiner.on_small_rings(draft)?;
        if verdict == Verdict::Passes && self.would_be_best(draft) {
            verdict = self.prove(self.history.len() - 1)?;
        }
        self.take_back(verdict)?;
        self.confirmed_at = self.examiner.work;
        Ok(())
    }

    fn would_be_best(&self, draft: &Draft) -> bool {
        self.best.as_ref().is_none_or(|best| length(draft) <= length(best))
    }

    /// Asks the prover about one draft of the history.
    fn prove(&mut self, at: usize) -> Result<Verdict> {
        let (verdict, draft) = (self.examiner.on_every_ring(&self.history[at])?, &self.history[at]);
        if verdict == Verdict::Passes {
            self.proved = at + 1;
            if self.would_be_best(draft) {
                *self.best = Some(draft.clone());
            }
        }
        Ok(verdict)
    }

    /// Goes back to a draft that does not have the fault of the last one, while the next one has.
    fn take_back(&mut self, verdict: Verdict) -> Result<()> {
        if verdict == Verdict::Passes {
            return Ok(());
        }
        let (mut sound, mut faulty) = (self.proved, self.history.len() - 1);
        while sound < faulty {
            let middle = (sound + faulty) / 2;
            let passes = match verdict {
                Verdict::Unknown => self.prove(middle)? == Verdict::Passes,
                _ => self.examiner.refuting(&self.history[middle], &[])?.is_none(),
            };
            if passes { sound = middle + 1 } else { faulty = middle }
        }
        if verdict == Verdict::Unknown && faulty > 0 {
            self.banned.insert(change(&self.history[faulty - 1], &self.history[faulty]));
        }
        self.history.truncate(faulty);
        self.events += 1;
        Ok(())
    }
}

fn change(before: &Draft, after: &Draft) -> Change {
    [(before, after), (after, before)]
        .map(|(one, other)| one.iter().filter(|it| !other.contains(it)).cloned().collect())
}
