//! The counting argument for the lower bound.
//!
//! Robots remember nothing, so only towers can record progress. A terminating sequential run of an
//! exploring protocol passes through at least n − k + 1 classes with a tower of fewer than k robots.

use crate::Result;
use crate::analysis::Space;
use crate::model::{Class, Configuration};

/// How many such classes any exploring protocol needs.
pub fn needed(n: u32, k: usize) -> u32 {
    n + 1 - k as u32
}

/// How many there are, for up to three robots. A larger team always has enough.
pub(super) fn available(n: u32, k: usize) -> Option<u32> {
    // Three robots have one class for each distance from the tower to the lone robot.
    [0, 0, 0, n / 2].get(k).copied()
}

/// Whether `configuration` holds a tower, but not one of all the robots.
pub fn is_memory(configuration: &Configuration) -> bool {
    let robots = configuration.robots();
    configuration.has_tower() && robots.iter().any(|&node| node != robots[0])
}

/// One configuration for each class that can serve as memory.
pub fn memory(space: &Space) -> Result<Vec<Configuration>> {
    let mut found = Vec::new();
    space.each_class(|class| {
        found.extend(Some(class.representative(space.k())).filter(is_memory));
        Ok(())
    })?;
    Ok(found)
}

/// Numbers the memory classes of a run from 1, as they first appear.
#[derive(Default)]
pub struct Tally(Vec<Class>);

impl Tally {
    /// The number of this configuration's class, if it is a memory class not met before.
    pub fn meet(&mut self, configuration: &Configuration) -> Option<usize> {
        let class = configuration.class();
        (is_memory(configuration) && !self.0.contains(&class)).then(|| {
            self.0.push(class);
            self.0.len()
        })
    }
}
