//! The jobs that the binary and the page's worker share: a question goes in, plain data comes out.

mod bound;
mod cost;
mod csv;
mod diagnose;
mod explain;
mod export;
mod latex;
mod leads;
mod lean;
mod links;
mod lower_bound;
mod programs;
mod proof;
mod question;
mod search;
mod shapes;
mod simulate;
mod tables;
mod trend;
mod unknown;
mod verify;
mod vocabulary;
mod writing;

pub use crate::analysis::potential::Measure;
pub use crate::analysis::proof::{Shape, Sketch, SketchLoop, SketchRule};
pub use crate::released::{Check, Counterexamples, Time, time, time_by, verify, verify_synchronous};
pub use bound::{Bound, ExactCost, bound, bounded, verify_bound};
pub use cost::{Costed, cost, measure};
pub(crate) use cost::{part_titles, solve_cost};
pub use csv::csv_text;
pub use diagnose::{Diagnosis, LoopRule, Stuck, diagnose};
pub use explain::{Explanation, FailedComparison, Letter, ReadingFit, RuleFit, RuleStanding, explain};
pub use export::{Export, Format, MAX_TRACE_STEPS, Subject, export};
pub use latex::latex;
pub use lean::lean;
pub(crate) use links::link_to;
pub use links::{Link, Links, sample_link};
pub use lower_bound::{Census, Memory, TallyRow, census, census_table, memory, tally};
pub use programs::{Warning, example, warnings};
pub use proof::{
    Answer, Flaw, Proof, certified, prove, prove_under, sketch, verify_certificate, verify_certificate_under,
};
pub use question::Question;
pub use search::{Explained, Found, SearchTerms, find, search, settle};
pub use shapes::{ShapeGroup, ShapeSide, shapes};
pub use simulate::{Histogram, simulate};
pub use tables::{ViewRow, protocol_table, views};
pub use trend::prove_trend;
pub use verify::{Checked, Finding, check, check_after};
pub use vocabulary::{Word, vocabulary};
pub use writing::{latex_of, pattern_of, rule_of, with_rows};
