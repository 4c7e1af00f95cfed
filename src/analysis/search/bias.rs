//! Guesses that some table is simple. The solver assumes them, and gives them up one by one as they are refuted, so
//! that no "none" rests on them.

use super::formula::Formula;
use super::sat::Lit;
use super::states::{ClassInfo, SoloMove};
use crate::model::{Class, Gaps};
use crate::protocol::Outcome;
use std::cmp::Reverse;

/// [`Bias::FewMoves`] counts up to here, and then lifts its limit.
const MOST_COUNTED: usize = 24;
/// How firmly a guess is held. Of those that fail together, the least firm is given up.
const AGAINST_SPREADING: usize = 100;
const FOR_ONE_MOVER: usize = 200;

/// Which tables the solver tries first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Bias {
    /// In each class one row moves, one way.
    #[default]
    OneMover,
    /// That move is the one which leaves the robots closest together. Such tables have few loops, and are regular.
    Compact,
    /// As few rows as possible move at all.
    FewMoves,
}

/// For [`Bias::FewMoves`], for each number from 0 up.
#[derive(Clone, Copy)]
pub(super) struct Count {
    /// The guess that no more rows move.
    limit: Lit,
    /// It holds if more do, among the rows so far.
    exceeded: Option<Lit>,
}

impl Formula {
    pub fn guess_about_row(&mut self, moves: Lit) {
        if self.bias != Bias::FewMoves {
            return;
        }
        if self.counts.is_empty() {
            self.counts = (0..MOST_COUNTED).map(|most| Count { limit: self.guess(most), exceeded: None }).collect();
        }
        for most in (0..MOST_COUNTED).rev() {
            let (Count { limit, exceeded: before }, exceeded) = (self.counts[most], self.solver.variable(false));
            before.into_iter().for_each(|before| self.solver.add(&[!before, exceeded]));
            match most.checked_sub(1).map(|fewer| self.counts[fewer].exceeded) {
                None => self.solver.add(&[!moves, exceeded]),
                Some(reached) => reached.into_iter().for_each(|reached| self.solver.add(&[!reached, !moves, exceeded])),
            }
            self.solver.add(&[!limit, !exceeded]);
            self.counts[most].exceeded = Some(exceeded);
        }
    }

    pub fn guess_about_class(&mut self, class: &ClassInfo, avoids: &dyn Fn(Class) -> bool) {
        match self.bias {
            Bias::OneMover => self.guess_one_mover(class),
            Bias::Compact => self.guess_compact(class, avoids),
            Bias::FewMoves => {}
        }
    }

    /// Most tables that work have one row that moves in each class, one way, and it is one robot's if there is such
    /// a row. Runs then branch little, so their loops are few and short.
    fn guess_one_mover(&mut self, class: &ClassInfo) {
        self.guess_one_way(class);
        let (shared, own): (Vec<usize>, Vec<usize>) = class.rows.iter().partition(|&&row| class.shares(row));
        let shared = self.moving(&shared);
        if !shared.is_empty() && !own.is_empty() {
            let guess = self.guess(FOR_ONE_MOVER);
            shared.into_iter().for_each(|moves| self.solver.add(&[!guess, !moves]));
            self.guesses.rotate_right(1);
        }
    }

    fn guess_one_way(&mut self, class: &ClassInfo) {
        let ways = |&row: &usize| [Outcome::Forward, Outcome::Back].map(|outcome| self.has(row, outcome));
        let mut ways: Vec<Lit> = class.rows.iter().flat_map(ways).flatten().collect();
        ways.dedup();
        if ways.len() > 1 {
            let guess = self.guess(FOR_ONE_MOVER);
            for (at, &one) in ways.iter().enumerate() {
                ways[..at].iter().for_each(|&other| self.solver.add(&[!guess, !one, !other]));
            }
        }
    }

    fn guess_compact(&mut self, class: &ClassInfo, avoids: &dyn Fn(Class) -> bool) {
        let k = class.configuration.k();
        let mut moves: Vec<&SoloMove> = class.solo_moves.iter().filter(|solo| !avoids(solo.to)).collect();
        moves.sort_by_cached_key(|solo| Reverse(compactness(solo.to, k)));
        let (now, mut is_new) = (compactness(class.configuration.class(), k), false);
        for (rank, solo) in moves.into_iter().enumerate() {
            let firmness = rank + if compactness(solo.to, k) > now { 0 } else { AGAINST_SPREADING };
            // The first class in which a row is met speaks for all.
            if let Some(way) = self.has(solo.row, solo.outcome).filter(|&way| self.ranked.insert(way)) {
                is_new = true;
                if firmness > 0 {
                    let guess = self.guess(firmness);
                    self.solver.add(&[!guess, !way]);
                }
            }
        }
        if is_new {
            self.guess_one_way(class);
        }
    }
}

/// The largest way to read the gaps. The robots stand closer together as it grows.
fn compactness(class: Class, k: usize) -> Gaps {
    let (mut gaps, mut largest) = (Gaps::from_iter(class.gaps(k)), Gaps::new());
    for turn in 1..=2 * k {
        largest = largest.max(gaps);
        if turn == k { gaps.reverse() } else { gaps.rotate_left(1) }
    }
    largest
}
