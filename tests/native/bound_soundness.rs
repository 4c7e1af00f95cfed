//! Bounds of programs that nobody has looked at, held against the cost solver.

use crate::bounds::{REPORT, bound, link_of, margin, time};
use crate::mutants::mutants;
use crate::support::{program, report_with};
use ring_explorer::jobs::{Bound, Measure};
use ring_explorer::protocol::Program;
use ring_explorer::run::Dice;
use serde_json::{Value, json};

/// A seeded share of the mutants. Most fail, and cost next to nothing.
fn assert_mutants_hold(name: &str, model: &str, by: Measure, one_in: u32, last: u32) {
    let (mut dice, mut bounded) = (Dice::for_run(2009), 0);
    for text in mutants(Program::built_in(name).unwrap().text()).iter().filter(|_| dice.below(one_in) == 0) {
        let link = format!("model={model}&{}", link_of(&program(text)));
        let bound = bound(&link, by).unwrap();
        if bound.formula.is_some() {
            margin(&link, &bound, 4..=last);
            bound.exact.iter().for_each(|ring| assert!(ring.cost.unwrap() <= ring.bound.unwrap() + 1e-7, "{text}"));
            bounded += 1;
        }
    }
    assert!(bounded >= 3, "{bounded}");
}

#[test]
fn mutants_of_the_report() {
    assert_mutants_hold("report", "ssync", Measure::Moves, 4, 26);
    assert_mutants_hold("report", "ssync", Measure::Rounds, 4, 26);
}

#[test]
fn mutants_of_the_gatherings() {
    assert_mutants_hold("coin-gather", "ssync", Measure::Moves, 1, 40);
    assert_mutants_hold("coin-gather", "ssync", Measure::Rounds, 1, 40);
    assert_mutants_hold("gather", "async", Measure::Moves, 1, 40);
}

/// `slow` does as the report does on every ring that is solved on the way to its bound, and worse on 132 nodes.
#[track_caller]
fn assert_paid_for(slow: &Program, without: &Bound) {
    let (slow, by) = (link_of(slow), without.by);
    let with = bound(&slow, by).unwrap();
    assert!(with.formula.is_some(), "{:?}", with.reason);
    assert!(with.exact.iter().map(|ring| ring.cost).eq(without.exact.iter().map(|ring| ring.cost)));
    let cost = time(&format!("{slow}&n=132"), by).unwrap();
    assert!(without.at(132).unwrap() < cost && cost <= with.at(132).unwrap() + 1e-7, "{cost}, {:?}", with.formula);
}

#[test]
fn dawdling_on_large_rings_is_paid_for() {
    let rounds = bound("protocol=report", Measure::Rounds).unwrap();
    for condition in ["n > 120", "s > 100", "a > 100 and n mod 3 = 0", "a > 2s + 100", "n = 132"] {
        let hesitates = format!("R1 Fa R1 T2 Fs if a > 0 and s > 0 and {condition} -> stay stay forward\narrow:");
        assert_paid_for(&report_with("arrow:", &hesitates), &rounds);
    }
    // The inner robots swap many times before just one of them moves.
    let swaps = "R3 Fa R1 if a > 110 -> stay forward forward forward forward\nfour-segment:";
    assert_paid_for(&report_with("four-segment:", swaps), &REPORT);
}

/// The least of the potentials in a configuration with these gaps, read as `docs/bounds.md` describes.
fn potential(bound: &Value, gaps: [u64; 4]) -> f64 {
    let (cap, mut sorted) = (bound["cap"].as_u64().unwrap(), gaps);
    sorted.sort_unstable();
    let (mut least, mut added, mut below) = (gaps, Vec::new(), 1);
    for gap in sorted {
        if gap - below >= cap {
            added.insert(0, gap - below - cap);
            (0..4).filter(|&at| gaps[at] >= gap).for_each(|at| least[at] -= added[0]);
        }
        below = gap;
    }
    let readings = (0..8).map(|at| [0, 1, 2, 3].map(|step| least[if at < 4 { at + step } else { at - step } % 4]));
    let gaps = json!(readings.min().unwrap());
    let is_region = |place: &&Value| place["gaps"] == gaps && place["residue"] == 0;
    let place = bound["places"].as_array().unwrap().iter().find(is_region).unwrap();
    let value = |(numerators, denominator): (&Value, &Value)| {
        let numerators: Vec<f64> = serde_json::from_value(numerators.clone()).unwrap();
        let lift: f64 = numerators[1..].iter().zip(&added).map(|(weight, &nodes)| weight * nodes as f64).sum();
        (numerators[0] + lift) / denominator.as_f64().unwrap()
    };
    let potentials = place["numerators"].as_array().unwrap().iter().zip(bound["denominators"].as_array().unwrap());
    potentials.map(value).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_potentials_lie_between_the_cost_and_the_bound_on_large_rings() {
    let file: Value = serde_json::from_str(&REPORT.certificate().unwrap()).unwrap();
    let mut dice = Dice::for_run(65);
    for _ in 0..60 {
        // Gaps that are equal, or nearly, are the rare cases.
        let scales = [0, 20 + dice.below(40), 20 + dice.below(90)];
        let mut gaps = [0; 4].map(|_| u64::from(scales[dice.below(3) as usize] + 1 + dice.below(4)));
        gaps[0] = gaps[0].max(20);
        let [a, b, c, d] = gaps;
        let (n, potential) = (a + b + c + d, potential(&file["bound"], gaps));
        let link = format!("protocol=report&n={n}&robots=0-{a}-{}-{}", a + b, a + b + c);
        let cost = time(&link, Measure::Moves).unwrap();
        assert!(cost <= potential + 1e-7 && potential <= REPORT.at(n as u32).unwrap() + 1e-9, "{link}");
    }
}
