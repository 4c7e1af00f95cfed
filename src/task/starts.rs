//! The configurations from which a protocol must work.

use crate::model::{Colours, Configuration};
use crate::protocol::program::sight::StartRow;
use crate::protocol::{Program, Purpose, StartFlags, StartPattern};
use crate::text::joined;
use std::fmt;

/// A set of configurations, the same up to rotation and reflection. By default, every towerless one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Starts<'a> {
    flags: StartFlags,
    /// The program whose `like`, `unlike` or `as` lines apply, if it has any.
    program: Option<&'a Program>,
    only: Option<&'a Configuration>,
}

impl<'a> Starts<'a> {
    pub(super) fn new(Purpose { flags, patterns, only, .. }: Purpose<'a>) -> Self {
        let narrows = |program: &&Program| !program.start_patterns().is_empty() || !program.start_rows().is_empty();
        Self { flags, program: patterns.filter(narrows), only }
    }

    pub(crate) fn rows(&self) -> &'a [StartRow] {
        self.program.map_or(&[], Program::start_rows)
    }

    /// Whether they are given one by one, as `starts as` lines give them. Then flags and patterns play no part.
    pub fn are_listed(&self) -> bool {
        self.only.is_some() || !self.rows().is_empty()
    }

    /// Those that are so given, on a ring of `n` nodes.
    pub(crate) fn listed(&self, n: u32) -> impl Iterator<Item = Configuration> + use<'a> {
        self.rows().iter().filter_map(move |row| row.on(n)).chain(self.only.copied())
    }

    /// Whether it has towers, and which symmetries it leaves out.
    pub fn flags(&self) -> StartFlags {
        self.flags
    }

    /// The `like` and `unlike` lines that narrow it further.
    pub fn patterns(&self) -> &'a [StartPattern] {
        self.program.map_or(&[], Program::start_patterns)
    }

    /// Whether it is every towerless configuration.
    #[inline]
    pub fn is_default(&self) -> bool {
        self.flags == StartFlags::default() && self.program.is_none() && self.only.is_none()
    }

    /// Whether a run may begin in `configuration`.
    pub fn contains(&self, configuration: &Configuration) -> bool {
        if self.are_listed() {
            let seen = configuration.view(0).0;
            return self.listed(configuration.n()).any(|start| start.views().any(|view| view == seen));
        }
        configuration.colours() == Colours::PLAIN
            && self.admits_shape(&configuration.order().gaps)
            && self.program.is_none_or(|program| program.fits_start_patterns(configuration))
    }

    /// Whether the flags allow these gaps between the robots. Only which of them are 0, and which are equal, matters.
    pub fn admits_shape(&self, gaps: &[u32]) -> bool {
        let (k, StartFlags { towers, aperiodic, rigid }) = (gaps.len(), self.flags);
        let periodic = || (1..k).any(|turn| (0..k).all(|slot| gaps[slot] == gaps[(slot + turn) % k]));
        let mirrored = || (0..k).any(|axis| (0..k).all(|slot| gaps[slot] == gaps[(axis + k - slot) % k]));
        let left_out = !towers && gaps.contains(&0) || (aperiodic || rigid) && periodic() || rigid && mirrored();
        !left_out
    }

    /// What to say of a ring of `n` nodes that has no start.
    #[cfg(feature = "lab")]
    pub(crate) fn none_on(&self, n: u32) -> String {
        format!("the ring of {n} nodes has no start: the protocol takes {self}, and there is none")
    }

    /// Whether a run may begin in this state of `k` robots. Nothing is held in a start.
    #[cfg(feature = "lab")]
    #[inline(never)]
    pub(crate) fn has_vertex(&self, vertex: crate::model::Vertex, k: usize) -> bool {
        if self.are_listed() {
            let crate::model::Situation { configuration, held } = vertex.representative(k);
            return held.actors().is_empty() && self.contains(&configuration);
        }
        vertex.status == crate::model::Statuses::PLAIN
            && (self.flags.towers || !vertex.class.has_tower(k))
            && (self.is_default() || self.contains(&vertex.class.representative(k)))
    }
}

/// In words that can follow "from": `every towerless start that is not periodic`.
impl fmt::Display for Starts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let [_, others @ ..] = self.rows() {
            let (plural, rows) = (if others.is_empty() { "" } else { "s" }, self.rows().iter().map(|row| &row.text));
            return write!(f, "the start{plural} {}", joined(rows, " and "));
        }
        let StartFlags { towers, aperiodic, rigid } = self.flags;
        f.write_str(if towers { "every start" } else { "every towerless start" })?;
        let mut joint = " that is ";
        if rigid || aperiodic {
            write!(f, "{joint}{}", if rigid { "rigid" } else { "not periodic" })?;
            joint = " and ";
        }
        for like in [true, false] {
            for pattern in self.patterns().iter().filter(|pattern| pattern.like == like) {
                write!(f, "{joint}{pattern}")?;
                joint = if like { ", or " } else { ", and " };
            }
            joint = if joint == ", or " { ", and " } else { joint };
        }
        f.write_str(if towers { ", towers included" } else { "" })
    }
}
