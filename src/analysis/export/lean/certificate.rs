//! The text that `Certificate.read` takes. `docs/lean.md` describes it.

use crate::analysis::prove::{Member, Part, Parts};
use crate::analysis::regions::Region;
use crate::model::Acts;
use crate::text::joined;

pub(super) fn text(Parts { floor, modulus, parts }: &Parts, k: usize, lit: bool) -> String {
    let mut text = format!("floor {floor} {modulus}\n");
    for Part { first, stride, scale, weights, members, .. } in parts {
        text += &format!("rings {first} {stride} {} {} {}\n", scale.cap, scale.period, u8::from(lit));
        text.extend(weights.iter().map(|(group, weights)| format!("weights {group} {}\n", joined(weights, " "))));
        text.extend(members.iter().map(|member| line(member, k, lit)));
    }
    text
}

fn line(Member { region, entry }: &Member, k: usize, lit: bool) -> String {
    let Region { vertex, unvisited, mirrored, .. } = *region;
    let (Acts { moves, changes }, colours) = (vertex.status.held(), vertex.status.colours());
    let lights = (0..k).filter(|_| lit).map(|robot| u32::from(colours.of(robot) + 4 * changes.of(robot)));
    let flags = [moves.clockwise.0, moves.anticlockwise.0, unvisited.0, mirrored.into(), entry.starved];
    let ranks = entry.ranks.iter().map(|(group, constant)| format!("{group} {constant}"));
    format!(
        "region {}  {}  {}\n",
        joined(vertex.class.gaps(k).chain(lights), " "),
        joined(flags, " "),
        joined(ranks, " ")
    )
}
