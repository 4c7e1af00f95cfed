//! Exact expected costs.

use crate::support::{question, rows, scenario};
use ring_explorer::engine::Fields;
use ring_explorer::jobs::{self, Time};

const SCHEDULERS: [&str; 5] = ["worst", "best", "random", "sequential", "synchronous"];

fn time(link: &str, k: usize) -> Time {
    let scheduler = Fields::from_link(link).unwrap().scheduler().unwrap();
    jobs::time(&question(link, k, false), scheduler, true, &mut |_| {}).unwrap()
}

#[track_caller]
fn assert_close(computed: Option<f64>, expected: f64, relative: f64, case: &str) {
    let close = computed.is_some_and(|computed| (computed - expected).abs() <= relative * expected);
    assert!(close, "{case}: {computed:?}, expected {expected}");
}

#[test]
fn every_cost_matches_its_vector() {
    for row in rows(include_str!("../vectors/expected.tsv")) {
        for scheduler in SCHEDULERS {
            let link = format!("n={}&robots={}&scheduler={scheduler}", row["n"], row["robots"]);
            let Time { moves, steps, phases, .. } = time(&link, 4);
            let expected = |what: &str| row.get(&*format!("{scheduler}_{what}")).map(|cell| cell.parse().unwrap());
            assert_close(moves, expected("moves").unwrap(), 1e-8, &link);
            assert_close(phases.map(|moves| moves.iter().sum()), expected("moves").unwrap(), 1e-8, &link);
            match expected("steps") {
                Some(expected) => assert_close(steps, expected, 1e-8, &link),
                None => assert_eq!(steps, None, "{link}"),
            }
        }
    }
}

#[test]
fn the_worst_case_matches_the_known_figures() {
    let exact = [(9, 15.0), (11, 20.0), (12, 70.0 / 3.0), (30, 60.0), (50, 100.0), (150, 300.0)];
    for (n, moves, relative) in exact.map(|(n, moves)| (n, moves, 1e-9)).into_iter().chain([(100, 200.338462, 3e-9)]) {
        let link = format!("n={n}&scheduler=worst");
        let costliest = time(&link, 4);
        assert_close(costliest.moves, moves, relative, &link);
        let from_there = format!("{link}&robots={}", ring_explorer::text::joined(costliest.robots, "-"));
        assert_close(time(&from_there, 4).moves, moves, relative, &from_there);
    }
}

#[test]
fn the_costliest_start_costs_the_most() {
    for scheduler in SCHEDULERS {
        let link = format!("n=10&scheduler={scheduler}");
        let starts = (1..10).flat_map(|a| (a + 1..10).flat_map(move |b| (b + 1..10).map(move |c| (a, b, c))));
        let costs = starts.map(|(a, b, c)| time(&format!("{link}&robots=0-{a}-{b}-{c}"), 4).moves.unwrap());
        assert_close(time(&link, 4).moves, costs.fold(0.0, f64::max), 1e-9, &link);
    }
}

#[test]
fn phase_three_costs_one_move_for_each_node_left() {
    for scheduler in SCHEDULERS {
        assert_eq!(time(&format!("n=20&scheduler={scheduler}"), 4).phases.unwrap()[2], 16.0, "{scheduler}");
    }
}

#[test]
fn a_run_that_need_not_end_is_unbounded() {
    let endless = "n=11&robots=0-2-5-8&protocol=printed";
    assert_eq!(time(&format!("{endless}&scheduler=worst"), 4).moves, None);
    assert!(time(&format!("{endless}&scheduler=random"), 4).moves.is_some());
    for scheduler in SCHEDULERS {
        let Time { moves, steps, .. } = time(&format!("n=3&rules=100f&scheduler={scheduler}"), 1);
        assert_eq!((moves, steps), (None, None), "{scheduler}");
    }
}

#[test]
fn simulated_means_agree_with_exact_ones() {
    const RUNS: u32 = 4000;
    let starts = ["n=6&robots=0-1-3-4", "n=8&robots=0-2-4-6", "n=12&robots=0-3-6-9", "n=17&robots=0-2-7-11"];
    for (start, scheduler) in starts.into_iter().flat_map(|start| SCHEDULERS.map(|scheduler| (start, scheduler))) {
        let link = format!("{start}&scheduler={scheduler}&seed=1");
        let histogram = jobs::simulate(scenario(&link), RUNS, &mut |_| {}).unwrap();
        assert_eq!(histogram.counts.iter().map(|&(_, runs)| runs).sum::<u32>(), RUNS, "{link}");
        let moment = |power| {
            let weighted = histogram.counts.iter().map(|&(moves, runs)| f64::from(moves).powi(power) * f64::from(runs));
            weighted.sum::<f64>() / f64::from(RUNS)
        };
        let (mean, exact) = (moment(1), time(&link, 4).moves.unwrap());
        let standard_error = ((moment(2) - mean * mean).max(0.0) / f64::from(RUNS)).sqrt();
        assert!((mean - exact).abs() <= 4.0 * standard_error + 1e-9, "{link}: {mean}, exactly {exact}");
    }
}
