//! Shares the work between ever finer regions and ever larger single rings, until one of them decides.

use super::cause::{Impasse, Obstacle};
use super::descent::Descent;
use super::graph::{Graph, MAX_STEPS};
use super::lockstep;
use super::refuter::{Refutation, Refuter};
use super::sketch::Sketch;
use super::trusted::{Certificate, Start, verify_regions};
use super::witness::Candidates;
use crate::analysis::Progress;
use crate::analysis::regions::{Claim, Game, Scale};
use crate::model::MAX_NODES;
use crate::{Error, Result};
use std::ops::ControlFlow;

const CAPS: [u32; 8] = [1, 2, 3, 4, 5, 6, 8, Scale::LARGEST_CAP];
/// The work on single rings before any region.
const FIRST_CHECKS: f64 = 2e4;
/// Where that reaches no ring, the team is large and so are its regions. Then so many rings get so much work first.
const GLANCE: (u32, f64) = (3, 5e5);
/// The work on single rings in all.
const ALL_CHECKS: f64 = 1e7;
/// The work on the far rings that a program's constants point to.
const PROBES: f64 = 6e7;
/// Under async, a small ring can have millions of states. Where an argument refutes the claim anyway, a check gets
/// only so many bytes.
const ROOM_BESIDE_A_REFUTATION: usize = 30_000_000;
/// Finer regions than the rules need seldom help, so they are tried only while they have no more steps than this.
const SPARE_STEPS: usize = 2_000_000;
/// With its share of the regions, and of the search for ranks.
const BYTES_A_STEP: usize = 100;

pub(crate) enum Conclusion {
    Proved(Box<Certificate>),
    Fails {
        /// The least failing ring found.
        first: Box<Refutation>,
        /// One that fails in the other property.
        other: Option<Box<Refutation>>,
        /// Claimed rings that were checked, have a start, and work.
        works_on: Vec<u32>,
    },
    Unknown {
        obstacle: Obstacle,
        /// No claimed ring below this fails.
        floor: u32,
        works_on: Vec<u32>,
    },
}

/// The game with the least cap at which every start settles every line, if its regions are few enough.
fn settling_game(claim: &Claim, period: u32, floor: u32) -> Option<Game<'_>> {
    let scales = CAPS.into_iter().map(|cap| Scale { period, ..claim.scale(cap) });
    let games = scales.map(|scale| Game::new(claim, scale, floor)).take_while(Graph::fits);
    let settles = |game: &mut Game| {
        let each = game.each_start(|game, start| {
            game.options(start);
            game.unsettled.map_or(ControlFlow::Continue(()), ControlFlow::Break)
        });
        each.is_continue()
    };
    games.filter_map(|mut game| settles(&mut game).then_some(game)).next()
}

/// One try, which adds its steps to `spent`. It fails with None past a limit.
pub(super) fn attempt<'a>(
    mut game: Game<'a>,
    most_steps: usize,
    spent: &mut usize,
    progress: Progress,
) -> std::result::Result<Certificate, Option<Box<Impasse<'a>>>> {
    let mut graph = Graph::default();
    let built = graph.build(&mut game, most_steps, progress);
    *spent += graph.steps;
    built.map_err(|_| None)?;
    if graph.has_fault() {
        return Err(Some(Impasse { game, graph, stuck: Vec::new() }.into()));
    }
    let descent = Descent::through(&mut graph, &mut game, false);
    match descent.stuck() {
        Some(members) => Err(Some(Impasse { game, graph, stuck: members.into() }.into())),
        None => Ok(descent.into_certificate(graph, &game)),
    }
}

fn fails(mut refuter: Refuter, first: Refutation) -> Conclusion {
    let other = refuter.other_flaw(&first, FIRST_CHECKS).map(Box::new);
    Conclusion::Fails { first: first.into(), other, works_on: refuter.works_on }
}

