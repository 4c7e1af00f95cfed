//! The text that `Certificate.read` takes. `docs/lean.md` describes it.

use crate::analysis::prove::{Member, Part, Parts};
use crate::analysis::regions::Region;
use crate::text::joined;

pub(super) fn text(Parts { floor, modulus, parts }: &Parts, k: usize) -> String {
    let mut text = format!("floor {floor} {modulus}\n");
    for Part { first, stride, scale, weights, members, .. } in parts {
        text += &format!("rings {first} {stride} {} {}\n", scale.cap, scale.period);
        text.extend(weights.iter().map(|(group, weights)| format!("weights {group} {}\n", joined(weights, " "))));
        text.extend(members.iter().map(|member| line(member, k)));
    }
    text
}

fn line(Member { region, start, entry }: &Member, k: usize) -> String {
    let Region { vertex, unvisited, mirrored, .. } = *region;
    let flags = [
        vertex.status.held().moves.clockwise.0,
        vertex.status.held().moves.anticlockwise.0,
        unvisited.0,
        mirrored.into(),
        entry.starved,
    ];
    let ranks = entry.ranks.iter().map(|(group, constant)| format!("{group} {constant}"));
    let word = if *start { "start" } else { "region" };
    format!("{word} {}  {}  {}\n", joined(vertex.class.gaps(k), " "), joined(flags, " "), joined(ranks, " "))
}
