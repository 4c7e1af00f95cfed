//! Going back and forth in a run, and forking it.

use crate::support::{ENDLESS, assert_refused, engine, scenario, trace};
use ring_explorer::engine::Intent;
use ring_explorer::model::{Moves, RobotSet};
use ring_explorer::protocol::{Decision, Outcome, Protocol, Rule};
use ring_explorer::run::{Blind, Choice, Dice, Moment, SchedulerName, Timeline};
use std::cell::Cell;
use std::rc::Rc;

/// Long enough for the checkpoints to be thinned more than once.
const LONG: &str = "n=20000&seed=3";
const SHORT: &str = "n=12&robots=0-3-6-9&seed=7";

fn staying(robot: usize) -> Choice {
    Choice { active: RobotSet::only(robot), moves: Moves::default() }
}

#[test]
fn seeking_in_any_order_equals_stepping() {
    let states = trace(&mut engine(LONG), usize::MAX);
    let last = states.len() as u32 - 1;
    assert!(last > 40_000);
    let (mut run, mut dice) = (engine(LONG), Dice::for_run(1));
    let edges = [64, 0, 64, 1, 63, 65, 16_384, 0, 16_384, 16_385, 16_383, last + 9, last, 0, u32::MAX, last - 1];
    for step in edges.into_iter().chain((0..300).map(|_| dice.below(last))) {
        run.seek(step);
        assert_eq!(run.state(), states[step.min(last) as usize]);
        let before = &states[step.min(last).saturating_sub(1) as usize];
        assert_eq!(run.timeline().before().step, before.step);
        assert_eq!(run.timeline().before().configuration().robots(), before.robots);
    }
    run.reset();
    assert_eq!(trace(&mut run, 200), states[..200]);
}

/// Always moves, and counts how often it is asked: once a step, for a lone robot.
struct Counting(Rc<Cell<u32>>);

impl Protocol for Counting {
    fn decide(&self, _: &ring_explorer::model::View) -> (Rule, Decision) {
        self.0.set(self.0.get() + 1);
        (Rule::Table, Decision::certain(Outcome::Forward))
    }
}

#[test]
fn a_seek_replays_only_from_the_nearest_checkpoint() {
    const FAR: u32 = 1 << 17;
    let asked = Rc::new(Cell::new(0));
    let protocol = Counting(asked.clone());
    let start = Moment::start(scenario("robots=0&protocol=custom").start, &protocol, 1);
    let mut timeline = Timeline::new(start, Box::new(protocol), Box::new(Blind::Synchronous));
    timeline.seek(FAR);
    for step in [5, FAR / 2, FAR / 2 - 1, 0, FAR, 0, FAR + 1] {
        asked.set(0);
        timeline.seek(step);
        assert!(asked.get() < FAR / 100, "{} steps replayed to reach {step}", asked.get());
    }
}

#[test]
fn looking_ahead_finds_the_phases_and_leaves_the_present() {
    let mut changes = trace(&mut engine(SHORT), usize::MAX);
    let last = changes.last().unwrap().step;
    changes.dedup_by_key(|state| state.phase);
    let mut run = engine(&format!("{SHORT}&step=3"));
    let (present, near, whole) = (run.state(), run.look_ahead(5), run.look_ahead(1000));
    assert_eq!((near.furthest, near.ended, whole.furthest, whole.ended), (5, false, last, true));
    let spans: Vec<_> = whole.phases.iter().map(|span| (span.from, span.phase)).collect();
    assert_eq!(spans, changes.iter().map(|state| (state.step, state.phase)).collect::<Vec<_>>());
    assert_eq!(spans.iter().map(|span| span.1).collect::<Vec<_>>(), [Some(1), Some(2), Some(3), None]);
    assert_eq!(run.state(), present);
    assert!(whole.legal_start && !engine("robots=0-0-1-2").look_ahead(0).legal_start);
}

#[test]
fn samples_are_few_and_span_the_run() {
    for furthest in [0, 1, 256, 257, 7936, 7937, 8192, 65_536, 100_001] {
        let mut run = engine(ENDLESS);
        run.look_ahead(furthest);
        let steps: Vec<u32> = run.timeline().samples().iter().map(|moment| moment.step).collect();
        assert!(steps.len() <= 257 && steps.is_sorted_by(|one, next| one < next), "{steps:?}");
        assert_eq!((steps[0], steps[steps.len() - 1], run.state().step), (0, furthest, 0));
    }
}

#[test]
fn a_fork_keeps_the_past_and_its_link_restores_all_of_it() {
    for scheduler in &SchedulerName::ALL[..6] {
        let mut run = engine(&format!("{SHORT}&scheduler={}", scheduler.name()));
        let past = trace(&mut run, usize::MAX)[..5].to_vec();
        run.seek(4);
        let idler = run.now().prospects.idlers().iter().next();
        let robot = idler.or(run.now().prospects.tossers().iter().next()).unwrap();
        run.act(staying(robot)).unwrap();
        assert_eq!((run.state().step, run.state().active), (5, vec![robot as u32]));
        run.seek(8);
        run.hand_over(SchedulerName::Blind(Blind::RoundRobin)).unwrap();

        let mut shared = engine(&run.link());
        assert_eq!(shared.state(), run.state());
        shared.reset();
        run.reset();
        let forked = trace(&mut run, usize::MAX);
        assert_eq!(forked[..5], past);
        assert_eq!((&forked[9].active[..], &forked[10].active[..]), (&[0][..], &[1][..]));
        assert_eq!(trace(&mut shared, usize::MAX), forked);
    }
}

#[test]
fn forking_a_long_run_keeps_its_link_short() {
    let mut run = engine(&format!("{LONG}&step=30000"));
    let present = run.state();
    run.hand_over(SchedulerName::Manual).unwrap();
    assert!(run.link().ends_with("&script=randomx30000-end&step=30000"), "{}", run.link());
    assert!(!run.step());
    assert_eq!(run.state(), present);
}

#[test]
fn forking_within_a_loop_leaves_the_loop() {
    let mut run = engine(&format!("{ENDLESS}&step=6"));
    run.hand_over(SchedulerName::Blind(Blind::Random)).unwrap();
    assert_eq!(run.scenario().script.to_string(), "0a-3a-2a-1a-0a-3a-end");
    assert!(run.look_ahead(10_000).ended);
}

#[test]
fn a_refused_call_leaves_the_engine_as_it_was() {
    let mut run = engine("n=9&robots=0-1-2-3&seed=1&script=1c-end&step=2");
    let before = (run.link(), run.state());
    assert_refused(run.act(staying(0)), &["does not let robot 0 stay"]);
    assert_refused(run.act(staying(7)), &["no robot 7"]);
    assert_refused(run.act(Choice::default()), &["script"]);
    assert_refused(run.configure(scenario("script=8s-end")), &["no robot 8"]);
    assert_eq!((run.link(), run.state()), before);
    assert!(run.step());
}

#[test]
fn coins_tossed_by_hand_are_fair_and_depend_on_the_step_alone() {
    let mut run = engine("n=9&robots=0-1-2-3&seed=1&script=loop-0s-end");
    let mut toss_at = |step| {
        run.seek(step);
        run.toss()
    };
    let tosses: Vec<_> = (0..1000).map(&mut toss_at).collect();
    assert_eq!((0..1000).map(toss_at).collect::<Vec<_>>(), tosses);
    assert!(tosses.iter().all(|toss| toss[0] == Intent::Stay && toss[1] != Intent::Anticlockwise));
    assert!(tosses.iter().filter(|toss| toss[1] == Intent::Clockwise).count().abs_diff(500) < 65);
}
