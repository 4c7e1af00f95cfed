//! Exact arithmetic on what an expression stands for. A fraction is a sum over a constant, so that whoever
//! reasons about a program meets whole numbers only.

use super::cursor::MAX_CONSTANT;
use super::syntax::{Sum, Term};

/// No gap and no ring is larger.
const LARGEST_TERM: i64 = 1 << 17;
/// Two values of this size still add up without overflow.
const LARGEST_VALUE: i64 = 1 << 60;
/// Three terms for each level of brackets. A term is worked out by recursion.
const DEEPEST: usize = 3 * 34;
const OVERFLOW: &str = "expected smaller constants: this could overflow";

/// A number, or what was expected in its place.
pub(super) type Computed = Result<Number, &'static str>;

#[derive(Clone)]
pub(super) struct Number {
    pub sum: Sum,
    /// What the sum is divided by, from 1.
    pub over: i64,
    /// On the magnitude of the sum, and of every part of it.
    bound: i64,
    /// How deep its terms nest.
    depth: usize,
}

fn gcd(one: i64, other: i64) -> i64 {
    if other == 0 { one.abs() } else { gcd(other, one % other) }
}

fn product(one: i64, other: i64) -> Result<i64, &'static str> {
    one.checked_mul(other).filter(|&product| product <= LARGEST_VALUE).ok_or(OVERFLOW)
}

impl Number {
    pub fn constant(constant: i64) -> Self {
        Self { sum: Sum::constant(constant), over: 1, bound: constant.abs().max(1), depth: 0 }
    }

    /// The size of the ring.
    pub fn nodes() -> Self {
        Self { sum: Sum::of(Term::Nodes, 0), over: 1, bound: LARGEST_TERM, depth: 0 }
    }

    /// The free nodes in this gap.
    pub fn hole(gap: usize) -> Self {
        Self { sum: Sum::of(Term::Gap(gap), -1), ..Self::nodes() }
    }

    pub fn is_constant(&self) -> bool {
        self.sum.terms.is_empty()
    }

    /// In lowest terms, if it is within the limits.
    fn checked(mut self) -> Computed {
        let Sum { constant, terms } = &mut self.sum;
        let mut common = gcd(self.over, *constant);
        // Mostly this ends at once, so a long sum is not gone through again for each term that is added.
        let mut factors = terms.iter();
        while let Some((times, _)) = factors.next().filter(|_| common > 1) {
            common = gcd(common, *times);
        }
        if common > 1 {
            terms.iter_mut().for_each(|(times, _)| *times /= common);
            (*constant, self.over) = (*constant / common, self.over / common);
        }
        match self {
            _ if self.bound > LARGEST_VALUE => Err(OVERFLOW),
            _ if self.over > MAX_CONSTANT => Err("expected smaller divisors: the limit is 1,000,000 in all"),
            _ if self.depth > DEEPEST => Err("expected less nesting: the limit is 32 deep"),
            _ => Ok(self),
        }
    }

    /// Writes all of `numbers` over one divisor.
    fn align(numbers: &mut [Self]) -> Result<i64, &'static str> {
        let multiple = |over: i64, number: &Self| (over / gcd(over, number.over)).checked_mul(number.over);
        let over = numbers.iter().try_fold(1, multiple).ok_or(OVERFLOW)?;
        for number in numbers.iter_mut().filter(|number| number.over != over) {
            let times = over / number.over;
            number.bound = product(number.bound, times)?;
            (number.sum, number.over) = (Sum::default().plus(times, std::mem::take(&mut number.sum)), over);
        }
        Ok(over)
    }

    pub fn negated(self) -> Self {
        Self { sum: Sum::default().plus(-1, self.sum), ..self }
    }

    fn unchecked_plus(self, sign: i64, other: Self) -> Computed {
        let mut both = [self, other];
        let (over, [one, other]) = (Self::align(&mut both)?, both);
        let (bound, depth) = (one.bound + other.bound, one.depth.max(other.depth));
        Ok(Self { sum: one.sum.plus(sign, other.sum), over, bound, depth })
    }

    pub fn plus(self, sign: i64, other: Self) -> Computed {
        self.unchecked_plus(sign, other)?.checked()
    }

    /// A whole number with the sign of this one less `other`.
    pub fn excess_over(self, other: Self) -> Result<Sum, &'static str> {
        Ok(self.unchecked_plus(-1, other)?.sum)
    }

    pub fn times(self, other: Self) -> Computed {
        let (bound, over) = (product(self.bound, other.bound), product(self.over, other.over));
        let (factor, number) = if self.is_constant() { (self, other) } else { (other, self) };
        if !factor.is_constant() {
            return Err("expected a constant on one side: a product of two variables is not linear");
        }
        let (bound, over) = (bound?, over?);
        Self { sum: Sum::default().plus(factor.sum.constant, number.sum), over, bound, ..number }.checked()
    }

    /// One over it, if it is a constant above 0.
    pub fn inverse(&self) -> Option<Self> {
        (self.is_constant() && self.sum.constant > 0)
            .then(|| Self { over: self.sum.constant, ..Self::constant(self.over) })
    }

    /// `modulus` is above 0.
    pub fn modulo(self, modulus: i64) -> Computed {
        let bound = product(modulus, self.over)?;
        let (sum, depth) = match self.is_constant() {
            true => (Sum::constant(self.sum.constant.rem_euclid(bound)), 0),
            false => (Sum::of(Term::Mod(self.sum, bound), 0), self.depth + 1),
        };
        Self { sum, over: self.over, bound, depth }.checked()
    }

    /// Rounded down. Only if it may `copy` is that done with the terms that the exports have.
    pub fn floor(self, copy: bool) -> Computed {
        match self.over {
            1 => Ok(self),
            _ if copy || self.is_constant() => self.clone().plus(-1, self.modulo(1)?),
            over => self.wrapped(over, |sum| Term::Multiple(sum, over)),
        }
    }

    /// The absolute value, likewise.
    pub fn magnitude(self, copy: bool) -> Computed {
        if copy || self.is_constant() {
            return Self::extreme(vec![self.clone(), self.negated()], false);
        }
        self.wrapped(0, Term::Abs)
    }

    /// As one term, whose magnitude is at most `more` above its own.
    fn wrapped(self, more: i64, term: impl FnOnce(Sum) -> Term) -> Computed {
        Self { sum: Sum::of(term(self.sum), 0), bound: self.bound + more, depth: self.depth + 1, ..self }.checked()
    }

    /// The least of `numbers`, or the greatest.
    pub fn extreme(mut numbers: Vec<Self>, least: bool) -> Computed {
        let (over, mut bound, mut depth, mut sums) = (Self::align(&mut numbers)?, 1, 0, Vec::new());
        for number in numbers {
            (bound, depth) = (number.bound.max(bound), depth.max(number.depth + 1));
            sums.push(number.sum);
        }
        if sums.iter().all(|sum| sum.terms.is_empty()) {
            let constant = sums.iter().map(|sum| sum.constant).reduce(if least { i64::min } else { i64::max });
            return Self { sum: Sum::constant(constant.unwrap_or(0)), over, bound, depth: 0 }.checked();
        }
        Self { sum: Sum::of(if least { Term::Min(sums) } else { Term::Max(sums) }, 0), over, bound, depth }.checked()
    }
}
