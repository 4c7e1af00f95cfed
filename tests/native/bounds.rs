//! The bounds of the built-in programs, and what `bound` says when it has none.

use crate::cli::{columns, run, save};
use crate::support::{assert_refused, report_with};
use ring_explorer::Result;
use ring_explorer::analysis::Reward;
use ring_explorer::engine::Fields;
use ring_explorer::jobs::{self, Bound, Measure, Question};
use ring_explorer::protocol::{Program, Rules};
use serde_json::json;
use std::sync::LazyLock;

pub static REPORT: LazyLock<Bound> = LazyLock::new(|| bound("protocol=report", Measure::Moves).unwrap());

pub fn link_of(program: &Program) -> String {
    format!("program={}", program.packed())
}

fn question(link: &str) -> Result<Question> {
    Question::new(&Fields::from_link(link)?, None, false)
}

pub fn rules(link: &str) -> Rules {
    question(link).unwrap().rules
}

pub fn bound(link: &str, by: Measure) -> Result<Bound> {
    jobs::bound(&rules(link), by, &mut |_| {})
}

/// What `time` gives from the link's start, or else from the costliest. None if the ring has no start.
pub fn time(link: &str, by: Measure) -> Option<f64> {
    let (reward, scheduler) =
        if by == Measure::Moves { (Reward::Moves, "worst") } else { (Reward::Steps, "synchronous") };
    let scheduler = Fields::from_link(&format!("scheduler={scheduler}")).unwrap().scheduler().unwrap();
    match jobs::time_by(reward, &question(link).unwrap(), scheduler, false, &mut |_| {}) {
        Ok(time) => Some(if by == Measure::Moves { time.moves } else { time.steps }.unwrap_or(f64::INFINITY)),
        Err(error) if error.to_string().contains("has no start") => None,
        Err(error) => panic!("{link}: {error}"),
    }
}

/// Holds `bound` against `time`, and returns how near it comes.
#[track_caller]
pub fn margin(link: &str, bound: &Bound, rings: impl IntoIterator<Item = u32>) -> f64 {
    let program = rules(link).program().cloned();
    let claimed = rings.into_iter().filter(|&n| program.as_ref().is_none_or(|program| program.claims(n)));
    let margins = claimed.filter_map(|n| {
        let (cost, most) = (time(&format!("{link}&n={n}"), bound.by)?, bound.at(n).unwrap());
        assert!(cost <= most + 1e-7, "{cost} on {n} nodes is above {:?}: {link}", bound.formula);
        Some(most - cost)
    });
    margins.fold(f64::INFINITY, f64::min)
}

#[track_caller]
fn assert_slope(link: &str, by: Measure, slope: &str, rings: std::ops::RangeInclusive<u32>) {
    let bound = bound(link, by).unwrap();
    assert_eq!(bound.slope.as_deref(), Some(slope), "{link}: {:?}", bound.reason);
    jobs::verify_bound(&rules(link), &bound.certificate().unwrap(), &mut |_| {}).unwrap();
    assert!(margin(link, &bound, rings).is_finite());
}

#[test]
fn the_report_takes_2n_and_22_over_65_moves_at_most_and_some_rings_take_that() {
    assert_eq!((REPORT.slope.as_deref(), REPORT.constant.as_deref()), (Some("2"), Some("22/65")));
    assert!(margin("protocol=report", &REPORT, 5..=64) < 1e-7);
    assert!(REPORT.exact.iter().any(|ring| ring.n >= 90 && ring.bound.unwrap() - ring.cost.unwrap() < 1e-7));
}

#[test]
fn the_tables_for_6_and_8_nodes_are_part_of_the_bound() {
    let repaired = bound("protocol=repaired", Measure::Moves).unwrap();
    assert_eq!(repaired.rings, "n >= 5");
    assert!(margin("protocol=repaired", &repaired, 5..=24) < 1e-3);
}

#[test]
fn teams_of_four() {
    for (name, moves, rounds) in
        [("report", "2", "2"), ("two-walkers", "2", "3/2"), ("pincer", "8/3", "7/8"), ("opposite", "8/3", "13/16")]
    {
        assert_slope(&format!("protocol={name}"), Measure::Moves, moves, 5..=40);
        assert_slope(&format!("protocol={name}"), Measure::Rounds, rounds, 5..=40);
    }
}

#[test]
fn five_robots_in_both_models() {
    assert_slope("protocol=five", Measure::Rounds, "5/2", 6..=28);
    assert_slope("protocol=five", Measure::Moves, "5/2", 6..=28);
    assert_slope("protocol=five&model=async", Measure::Moves, "5/2", 6..=22);
}

