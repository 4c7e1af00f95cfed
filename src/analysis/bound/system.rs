//! The inequalities that a potential must meet, in memory.

use super::budget::Budget;
use super::trusted::{Arena, Offsets, Place, Point, Start};
use crate::analysis::graph::tarjan::components;
use crate::model::RobotSet;
use crate::{Error, Result};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::hash::Hash;
use std::ops::Range;

/// The most places in a bound.
const MAX_PLACES: usize = 250_000;
/// The most steps between their members.
const MAX_TERMS: usize = 8_000_000;
/// What it takes to list a step, in the budget's units.
const LISTING: usize = 50;

/// Numbers things in the order in which they are met.
struct Numbering<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, u32>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default() }
    }
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    fn number(&mut self, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() as u32 - 1
        })
    }
}

/// One of the points that a turn may lead to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Term {
    /// Of its fall of the coins, or 0 if it is one more pick in the fall before.
    pub odds: u32,
    pub point: u32,
}

/// A turn: the potential at the point `at` must fall by the toll.
pub(super) struct Row {
    pub at: u32,
    pub rays: RobotSet,
    pub toll: u64,
    terms: Range<u32>,
}

#[derive(Default)]
pub(super) struct System {
    pub k: usize,
    pub places: Vec<Place>,
    pub cuts: Vec<RobotSet>,
    /// They are the first of the places, in the same order.
    pub starts: Vec<Start>,
    /// Each is a place, and offsets in it.
    pub points: Vec<(u32, Offsets)>,
    pub rows: Vec<Row>,
    pub terms: Vec<Term>,
    /// Where the rows of each place end.
    ends: Vec<u32>,
    /// Places that all reach each other, each such set after all that it leads to.
    pub components: Vec<Vec<u32>>,
    pub component_of: Vec<u32>,
    /// For each place, those of its own component that have a step to it.
    pub sources: Vec<Vec<u32>>,
}

impl System {
    /// Lists all that the starts reach, unless that is past a limit.
    pub fn build(arena: &mut Arena, budget: &mut Budget) -> Result<Self> {
        let mut system = Self { k: arena.game.scale.k, ..Self::default() };
        let (mut places, mut points, mut listed) = (Numbering::default(), Numbering::default(), 0);
        arena.each_start(|start| {
            places.number(start.place);
            system.starts.push(start);
            Error::within(places.items.len(), MAX_PLACES, "the search", "regions")
        })?;
        while let Some(&place) = places.items.get(system.ends.len()) {
            let mut number = |Point { place, offsets }| points.number((places.number(place), offsets));
            let mut turns = Vec::new();
            arena.each_turn(place, |turn| {
                let mut terms = Vec::new();
                for (odds, picks) in turn.falls() {
                    let first = terms.len();
                    terms.extend(picks.iter().map(|&to| Term { odds: 0, point: number(to) }));
                    terms[first].odds = odds;
                }
                listed += terms.len();
                budget.charge(LISTING * terms.len());
                turns.push((number(Point { place, offsets: turn.at }), turn.rays.0, turn.toll(), terms));
                Error::within(listed, MAX_TERMS, "the search", "steps between regions")
            })?;
            turns.sort_unstable();
            turns.dedup();
            for (at, rays, toll, terms) in turns {
                let first = system.terms.len() as u32;
                system.terms.extend(terms);
                system.rows.push(Row { at, rays: RobotSet(rays), toll, terms: first..system.terms.len() as u32 });
            }
            system.ends.push(system.rows.len() as u32);
            system.cuts.push(arena.cuts(place));
            Error::within(places.items.len(), MAX_PLACES, "the search", "regions")?;
        }
        (system.places, system.points) = (places.items, points.items);
        system.connect();
        Ok(system)
    }

    fn connect(&mut self) {
        let count = self.places.len();
        let targets = |place: u32| {
            let terms = self.rows_of(place).flat_map(|row| self.terms_of(&self.rows[row]));
            Vec::from_iter(terms.map(|term| self.place_of(term.point)).collect::<BTreeSet<u32>>())
        };
        let targets: Vec<Vec<u32>> = (0..count as u32).map(targets).collect();
        self.components = components(count, |place| targets[place as usize].iter().copied());
        (self.component_of, self.sources) = (vec![0; count], vec![Vec::new(); count]);
        for (members, component) in self.components.iter_mut().zip(0..) {
            // Values flow against the steps, so they settle sooner from the far end.
            members.reverse();
            members.iter().for_each(|&member| self.component_of[member as usize] = component);
        }
        for (from, targets) in targets.iter().enumerate() {
            let inside = targets.iter().filter(|&&to| self.component_of[from] == self.component_of[to as usize]);
            inside.for_each(|&to| self.sources[to as usize].push(from as u32));
        }
    }

    pub fn rows_of(&self, place: u32) -> Range<usize> {
        let end = |place: u32| self.ends[place as usize] as usize;
        place.checked_sub(1).map_or(0, end)..end(place)
    }

    #[inline]
    pub fn place_of(&self, point: u32) -> u32 {
        self.points[point as usize].0
    }

    #[inline]
    pub fn terms_of(&self, row: &Row) -> &[Term] {
        &self.terms[row.terms.start as usize..row.terms.end as usize]
    }

    /// The picks of each fall of the coins. The first has the odds.
    #[inline]
    pub fn falls(&self, row: &Row) -> impl Iterator<Item = &[Term]> + Clone + use<'_> {
        self.terms_of(row).chunk_by(|_, next| next.odds == 0)
    }
}
