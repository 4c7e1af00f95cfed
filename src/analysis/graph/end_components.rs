//! Where an adversary can keep the robots moving whatever the coins show, and whether it can be fair.
//!
//! The checker and the search both find their loops here.

use super::Meter;
use super::tarjan::components_among;
use crate::Result;
use crate::model::{Acts, Colours, Frame, Moves, RobotSet, Situation};
use crate::run::{Activation, Prospects};
use rustc_hash::{FxHashMap, FxHashSet};

/// The most that a node or an arc takes while end components are being found, with its copies.
const BYTES_AN_ITEM: usize = 100;

/// A step between two states, which go by their numbers. Robots and nodes are those of the states' representatives.
pub(crate) struct Transition {
    pub from: u32,
    pub to: u32,
    pub moves: Moves,
    changes: Colours,
    /// How the next state lies on the robots of this one.
    pub frame: Frame,
    /// The node that is node 0 in the next state.
    origin: u32,
    n: u32,
}

impl Transition {
    /// `after` is where `acts` take the representative of `from`.
    pub fn new(from: u32, to: u32, acts: impl Into<Acts>, after: &Situation) -> Self {
        let Acts { moves, changes } = acts.into();
        let (frame, ring) = (after.frame(), &after.configuration);
        Self { from, to, moves, changes, frame, origin: ring.robots()[usize::from(frame.robots[0])], n: ring.n() }
    }

    /// Its moves and its changes of colour.
    pub fn acts(&self) -> Acts {
        Acts { moves: self.moves, changes: self.changes }
    }

    /// The number that `robot` has afterwards.
    pub fn robot_after(&self, robot: usize) -> usize {
        self.frame.robots.iter().position(|&it| usize::from(it) == robot).unwrap_or_default()
    }

    /// The number that `node` has afterwards.
    pub fn node_after(&self, node: u32) -> u32 {
        let (ahead, behind) = if self.frame.mirrored { (self.origin, node) } else { (node, self.origin) };
        if ahead >= behind { ahead - behind } else { ahead + self.n - behind }
    }

    /// The inverse of [`Self::node_after`].
    pub fn node_before(&self, node: u32) -> u32 {
        (self.origin + if self.frame.mirrored { self.n - node } else { node }) % self.n
    }
}

/// A transition, by its number, in a graph whose vertices are states or copies of states.
#[derive(Clone, Copy)]
pub(crate) struct Arc {
    pub transition: u32,
    /// The vertex that it leads to.
    pub to: u32,
}

/// For each vertex, the arcs that leave it. In an end component, every vertex has some, and reaches all the others.
pub(crate) type Graph = Vec<Vec<Arc>>;

/// A Markov decision process: the adversary activates robots, their coins fall, and it picks the free edges.
#[derive(Clone, Copy)]
pub(crate) struct Mdp<'a> {
    pub transitions: &'a [Transition],
    /// Those of each state.
    pub prospects: &'a dyn Fn(u32) -> Prospects,
    pub activation: Activation,
    pub meter: &'a dyn Meter,
}

