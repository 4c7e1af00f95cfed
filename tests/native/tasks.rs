//! Gathering, patrolling and restricted starts, on one ring.

use crate::support::{assert_refused, checked, engine, program, question, rows, scenario};
use ring_explorer::Scenario;
use ring_explorer::engine::Snapshot;
use ring_explorer::jobs::{self, Checked};
use ring_explorer::protocol::{Protocol, TaskName};
use ring_explorer::run::Activation::{self, Distributed, Sequential, Synchronous};
use ring_explorer::task::Mission;
use std::collections::BTreeSet;

const AS_FIRST_PUBLISHED: &str = include_str!("../../programs/examples/patrol-2010.rules");

fn link_to(text: &str, rest: &str) -> String {
    format!("program={}&{rest}", program(text).packed())
}

/// Plays each counterexample, and finds in its states alone that it fails as it is said to.
#[track_caller]
pub fn assert_links_refute(answer: &Checked) {
    for finding in &answer.properties {
        let link = answer.counterexamples.get(finding.name);
        assert_eq!(link.is_some(), finding.holds == Some(false), "{answer:?}");
        let Some(link) = link else { continue };
        let mut run = engine(&link.query);
        let outlook = run.look_ahead(0);
        assert!(outlook.legal_start, "{link:?}");
        let from = outlook.lap.map_or(link.steps, |lap| lap.from);
        let last = from + (link.steps - from) * answer.n;
        let states = Vec::from_iter((0..=last).map(|step| (run.seek(step), run.snapshot()).1));
        let (before, end) = (&states[states.len().saturating_sub(2)], &states[last as usize]);
        let nodes = |state: &Snapshot| BTreeSet::from_iter(state.robots.iter().copied());
        let fair = outlook.lap.is_some_and(|lap| lap.fair) && !end.terminal;
        let refutes = match finding.name {
            "covers" => end.terminal && end.visited < end.n,
            "gathers" => end.terminal && nodes(end).len() > 1,
            "terminates" => fair,
            "exclusive" => {
                let (old, new, k) = (&before.robots, &end.robots, end.robots.len());
                let swap = (0..k).any(|a| (0..a).any(|b| (old[a], old[b]) == (new[b], new[a])));
                (swap || nodes(end).len() < k) && end.collision.is_some_and(|it| it.step == last)
            }
            _ => {
                let trodden =
                    |robot: usize| BTreeSet::from_iter(states[from as usize..].iter().map(|it| it.robots[robot]));
                end.terminal || fair && (0..end.robots.len()).any(|robot| trodden(robot).len() < end.n as usize)
            }
        };
        assert!(refutes, "{link:?}");
    }
}

#[test]
fn the_vectors_of_a_separate_implementation_are_met() {
    for row in rows(include_str!("../vectors/tasks.tsv")) {
        let (model, activation) = match row["model"] {
            "sequential" => ("ssync", Sequential),
            "synchronous" => ("ssync", Synchronous),
            model => (model, Distributed),
        };
        let text = row["program"].replace(';', "\n");
        let answer = checked(&link_to(&text, &format!("n={}&model={model}", row["n"])), program(&text).k(), activation);
        let said = answer.properties.each_ref().map(|it| format!("{}={}", it.name, serde_json::json!(it.holds)));
        assert_eq!(said.join(" "), row["verdicts"], "{row:?}");
        assert_links_refute(&answer);
    }
}

fn rings_that_fail(protocol: &str, rings: impl IntoIterator<Item = u32>, activation: Activation) -> Vec<u32> {
    let works = |n: &u32| checked(&format!("{protocol}&n={n}"), 3, activation).works.unwrap();
    rings.into_iter().filter(|n| !works(n)).collect()
}

#[test]
fn the_published_results_are_reached() {
    let claimed = [10, 11, 13, 14, 16];
    for (model, collides_on) in [("ssync", &[][..]), ("async", &[10])] {
        assert_eq!(rings_that_fail(&format!("protocol=patrol&model={model}"), claimed, Distributed), [0; 0]);
        assert_eq!(rings_that_fail(&format!("protocol=gather&model={model}"), 4..=13, Distributed), [0; 0]);
        let first = link_to(AS_FIRST_PUBLISHED, &format!("model={model}"));
        assert_eq!(rings_that_fail(&first, claimed, Distributed), collides_on);
    }
    assert_eq!(rings_that_fail("protocol=gather", 4..=13, Synchronous), [0; 0]);
    assert_eq!(rings_that_fail("protocol=coin-gather", 4..=12, Distributed), [0; 0]);
    assert_eq!(rings_that_fail("protocol=coin-patrol", 10..=16, Distributed), [0; 0]);
    assert_eq!(rings_that_fail("protocol=coin-patrol&model=async", 10..=16, Distributed), [12, 15]);

    let collision = checked(&link_to(AS_FIRST_PUBLISHED, "n=10&model=async"), 3, Distributed);
    assert_eq!(collision.properties.each_ref().map(|it| it.holds), [Some(false), None]);
    assert_links_refute(&collision);
}

#[test]
fn a_robot_that_the_adversary_steers_does_not_patrol() {
    let answer = checked(&link_to("task patrol\nrobots 1\nR1 Fa -> either", "n=5"), 1, Distributed);
    assert_eq!(answer.properties.each_ref().map(|it| it.holds), [Some(true), Some(false)]);
    assert_links_refute(&answer);
}

