//! Takes the loops of the game apart, round by round, until none is left that a fair run could stay in.

use super::graph::{Graph, Node};
use super::trusted::{Certificate, Entry, Rank, Weights};
use super::weights::{Weighing, candidates};
use crate::analysis::graph::tarjan::components_among;
use crate::analysis::regions::Game;
use crate::model::RobotSet;
use rustc_hash::FxHashMap;

/// The most edges that are looked at in search of weights.
const EFFORT: usize = 2_000_000_000;

/// Why a run cannot stay among some regions for ever.
pub(super) enum Exit {
    /// This weighted sum of the gaps falls on a loop, and rises on none.
    Falls(Weights),
    /// This one rises only where the coins might have made it fall.
    MayFall(Weights),
    /// Some robot is never activated there.
    Unfair,
    /// No reason was found.
    Unknown,
}

pub(super) struct Descent {
    ranks: Vec<Vec<Rank>>,
    weights: Vec<(u32, Weights)>,
    starved: Vec<RobotSet>,
    /// Each component that had a loop, the outer ones first.
    pub loops: Vec<(Vec<u32>, Exit)>,
}

impl Descent {
    /// Removes edges from `graph` as it goes. Stops at the first loop with no known exit, unless `thorough`.
    pub fn through(graph: &mut Graph, game: &mut Game, thorough: bool) -> Self {
        Self::within(EFFORT, graph, game, thorough)
    }

    /// The same, with this much `effort`.
    pub fn within(mut effort: usize, graph: &mut Graph, game: &mut Game, thorough: bool) -> Self {
        let count = graph.nodes.len();
        let (ranks, starved) = (vec![Vec::new(); count], vec![RobotSet::NONE; count]);
        let mut descent = Self { ranks, weights: Vec::new(), starved, loops: Vec::new() };
        let (candidates, mut group) = (candidates(game.scale.k, game.claim.weighs_drift), 0);
        let (mut pending, mut places, mut groups) =
            (vec![Vec::from_iter(0..count as u32)], vec![0; count], vec![0; count]);
        while let Some(members) = pending.pop() {
            let successors = |node: u32| graph.nodes[node as usize].edges.iter().map(|edge| edge.to);
            for members in components_among(&members, successors, &mut places) {
                group += 1;
                for (place, &member) in (0..).zip(&members) {
                    (places[member as usize], groups[member as usize]) = (place, group);
                }
                // A coin may force a run out of the component, and what is then left need not be connected.
                let mut loosened = false;
                for &member in &members {
                    loosened |= graph.nodes[member as usize].keep(|edge| groups[edge.to as usize] == group);
                }
                let (mut constants, mut again) = (vec![0; members.len()], loosened);
                if !loosened && !graph.nodes[members[0] as usize].edges.is_empty() {
                    let mut weighing = Weighing { graph, members: &members, places: &places, effort: &mut effort };
                    let exit = if let Some((weights, found)) = weighing.ranking(&candidates) {
                        constants = found;
                        Exit::Falls(weights.clone())
                    } else if descent.starve(weighing.graph, game, &members) {
                        Exit::Unfair
                    } else if let Some((weights, found)) = weighing.lottery(&candidates) {
                        constants = found;
                        Exit::MayFall(weights.clone())
                    } else {
                        Exit::Unknown
                    };
                    if let Exit::Falls(weights) | Exit::MayFall(weights) = &exit {
                        remove_falling(graph, &members, weights, |node| constants[places[node as usize] as usize]);
                        descent.weights.push((group, weights.clone()));
                        again = true;
                    }
                    let stuck = matches!(exit, Exit::Unknown);
                    descent.loops.push((members.clone(), exit));
                    if stuck && !thorough {
                        return descent;
                    }
                }
                members
                    .iter()
                    .zip(constants)
                    .for_each(|(&member, constant)| descent.ranks[member as usize].push((group, constant)));
                pending.extend(again.then_some(members));
            }
        }
        descent
    }

    /// The regions of a loop with no known exit.
    pub fn stuck(&self) -> Option<&[u32]> {
        self.loops.iter().find(|(_, exit)| matches!(exit, Exit::Unknown)).map(|(members, _)| &members[..])
    }

    /// Finds the robots that are never activated within a component, and tells whether there are any.
    fn starve(&mut self, graph: &Graph, game: &mut Game, members: &[u32]) -> bool {
        let numbers: FxHashMap<_, _> =
            members.iter().map(|&member| (graph.nodes[member as usize].region, member)).collect();
        for &member in members {
            let Node { menu, edges, .. } = &graph.nodes[member as usize];
            self.starved[member as usize] =
                RobotSet::all(game.scale.k) - menu.served(edges.iter().map(|edge| edge.way.into()));
        }
        loop {
            let mut changed = false;
            for &member in members.iter().rev() {
                let (Node { region, menu, edges, .. }, mut starved) =
                    (&graph.nodes[member as usize], self.starved[member as usize]);
                game.each_step(*region, menu, |step| {
                    let Some(&to) = numbers.get(&step.to) else { return };
                    let of_its_way = edges[edges.partition_point(|edge| usize::from(edge.way) < step.way)..].iter();
                    let mut same =
                        of_its_way.take_while(|edge| usize::from(edge.way) == step.way).filter(|edge| edge.to == to);
                    if same.any(|edge| graph.changes[usize::from(edge.change)] == step.change) {
                        starved = starved & step.origins(self.starved[to as usize]);
                    }
                });
                if starved.is_empty() {
                    return false;
                }
                changed |= std::mem::replace(&mut self.starved[member as usize], starved) != starved;
            }
            if !changed {
                return true;
            }
        }
    }

    pub fn into_certificate(self, graph: Graph, game: &Game) -> Certificate {
        let parts = graph.nodes.into_iter().zip(self.ranks).zip(self.starved);
        Certificate {
            floor: game.floor,
            cap: game.scale.cap,
            period: game.scale.stated_period(),
            weights: self.weights,
            regions: parts
                .map(|((node, ranks), starved)| Entry::new(node.region, game.scale.k, ranks, starved))
                .collect(),
            ..game.claim.heading()
        }
    }
}

fn remove_falling(
    Graph { nodes, changes, .. }: &mut Graph,
    members: &[u32],
    weights: &[i32],
    constant: impl Fn(u32) -> i32,
) {
    let gain = |change: &[i8]| weights.iter().zip(change).map(|(weight, &by)| weight * i32::from(by)).sum::<i32>();
    for &member in members {
        nodes[member as usize]
            .keep(|edge| gain(&changes[usize::from(edge.change)]) + constant(edge.to) >= constant(member));
    }
}
