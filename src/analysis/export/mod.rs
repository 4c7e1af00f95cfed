//! Models for other checkers.

mod guarded;
mod guards;
pub(crate) mod lean;
pub(crate) mod limits;
mod listing;
mod opening;
pub mod prism;
mod queries;
