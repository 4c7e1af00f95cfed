//! Whether a program does its task on every ring that it claims. `docs/proofs.md` argues why the method is sound.
//!
//! `trusted` and the regions are all that a proof rests on. The rest only looks for a certificate, or for a failing
//! ring.

mod cause;
mod descent;
pub(crate) mod graph;
mod lockstep;
mod parts;
mod prover;
mod refuter;
mod shape;
mod sketch;
pub(crate) mod trusted;
mod weights;
mod witness;

pub(crate) use cause::{Cause, Obstacle, Suspect};
pub(crate) use parts::{Member, Part, Parts};
pub(crate) use prover::{Conclusion, prove, prove_within, sketch};
pub(crate) use refuter::Refutation;
pub use shape::Shape;
pub use sketch::{Sketch, SketchLoop, SketchRule};
pub(crate) use trusted::{Certificate, verify};
pub(crate) use witness::Candidates;
