//! Conditions that compare holes with each other and with constants.

use crate::model::MAX_ROBOTS;

/// Holes are numbered from 1. This number stands for the constant 0.
pub(super) const ZERO: usize = 0;

/// One hole is longer than another `by` at least so many nodes, which may be none or fewer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Bound {
    pub longer: usize,
    pub shorter: usize,
    pub by: i32,
}

/// All that follows from some bounds, given that no hole is negative.
pub(super) struct Closure {
    holes: usize,
    by: [[Option<i32>; MAX_ROBOTS + 1]; MAX_ROBOTS + 1],
}

impl Closure {
    pub fn of(holes: usize, bounds: impl IntoIterator<Item = Bound>) -> Self {
        let mut by = [[None; MAX_ROBOTS + 1]; MAX_ROBOTS + 1];
        for (hole, row) in by.iter_mut().enumerate().take(holes + 1) {
            (row[ZERO], row[hole]) = (Some(0), Some(0));
        }
        for bound in bounds {
            by[bound.longer][bound.shorter] = by[bound.longer][bound.shorter].max(Some(bound.by));
        }
        for between in 0..=holes {
            let onward = by[between];
            for row in &mut by[..=holes] {
                let Some(first) = row[between] else { continue };
                for (known, second) in row[..=holes].iter_mut().zip(onward) {
                    *known = (*known).max(second.map(|second| first + second));
                }
            }
        }
        Self { holes, by }
    }

    /// The least that `longer` exceeds `shorter` by.
    pub fn least(&self, longer: usize, shorter: usize) -> Option<i32> {
        self.by[longer][shorter]
    }

    /// What `one` exceeds `other` by, if that is always the same.
    pub fn exactly(&self, one: usize, other: usize) -> Option<i32> {
        self.by[one][other].filter(|&by| self.by[other][one] == Some(-by))
    }

    pub fn bounds(&self) -> impl Iterator<Item = Bound> {
        let pairs = (0..=self.holes).flat_map(|longer| (0..=self.holes).map(move |shorter| (longer, shorter)));
        let distinct = pairs.filter(|(longer, shorter)| longer != shorter);
        distinct.filter_map(|(longer, shorter)| Some(Bound { longer, shorter, by: self.by[longer][shorter]? }))
    }

    /// As much of it as kinds with this cap can tell.
    pub fn within(&self, cap: i32) -> impl Iterator<Item = Bound> {
        self.bounds().filter(move |bound| bound.by > -cap).map(move |bound| Bound { by: bound.by.min(cap), ..bound })
    }
}

/// `bounds` without those that follow from the others.
pub(super) fn essential(holes: usize, mut bounds: Vec<Bound>) -> Vec<Bound> {
    for at in (0..bounds.len()).rev() {
        let bound = bounds.remove(at);
        if Closure::of(holes, bounds.iter().copied()).least(bound.longer, bound.shorter) < Some(bound.by) {
            bounds.insert(at, bound);
        }
    }
    bounds
}
