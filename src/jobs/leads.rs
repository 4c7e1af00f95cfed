//! A protocol that fails on one ring mostly fails on the next from nearly the same start.

use super::Question;
use crate::analysis::{Depth, Judgement, Space, Trial};
use crate::model::{Configuration, Gaps, Model, View};
use crate::protocol::{Decision, Label, Outcome, Protocol, Purpose, Rule, Rules};
use crate::run::Activation;
use std::collections::HashSet;

const MOST_LEADS: usize = 2_000;
/// By how many nodes a gap may be shorter, and longer, in a configuration that is near another.
const SLACK: (u32, u32) = (1, 2);

/// The ways to add nodes to `earlier`, the starts of failures on smaller rings, that give the question's ring.
/// Those in which nobody moves come first, as they are settled at once.
pub(super) fn leads(question: &Question, earlier: &[Configuration]) -> Vec<Configuration> {
    let mut leads = Vec::new();
    for start in earlier.iter().filter(|start| start.k() == question.k && start.n() <= question.n) {
        let mut grown = vec![start.robots().to_vec()];
        for _ in start.n()..question.n {
            let mut seen = HashSet::new();
            let wider = grown.iter().flat_map(|nodes| nodes.iter().map(move |&after| widened(nodes, after)));
            grown = wider.filter(|nodes| seen.insert(nodes.clone())).take(MOST_LEADS).collect();
        }
        leads.extend(grown.iter().filter_map(|nodes| Configuration::new(question.n, nodes)));
    }
    leads.truncate(MOST_LEADS);
    let moves = |view| question.rules.ruling(&view).1.outcomes().any(|outcome| outcome != Outcome::Stay);
    leads.sort_by_cached_key(|lead| lead.views().any(moves));
    leads
}

/// With one more free node just after the node `after`.
fn widened(nodes: &[u32], after: u32) -> Vec<u32> {
    nodes.iter().map(|&node| node + u32::from(node > after)).collect()
}

/// A failure that stays near `earlier`. A lead may reach most of the ring's states before its own loop is closed.
pub(super) fn failure_nearby(
    earlier: &[Configuration],
    leads: &[Configuration],
    space: &Space,
    rules: &Rules,
    activation: Activation,
) -> Option<Judgement> {
    let nearby = Nearby { rules, earlier: earlier.iter().map(|start| sorted(&start.order().gaps)).collect() };
    let trial = Trial::new(space, &nearby, activation).depth(Depth::FirstFault).leads(leads);
    let judgement = trial.refute_from_leads().ok()??;
    let real = judgement.failures.iter().flat_map(|failure| &failure.run.witnesses).all(|view| nearby.includes(view));
    real.then_some(judgement)
}

fn sorted(gaps: &[u32]) -> Gaps {
    let mut gaps: Gaps = gaps.iter().copied().collect();
    gaps.sort_unstable();
    gaps
}

/// The rules, with every view left open that is far from the earlier starts. A check goes no further there.
struct Nearby<'a> {
    rules: &'a Rules,
    earlier: Vec<Gaps>,
}

impl Nearby<'_> {
    fn includes(&self, view: &View) -> bool {
        let gaps = sorted(view.gaps());
        let near = |(&gap, &earlier): (&u32, &u32)| gap + SLACK.0 >= earlier && gap <= earlier + SLACK.1;
        self.earlier.iter().any(|earlier| gaps.iter().zip(earlier.iter()).all(near))
    }
}

impl Protocol for Nearby<'_> {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        let (label, decision) = self.ruling(view);
        (label.rule, decision)
    }

    fn ruling(&self, view: &View) -> (Label, Decision) {
        if self.includes(view) { self.rules.ruling(view) } else { (Label::UNDEFINED, Decision::OPEN) }
    }

    fn model(&self) -> Model {
        self.rules.model()
    }

    fn lights(&self) -> &str {
        self.rules.lights()
    }

    fn purpose(&self) -> Purpose<'_> {
        self.rules.purpose()
    }
}
