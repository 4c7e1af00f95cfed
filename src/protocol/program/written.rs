//! A condition as it is written. Its words for the whole ring become comparisons once the robots are laid out.

use super::syntax::{Condition, Gap, Sum, Term};

#[derive(Clone, Debug)]
pub(crate) enum Written {
    /// One comparison, of numbers or of tuples in a dictionary's order.
    Test(Condition),
    Property(Property),
    Not(Box<Written>),
    All(Vec<Written>),
    Any(Vec<Written>),
}

/// A word that speaks of the whole ring. All but the last see only which nodes are occupied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Largest,
    Smallest,
    Periodic,
    Symmetric,
    Rigid,
    Towerless,
}

impl Written {
    pub(super) fn negated_if(self, negated: bool) -> Self {
        if negated { Self::Not(Box::new(self)) } else { self }
    }

    /// Whether it says `towerless` outright.
    pub(super) fn forbids_towers(&self) -> bool {
        match self {
            Self::All(parts) => parts.iter().any(Self::forbids_towers),
            other => matches!(other, Self::Property(Property::Towerless)),
        }
    }

    /// What it asks of robots with these `gaps`, among which each gap that it names has a new `place`.
    pub(super) fn laid_out(&self, gaps: &[Gap], place: &dyn Fn(usize) -> usize) -> Condition {
        let each = |parts: &[Self]| parts.iter().map(|part| part.laid_out(gaps, place)).collect();
        match self {
            Self::Test(test) => {
                let mut test = test.clone();
                test.renumber(place);
                test
            }
            Self::Property(property) => property.laid_out(gaps),
            Self::Not(inner) => Condition::Not(inner.laid_out(gaps, place).into()),
            Self::All(parts) => Condition::All(each(parts)),
            Self::Any(parts) => Condition::Any(each(parts)),
        }
    }
}

impl Property {
    pub fn named(word: &str) -> Option<Self> {
        Some(match word {
            "largest" => Self::Largest,
            "smallest" => Self::Smallest,
            "periodic" => Self::Periodic,
            "symmetric" => Self::Symmetric,
            "rigid" => Self::Rigid,
            "towerless" => Self::Towerless,
            _ => return None,
        })
    }

    /// As comparisons between the holes of robots that have these `gaps`.
    pub fn laid_out(self, gaps: &[Gap]) -> Condition {
        let holes: Vec<usize> = (0..gaps.len()).filter(|&at| gaps[at] != Gap::Tower).collect();
        let (count, sign) = (holes.len(), if self == Self::Smallest { -1 } else { 1 });
        let mut parts = Vec::new();
        // The other readings: from each hole onward, and then from each hole backward.
        for reading in 1..2 * count {
            let (turned, mut excesses) = (reading < count, Vec::new());
            for own in 0..count {
                let other = if turned { reading + own } else { reading - own } % count;
                // A reflection swaps holes in pairs, and one comparison serves a pair.
                if turned || own < other {
                    let terms = vec![(sign, Term::Gap(holes[own])), (-sign, Term::Gap(holes[other]))];
                    excesses.push(Sum { constant: 0, terms });
                }
            }
            match (self, turned) {
                (Self::Largest | Self::Smallest, _) => parts.push(in_dictionary_order(excesses, false)),
                (Self::Periodic | Self::Rigid, true) | (Self::Symmetric | Self::Rigid, false) => {
                    parts.push(Condition::All(excesses.into_iter().map(Condition::Zero).collect()));
                }
                _ => {}
            }
        }
        match self {
            Self::Largest | Self::Smallest => Condition::All(parts),
            Self::Towerless if count == gaps.len() => Condition::All(parts),
            Self::Rigid => Condition::Not(Condition::Any(parts).into()),
            _ => Condition::Any(parts),
        }
    }
}

/// That the first of `excesses` which is not 0 is above it. If all are 0, it holds unless it is `strict`.
pub(super) fn in_dictionary_order(mut excesses: Vec<Sum>, strict: bool) -> Condition {
    let at_least = |sum: &Sum, least| Condition::AtLeastZero(Sum { constant: sum.constant - least, ..sum.clone() });
    let mut rest = excesses.pop().map_or(Condition::All(Vec::new()), |last| at_least(&last, i64::from(strict)));
    while let Some(excess) = excesses.pop() {
        rest = Condition::All(vec![at_least(&excess, 0), Condition::Any(vec![at_least(&excess, 1), rest])]);
    }
    rest
}
