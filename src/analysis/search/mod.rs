//! Fills a protocol's undefined views so that it does its task on one ring, or shows that no way does.
//!
//! In `cegis`, a SAT solver proposes a decision for each of the `rows`. The states that this table makes `reachable`
//! may hold faults, `livelocks` and `closed_sets`. A `refinement` of the `formula` rules those out, until a table
//! works or none is left. The `driver` leads a whole search, within its `budget`, and may suggest a `walk`.
//!
//! What a row stands for is up to the `observer`. With kinds of view for rows, `synthesis` finds whole programs.

mod bias;
mod budget;
mod cegis;
mod closed_sets;
mod dimacs;
mod driver;
mod formula;
mod impossibility;
mod livelocks;
pub mod lower_bound;
mod marks;
mod observer;
mod problem;
mod reachable;
mod refinement;
mod rows;
mod sat;
mod shorten;
mod states;
pub(crate) mod synthesis;
mod unsolvable_start;
mod walk;

pub(crate) use budget::Budget;
pub use budget::MEGABYTES;
pub(crate) use driver::{Conclusion, settle};
pub use lower_bound as bound;
pub(crate) use observer::Observer;
pub(crate) use problem::Problem;
pub use problem::{Aim, Findings, options, undefined_views};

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
    Ok(driver::search(problem, aim, false, false, &Budget::new(MEGABYTES, go_on))?.findings)
}
