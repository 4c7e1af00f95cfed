//! Under async, evenly spaced robots can be kept evenly spaced, whatever the program. This writes out the run.

use super::refuter::Refutation;
use crate::analysis::regions::Claim;
use crate::analysis::{Counterexample, Failure, Judgement};
use crate::model::{Configuration, MAX_NODES, Model, Moves, RobotSet};
use crate::protocol::Protocol;
use crate::run::{Choice, Cue, Prospects, Script};
use crate::task::{BadLoops, Fault};

/// The least claimed ring with such a start. Its judgement has one failure, though the ring may have more.
pub(super) fn refutation(claim: &Claim) -> Option<Refutation> {
    let (k, task) = (claim.program.k(), claim.task);
    // A robot that goes there and back visits two nodes. The lap below has no changes of colour.
    let spacing = if task.bad_loops == BadLoops::Avoiding { 3 } else { 2 };
    let applies = claim.model == Model::Async && claim.program.lights().is_empty() && !claim.lists_starts;
    let multiples = (spacing * k as u32..=MAX_NODES).step_by(k).take_while(|_| applies);
    let even = |n: u32| Configuration::new(n, &Vec::from_iter((0..n).step_by(n as usize / k)));
    let start = multiples.filter(|&n| claim.includes(n)).filter_map(even).find(|start| claim.has_start(start))?;
    let stops = Prospects::new(start, &claim.rules(start.n()).ok()?).is_terminal();
    if stops && task.may_stop(&start.order().gaps, false) {
        return None;
    }
    let view = start.view(0).0;
    let (fault, script, driving) = match stops {
        true => (Fault::Stop, Script::default(), Vec::new()),
        false => (Fault::Loop, lap(k, task.is_perpetual())?, vec![view]),
    };
    let failure = Failure { fault, run: Counterexample { start, script, witnesses: vec![view] }, end: start, driving };
    let judgement = Judgement { task, classes: 1, whole: false, stops, needs_fairness: false, failures: vec![failure] };
    Some(Refutation { n: start.n(), judgement })
}

/// All look, and since their view is symmetric each leaves its edge to the adversary. Then all go clockwise.
/// If they would do their task by going round, they are sent back in the same way.
fn lap(k: usize, and_back: bool) -> Option<Script> {
    let mut script = Script::default();
    script.start_loop();
    let turns = [(true, true), (true, false), (true, true), (false, true)];
    for (clockwise, anticlockwise) in turns.into_iter().take(if and_back { 4 } else { 2 }) {
        for robot in 0..k {
            let [clockwise, anticlockwise] = [clockwise, anticlockwise].map(|goes| RobotSet::only_if(goes, robot));
            let choice = Choice { active: RobotSet::only(robot), moves: Moves { clockwise, anticlockwise } };
            script.push(Cue::Play(choice), 1).ok()?;
        }
    }
    Some(script)
}
