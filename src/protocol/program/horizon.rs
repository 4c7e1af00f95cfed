//! How far a program can tell gaps apart, read off its text.

use super::clause::Clause;
use super::syntax::{Condition, Sum, Term};

/// The value of [`Protocol::horizon`](crate::protocol::Protocol::horizon) for these rules.
pub(super) fn of(clauses: &[Clause]) -> Option<u32> {
    // A pattern itself tells gaps of 0 and 1 from larger ones.
    let mut layouts = clauses.iter().flat_map(|clause| &clause.layouts);
    let furthest = layouts.try_fold(1, |most, layout| Some(reach(&layout.guard)?.max(most)))?;
    u32::try_from(furthest + 1).ok()
}

/// The largest constant that `condition` compares a gap, or a difference of two, with. None if it does more.
fn reach(condition: &Condition) -> Option<i64> {
    match condition {
        Condition::Not(inner) => reach(inner),
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().try_fold(0, |most, it| Some(reach(it)?.max(most)))
        }
        Condition::Zero(sum) | Condition::AtLeastZero(sum) => {
            let (low, high) = match &sum.terms[..] {
                [] => (0, 0),
                [(1, one)] => offsets(one)?,
                [(-1, one)] => offsets(one).map(|(low, high)| (-high, -low))?,
                [(1, one), (-1, other)] | [(-1, other), (1, one)] => {
                    let (one, other) = (offsets(one)?, offsets(other)?);
                    (one.0 - other.1, one.1 - other.0)
                }
                _ => return None,
            };
            Some((sum.constant + low).abs().max((sum.constant + high).abs()))
        }
    }
}

/// If `term` is always some gap, or 0, plus a constant: the least and the greatest such constant.
fn offsets(term: &Term) -> Option<(i64, i64)> {
    let of_sum = |sum: &Sum| match &sum.terms[..] {
        [] => Some((sum.constant, sum.constant)),
        [(1, term)] => offsets(term).map(|(low, high)| (low + sum.constant, high + sum.constant)),
        _ => None,
    };
    match term {
        Term::Gap(_) => Some((0, 0)),
        Term::Nodes | Term::Mod(..) | Term::Abs(_) | Term::Multiple(..) => None,
        Term::Min(sums) | Term::Max(sums) => sums.iter().try_fold((i64::MAX, i64::MIN), |(low, high), sum| {
            of_sum(sum).map(|own| (own.0.min(low), own.1.max(high)))
        }),
    }
}
