//! One run: the step, who chooses it, and going back and forth in time.

mod dice;
mod moment;
mod prospects;
mod scheduler;
mod script;
mod timeline;

pub use dice::Dice;
pub use moment::Moment;
pub use prospects::{Activation, Choice, Prospects, Toss};
pub use scheduler::{Blind, Scheduler, SchedulerName};
pub use script::{Cue, MAX_SCRIPT_BYTES, MAX_SCRIPT_STEPS, Script};
pub use timeline::{PhaseSpan, Timeline};

/// The last step that a run can reach.
pub const MAX_STEP: u32 = 10_000_000;
