//! Whether a region holds a start.

use super::forms::{Form, Reading, any, readings};
use super::region::rising;
use super::{Claim, Scale};
use crate::model::{Acts, Class, Gaps, Order, Statuses, Vertex};
use crate::protocol::StartPattern;

/// False only if no member is a start. Where a `like` or an `unlike` leaves that open, also that line's place.
pub(super) fn may_start(claim: &Claim, class: Class, gaps: &[Form], nodes: &[Form]) -> (bool, Option<usize>) {
    // Towers and symmetries show in which gaps are 0 and which are equal, and all members agree in that.
    if !claim.starts().admits_shape(&class.gaps(gaps.len()).collect::<Gaps>()) {
        return (false, None);
    }
    let fits = |line: &StartPattern| {
        let seen = (0..gaps.len()).flat_map(|slot| readings(gaps, slot));
        any(seen.map(|gaps| Reading { gaps: &gaps, nodes }.fits(&line.layouts)))
    };
    let answers: Vec<_> = claim.starts().patterns().iter().map(|line| (line.like, fits(line))).collect();
    let fits_one = |like: bool| any(answers.iter().filter(|it| it.0 == like).map(|it| it.1));
    let kept = if answers.iter().any(|it| it.0) { fits_one(true) } else { Some(true) };
    match (kept, fits_one(false)) {
        (Some(false), _) | (_, Some(true)) => (false, None),
        (Some(true), Some(false)) => (true, None),
        _ => (true, answers.iter().position(|&it| it == (kept.is_none(), None))),
    }
}

/// The least members of the regions that hold a listed start, on the rings from `floor` on.
pub(super) fn listed(claim: &Claim, scale: Scale, floor: u32) -> Vec<Vertex> {
    let mut found = Vec::new();
    for row in claim.starts().rows() {
        let first = floor.max(row.width);
        for (gaps, colours) in (first..first + scale.distinct_closings(row.width)).map(|n| row.gaps(n)) {
            let order = Order { robots: (0..scale.k as u8).collect(), gaps: scale.least(&gaps, &rising(&gaps)) };
            let (vertex, ..) = Vertex::read(&order, Statuses::new(colours, Acts::default()));
            if !found.contains(&vertex) {
                found.push(vertex);
            }
        }
    }
    found
}
