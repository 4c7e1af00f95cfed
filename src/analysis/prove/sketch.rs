//! Regions and their loops, made small enough to draw.

use super::descent::{Descent, Exit};
use super::graph::Graph;
use super::shape::{Shape, rule_in};
use super::weights::centred;
use crate::analysis::regions::Game;
use crate::text::joined;
use serde::Serialize;
use std::collections::BTreeSet;

/// The regions of a program, grouped by the rule in force in their least members.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sketch {
    /// How many regions runs may reach.
    pub regions: usize,
    /// They stand for the claimed rings from this size on.
    pub floor: u32,
    /// In the order of the program. The regions in which no rule matches come last.
    pub rules: Vec<SketchRule>,
    /// Where a step may lead from one rule to another, by their places in `rules`.
    pub arrows: Vec<(usize, usize)>,
    /// The loops, with those that have the same rules and the same exit as one.
    pub loops: Vec<SketchLoop>,
}

/// The regions that have one rule in force.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct SketchRule {
    /// None where no rule matches.
    pub name: Option<String>,
    /// From 1.
    pub phase: Option<u8>,
    /// How many there are.
    pub regions: usize,
    /// Whether a run may stop in one of them with its task not done, or do there what the task forbids.
    pub stops_short: bool,
    /// The smallest of them.
    pub example: Shape,
}

/// Regions that a run can return to.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct SketchLoop {
    /// The rules in force on it, by their places in `rules`.
    pub rules: Vec<usize>,
    /// Why no fair run stays on it for ever, such as "the longest hole shrinks". None if no reason was found.
    pub exit: Option<String>,
    /// One of its regions.
    pub example: Shape,
}

impl Sketch {
    /// Whether no run stops short, and every loop has an exit.
    pub fn is_proof(&self) -> bool {
        self.rules.iter().all(|rule| !rule.stops_short) && self.loops.iter().all(|it| it.exit.is_some())
    }

    pub(super) fn of(mut graph: Graph, game: &mut Game) -> Self {
        let (program, k) = (&game.claim.program, game.scale.k);
        let labels: Vec<u8> = graph.nodes.iter().map(|node| rule_in(node.region, game).unwrap_or(u8::MAX)).collect();
        let used = Vec::from_iter(BTreeSet::from_iter(labels.iter().copied()));
        let place = |node: u32| used.partition_point(|&label| label < labels[node as usize]);
        let rule = |&label: &u8| {
            let members: Vec<u32> = (0..).zip(&labels).filter(|it| *it.1 == label).map(|it| it.0).collect();
            let clause = program.clauses().get(usize::from(label));
            SketchRule {
                name: clause.map(|clause| clause.name.clone()),
                phase: clause.and_then(|clause| clause.phase),
                regions: members.len(),
                stops_short: members.iter().any(|&member| graph.nodes[member as usize].fault.is_some()),
                example: Shape::least_among(&members, &graph, game),
            }
        };
        let rules = used.iter().map(rule).collect();
        let arrows =
            (0..).zip(&graph.nodes).flat_map(|(from, node)| node.edges.iter().map(move |edge| (from, edge.to)));
        let arrows: BTreeSet<_> =
            arrows.map(|(from, to)| (place(from), place(to))).filter(|(from, to)| from != to).collect();
        let mut loops = Vec::<SketchLoop>::new();
        for (members, exit) in Descent::through(&mut graph, game, true).loops {
            let rules = Vec::from_iter(members.iter().map(|&member| place(member)).collect::<BTreeSet<_>>());
            let exit = match exit {
                Exit::Falls(weights) => Some(in_words(&weights, k)),
                Exit::MayFall(weights) => Some(format!("by the coins, {}", in_words(&weights, k))),
                Exit::Unfair => Some("some robot is never activated".into()),
                Exit::Unknown => None,
            };
            if !loops.iter().any(|known| (&known.rules, &known.exit) == (&rules, &exit)) {
                loops.push(SketchLoop { rules, exit, example: Shape::least_among(&members, &graph, game) });
            }
        }
        Self { regions: graph.nodes.len(), floor: game.floor, rules, arrows: arrows.into_iter().collect(), loops }
    }
}

/// What it means that this weighted sum of the `k` sorted gaps, and of the drift, falls.
fn in_words(weights: &[i32], k: usize) -> String {
    let (drifts, weights) = (weights[k..].iter().any(|&weight| weight != 0), centred(&weights[..k]));
    let side = |sign: i32| {
        let term = |(place, weight): (usize, &i32)| {
            let ordinal =
                ["", "second ", "third ", "fourth ", "fifth ", "sixth ", "seventh ", "eighth ", "ninth "][place];
            let times = if weight.abs() > 1 { format!("{} times ", weight.abs()) } else { String::new() };
            (weight.signum() == sign).then(|| format!("{times}the {ordinal}longest hole"))
        };
        joined(weights.iter().rev().enumerate().filter_map(term), " plus ")
    };
    let holes = match (side(1), side(-1)) {
        (falling, rising) if falling.is_empty() && rising.is_empty() => return "the team goes round the ring".into(),
        (falling, rising) if rising.is_empty() => format!("{falling} shrinks"),
        (falling, rising) if falling.is_empty() => format!("{rising} grows"),
        (falling, rising) => format!("{falling} shrinks against {rising}"),
    };
    if drifts { format!("the team goes round the ring, or {holes}") } else { holes }
}
