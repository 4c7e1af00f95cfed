use crate::analysis::Progress;
use crate::engine::Director;
use crate::run::{Moment, Script};
use crate::{Result, Scenario};
use serde::Serialize;
use std::collections::BTreeMap;

/// A simulation starts no further run after this many steps.
const STEP_BUDGET: u64 = 20_000_000;

/// The moves of many simulated runs.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Histogram {
    /// Each number of moves, with how many runs stopped after that many.
    pub counts: Vec<(u32, u32)>,
    /// The runs that were given up, having taken 10,000 + 200 n steps.
    pub unfinished: u32,
}

/// Plays the scenario without its script, up to `runs` times, from its seed on.
pub fn simulate(scenario: Scenario, runs: u32, progress: Progress) -> Result<Histogram> {
    let scenario = Scenario { script: Script::default(), ..scenario };
    let director = Director::new(&scenario)?;
    let patience = 10_000 + 200 * scenario.start.n();
    let (mut counts, mut unfinished, mut steps) = (BTreeMap::new(), 0, 0);
    for run in 0..runs {
        let mut moment = Moment::start(scenario.start, &scenario.rules, scenario.seed.wrapping_add(run));
        while moment.step < patience && moment.advance(&director, &scenario.rules) {}
        *(if moment.prospects.is_terminal() { counts.entry(moment.moves).or_default() } else { &mut unfinished }) += 1;
        steps += u64::from(moment.step);
        if steps > STEP_BUDGET {
            break;
        }
        progress((f64::from(run) / f64::from(runs)).max(steps as f64 / STEP_BUDGET as f64));
    }
    Ok(Histogram { counts: counts.into_iter().collect(), unfinished })
}
