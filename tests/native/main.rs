//! The native tests, in one binary so that they link once.

mod checker;
mod cost;
mod golden;
mod lower_bound;
mod model;
mod naive;
mod protocol;
mod replay;
mod schedulers;
mod search;
mod support;
