//! All that a bound rests on: the inequalities of a potential, and their verifier. It has no float and no search.

mod arena;
mod certificate;
mod choices;
mod verifier;

pub(crate) use arena::{Arena, Offsets, Place, Point, Start};
pub(crate) use certificate::{Certificate, Entry, Fraction};
pub use choices::Measure;
pub(crate) use verifier::{MAX_DENOMINATOR, verify, verify_bound};
