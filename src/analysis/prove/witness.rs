//! Looks for real starts among the members of regions: a claim with none says nothing.

use crate::analysis::regions::{Claim, Game, Scale};
use crate::model::{Configuration, Gaps, MAX_NODES, MIN_NODES, PerRobot, RobotSet};
use std::ops::ControlFlow;

/// The most configurations that are tried: on one ring, and in search of any start at all.
const TRIES_ON_A_RING: usize = 4_000;
const TRIES_IN_ALL: usize = 1_000_000;
/// Rings on which every member is tried, before one cut at a time is stretched.
const NEAR_RINGS: usize = 100;

/// The tries ran out.
pub(crate) struct Undecided;

/// The regions that may hold a start, on any claimed ring.
pub(crate) struct Candidates<'a> {
    claim: &'a Claim,
    period: u32,
    regions: Vec<(Gaps, PerRobot<RobotSet>)>,
}

impl<'a> Candidates<'a> {
    pub fn new(claim: &'a Claim, scale: Scale) -> Self {
        let mut regions = Vec::new();
        _ = Game::new(claim, scale, MIN_NODES).each_start(|game, start| {
            regions.push(game.gaps(start.vertex.class));
            ControlFlow::<()>::Continue(())
        });
        // The same gaps come once for each residue.
        regions.dedup();
        Self { claim, period: scale.period, regions }
    }

    /// Whether there is certainly no start.
    pub fn is_empty(&self) -> bool {
        self.regions.is_empty()
    }

    /// A start on `n` nodes, unless that ring has none.
    pub fn on(&self, n: u32) -> Result<Option<Configuration>, Undecided> {
        if self.claim.lists_starts {
            return Ok(self.claim.starts().listed(n).next());
        }
        let mut tries = TRIES_ON_A_RING;
        for (least, cuts) in &self.regions {
            let Some(spare) = n.checked_sub(least.iter().sum()) else { continue };
            if let Some(start) = self.share(*least, cuts, spare, &mut tries)? {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }

    /// A start on some claimed ring.
    pub fn any(&self) -> Option<Configuration> {
        let near = (0..=MAX_NODES).filter(|&n| self.claim.includes(n)).take(NEAR_RINGS);
        near.filter_map(|n| self.on(n).ok().flatten()).next().or_else(|| {
            let rays = || self.regions.iter().flat_map(|(least, cuts)| cuts.iter().map(move |above| (*least, *above)));
            let added = (self.period..MAX_NODES).step_by(self.period as usize);
            let far = added.flat_map(|nodes| rays().map(move |(least, above)| stretched(least, above, nodes)));
            far.take(TRIES_IN_ALL).find_map(|gaps| self.start(&gaps))
        })
    }

    fn start(&self, gaps: &Gaps) -> Option<Configuration> {
        let member = Configuration::from_gaps(gaps);
        Some(member).filter(|it| it.n() <= MAX_NODES && self.claim.has_start(it))
    }

    /// Tries each way to share `spare` nodes among the `cuts`.
    fn share(
        &self,
        gaps: Gaps,
        cuts: &[RobotSet],
        spare: u32,
        tries: &mut usize,
    ) -> Result<Option<Configuration>, Undecided> {
        let Some((&above, rest)) = cuts.split_first() else {
            *tries = tries.checked_sub(1).ok_or(Undecided)?;
            return Ok(Some(gaps).filter(|_| spare == 0).and_then(|gaps| self.start(&gaps)));
        };
        let most = spare / (self.period * above.len());
        for nodes in (if rest.is_empty() { most } else { 0 }..=most).map(|periods| periods * self.period) {
            if let Some(start) = self.share(stretched(gaps, above, nodes), rest, spare - nodes * above.len(), tries)? {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }
}

/// With `nodes` more in each of the gaps `above` a cut.
fn stretched(mut gaps: Gaps, above: RobotSet, nodes: u32) -> Gaps {
    above.iter().for_each(|place| gaps[place] += nodes);
    gaps
}
