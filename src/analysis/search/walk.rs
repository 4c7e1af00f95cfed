//! A guess at the hard part of exploring: a way round the ring on which no class comes twice.
//!
//! The solver would need thousands of tables to stumble on one. Nothing rests on a guess.

use super::problem::Problem;
use crate::model::{Class, Configuration, Coverage, Moves, RobotSet};
use crate::run::{Dice, Prospects};
use std::collections::BTreeSet;

/// Most questions are settled within so many tables.
const TABLES_BEFORE_WALKS: u64 = 30;
/// A walk is given up if it is not completed within so many tables for each start.
const TABLES_A_START: u64 = 10;
const MOST_DRAWS: u32 = 500;
/// How many classes a draw may try, for each node of the ring.
const TRIES_A_NODE: u32 = 8;
/// The most steps of a walk that visit no new node.
const MOST_SLACK: u32 = 8;

/// The configurations of a walk, each with the move of one robot. In the last, nobody moves.
pub(super) type Walk = Vec<(Configuration, Moves)>;

/// The walks of one search.
pub(super) struct Walks<'a> {
    problem: Problem<'a>,
    dice: Dice,
    draws: u32,
    /// How many tables had been tried when the last one was drawn.
    drawn_at: u64,
}

impl<'a> Walks<'a> {
    pub fn new(problem: Problem<'a>) -> Self {
        // A fixed seed, so that a question always gets the same table.
        Self { problem, dice: Dice::for_run(0), draws: 0, drawn_at: 0 }
    }

    /// A walk from a random start, through classes with a tower, that visits every node. None if the draw fails,
    /// or if the last walk is still `standing` and has not had its share of the tables `tried`.
    pub fn next_due(&mut self, starts: &[Class], tried: u64, standing: bool) -> Option<Walk> {
        let share = if standing { TABLES_A_START * starts.len() as u64 } else { 0 };
        if tried < TABLES_BEFORE_WALKS.max(self.drawn_at + share) || self.draws == MOST_DRAWS {
            return None;
        }
        (self.draws, self.drawn_at) = (self.draws + 1, tried);
        let Self { problem, ref mut dice, .. } = *self;
        let start = starts[dice.below(starts.len() as u32) as usize].representative(problem.k);
        let slack = 1 + dice.below(MOST_SLACK);
        let mut walker = Walker { problem, dice, walk: Walk::new(), tries: TRIES_A_NODE * problem.n };
        walker.extend(start, Coverage::default(), slack).then_some(walker.walk)
    }
}

struct Walker<'a> {
    problem: Problem<'a>,
    dice: &'a mut Dice,
    walk: Walk,
    tries: u32,
}

impl Walker<'_> {
    /// Whether the walk can be finished from here.
    fn extend(&mut self, here: Configuration, coverage: Coverage, slack: u32) -> bool {
        if self.tries == 0 || self.walk.iter().any(|(passed, _)| passed.class() == here.class()) {
            return false;
        }
        self.tries -= 1;
        let (visited, given) = (coverage.count(&here), Prospects::new(here, self.problem.protocol));
        if visited == here.n() && given.is_terminal() {
            self.walk.push((here, Moves::default()));
            return true;
        }
        for moves in self.shuffled_moves(&given) {
            let (next, mut coverage) = (here.after(moves), coverage);
            coverage.record(moves);
            let Some(slack) = slack.checked_sub(u32::from(coverage.count(&next) == visited)) else { continue };
            self.walk.push((here, moves));
            if next.has_tower() && self.extend(next, coverage, slack) {
                return true;
            }
            self.walk.pop();
        }
        false
    }

    /// The protocol's own moves, or else those of open views. A robot with a view of its own comes first, and a
    /// step into a symmetric class last, as that forgets which side is visited.
    fn shuffled_moves(&mut self, given: &Prospects) -> Vec<Moves> {
        let (here, mut ranked) = (given.configuration, Vec::new());
        for (robot, view) in here.views().enumerate() {
            let unsure = view.is_symmetric() || here.views().filter(|other| *other == view).count() > 1;
            let open = RobotSet::only_if(given.is_terminal() && self.problem.given(&view).is_none(), robot);
            let (own, nobody) = (given.directions().among(RobotSet::only(robot)), RobotSet::NONE);
            for (clockwise, anticlockwise) in [(own.clockwise | open, nobody), (nobody, own.anticlockwise | open)] {
                let moves = Moves { clockwise, anticlockwise };
                ranked.push(((unsure, is_symmetric(&here.after(moves)), self.dice.below(u32::MAX)), moves));
            }
        }
        ranked.sort_by_key(|&(rank, _)| rank);
        ranked.into_iter().map(|(_, moves)| moves).filter(|&moves| moves != Moves::default()).collect()
    }
}

/// Whether it is its own mirror image, or its own rotation.
fn is_symmetric(configuration: &Configuration) -> bool {
    let (nodes, views) = (BTreeSet::from_iter(configuration.robots()), BTreeSet::from_iter(configuration.views()));
    views.len() < nodes.len() || views.iter().any(|view| view.is_symmetric())
}
