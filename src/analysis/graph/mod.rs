//! The graph of states: their numbers, their successors, and its strongly connected components.

mod component;
mod explorer;
mod index;
#[cfg(feature = "lab")]
mod space;
mod successors;
mod unroll;

pub(super) use component::{Analysis, Component, Edge};
pub(super) use explorer::Explorer;
pub use index::Index;
pub(super) use index::Slots;
#[cfg(feature = "lab")]
pub use space::{MAX_STATES, Progress, Space};
#[cfg(feature = "lab")]
pub(super) use successors::Memo;
