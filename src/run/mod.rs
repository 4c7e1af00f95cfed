//! One run: the step, who chooses it, and going back and forth in time.

mod choice;
mod coins;
mod decisions;
mod dice;
mod moment;
mod prospects;
mod rounds;
mod scheduler;
mod script;
mod timeline;
mod timing;

pub(crate) use choice::Throw;
pub use choice::{Choice, Toss, Turn};
pub(crate) use decisions::Decisions;
pub use dice::Dice;
pub use moment::Moment;
pub use prospects::Prospects;
pub use scheduler::{Blind, Scheduler, SchedulerName};
pub(crate) use script::Letters;
pub use script::{Cue, MAX_SCRIPT_BYTES, MAX_SCRIPT_STEPS, Script};
pub use timeline::{PhaseSpan, Timeline};
pub use timing::Activation;

/// The last step that a run can reach.
pub const MAX_STEP: u32 = 10_000_000;
