//! Checks a certificate, one region at a time.

use super::certificate::Start;
use super::envelope::rejected;
use super::{Certificate, Entry};
use crate::Result;
use crate::analysis::Progress;
use crate::analysis::graph::Unmetered;
use crate::analysis::regions::{Claim, Game, MAX_REGIONS, Region};
use crate::model::{Configuration, MAX_NODES, RobotSet};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Ordering;
use std::ops::ControlFlow;

fn require(holds: bool, otherwise: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(rejected(otherwise)) }
}

/// Succeeds only if `claim` is true, and not empty.
pub(crate) fn verify(claim: &Claim, certificate: &Certificate, progress: Progress) -> Result<()> {
    verify_regions(claim, certificate, progress)?;
    for n in (0..certificate.floor).filter(|&n| claim.includes(n)) {
        let failure = format!("the program does not {} on {n} nodes", claim.task.name);
        require(claim.check(n, &Unmetered)?.works() != Some(false), &failure)?;
    }
    Ok(())
}

/// Succeeds only if `claim` is true of all rings from the certificate's floor on.
pub(crate) fn verify_regions(claim: &Claim, certificate: &Certificate, progress: Progress) -> Result<()> {
    let Certificate { floor, weights, regions, start, .. } = certificate;
    if let Some(difference) = claim.difference(&Claim::stated_by(certificate)?) {
        return Err(rejected(&format!("it is for {difference}")));
    }
    let has_start = match start {
        Some(Start { n, robots }) => Configuration::new(*n, robots).is_some_and(|start| claim.has_start(&start)),
        None if claim.lists_starts => claim.first_listed_start().is_some(),
        None => claim.starts().is_default() && (0..=MAX_NODES).any(|n| claim.includes(n)),
    };
    require(has_start, "it shows no start on a claimed ring")?;
    require((claim.least_floor()..=MAX_NODES + 1).contains(floor), "its floor is out of range")?;
    let scale = certificate.scale(claim.program.k());
    require(scale.is_valid() && claim.is_seen_at(scale), "its period or its cap is out of range")?;

    let mut game = Game::new(claim, scale, *floor);
    require(game.candidates() <= MAX_REGIONS as f64, "its cap is out of range")?;
    let listed: FxHashMap<Region, &Entry> =
        regions.iter().filter_map(|it| Some((it.region(game.scale.k)?, it))).collect();
    let weights: FxHashMap<u32, &[i32]> = weights.iter().map(|(group, weights)| (*group, &weights[..])).collect();
    let rounds = regions.iter().map(|entry| entry.ranks.len()).max().unwrap_or(0);
    let mut pending = Vec::new();
    let starts = game.each_start(|_, start| {
        pending.push(start);
        if listed.contains_key(&start) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    require(starts.is_continue(), "it leaves out a start")?;

    let mut reached: FxHashSet<Region> = pending.iter().copied().collect();
    while let Some(region) = pending.pop() {
        let Some(menu) = game.menu(region) else { return require(false, "a region leaves too much open") };
        if let Some(fault) = game.fault(region, &menu) {
            let (_, says) = claim.task.refuted_by(fault).unwrap_or_default();
            return Err(rejected(&format!("it does not rule this out: {says}")));
        }

        let (own, mut steps, mut closed) = (listed[&region], Vec::new(), true);
        game.each_step(region, &menu, |step| match listed.get(&step.to) {
            Some(&next) => {
                pending.extend(Some(step.to).filter(|&to| reached.insert(to)));
                steps.push((step, next));
            }
            None => closed = false,
        });
        require(closed, "it leaves out a region that a run may reach")?;

        for round in 0..rounds {
            let rank = |entry: &Entry| entry.ranks.get(round).copied().unwrap_or_default();
            let (group, constant) = rank(own);
            let weights = weights.get(&group).copied().unwrap_or_default();
            let trend = |change: &[i8], next: &Entry| {
                let gain: i64 =
                    weights.iter().zip(change).map(|(&weight, &by)| i64::from(weight) * i64::from(by)).sum();
                (rank(next).0, gain + i64::from(rank(next).1)).cmp(&(group, constant.into()))
            };
            let before = steps.len();
            steps.retain(|(step, next)| trend(&step.change, next) != Ordering::Less);
            if steps.len() < before {
                menu.drop_risky(&mut steps, |(step, _)| step.way);
            }
            require(steps.iter().all(|(step, next)| trend(&step.change, next) == Ordering::Equal), "a ranking rises")?;
        }

        let all = RobotSet::all(claim.program.k());
        let starved = RobotSet(own.starved) & all;
        let goes_on =
            steps.iter().all(|(step, next)| (starved - step.origins(RobotSet(next.starved) & all)).is_empty());
        let waits = (starved & menu.served(steps.iter().map(|(step, _)| step.way))).is_empty();
        require(steps.is_empty() || !starved.is_empty() && waits && goes_on, "a fair run may go on for ever")?;
        if pending.len() % 4096 == 0 {
            progress(1.0 - pending.len() as f64 / reached.len() as f64);
        }
    }
    Ok(())
}
