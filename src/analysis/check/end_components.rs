//! Where an adversary can keep the robots moving whatever the coins show, and whether it can be fair.

use crate::analysis::graph::Component;
use crate::model::{Frame, Moves, RobotSet, Situation, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};

/// A state within an end component.
pub(super) struct Place {
    pub prospects: Prospects,
    /// The moves that stay inside, with the place that each leads to. Their movers can be activated
    /// without risk: every other fall of their coins can stay inside too.
    pub ways: Vec<(Moves, usize)>,
}

impl Place {
    /// The frame in which the next place lies on this one's robots.
    pub fn frame_after(&self, moves: Moves) -> Frame {
        self.prospects.after(moves).frame()
    }

    /// Drops the ways that leave, and those for which a coin could force the run out.
    fn prune(&mut self, activation: Activation, stays: impl Fn(usize) -> bool) {
        self.ways.retain(|&(_, to)| stays(to));
        if self.prospects.tossers().is_empty() {
            return;
        }
        let inside: FxHashSet<Moves> = self.ways.iter().map(|&(moves, _)| moves).collect();
        let mut safe = FxHashMap::default();
        self.ways.retain(|&(moves, _)| {
            let active = if activation == Activation::Synchronous { self.prospects.movers() } else { moves.movers() };
            *safe.entry(active).or_insert_with(|| self.prospects.can_keep_to(active, |pick| inside.contains(&pick)))
        });
    }
}

/// A maximal set of states that an adversary can move about in for ever.
pub(super) struct EndComponent {
    pub places: Vec<Place>,
    numbers: FxHashMap<Vertex, usize>,
}

impl EndComponent {
    pub fn all_in(
        component: &Component<Moves>,
        k: usize,
        protocol: &dyn Protocol,
        activation: Activation,
    ) -> Vec<Self> {
        let place = |at: usize| Place {
            prospects: Prospects::of(component.members[at].vertex.representative(k), protocol),
            ways: component.edges(at).iter().filter_map(|edge| Some((edge.label, component.target(edge)?))).collect(),
        };
        let all = 0..component.members.len();
        Self::maximal(all.clone().map(place).collect(), vec![all.collect()], activation)
    }

    /// The end components among `places`, which need not all reach each other.
    pub fn among(places: Vec<Place>, activation: Activation) -> Vec<Self> {
        let groups = strongly_connected(&places);
        Self::maximal(places, groups, activation)
    }

    fn maximal(mut places: Vec<Place>, mut groups: Vec<Vec<usize>>, activation: Activation) -> Vec<Self> {
        let count_ways = |places: &[Place]| places.iter().map(|place| place.ways.len()).sum::<usize>();
        // For each place: its group, and its number within that group.
        let mut seats = vec![(0, 0); places.len()];
        loop {
            for (group, members) in groups.iter().enumerate() {
                members.iter().enumerate().for_each(|(number, &member)| seats[member] = (group, number));
            }
            let before = count_ways(&places);
            places.iter_mut().zip(&seats).for_each(|(place, seat)| place.prune(activation, |to| seats[to].0 == seat.0));
            match count_ways(&places) {
                0 => return Vec::new(),
                left if left == before => break,
                _ => groups = strongly_connected(&places),
            }
        }
        let renumbered = |&member: &usize| Place {
            prospects: places[member].prospects,
            ways: places[member].ways.iter().map(|&(moves, to)| (moves, seats[to].1)).collect(),
        };
        let gathered = |members: &Vec<usize>| Self {
            places: members.iter().map(renumbered).collect(),
            numbers: members
                .iter()
                .map(|&member| (places[member].prospects.situation().vertex(), seats[member].1))
                .collect(),
        };
        groups.iter().filter(|members| !places[members[0]].ways.is_empty()).map(gathered).collect()
    }

    pub fn situations(&self) -> impl Iterator<Item = Situation> {
        self.places.iter().map(|place| place.prospects.situation())
    }

    /// One of the places that are in this state.
    pub fn place_of(&self, vertex: Vertex) -> Option<usize> {
        self.numbers.get(&vertex).copied()
    }

    /// Whether every robot can be activated in here.
    ///
    /// Fairness is about robots, and a robot changes position as the run goes round. So join the
    /// positions that one robot can hold, and ask of each such orbit whether it is ever activated.
    /// Every way permutes the positions, so a robot can reach its whole orbit.
    pub fn is_fair(&self) -> bool {
        let k = self.places[0].prospects.configuration.k();
        let mut orbits = UnionFind::<usize>::new(self.places.len() * k);
        for (from, place) in self.places.iter().enumerate() {
            for &(moves, to) in &place.ways {
                for (position, &robot) in place.frame_after(moves).robots.iter().enumerate() {
                    orbits.union(from * k + usize::from(robot), to * k + position);
                }
            }
        }
        let mut served = FxHashSet::default();
        for (at, place) in self.places.iter().enumerate() {
            let movers = place.ways.iter().fold(RobotSet::NONE, |all, (moves, _)| all | moves.movers());
            served.extend((movers | place.prospects.idlers()).iter().map(|robot| orbits.find(at * k + robot)));
        }
        (0..k).all(|robot| served.contains(&orbits.find(robot)))
    }
}

fn strongly_connected(places: &[Place]) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(places.len(), places.len());
    let nodes: Vec<_> = places.iter().map(|_| graph.add_node(())).collect();
    for (place, &from) in places.iter().zip(&nodes) {
        graph.extend_with_edges(place.ways.iter().map(|&(_, to)| (from, nodes[to])));
    }
    kosaraju_scc(&graph).into_iter().map(|group| group.into_iter().map(NodeIndex::index).collect()).collect()
}
