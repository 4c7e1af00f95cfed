//! The jobs that the binary and the page's worker share: a question goes in, plain data comes out.
//!
//! There is a file for each command. `question` and `links` serve them all.

mod bound;
mod check;
mod editor;
mod export;
mod leads;
mod links;
mod lower_bound;
mod prove;
mod question;
mod rules;
mod saved;
mod search;
mod simulate;
mod synthesize;
mod time;
mod trend;

pub use crate::analysis::bound::Measure;
pub use crate::analysis::prove::{Shape, Sketch, SketchLoop, SketchRule};
pub use crate::analysis::search::synthesis::Stage;
pub use crate::released::{Check, Counterexamples, Time, time, time_by, verify, verify_synchronous};
pub use bound::{Bound, ExactCost, bound, bounded, verify_bound};
pub use check::{Checked, Finding, check, check_after};
pub use editor::*;
pub use export::*;
pub(crate) use links::link_to;
pub use links::{Link, Links, sample_link};
pub use lower_bound::{Census, Memory, TallyRow, census, census_table, memory, tally};
pub use prove::{
    Answer, Flaw, Proof, certified, prove, prove_under, sketch, verify_certificate, verify_certificate_under,
};
pub use question::Question;
pub use rules::{ViewRow, protocol_table, views};
pub use saved::SavedQuestion;
pub use search::{Explained, Found, SearchTerms, find, search, settle};
pub use simulate::{Histogram, simulate};
pub use synthesize::{SynthesisTerms, Synthesized, synthesize};
pub use time::{Costed, cost, measure, phase_titles};
pub(crate) use time::{part_titles, solve_cost};
pub use trend::prove_trend;
