//! A bound as a file. `docs/bounds.md` describes the format.

use super::arena::Place;
use super::choices::Measure;
use crate::Result;
use crate::analysis::prove::trusted::envelope::{BOUND, parsed, sealed, undamaged, version_of};
use crate::model::{Class, Moves, RobotSet, Vertex};
use serde::{Deserialize, Serialize};
use std::num::NonZeroU16;

const VERSION: u32 = 1;

/// A numerator and a denominator, so small that the verifier's products cannot overflow.
pub(crate) type Fraction = (i32, NonZeroU16);

/// Fields are in alphabetical order, as the checksum reads them.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Certificate {
    pub by: Measure,
    pub cap: u32,
    pub constant: Fraction,
    /// One for each potential.
    pub denominators: Vec<u64>,
    pub floor: u32,
    pub places: Vec<Entry>,
    /// The text of the prover's certificate. It names the program, and shows that it does its task.
    pub proof: String,
    pub slope: Fraction,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Entry {
    gaps: Vec<u32>,
    #[serde(default, skip_serializing_if = "is_nothing")]
    held: [u16; 2],
    /// For each potential: its value in the least member, then its weight for each cut, by their numbers.
    pub numerators: Vec<Vec<u64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    residue: Option<u8>,
}

fn is_nothing(held: &[u16; 2]) -> bool {
    *held == [0; 2]
}

impl Entry {
    pub fn new(Place { vertex, residue }: Place, k: usize, numerators: Vec<Vec<u64>>) -> Self {
        let held = [vertex.held.clockwise.0, vertex.held.anticlockwise.0];
        Self { gaps: vertex.class.gaps(k).collect(), held, numerators, residue }
    }

    /// None unless it has `k` gaps, as their least sequence.
    pub fn place(&self, k: usize) -> Option<Place> {
        let fits = self.gaps.len() == k && self.gaps.iter().all(|&gap| gap <= Class::largest_ring(k));
        let class = Class::if_least(fits.then_some(&self.gaps)?)?;
        let [clockwise, anticlockwise] = self.held.map(RobotSet);
        Some(Place { vertex: Vertex { class, held: Moves { clockwise, anticlockwise } }, residue: self.residue })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u32,
    checksum: u32,
    bound: Certificate,
}

impl Certificate {
    pub fn write(&self) -> String {
        sealed(BOUND, VERSION, "bound", self)
    }

    pub fn read(text: &str) -> Result<Self> {
        version_of(text, BOUND, VERSION)?;
        let File { checksum, bound, .. } = parsed(text)?;
        undamaged(bound, checksum)
    }
}