impl Mdp<'_> {
    pub fn transition(&self, arc: &Arc) -> &Transition {
        &self.transitions[arc.transition as usize]
    }

    /// The state of the vertex that has these arcs.
    pub fn state(&self, arcs: &[Arc]) -> u32 {
        self.transition(&arcs[0]).from
    }

    /// The largest parts of `graph` that an adversary can move about in for ever. Vertices keep their order.
    pub fn end_components(&self, mut graph: Graph) -> Result<Vec<Graph>> {
        let bytes = BYTES_AN_ITEM * (graph.len() + size(&graph));
        let [mut marks, mut groups, mut numbers] = [(); 3].map(|()| vec![0; graph.len()]);
        let (mut pending, mut found, mut group) = (vec![Vec::from_iter(0..graph.len() as u32)], Vec::new(), 0);
        while let Some(vertices) = pending.pop() {
            self.meter.holds(bytes)?;
            self.meter.revisits(vertices.iter().map(|&vertex| graph[vertex as usize].len()).sum())?;
            let successors = |vertex: u32| graph[vertex as usize].iter().map(|arc| arc.to);
            for mut members in components_among(&vertices, successors, &mut marks) {
                group += 1;
                members.sort_unstable();
                for (number, &member) in (0..).zip(&members) {
                    (groups[member as usize], numbers[member as usize]) = (group, number);
                }
                // A coin may force a run out of the component, and what is then left need not be connected.
                let mut loosened = false;
                for &member in &members {
                    loosened |= self.keep(&mut graph[member as usize], |arc| groups[arc.to as usize] == group);
                }
                if loosened {
                    self.drop_dead_ends(&mut graph, &members);
                    pending.push(members);
                } else if !graph[members[0] as usize].is_empty() {
                    let mut component: Graph =
                        members.iter().map(|&it| std::mem::take(&mut graph[it as usize])).collect();
                    component.iter_mut().flatten().for_each(|arc| arc.to = numbers[arc.to as usize]);
                    found.push(component);
                }
            }
        }
        Ok(found)
    }

    /// Keeps the arcs that pass `test`, unless the coins of their robots could fall so as to leave none of those.
    /// Tells whether it dropped any for that risk.
    fn keep(&self, arcs: &mut Vec<Arc>, test: impl Fn(&Arc) -> bool) -> bool {
        arcs.retain(test);
        let prospects = (!arcs.is_empty()).then(|| (self.prospects)(self.state(arcs)));
        let Some(prospects) = prospects.filter(|it| !it.tossers().is_empty()) else { return false };
        let inside: FxHashSet<Acts> = arcs.iter().map(|arc| self.transition(arc).acts()).collect();
        let (passed, mut safe) = (arcs.len(), FxHashMap::default());
        arcs.retain(|arc| {
            let active = self.activation.needed_for(self.transition(arc).acts(), prospects.actors());
            *safe.entry(active).or_insert_with(|| prospects.can_keep_to(active, |pick| inside.contains(&pick)))
        });
        arcs.len() < passed
    }

    /// Drops the arcs into vertices that lead to no other, and so on backwards. Without this, a random walk would
    /// lose only its last state in each pass.
    fn drop_dead_ends(&self, graph: &mut Graph, members: &[u32]) {
        let is_dead_end = |graph: &Graph, vertex: u32| graph[vertex as usize].iter().all(|arc| arc.to == vertex);
        let reversed = |&from: &u32| graph[from as usize].iter().map(move |arc| (arc.to, from));
        let mut sources: Vec<(u32, u32)> = members.iter().flat_map(reversed).collect();
        sources.sort_unstable();
        sources.dedup();
        let mut pending: Vec<u32> = members.iter().copied().filter(|&member| is_dead_end(graph, member)).collect();
        while let Some(end) = pending.pop() {
            for &(_, from) in sources[sources.partition_point(|it| it.0 < end)..].iter().take_while(|it| it.0 == end) {
                if !is_dead_end(graph, from) {
                    self.keep(&mut graph[from as usize], |arc| arc.to != end);
                    pending.extend(is_dead_end(graph, from).then_some(from));
                }
            }
        }
    }

    /// For each robot that never acts in an end component, the positions that it can have at each vertex.
    ///
    /// Fairness is about robots, and a robot changes position as the run goes round. Every arc permutes the
    /// positions, so a robot can reach all of those that it could have come from.
    pub fn resting_robots(&self, component: &Graph) -> Vec<Vec<RobotSet>> {
        let mut unfollowed = RobotSet::all(self.transition(&component[0][0]).frame.robots.len());
        let mut resting = Vec::new();
        while let Some(robot) = unfollowed.iter().next() {
            let (mut positions, mut pending) = (vec![RobotSet::NONE; component.len()], vec![(0, robot)]);
            let mut acts = false;
            positions[0] = RobotSet::only(robot);
            while let Some((vertex, robot)) = pending.pop().filter(|_| !acts) {
                for arc in &component[vertex] {
                    let (to, after) = (arc.to as usize, self.transition(arc).robot_after(robot));
                    acts |= self.transition(arc).acts().actors().contains(robot);
                    pending.extend((!positions[to].contains(after)).then_some((to, after)));
                    positions[to] |= RobotSet::only(after);
                }
            }
            unfollowed = unfollowed - positions[0];
            resting.extend((!acts).then_some(positions));
        }
        resting
    }

    /// Whether every robot can be activated in an end component: it acts, or somewhere it idles for certain.
    pub fn is_fair(&self, component: &Graph) -> bool {
        let idles =
            |(arcs, &at): (&Vec<Arc>, &RobotSet)| !((self.prospects)(self.state(arcs)).idlers() & at).is_empty();
        self.resting_robots(component).iter().all(|positions| component.iter().zip(positions).any(idles))
    }

    /// The end components in which the adversary can be fair.
    pub fn fair_end_components(&self, graph: Graph) -> Result<Vec<Graph>> {
        Ok(self.end_components(graph)?.into_iter().filter(|component| self.is_fair(component)).collect())
    }

    /// The fair end components within `component` in which some robot is never on some node.
    pub fn fenced_end_components(&self, component: &Graph) -> Result<Vec<Graph>> {
        self.keeping_off(component, true)
    }

    /// Those in which no robot is ever on some node.
    pub fn avoiding_end_components(&self, component: &Graph) -> Result<Vec<Graph>> {
        self.keeping_off(component, false)
    }

    /// Each vertex gets a copy for each node that is free, or `one_robot` for each robot and each node that it does not
    /// stand on. Arcs carry these marks along.
    fn keeping_off(&self, component: &Graph, one_robot: bool) -> Result<Vec<Graph>> {
        let ring = |arcs: &[Arc]| (self.prospects)(self.state(arcs)).configuration;
        let (k, n) = (if one_robot { ring(&component[0]).k() } else { 1 }, ring(&component[0]).n());
        self.meter.holds((BYTES_AN_ITEM * (component.len() + size(component))).saturating_mul(k * n as usize))?;
        let mut marked = Graph::new();
        for (arcs, ring) in component.iter().map(|arcs| (arcs, ring(arcs))) {
            for (robot, node) in (0..k).flat_map(|robot| (0..n).map(move |node| (robot, node))) {
                let carried = |arc: &Arc| {
                    let robot = if one_robot { self.transition(arc).robot_after(robot) } else { 0 };
                    Arc { to: (arc.to * k as u32 + robot as u32) * n + self.transition(arc).node_after(node), ..*arc }
                };
                let visited = if one_robot { ring.robots()[robot] == node } else { ring.robots().contains(&node) };
                marked.push(if visited { Vec::new() } else { arcs.iter().map(carried).collect() });
            }
        }
        self.fair_end_components(marked)
    }
}

/// How many arcs it has.
pub(crate) fn size(graph: &Graph) -> usize {
    graph.iter().map(Vec::len).sum()
}
