//! Certificates, and the verifier that checks one against the game on regions. There is no search in here.

mod certificate;
pub(crate) mod envelope;
mod statement;
pub(crate) mod statuses;
mod verifier;

pub(crate) use certificate::{Certificate, Entry, Rank, Start, Weights};
pub(crate) use verifier::{verify, verify_regions};
