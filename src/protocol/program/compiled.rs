//! Conditions as flat code that jumps from test to test, so that deciding allocates nothing.

use super::linear::{Linear, Registers, registers};
use super::syntax::{Condition, Gap, Layout, Sum, Term};
use std::ops::Range;

const HOLDS: u32 = u32::MAX;
const FAILS: u32 = u32::MAX - 1;

/// Goes on at `then` if the sum is 0, or is above it and `or_more`.
#[derive(Debug)]
struct Test {
    sum: Linear,
    or_more: bool,
    then: u32,
    otherwise: u32,
}

/// Which gaps are 0, and which are 1. Most rules are passed over by these alone.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Outline {
    towers: u16,
    touching: u16,
}

impl Outline {
    #[inline]
    fn of(gaps: &[u32]) -> Self {
        let mask = |size| gaps.iter().fold(0, |mask, &gap| mask << 1 | u16::from(gap == size));
        Self { towers: mask(0), touching: mask(1) }
    }
}

/// A reading of a view.
pub(super) type Reading = (Outline, Registers);

/// Both readings of a view that has these gaps: forward, and back.
#[inline(always)]
pub(super) fn readings(gaps: &[u32]) -> [Reading; 2] {
    let (forward, k) = (registers(gaps, gaps.iter().sum()), gaps.len());
    let mut back = forward;
    back[gaps.iter().take_while(|&&gap| gap == 0).count()..k].reverse();
    [(Outline::of(&forward[..k]), forward), (Outline::of(&back[..k]), back)]
}

/// One layout of a pattern.
#[derive(Clone, Copy, Debug)]
struct Entry {
    outline: Outline,
    pattern: u32,
    /// Where its guard begins.
    guard: u32,
}

#[derive(Debug)]
pub(super) struct Code {
    tests: Vec<Test>,
    /// In the order of their patterns.
    layouts: Vec<Entry>,
    /// Where each pattern's layouts are.
    patterns: Vec<Range<usize>>,
    claim: u32,
}

impl Code {
    pub fn new<'a>(patterns: impl Iterator<Item = &'a Vec<Layout>>, rings: &Condition) -> Self {
        let mut code = Self { tests: Vec::new(), layouts: Vec::new(), patterns: Vec::new(), claim: 0 };
        code.claim = code.condition(rings, HOLDS, FAILS);
        for layouts in patterns {
            code.patterns.push(code.layouts.len()..code.layouts.len() + layouts.len());
            for layout in layouts {
                let mask = |kind| layout.gaps.iter().fold(0, |mask, &gap| mask << 1 | u16::from(gap == kind));
                let outline = Outline { towers: mask(Gap::Tower), touching: mask(Gap::Touching) };
                let guard = code.condition(&layout.guard, HOLDS, FAILS);
                code.layouts.push(Entry { outline, pattern: code.patterns.len() as u32 - 1, guard });
            }
        }
        code
    }

    /// Returns where its code begins. The parts are written last first, so that each knows where to go on.
    fn condition(&mut self, condition: &Condition, then: u32, otherwise: u32) -> u32 {
        match condition {
            Condition::Not(inner) => self.condition(inner, otherwise, then),
            Condition::All(parts) => parts.iter().rfold(then, |next, part| self.condition(part, next, otherwise)),
            Condition::Any(parts) => parts.iter().rfold(otherwise, |next, part| self.condition(part, then, next)),
            Condition::Zero(sum) | Condition::AtLeastZero(sum) => {
                self.test(sum, matches!(condition, Condition::AtLeastZero(_)), then, otherwise)
            }
        }
    }

    /// `d > max(a, b)` becomes `d > a and d > b`, which mostly ends early.
    fn test(&mut self, sum: &Sum, or_more: bool, then: u32, otherwise: u32) -> u32 {
        let mut others = sum.terms.iter().filter(|it| !matches!(it.1, Term::Gap(_)));
        if let (Some((times, extreme @ (Term::Min(parts) | Term::Max(parts)))), None) = (others.next(), others.next())
            && or_more
            && sum.terms.len() <= 2
        {
            let every = matches!(extreme, Term::Min(_)) == (*times > 0);
            let mut next = if every { then } else { otherwise };
            for part in parts.iter().rev() {
                let mut one = Sum::constant(sum.constant).plus(*times, part.clone());
                one.terms.extend(sum.terms.iter().find(|it| matches!(it.1, Term::Gap(_))).cloned());
                let (then, otherwise) = if every { (next, otherwise) } else { (then, next) };
                next = self.test(&one, true, then, otherwise);
            }
            return next;
        }
        self.tests.push(Test { sum: Linear::of(sum), or_more, then, otherwise });
        self.tests.len() as u32 - 1
    }

    pub fn claims(&self, n: u32) -> bool {
        self.run(self.claim, &registers(&[], n))
    }

    #[inline]
    pub fn matches(&self, pattern: usize, reading: &Reading) -> bool {
        self.layouts[self.patterns[pattern].clone()].iter().any(|layout| self.fits(layout, reading))
    }

    /// The first of the patterns below `count` that either reading matches, and whether each does.
    #[inline]
    pub fn first_match(&self, count: usize, [forward, back]: &[Reading; 2]) -> Option<(usize, bool, bool)> {
        for layout in &self.layouts[..self.patterns.get(count.checked_sub(1)?)?.end] {
            let (one, other) = (self.fits(layout, forward), self.fits(layout, back));
            if one || other {
                // The other reading may fit another layout of this pattern.
                let pattern = layout.pattern as usize;
                let also = |reading| self.patterns[pattern].len() > 1 && self.matches(pattern, reading);
                return Some((pattern, one || also(forward), other || also(back)));
            }
        }
        None
    }

    #[inline(always)]
    fn fits(&self, Entry { outline, guard, .. }: &Entry, (seen, registers): &Reading) -> bool {
        outline.towers == seen.towers && outline.touching & !seen.touching == 0 && self.run(*guard, registers)
    }

    #[inline]
    fn run(&self, mut at: u32, registers: &Registers) -> bool {
        while let Some(test) = self.tests.get(at as usize) {
            let value = test.sum.value(registers);
            at = if value == 0 || test.or_more && value > 0 { test.then } else { test.otherwise };
        }
        at == HOLDS
    }
}
