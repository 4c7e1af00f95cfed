//! Questions about all runs at once. Nothing here knows which protocol it is given.
//!
//! The cost solver is always built, as the `worst` and `best` schedulers need it. The rest comes with
//! the `lab` feature.

mod adversary;
mod components;
mod cost;
mod equations;
mod index;
mod successors;
mod unroll;

pub use adversary::Adversary;
pub use cost::{Costs, Driver, Reward};
pub use equations::Goal;
pub use index::Index;

#[cfg(feature = "lab")]
pub mod bound;
#[cfg(feature = "lab")]
mod check;
#[cfg(feature = "lab")]
mod end_components;
#[cfg(feature = "lab")]
mod lap;
#[cfg(feature = "lab")]
mod paths;
#[cfg(feature = "lab")]
pub mod prism;
#[cfg(feature = "lab")]
pub mod search;
#[cfg(feature = "lab")]
mod space;

#[cfg(feature = "lab")]
pub use check::{Counterexample, Verdict, check};
#[cfg(feature = "lab")]
pub use space::{MAX_STATES, Progress, Space};
