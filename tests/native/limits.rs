//! Input at a limit is accepted, and input past it is refused with the limit named.

use crate::support::{ENDLESS, assert_refused, engine, open, question, scenario};
use ring_explorer::analysis::search::Aim;
use ring_explorer::analysis::{Costs, Driver, Goal, Reward, Space, check, prism};
use ring_explorer::engine::{Fields, MAX_LINK_BYTES};
use ring_explorer::figure::strip_steps;
use ring_explorer::jobs::{self, Export, Format, Question, Subject};
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, MAX_TABLE_BYTES, Outcome, Protocol, Report, Rule, RuleTable};
use ring_explorer::run::{Activation, Blind, MAX_SCRIPT_BYTES, SchedulerName, Script};
use ring_explorer::{Result, Scenario};
use std::fmt::Debug;

#[track_caller]
fn assert_limit<T: Debug>(last: usize, attempt: impl Fn(usize) -> Result<T>, named: &str) {
    attempt(last).unwrap();
    assert_refused(attempt(last + 1), &[named]);
}

fn padded(text: &str, len: usize) -> String {
    text.to_owned() + &" ".repeat(len - text.len())
}

#[test]
fn the_values_of_a_scenario() {
    let read = |link: String| Scenario::from_link(&link);
    assert_limit(100_000, |n| read(format!("n={n}")), "3 to 100,000");
    assert_limit(0, |fewer| read(format!("n={}&robots=0&protocol=custom", 3 - fewer)), "3 to 100,000");
    assert_limit(9, |k| read(format!("protocol=custom&robots={}", vec!["0"; k].join("-"))), "1 to 9 nodes");
    assert_limit(9, |k| Question::new(&Fields::from_link("protocol=custom")?, Some(&k.to_string()), false), "1 to 9");
    assert_limit(0, |more| read(format!("seed={}", u64::from(u32::MAX) + more as u64)), "0 to 4,294,967,295");
    assert_limit(10_000_000, |step| read(format!("step={step}")), "0 to 10,000,000");
}

#[test]
fn the_length_of_each_text() {
    assert_limit(MAX_LINK_BYTES, |len| Fields::from_link(&padded("n=9", len)), "2,000,000 bytes");
    assert_limit(MAX_SCRIPT_BYTES, |len| Script::parse(&padded("0s-end", len)), "100,000 bytes");
    assert_limit(MAX_TABLE_BYTES, |len| RuleTable::parse(&padded("100f", len), 3, 1), "1,000,000 bytes");
}

#[test]
fn the_steps_of_a_script_and_the_outcomes_of_a_row() {
    assert_limit(1_000_000, |steps| Script::parse(&format!("0s-loop-1sx{}-end", steps - 1)), "1,000,000 steps");
    assert_refused(Script::parse("0s-1sx99999999999999999999-end"), &["1,000,000 steps"]);
    let row = |outcomes| RuleTable::parse(&format!("110{}", "f".repeat(outcomes)), 3, 2);
    assert_limit(16, row, "16 outcomes");
    assert_refused(row(257), &["16 outcomes"]);
}

#[test]
fn a_fork_whose_past_does_not_fit_in_a_script() {
    let fork = |link: &str| engine(link).hand_over(SchedulerName::Manual);
    assert_refused(fork(&format!("{ENDLESS}&step=40000")), &["100,000 bytes"]);
    assert_refused(fork("n=3&robots=0&rules=100f&step=1000001"), &["1,000,000 steps"]);
}

#[test]
fn the_states_of_a_job() {
    for (n, k) in [(2000, 4), (100_000, 4), (100_000, 3), (100, 9), (100_000, 9)] {
        let question = question(&format!("n={n}&protocol=custom"), k, false);
        assert_refused(jobs::verify(&question, &mut |_| {}), &["past the limit", "states"]);
        assert_refused(jobs::time(&question, SchedulerName::Worst, false, &mut |_| {}), &["past the limit", "states"]);
        // The lower bound answers for three robots, without any state.
        let aim = if k == 3 { Aim::Count } else { Aim::First };
        assert_refused(jobs::search(&question, aim, &mut |_| true), &["past the limit", "states"]);
    }
    assert!(Space::admit(1000, 4).is_ok());
    assert_refused(Space::admit(3, 4), &["at most n = 3"]);
}

