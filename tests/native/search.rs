//! Looking for tables that work.

use crate::support::{assert_refused, checked, question, verify};
use ring_explorer::analysis::search::{self as solver, Aim, options};
use ring_explorer::analysis::{Space, bound};
use ring_explorer::jobs::{self, Explained, Found, Question, SearchTerms};
use ring_explorer::model::View;
use ring_explorer::protocol::RuleTable;
use ring_explorer::run::Activation;

fn search(question: &Question, aim: Aim) -> Found {
    jobs::search(question, aim, &mut |_| true).unwrap()
}

fn settled(link: &str, k: usize, deterministic: bool) -> Explained {
    jobs::find(&question(link, k, false), Aim::First, deterministic, &mut |_| true).unwrap()
}

/// The table that is found, after checking here that it works, and that it does not without any one of its rows.
#[track_caller]
fn found(link: &str, k: usize, deterministic: bool) -> String {
    let Explained { found, reason, .. } = settled(link, k, deterministic);
    let rules = found.rules.unwrap_or_else(|| panic!("no table for {link}, k = {k}"));
    let works = |rules: &str| checked(&format!("{link}&rules={rules}"), k, Activation::Distributed).works.unwrap();
    assert!(works(&rules) && reason.is_none(), "{link}: {rules}");
    let rows: Vec<&str> = rules.split('-').filter(|row| !row.is_empty()).collect();
    for at in 0..rows.len() {
        assert!(!works(&[&rows[..at], &rows[at + 1..]].concat().join("-")), "{link}: {} is needless", rows[at]);
    }
    rules
}

/// The reason for a "none" that took no search.
fn at_once(link: &str, k: usize, sequential: bool, deterministic: bool) -> Option<String> {
    jobs::find(&question(link, k, sequential), Aim::First, deterministic, &mut |_| false).unwrap().reason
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
fn the_solver_finds_no_table_where_memory_is_too_small() {
    for (n, k) in [(3, 1), (3, 2), (6, 2), (5, 3)] {
        for activation in [Activation::Distributed, Activation::Sequential] {
            let (space, nothing) = (Space::new(n, k).unwrap(), question(&format!("n={n}&protocol=custom"), k, false));
            let found = solver::search(&space, &nothing.rules, activation, Aim::First, &mut |_| true).unwrap();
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
fn short_tables_are_found_from_nothing() {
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
    let counted = jobs::find(&question("n=4&protocol=custom", 3, true), Aim::Count, true, &mut |_| true).unwrap();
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
    let none = jobs::find(&question("n=4&protocol=custom", 3, false), Aim::First, false, &mut |_| true).unwrap();
    assert!(none.found.finished && none.reason.unwrap().starts_with("Every way"));
}

#[test]
fn a_none_tells_whether_it_rests_on_the_given_rules() {
    let rests = |link: &str, k, deterministic| {
        let none = settled(link, k, deterministic);
        assert!(none.reason.is_some(), "{link}");
        none.keeps_given_rules
    };
    // Both rings have a table, but none with these rows.
    assert!(rests("n=8&rules=10101010f", 4, false));
    assert!(rests("n=5&rules=11110s-11101s", 4, false));
    assert!(!rests("n=7&protocol=custom", 4, true));
    // These arguments hold whatever the rows say.
    assert!(!rests("n=8&rules=10101010f&model=async", 4, false));
    assert!(!rests("n=8&rules=10101010f", 4, true));
    assert!(!rests("n=7&rules=1110000f", 3, false));
    assert!(!settled("n=8&protocol=report", 4, false).keeps_given_rules);
}

#[test]
fn a_walk_leads_the_solver_to_a_table_on_a_large_ring() {
    let ring = question("n=24&protocol=custom", 4, false);
    assert!(jobs::search(&ring, Aim::First, &mut |tried| tried < 1_500).unwrap().rules.is_some());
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
    let found = jobs::search(&question("n=4&protocol=custom", 3, true), Aim::Count, &mut |tried| tried < 10).unwrap();
    assert_eq!((found.finished, found.tried, found.rules, found.exploring), (false, 10, None, None));
    let found = jobs::search(&question("n=40&protocol=custom", 4, false), Aim::First, &mut |_| false).unwrap();
    assert_eq!((found.finished, found.rules), (false, None));
}

#[test]
fn a_search_that_runs_out_of_memory_claims_nothing() {
    let mut terms = SearchTerms::default();
    (terms.deterministic, terms.megabytes) = (true, 1);
    let cramped = jobs::settle(&question("n=11&protocol=custom&model=async", 4, false), terms, &mut |_| true).unwrap();
    assert!(cramped.out_of_memory && !cramped.found.finished && cramped.found.tried > 0, "{cramped:?}");
    assert_eq!((cramped.found.rules, cramped.reason, cramped.start), (None, None, None));
}

#[test]
fn four_robots_without_coins() {
    for n in 6..=10 {
        let ring = |model| settled(&format!("n={n}&protocol=custom&model={model}"), 4, true);
        assert_eq!((ring("ssync").reason.is_none(), ring("async").reason.is_none()), (n == 9, false), "n = {n}");
    }
    for n in [9, 11, 13] {
        found(&format!("n={n}&protocol=custom"), 4, true);
    }
}

#[test]
fn one_start_explains_a_none_where_it_can() {
    let seven = settled("n=7&protocol=custom", 4, true);
    assert_eq!(seven.start.as_deref(), Some("1101010"));
    assert!(seven.reason.unwrap().contains("1101010"));
    let only = |pattern: &str| {
        let program = crate::support::program(&format!("robots 4\nstarts like {pattern}"));
        settled(&format!("n=7&program={}", program.packed()), 4, true).found.rules
    };
    assert_eq!(only("R2 F1 R1 F1 R1 F1"), None);
    assert!(only("R4 F3").is_some());
    assert_eq!(settled("n=8&protocol=custom", 4, true).start.as_deref(), Some("10101010"));
    // Here each start has a table of its own, and no table serves them all.
    let nine = settled("n=9&protocol=custom&model=async", 4, true);
    assert!(nine.reason.is_some() && nine.start.is_none());
}

#[test]
fn tables_gather_and_patrol() {
    found("n=9&protocol=custom&task=gather&model=async&starts=rigid", 4, true);
    found("n=7&protocol=custom&task=gather&starts=towers", 3, false);
    found("n=3&protocol=custom&task=gather&starts=towers", 4, false);
    found("n=11&protocol=custom&task=patrol&model=async", 3, true);
    assert!(settled("n=9&protocol=custom&task=gather", 3, true).reason.unwrap().contains("3 divides 9"));
    assert!(settled("n=7&protocol=custom&task=patrol", 2, false).reason.is_some());
}

#[test]
fn a_ring_with_no_start_gets_no_table() {
    let no_start = question("n=6&protocol=custom&task=gather&starts=rigid", 2, false);
    assert_refused(jobs::search(&no_start, Aim::First, &mut |_| true), &["has no start"]);
}

#[test]
fn a_thrifty_search_finds_the_one_row_that_six_nodes_lack() {
    let mut bare = question("n=6", 4, false);
    bare.rules = bare.rules.without_small_ring();
    assert_eq!(search(&bare, Aim::Thrifty(1_000)).text.unwrap().lines().count(), 1);
}

#[test]
fn six_and_eight_nodes_need_their_extra_rules() {
    for n in [6, 8] {
        let mut bare = question(&format!("n={n}"), 4, false);
        bare.rules = bare.rules.without_small_ring();
        assert!(!jobs::verify(&bare, &mut |_| {}).unwrap().covers, "n = {n}");
    }
}
