//! A scenario, its text form, and the engine that turns it into a run.

mod director;
mod fields;
mod link;
mod playback;
mod scenario;
mod state;
mod values;

pub use director::{Director, Lap, LapCoins};
pub use fields::{Fields, Key};
pub use link::MAX_LINK_BYTES;
pub use playback::Engine;
pub use scenario::{Scenario, VERSION};
pub use state::{Intent, Outlook, Sight, State};
pub use values::whole_number;
