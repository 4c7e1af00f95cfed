//! The verifier accepts the proof of a bound, and nothing else.

use crate::bounds::{REPORT, link_of, rules};
use crate::support::{assert_refused, report_with};
use ring_explorer::Result;
use ring_explorer::jobs::{self, Bound};
use ring_explorer::run::Dice;
use serde_json::{Value, json};

fn verify(link: &str, text: &str) -> Result<Bound> {
    jobs::verify_bound(&rules(link), text, &mut |_| {})
}

/// The report's certificate after `change`, with a checksum that is right.
fn forged(change: impl FnOnce(&mut Value)) -> String {
    let mut file: Value = serde_json::from_str(&REPORT.certificate().unwrap()).unwrap();
    change(&mut file["bound"]);
    let hashed = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    file["checksum"] = json!(file["bound"].to_string().bytes().fold(0x811c_9dc5, hashed));
    file.to_string()
}

fn verify_forged(change: impl FnOnce(&mut Value)) -> Result<Bound> {
    verify("protocol=report", &forged(change))
}

fn places(bound: &mut Value) -> &mut Vec<Value> {
    bound["places"].as_array_mut().unwrap()
}

/// For each potential, its numerators in the region with these least gaps.
fn numerators(bound: &mut Value, gaps: [u32; 4]) -> impl Iterator<Item = &mut Value> {
    let place = places(bound).iter_mut().find(|place| place["gaps"] == json!(gaps) && place["residue"] == 0);
    place.unwrap()["numerators"].as_array_mut().unwrap().iter_mut()
}

#[test]
fn a_certificate_of_version_1_is_accepted() {
    let text = include_str!("../golden/bound.json");
    assert!(jobs::verify_bound(&jobs::bounded(text).unwrap(), text, &mut |_| {}).unwrap().slope.is_some());
}

#[test]
fn it_may_be_laid_out_anew_but_not_altered() {
    let (text, report) = (REPORT.certificate().unwrap(), "protocol=report");
    assert_eq!(verify(report, &text.replace('\n', "\r\n")).unwrap().formula, REPORT.formula);
    assert!(verify_forged(|_| {}).is_ok());
    assert_refused(verify(report, &text.replacen("[22,65]", "[23,65]", 1)), &["altered"]);
    assert_refused(verify(report, &text[..text.len() / 2]), &["cut off"]);
    assert_refused(verify(report, &text.replacen("\"version\":2", "\"version\":9", 1)), &["version 9", "newer"]);
}

#[test]
fn it_holds_for_one_program_one_model_and_one_measure() {
    let text = REPORT.certificate().unwrap();
    assert_refused(verify("protocol=two-walkers", &text), &["another program"]);
    assert_refused(verify("protocol=repaired", &text), &["other rings"]);
    assert_refused(verify("protocol=report&model=async", &text), &["another model"]);
    assert_refused(verify_forged(|bound| bound["by"] = json!("rounds")), &["rejected"]);
}

#[test]
fn its_potentials_do_not_pass_for_a_program_that_dawdles_far_out() {
    let rule = "R3 Fa R1 if a > 90000 -> stay forward forward\nfour-segment:";
    let link = link_of(&report_with("four-segment:", rule));
    let proof = jobs::prove(&rules(&link), &mut |_| {}).unwrap().certificate().unwrap();
    assert_refused(verify(&link, &forged(|bound| bound["proof"] = json!(proof))), &["costs more"]);
}

#[test]
fn no_lower_line_passes_and_a_higher_one_does() {
    let line = |slope: [i32; 2], constant: [i32; 2]| {
        verify_forged(|bound| (bound["slope"], bound["constant"]) = (json!(slope), json!(constant)))
    };
    assert_refused(line([2, 1], [21_999, 65_000]), &["below the bound"]);
    assert_refused(line([131_069, 65_535], [i32::MAX, 1]), &["below the bound"]);
    assert_refused(line([i32::MIN, 1], [i32::MIN, 65_535]), &["below the bound"]);
    assert_refused(line([2, 0], [1, 1]), &["altered"]);
    assert_eq!(line([18, 8], [0, 1]).unwrap().formula.unwrap(), "9n/4");
}

#[test]
fn every_inequality_is_checked() {
    let less = |value: &mut Value| *value = json!(value.as_u64().unwrap() - 1);
    // Four robots in a row.
    let row = [1, 1, 1, 4];
    assert_refused(verify_forged(|bound| numerators(bound, row).for_each(|it| less(&mut it[0]))), &["costs more"]);
    // Evenly spaced robots, with a weight that falls short only as the ring grows.
    let even = [4, 4, 4, 4];
    assert_refused(verify_forged(|bound| numerators(bound, even).for_each(|it| less(&mut it[1]))), &["large ring"]);
}

#[test]
fn no_place_may_be_left_out() {
    let mut dice = Dice::for_run(22);
    for _ in 0..12 {
        let without_one = |bound: &mut Value| {
            let count = places(bound).len() as u32;
            places(bound).remove(dice.below(count) as usize);
        };
        assert_refused(verify_forged(without_one), &["leaves out"]);
    }
}

#[test]
fn numbers_out_of_range_are_rejected() {
    let changes = [
        ("cap", json!(0)),
        ("cap", json!(2)),
        ("cap", json!(u32::MAX)),
        ("floor", json!(0)),
        ("floor", json!(100_001)),
        ("floor", json!(u32::MAX)),
        ("denominators", json!([])),
        ("denominators", json!([0, 0])),
        ("denominators", json!([u64::MAX, u64::MAX])),
        ("places", json!([])),
        ("places", json!([{"gaps": [1, 1, 1, u32::MAX], "numerators": []}])),
        ("places", json!([{"gaps": [1, 1, 1, 4], "numerators": [[-1], [0.5]]}])),
        ("proof", json!("")),
    ];
    for (key, value) in changes {
        assert_refused(verify_forged(|bound| bound[key] = value), &["rejected"]);
    }
}
