//! The regions that runs may reach, and the steps between them, in memory.

use crate::analysis::Progress;
use crate::analysis::regions::{Change, Game, MAX_REGIONS, Menu, Region};
use crate::task::Fault;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;
use std::rc::Rc;

/// The most steps between them, at eight bytes each.
pub(crate) const MAX_STEPS: usize = 40_000_000;
/// A way of a menu takes about as much time and memory as so many steps.
const STEPS_PER_WAY: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Edge {
    pub to: u32,
    pub way: u16,
    /// An index into [`Graph::changes`].
    pub change: u16,
}

#[derive(Clone)]
pub(crate) struct Node {
    pub region: Region,
    pub menu: Rc<Menu>,
    /// Those that no ranking has removed.
    pub edges: Vec<Edge>,
    /// The node before it on a shortest way from a start. A start has itself.
    pub parent: u32,
    pub fault: Option<Fault>,
}

#[derive(Default)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    pub changes: Vec<Change>,
    /// How many were listed.
    pub steps: usize,
}

/// The graph would be past a limit.
pub(crate) struct TooLarge;

impl Graph {
    pub fn fits(game: &Game) -> bool {
        game.scale.is_valid() && game.candidates() <= MAX_REGIONS as f64
    }

    /// Lists all that the starts reach, unless that is more than `most_steps`.
    pub fn build(&mut self, game: &mut Game, most_steps: usize, progress: Progress) -> Result<(), TooLarge> {
        if !Self::fits(game) {
            return Err(TooLarge);
        }
        let mut regions = Vec::new();
        _ = game.each_start(|_, start| {
            regions.push(start);
            ControlFlow::<()>::Continue(())
        });
        self.build_from(regions, game, most_steps, progress)
    }

    /// The same, from these starts.
    pub fn build_from(
        &mut self,
        mut regions: Vec<Region>,
        game: &mut Game,
        most_steps: usize,
        progress: Progress,
    ) -> Result<(), TooLarge> {
        let mut numbers: FxHashMap<Region, u32> = regions.iter().copied().zip(0..).collect();
        let mut parents = Vec::from_iter(0..regions.len() as u32);
        let (mut changes, mut edges) = (FxHashMap::<Change, usize>::default(), Vec::new());
        while let Some(&region) = regions.get(self.nodes.len()) {
            let menu = game.menu(region).ok_or(TooLarge)?;
            game.each_step(region, &menu, |step| {
                let to = *numbers.entry(step.to).or_insert_with(|| {
                    regions.push(step.to);
                    parents.push(self.nodes.len() as u32);
                    regions.len() as u32 - 1
                });
                let change = *changes.entry(step.change).or_insert_with(|| {
                    self.changes.push(step.change);
                    self.changes.len() - 1
                });
                edges.push(Edge { to, way: step.way as u16, change: change as u16 });
            });
            self.steps += edges.len();
            let (parent, fault) = (parents[self.nodes.len()], game.fault(region, &menu));
            self.nodes.push(Node { region, menu, edges: edges.clone(), parent, fault });
            edges.clear();
            let work = self.steps + STEPS_PER_WAY * game.ways;
            if regions.len() > MAX_REGIONS || work > most_steps || changes.len() > u16::MAX.into() {
                return Err(TooLarge);
            }
            if self.nodes.len().is_multiple_of(4096) {
                let done = self.nodes.len() as f64 / regions.len() as f64;
                // At this rate the regions that are already known would take twice the steps allowed.
                if self.steps as f64 > 2.0 * done * most_steps as f64 {
                    return Err(TooLarge);
                }
                progress(done);
            }
        }
        Ok(())
    }

    pub fn has_fault(&self) -> bool {
        self.nodes.iter().any(|node| node.fault.is_some())
    }

    /// A copy of `members`, numbered in that order, with the steps by which an adversary can stay among them.
    pub fn part(&self, members: &[u32]) -> Self {
        let numbers: FxHashMap<u32, u32> = members.iter().copied().zip(0..).collect();
        let copy = |(own, &member): (u32, &u32)| {
            let mut node = Node { parent: own, ..self.nodes[member as usize].clone() };
            node.keep(|edge| numbers.contains_key(&edge.to));
            node.edges.iter_mut().for_each(|edge| edge.to = numbers[&edge.to]);
            node
        };
        let nodes: Vec<Node> = (0..).zip(members).map(copy).collect();
        Self { steps: nodes.iter().map(|node| node.edges.len()).sum(), nodes, changes: self.changes.clone() }
    }
}

impl Node {
    /// Keeps the edges that pass `test` and then carry no risk. Tells whether it dropped any for their risk.
    pub fn keep(&mut self, test: impl FnMut(&Edge) -> bool) -> bool {
        let all = self.edges.len();
        self.edges.retain(test);
        let passed = self.edges.len();
        if passed < all {
            self.menu.drop_risky(&mut self.edges, |edge| edge.way.into());
        }
        self.edges.len() < passed
    }
}
