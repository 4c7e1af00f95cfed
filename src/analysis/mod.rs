//! Questions about all runs at once. Nothing here knows which protocol it is given.
//!
//! `graph` has the states of one ring and `regions` those of all rings. Each other folder asks one question of them.
//! The cost solver is always built, as the `worst` and `best` schedulers need it. The rest comes with the `lab` feature.

#[cfg(feature = "lab")]
pub mod bound;
#[cfg(feature = "lab")]
mod check;
mod cost;
#[cfg(feature = "lab")]
pub(crate) mod export;
mod graph;
#[cfg(feature = "lab")]
pub(crate) mod prove;
#[cfg(feature = "lab")]
pub(crate) mod regions;
#[cfg(feature = "lab")]
pub mod search;

pub use cost::{Adversary, Costs, Driver, Goal, Reward};
pub use graph::Index;
#[cfg(feature = "lab")]
pub use {
    crate::released::{Verdict, check},
    check::{Counterexample, Depth, Failure, Judgement, Trial},
    export::prism,
    graph::{MAX_STATES, Progress, Space},
};
