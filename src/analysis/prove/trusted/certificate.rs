//! A proof as a file. `docs/proofs.md` describes the format.

use super::envelope::{PROOF, parsed, require_version, sealed, undamaged, version_of};
use super::statuses;
use crate::Result;
use crate::analysis::regions::{Region, Scale};
use crate::model::{Class, RobotSet, Vertex};
use serde::{Deserialize, Serialize};

const NEWEST_VERSION: u32 = 3;
/// From this version on, a file names the release that wrote it.
const FIRST_WITH_WRITER: u32 = 3;

/// A weight for the smallest gap, for the second smallest, and so on; then one for the drift.
pub(crate) type Weights = Vec<i32>;
/// A region's group in one round, and the constant that is added to that group's weighted sum of the gaps.
pub(crate) type Rank = (u32, i32);

/// Fields are in alphabetical order, as the checksum reads them. Version 1 has none of the optional ones.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Certificate {
    /// None if any set of robots may be activated.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub activation: Option<String>,
    pub cap: u32,
    pub floor: u32,
    pub model: String,
    /// None for 1. Only version 3 has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub period: Option<u32>,
    pub program: String,
    pub regions: Vec<Entry>,
    pub rings: String,
    /// One start, which shows that the claim is about something. None if every towerless configuration is one,
    /// or if the program lists them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start: Option<Start>,
    /// As in a scenario. None for the program's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub starts: Option<String>,
    /// None if it is to explore, as the program says too.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub task: Option<String>,
    /// By group. A group that is not listed has weights of 0.
    pub weights: Vec<(u32, Weights)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Start {
    pub n: u32,
    pub robots: Vec<u32>,
}

/// Sets of robots or gaps are masks, with bit 0 for the first.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Entry {
    gaps: Vec<u8>,
    #[serde(skip_serializing_if = "is_default")]
    held: [u16; 2],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lights: Vec<u8>,
    #[serde(skip_serializing_if = "is_default")]
    mirrored: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    next: Vec<u8>,
    /// One for each round. Rounds past the last have group 0 and constant 0.
    pub ranks: Vec<Rank>,
    #[serde(skip_serializing_if = "is_default")]
    residue: u8,
    /// Robots that are never activated again if a run stays among the steps that no round removes.
    #[serde(skip_serializing_if = "is_default")]
    pub starved: u16,
    unvisited: u16,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Entry {
    pub fn new(
        Region { vertex, unvisited, residue, mirrored }: Region,
        k: usize,
        ranks: Vec<Rank>,
        starved: RobotSet,
    ) -> Self {
        let (gaps, (held, lights, next)) =
            (vertex.class.gaps(k).map(|gap| gap as u8).collect(), statuses::written(vertex.status, k));
        Self { gaps, held, lights, mirrored, next, unvisited: unvisited.0, residue, ranks, starved: starved.0 }
    }

    /// None unless it has `k` gaps, as their least sequence.
    pub(crate) fn region(&self, k: usize) -> Option<Region> {
        let gaps: Vec<u32> = self.gaps.iter().map(|&gap| gap.into()).collect();
        let class = Class::if_least(Some(&gaps).filter(|gaps| gaps.len() == k)?)?;
        let vertex = Vertex { class, status: statuses::read(self.held, &self.lights, &self.next) };
        Some(Region { vertex, unvisited: RobotSet(self.unvisited), residue: self.residue, mirrored: self.mirrored })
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
    proof: Certificate,
}

impl Certificate {
    /// How finely its regions are drawn, for a team of `k`.
    pub fn scale(&self, k: usize) -> Scale {
        Scale { k, cap: self.cap, period: self.period.unwrap_or(1) }
    }

    /// The oldest that has all of its fields.
    fn version(&self) -> u32 {
        match self {
            Self { period: Some(_), .. } => 3,
            Self { activation: None, start: None, starts: None, task: None, .. } => 1,
            _ => 2,
        }
    }

    pub fn write(&self) -> String {
        sealed(PROOF, self.version().max(FIRST_WITH_WRITER), "proof", self)
    }

    pub fn read(text: &str) -> Result<Self> {
        let version = version_of(text, PROOF, NEWEST_VERSION)?;
        let File { writer, checksum, proof, .. } = parsed(text)?;
        let proof = undamaged(proof, checksum)?;
        require_version(version, proof.version().max(writer.map_or(1, |_| FIRST_WITH_WRITER))).map(|()| proof)
    }
}
