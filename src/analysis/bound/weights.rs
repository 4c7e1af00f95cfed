//! The unknown weights, made as few as possible, and the inequalities among them that hold along rays.

use super::system::System;
use crate::analysis::graph::tarjan::components;
use crate::analysis::regions::Scale;
use crate::model::{Gaps, Order, Vertex};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The class of the weights that are 0.
pub(super) const NONE: u32 = 0;

/// Which weights are one unknown. Any choice is sound; more sharing is quicker, and may loosen the bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sharing {
    /// Only those that must be equal, or that no loop could gain from raising. That keeps the least slope.
    Forced,
    /// Also those of regions that look the same from afar. The adversary gets to choose how the coins fall.
    Alike,
}

/// A class whose weight is at least the mean of some others, which come with their odds.
pub(super) type Mean = (u32, Vec<(u32, u32)>);

pub(super) struct Weights {
    /// For each cut of each place.
    class_of: Vec<u32>,
    k: usize,
    /// For each class, the nodes that one step along its ray adds to the ring.
    pub nodes: Vec<u32>,
    /// Those of a class come after those of the classes that it surely leads to.
    pub means: BTreeSet<Mean>,
}

/// The ray of one cut of one place, and what it leads to.
#[derive(Clone, Default)]
struct Ray {
    /// Whether a higher weight can help to pay for a loop.
    pays: bool,
    /// It is at least as heavy as each of these.
    sure: Vec<u32>,
    /// For each turn with coins: the odds of each fall, with its picks.
    tossed: BTreeSet<Vec<(u32, Vec<u32>)>>,
}

impl Weights {
    pub fn new(system: &System, scale: Scale, sharing: Sharing) -> Self {
        let (k, mut rays) = (system.k, rays(system, sharing));
        if sharing == Sharing::Alike {
            join_alike(system, scale, &mut rays);
        }
        let groups = components(rays.len(), |ray| rays[ray as usize].sure.iter().copied());
        let mut weights = Self { class_of: vec![NONE; rays.len()], k, nodes: vec![1], means: BTreeSet::new() };
        let mut highest = FxHashMap::default();
        for group in groups {
            let (members, nodes) = (group.iter().map(|&ray| &rays[ray as usize]), group[0] % k as u32 + 1);
            let below = weights.classes(members.clone().flat_map(|ray| &ray.sure));
            let class = match members.clone().any(|ray| ray.pays || !ray.tossed.is_empty()) {
                true => weights.add_above(&below, nodes),
                false => weights.highest(below, nodes, &mut highest),
            };
            group.iter().for_each(|&ray| weights.class_of[ray as usize] = class);
        }
        for (at, ray) in rays.iter().enumerate() {
            for falls in &ray.tossed {
                let (own, mut parts) = (weights.class_of[at], FxHashMap::default());
                for (odds, picks) in falls {
                    let class = weights.highest(weights.classes(picks.iter()), (at % k) as u32 + 1, &mut highest);
                    *parts.entry(class).or_insert(0) += odds;
                }
                let mut parts: Vec<_> = parts.into_iter().filter(|&(class, _)| class != own).collect();
                parts.sort_unstable();
                if !parts.iter().all(|&(class, _)| class == NONE || weights.is_above(own, class)) {
                    weights.means.insert((own, parts));
                }
            }
        }
        weights
    }

    #[inline]
    pub fn class(&self, place: u32, cut: usize) -> u32 {
        self.class_of[place as usize * self.k + cut]
    }

    fn is_above(&self, class: u32, other: u32) -> bool {
        self.means.contains(&(class, vec![(other, 1)]))
    }

