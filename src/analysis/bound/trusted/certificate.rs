//! A bound as a file. `docs/bounds.md` describes the format.

use super::arena::Place;
use super::choices::Measure;
use crate::Result;
use crate::analysis::prove::trusted::envelope::{BOUND, parsed, require_version, sealed, undamaged, version_of};
use crate::analysis::prove::trusted::statuses;
use crate::analysis::regions::Scale;
use crate::model::{Class, Vertex};
use serde::{Deserialize, Serialize};
use std::num::NonZeroU16;

const NEWEST_VERSION: u32 = 2;
/// From this version on, a file names the release that wrote it.
const FIRST_WITH_WRITER: u32 = 2;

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
    /// None for 1. Only version 2 has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub period: Option<u32>,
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
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    lights: Vec<u8>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    next: Vec<u8>,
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
        let (held, lights, next) = statuses::written(vertex.status, k);
        Self { gaps: vertex.class.gaps(k).collect(), held, lights, next, numerators, residue }
    }

    /// None unless it has `k` gaps, as their least sequence.
    pub fn place(&self, k: usize) -> Option<Place> {
        let fits = self.gaps.len() == k && self.gaps.iter().all(|&gap| gap <= Class::largest_ring(k));
        let class = Class::if_least(fits.then_some(&self.gaps)?)?;
        Some(Place {
            vertex: Vertex { class, status: statuses::read(self.held, &self.lights, &self.next) },
            residue: self.residue,
        })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u32,
    writer: Option<String>,
    checksum: u32,
    bound: Certificate,
}

impl Certificate {
    /// How finely its regions are drawn, for a team of `k`.
    pub fn scale(&self, k: usize) -> Scale {
        Scale { k, cap: self.cap, period: self.period.unwrap_or(1) }
    }

    /// The oldest that has all of its fields.
    fn version(&self) -> u32 {
        if self.period.is_some() { 2 } else { 1 }
    }

    pub fn write(&self) -> String {
        sealed(BOUND, self.version().max(FIRST_WITH_WRITER), "bound", self)
    }

    pub fn read(text: &str) -> Result<Self> {
        let version = version_of(text, BOUND, NEWEST_VERSION)?;
        let File { writer, checksum, bound, .. } = parsed(text)?;
        let bound = undamaged(bound, checksum)?;
        require_version(version, bound.version().max(writer.map_or(1, |_| FIRST_WITH_WRITER))).map(|()| bound)
    }
}
