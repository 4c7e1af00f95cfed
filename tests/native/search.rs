//! Looking for tables that explore.

use crate::support::{question, verify};
use ring_explorer::analysis::search::{self as complete, Aim, options};
use ring_explorer::analysis::{Space, bound};
use ring_explorer::lab::{self, Explained, Found, Question};
use ring_explorer::model::View;
use ring_explorer::protocol::RuleTable;
use ring_explorer::run::Activation;

fn search(question: &Question, aim: Aim) -> Found {
    lab::search(question, aim, &mut |_| true).unwrap()
}

/// Gives up after so few tables that the complete search cannot be what finds one on a larger ring.
fn briefly(question: &Question, deterministic: bool) -> Explained {
    lab::find(question, Aim::First, deterministic, &mut |tried| tried < 300).unwrap()
}

/// The table that is found, after checking it here.
#[track_caller]
fn found(link: &str, k: usize, deterministic: bool) -> String {
    let Explained { found, reason, .. } = briefly(&question(link, k, false), deterministic);
    let rules = found.rules.unwrap_or_else(|| panic!("no table for {link}, k = {k}"));
    let check = verify(&format!("{link}&rules={rules}"), k, false);
    assert!(check.covers && check.terminates && reason.is_none(), "{link}: {check:?}");
    rules
}

/// The reason for a "none" that took no search.
fn at_once(link: &str, k: usize, sequential: bool, deterministic: bool) -> Option<String> {
    lab::find(&question(link, k, sequential), Aim::First, deterministic, &mut |_| false).unwrap().reason
}

#[test]
fn pruning_loses_none_of_the_forty() {
    for (sequential, exploring) in [(true, 40), (false, 0)] {
        let found = search(&question("n=4&protocol=custom", 3, sequential), Aim::Count);
        assert_eq!((found.protocols, found.exploring), (Some(27_783), Some(exploring)));
        assert_eq!(found.rules.is_some(), sequential);
        assert!(found.tried < 27_783 / 10);
    }
}

#[test]
fn the_complete_search_finds_no_table_where_memory_is_too_small() {
    for (n, k) in [(3, 1), (3, 2), (6, 2), (5, 3)] {
        for activation in [Activation::Distributed, Activation::Sequential] {
            let (space, nothing) = (Space::new(n, k).unwrap(), question(&format!("n={n}&protocol=custom"), k, false));
            let found = complete::search(&space, &nothing.rules, activation, Aim::First, &mut |_| true).unwrap();
            assert!(found.finished && found.table.is_none(), "n = {n}, k = {k}: {found:?}");
        }
    }
}

#[test]
fn the_lower_bound_answers_exactly_where_the_classes_are_too_few() {
    for (n, k) in (3..=14).flat_map(|n| (1..=5.min(n as usize)).map(move |k| (n, k))) {
        let classes = bound::memory(&Space::new(n, k).unwrap()).unwrap().len();
        let too_few = k < n as usize && classes < bound::needed(n, k) as usize;
        let reason = at_once(&format!("n={n}&protocol=custom"), k, true, false);
        assert_eq!(reason.is_some(), too_few, "n = {n}, k = {k}");
        assert!(reason.is_none_or(|it| it.contains("lower bound") && it.ends_with(&format!("has {classes}."))));
    }
    assert!(at_once("n=100000&protocol=custom", 3, false, false).is_some());
}

#[test]
fn even_spacing_answers_only_where_nothing_can_part_the_robots() {
    let divides = |link: &str, sequential, deterministic| {
        at_once(link, 4, sequential, deterministic).is_some_and(|reason| reason.contains("4 divides 8"))
    };
    assert!(divides("n=8&protocol=custom&model=async", true, false));
    assert!(divides("n=8&protocol=custom", false, true));
    assert!(divides("n=8&rules=10101010f", false, false));
    assert!(!divides("n=8&protocol=custom", false, false));
    assert!(!divides("n=8&protocol=custom", true, true));
    assert!(!divides("n=8&rules=10101010sf", false, true));
    assert_eq!(at_once("n=10&protocol=custom&model=async", 4, false, true), None);
    assert_eq!(found("n=4&protocol=custom&model=async", 4, true), "");
}

