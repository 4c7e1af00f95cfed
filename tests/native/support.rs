//! Short ways to ask the library something.

use proptest::test_runner::{Config, RngSeed};
use ring_explorer::engine::Fields;
use ring_explorer::lab::{self, Check, Question};
use ring_explorer::model::Configuration;
use ring_explorer::run::Dice;
use ring_explorer::{Engine, Scenario, State};
use std::collections::BTreeMap;

/// One of the 40 protocols with which three robots explore four nodes under sequential schedulers.
pub const THREE_ON_FOUR: &str = "n=4&rules=1110f-1200b";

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

pub fn verify(link: &str, k: usize, sequential: bool) -> Check {
    lab::verify(&question(link, k, sequential), &mut |_| {}).unwrap()
}

/// `k` robots anywhere, towers included.
pub fn scattered(n: u32, k: usize, dice: &mut Dice) -> Configuration {
    Configuration::new(n, &(0..k).map(|_| dice.below(n)).collect::<Vec<_>>()).unwrap()
}
