//! The jobs that the binary and the page's worker share: a question goes in, plain data comes out.

mod cost;
mod export;
mod lower_bound;
mod question;
mod tables;
mod verify;

pub use cost::{Histogram, Time, simulate, time};
pub use export::{Export, Format, MAX_TRACE_STEPS, Subject, export};
pub use lower_bound::{Census, Memory, TallyRow, census, census_table, memory, tally};
pub use question::Question;
pub use tables::{Found, ViewRow, protocol_table, search, views};
pub use verify::{Check, Counterexamples, sample_link, verify};
