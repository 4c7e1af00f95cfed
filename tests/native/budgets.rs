//! Long jobs keep to what they were given. Time is counted here in the calls that ask whether to go on.

use crate::proofs::rules;
use crate::support::{checked, program, question};
use ring_explorer::analysis::search::Aim;
use ring_explorer::jobs::{self, Answer, Explained, SearchTerms};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use ring_explorer::run::Activation;

/// The SAT solver reserves so many bytes at once, and touches only those that it has counted.
pub const RESERVED: isize = 4 << 20;

/// The answer of a search that is stopped at the call after `patience`, and how many calls it made.
fn stopped_after(patience: usize, link: &str, k: usize, aim: Aim) -> (Explained, usize) {
    let mut calls = 0;
    let answer = jobs::find(&question(link, k, false), aim, false, &mut |_| {
        calls += 1;
        calls <= patience
    });
    (answer.unwrap(), calls)
}

#[test]
fn a_search_ends_at_the_first_refusal_wherever_that_comes() {
    let questions = [
        ("n=9&protocol=custom", 4, Aim::First),
        ("n=11&protocol=custom&task=patrol", 3, Aim::First),
        ("n=5&protocol=custom", 4, Aim::Thrifty(60)),
        ("n=4&protocol=custom&task=gather", 2, Aim::Count),
    ];
    let mut unshortened = 0;
    for (link, k, aim) in questions {
        let (_, all) = stopped_after(usize::MAX, link, k, aim);
        for patience in (0..all).rev().step_by(all.div_ceil(40)) {
            let (Explained { found, reason, out_of_memory, .. }, calls) = stopped_after(patience, link, k, aim);
            assert_eq!((calls, found.finished, reason, out_of_memory), (patience + 1, false, None, false), "{link}");
            if let Some(table) = found.rules {
                assert_eq!(checked(&format!("{link}&rules={table}"), k, Activation::Distributed).works, Some(true));
                unshortened += 1;
            }
        }
    }
    assert!(unshortened > 0, "a table that was found is kept");
}

#[test]
fn the_check_of_a_large_ring_can_be_stopped_too() {
    let (whole, calls) = stopped_after(usize::MAX, "n=150&protocol=report", 4, Aim::First);
    assert!(whole.found.finished && calls > 10, "{calls}");
    assert_eq!(stopped_after(5, "n=150&protocol=report", 4, Aim::First).0.found.rules, None);
}

#[test]
fn a_budget_in_tables_leaves_the_last_table_to_be_shortened() {
    let ring = question("n=9&protocol=custom", 4, false);
    let free = jobs::search(&ring, Aim::First, &mut |_| true).unwrap();
    let tight = jobs::search(&ring, Aim::First, &mut |tried| tried < free.tried.into()).unwrap();
    assert_eq!((tight.finished, tight.rules), (true, free.rules));
}

#[test]
fn a_random_walk_on_very_large_rings_is_proved() {
    let walk = program("task gather\nrobots 2\nrings n >= 50000\nR1 Fa R1 Fb if a <= b -> stay forward back");
    assert_eq!(jobs::prove(&rules(&walk, Model::Ssync), &mut |_| {}).unwrap().verdict, Answer::Gathers);
}

#[test]
fn a_claim_that_an_argument_refutes_costs_no_large_check() {
    let six = rules(&Program::built_in("three-pairs").unwrap(), Model::Async);
    let (proof, peak) = crate::allocation::peak(|| jobs::prove(&six, &mut |_| {}).unwrap());
    assert!(proof.verdict == Answer::Fails && proof.n == Some(18) && peak < 100_000_000, "{peak} bytes, {proof:?}");
}

#[test]
fn a_search_takes_no_more_memory_than_it_is_given() {
    let questions = [
        ("n=100&protocol=custom", 4),
        ("n=400&protocol=report", 4),
        ("n=13&protocol=custom&model=async", 9),
        ("n=13&protocol=custom", 9),
        ("n=40&protocol=custom&task=patrol", 4),
    ];
    let mut terms = SearchTerms::default();
    terms.megabytes = 5;
    for (link, k) in questions {
        let ring = question(link, k, false);
        let (answer, peak) = crate::allocation::peak(|| jobs::settle(&ring, terms, &mut |_| true).unwrap());
        assert!(answer.out_of_memory && peak <= 5_000_000 + RESERVED, "{link}: {peak} bytes, {answer:?}");
    }
}
