//! How much the search for a bound may do. It counts work and not time, so that machines agree on the bound.

use crate::Error;
use crate::analysis::Progress;

/// In units of about the time to weigh one step between regions.
const WHOLE: u64 = 1_600_000_000;

/// Why no potential was found.
#[derive(Clone, Debug)]
pub(crate) enum Obstacle {
    /// The linear solver found no weights that pay for all the loops. It may be wrong.
    Unpaid,
    /// The budget ran out.
    Effort,
    /// The solver's answer could not be made exact.
    Rounding,
    /// The limit that it would pass.
    Size(Error),
}

impl From<Error> for Obstacle {
    fn from(limit: Error) -> Self {
        Self::Size(limit)
    }
}

/// The parts of one search, each with the work that it may take.
#[derive(Clone, Copy)]
pub(super) enum Stage {
    FirstPotential = 800_000_000,
    Slope = 300_000_000,
    Constant = 100_000_000,
    Polish = 200_000_000,
}

pub(super) struct Budget<'a> {
    spent: u64,
    limit: u64,
    told: u64,
    progress: Progress<'a>,
}

impl<'a> Budget<'a> {
    pub fn new(progress: Progress<'a>) -> Self {
        Self { spent: 0, limit: WHOLE, told: 0, progress }
    }

    /// Fails if the whole is spent.
    pub fn begin(&mut self, stage: Stage) -> Result<(), Obstacle> {
        self.limit = WHOLE.min(self.spent + stage as u64);
        self.check()
    }

    pub fn charge(&mut self, work: usize) {
        self.spent += work as u64;
        if self.spent > self.told + WHOLE / 2000 {
            self.told = self.spent;
            // Most searches end early, so the first work counts for more.
            (self.progress)((self.spent as f64 / WHOLE as f64).min(1.0).sqrt());
        }
    }

    pub fn check(&self) -> Result<(), Obstacle> {
        if self.spent < self.limit { Ok(()) } else { Err(Obstacle::Effort) }
    }

    pub fn end(&mut self) -> Obstacle {
        self.spent = WHOLE;
        Obstacle::Effort
    }
}
