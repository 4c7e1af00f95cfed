//! What counts as success. A [`Task`] says which stops, steps and loops are bad, and [`Starts`] where a run may
//! begin. The checker, the prover and the search ask these, and never which task it is.

mod collision;
mod definition;
mod explore;
mod gather;
mod patrol;
mod roam;
mod starts;

pub use collision::Collision;
pub use definition::{BadLoops, Fault, Property, Task};
pub use starts::Starts;

use crate::protocol::{Protocol, TaskName};

impl Task {
    /// The task of this name.
    pub fn named(name: TaskName) -> &'static Self {
        match name {
            TaskName::Explore => &explore::EXPLORE,
            TaskName::Gather => &gather::GATHER,
            TaskName::Patrol => &patrol::PATROL,
            TaskName::Roam => &roam::ROAM,
        }
    }
}

/// What a protocol is held to: a task, from a set of starts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Mission<'a> {
    /// What the robots must achieve.
    pub task: &'static Task,
    /// Where they may begin.
    pub starts: Starts<'a>,
}

impl<'a> Mission<'a> {
    /// The one that `protocol` states for itself.
    pub fn of(protocol: &'a dyn Protocol) -> Self {
        let purpose = protocol.purpose();
        Self { task: Task::named(purpose.task), starts: Starts::new(purpose) }
    }

    /// Fails if `protocol` has lights, limited sight or listed starts, or is to roam. `what` has words for none of these.
    #[cfg(feature = "lab")]
    pub(crate) fn admit_patterns_only(protocol: &'a dyn Protocol, what: &str) -> crate::Result<()> {
        crate::protocol::admit_whole_views(protocol, what)?;
        let lacking = match Self::of(protocol) {
            Self { task, .. } if task.bad_loops == BadLoops::Avoiding => "the task roam",
            Self { starts, .. } if starts.are_listed() => "starts as lines",
            _ => return Ok(()),
        };
        Err(crate::Error::Input(format!("{what} does not support {lacking}")))
    }
}
