//! Whom each scheduler activates, and what the seed decides.

use crate::support::{engine, scenario, trace};
use ring_explorer::State;
use std::collections::{BTreeMap, BTreeSet};

/// Three robots that never stop, whatever they see.
const RESTLESS: &str = "n=3&robots=0-1-2&rules=111f-120f-210f-300f&seed=3";

fn activations(scheduler: &str, steps: usize) -> Vec<Vec<u32>> {
    let states = trace(&mut engine(&format!("{RESTLESS}&scheduler={scheduler}")), steps + 1);
    states.into_iter().skip(1).map(|state| state.active).collect()
}

#[test]
fn random_and_sequential_draw_their_sets_uniformly() {
    for (scheduler, sets, largest) in [("random", 7, 3), ("sequential", 3, 1)] {
        let mut counts = BTreeMap::<Vec<u32>, u32>::new();
        activations(scheduler, 2000 * sets).into_iter().for_each(|set| *counts.entry(set).or_default() += 1);
        assert_eq!(counts.len(), sets);
        assert!(counts.iter().all(|(set, count)| set.len() <= largest && count.abs_diff(2000) < 170), "{counts:?}");
    }
}

#[test]
fn round_robin_takes_turns_and_synchronous_takes_all() {
    assert_eq!(activations("round-robin", 5), [[0], [1], [2], [0], [1]]);
    assert_eq!(activations("synchronous", 2), [[0, 1, 2]; 2]);
}

#[test]
fn manual_waits_once_the_script_is_over() {
    let states = trace(&mut engine("n=9&robots=0-1-2-3&scheduler=manual&seed=1&script=0s-3s-end"), 10);
    let last = states.last().unwrap();
    assert_eq!((last.step, last.terminal, &last.waited[..]), (2, false, &[1, 2, 2, 0][..]));
}

#[test]
fn naming_the_drawn_start_gives_the_same_run() {
    let mut starts = BTreeSet::new();
    for seed in 0..50 {
        let mut drawn = engine(&format!("n=30&seed={seed}"));
        assert!(drawn.link().contains("&robots=") && !drawn.scenario().start.has_tower());
        starts.insert(drawn.state().robots);
        assert_eq!(trace(&mut engine(&drawn.link()), 1000), trace(&mut drawn, 1000));
    }
    assert!(starts.len() > 45);
}

#[test]
fn a_missing_seed_is_drawn_afresh_and_kept() {
    let drawn = [(); 4].map(|()| scenario("n=12"));
    assert!(drawn.iter().any(|other| other.seed != drawn[0].seed));
    assert_eq!(scenario(&drawn[0].to_link()), drawn[0]);
}

#[test]
fn a_terminal_state_does_not_change() {
    let mut run = engine("n=9&seed=1&step=100000");
    let end: State = run.state();
    assert!(end.terminal && end.step < 1000 && !run.step());
    assert_eq!(run.state(), end);
}

#[test]
fn a_robot_is_shown_both_its_readings_and_its_outcomes() {
    use ring_explorer::engine::Intent::{Anticlockwise, Clockwise, Either, Stay};
    let sights = engine("n=6&robots=0-1-2-3&seed=1").sights();
    assert_eq!([&sights[1].clockwise, &sights[1].anticlockwise], ["111001", "110011"]);
    let intents: Vec<_> = sights.into_iter().map(|sight| sight.intents).collect();
    assert_eq!(intents, [vec![Stay], vec![Stay, Clockwise], vec![Stay, Anticlockwise], vec![Stay]]);
    let sight = &engine("n=12&robots=0-3-6-9&seed=1").sights()[0];
    assert!(sight.symmetric && sight.intents == [Stay, Either]);
}
