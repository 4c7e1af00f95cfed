//! What an adversary can do in one step, with the coins' odds as whole numbers.

use crate::model::{Moves, RobotSet, Statuses};
use crate::protocol::Outcome;
use crate::run::{Activation, Prospects, Throw};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

/// The most ways in which one step can go.
pub(super) const MAX_WAYS: usize = 200_000;

/// What a bound counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Measure {
    /// Edges crossed, under any adversary.
    Moves,
    /// Steps in which every robot is activated, whoever picks the free edges.
    Rounds,
}

/// One way for the coins to fall in which somebody acts, or decides to.
pub(crate) struct Fall {
    pub odds: u32,
    /// For each pick of the free edges: those that are crossed, and the statuses afterwards.
    pub picks: Vec<(Moves, Statuses)>,
}

/// The activation of one set of robots. The fall in which all stay changes nothing, so it is only in the toll.
pub(crate) struct Choice {
    /// The sum over all falls of odds times cost.
    pub toll: u64,
    pub falls: Vec<Fall>,
}

/// Adds the choices of `prospects`, and counts their `ways`.
pub(super) fn list(prospects: &Prospects, measure: Measure, choices: &mut Vec<Choice>, ways: &mut usize) -> Result<()> {
    let activation = match measure {
        Measure::Moves => Activation::Distributed,
        Measure::Rounds => Activation::Synchronous,
    };
    for active in prospects.activations(activation) {
        let all = active.iter().try_fold(1u32, |all, robot| all.checked_mul(prospects.decision(robot).total()));
        let too_fine = || Error::Limit { what: "one step".into(), limit: u32::MAX.into(), unit: "falls of the coins" };
        all.ok_or_else(too_fine)?;
        let mut choice = Choice { toll: 0, falls: Vec::new() };
        prospects.each_throw(active, &mut |_, throw| {
            let odds = odds(prospects, active, throw);
            let cost = if measure == Measure::Moves { prospects.crossings(throw.toss) } else { 1 };
            choice.toll += u64::from(odds) * u64::from(cost);
            *ways += 1 << throw.toss.free.len();
            if !throw.is_empty() && *ways <= MAX_WAYS {
                choice.falls.push(Fall { odds, picks: throw.picks().map(|acts| prospects.effect(acts)).collect() });
            }
        });
        Error::within(*ways, MAX_WAYS, "one step", "outcomes")?;
        choices.push(choice);
    }
    Ok(())
}

/// How many of the equally likely lists of outcomes give this fall.
fn odds(prospects: &Prospects, active: RobotSet, Throw { toss, changes }: Throw) -> u32 {
    let outcome = |robot| match toss.free.contains(robot) {
        true => Outcome::Either,
        false => Outcome::in_moves(toss.moves, robot).unwrap_or(Outcome::Stay),
    };
    active.iter().map(|robot| prospects.decision(robot).weight_changing(outcome(robot), changes.of(robot))).product()
}
