//! How much a run costs, on average, and the adversaries that push that up or down.

mod adversary;
mod equations;
mod solver;

pub use adversary::Adversary;
pub use equations::Goal;
pub use solver::{Costs, Driver, Reward};
