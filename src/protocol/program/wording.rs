//! How a pattern and its condition were written, so that a verdict on them can be given in the writer's own terms.
#![cfg_attr(not(feature = "lab"), allow(dead_code))]

use super::syntax::{Gap, Sum};
use super::written::Written;

/// The relations that a [`Comparison`] may have besides `=`, `<`, `≤`, `>` and `≥`.
pub(crate) const EVEN: char = 'e';
pub(crate) const ODD: char = 'o';
/// A hole, on the left, has the length that is written for it.
pub(crate) const LENGTH: char = 'F';
/// A word for the whole ring, which has no sides.
pub(crate) const PROPERTY: char = 'p';

#[derive(Clone, Debug)]
pub(crate) struct Wording {
    /// The pattern's gaps when each `T`, `O` and `...` has as few robots as it may. All here is numbered by these.
    pub gaps: Vec<Gap>,
    /// The gap that `...` stands in.
    pub rest: Option<usize>,
    /// That each hole has the length that is written for it, and then the condition.
    pub guard: Written,
    /// Each variable, with the gap whose hole it names.
    pub letters: Vec<(String, usize)>,
    /// One for each test and each property in the guard, in order.
    pub comparisons: Vec<Comparison>,
}

impl Wording {
    /// That of a window, which has no holes and no condition.
    pub fn none() -> Self {
        let (gaps, rest, letters, comparisons) = Default::default();
        Self { gaps, rest, guard: Written::All(Vec::new()), letters, comparisons }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Comparison {
    pub relation: char,
    /// Each has one part, unless it is a tuple.
    pub sides: [Vec<Side>; 2],
    /// Its line, its first column, and the column after it.
    pub span: [u32; 3],
}

/// An expression, whose value is `sum / over`.
#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub text: String,
    pub sum: Sum,
    pub over: i64,
}
