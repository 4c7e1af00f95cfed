//! A sum in the form that is quickest to work out. Nearly every one is a gap, or two, and a constant.

use super::syntax::{Sum, Term};
use crate::model::MAX_ROBOTS;

const NODES: u8 = MAX_ROBOTS as u8;
const ZERO: u8 = NODES + 1;

/// The gaps of one reading, then the size of the ring, then 0.
pub(super) type Registers = [u32; MAX_ROBOTS + 2];

#[inline]
pub(super) fn registers(gaps: &[u32], n: u32) -> Registers {
    let mut registers = Registers::default();
    registers.iter_mut().zip(gaps).for_each(|(register, &gap)| *register = gap);
    registers[usize::from(NODES)] = n;
    registers
}

/// A constant, plus one register, less another, plus multiples of whatever else there is.
#[derive(Debug)]
pub(super) struct Linear {
    constant: i64,
    plus: u8,
    minus: u8,
    rest: Vec<(i64, Part)>,
}

#[derive(Debug)]
enum Part {
    Register(u8),
    /// The least of some sums if true, and else the greatest.
    Extreme(bool, Vec<Linear>),
    Mod(Linear, i64),
    Abs(Linear),
    Multiple(Linear, i64),
}

impl Linear {
    pub fn of(sum: &Sum) -> Self {
        let mut linear = Self { constant: sum.constant, plus: ZERO, minus: ZERO, rest: Vec::new() };
        for (times, term) in &sum.terms {
            let part = match term {
                &Term::Gap(gap) => Part::Register(gap as u8),
                Term::Nodes => Part::Register(NODES),
                Term::Min(sums) | Term::Max(sums) => {
                    Part::Extreme(matches!(term, Term::Min(_)), sums.iter().map(Self::of).collect())
                }
                Term::Mod(inner, modulus) => Part::Mod(Self::of(inner), *modulus),
                Term::Abs(inner) => Part::Abs(Self::of(inner)),
                Term::Multiple(inner, of) => Part::Multiple(Self::of(inner), *of),
            };
            match (*times, part) {
                (1, Part::Register(register)) if linear.plus == ZERO => linear.plus = register,
                (-1, Part::Register(register)) if linear.minus == ZERO => linear.minus = register,
                other => linear.rest.push(other),
            }
        }
        linear
    }

    #[inline(always)]
    pub fn value(&self, registers: &Registers) -> i64 {
        let (plus, minus) = (registers[usize::from(self.plus)], registers[usize::from(self.minus)]);
        let plain = self.constant + i64::from(plus) - i64::from(minus);
        if self.rest.is_empty() { plain } else { plain + self.value_of_rest(registers) }
    }

    fn value_of_rest(&self, registers: &Registers) -> i64 {
        let term = |(times, part): &(i64, Part)| {
            times
                * match part {
                    &Part::Register(register) => registers[usize::from(register)].into(),
                    Part::Extreme(true, sums) => sums.iter().fold(i64::MAX, |best, it| best.min(it.value(registers))),
                    Part::Extreme(false, sums) => sums.iter().fold(i64::MIN, |best, it| best.max(it.value(registers))),
                    Part::Mod(inner, modulus) => inner.value(registers).rem_euclid(*modulus),
                    Part::Abs(inner) => inner.value(registers).abs(),
                    Part::Multiple(inner, of) => inner.value(registers).div_euclid(*of) * of,
                }
        };
        self.rest.iter().map(term).sum()
    }
}
