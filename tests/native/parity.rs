//! Proofs and bounds that rest on the remainders of holes.

use crate::bounds::{bound, link_of, margin};
use crate::certificates::forged_from;
use crate::mutants::mutants;
use crate::proofs::{ARROW, prove, rules};
use crate::random_programs::pick;
use crate::soundness::{ADVERSARIES, ASYNC, Adversary, SSYNC, judged, works};
use crate::support::{assert_refused, program, report_with};
use crate::task_proofs::{built_in_with, prove_under};
use ring_explorer::jobs::{self, Answer, Measure};
use ring_explorer::model::Model;
use ring_explorer::run::{Activation, Dice};
use serde_json::{Value, json};

const PAIR: &str = include_str!("../../programs/examples/odd-pair.rules");
const FOUR: &str = include_str!("../../programs/examples/odd-four.rules");
const IN_STEP: Adversary = (Model::Ssync, Activation::Synchronous);

fn file(certificate: Option<String>) -> Value {
    serde_json::from_str(&certificate.unwrap()).unwrap()
}

#[test]
fn parity_is_proved_in_rules_and_in_starts() {
    assert_eq!(judged(PAIR, IN_STEP, 3..=121), Answer::Gathers);
    assert_eq!(judged(PAIR, SSYNC, 3..=3), Answer::Fails);
    assert_eq!(judged(FOUR, ASYNC, 7..=41), Answer::Gathers);
    assert_eq!(judged(&FOUR.replace("a is odd and a > c", "a is even and a > c"), ASYNC, 7..=7), Answer::Fails);
}

#[test]
fn the_period_is_what_holes_are_divided_by() {
    let spellings = [
        ("a mod 2 = 1", 2),
        ("2floor(a/2) < a", 2),
        ("(n - b) mod 2 = 1", 2),
        ("a mod 4 = 1 or a mod 4 = 3", 4),
        ("a is odd and (a + 1) mod 3 != a mod 3", 6),
    ];
    for (odd, period) in spellings {
        let text = PAIR.replace("a is odd", odd);
        assert_eq!(judged(&text, IN_STEP, 91..=115), Answer::Gathers, "{odd}");
        let file = file(prove_under(&program(&text), Activation::Synchronous).certificate());
        assert_eq!((&file["version"], &file["proof"]["period"]), (&json!(3), &json!(period)), "{odd}");
    }
}

#[test]
fn a_proof_that_needs_no_parity_has_no_period() {
    let hesitates = report_with("arrow:", &format!("R1 Fa R1 T2 Fs if {ARROW} and a is odd -> stay forward\narrow:"));
    assert_eq!(file(prove(&hesitates, Model::Ssync).certificate())["proof"]["period"], json!(null));
}

#[test]
fn a_forged_period_is_rejected() {
    let text = prove_under(&program(PAIR), Activation::Synchronous).certificate().unwrap();
    let verify = |text: &str| {
        let (rules, activation) = jobs::certified(text)?;
        jobs::verify_certificate_under(&rules, activation, text, &mut |_| {})
    };
    assert!(verify(&forged_from(&text, |_| {})).is_ok());
    for (period, why) in [(0, "out of range"), (5, "out of range"), (u32::MAX, "out of range"), (1, ""), (4, "a start")]
    {
        assert_refused(verify(&forged_from(&text, |proof| proof["period"] = json!(period))), &["rejected", why]);
    }
    assert_refused(verify(&text.replacen("\"version\":3", "\"version\":2", 1)), &["altered"]);
    let wrong = PAIR.replace("a is odd", "a is even");
    let forged = forged_from(&text, |proof| (proof["program"], proof["floor"]) = (json!(wrong), json!(3)));
    assert_refused(verify(&forged), &["rejected"]);
}

