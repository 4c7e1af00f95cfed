//! Verdicts on the report's protocol, and on rule tables.

use crate::naive::Naive;
use crate::replay::assert_counterexamples;
use crate::support::{THREE_ON_FOUR, question, rows, verify};
use ring_explorer::analysis::Space;
use ring_explorer::analysis::search::undefined_views;
use ring_explorer::jobs;
use ring_explorer::protocol::{Decision, Outcome, RuleTable};
use ring_explorer::run::Dice;
use std::collections::BTreeMap;

#[test]
fn every_verdict_matches_its_vector() {
    for row in rows(include_str!("../vectors/tables.tsv")) {
        let sequential = row["sequential"] == "true";
        let link = format!("n={}&protocol=custom&rules={}", row["n"], row["rules"]);
        let check = verify(&link, row["k"].parse().unwrap(), sequential);
        assert_eq!(
            [check.covers, check.terminates, check.needs_fairness].map(|verdict| verdict.to_string()),
            [row["covers"], row["terminates"], row["needs_fairness"]],
            "{row:?}"
        );
        assert_counterexamples(&check, sequential);
    }
}

#[test]
fn repaired_explores_every_ring_up_to_a_hundred_nodes() {
    for n in 5..=100 {
        for sequential in [false, true] {
            let check = verify(&format!("n={n}"), 4, sequential);
            assert!(check.covers && check.terminates, "{check:?}");
        }
    }
}

#[test]
fn printed_has_both_its_flaws_and_no_other_endless_run() {
    for n in 5..=60 {
        for sequential in [false, true] {
            let check = verify(&format!("n={n}&protocol=printed"), 4, sequential);
            assert!(!check.covers, "{check:?}");
            assert_eq!(check.terminates, n % 4 != 3 || n < 11, "{check:?}");
            assert_counterexamples(&check, sequential);
        }
    }
}

#[test]
fn a_protocol_written_out_as_a_table_gets_the_same_verdict() {
    for protocol in ["repaired", "printed"] {
        for n in 5..=16 {
            let link = format!("n={n}&protocol={protocol}");
            let table = jobs::protocol_table(&question(&link, 4, false)).unwrap();
            let [built_in, written] = [link, format!("n={n}&protocol=custom&rules={}", table.short_form())]
                .map(|link| verify(&link, 4, false))
                .map(|check| (check.covers, check.terminates, check.classes));
            assert_eq!(built_in, written, "{protocol}, n = {n}");
        }
    }
}

/// `table` with about `changes` of its views decided anew, with any outcomes.
pub fn mutated(mut table: RuleTable, n: u32, k: usize, changes: u32, dice: &mut Dice) -> RuleTable {
    let nothing = question(&format!("n={n}&protocol=custom"), k, false).rules;
    let views = undefined_views(&Space::new(n, k).unwrap(), &nothing).unwrap();
    for _ in 0..changes {
        let outcomes = (0..=dice.below(3)).map(|_| Outcome::ALL[dice.below(4) as usize]);
        let decision = outcomes.fold(Decision::OPEN, Decision::or);
        table.set(views[dice.below(views.len() as u32) as usize], decision);
    }
    table
}

/// Compares both checkers on mutations of `link`, and counts each pair of verdicts.
fn compare(link: &str, k: usize, tables: u32, most_changes: u32, seen: &mut BTreeMap<(bool, bool), u32>) {
    let original = question(link, k, false);
    let (n, table) = (original.n, jobs::protocol_table(&original).unwrap());
    let mut dice = Dice::for_run(n * 10 + k as u32);
    for _ in 0..tables {
        let rules = mutated(table.clone(), n, k, 1 + dice.below(most_changes), &mut dice).short_form();
        for sequential in [false, true] {
            let check = verify(&format!("n={n}&rules={rules}"), k, sequential);
            let naive = Naive::new(n as usize, k, &rules, sequential);
            let verdicts = (check.covers, check.terminates);
            assert_eq!(verdicts, (naive.covers(), naive.terminates()), "{rules}, sequential: {sequential}");
            assert_counterexamples(&check, sequential);
            *seen.entry(verdicts).or_default() += 1;
        }
    }
}

#[test]
fn the_naive_checker_agrees_on_random_tables() {
    let mut seen = BTreeMap::new();
    for (n, k, tables) in [(3, 1, 10), (3, 2, 40), (6, 2, 100), (3, 3, 40), (4, 3, 200), (5, 3, 100), (6, 3, 60)] {
        compare(&format!("n={n}&protocol=custom"), k, tables, 4 * n, &mut seen);
    }
    compare("n=5&protocol=custom", 4, 30, 25, &mut seen);
    compare("n=6&protocol=custom", 5, 4, 25, &mut seen);
    assert_eq!(seen.len(), 4, "{seen:?}");
}

/// Random tables mostly fail at once. The hard cases are those that nearly explore.
#[test]
fn the_naive_checker_agrees_near_exploring_protocols() {
    let mut seen = BTreeMap::new();
    compare(THREE_ON_FOUR, 3, 200, 2, &mut seen);
    for (n, tables) in [(5, 60), (6, 24), (7, 10), (8, 5)] {
        compare(&format!("n={n}"), 4, tables, 4, &mut seen);
    }
    assert!(seen.len() == 4 && seen.values().all(|&count| count >= 10), "{seen:?}");
}

#[test]
fn the_naive_checker_confirms_the_small_rings_and_both_flaws() {
    for (link, verdicts) in [("n=6", (true, true)), ("n=8", (true, true)), ("n=11&protocol=printed", (false, false))] {
        let question = question(link, 4, false);
        let naive = Naive::new(question.n as usize, 4, &jobs::protocol_table(&question).unwrap().short_form(), false);
        assert_eq!((naive.covers(), naive.terminates()), verdicts, "{link}");
    }
}

#[test]
fn an_endless_run_is_found_for_every_size_of_team() {
    for k in 1..=9 {
        // The robots beside the one free node step into it, for ever.
        let n = (k + 1).max(3);
        for sequential in [false, true] {
            let check = verify(&format!("n={n}&rules={:0<n$}b", "1".repeat(k)), k, sequential);
            assert!(!check.terminates, "{check:?}");
            assert_counterexamples(&check, sequential);
        }
    }
}
