//! The states of one ring: their numbers, their successors, and the components and end components among them.

mod component;
#[cfg(feature = "lab")]
pub(super) mod end_components;
mod explorer;
mod index;
mod meter;
#[cfg(feature = "lab")]
mod space;
mod successors;
#[cfg(feature = "lab")]
pub(super) mod tarjan;
mod unroll;

pub(super) use component::{Analysis, Component, Edge};
pub(super) use explorer::Explorer;
pub use index::Index;
pub(super) use index::Slots;
pub(super) use meter::{Meter, Unmetered};
#[cfg(feature = "lab")]
pub use space::{MAX_STATES, Progress, Space};
pub(super) use successors::Memo;
