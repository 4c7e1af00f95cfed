//! What an editor wants to know about a program, and the text that it writes into one.

mod diagnose;
mod explain;
mod shapes;
mod vocabulary;
mod warnings;
mod windows;
mod writing;

pub use diagnose::{Diagnosis, LoopRule, Stuck, diagnose};
pub use explain::{Explanation, FailedComparison, Letter, ReadingFit, RuleFit, RuleStanding, explain};
pub use shapes::{ShapeGroup, ShapeSide, shapes};
pub use vocabulary::{Word, vocabulary};
pub use warnings::{Warning, example, warnings};
pub use windows::window_example;
pub(super) use writing::with_rings;
pub use writing::{pattern_of, rule_of, with_rows};
