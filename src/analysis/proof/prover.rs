//! Shares the work between ever finer regions and ever larger single rings, until one of them decides.

use super::descent::Descent;
use super::graph::{Graph, MAX_STEPS};
use super::lockstep;
use super::refuter::{Failure, Refuter};
use super::sketch::{Shape, Sketch};
use super::trusted::{Certificate, Claim, Game, Scale, verify_regions};
use crate::analysis::Progress;
use crate::model::MAX_NODES;
use crate::{Error, Result};
use std::ops::ControlFlow;

const CAPS: [u32; 8] = [1, 2, 3, 4, 5, 6, 8, Scale::LARGEST_CAP];
/// The work on single rings: before any region, and in all.
const FIRST_CHECKS: f64 = 2e4;
const ALL_CHECKS: f64 = 1e7;
/// The work on the far rings that a program's constants point to.
const PROBES: f64 = 6e7;
/// Finer regions than the rules need seldom help, so they are tried only while they have no more steps than this.
const SPARE_STEPS: usize = 2_000_000;

pub(crate) enum Conclusion {
    Explores(Certificate),
    /// The least failing ring found, and one that fails in the other property.
    Fails(Box<Failure>, Option<Box<Failure>>),
    Unknown {
        obstacle: Obstacle,
        /// The name of a rule that the regions did not settle.
        unsettled: Option<String>,
        /// All the claimed rings below this are explored.
        floor: u32,
    },
}

pub(crate) enum Obstacle {
    /// A region in which a run may stop with a node unvisited.
    Stop(Box<Shape>),
    /// One of so many regions among which a run may go on for ever.
    Loop(Box<Shape>, usize),
    Size,
}

/// The least cap at which every start settles every rule, if its regions are few enough.
fn settling_cap(claim: &Claim, floor: u32) -> Option<u32> {
    let games = CAPS.into_iter().map(|cap| Game::new(claim, cap, floor)).take_while(Graph::fits);
    let settles = |game: &mut Game| {
        let each = game.each_start(|game, start| {
            game.options(start);
            game.unsettled.map_or(ControlFlow::Continue(()), ControlFlow::Break)
        });
        each.is_continue()
    };
    games.filter_map(|mut game| settles(&mut game).then_some(game.scale.cap)).next()
}

/// One try, which adds its steps to `spent`.
fn attempt(
    game: &mut Game,
    most_steps: usize,
    spent: &mut usize,
    progress: Progress,
) -> std::result::Result<Certificate, Obstacle> {
    let mut graph = Graph::default();
    let built = graph.build(game, most_steps, progress);
    *spent += graph.steps;
    built.map_err(|_| Obstacle::Size)?;
    if let Some(region) = graph.stopping_short() {
        return Err(Obstacle::Stop(Shape::of(region, game).into()));
    }
    let descent = Descent::through(&mut graph, game, false);
    match descent.stuck() {
        Some(members) => Err(Obstacle::Loop(Shape::least_among(members, &graph, game).into(), members.len())),
        None => Ok(descent.into_certificate(graph, game)),
    }
}

/// Never concludes that the program explores unless the verifier agrees.
pub(crate) fn prove(claim: &Claim, progress: Progress) -> Result<Conclusion> {
    let mut refuter = Refuter::new(claim);
    if refuter.floor > MAX_NODES {
        return Err(Error::Input("the program claims no ring of up to 100,000 nodes: see its rings line".into()));
    }
    let fails = |refuter: &mut Refuter, failure: Failure| {
        let other = refuter.other_flaw(&failure, FIRST_CHECKS);
        Ok(Conclusion::Fails(failure.into(), other.map(Box::new)))
    };
    if let Some(failure) = refuter.climb(FIRST_CHECKS) {
        return fails(&mut refuter, failure);
    }
    if let Some(known) = lockstep::failure(claim) {
        let least = refuter.climb_to(known.n, ALL_CHECKS).unwrap_or(known);
        return Ok(Conclusion::Fails(least.into(), None));
    }
    let first = settling_cap(claim, refuter.floor).unwrap_or(1);
    let (mut obstacle, mut unsettled, mut spent) = (Obstacle::Size, None, 0);
    for cap in CAPS.into_iter().filter(|&cap| cap >= first) {
        let mut game = Game::new(claim, cap, refuter.floor.max(claim.least_floor()));
        let needed = cap == first || unsettled.is_some();
        let most_steps = if needed { MAX_STEPS } else { SPARE_STEPS }.saturating_sub(spent);
        match attempt(&mut game, most_steps, &mut spent, &mut |share| progress(share / 2.0)) {
            // Rings below the least floor are few and small, so they have been checked unless the checker gave up.
            Ok(certificate) if (refuter.floor..certificate.floor).all(|n| !claim.includes(n)) => {
                verify_regions(claim, &certificate, &mut |share| progress(0.5 + share / 2.0))?;
                return Ok(Conclusion::Explores(certificate));
            }
            Ok(_) | Err(Obstacle::Size) => break,
            Err(found) => (obstacle, unsettled) = (found, game.unsettled),
        }
        if let Some(failure) = refuter.climb((FIRST_CHECKS + 8.0 * spent as f64).min(ALL_CHECKS)) {
            return fails(&mut refuter, failure);
        }
        if !needed && cap >= first + 2 || spent > SPARE_STEPS && first == 1 && cap > 3 {
            break;
        }
    }
    if let Some(failure) = refuter.climb(ALL_CHECKS).or_else(|| refuter.probe(PROBES)) {
        return fails(&mut refuter, failure);
    }
    let unsettled = unsettled.map(|rule| claim.program.clauses()[rule].name.clone());
    Ok(Conclusion::Unknown { obstacle, unsettled, floor: refuter.floor })
}

/// The game of a program, grouped for a drawing, whether or not the program explores. None past a limit.
pub(crate) fn sketch(claim: &Claim) -> Option<Sketch> {
    let mut refuter = Refuter::new(claim);
    let failed = refuter.climb(FIRST_CHECKS).is_some();
    let floor = refuter.floor.max(claim.least_floor());
    // A cap of 1 cannot show that one hole is longer than another by just a node.
    let first = settling_cap(claim, floor)?.max(2);
    let mut sketches = CAPS.into_iter().filter(|&cap| cap >= first).take(3).map_while(|cap| {
        let (mut game, mut graph) = (Game::new(claim, cap, floor), Graph::default());
        graph.build(&mut game, SPARE_STEPS, &mut |_| {}).ok()?;
        Some(Sketch::of(graph, &mut game))
    });
    let coarsest = sketches.next()?;
    Some(if coarsest.is_proof() || failed { coarsest } else { sketches.find(Sketch::is_proof).unwrap_or(coarsest) })
}