#[test]
fn the_checker_refutes_each_decision_for_the_evenly_spaced_start() {
    let (view, _) = View::from_digits("10101010").unwrap();
    for &decision in options(&view) {
        let row = RuleTable::from_iter([(view, decision)]).short_form();
        let explores = |model| {
            let check = verify(&format!("n=8&protocol=repaired&model={model}&rules={row}"), 4, false);
            check.covers && check.terminates
        };
        assert!(!explores("async"));
        assert_eq!(explores("ssync"), decision.total() > 1, "{row}");
    }
}

#[test]
fn the_game_finds_tables_from_nothing() {
    for (k, rings) in [(4, 5..=14), (5, 7..=10)] {
        rings.for_each(|n| drop(found(&format!("n={n}&protocol=custom"), k, false)));
    }
}

#[test]
fn a_deterministic_table_has_one_outcome_a_row() {
    for (n, k) in [(5, 4), (9, 5), (12, 5)] {
        let rules = found(&format!("n={n}&protocol=custom"), k, true);
        assert!(RuleTable::parse(&rules, n, k).unwrap().rows().all(|(_, decision)| decision.total() == 1), "{rules}");
    }
    let counted = lab::find(&question("n=4&protocol=custom", 3, true), Aim::Count, true, &mut |_| true).unwrap();
    assert_eq!(counted.found.protocols, Some(3u128.pow(3) * 2u128.pow(4)));
}

#[test]
fn tables_are_found_under_async_and_over_programs() {
    for n in [6, 8, 9] {
        found(&format!("n={n}&protocol=custom&model=async"), 5, false);
    }
    assert_ne!(found("n=8&protocol=report", 4, false), "");
    assert_eq!(found("n=9&protocol=report", 4, false), "");
}

#[test]
fn a_search_that_ends_with_nothing_says_so() {
    let none = lab::find(&question("n=4&protocol=custom", 3, false), Aim::First, false, &mut |_| true).unwrap();
    assert!(none.found.finished && none.reason.unwrap().starts_with("Every way"));
}

#[test]
fn a_table_found_from_nothing_explores() {
    for (n, k, sequential) in [(4, 3, true), (5, 4, false), (6, 5, false)] {
        let found = search(&question(&format!("n={n}&protocol=custom"), k, sequential), Aim::First);
        let check = verify(&format!("n={n}&rules={}", found.rules.unwrap()), k, sequential);
        assert!(check.covers && check.terminates, "{check:?}");
    }
}

#[test]
fn completing_a_table_keeps_its_rows() {
    let found = search(&question("n=4&rules=1110sf", 3, true), Aim::First).rules.unwrap();
    let check = verify(&format!("n=4&rules={found}"), 3, true);
    assert!(found.contains("1110sf") && check.covers && check.terminates, "{found}");
}

#[test]
fn a_search_that_is_stopped_claims_nothing() {
    let found = lab::search(&question("n=4&protocol=custom", 3, true), Aim::Count, &mut |tried| tried < 10).unwrap();
    assert_eq!((found.finished, found.tried, found.rules, found.exploring), (false, 10, None, None));
    // The complete search would refuse this ring, but the game was only cut short.
    let found = lab::search(&question("n=40&protocol=custom", 4, false), Aim::First, &mut |_| false).unwrap();
    assert_eq!((found.finished, found.rules), (false, None));
}

#[test]
fn six_and_eight_nodes_need_their_extra_rules() {
    for n in [6, 8] {
        let mut bare = question(&format!("n={n}"), 4, false);
        bare.rules = bare.rules.without_small_ring();
        assert!(!lab::verify(&bare, &mut |_| {}).unwrap().covers, "n = {n}");
    }
}
