//! Models for other checkers.

mod guarded;
mod guards;
mod listing;
pub mod prism;
