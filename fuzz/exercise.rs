//! What every target asks of the input that a parser accepts, and of its refusals.

use ring_explorer::model::Moves;
use ring_explorer::run::{Choice, Moment, SchedulerName};
use ring_explorer::{Engine, Error, Result, Scenario};

const STEPS: u32 = 20;
/// Longer scripts and exact costs on larger rings are slow by design, and would starve the fuzzer.
const LONGEST_SCRIPT: u32 = 2_000;
const LARGEST_SOLVED_RING: u32 = 16;

/// The accepted value. A refusal must be one short line.
pub fn accepted<T>(result: Result<T>) -> Option<T> {
    let check = |error: &Error| {
        let message = error.to_string();
        assert!(message.chars().count() < 400 && !message.contains(char::is_control), "{message:?}");
    };
    result.inspect_err(check).ok()
}

/// The last step, with the outcomes that robots hold since they looked in it.
fn last_choice(now: &Moment) -> Choice {
    let (crossed, held) = (now.last.moves, now.prospects.held());
    let clockwise = crossed.clockwise | (held.clockwise & now.looked());
    let anticlockwise = crossed.anticlockwise | (held.anticlockwise & now.looked());
    Choice { moves: Moves { clockwise, anticlockwise }, ..now.last }
}

/// Writes the scenario as a link and reads it back, then steps, rewinds and forks its run.
pub fn exercise(scenario: Scenario) {
    let link = scenario.to_link();
    assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-=&".contains(&byte)), "{link}");
    assert_eq!(Scenario::from_link(&link).as_ref(), Ok(&scenario));

    let used = |name| scenario.scheduler == name || scenario.script.defers_to(name);
    let solved = used(SchedulerName::Worst) || used(SchedulerName::Best);
    if scenario.script.len() > LONGEST_SCRIPT || solved && scenario.start.n() > LARGEST_SOLVED_RING {
        return;
    }
    let Some(mut engine) = accepted(Engine::at_start(scenario)) else { return };
    for _ in 0..STEPS {
        let before = engine.now().prospects;
        if engine.step() {
            assert!(before.disobeying(last_choice(engine.now())).is_empty());
        }
    }
    let reached = engine.state();
    assert!((1..=reached.n).contains(&reached.visited));
    engine.reset();
    engine.seek(reached.step);
    assert_eq!(engine.state(), reached);
    engine.hand_over(SchedulerName::Manual).unwrap();
    assert_eq!(engine.state(), reached);
}
