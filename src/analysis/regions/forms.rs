//! What a condition comes to on all the members of a region, worked out from its text.

use crate::model::MAX_ROBOTS;
use crate::protocol::program::syntax::{Condition, Gap, Layout, Sum, Term};

/// A constant plus multiples of unknowns, each of which is any whole number from 0 up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Form {
    pub constant: i64,
    /// One unknown for each cut, and a last one for the size of the ring.
    pub factors: [i64; MAX_ROBOTS + 1],
}

impl Form {
    fn constant(constant: i64) -> Self {
        Self { constant, ..Self::default() }
    }

    /// The ring sizes `first`, `first + stride`, and so on.
    pub fn sizes(first: u32, stride: u32) -> Self {
        let mut form = Self::constant(first.into());
        form.factors[MAX_ROBOTS] = stride.into();
        form
    }

    #[inline]
    pub fn plus(mut self, times: i64, other: &Self) -> Self {
        self.add(times, other);
        self
    }

    #[inline(always)]
    fn add(&mut self, times: i64, other: &Self) {
        self.constant += times * other.constant;
        let pairs = self.factors.iter_mut().zip(&other.factors);
        // Nearly all sums only add and subtract, which a processor does for several factors at once.
        match times {
            1 => pairs.for_each(|(own, more)| *own += more),
            -1 => pairs.for_each(|(own, more)| *own -= more),
            _ => pairs.for_each(|(own, more)| *own += times * more),
        }
    }

    /// Whether it is never less than `other`.
    #[inline]
    fn reaches(&self, other: &Self) -> bool {
        self.constant >= other.constant && self.factors.iter().zip(&other.factors).all(|(own, other)| own >= other)
    }

    /// Whether it is always at least `bound`.
    #[inline]
    fn at_least(&self, bound: i64) -> bool {
        self.constant >= bound && self.factors.iter().all(|&factor| factor >= 0)
    }

    /// Whether it is always at most `bound`.
    #[inline]
    fn at_most(&self, bound: i64) -> bool {
        self.constant <= bound && self.factors.iter().all(|&factor| factor <= 0)
    }
}

/// The gaps as the robot in `slot` reads them, clockwise and anticlockwise. Places past the last gap mean nothing.
#[inline]
pub(crate) fn readings(gaps: &[Form], slot: usize) -> [[&Form; MAX_ROBOTS]; 2] {
    let k = gaps.len();
    let first = (0..=slot).rfind(|&at| at == 0 || gaps[at - 1].constant > 0).unwrap_or(0);
    let clockwise: [&Form; MAX_ROBOTS] = std::array::from_fn(|at| &gaps[(first + at) % k]);
    let mut anticlockwise = clockwise;
    anticlockwise[clockwise.iter().take_while(|gap| gap.constant == 0).count()..k].reverse();
    [clockwise, anticlockwise]
}

/// Whether some of `answers` is true. None if that depends on one that is not settled.
pub(crate) fn any(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut found = Some(false);
    for answer in answers {
        match answer {
            Some(true) => return Some(true),
            Some(false) => {}
            None => found = None,
        }
    }
    found
}

/// One reading of the ring, for all the members of a region. Each answer is None unless it holds for all of them.
pub(crate) struct Reading<'a> {
    pub gaps: &'a [&'a Form],
    /// Ways to write `n`: as the sum of the gaps, or as the sizes that a member may have. Any one may settle a test.
    pub nodes: &'a [Form],
}

impl Reading<'_> {
    /// Whether it fits a pattern, with its condition. No two layouts of one pattern have the same towers.
    #[inline]
    pub fn fits(&self, layouts: &[Layout]) -> Option<bool> {
        // Gaps of 0 and 1 are the same in all members.
        let fits = |(kind, gap): (&Gap, &&Form)| match kind {
            Gap::Tower => gap.constant == 0,
            Gap::Touching => gap.constant == 1,
            Gap::Hole => gap.constant > 0,
        };
        let layout = layouts.iter().find(|layout| layout.gaps.iter().zip(self.gaps).all(fits));
        layout.map_or(Some(false), |layout| self.holds(&layout.guard))
    }

    pub fn holds(&self, condition: &Condition) -> Option<bool> {
        let test = |sum, settle: fn(Form) -> Option<bool>| self.nodes.iter().find_map(|n| settle(self.sum(sum, n)?));
        match condition {
            Condition::Not(inner) => self.holds(inner).map(|truth| !truth),
            Condition::All(parts) => self.any_is(false, parts).map(|found| !found),
            Condition::Any(parts) => self.any_is(true, parts),
            Condition::AtLeastZero(sum) => test(sum, |it| (it.at_least(0) || it.at_most(-1)).then(|| it.at_least(0))),
            Condition::Zero(sum) => test(sum, |it| {
                let zero = it == Form::default();
                (zero || it.at_least(1) || it.at_most(-1)).then_some(zero)
            }),
        }
    }

    fn any_is(&self, wanted: bool, parts: &[Condition]) -> Option<bool> {
        any(parts.iter().map(|part| Some(self.holds(part)? == wanted)))
    }

    #[inline(always)]
    fn sum(&self, sum: &Sum, n: &Form) -> Option<Form> {
        let mut total = Form::constant(sum.constant);
        for (times, term) in &sum.terms {
            match term {
                // Nearly every term is a gap, which is added without a copy.
                &Term::Gap(place) => total.add(*times, self.gaps[place]),
                other => total.add(*times, &self.term(other, n)?),
            }
        }
        Some(total)
    }

    fn term(&self, term: &Term, n: &Form) -> Option<Form> {
        match term {
            &Term::Gap(place) => Some(*self.gaps[place]),
            Term::Nodes => Some(*n),
            Term::Min(sums) => self.extreme(sums, n, |one, other| other.reaches(one)),
            Term::Max(sums) => self.extreme(sums, n, Form::reaches),
            Term::Mod(inner, modulus) => {
                let inner = self.sum(inner, n).filter(|it| it.factors.iter().all(|factor| factor % modulus == 0))?;
                Some(Form::constant(inner.constant.rem_euclid(*modulus)))
            }
            Term::Abs(inner) => {
                let inner = self.sum(inner, n)?;
                [inner, Form::default().plus(-1, &inner)].into_iter().find(|it| it.at_least(0))
            }
            Term::Multiple(inner, of) => {
                let inner = self.sum(inner, n).filter(|it| it.factors.iter().all(|factor| factor % of == 0))?;
                Some(Form { constant: inner.constant.div_euclid(*of) * of, ..inner })
            }
        }
    }

    /// The one of `sums` that always `beats` the others, if they can be compared.
    fn extreme(&self, sums: &[Sum], n: &Form, beats: impl Fn(&Form, &Form) -> bool) -> Option<Form> {
        let mut best = self.sum(sums.first()?, n)?;
        for sum in &sums[1..] {
            let other = self.sum(sum, n)?;
            if !beats(&best, &other) {
                best = beats(&other, &best).then_some(other)?;
            }
        }
        Some(best)
    }
}
