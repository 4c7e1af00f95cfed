//! The states of all rings at once, sorted into finitely many regions, and the steps between those.
//!
//! Every proof and every bound rests on this folder, so it holds no search.

mod claim;
mod forms;
mod game;
pub(crate) mod menu;
pub(crate) mod region;
mod starts;
pub(crate) mod steps;

pub(crate) use claim::{ACTIVATIONS, Claim, REPAIRED, REPAIRED_RINGS};
pub(crate) use game::{Game, Unsettled};
pub(crate) use menu::Menu;
pub(crate) use region::{MAX_REGIONS, Region, Scale};
pub(crate) use steps::Change;
