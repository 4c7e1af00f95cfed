use super::MAX_SIGHT;
use super::cell::{Cell, Counts, window_text};
use crate::model::View;

/// All that a robot with limited sight knows: its own colour, and the robots on each node of its window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Seen {
    pub own: u8,
    /// From the furthest node behind to the furthest ahead.
    pub nodes: tinyvec::ArrayVec<[Counts; 2 * MAX_SIGHT + 1]>,
}

impl Seen {
    /// The part of `view` that lies within `sight`. On a small ring it shows some nodes twice.
    pub fn of(view: &View, sight: u32) -> Self {
        let (ring, mut nodes) = (view.configuration(), tinyvec::ArrayVec::new());
        for place in 0..=2 * sight {
            let (node, mut counts) = ((place + sight * (ring.n() - 1)) % ring.n(), Counts::default());
            for (robot, _) in ring.robots().iter().enumerate().filter(|it| *it.1 == node) {
                counts[usize::from(ring.colours().of(robot))] += 1;
            }
            nodes.push(counts);
        }
        Self { own: ring.colours().of(0), nodes }
    }

    /// As `robot` sees it, with clockwise to the right.
    pub fn clockwise(ring: &crate::model::Configuration, robot: usize, sight: u32) -> Self {
        let (view, clockwise) = ring.view(robot);
        let seen = Self::of(&view, sight);
        if clockwise { seen } else { seen.reversed() }
    }

    /// Read the other way round.
    pub fn reversed(mut self) -> Self {
        self.nodes.reverse();
        self
    }

    /// The cell that matches just the node at this place.
    pub fn cell(&self, place: usize, lights: &str) -> Cell {
        match self.nodes[place] {
            counts if lights.is_empty() || counts == Counts::default() => Cell::Total(counts[0]),
            counts => Cell::Exactly(counts),
        }
    }

    /// The window that matches just this.
    pub fn text(&self, lights: &str) -> String {
        let cells: Vec<Cell> = (0..self.nodes.len()).map(|place| self.cell(place, lights)).collect();
        window_text(&cells, lights, (!lights.is_empty()).then_some(self.own))
    }
}
