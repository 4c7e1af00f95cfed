//! The data of the map in beyond.html.

use crate::support::{checked, program, question, rows};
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

/// Whether no table works from this start alone.
fn is_unsolvable(cell: &Cell, start: &str) -> bool {
    let pattern = jobs::pattern_of(start).unwrap();
    let alone = program(&format!("task {}\nrobots {}\nstarts like {pattern}", cell["task"], cell["k"]));
    let link = format!("n={}&model={}&program={}", cell["n"], cell["model"], alone.packed());
    let answer = jobs::find(&question(&link, alone.k(), false), Aim::First, cell["coins"] == "no", &mut |_| true);
    answer.unwrap().reason.is_some()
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
        let stored = cell.get("start").copied().filter(|start| !start.is_empty());
        assert_eq!(again.start.is_some(), stored.is_some(), "{link}, k = {k}");
        // Several starts may each be enough.
        if let Some((found, stored)) = again.start.as_deref().zip(stored).filter(|(found, stored)| found != stored) {
            assert!(is_unsolvable(&cell, found) && is_unsolvable(&cell, stored), "{link}, k = {k}");
        }
    }
}

#[test]
fn an_empty_cell_has_no_start() {
    for cell in cells("empty") {
        let (link, k) = asked(&cell);
        assert_eq!(checked(&link, k, Activation::Distributed).works, None, "{link}, k = {k}");
    }
}
