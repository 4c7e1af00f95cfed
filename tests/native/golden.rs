//! A published link never changes its meaning. The browser tests play the same file in wasm.

use crate::support::{engine, trace};
use ring_explorer::State;
use ring_explorer::text::joined;
use serde::Deserialize;

const MOST_ENTRIES: usize = 40;

#[derive(Deserialize)]
struct Golden {
    link: String,
    trace: Vec<String>,
}

fn entry(State { step, moves, robots, active, visited, rule, .. }: &State) -> String {
    let active = if active.is_empty() { "_".into() } else { joined(active, "-") };
    format!("{step} {moves} {} {active} {visited} {}", joined(robots, "-"), rule.name())
}

#[test]
fn published_links_keep_their_traces() {
    let links: Vec<Golden> = serde_json::from_str(include_str!("../golden/links.json")).unwrap();
    assert!(!links.is_empty());
    for golden in links {
        let played: Vec<String> = trace(&mut engine(&golden.link), MOST_ENTRIES).iter().map(entry).collect();
        assert_eq!(played, golden.trace, "{}", golden.link);
    }
}
