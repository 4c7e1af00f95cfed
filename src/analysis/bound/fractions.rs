//! From the solver's floats back to fractions.

use super::trusted::Fraction;
use num_rational::Ratio;
use std::collections::BTreeSet;
use std::num::NonZeroU16;

pub(crate) type Exact = Ratio<i128>;

/// Beyond this a denominator is more likely an accident of rounding.
const PLAIN: i64 = 20_000;

/// The first of the continued fractions of `value` that is within `error` of it, if that is a plain one.
pub(super) fn near(value: f64, error: f64) -> Option<(i64, i64)> {
    let (mut before, mut last, mut rest) = ((0, 1), (1, 0), value);
    loop {
        let whole = rest.floor().clamp(-1e9, 1e9);
        (before, last) = (last, (whole as i64 * last.0 + before.0, whole as i64 * last.1 + before.1));
        if last.1 > PLAIN || last.0.abs() > i32::MAX.into() || value.is_nan() {
            return None;
        }
        if (last.0 as f64 / last.1 as f64 - value).abs() <= error {
            return Some(last);
        }
        rest = 1.0 / (rest - whole);
    }
}

/// The least multiple of `unit` that all the `denominators` divide, leaving out those that would take it past `most`.
pub(super) fn common(unit: i64, denominators: impl Iterator<Item = i64>, most: i64) -> i64 {
    BTreeSet::from_iter(denominators).into_iter().fold(unit, |common, denominator| {
        common.checked_mul(*Ratio::new(common, denominator).denom()).filter(|&more| more <= most).unwrap_or(common)
    })
}

/// `value` itself if it is plain, and else the next thousandth.
pub(super) fn stated(value: Exact) -> Option<Fraction> {
    let value = if *value.denom() <= PLAIN.into() { value } else { (value * 1000).ceil() / 1000 };
    Some(((*value.numer()).try_into().ok()?, NonZeroU16::new(*value.denom() as u16)?))
}

pub(crate) fn exact((over, under): Fraction) -> Exact {
    Exact::new(over.into(), under.get().into())
}

pub(crate) fn float(value: Exact) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}
