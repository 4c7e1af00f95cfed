//! The data of the map in beyond.html.

use crate::support::{checked, question, rows};
use ring_explorer::analysis::search::Aim;
use ring_explorer::jobs;
use ring_explorer::protocol::RuleTable;
use ring_explorer::run::Activation;
use std::collections::BTreeMap;

/// A "none" that took more tables is left to `npm run map -- --fresh`.
const QUICK: u64 = 100;

type Cell = BTreeMap<&'static str, &'static str>;

fn cells(answer: &str) -> Vec<Cell> {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/www/panels/figures/kinds/map/cells.tsv");
    let mut cells = rows(std::fs::read_to_string(file).unwrap().leak());
    cells.retain(|cell| cell["answer"] == answer);
    assert!(!cells.is_empty(), "no cell has the answer {answer}");
    cells
}

/// The link of a cell's question, and its robots.
fn asked(cell: &Cell) -> (String, usize) {
    let link = ["n", "task", "starts", "model"].map(|key| format!("{key}={}", cell[key])).join("&");
    (format!("{link}&protocol=custom"), cell["k"].parse().unwrap())
}

#[test]
fn every_table_works() {
    for cell in cells("table") {
        let ((link, k), rules) = (asked(&cell), cell["evidence"]);
        assert_eq!(
            checked(&format!("{link}&rules={rules}"), k, Activation::Distributed).works,
            Some(true),
            "{link}, k = {k}"
        );
        let table = RuleTable::parse(rules, cell["n"].parse().unwrap(), k).unwrap();
        assert!(cell["coins"] == "yes" || table.rows().all(|(_, decision)| decision.total() == 1), "{link}, k = {k}");
    }
}

#[test]
fn each_quick_none_is_found_again() {
    let quick: Vec<Cell> =
        cells("none").into_iter().filter(|cell| cell["tried"].parse::<u64>().unwrap() <= QUICK).collect();
    assert!(quick.len() > 300);
    for cell in quick {
        let (link, k) = asked(&cell);
        let again =
            jobs::find(&question(&link, k, false), Aim::First, cell["coins"] == "no", &mut |tried| tried < 100 * QUICK)
                .unwrap();
        assert!(again.reason.is_some(), "{link}, k = {k}: {again:?}");
        assert_eq!(again.start.unwrap_or_default(), *cell.get("start").unwrap_or(&""), "{link}, k = {k}");
    }
}

#[test]
fn an_empty_cell_has_no_start() {
    for cell in cells("empty") {
        let (link, k) = asked(&cell);
        assert_eq!(checked(&link, k, Activation::Distributed).works, None, "{link}, k = {k}");
    }
}
