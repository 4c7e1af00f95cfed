//! Robots that move on outdated views, and the fully synchronous scheduler.

use crate::checker::mutated;
use crate::cli::{columns, run};
use crate::naive::{Naive, Steps};
use crate::replay::assert_counterexamples;
use crate::support::{THREE_ON_FOUR, assert_refused, engine, open, question, rows, scenario, verify};
use ring_explorer::engine::Intent;
use ring_explorer::jobs::{self, Check};
use ring_explorer::run::{Blind, Dice, SchedulerName};
use serde_json::json;
use std::collections::BTreeSet;

const FOUR_ON_FIVE: &str = "n=5&rules=10210f-11020b-11101b-11200f-12100f-13000f-20200f-21100f";

/// Coverage and termination, once the counterexamples have been played.
fn played(check: Check, one_at_a_time: bool) -> (bool, bool) {
    assert_counterexamples(&check, one_at_a_time);
    (check.covers, check.terminates)
}

fn verdicts(link: &str, k: usize) -> (bool, bool) {
    played(verify(&format!("{link}&model=async"), k, false), true)
}

#[test]
fn every_verdict_matches_its_vector() {
    for row in rows(include_str!("../vectors/async.tsv")) {
        let link = format!("n={}&protocol=custom&rules={}", row["n"], row["rules"]);
        assert_eq!(
            verdicts(&link, row["k"].parse().unwrap()),
            (row["covers"] == "true", row["terminates"] == "true"),
            "{row:?}"
        );
    }
}

#[test]
fn the_known_results_are_reached() {
    for n in [5, 7, 9, 10, 11, 12, 13] {
        assert_eq!(verdicts(&format!("n={n}"), 4), (n == 5, false), "n = {n}");
    }
    for n in 6..=16 {
        let link = format!("n={n}&protocol=five");
        assert_eq!(verdicts(&link, 5) == (true, true), n % 5 != 0, "{link}");
        assert_eq!(played(verify(&link, 5, false), false) == (true, true), n % 5 != 0, "{link}");
    }
    assert_eq!(verdicts(FOUR_ON_FIVE, 4), (true, true));
}

/// So many tables for `link`'s ring, each with up to `most_changes` views decided anew.
fn tables_near(
    link: &str,
    k: usize,
    tables: u32,
    most_changes: u32,
) -> impl Iterator<Item = (u32, usize, String)> + use<> {
    let original = question(link, k, false);
    let (n, table) = (original.n, jobs::protocol_table(&original).unwrap());
    let mut dice = Dice::for_run(n * 13 + k as u32);
    (0..tables).map(move |_| (n, k, mutated(table.clone(), n, k, 1 + dice.below(most_changes), &mut dice).short_form()))
}

fn small_tables() -> impl Iterator<Item = (u32, usize, String)> {
    let random = [(3, 1, 10), (3, 2, 40), (5, 2, 80), (3, 3, 40), (4, 3, 120), (5, 3, 20)];
    let random =
        random.into_iter().flat_map(|(n, k, tables)| tables_near(&format!("n={n}&protocol=custom"), k, tables, 3 * n));
    random.chain(tables_near(THREE_ON_FOUR, 3, 80, 2))
}

#[test]
fn no_table_explores_when_k_divides_n() {
    let others = [("n=4&protocol=custom", 2), ("n=6&protocol=custom", 3), ("n=8", 4), ("n=12", 4)];
    for (n, k, rules) in others.into_iter().flat_map(|(link, k)| tables_near(link, k, 40, 8)) {
        assert_ne!(verdicts(&format!("n={n}&rules={rules}"), k), (true, true), "{rules}");
    }
}

/// Holds the verdicts against the naive checker's and against those under ssync, and returns the kinds that it saw.
fn agreed_verdicts(tables: impl Iterator<Item = (u32, usize, String)>) -> BTreeSet<(bool, bool)> {
    let mut seen = BTreeSet::new();
    for (n, k, rules) in tables {
        let (link, naive) = (format!("n={n}&rules={rules}"), Naive::with(n as usize, k, &rules, Steps::Asynchronous));
        let ((covers, terminates), atomic) = (verdicts(&link, k), verify(&link, k, false));
        assert_eq!((covers, terminates), (naive.covers(), naive.terminates()), "{rules}");
        assert!(covers <= atomic.covers && terminates <= atomic.terminates, "{rules}");
        seen.insert((covers, terminates));
    }
    seen
}

#[test]
fn the_naive_checker_agrees_and_every_atomic_failure_remains() {
    assert_eq!(agreed_verdicts(small_tables()).len(), 4);
}

#[test]
#[ignore = "slow: the naive checker on four robots that hold moves"]
fn the_naive_checker_agrees_near_a_table_for_four() {
    assert!(!agreed_verdicts(tables_near(FOUR_ON_FIVE, 4, 5, 1)).is_empty());
}

