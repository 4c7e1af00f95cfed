//! Whether a fair adversary can keep one robot from one node.
//!
//! A run that goes on for ever ends up in an end component, so only those are marked with a robot and a node.
//! The marks are carried along each way, and states with the robot on the node are left out.

use super::end_components::{EndComponent, Place};
use crate::run::Activation;
use crate::{Error, Result};

/// About 300 MB.
const MAX_MARKED_WAYS: usize = 3_000_000;

/// A fair end component, of marked states, in which some robot is never on some node.
pub(super) fn within(trap: &EndComponent, activation: Activation) -> Result<Option<EndComponent>> {
    let ring = trap.places[0].prospects.configuration;
    let (k, n) = (ring.k(), ring.n() as usize);
    let ways: usize = trap.places.iter().map(|place| place.ways.len()).sum();
    Error::within(ways.saturating_mul(k * n), MAX_MARKED_WAYS, "following one robot round these loops", "transitions")?;
    let number = |place: usize, robot: usize, node: usize| (place * k + robot) * n + node;
    let mut marked = Vec::with_capacity(trap.places.len() * k * n);
    for place in &trap.places {
        let first = marked.len();
        marked.extend((0..k * n).map(|_| Place { prospects: place.prospects, ways: Vec::new() }));
        for &(moves, to) in &place.ways {
            let after = place.prospects.after(moves);
            let (frame, nodes) = (after.frame(), after.configuration.robots());
            let origin = nodes[usize::from(frame.robots[0])] as usize;
            for (position, robot) in frame.robots.iter().map(|&robot| usize::from(robot)).enumerate() {
                let trodden = [place.prospects.configuration.robots()[robot], nodes[robot]];
                for node in (0..n).filter(|&node| !trodden.contains(&(node as u32))) {
                    let carried = if frame.mirrored { origin + n - node } else { node + n - origin } % n;
                    marked[first + robot * n + node].ways.push((moves, number(to, position, carried)));
                }
            }
        }
    }
    Ok(EndComponent::among(marked, activation).into_iter().find(EndComponent::is_fair))
}
