//! Whether a protocol does its task on one ring.

mod approaches;
mod end_components;
mod fence;
mod judgement;
mod lap;
mod paths;
mod runs;
mod survey;
mod trial;

pub use judgement::{Counterexample, Failure, Judgement};
pub use trial::{Depth, Trial};