fn unknown(refuter: Refuter, obstacle: Obstacle) -> Conclusion {
    Conclusion::Unknown { obstacle, floor: refuter.floor, works_on: refuter.works_on }
}

/// Never concludes that the program works unless the verifier agrees.
pub(crate) fn prove(claim: &Claim, progress: Progress) -> Result<Conclusion> {
    conclude(claim, usize::MAX, true, progress)
}

/// Proves no more than [`prove`] does, in about so many bytes. Only if it is `thorough` does it look long for a
/// failing ring.
pub(crate) fn prove_within(claim: &Claim, bytes: usize, thorough: bool) -> Result<Conclusion> {
    conclude(claim, bytes, thorough, &mut |_| {})
}

fn conclude(claim: &Claim, bytes: usize, thorough: bool, progress: Progress) -> Result<Conclusion> {
    let mut refuter = Refuter::new(claim);
    refuter.room = bytes;
    if refuter.floor > MAX_NODES {
        return Err(Error::Input("the program claims no ring of up to 100,000 nodes: see its rings line".into()));
    }
    let known = lockstep::refutation(claim);
    if known.is_some() {
        refuter.room = bytes.min(ROOM_BESIDE_A_REFUTATION);
    }
    if let Some(refutation) = refuter.climb(FIRST_CHECKS) {
        return Ok(fails(refuter, refutation));
    }
    // On a copy, so that the proof's floor does not depend on it.
    if let Some(mut scout) = refuter.works_on.is_empty().then(|| refuter.clone())
        && let Some(refutation) = scout.climb_to(scout.floor + GLANCE.0, GLANCE.1)
    {
        return Ok(fails(scout, refutation));
    }
    if let Some(known) = known {
        let first = refuter.climb_to(known.n, ALL_CHECKS).unwrap_or(known).into();
        return Ok(Conclusion::Fails { first, other: None, works_on: refuter.works_on });
    }
    let mut refinement = Refinement { claim, refuter, tried: 0 };
    let mut end = refinement.run(claim.period(), progress);
    // Regions without remainders are fewer, so they may reach a cap that those with them did not.
    if let End::Stuck(impasse) = &mut end
        && claim.period() > 1
    {
        end = match refinement.run(1, progress) {
            End::Stuck(coarser) => End::Stuck(impasse.take().or(coarser)),
            decided => decided,
        };
    }
    let mut refuter = refinement.refuter;
    Ok(match end {
        End::Proved(certificate) => {
            let Some(certificate) = with_a_start(claim, without_period(claim, *certificate))? else {
                return Ok(unknown(refuter, Obstacle::NoStart));
            };
            verify_regions(claim, &certificate, &mut |share| progress(0.5 + share / 2.0))?;
            Conclusion::Proved(certificate.into())
        }
        End::Refuted(refutation) => fails(refuter, refutation),
        End::Stuck(_) if !thorough => unknown(refuter, Obstacle::Size),
        End::Stuck(impasse) => match refuter.climb(ALL_CHECKS).or_else(|| refuter.probe(PROBES)) {
            Some(refutation) => fails(refuter, refutation),
            None => unknown(refuter, impasse.map_or(Obstacle::Size, |impasse| impasse.obstacle())),
        },
    })
}

/// Tries one cap after another, with more single rings between two tries.
struct Refinement<'a> {
    claim: &'a Claim,
    refuter: Refuter<'a>,
    /// The largest cap that has led to an impasse.
    tried: u32,
}

enum End<'a> {
    Proved(Box<Certificate>),
    Refuted(Refutation),
    /// With the last try that was within the limits.
    Stuck(Option<Box<Impasse<'a>>>),
}

