//! Why three robots are too few.

use crate::replay::assert_counterexamples;
use crate::support::{THREE_ON_FOUR, question, scenario, seeded, verify};
use proptest::prelude::*;
use ring_explorer::jobs;

fn memory_used(link: &str) -> usize {
    jobs::tally(scenario(link)).unwrap().iter().filter(|row| row.memory.is_some()).count()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_arrows_of_a_sequential_run_meet_the_bound_exactly(n in 5..=16usize, seed: u32) {
        prop_assert_eq!(memory_used(&format!("n={n}&scheduler=sequential&seed={seed}")), n - 3);
    }
}

#[test]
fn only_four_nodes_leave_three_robots_enough_memory() {
    for n in 4..=16 {
        let [one, two, three, four] = [1, 2, 3, 4].map(|k| {
            let memory = jobs::memory(&question(&format!("n={n}&protocol=custom"), k, true)).unwrap();
            assert_eq!(memory.needed as usize, n - k + 1);
            memory.classes.len()
        });
        assert_eq!([one, two, three], [0, 0, n / 2]);
        assert_eq!(three >= n - 2, n == 4);
        assert!(four >= n - 3);
    }
}

#[test]
fn the_census_of_three_on_four_has_forty_that_explore_and_refutes_the_rest() {
    let empty = question("n=4&protocol=custom", 3, true);
    let census = jobs::census(&empty, &mut |_| {}).unwrap();
    assert_eq!((census.sequential.len(), census.distributed.len()), (27_783, 27_783));
    assert!(!census.distributed.contains(&0));

    let numbers = (0..27_783).filter(|&number| census.sequential[number] == 0);
    let exploring: Vec<_> = numbers.map(|number| jobs::census_table(&empty, number).unwrap().short_form()).collect();
    assert_eq!(exploring.len(), 40);
    for rules in exploring {
        assert_counterexamples(&verify(&format!("n=4&rules={rules}"), 3, false), false);
        for seed in 0..10 {
            assert!(memory_used(&format!("n=4&robots=0-1-2&rules={rules}&scheduler=sequential&seed={seed}")) >= 2);
        }
    }
    for number in (0..27_783).step_by(11) {
        let link = format!("n=4&rules={}", jobs::census_table(&empty, number).unwrap().short_form());
        for (verdicts, sequential) in [(&census.sequential, true), (&census.distributed, false)] {
            let check = verify(&link, 3, sequential);
            assert_eq!(verdicts[number], u8::from(!check.covers) + 2 * u8::from(!check.terminates), "{link}");
            assert_counterexamples(&check, sequential);
        }
    }
}

#[test]
fn the_editor_lists_reachable_views_and_flags_those_without_a_rule() {
    let views = jobs::views(&question(THREE_ON_FOUR, 3, true)).unwrap();
    let listed: Vec<_> = views.iter().map(|row| format!("{} {} {}", row.view, row.outcomes, row.rule.name())).collect();
    let expected = ["1020 s undefined", "1101 s undefined", "1110 f table", "1200 b table"];
    assert_eq!(listed, [&expected[..], &["2010 s undefined", "2100 s undefined"]].concat());
}
