//! Fills a protocol's undefined views so that it does its task on one ring, or shows that no way does.
//!
//! A SAT solver proposes tables (`hunt`). Each is followed over the `board` (`survey`), and its faults, `traps` and
//! `pits` become clauses (`lessons`) until one works or none is left. `quest` leads a whole search.

mod board;
mod culprit;
mod dimacs;
mod formula;
mod game;
mod hunt;
mod lessons;
pub mod lower_bound;
mod marks;
mod obstacle;
mod pits;
mod quest;
mod shorten;
mod solver;
mod survey;
mod terms;
mod traps;
mod ways;

pub use lower_bound as bound;
pub(crate) use quest::{Conclusion, settle};
pub(crate) use terms::Problem;
pub use terms::{Aim, Findings, MEGABYTES, options, undefined_views};

use super::Space;
use crate::Result;
use crate::protocol::Protocol;
use crate::run::Activation;

/// Completes `protocol` by search alone. [`jobs::settle`](crate::jobs::settle) tries two arguments first, and explains.
///
/// `go_on` hears how many tables were tried, and can stop the search.
pub fn search(
    space: &Space,
    protocol: &dyn Protocol,
    activation: Activation,
    aim: Aim,
    go_on: &mut dyn FnMut(u64) -> bool,
) -> Result<Findings> {
    let problem = Problem::new(protocol, space.n(), space.k(), activation)?;
    Ok(quest::search(space, problem, aim, false, false, go_on)?.findings)
}
