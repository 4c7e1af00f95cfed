//! Short ways to ask the library something.

use proptest::test_runner::{Config, RngSeed};
use ring_explorer::analysis::Depth;
use ring_explorer::engine::{Fields, Snapshot};
use ring_explorer::jobs::{self, Check, Checked, Question};
use ring_explorer::model::Configuration;
use ring_explorer::protocol::Program;
use ring_explorer::run::{Activation, Dice};
use ring_explorer::{Engine, Result, Scenario, State};
use std::collections::BTreeMap;
use std::fmt::Debug;

/// One of the 40 protocols with which three robots explore four nodes under sequential schedulers.
pub const THREE_ON_FOUR: &str = "n=4&rules=1110f-1200b";
/// The endless fair run of `printed`.
pub const ENDLESS: &str = "n=11&robots=0-2-5-8&protocol=printed&seed=0&script=loop-0a-3a-2a-1a-end";

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2009), failure_persistence: None, ..Config::default() }
}

/// The rows of a tab-separated file, by the names in its header.
pub fn rows(file: &'static str) -> Vec<BTreeMap<&'static str, &'static str>> {
    let mut lines = file.lines().map(|line| line.split('\t'));
    let header = lines.next().unwrap();
    let rows: Vec<_> = lines.map(|cells| header.clone().zip(cells).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

#[track_caller]
pub fn scenario(link: &str) -> Scenario {
    Scenario::from_link(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

#[track_caller]
pub fn engine(link: &str) -> Engine {
    Engine::new(scenario(link)).unwrap_or_else(|error| panic!("{link}: {error}"))
}

/// The states from the present one on, `most` of them at most.
pub fn trace(engine: &mut Engine, most: usize) -> Vec<State> {
    let mut states = vec![engine.state()];
    while states.len() < most && engine.step() {
        states.push(engine.state());
    }
    states
}

pub fn question(link: &str, k: usize, sequential: bool) -> Question {
    Question::new(&Fields::from_link(link).unwrap(), Some(&k.to_string()), sequential).unwrap()
}

#[track_caller]
pub fn checked(link: &str, k: usize, activation: Activation) -> Checked {
    jobs::check(&question(link, k, false), activation, Depth::Whole, &mut |_| {}).unwrap()
}

pub fn verify(link: &str, k: usize, sequential: bool) -> Check {
    jobs::verify(&question(link, k, sequential), &mut |_| {}).unwrap()
}

/// `k` robots anywhere, towers included.
pub fn scattered(n: u32, k: usize, dice: &mut Dice) -> Configuration {
    Configuration::new(n, &(0..k).map(|_| dice.below(n)).collect::<Vec<_>>()).unwrap()
}

/// Asserts a refusal whose message holds each of `parts`.
#[track_caller]
pub fn assert_refused<T: Debug>(result: Result<T>, parts: &[&str]) {
    let message = result.expect_err(&format!("expected a refusal with {parts:?}")).to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message:?} lacks one of {parts:?}");
}

/// The state that a link opens at, or why it does not open.
pub fn open(link: &str) -> Result<State> {
    Ok(Engine::new(Scenario::from_link(link)?)?.state())
}

#[track_caller]
pub fn program(text: &str) -> Program {
    Program::parse(text).unwrap_or_else(|mistake| panic!("{text}: {mistake}"))
}

/// The report's program, with `new` in place of `old`.
#[track_caller]
pub fn report_with(old: &str, new: &str) -> Program {
    let report = Program::built_in("report").unwrap();
    assert!(report.text().contains(old), "{old}");
    program(&report.text().replacen(old, new, 1))
}

/// A program on one ring, as a table in short form.
pub fn table_of(program: &Program, n: u32) -> String {
    let link = format!("n={n}&program={}", program.packed());
    jobs::protocol_table(&question(&link, program.k(), false)).unwrap().short_form()
}

/// Every state of a run that ends, as JavaScript and `--json` get them.
pub fn snapshots(link: &str) -> Vec<Snapshot> {
    let mut run = engine(link);
    let start = run.snapshot();
    [start].into_iter().chain(std::iter::from_fn(|| run.step().then(|| run.snapshot()))).collect()
}
