//! Refuses a program whose arithmetic another tool could not take in, or would misread.

use crate::protocol::Program;
use crate::protocol::program::syntax::{Condition, Sum, Term};
use crate::task::Starts;
use crate::{Error, Result};

/// The most terms in one expression, once it is written out.
const MAX_TERMS: usize = 100_000;

/// Each condition of the rules and of the starts, with its line.
fn conditions<'a>(program: &'a Program, starts: Starts<'a>) -> impl Iterator<Item = (u32, &'a Condition)> {
    let rules = program.clauses().iter().map(|rule| (rule.line, &rule.layouts));
    let all = rules.chain(starts.patterns().iter().map(|pattern| (pattern.line, &pattern.layouts)));
    all.flat_map(|(line, layouts)| layouts.iter().map(move |layout| (line, &layout.guard)))
}

/// The greatest `measure` of any sum in `condition`.
fn greatest<T: Ord + Default>(condition: &Condition, measure: impl Fn(&Sum) -> T) -> T {
    let mut most = T::default();
    condition.each_sum(&mut |sum| most = measure(sum).max(std::mem::take(&mut most)));
    most
}

/// Neither PRISM nor the Lean statement has `abs` or rounding of whole numbers, so each doubles its argument.
pub(crate) fn admit_size(program: &Program, starts: Starts) -> Result<()> {
    let all = conditions(program, starts).map(|(_, condition)| condition).chain([program.claim()]);
    let most = all.map(|condition| greatest(condition, size)).max().unwrap_or(0);
    Error::within(most, MAX_TERMS, "a condition with abs, floor and ceil written out", "terms")
}

fn size(sum: &Sum) -> usize {
    let size_of = |term: &Term| match term {
        Term::Gap(_) | Term::Nodes => 1,
        Term::Min(sums) | Term::Max(sums) => sums.iter().map(size).fold(0, usize::saturating_add),
        Term::Mod(inner, _) => size(inner),
        Term::Abs(inner) | Term::Multiple(inner, _) => size(inner).saturating_mul(2),
    };
    sum.terms.iter().map(|(_, term)| size_of(term)).fold(0, usize::saturating_add)
}

/// PRISM's integers have 32 bits, and wrap round in silence.
pub(super) fn admit_integer(magnitude: i128, what: impl FnOnce() -> String) -> Result<()> {
    if magnitude <= i32::MAX.into() {
        return Ok(());
    }
    Err(Error::Input(format!(
        "PRISM would misread this model: {} {magnitude}, which overflows its 32-bit integers",
        what()
    )))
}

/// Fails unless every number on the way to a condition's value fits PRISM, whatever the gaps are on `n` nodes.
pub(super) fn admit_arithmetic(program: &Program, starts: Starts, n: u32) -> Result<()> {
    conditions(program, starts).try_for_each(|(line, condition)| {
        let what = || format!("on {n} nodes, the arithmetic of line {line} can reach");
        admit_integer(greatest(condition, |sum| reach(sum, n.into())), what)
    })
}

/// The greatest magnitude that is met in adding up `sum`, outside the sums within it.
fn reach(sum: &Sum, n: i128) -> i128 {
    let own = |(times, term): &(i64, Term)| match *term {
        // A remainder is made positive by adding the divisor.
        Term::Mod(_, by) | Term::Multiple(_, by) => i128::from(times.abs()).max(2 * i128::from(by)),
        _ => times.abs().into(),
    };
    let (low, high) = range(sum, n);
    sum.terms.iter().map(own).fold(high.max(-low), i128::max)
}

/// Bounds on `sum` and on every part of it, so they lie on both sides of 0.
fn range(sum: &Sum, n: i128) -> (i128, i128) {
    let of_term = |term: &Term| match term {
        Term::Gap(_) | Term::Nodes => (0, n),
        Term::Min(sums) | Term::Max(sums) => {
            sums.iter().map(|sum| range(sum, n)).fold((0, 0), |all, one| (all.0.min(one.0), all.1.max(one.1)))
        }
        Term::Mod(_, by) => (0, i128::from(*by) - 1),
        Term::Abs(inner) => {
            let (low, high) = range(inner, n);
            (0, high.max(-low))
        }
        Term::Multiple(inner, by) => {
            let (low, high) = range(inner, n);
            (low - i128::from(*by), high)
        }
    };
    let parts = sum.terms.iter().map(|(times, term)| (i128::from(*times), of_term(term)));
    parts.chain([(sum.constant.into(), (0, 1))]).fold((0, 0), |(low, high), (times, (from, to))| {
        (low + (times * from).min(times * to), high + (times * from).max(times * to))
    })
}
