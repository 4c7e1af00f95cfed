//! Sets of classes that a table never leaves, if robots look and move one at a time, and in which no run ends.
//!
//! A livelock refutes only the tables that have all its moves. A closed set refutes all that have no way out of it.

use super::states::{SoloMove, StateGraph};
use crate::analysis::graph::tarjan::bottom_components;
use crate::protocol::{Decision, Outcome};
use crate::run::Activation;
use rustc_hash::FxHashSet;

pub(super) struct ClosedSet {
    pub classes: Vec<u32>,
    /// The outcomes that would lead out of it, with their rows.
    pub exits: Vec<(usize, Outcome)>,
}

/// Those of `table` that hold no smaller one. There are none unless runs must end, and robots can go one by one.
pub(super) fn closed_sets(graph: &StateGraph, table: &[Decision]) -> Vec<ClosedSet> {
    if graph.problem.task.is_perpetual() || graph.problem.activation == Activation::Synchronous {
        return Vec::new();
    }
    let moves = |class: u32| graph.classes[class as usize].solo_moves.iter();
    let taken = |solo: &&SoloMove| {
        let decision = graph.rows.decision(solo.row, table);
        decision.weight(solo.outcome) + decision.weight(Outcome::Either) > 0
    };
    let next = |class| moves(class).filter(taken).map(|solo| graph.class_number(solo.to));
    let with_exits = |classes: Vec<u32>| {
        let inside: FxHashSet<_> = classes.iter().copied().map(Some).collect();
        let exits = classes.iter().flat_map(|&it| moves(it)).filter(|it| !inside.contains(&graph.class_number(it.to)));
        ClosedSet { exits: exits.map(|solo| (solo.row, solo.outcome)).collect(), classes }
    };
    bottom_components(graph.classes.len(), next).into_iter().map(with_exits).collect()
}
