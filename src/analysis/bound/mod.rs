//! A bound on a program's expected cost, for every ring that it claims. `docs/bounds.md` argues why it is sound.
//!
//! `trusted` is all that a bound rests on. The rest only looks for a certificate.

mod budget;
mod constants;
mod finder;
mod fractions;
mod linear;
mod pool;
mod solver;
mod system;
mod trusted;
mod weights;

// The lower bound on the number of robots was released at this path.
pub use super::search::lower_bound::*;

pub(crate) use budget::Obstacle;
pub(crate) use finder::find;
pub(crate) use fractions::{exact, float};
pub use trusted::Measure;
pub(crate) use trusted::{Certificate, verify, verify_bound};
