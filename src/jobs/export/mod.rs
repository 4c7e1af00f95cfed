//! The jobs that write files for other tools.

mod csv;
mod latex;
mod lean;
mod run;

pub use csv::csv_text;
pub use latex::{latex, latex_of};
pub use lean::lean;
pub use run::{Export, Format, MAX_TRACE_STEPS, Subject, export, export_selecting};
