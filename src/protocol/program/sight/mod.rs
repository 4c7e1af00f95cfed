//! The language of robots that see only a window of the ring, and may carry a light.

mod cell;
mod optics;
mod row;
mod seen;
mod window;

#[cfg(feature = "lab")]
pub(crate) use cell::Cell;
pub(super) use optics::Optics;
pub(crate) use row::StartRow;
pub(crate) use seen::Seen;
pub(crate) use window::Window;

/// The most nodes that a robot with limited sight sees each way.
pub(crate) const MAX_SIGHT: usize = 4;
