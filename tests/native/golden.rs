//! A published link never changes its meaning. The browser tests play the same file in wasm.

use crate::support::engine;
use ring_explorer::engine::Snapshot;
use ring_explorer::text::joined;
use serde::Deserialize;

const MOST_ENTRIES: usize = 40;

#[derive(Deserialize)]
struct Golden {
    link: String,
    trace: Vec<String>,
}

fn entry(Snapshot { step, moves, robots, active, visited, rule, .. }: Snapshot) -> String {
    let active = if active.is_empty() { "_".into() } else { joined(active, "-") };
    format!("{step} {moves} {} {active} {visited} {rule}", joined(robots, "-"))
}

#[test]
fn published_links_keep_their_traces() {
    let links: Vec<Golden> = serde_json::from_str(include_str!("../golden/links.json")).unwrap();
    assert!(!links.is_empty());
    for golden in links {
        let mut run = engine(&golden.link);
        let states = [run.snapshot()].into_iter().chain(std::iter::from_fn(|| run.step().then(|| run.snapshot())));
        let played: Vec<String> = states.take(MOST_ENTRIES).map(entry).collect();
        assert_eq!(played, golden.trace, "{}", golden.link);
    }
}