#[test]
#[ignore = "slow: the bounds of five and six robots"]
fn the_larger_teams() {
    assert_slope("protocol=bystander", Measure::Rounds, "5/6", 15..=45);
    assert_slope("protocol=bystander", Measure::Moves, "11/3", 15..=45);
    assert_slope("protocol=three-pairs", Measure::Rounds, "23/36", 18..=40);
}

#[test]
fn gatherings() {
    assert_slope("protocol=gather", Measure::Moves, "2/3", 4..=80);
    assert_slope("protocol=gather", Measure::Rounds, "2/3", 4..=80);
    assert_slope("protocol=gather&model=async", Measure::Moves, "2/3", 4..=60);
    assert_slope("protocol=coin-gather", Measure::Moves, "2/3", 4..=80);
    assert_slope("protocol=coin-gather", Measure::Rounds, "2/3", 4..=80);
}

#[track_caller]
fn assert_no_bound(link: &str, by: Measure, reason: &str) {
    let bound = bound(link, by).unwrap();
    assert!(bound.slope.is_none() && bound.constant.is_none() && bound.certificate().is_none(), "{:?}", bound.formula);
    assert!(bound.reason.as_ref().unwrap().contains(reason), "{:?}", bound.reason);
}

#[test]
fn a_program_that_is_not_proved_to_work_has_no_bound() {
    assert_no_bound("protocol=printed", Measure::Moves, "fails to explore on 9 nodes");
    assert_no_bound("protocol=report&model=async", Measure::Moves, "fails to explore");
    assert_no_bound("protocol=gather&starts=towerless", Measure::Rounds, "fails to gather");
    let stops_far_out = report_with("a > 0 and s > 0", "a > 0 and s > 0 and 3a + 7s != 99991");
    assert_no_bound(&link_of(&stops_far_out), Measure::Moves, "explore");
}

#[test]
fn a_cost_that_is_not_linear_has_no_bound() {
    for rings in ["n > 0", "n > 5000"] {
        let wanders = format!("R1 Fa R3 Fb if 0 < a <= b and {rings} -> forward back\nthree-segment:");
        assert_no_bound(&link_of(&report_with("three-segment:", &wanders)), Measure::Moves, "proves nothing");
    }
}

#[test]
fn a_program_that_needs_fairness_has_no_bound() {
    assert_no_bound("protocol=three-pairs", Measure::Moves, "every robot gets its turn");
}

#[test]
fn what_has_no_time_on_every_ring_is_refused() {
    assert_refused(bound("protocol=patrol", Measure::Moves), &["patrol", "never ends"]);
    assert_refused(bound("protocol=five&model=async", Measure::Rounds), &["no rounds under async"]);
    assert_refused(bound("n=9&protocol=repaired&rules=100021000sb", Measure::Moves), &["needs a program"]);
}

#[test]
fn a_few_rings_need_no_slope() {
    let link = link_of(&report_with("n = 5 or n = 7 or n >= 9", "9 <= n <= 11"));
    let bound = bound(&link, Measure::Moves).unwrap();
    assert_eq!(bound.formula.as_deref(), Some("20"));
    assert!(margin(&link, &bound, 5..=14) < 1e-7);
}

#[test]
fn the_command() {
    let keys = ["slope", "constant", "by"];
    let known = json!([["2", "22/65", "moves"]]);
    assert_eq!(columns("bound --protocol report --certificate bound-on-moves.json", 0, &keys), known);
    assert_eq!(columns("bound --protocol report --verify bound-on-moves.json", 0, &keys), known);
    assert_eq!(columns("bound --verify bound-on-moves.json", 0, &keys), known);
    assert!(run("bound --protocol two-walkers --verify bound-on-moves.json", 2).1.contains("another program"));
    assert!(run("bound --by rounds --verify bound-on-moves.json", 2).1.contains("bounds moves, not rounds"));
    assert!(run("bound --protocol pincer --by rounds", 0).0.contains("at most 7n/8 + "));
    assert_eq!(columns("bound --protocol printed", 3, &keys), json!([[null, null, "moves"]]));
    assert!(run("bound --by steps", 2).1.contains("moves or rounds"));
    save("not-a-bound.json", jobs::prove(&rules("protocol=report"), &mut |_| {}).unwrap().certificate().unwrap());
    assert!(run("bound --verify not-a-bound.json", 2).1.contains("prove --verify"));
}
