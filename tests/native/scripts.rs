//! Recorded choices: how they are read, and which the engine refuses to play.

use crate::support::{ENDLESS, assert_refused, engine, open, trace};
use ring_explorer::engine::{Lap, LapCoins};
use ring_explorer::run::Script;

const SEGMENT: &str = "n=9&robots=0-1-2-3&seed=1";

#[test]
fn a_script_plays_first_and_then_the_scheduler() {
    let states = trace(&mut engine(&format!("{SEGMENT}&scheduler=synchronous&script=1c2a-0s1a-end")), 4);
    let played: Vec<_> = states[1..].iter().map(|state| (&state.robots[..], &state.active[..])).collect();
    assert_eq!(played, [(&[0, 2, 1, 3][..], &[1, 2][..]), (&[0, 1, 1, 3], &[0, 1]), (&[0, 1, 1, 4], &[0, 1, 2, 3])]);
    assert_eq!(states[2].tossed, [1]);
}

#[test]
fn a_script_is_written_in_one_way() {
    for (typed, written) in [
        ("2S 1C–0c-\n0cx02-END", "1c2s-0cx3-end"),
        ("0c-loop-0c-0cx1-end", "0c-loop-0cx2-end"),
        ("random-randomx4-roundrobin-end", "randomx5-roundrobin-end"),
    ] {
        assert_eq!(Script::parse(typed).unwrap().to_string(), written);
    }
}

#[test]
fn a_script_cut_off_anywhere_is_refused() {
    let script = "randomx12-1c2s-loop-0a-3cx20-end";
    (1..script.len()).for_each(|kept| assert_refused(Script::parse(&script[..kept]), &["cut off"]));
}

#[test]
fn a_malformed_step_is_named() {
    for step in ["", "0", "c", "0z", "9c", "0c0a", "0cx", "0cx0", "randomx0", "0cx1x2", "x3", "manual", "end", "é"] {
        assert_refused(Script::parse(&format!("0s-{step}-end")), &[&format!("the step \"{step}\"")]);
    }
    assert_refused(Script::parse("loop-0s-loop-1s-end"), &["the step \"loop\""]);
    assert_refused(Script::parse("loop-random-end"), &["the step \"random\""]);
    assert_refused(Script::parse("0s-loop-end"), &["a loop with no step"]);
}

#[test]
fn a_step_that_the_model_forbids_is_refused() {
    for (script, reason) in [
        ("0s-0c", "step 2: the protocol does not let robot 0 move clockwise"),
        ("1a", "step 1: the protocol does not let robot 1 move anticlockwise"),
        ("1c-0s", "step 2: the protocol does not let robot 0 stay"),
        ("4s", "step 1: there is no robot 4"),
        ("1c-0ax6", "step 7: the run has already ended"),
        ("loop-1c", "does not bring the robots back"),
        ("loop-1c2a", "does not bring the robots back"),
    ] {
        assert_refused(open(&format!("{SEGMENT}&script={script}-end")), &[reason]);
    }
}

#[test]
fn a_loop_is_fair_only_if_it_activates_every_robot() {
    let lap = |link: &str| engine(link).look_ahead(0).lap;
    assert_eq!(lap(ENDLESS), Some(Lap { from: 0, length: 4, fair: true, coins: LapCoins::Retried }));
    let swaps = format!("{SEGMENT}&script=0s3s-loop-1c2a-1a2c-end");
    assert_eq!(lap(&swaps), Some(Lap { from: 1, length: 2, fair: false, coins: LapCoins::Fixed }));
    assert_eq!(lap(SEGMENT), None);
}

#[test]
fn repaired_refuses_the_endless_run_of_printed() {
    assert_refused(open(&ENDLESS.replace("printed", "repaired")), &["script, step 1"]);
}

#[test]
fn a_script_is_carried_over_to_another_protocol_for_as_long_as_its_steps_are_legal() {
    let run = |rules: &str, script: &str| {
        crate::support::scenario(&format!("n=5&robots=0-1-2&seed=3&protocol=custom&rules={rules}&script={script}"))
    };
    let carried = |script: &str, rules: &str| {
        let before = run("11100f-12000b-10200f", script);
        before.script_for(&run(rules, "")).unwrap().to_string()
    };
    assert_eq!(carried("0c-2c-end", "11100sf-12000b"), "0c-2c-end");
    assert_eq!(carried("0c-2c-end", "11100f-12000f"), "0c-end");
    assert_eq!(carried("0c-2c-end", "11100b"), "");
    assert_eq!(carried("roundrobinx3-end", "11100f-12000b"), "roundrobinx3-end");
    // With a coin the scheduler would take other steps, so the old ones are written out.
    assert_eq!(carried("roundrobinx3-end", "11100sssssssf-12000sssssssb"), "0c-1s-2c-end");
}
