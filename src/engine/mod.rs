//! A scenario, its text form, and the engine that turns it into a run.

mod carry_over;
mod catalogue;
mod director;
mod drawn_start;
mod fence;
mod field;
mod fields;
mod holding;
mod link;
mod outlook;
mod playback;
mod scenario;
mod sight;
mod snapshot;
mod values;

pub use crate::released::{Key, State};
pub use catalogue::{Listing, Offer, RuleLine, offers};
pub use director::{Director, Lap, LapCoins};
#[cfg(feature = "lab")]
pub(crate) use drawn_start::drawn_start;
pub use fence::Fence;
pub use field::Field;
pub use fields::Fields;
pub use holding::Holding;
#[cfg(all(target_arch = "wasm32", not(feature = "lab")))]
pub(crate) use link::Link;
pub use link::MAX_LINK_BYTES;
pub use outlook::Outlook;
pub use playback::Engine;
pub use scenario::{Scenario, VERSION};
pub use sight::{Intent, Sight};
pub use snapshot::{Crash, Snapshot, Trail};
pub use values::whole_number;