    /// The classes of these rays, but for those that are known to be lighter than another.
    fn classes<'a>(&self, rays: impl Iterator<Item = &'a u32>) -> Vec<u32> {
        let mut all: BTreeSet<u32> = rays.map(|&ray| self.class_of[ray as usize]).filter(|&it| it != NONE).collect();
        for class in all.clone() {
            for (_, parts) in self.means.range((class, Vec::new())..(class + 1, Vec::new())) {
                if let [(lighter, _)] = parts[..] {
                    all.remove(&lighter);
                }
            }
        }
        all.into_iter().collect()
    }

    fn add_above(&mut self, below: &[u32], nodes: u32) -> u32 {
        let class = self.nodes.len() as u32;
        self.nodes.push(nodes);
        self.means.extend(below.iter().map(|&other| (class, vec![(other, 1)])));
        class
    }

    /// A class that need be no heavier than the heaviest of these.
    fn highest(&mut self, classes: Vec<u32>, nodes: u32, known: &mut FxHashMap<Vec<u32>, u32>) -> u32 {
        match classes[..] {
            [] => NONE,
            [only] => only,
            _ => *known.entry(classes).or_insert_with_key(|classes| self.add_above(classes, nodes)),
        }
    }

    /// Raises whole-number `weights` until every mean holds, which rounding may have spoilt. False if that drags on.
    pub fn mend(&self, weights: &mut [i64]) -> bool {
        (0..1000).any(|_| {
            let mut whole = true;
            for (class, parts) in &self.means {
                let odds: u128 = parts.iter().map(|&(_, odds)| u128::from(odds)).sum();
                let sum: u128 = parts.iter().map(|&(it, odds)| weights[it as usize] as u128 * u128::from(odds)).sum();
                let mean = sum.div_ceil(odds) as i64;
                if weights[*class as usize] < mean {
                    (weights[*class as usize], whole) = (mean, false);
                }
            }
            whole
        })
    }
}

fn rays(system: &System, sharing: Sharing) -> Vec<Ray> {
    let (k, mut rays) = (system.k as u32, vec![Ray::default(); system.places.len() * system.k]);
    for row in &system.rows {
        let (place, at) = system.points[row.at as usize];
        let component = |point| system.component_of[system.place_of(point) as usize];
        let loops = system.terms_of(row).iter().any(|term| component(term.point) == component(row.at));
        for cut in system.cuts[place as usize].iter() {
            let ray = &mut rays[(place * k) as usize + cut];
            ray.pays |= at[cut] > 0 && loops;
            if !row.rays.contains(cut) {
                continue;
            }
            let next = |point| system.place_of(point) * k + cut as u32;
            if sharing == Sharing::Forced && system.falls(row).count() > 1 {
                let falls =
                    system.falls(row).map(|picks| (picks[0].odds, picks.iter().map(|it| next(it.point)).collect()));
                ray.tossed.insert(falls.collect());
                continue;
            }
            for to in system.terms_of(row).iter().map(|term| next(term.point)) {
                if !ray.sure.contains(&to) {
                    ray.sure.push(to);
                }
            }
        }
    }
    for (Ray { sure, tossed, .. }, own) in rays.iter_mut().zip(0..) {
        tossed.retain(|falls| !falls.iter().flat_map(|(_, picks)| picks).all(|to| *to == own || sure.contains(to)));
    }
    rays
}

/// Makes each ray lead to and from that of the first region with the same towers, cuts and held moves.
fn join_alike(system: &System, scale: Scale, rays: &mut [Ray]) {
    let (k, mut firsts) = (system.k, FxHashMap::default());
    for (at, place) in system.places.iter().enumerate().filter(|&(at, _)| !system.cuts[at].is_empty()) {
        let gaps: Gaps = place.vertex.class.gaps(k).collect();
        let cuts = scale.cuts(&gaps);
        let level = |gap: usize| gaps[gap].min(1) + cuts.iter().filter(|above| above.contains(gap)).count() as u32;
        let from_afar = Order { robots: (0..k as u8).collect(), gaps: (0..k).map(level).collect() };
        let first = *firsts.entry((Vertex::read(&from_afar, place.vertex.status).0, place.residue)).or_insert(at);
        for cut in system.cuts[at].iter() {
            let (own, first) = (at * k + cut, first * k + cut);
            rays[own].sure.push(first as u32);
            rays[first].sure.push(own as u32);
        }
    }
}
