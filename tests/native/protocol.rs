//! What the report's rules decide, and what follows from that in every run.

use crate::support::{engine, rows, scattered, scenario, seeded};
use proptest::prelude::*;
use ring_explorer::analysis::Space;
use ring_explorer::model::{Configuration, View};
use ring_explorer::protocol::{Protocol, Report, Rule};
use ring_explorer::run::{Activation, Dice, Prospects, SchedulerName};
use ring_explorer::text::joined;

#[test]
fn every_decision_matches_its_vector() {
    for row in rows(include_str!("../vectors/decisions.tsv")) {
        let (view, forward) = View::from_digits(row["view"]).unwrap();
        assert_eq!(Report::Repaired.decide(&view).0.name(), row["rule"], "{row:?}");
        for name in ["repaired", "printed"] {
            let rules = scenario(&format!("n={}&protocol={name}", row["view"].len())).rules;
            let (_, decision) = rules.decide(&view);
            let as_written = if forward { decision } else { decision.reversed() };
            assert_eq!(as_written.normalised(&view).initials(), row[name], "{name}: {row:?}");
        }
    }
}

/// Calls `visit` with each class under `repaired` and each configuration that can follow it.
fn each_transition(n: u32, mut visit: impl FnMut(&Prospects, Configuration)) {
    let each = Space::new(n, 4).unwrap().each_class(|class| {
        let here = Prospects::new(class.representative(4), &Report::Repaired);
        here.each_move(Activation::Distributed, |moves| visit(&here, here.configuration.after(moves)));
        Ok(())
    });
    each.unwrap();
}

#[test]
fn phase_one_builds_a_tower_only_on_six_and_eight_nodes() {
    for n in 5..=40 {
        let mut collides = false;
        each_transition(n, |here, next| collides |= here.rule.phase() == Some(1) && next.has_tower());
        assert_eq!(collides, n == 6 || n == 8, "n = {n}");
    }
}

#[test]
fn a_four_segment_stays_or_becomes_the_smallest_arrow() {
    for n in 5..=40 {
        let (mut swaps, mut arrows) = (0, 0);
        each_transition(n, |here, next| match here.rule {
            Rule::FourSegment if next.class() == here.configuration.class() => swaps += 1,
            Rule::FourSegment => {
                assert_eq!(next.arrow().map(|arrow| arrow.size), Some(1), "{next:?}");
                arrows += 1;
            }
            _ => {}
        });
        assert_eq!((swaps, arrows), (1, 2), "n = {n}");
    }
}

#[test]
fn an_arrow_grows_by_one_up_to_its_final_size() {
    for n in 5..=40 {
        let mut grown = Vec::new();
        each_transition(n, |here, next| {
            if let Some(arrow) = here.configuration.arrow() {
                grown.push((arrow.size, next.arrow().unwrap().size));
            }
        });
        grown.sort();
        assert_eq!(grown, (1..n - 3).map(|size| (size, size + 1)).collect::<Vec<_>>());
    }
}

#[test]
fn a_table_overrides_its_rows_and_no_others() {
    let [plain, laid_over] =
        ["", "&rules=111100000b"].map(|more| scenario(&format!("n=9&protocol=repaired{more}")).rules);
    let [outer, inner] = ["111100000", "111000001"].map(|digits| View::from_digits(digits).unwrap().0);
    let (rule, decision) = laid_over.decide(&outer);
    assert_eq!((rule, decision.initials().as_str()), (Rule::Table, "b"));
    assert_eq!(laid_over.decide(&inner), plain.decide(&inner));
}

#[test]
fn the_largest_ring_is_explored() {
    let mut run = engine("n=100000&seed=5");
    while run.step() {}
    assert_eq!((run.state().rule, run.state().visited), (Rule::FinalArrow, 100_000));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn rotating_or_mirroring_changes_no_decision(n in 5..40u32, turn in 0..40u32, seed: u32, printed: bool) {
        let rules = scenario(&format!("n={n}&protocol={}", if printed { "printed" } else { "repaired" })).rules;
        let original = scattered(n, 4, &mut Dice::for_start(seed));
        let prospects = |place: &dyn Fn(u32) -> u32| {
            let nodes: Vec<u32> = original.robots().iter().map(|&node| place(node) % n).collect();
            Prospects::new(Configuration::new(n, &nodes).unwrap(), &rules)
        };
        let (same, turned) = (prospects(&|node| node), prospects(&|node| node + turn));
        let mirrored = prospects(&|node| n + turn - node);
        prop_assert_eq!([turned.rule, mirrored.rule], [same.rule; 2]);
        for robot in 0..4 {
            prop_assert_eq!(turned.decision(robot), same.decision(robot));
            prop_assert_eq!(mirrored.decision(robot), same.decision(robot).reversed());
        }
    }

    #[test]
    fn every_run_ends_with_all_nodes_visited(n in prop_oneof![5..10u32, 10..60u32], seed: u32, scheduler in 0..6usize) {
        let mut run = engine(&format!("n={n}&seed={seed}&scheduler={}", SchedulerName::ALL[scheduler].name()));
        let mut visited = vec![false; n as usize];
        let mut moves = 0;
        loop {
            let before = run.state();
            before.robots.iter().for_each(|&node| visited[node as usize] = true);
            prop_assert_eq!(before.visited as usize, visited.iter().filter(|&&seen| seen).count());
            prop_assert_eq!(before.moves, moves);
            prop_assert!(before.step < 10_000);
            if !run.step() {
                break;
            }
            let after = run.state();
            for robot in (0..4).filter(|&robot| before.robots[robot] != after.robots[robot]) {
                prop_assert!(after.active.contains(&(robot as u32)), "{}", joined(&after.active, " "));
                prop_assert!([1, n - 1].contains(&before.robots[robot].abs_diff(after.robots[robot])));
                moves += 1;
            }
        }
        prop_assert!(run.state().terminal && !visited.contains(&false));
    }
}
