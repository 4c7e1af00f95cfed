//! Models for other checkers.

pub mod prism;
