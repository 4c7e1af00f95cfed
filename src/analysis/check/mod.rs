//! Whether a protocol does its task on one ring.

mod approaches;
mod case;
mod judgement;
mod lap;
mod loops;
mod paths;
mod runs;
mod survey;
mod trial;

pub use judgement::{Counterexample, Failure, Judgement};
pub use trial::{Depth, Trial};
