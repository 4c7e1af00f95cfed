//! Looks for rules that explore, by filling a protocol's undefined views.

mod arena;
pub mod bound;
mod complete;
mod game;
mod obstacle;
mod terms;
mod walk;

pub(crate) use obstacle::Obstacle;
pub use terms::{Aim, Findings, options, undefined_views};
pub(crate) use terms::{Patience, Task};

use super::{Space, check};
use crate::Result;
use crate::protocol::Protocol;
use crate::run::{Activation, Dice};
use arena::{Arena, Filled};
use walk::Walk;

/// The game is given up after so many walks, as it cannot show that there is no table.
const MOST_WALKS: u32 = 2_000;
/// The most steps of a walk that visit no new node.
const MOST_SLACK: u32 = 8;

/// Completes `protocol` by the complete search alone, which is exponential.
/// [`lab::find`](crate::lab::find) tries quicker ways first.
///
/// `go_on` hears how many tables were tried, and can stop the search.
pub fn search(
    space: &Space,
    protocol: &dyn Protocol,
    activation: Activation,
    aim: Aim,
    go_on: &mut dyn FnMut(u64) -> bool,
) -> Result<Findings> {
    complete::search(space, Task { protocol, activation, deterministic: false }, aim, go_on)
}

/// Plays the game if any table will do, and leaves the rest to the complete search.
pub(crate) fn find(space: &Space, task: Task, aim: Aim, go_on: Patience) -> Result<Findings> {
    let played = if aim == Aim::First { play(space, task, go_on) } else { Findings::default() };
    if played.table.is_some() || aim == Aim::First && !go_on(played.tried) {
        return Ok(played);
    }
    let searched = complete::search(space, task, aim, &mut |tried| go_on(played.tried + tried))?;
    Ok(Findings { tried: played.tried + searched.tried, ..searched })
}

/// Draws walks until the game for one is won with a table that passes the checker.
fn play(space: &Space, task: Task, go_on: Patience) -> Findings {
    let mut findings = Findings::default();
    let Some(arena) = Arena::new(space, task, &mut || go_on(0)) else { return findings };
    // A fixed seed, so that a question always gets the same table.
    let mut dice = Dice::for_run(0);
    for attempt in 0..MOST_WALKS {
        if !go_on(findings.tried) {
            break;
        }
        let walk = Walk::draw(&arena, 1 + attempt % MOST_SLACK, &mut dice);
        let Some(table) = walk.and_then(|walk| game::solve(&arena, &walk)) else { continue };
        findings.tried += 1;
        let filled = Filled { protocol: task.protocol, table: &table, model: task.protocol.model() };
        // A proposal that is past the checker's limits is only a bad proposal.
        if check(space, &filled, task.activation, &mut |_| {}).is_ok_and(|verdict| verdict.explores()) {
            return Findings { table: Some(table), finished: true, ..findings };
        }
    }
    findings
}
