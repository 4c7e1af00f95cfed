//! A proof that needs no checker: each ring below the floor gets regions too, with one member each.

use super::descent::Descent;
use super::graph::{Graph, MAX_STEPS};
use super::prover::attempt;
use super::trusted::{Certificate, Entry, Weights};
use crate::analysis::Space;
use crate::analysis::regions::{Claim, Game, Region, Scale};
use crate::task::Fault;
use crate::{Error, Result};
use rustc_hash::FxHashSet;

/// A certificate keeps each gap in a byte.
const LARGEST_SINGLE_RING: u32 = u8::MAX as u32;

/// A proof for the rings of `first` nodes, `first + stride`, and so on.
pub(crate) struct Part {
    pub first: u32,
    /// 0 for one ring.
    pub stride: u32,
    pub scale: Scale,
    /// Whether a run may stop where its region marks a gap, so that visits must be traced node by node.
    pub marks_too_much: bool,
    pub weights: Vec<(u32, Weights)>,
    pub members: Vec<Member>,
}

pub(crate) struct Member {
    pub region: Region,
    pub entry: Entry,
}

/// One part for each claimed ring below `floor`, then one for each residue.
pub(crate) struct Parts {
    pub floor: u32,
    pub modulus: u32,
    pub parts: Vec<Part>,
}

impl Parts {
    pub fn of(claim: &Claim, certificate: Certificate) -> Result<Self> {
        let (scale, floor) = (certificate.scale(claim.program.k()), certificate.floor);
        // The prover's floor is as high as the checker got. A lower one leaves fewer rings to list.
        let mut lower = [1, 2].map(|times| times * claim.least_floor()).into_iter().filter(|&lower| lower < floor);
        let lowered =
            lower.find_map(|floor| attempt(Game::new(claim, scale, floor), MAX_STEPS, &mut 0, &mut |_| {}).ok());
        let certificate = lowered.unwrap_or(certificate);
        let game = Game::new(claim, scale, certificate.floor);
        let (floor, modulus) = (game.floor, game.modulus);
        let mut parts: Vec<Part> =
            (0..floor).filter(|&n| claim.includes(n)).map(|n| single(claim, n)).collect::<Result<_>>()?;
        parts.extend((floor..floor + modulus).map(|first| Part::of(&certificate, &game, first, modulus)));
        Ok(Self { floor, modulus, parts })
    }
}

impl Part {
    fn of(certificate: &Certificate, game: &Game, first: u32, stride: u32) -> Self {
        let member = |entry: &Entry| {
            let region = entry.region(game.scale.k).filter(|it| u32::from(it.residue) == first % game.modulus)?;
            Some(Member { region, entry: entry.clone() })
        };
        let members: Vec<Member> = certificate.regions.iter().filter_map(member).collect();
        let groups: FxHashSet<u32> = members.iter().flat_map(|it| &it.entry.ranks).map(|rank| rank.0).collect();
        let weights = certificate.weights.iter().filter(|it| groups.contains(&it.0)).cloned().collect();
        Self { first, stride, scale: game.scale, marks_too_much: false, weights, members }
    }
}

fn single(claim: &Claim, n: u32) -> Result<Part> {
    let refusal = |why: &str| {
        Error::Input(format!("there is no Lean proof for {n} nodes, which only the checker has decided: {why}"))
    };
    let too_large = || refusal("that ring has too many states to list. Leave it out of the rings line");
    if n > LARGEST_SINGLE_RING {
        return Err(too_large());
    }
    // No rise reaches a cap of `n`, so nothing is cut.
    let (mut game, mut graph, mut starts) = (Game::new(claim, claim.scale(n), n), Graph::default(), Vec::new());
    Space::of(&claim.rules(n)?, n, claim.program.k())?.each_state_of(claim.starts(), &mut |_| {}, |vertex| {
        starts.push(game.start(vertex, (n % game.modulus) as u8));
        Result::Ok(())
    })?;
    graph.build_from(starts, &mut game, MAX_STEPS, &mut |_| {}).map_err(|_| too_large())?;
    let descent = Descent::through(&mut graph, &mut game, false);
    let marks_too_much = claim.task.remembers_visits && graph.nodes.iter().any(|node| node.fault == Some(Fault::Stop));
    if graph.has_fault() && !marks_too_much || descent.stuck().is_some() {
        return Err(refusal("no ranking was found for it. Leave it out of the rings line"));
    }
    Ok(Part { marks_too_much, ..Part::of(&descent.into_certificate(graph, &game), &game, n, 0) })
}
