//! The native tests, in one binary so that they link once.

mod allocation;
mod checker;
mod cli;
mod cost;
mod exports;
mod golden;
mod limits;
mod links;
mod lower_bound;
mod model;
mod naive;
mod protocol;
mod replay;
mod round_trips;
mod rule_columns;
mod rule_files;
mod schedulers;
mod scripts;
mod search;
mod support;
mod timeline;
