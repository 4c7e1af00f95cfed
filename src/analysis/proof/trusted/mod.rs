//! The game on regions, and the verifier that checks a certificate against it. There is no search in here.

mod certificate;
mod claim;
mod forms;
mod game;
mod menu;
mod region;
mod verifier;

pub(crate) use certificate::Certificate;
pub(super) use certificate::{Entry, Rank, Weights};
pub(crate) use claim::Claim;
pub(super) use game::{Change, Game};
pub(super) use menu::Menu;
pub(super) use region::{Region, Scale};
pub(crate) use verifier::verify;
pub(super) use verifier::verify_regions;
