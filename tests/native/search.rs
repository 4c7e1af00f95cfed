//! Looking for tables that explore.

use crate::support::{question, verify};
use ring_explorer::analysis::search::Aim;
use ring_explorer::lab::{self, Found, Question};

fn search(question: &Question, aim: Aim) -> Found {
    lab::search(question, aim, &mut |_| true).unwrap()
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
fn no_table_exists_where_memory_is_too_small() {
    for (n, k) in [(3, 1), (3, 2), (6, 2), (5, 3)] {
        for sequential in [false, true] {
            let found = search(&question(&format!("n={n}&protocol=custom"), k, sequential), Aim::First);
            assert!(found.finished && found.rules.is_none(), "n = {n}, k = {k}: {found:?}");
        }
    }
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
    let found = lab::search(&question("n=5&protocol=custom", 3, true), Aim::Count, &mut |tried| tried < 10).unwrap();
    assert_eq!((found.finished, found.tried, found.rules, found.exploring), (false, 10, None, None));
}

#[test]
fn six_and_eight_nodes_need_their_extra_rules() {
    for n in [6, 8] {
        let mut bare = question(&format!("n={n}"), 4, false);
        bare.rules = bare.rules.without_small_ring();
        assert!(!lab::verify(&bare, &mut |_| {}).unwrap().covers, "n = {n}");
    }
}
