//! Under async, no program explores a ring whose size is a multiple of the team's. This writes out the run.

use super::refuter::Failure;
use super::trusted::Claim;
use crate::analysis::{Counterexample, Verdict};
use crate::model::{Configuration, MAX_NODES, Model, Moves, RobotSet};
use crate::run::{Choice, Cue, Prospects, Script};

/// The least such ring that is claimed. Its verdict has one failure, though the ring may have both.
pub(super) fn failure(claim: &Claim) -> Option<Failure> {
    let k = claim.program.k();
    let mut multiples = (2 * k as u32..=MAX_NODES).step_by(k).take_while(|_| claim.model == Model::Async);
    let n = multiples.find(|&n| claim.includes(n))?;
    let start = Configuration::new(n, &Vec::from_iter((0..n).step_by(n as usize / k)))?;
    let stuck = Prospects::new(start, &claim.rules(n).ok()?).is_terminal();
    let script = if stuck { Script::default() } else { lap(k)? };
    let run = Some(Counterexample { start, script, witnesses: vec![start.view(0).0] });
    let (uncovered, endless) = if stuck { (run, None) } else { (None, run) };
    Some(Failure { n, verdict: Verdict { classes: 0, uncovered, endless, needs_fairness: false } })
}

/// All look, and since their view is symmetric each leaves its edge to the adversary. Then all go clockwise.
fn lap(k: usize) -> Option<Script> {
    let mut script = Script::default();
    script.start_loop();
    for looking in [true, false] {
        for active in (0..k).map(RobotSet::only) {
            let moves = Moves { clockwise: active, anticlockwise: if looking { active } else { RobotSet::NONE } };
            script.push(Cue::Play(Choice { active, moves }), 1).ok()?;
        }
    }
    Some(script)
}
