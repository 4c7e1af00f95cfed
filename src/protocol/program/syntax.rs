//! A program once it has been read. Patterns and variables are gone: a rule is a condition on the gaps.

/// A constant plus multiples of terms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sum {
    pub constant: i64,
    pub terms: Vec<(i64, Term)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    /// The edges from the robot at this place in the reading to the next: a hole's length plus one.
    Gap(usize),
    /// The size of the ring.
    Nodes,
    Min(Vec<Sum>),
    Max(Vec<Sum>),
    /// Never negative.
    Mod(Sum, i64),
    Abs(Sum),
    /// The greatest multiple of the number that is not above the sum.
    Multiple(Sum, i64),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Zero(Sum),
    AtLeastZero(Sum),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// One way to share the team among a pattern's nodes. Only a pattern with `T`, `O` or `...` has several, and
/// no two of those have the same towers. One with `...` has none if the team is too small for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    /// What each gap is.
    pub gaps: Vec<Gap>,
    /// What else must hold: the lengths of the holes, and the pattern's own condition.
    pub guard: Condition,
}

/// What lies between one robot of a pattern and the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    /// No edge: they share a node.
    Tower,
    /// One edge.
    Touching,
    /// One edge or more.
    Hole,
}

impl Condition {
    /// Moves each gap that it names to another place.
    pub(super) fn renumber(&mut self, place: &dyn Fn(usize) -> usize) {
        match self {
            Self::Zero(sum) | Self::AtLeastZero(sum) => sum.renumber(place),
            Self::Not(inner) => inner.renumber(place),
            Self::All(parts) | Self::Any(parts) => parts.iter_mut().for_each(|part| part.renumber(place)),
        }
    }

    /// Visits every sum in it, the inner ones too.
    #[cfg(feature = "lab")]
    pub fn each_sum(&self, visit: &mut dyn FnMut(&Sum)) {
        match self {
            Self::Zero(sum) | Self::AtLeastZero(sum) => sum.each_sum(visit),
            Self::Not(inner) => inner.each_sum(visit),
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.each_sum(visit)),
        }
    }
}

impl Sum {
    fn renumber(&mut self, place: &dyn Fn(usize) -> usize) {
        for (_, term) in &mut self.terms {
            match term {
                Term::Gap(gap) => *gap = place(*gap),
                Term::Nodes => {}
                Term::Min(sums) | Term::Max(sums) => sums.iter_mut().for_each(|sum| sum.renumber(place)),
                Term::Mod(sum, _) | Term::Abs(sum) | Term::Multiple(sum, _) => sum.renumber(place),
            }
        }
    }

    pub(super) fn each_sum(&self, visit: &mut dyn FnMut(&Sum)) {
        visit(self);
        for (_, term) in &self.terms {
            match term {
                Term::Gap(_) | Term::Nodes => {}
                Term::Min(sums) | Term::Max(sums) => sums.iter().for_each(|sum| sum.each_sum(visit)),
                Term::Mod(sum, _) | Term::Abs(sum) | Term::Multiple(sum, _) => sum.each_sum(visit),
            }
        }
    }

    /// Whether a gap stands anywhere in it.
    #[cfg(feature = "lab")]
    pub fn names_a_gap(&self) -> bool {
        let mut found = false;
        self.each_sum(&mut |sum| found |= sum.terms.iter().any(|it| matches!(it.1, Term::Gap(_))));
        found
    }

    pub fn constant(constant: i64) -> Self {
        Self { constant, terms: Vec::new() }
    }

    pub fn of(term: Term, constant: i64) -> Self {
        Self { constant, terms: vec![(1, term)] }
    }

    /// Adds `times` times `other`. The reader keeps sums too small to overflow.
    pub fn plus(mut self, times: i64, other: Self) -> Self {
        self.constant += times * other.constant;
        for (factor, term) in other.terms {
            self.terms.push((times * factor, term));
        }
        self
    }
}
