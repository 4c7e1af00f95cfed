use crate::Result;

/// Lets the caller of a long computation hold it to a budget. An error ends the computation.
pub(crate) trait Meter {
    /// Hears every few milliseconds about how many bytes the computation holds.
    fn holds(&self, _bytes: usize) -> Result<()> {
        Ok(())
    }

    /// Hears of each pass over the transitions of a loop. Unlike the states, these cannot be counted beforehand.
    #[cfg(feature = "lab")]
    fn revisits(&self, _transitions: usize) -> Result<()> {
        Ok(())
    }
}

pub(crate) struct Unmetered;

impl Meter for Unmetered {}