#[test]
fn a_property_that_holds_only_because_no_run_ends_says_so() {
    let restless = checked(&link_to("robots 1\nR1 Fa -> either", "n=5"), 1, Distributed);
    assert_eq!(restless.properties.map(|it| (it.holds, it.vacuous)), [(Some(true), true), (Some(false), false)]);
    assert!(checked("n=9", 4, Distributed).properties.iter().all(|it| !it.vacuous));
}

#[test]
fn a_ring_with_no_start_is_no_success() {
    let answer = checked("n=4&protocol=gather&starts=rigid", 3, Distributed);
    assert_eq!((answer.works, answer.classes, answer.properties.map(|it| it.holds)), (None, 0, [None, None]));
    assert!(answer.reason.unwrap().contains("no start"));
    assert_refused(jobs::verify(&question("n=4&protocol=gather&starts=rigid", 3, false), &mut |_| {}), &["no start"]);
    assert_refused(Scenario::from_link("n=4&protocol=gather&starts=rigid"), &["no start", "rigid"]);
}

#[test]
fn drawn_starts_come_from_the_set_however_rare_they_are() {
    for (starts, n) in [
        ("starts rigid", 7),
        ("starts with towers\nstarts like T3 Fa", 100_000),
        ("starts like R2 F2 R1 Fa", 100_000),
        ("starts like R1 Fa R1 Fa R1 Fa", 99_999),
        ("starts like R1 Fa R1 Fa R1 Fb if a > 100", 5000),
    ] {
        for seed in 0..10 {
            let drawn =
                scenario(&link_to(&format!("robots 3\n{starts}\nR3 Fa -> back"), &format!("n={n}&seed={seed}")));
            assert!(Mission::of(&drawn.rules).starts.contains(&drawn.start), "{starts}: {drawn:?}");
        }
    }
    let towers = (0..40).filter(|seed| scenario(&format!("n=6&protocol=gather&seed={seed}")).start.has_tower());
    assert!((5..35).contains(&towers.count()));
}

#[test]
fn a_start_outside_the_set_is_marked() {
    let legal = |robots: &str| engine(&format!("n=9&protocol=gather&robots={robots}")).look_ahead(0).legal_start;
    assert_eq!(["0-3-6", "0-0-4", "0-1-3"].map(legal), [false, true, true]);
    let sample = jobs::sample_link(&question("n=9&protocol=gather", 3, false)).unwrap();
    assert!(engine(&sample).look_ahead(0).legal_start);
}

#[test]
fn task_and_starts_replace_the_programs_own_and_stay_in_the_link() {
    let given =
        scenario(&link_to("robots 3\nstarts like R3 Fa\nR3 Fa -> back", "task=Gather&starts=rigid,towers&seed=1"));
    assert_eq!(given.rules.purpose().task, TaskName::Gather);
    assert_eq!(Mission::of(&given.rules).starts.to_string(), "every start that is rigid, towers included");
    assert!(given.to_link().contains("&task=gather&starts=towers-rigid&"));
    assert_eq!(scenario(&given.to_link()), given);
    let own = scenario("protocol=gather&task=gather&starts=aperiodic-towers&seed=1");
    assert_eq!(own, scenario("protocol=gather&seed=1"));
    assert_refused(Scenario::from_link("task=dance"), &["task", "dance", "patrol"]);
    assert_refused(Scenario::from_link("starts=odd"), &["starts", "odd", "rigid"]);
}

#[test]
fn a_patrol_counts_each_robots_laps() {
    let mut run = engine("n=10&protocol=patrol&robots=0-1-4&seed=1");
    let (mut trodden, mut laps) = ([0, 1, 4].map(|node| BTreeSet::from([node])), [0; 3]);
    while run.now().step < 600 && run.step() {
        let state = run.snapshot();
        for (robot, trail) in state.trails.iter().enumerate() {
            trodden[robot].insert(state.robots[robot]);
            if trodden[robot].len() == 10 {
                (trodden[robot], laps[robot]) = ([state.robots[robot]].into(), laps[robot] + 1);
            }
            let shown = BTreeSet::from_iter((0..trail.len).map(|at| (trail.first + at) % 10));
            assert_eq!((&shown, trail.laps), (&trodden[robot], laps[robot]));
        }
    }
    assert!(laps.iter().all(|&laps| laps > 3) && run.snapshot().collision.is_none());
}

#[test]
fn a_diagnosis_lists_every_stuck_shape_and_the_rules_of_a_loop() {
    let diagnose = |link: &str, k| jobs::diagnose(&question(link, k, false), Distributed, &mut |_| {}).unwrap();
    let idle = diagnose(&link_to("task gather\nrobots 3\nR3 Fa -> back", "n=7"), 3);
    let shapes = Vec::from_iter(idle.stuck.iter().map(|it| it.robots.clone()));
    assert_eq!((shapes, idle.more), (vec![vec![0, 1, 3], vec![0, 1, 4], vec![0, 2, 4]], false));
    for stuck in &diagnose("n=9&protocol=printed", 4).stuck {
        let end = engine(&format!("{}&step={}", stuck.link, stuck.step));
        assert!(end.snapshot().terminal && !end.snapshot().succeeded);
        assert_eq!(end.now().configuration().class().representative(4).robots(), stuck.robots);
    }
    let many = diagnose("n=40&protocol=custom", 3);
    assert_eq!((many.stuck.len(), many.more), (50, true));
    let looping = diagnose("n=11&protocol=printed", 4).looping;
    assert_eq!(Vec::from_iter(looping.iter().map(|it| it.name.as_str())), ["isolated-4"]);
}
