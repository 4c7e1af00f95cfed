//! Checks a bound's certificate, one place at a time, in whole numbers.
//!
//! No product here reaches 2^120: numerators have 64 bits, denominators 48, odds 32, offsets 8 and ring sizes 17.

use super::arena::{Arena, Offsets, Place, Point, Start};
use super::certificate::Certificate;
use crate::Result;
use crate::analysis::Progress;
use crate::analysis::prove;
use crate::analysis::prove::trusted::envelope::rejected;
use crate::analysis::regions::Claim;
use crate::model::{MAX_NODES, MAX_ROBOTS, RobotSet};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) const MAX_DENOMINATOR: u64 = 1 << 48;

fn require(holds: bool, otherwise: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(rejected(otherwise)) }
}

/// One potential in one place, times its denominator. No part is negative, so no value is.
struct Affine<'a> {
    cuts: RobotSet,
    numerators: &'a [u64],
}

impl Affine<'_> {
    fn weight(&self, cut: usize) -> i128 {
        self.cuts.iter().zip(&self.numerators[1..]).find(|it| it.0 == cut).map_or(0, |(_, &weight)| weight.into())
    }

    fn at(&self, offsets: Offsets) -> i128 {
        let added =
            (0..MAX_ROBOTS).filter(|&cut| offsets[cut] > 0).map(|cut| self.weight(cut) * i128::from(offsets[cut]));
        i128::from(self.numerators[0]) + added.sum::<i128>()
    }
}

/// Succeeds only if the program does its task, and the certificate's bound holds, on every claimed ring.
pub(crate) fn verify(claim: &Claim, certificate: &Certificate, progress: Progress) -> Result<()> {
    prove::verify(claim, &prove::Certificate::read(&certificate.proof)?, &mut |share| progress(share / 2.0))?;
    verify_bound(claim, certificate, &mut |share| progress(0.5 + share / 2.0))
}

/// Succeeds only if the expected cost from every start on every claimed ring is at most `slope` n + `constant`.
pub(crate) fn verify_bound(claim: &Claim, certificate: &Certificate, progress: Progress) -> Result<()> {
    let Certificate { by, constant, denominators, floor, places, slope, .. } = certificate;
    require((claim.least_floor()..=MAX_NODES + 1).contains(floor), "its floor is out of range")?;
    let scale = certificate.scale(claim.program.k());
    require(scale.is_valid() && claim.is_seen_at(scale), "its period or its cap is out of range")?;
    require(denominators.iter().all(|it| (1..=MAX_DENOMINATOR).contains(it)), "a denominator is out of range")?;

    let mut arena = Arena::new(claim, *by, scale, *floor);
    let mut listed = FxHashMap::<Place, Vec<Affine>>::default();
    for entry in places {
        let place = entry.place(claim.program.k()).ok_or_else(|| rejected("a place has the wrong gaps"))?;
        let (cuts, all) = (arena.cuts(place), &entry.numerators);
        let whole = all.len() == denominators.len() && all.iter().all(|it| it.len() == 1 + cuts.len() as usize);
        require(whole, "a place has too few numbers, or too many")?;
        listed.insert(place, all.iter().map(|numerators| Affine { cuts, numerators }).collect());
    }

    // The line, times the product of its two denominators.
    let [(a, b), (c, d)] = [slope, constant].map(|&(over, under)| (i128::from(over), i128::from(under.get())));
    let (slope, constant, unit) = (a * d, c * b, b * d);
    let mut pending = Vec::new();
    arena.each_start(|Start { place, least, first }| {
        let (line, skipped) = (slope * i128::from(first) + constant, i128::from(first - least));
        let is_below = |(own, &denominator): (&Affine, &u64)| {
            let (value, denominator) = (own.at(Offsets::default()), i128::from(denominator));
            value * unit <= line * denominator
                && own.cuts.iter().all(|cut| {
                    let (weight, nodes) = (own.weight(cut), cut as i128 + 1);
                    weight * unit <= slope * nodes * denominator
                        && (value * nodes + weight * skipped) * unit <= line * nodes * denominator
                })
        };
        let own = listed.get(&place).ok_or_else(|| rejected("it leaves out a start"))?;
        pending.push(place);
        require(own.iter().zip(denominators).any(is_below), "on some start, no potential is below the bound")
    })?;

    let mut reached: FxHashSet<Place> = pending.iter().copied().collect();
    while let Some(place) = pending.pop() {
        arena.each_turn(place, |turn| {
            for &Point { place, .. } in turn.falls().flat_map(|(_, picks)| picks) {
                require(listed.contains_key(&place), "it leaves out a place that a run may reach")?;
                pending.extend(reached.insert(place).then_some(place));
            }
            for (potential, (own, &denominator)) in listed[&place].iter().zip(denominators).enumerate() {
                // How far `read` is expected to fall, times all the odds, when the adversary picks the highest.
                let fall = |read: &dyn Fn(&Affine, Offsets) -> i128| -> i128 {
                    let next = |to: &Point| read(&listed[&to.place][potential], to.offsets);
                    let drop = |picks: &[Point]| read(own, turn.at) - picks.iter().map(next).fold(0, i128::max);
                    turn.falls().map(|(odds, picks)| i128::from(odds) * drop(picks)).sum()
                };
                let toll = i128::from(turn.toll()) * i128::from(denominator);
                require(fall(&|affine, at| affine.at(at)) >= toll, "a step costs more than a potential falls")?;
                let far_out = turn.rays.iter().all(|cut| fall(&|affine, _| affine.weight(cut)) >= 0);
                require(far_out, "a potential rises on a large ring")?;
            }
            Ok(())
        })?;
        if pending.len() % 4096 == 0 {
            progress(1.0 - pending.len() as f64 / reached.len() as f64);
        }
    }
    Ok(())
}
