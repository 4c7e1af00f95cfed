//! What smaller rings tell about larger ones: where to look for a failure, and what to try to prove.

use ring_explorer::Scenario;
use ring_explorer::analysis::Depth;
use ring_explorer::engine::{Field, Fields};
use ring_explorer::jobs::{Checked, Question, check_after, prove_trend};
use ring_explorer::model::Configuration;
use ring_explorer::protocol::Program;
use ring_explorer::run::Activation;

fn question(program: &str, n: u32) -> Question {
    let mut fields = Fields::default();
    fields.put(Field::Program, program).and_then(|()| fields.put(Field::N, &n.to_string())).unwrap();
    Question::new(&fields, None, false).unwrap()
}

fn check(program: &str, n: u32, earlier: &[Configuration]) -> Checked {
    check_after(earlier, &question(program, n), Activation::Distributed, Depth::FirstFault, &mut |_| {}).unwrap()
}

fn failing_starts(checked: &Checked) -> Vec<Configuration> {
    checked.counterexamples.iter().map(|link| Scenario::from_link(&link.query).unwrap().start).collect()
}

fn without_rule(name: &str, rule: &str) -> String {
    let program = Program::built_in(name).unwrap();
    let kept = program.text().lines().filter(|line| !line.starts_with(&format!("{rule}:")));
    Vec::from_iter(kept).join("\n")
}

#[test]
fn a_failure_on_the_ring_before_shortens_a_check_and_never_changes_its_verdict() {
    let report = Program::built_in("report").unwrap();
    let gapped = report.text().replace("if a >= b > 0", "if a > b > 0");
    let failed = check(&gapped, 28, &[]).counterexamples;
    let earlier = [Scenario::from_link(&failed.get("covers").unwrap().query).unwrap().start];
    let (led, plain) = (check(&gapped, 30, &earlier), check(&gapped, 30, &[]));
    assert_eq!((led.works, plain.works), (Some(false), Some(false)));
    assert!(led.classes * 10 < plain.classes, "{} and {}", led.classes, plain.classes);

    // A tower is no start, so nothing is asked of it, stuck though it is.
    let leads = [earlier[0], Configuration::new(28, &[0, 0, 0, 0]).unwrap()];
    let (led, plain) = (check(report.text(), 30, &leads), check(report.text(), 30, &[]));
    assert_eq!((led.works, led.classes), (Some(true), plain.classes));
}

#[test]
fn a_loop_near_the_last_one_is_found_without_following_all_that_it_leads_to() {
    let program = without_rule("three-pairs", "widen");
    let mut led = check(&program, 18, &[]);
    for n in 19..=40 {
        led = check(&program, n, &failing_starts(&led));
        assert_eq!(led.works, Some(false), "n = {n}");
    }
    let plain = check(&program, 40, &[]);
    assert!(led.classes * 10 < plain.classes, "{} and {}", led.classes, plain.classes);
}

#[test]
fn with_any_rule_left_out_leads_give_the_verdict_of_a_plain_check() {
    let (mut failing, mut working) = (0, 0);
    for name in ["report", "gather", "patrol", "coin-gather", "coin-patrol"] {
        for clause in Program::built_in(name).unwrap().clauses() {
            let (program, mut earlier) = (without_rule(name, &clause.name), Vec::new());
            for n in 9..=14 {
                let led = check(&program, n, &earlier);
                assert_eq!(led.works, check(&program, n, &[]).works, "{name} without {} on {n}", clause.name);
                *if led.works == Some(false) { &mut failing } else { &mut working } += usize::from(!earlier.is_empty());
                earlier.extend(failing_starts(&led));
            }
        }
    }
    assert!(failing > 50 && working > 5, "{failing} and {working}");
}

/// Two robots that never toss a coin gather on odd rings only.
const ODD_RINGS: &str = "task gather\nrobots 2\nrings n >= 3\n  and n < 50\nR1 Fa R1 Fb if a < b -> stay forward";

fn proved(before: &[bool], next: u32) -> Option<Vec<u32>> {
    prove_trend(before, &question(ODD_RINGS, next), Activation::Distributed, &mut |_| {}).unwrap()
}

#[test]
fn a_trend_in_the_checked_rings_is_proved_for_the_larger_ones() {
    for next in [20, 21] {
        let before = Vec::from_iter((5..next).map(|n| check(ODD_RINGS, n, &[]).works == Some(true)));
        assert_eq!(proved(&before, next), Some(Vec::from_iter((21..100).step_by(2))));
    }
}

#[test]
fn a_trend_may_be_as_long_as_the_team() {
    let before = Vec::from_iter((7..18).map(|n| n % 5 != 0));
    let five = question(Program::built_in("five").unwrap().text(), 18);
    let proved = prove_trend(&before, &five, Activation::Distributed, &mut |_| {}).unwrap();
    assert_eq!(proved, Some(Vec::from_iter((18..=100).filter(|n| n % 5 != 0))));
}

#[test]
fn a_false_trend_proves_no_failing_ring_and_without_a_trend_nothing_is_tried() {
    assert_eq!(proved(&[true; 8], 21), Some(vec![21]));
    assert_eq!(proved(&[true, false].repeat(4), 20), Some(vec![]));
    for before in [&[false; 8][..], &[true; 7], &[false, false, false, true, true, true, true, true]] {
        assert_eq!(proved(before, 20), None);
    }
}
