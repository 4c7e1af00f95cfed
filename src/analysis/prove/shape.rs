//! A region as it is shown.

use super::graph::Graph;
use crate::analysis::regions::{Game, Region};
use crate::model::Gaps;
use crate::protocol::Protocol;
use crate::run::Prospects;
use crate::text::joined;
use serde::Serialize;

/// A region, by its least member.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Shape {
    /// The nodes of that member.
    pub n: u32,
    /// Its robots, clockwise from node 0.
    pub robots: Vec<u32>,
    /// For each robot, whether the hole after it is longer in other members.
    pub stretches: Vec<bool>,
    /// For each robot, whether the hole after it may have a node unvisited.
    pub unvisited: Vec<bool>,
    /// The robots that hold a move or a colour.
    pub holding: Vec<usize>,
    /// The letter of each robot's colour, if they have lights.
    #[serde(skip_serializing_if = "String::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub lights: String,
    /// All its members as a pattern, in which each letter is any number from 0.
    pub pattern: String,
}

impl Shape {
    pub(super) fn of(region: Region, game: &Game) -> Self {
        let k = game.scale.k;
        let (member, gaps): (_, Gaps) = (region.vertex.class.representative(k), region.vertex.class.gaps(k).collect());
        let cuts = game.scale.cuts(&gaps);
        let times = joined(game.scale.stated_period(), "");
        let (mut items, mut tower) = (Vec::new(), 1);
        for (place, &gap) in gaps.iter().enumerate() {
            if gap == 0 {
                tower += 1;
                continue;
            }
            items.push(if tower > 1 { format!("T{}", std::mem::replace(&mut tower, 1)) } else { "R1".into() });
            let letters = cuts.iter().zip('a'..).filter(|(above, _)| above.contains(place));
            match joined(letters.map(|(_, letter)| format!("{times}{letter}")), "+") {
                _ if gap == 1 => {}
                letters if letters.is_empty() => items.push(format!("F{}", gap - 1)),
                letters => items.push(format!("F[{letters}+{}]", gap - 1)),
            }
        }
        Self {
            n: member.n(),
            robots: member.robots().into(),
            stretches: (0..k).map(|place| cuts.iter().any(|above| above.contains(place))).collect(),
            unvisited: (0..k).map(|place| region.unvisited.contains(place)).collect(),
            holding: region.vertex.status.held().actors().iter().collect(),
            lights: member.with_colours(region.vertex.status.colours()).letters(game.claim.program.lights()),
            pattern: joined(items, " "),
        }
    }

    pub(super) fn least_among(members: &[u32], graph: &Graph, game: &Game) -> Self {
        let size = |region: &Region| region.vertex.class.gaps(game.scale.k).sum::<u32>();
        let regions = members.iter().map(|&member| graph.nodes[member as usize].region);
        Self::of(regions.min_by_key(size).unwrap_or(graph.nodes[0].region), game)
    }
}

/// The rule in force in the least member of `region`, by its place.
pub(super) fn rule_in(region: Region, game: &Game) -> Option<u8> {
    Prospects::new(region.vertex.representative(game.scale.k).configuration, &game.claim.program).label().clause
}
