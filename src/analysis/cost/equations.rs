//! Solves the expected cost within one component, given the costs of all that it leads to.
//!
//! A class's edges list the scheduler's options; within an option, the falls of the coins; within a
//! fall, the adversary's picks of edges. Falls in which nobody moves are conditioned away.

use crate::analysis::graph::{Component, Edge};
use crate::{Error, Result};

/// Iteration stops when no value changes by more than this. Each transition costs at least 1, so the
/// values divided by `1 - RESIDUAL` are an upper bound, as the values themselves are a lower one.
/// Where some cost nothing (looks, or moves in another phase), the error is this share of all the transitions.
const RESIDUAL: f64 = 1e-12;
/// Beyond this, rounding alone could cost the ninth digit.
const MAX_LOOP_COST: usize = 1_000_000;
const MAX_UPDATES: usize = 400_000_000;

/// Which way an adversary pushes the expected cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// As high as it can.
    Most,
    /// As low as it can.
    Fewest,
}

impl Goal {
    #[inline]
    fn better(self, one: f64, other: f64) -> f64 {
        if (one > other) == (self == Self::Most) { one } else { other }
    }

    /// Whether `test` holds of the item that the adversary would take, where holding keeps cost low.
    fn yields<T>(self, mut items: impl Iterator<Item = T>, test: impl FnMut(T) -> bool) -> bool {
        if self == Self::Most { items.all(test) } else { items.any(test) }
    }
}

/// The outermost group that an edge is the first of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Opens {
    Pick,
    Fall,
    Option,
}

#[derive(Clone, Copy)]
pub(super) struct Branch {
    pub opens: Opens,
    /// Of its fall, given that somebody moves.
    pub chance: f64,
    pub reward: f64,
}

type Edges = [Edge<Branch>];

#[inline]
fn groups(edges: &Edges, level: Opens) -> impl Iterator<Item = &Edges> {
    edges.chunk_by(move |_, next| next.label.opens < level)
}

/// A class's expected cost, given those of its successors.
#[inline]
fn backup(edges: &Edges, goal: Goal, values: &[f64]) -> f64 {
    let Some(first) = edges.first() else { return 0.0 };
    let worth = |edge: &Edge<Branch>| edge.label.chance * (edge.label.reward + values[edge.slot as usize]);
    let mut best = if goal == Goal::Most { 0.0 } else { f64::INFINITY };
    let (mut option, mut fall) = (0.0, worth(first));
    for edge in &edges[1..] {
        (best, option, fall) = match edge.label.opens {
            Opens::Pick => (best, option, goal.better(fall, worth(edge))),
            Opens::Fall => (best, option + fall, worth(edge)),
            Opens::Option => (goal.better(best, option + fall), 0.0, worth(edge)),
        };
    }
    goal.better(best, option + fall)
}

/// Fills in the members' values, which are 0 on entry.
#[inline]
pub(super) fn solve(component: &Component<Branch>, goal: Goal, values: &mut [f64]) -> Result<()> {
    if component.cyclic {
        mark_unbounded(component, goal, values);
        return iterate(component, goal, values);
    }
    values[component.members[0].slot as usize] = backup(component.edges(0), goal, values);
    Ok(())
}

/// Gives an infinite value to the members from which the run need not end.
fn mark_unbounded(component: &Component<Branch>, goal: Goal, values: &mut [f64]) {
    loop {
        let escapes = escaping(component, goal, values);
        // Every member reaches every other, so for the costliest adversary one trap is enough.
        let all_trapped = goal == Goal::Most && escapes.contains(&false);
        let mut changed = false;
        for (member, escapes) in component.members.iter().zip(escapes) {
            let value = &mut values[member.slot as usize];
            if (all_trapped || !escapes) && value.is_finite() {
                (*value, changed) = (f64::INFINITY, true);
            }
        }
        if !changed {
            return;
        }
    }
}

/// The members with a chance of leaving the component, and none of meeting an infinite value next.
fn escaping(component: &Component<Branch>, goal: Goal, values: &[f64]) -> Vec<bool> {
    let finite = |edge: &Edge<Branch>| values[edge.slot as usize].is_finite();
    let mut escapes = vec![false; component.members.len()];
    loop {
        let mut changed = false;
        for member in (0..escapes.len()).rev() {
            let out = |edge: &Edge<Branch>| finite(edge) && component.target(edge).is_none_or(|to| escapes[to]);
            let leads_out = |option| {
                groups(option, Opens::Fall).all(|picks| goal.yields(picks.iter(), finite))
                    && groups(option, Opens::Fall).any(|picks| goal.yields(picks.iter(), out))
            };
            if !escapes[member] && goal.yields(groups(component.edges(member), Opens::Option), leads_out) {
                (escapes[member], changed) = (true, true);
            }
        }
        if !changed {
            return escapes;
        }
    }
}

/// Gauss-Seidel value iteration, from below unless the robots can go round a loop for nothing.
fn iterate(component: &Component<Branch>, goal: Goal, values: &mut [f64]) -> Result<()> {
    let mut updates = 0;
    // Changes of colour cost no move. From below, an adversary that keeps costs low would make those for ever.
    let from_above = goal == Goal::Fewest && component.members.iter().any(|it| it.vertex.status.unlit().is_none());
    for member in component.members.iter().filter(|_| from_above) {
        let value = &mut values[member.slot as usize];
        *value = value.max(MAX_LOOP_COST as f64 + 1.0);
    }
    loop {
        let (mut change, mut highest) = (0.0, 0.0);
        for (at, member) in component.members.iter().enumerate().rev() {
            let old = values[member.slot as usize];
            if old.is_finite() {
                let new = backup(component.edges(at), goal, values);
                values[member.slot as usize] = new;
                (change, highest) = (Goal::Most.better(change, (new - old).abs()), Goal::Most.better(highest, new));
                updates += component.edges(at).len();
            }
        }
        if !from_above || change <= RESIDUAL {
            Error::within(highest as usize, MAX_LOOP_COST, "the expected cost of a loop", "moves or steps")?;
        }
        if change <= RESIDUAL {
            return Ok(());
        }
        Error::within(updates, MAX_UPDATES, "solving a loop of this protocol", "updates")?;
    }
}