impl<'a> Refinement<'a> {
    fn run(&mut self, period: u32, progress: Progress) -> End<'a> {
        let (claim, refuter) = (self.claim, &mut self.refuter);
        let mut settling = settling_game(claim, period, refuter.floor.max(claim.least_floor()));
        let (first, tried) = (settling.as_ref().map_or(1, |game| game.scale.cap), self.tried);
        let (mut impasse, mut spent) = (None::<Box<Impasse>>, 0);
        for cap in CAPS.into_iter().filter(|&cap| cap >= first && cap > tried) {
            let fresh =
                || Game::new(claim, Scale { period, ..claim.scale(cap) }, refuter.floor.max(claim.least_floor()));
            let game = settling.take().filter(|_| cap == first).unwrap_or_else(fresh);
            let needed = impasse.as_ref().is_none_or(|last| last.game.unsettled.is_some());
            let most_steps = if needed { MAX_STEPS } else { SPARE_STEPS }.saturating_sub(spent);
            let most_steps = most_steps.min(refuter.room / BYTES_A_STEP);
            match attempt(game, most_steps, &mut spent, &mut |share| progress(share / 2.0)) {
                // Rings below the least floor are few and small, so they have been checked unless the checker gave up.
                Ok(certificate) if (refuter.floor..certificate.floor).all(|n| !claim.includes(n)) => {
                    return End::Proved(certificate.into());
                }
                Ok(_) | Err(None) => break,
                Err(found) => (impasse, self.tried) = (found, cap),
            }
            if let Some(refutation) = refuter.climb((FIRST_CHECKS + 8.0 * spent as f64).min(ALL_CHECKS)) {
                return End::Refuted(refutation);
            }
            if !needed && cap >= first + 2 || spent > SPARE_STEPS && first == 1 && cap > 3 {
                break;
            }
        }
        End::Stuck(impasse)
    }
}

/// The same proof without remainders, if it does not rest on them. That has far fewer regions.
fn without_period(claim: &Claim, certificate: Certificate) -> Certificate {
    let game = certificate.period.map(|_| Game::new(claim, claim.scale(certificate.cap), certificate.floor));
    game.and_then(|game| attempt(game, SPARE_STEPS, &mut 0, &mut |_| {}).ok()).unwrap_or(certificate)
}

/// Adds a start, if the certificate needs one. None if none was found; fails if there is certainly none.
fn with_a_start(claim: &Claim, certificate: Certificate) -> Result<Option<Certificate>> {
    if claim.starts().is_default() || claim.lists_starts && claim.first_listed_start().is_some() {
        return Ok(Some(certificate));
    }
    let candidates = Candidates::new(claim, certificate.scale(claim.program.k()));
    if candidates.is_empty() || claim.lists_starts {
        let starts = claim.starts();
        return Err(Error::Input(format!("there is nothing to prove: no claimed ring has a start, taking {starts}")));
    }
    let start = candidates.any().map(|start| Start { n: start.n(), robots: start.robots().into() });
    Ok(start.is_some().then_some(Certificate { start, ..certificate }))
}

/// The game of a program, grouped for a drawing, whether or not the program works. None past a limit.
pub(crate) fn sketch(claim: &Claim) -> Option<Sketch> {
    let mut refuter = Refuter::new(claim);
    let failed = refuter.climb(FIRST_CHECKS).is_some();
    let floor = refuter.floor.max(claim.least_floor());
    let settling = settling_game(claim, claim.period(), floor)?.scale;
    // A cap of 1 cannot show that one hole is longer than another by just a node.
    let first = settling.cap.max(2);
    let mut sketches = CAPS.into_iter().filter(|&cap| cap >= first).take(3).map_while(|cap| {
        let (mut game, mut graph) = (Game::new(claim, Scale { cap, ..settling }, floor), Graph::default());
        graph.build(&mut game, SPARE_STEPS, &mut |_| {}).ok()?;
        Some(Sketch::of(graph, &mut game))
    });
    let coarsest = sketches.next()?;
    Some(if coarsest.is_proof() || failed { coarsest } else { sketches.find(Sketch::is_proof).unwrap_or(coarsest) })
}