/// Each fault first shows on the ring beside it. From 50,000 nodes on, the checker cannot help the regions.
#[test]
fn a_fault_behind_a_larger_modulus_is_never_proved() {
    let faults = [
        (PAIR, IN_STEP, "a is odd ", "a is odd and a mod 202 != 201 ", 203),
        (PAIR, IN_STEP, "a is odd ", "a is odd and (a mod 8 != 7 or a < 300) ", 305),
        (PAIR, IN_STEP, "a is odd ", "a is odd and (a mod 4 != 3 or b mod 6 != 4 or a < 150) ", 157),
        (PAIR, IN_STEP, "a is odd ", "a is odd and (a mod 4 != 1 or a < 150) ", 155),
        (FOUR, ASYNC, "a is even and a < c", "a is even and a < c and c mod 60 != 58", 65),
        (FOUR, ASYNC, "a is odd and a > c", "a is odd and a > c and a mod 56 != 55", 59),
    ];
    for (text, adversary, old, new, n) in faults {
        let faulty = text.replacen(old, new, 1);
        assert_eq!(works(&program(&faulty), adversary, n), Some(false), "{new}");
        for text in [faulty.replace("rings ", "rings n >= 50000 and "), faulty] {
            assert!(!judged(&text, adversary, n..=n).is_proved(), "{new}");
        }
    }
}

#[test]
fn regions_with_remainders_never_pass_a_program_that_fails() {
    let (mut dice, mut texts) = (Dice::for_run(2016), Vec::new());
    texts.extend(mutants(FOUR).into_iter().step_by(5).map(|text| (text, ASYNC)));
    texts.extend(mutants(PAIR).into_iter().map(|text| (text, IN_STEP)));
    for _ in 0..120 {
        let (by, hole) = (2 + dice.below(3), pick(&["a", "b", "a + b", "b - a", "n - a", "min(a, b)"], &mut dice));
        let remainder = format!("({hole}) mod {by} {} {}", pick(&["=", "!="], &mut dice), dice.below(by));
        let old = pick(&["a < b ", "b < a ", "a < b < c", "a <= b"], &mut dice);
        let new = format!("{old} {} {remainder} ", pick(&["and", "or"], &mut dice));
        let text = format!("{}\nrings n > 3", built_in_with("gather", &[(old, &new)]).text());
        texts.push((text, ADVERSARIES[dice.below(4) as usize]));
    }
    let mut periods = Vec::new();
    for (text, adversary @ (model, activation)) in texts {
        let (near, far) = (program(&text), program(&text.replace("rings ", "rings n >= 50000 and ")));
        let proof = jobs::prove_under(&rules(&far, model), activation, &mut |_| {}).unwrap();
        if proof.verdict.is_proved() {
            periods.extend(file(proof.certificate())["proof"]["period"].as_u64());
            for n in if near.k() == 3 { 36..48 } else { 21..26 }.filter(|&n| near.claims(n)) {
                assert_eq!(works(&near, adversary, n), Some(true), "{adversary:?}, {n} nodes:\n{text}");
            }
        }
    }
    assert!([2, 3, 4].iter().all(|period| periods.contains(period)), "{periods:?}");
}

#[test]
fn bounds_follow_the_parity() {
    let cases = [(PAIR, "ssync", Measure::Rounds, "1/2", 151), (FOUR, "async", Measure::Moves, "1", 45)];
    for (text, model, by, slope, last) in cases {
        let link = format!("model={model}&{}", link_of(&program(text)));
        let found = bound(&link, by).unwrap();
        assert_eq!(found.slope.as_deref(), Some(slope));
        assert!(margin(&link, &found, 3..=last) < 1e-7);
        let text = found.certificate().unwrap();
        let verify = |text: &str| jobs::verify_bound(&jobs::bounded(text)?, text, &mut |_| {});
        assert_eq!(verify(&text).unwrap().formula, found.formula);
        assert_refused(verify(&text.replacen("\"version\":2", "\"version\":1", 1)), &["altered"]);
    }
}

/// The last robot dawdles in every other hole, which the proof need not know and the cost does.
#[test]
fn a_bound_uses_a_parity_that_its_proof_can_do_without() {
    let dawdles =
        built_in_with("gather", &[("join:", "R1 Fa T Fb if a <= b and a is odd -> stay stay stay forward\njoin:")]);
    let link = link_of(&dawdles);
    let found = bound(&link, Measure::Rounds).unwrap();
    assert_eq!(file(found.certificate())["bound"]["period"], 2);
    assert!(margin(&link, &found, (4..=40).chain(150..=153)) < 2.0, "{:?}", found.formula);
}