#[test]
fn the_naive_checker_agrees_on_synchronous_steps() {
    let mut seen = BTreeSet::new();
    for (n, k, rules) in small_tables().chain(tables_near(FOUR_ON_FIVE, 4, 5, 1)).chain(tables_near("n=7", 4, 30, 3)) {
        let check =
            jobs::verify_synchronous(&question(&format!("n={n}&rules={rules}"), k, false), &mut |_| {}).unwrap();
        for link in check.counterexamples.covers.iter().chain(&check.counterexamples.terminates) {
            let mut run = engine(link);
            assert!((0..20).all(|_| !run.step() || run.state().active.len() == k), "{link}");
        }
        let (verdicts, naive) = (played(check, false), Naive::with(n as usize, k, &rules, Steps::Synchronous));
        assert_eq!(verdicts, (naive.covers(), naive.terminates()), "{rules}");
        seen.insert(verdicts);
    }
    assert_eq!(seen.len(), 4);
}

#[test]
fn a_robot_moves_on_what_it_saw() {
    let mut run = engine("n=9&robots=0-1-2-3&model=async&seed=1&script=1c-2a-1c-2a-end&step=2");
    let state = run.snapshot();
    assert_eq!((state.moves, state.robots, state.looked), (0, vec![0, 1, 2, 3], vec![2]));
    assert_eq!(state.held, [None, Some(Intent::Clockwise), Some(Intent::Anticlockwise), None]);
    run.seek(3);
    let told = |run: &mut ring_explorer::Engine| {
        Vec::from_iter(run.holdings().iter().map(|it| (it.robot, it.looked_at, it.made, it.outdated)))
    };
    assert_eq!(told(&mut run), [(1, 1, true, false), (2, 2, false, true)]);
    run.step();
    assert_eq!((told(&mut run), &run.holdings()[0].robots), (vec![(2, 2, true, true)], &vec![0, 1, 2, 3]));
    assert_eq!((run.state().robots, run.state().moves), (vec![0, 2, 1, 3], 2));
}

#[test]
fn the_adversary_picks_an_edge_when_the_move_is_made() {
    let link = |script: &str| format!("n=5&robots=0&rules=10000f&model=async&seed=1&step=2&script={script}-end");
    assert_eq!(open(&link("0e-0a")).unwrap().robots, [4]);
    assert_refused(open(&link("0c")), &["step 1", "move clockwise"]);
    assert_refused(open(&link("0e-0e")), &["step 2", "edge open"]);
    assert_refused(open(&link("0e-0s")), &["step 2", "stay"]);
    assert_refused(open(&link("0e-loop-0c")), &["same arrangement"]);
    assert_refused(open("n=5&robots=0&rules=10000f&script=0e-end"), &["step 1", "edge open"]);
}

#[test]
fn a_step_picks_one_robot() {
    assert_refused(open("robots=0-1-2-3&model=async&script=1c2a-end"), &["one robot"]);
    assert_refused(open("model=async&scheduler=synchronous"), &["synchronous", "async"]);
    assert_refused(open("model=async&script=synchronous-end"), &["synchronous", "async"]);
    assert_refused(open("model=fsync"), &["ssync, async"]);
    for command in ["check --synchronous", "time --scheduler synchronous"] {
        assert!(run(&format!("{command} --model async"), 2).1.contains("synchronous"));
    }
    for scheduler in ["random", "sequential", "round-robin", "worst", "best"] {
        let mut run = engine(&format!("n=13&protocol=five&model=async&seed=2&scheduler={scheduler}"));
        while run.step() {
            assert_eq!(run.state().active.len(), 1);
        }
        assert!(run.state().terminal && run.state().visited == 13, "{scheduler}");
    }
}

#[test]
fn exact_costs_agree_with_simulation() {
    for link in ["n=11&robots=0-2-4-7-8&protocol=five", "n=4&robots=0-1-2&rules=1110sf-1200sb-1101sf"] {
        let link = format!("{link}&model=async&seed=0");
        let question = question(&link, scenario(&link).start.k(), false);
        let cost = |scheduler| jobs::time(&question, scheduler, false, &mut |_| {}).unwrap();
        let exact = cost(SchedulerName::Blind(Blind::Random));
        let (mut moves, mut steps) = (0.0, 0.0);
        for seed in 0..3_000 {
            let mut run = engine(&link.replace("seed=0", &format!("seed={seed}&step=100000")));
            run.step();
            (moves, steps) = (moves + f64::from(run.now().moves) / 3e3, steps + f64::from(run.now().step) / 3e3);
        }
        assert!(
            (moves / exact.moves.unwrap() - 1.0).abs() < 0.04 && (steps / exact.steps.unwrap() - 1.0).abs() < 0.04,
            "{exact:?}: {moves}, {steps}"
        );
        assert!(
            cost(SchedulerName::Best).moves <= exact.moves
                && cost(SchedulerName::Worst).moves.is_none_or(|worst| Some(worst) >= exact.moves)
        );
    }
}

#[test]
fn the_binary_has_both_models_and_refuses_a_large_job_at_once() {
    assert_eq!(columns("check --n 9 --model async", 1, &["terminates"]), json!([[false]]));
    assert_eq!(columns("check --n 11 --protocol printed --synchronous", 1, &["terminates"]), json!([[true]]));
    let held = columns("run --robots 0-1-2-3 --model async --script 2a-end --seed 1 --max-steps 1", 0, &["held"]);
    assert_eq!(held[1], json!([[null, null, "anticlockwise", null]]));
    let (printed, error) = run("check --n 6..300 --protocol five --model async", 2);
    assert!(printed.is_empty() && error.contains("async is past the limit"), "{error}");
}
