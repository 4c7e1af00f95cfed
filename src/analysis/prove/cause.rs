//! Traces what is in the way of a proof back to a line of the program. It is advice: no verdict rests on it.

use super::descent::Descent;
use super::graph::Graph;
use super::shape::{Shape, rule_in};
use crate::analysis::regions::{Game, Unsettled};
use crate::task::Fault;
use std::collections::BTreeSet;

/// A loop is narrowed down only if it has no more steps than this, and each try may look at so many.
const NARROWED_STEPS: usize = 500_000;
const NARROWING_EFFORT: usize = 20_000_000;

pub(crate) enum Obstacle {
    Fault(Fault, Box<Cause>),
    /// So many regions among which a run may go on for ever, with the names of the rules in force there.
    Loop(usize, Vec<String>, Box<Cause>),
    Size,
    /// Nothing goes wrong, but no start was found either.
    NoStart,
}

pub(crate) struct Cause {
    /// Where the trouble shows.
    pub seen: Shape,
    /// The line to look at.
    pub suspect: Option<Suspect>,
}

pub(crate) struct Suspect {
    /// None for a `starts` line.
    pub rule: Option<String>,
    pub line: u32,
    /// If false, it is only the rule that is in force.
    pub unsettled: bool,
    pub region: Shape,
}

/// A try that failed: its regions, and those of a loop that has no known exit. With no loop, some region has a fault.
pub(super) struct Impasse<'a> {
    pub game: Game<'a>,
    pub graph: Graph,
    pub stuck: Vec<u32>,
}

impl Impasse<'_> {
    pub fn obstacle(mut self) -> Obstacle {
        let doubts: Vec<_> = (0..self.graph.nodes.len() as u32).map(|node| self.doubt(node)).collect();
        if self.stuck.is_empty() { self.fault(&doubts) } else { self.endless(&doubts) }
    }

    /// The line that this region leaves open.
    fn doubt(&mut self, node: u32) -> Option<Unsettled> {
        let (game, own) = (&mut self.game, &self.graph.nodes[node as usize]);
        game.unsettled = None;
        game.options(own.region);
        if own.parent == node {
            game.may_start(own.region.vertex.class, own.region.residue);
        }
        game.unsettled
    }

    /// From `node` back to a start.
    fn ancestry(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| Some(self.graph.nodes[node as usize].parent).filter(|&it| it != node))
    }

    fn rule(&self, node: u32) -> Option<usize> {
        rule_in(self.graph.nodes[node as usize].region, &self.game).map(usize::from)
    }

    fn shape(&self, node: u32) -> Shape {
        Shape::of(self.graph.nodes[node as usize].region, &self.game)
    }

    fn size(&self, node: u32) -> u32 {
        self.graph.nodes[node as usize].region.vertex.class.gaps(self.game.scale.k).sum()
    }

    /// The nearest line that was left open on the way to `node`, or else the last rule in force.
    fn cause(&self, node: u32, doubts: &[Option<Unsettled>]) -> Box<Cause> {
        let before = || self.ancestry(node);
        let open = before().find_map(|at| Some((at, doubts[at as usize]?, true)));
        let found = open.or_else(|| before().find_map(|at| Some((at, Unsettled::Rule(self.rule(at)?), false))));
        let suspect = found.map(|(at, line, unsettled)| {
            let (rule, line) = match line {
                Unsettled::Rule(place) => {
                    let clause = &self.game.claim.program.clauses()[place];
                    (Some(clause.name.clone()), clause.line)
                }
                Unsettled::Starts(place) => (None, self.game.claim.starts().patterns()[place].line),
            };
            Suspect { rule, line, unsettled, region: self.shape(at) }
        });
        Box::new(Cause { seen: self.shape(node), suspect })
    }

    /// A fault that needs no doubt is there whatever is done about the doubts, so it comes first.
    fn fault(&self, doubts: &[Option<Unsettled>]) -> Obstacle {
        // Parents come before their children.
        let mut distances: Vec<Option<u32>> = Vec::with_capacity(doubts.len());
        for (node, doubt) in self.graph.nodes.iter().zip(doubts) {
            let inherited = distances.get(node.parent as usize).copied().flatten().map(|steps| steps + 1);
            distances.push(if doubt.is_some() { Some(0) } else { inherited });
        }
        // What comes after a collision is no help.
        let nodes = &self.graph.nodes;
        let follows = |at: u32, parent: u32| parent != at && nodes[parent as usize].fault == Some(Fault::Collision);
        let first = (0..).zip(nodes).filter(|(at, node)| !follows(*at, node.parent));
        let faults = first.filter_map(|(at, node)| Some((at, node.fault?)));
        let nearest = faults.min_by_key(|&(at, _)| (distances[at as usize], self.size(at)));
        nearest.map_or(Obstacle::Size, |(node, fault)| Obstacle::Fault(fault, self.cause(node, doubts)))
    }

    fn endless(&mut self, doubts: &[Option<Unsettled>]) -> Obstacle {
        let members = self.narrowed(doubts);
        let rules = BTreeSet::from_iter(members.iter().filter_map(|&member| self.rule(member)));
        let names = rules.into_iter().map(|rule| self.game.claim.program.clauses()[rule].name.clone());
        let shown = members.iter().min_by_key(|&&member| (doubts[member as usize].is_none(), self.size(member)));
        Obstacle::Loop(members.len(), names.collect(), self.cause(shown.copied().unwrap_or(0), doubts))
    }

    /// The loop without the regions of each rule that it can do without. Those that leave a line open go first.
    fn narrowed(&mut self, doubts: &[Option<Unsettled>]) -> Vec<u32> {
        let kind = |node: u32| (doubts[node as usize].is_none(), doubts[node as usize], self.rule(node));
        let mut members: Vec<_> = self.stuck.iter().map(|&node| (node, kind(node))).collect();
        for dropped in BTreeSet::from_iter(members.iter().map(|member| member.1)) {
            let rest: Vec<_> = members.iter().copied().filter(|member| member.1 != dropped).collect();
            let steps: usize = rest.iter().map(|member| self.graph.nodes[member.0 as usize].edges.len()).sum();
            if rest.len() == members.len() || steps > NARROWED_STEPS {
                continue;
            }
            let mut part = self.graph.part(&Vec::from_iter(rest.iter().map(|member| member.0)));
            if let Some(stuck) = Descent::within(NARROWING_EFFORT, &mut part, &mut self.game, false).stuck() {
                members = stuck.iter().map(|&place| rest[place as usize]).collect();
            }
        }
        members.into_iter().map(|member| member.0).collect()
    }
}