#[test]
fn an_exact_cost_from_one_start() {
    assert_limit(65_535, |n| open(&format!("n={n}&robots=0-1-2-3&scheduler=worst")), "65,535 nodes");
    let nine = |n| open(&format!("n={n}&robots=0-1-2-3-4-5-6-7-8&protocol=custom&scheduler=best"));
    assert_limit(127, nine, "127 nodes");
    assert_refused(open("n=60000&robots=0-9000-25000-40000&scheduler=worst"), &["500,000 states"]);
    // The segment, and the arrows of sizes 1 to 9.
    let start = scenario("n=12&robots=0-1-2-3").start;
    let within =
        |limit| Costs::from_start(&start, &Report::Repaired, Driver::Extreme(Goal::Most), Reward::Moves, limit);
    assert_limit(0, |fewer| within(10 - fewer).map(drop), "9 states");
}

#[test]
fn lists_tables_and_searches() {
    let custom = |n: usize, k| question(&format!("n={n}&protocol=custom"), k, false);
    assert_refused(jobs::protocol_table(&question("n=200", 4, false)), &["1,000,000 bytes"]);
    assert_refused(jobs::views(&custom(60, 4)), &["5,000 views"]);
    assert_refused(jobs::search(&custom(200, 4), Aim::First, &mut |_| true), &["100,000 undefined views"]);
    let pair = question("n=128&protocol=custom&starts=aperiodic", 2, false);
    assert_refused(jobs::search(&pair, Aim::First, &mut |_| true), &["127 nodes"]);
    assert_refused(jobs::search(&custom(40, 4), Aim::Count, &mut |_| true), &["2,000 undefined views"]);
    assert_refused(jobs::search(&custom(10, 4), Aim::Count, &mut |_| true), &["2^128"]);
    assert_refused(jobs::census(&custom(5, 3), &mut |_| {}), &["100,000 protocols"]);
    assert_refused(prism::model(&Space::new(400, 4).unwrap(), &Report::Repaired, None), &["2,000,000 commands"]);
}

#[test]
fn drawings_and_traces() {
    assert_limit(16, |n| jobs::memory(&question(&format!("n={n}"), 4, true)), "16 nodes");
    assert_limit(16, |n| jobs::tally(scenario(&format!("n={n}&seed=1"))), "16 nodes");
    assert_refused(jobs::tally(scenario(ENDLESS)), &["10,000 steps"]);
    assert_limit(24, |steps| strip_steps(&"1,".repeat(steps)), "1 to 24 steps");
    let export = Export { format: Format::Csv, subject: Subject::Ring, until: 500_001 };
    assert_refused(jobs::export(scenario(ENDLESS), &export), &["500,000 steps"]);
}

#[test]
fn a_simulation_gives_up_on_an_endless_run() {
    let histogram = jobs::simulate(scenario("n=3&robots=0&rules=100f"), 3, &mut |_| {}).unwrap();
    assert_eq!((histogram.counts.len(), histogram.unfinished), (0, 3));
}

/// A protocol that decides every view in the same way, but stops on a tower of all robots.
fn uniform(n: u32, k: usize, initials: &str) -> Question {
    let empty = question(&format!("n={n}&protocol=custom"), k, false);
    let mut rows = String::new();
    let each = Space::new(n, k).unwrap().each_class(|class| {
        let views = class.representative(k).views().filter(|view| !view.gaps().contains(&n));
        views.for_each(|view| rows += &format!("{view}{initials}\n"));
        Ok(())
    });
    each.unwrap();
    Question { rules: empty.rules.with_table(RuleTable::parse(&rows, n, k).unwrap()), ..empty }
}

/// Robots walk toward their nearer neighbour, and stop at the first tower.
struct Colliding;

impl Protocol for Colliding {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        (Rule::Table, if view.gaps().contains(&0) { Decision::STAY } else { Decision::certain(Outcome::Forward) })
    }
}

#[test]
#[ignore = "slow: fills the checker's memory"]
fn a_protocol_too_tangled_to_check() {
    let tangled = jobs::verify(&uniform(9, 9, "sfb"), &mut |_| {});
    assert_refused(tangled, &["tangle of loops", "12,000,000 transitions"]);
    let colliding = check(&Space::new(35, 9).unwrap(), &Colliding, Activation::Sequential, &mut |_| {});
    assert_refused(colliding, &["visits between two starts", "1,000,000 states"]);
}

#[test]
fn a_cost_too_large_or_too_slow_to_solve() {
    let time = |question| jobs::time(&question, SchedulerName::Blind(Blind::Random), false, &mut |_| {});
    // Two robots that shun each other meet only after very many steps.
    assert_refused(time(uniform(40, 2, "fbbbbbbbbbbbbbbb")), &["1,000,000 moves or steps"]);
    assert_refused(time(uniform(300, 2, "sfb")), &["400,000,000 updates"]);
    assert_refused(time(question("n=60000&robots=0-9000-25000-40000", 4, false)), &["5,000,000 states"]);
}
