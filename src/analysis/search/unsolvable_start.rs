//! Where no table works from all starts: one start from which none does, the shortest explanation that there is.

use super::budget::Budget;
use super::cegis::{Cegis, Round};
use super::problem::{Aim, Problem};
use crate::model::Class;
use std::collections::{BTreeSet, VecDeque};

/// Each start gets so many rounds at first, and twice as many each time that it comes up again.
const FIRST_ROUNDS: u64 = 16;

/// Gives up after so much `effort`, or when the budget runs out.
pub(super) fn unsolvable_start(problem: Problem, starts: &[Class], effort: u64, budget: &Budget) -> Option<Class> {
    if let [only] = *starts {
        return Some(only);
    }
    let mut suspects: Vec<(Class, u64)> = starts.iter().map(|&start| (start, FIRST_ROUNDS)).collect();
    // Symmetry is the usual cause, and it shows as few different views.
    suspects.sort_by_cached_key(|(start, _)| start.representative(problem.k).views().collect::<BTreeSet<_>>().len());
    let (mut suspects, mut cegis) = (VecDeque::from(suspects), Cegis::new(problem, Aim::First, budget, None));
    'suspects: while let Some((start, share)) = suspects.pop_front() {
        cegis.only_from(start);
        for _ in 0..share {
            if cegis.effort() > effort {
                return None;
            }
            match cegis.round().ok()? {
                Round::Exhausted => return Some(start),
                Round::Found(_) => continue 'suspects,
                Round::Open => {}
            }
        }
        suspects.push_back((start, 2 * share));
    }
    None
}
