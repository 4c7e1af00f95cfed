//! The ring and what stands on it: plain data, with no randomness and no I/O.
//!
//! Everything here costs O(k) for k robots, whatever the size of the ring.

mod arrow;
mod class;
mod colours;
mod configuration;
mod coverage;
mod robots;
mod situation;
mod status;
mod view;

pub use arrow::Arrow;
pub use class::{Class, Frame};
pub use colours::{Colours, MAX_COLOURS};
pub use configuration::{Configuration, Order, Stretch};
pub use coverage::Coverage;
pub use robots::{Moves, PerRobot, RobotSet};
pub use situation::Model;
pub(crate) use situation::{Situation, Vertex};
pub(crate) use status::{Acts, Statuses};
pub use view::View;

/// The most robots on a ring, so that a view has one digit a node.
pub const MAX_ROBOTS: usize = 9;
/// The smallest ring.
pub const MIN_NODES: u32 = 3;
/// The largest ring.
pub const MAX_NODES: u32 = 100_000;

/// The edges from each robot to the next one round the ring: 0 within a tower, 1 within a segment.
pub type Gaps = PerRobot<u32>;
