//! The verifier accepts a proof, and nothing else.

use crate::cli::{run, save};
use crate::proofs::{ARROW, prove, rules};
use crate::support::{assert_refused, report_with};
use ring_explorer::Result;
use ring_explorer::lab::{self, Answer, Proof};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use serde_json::{Value, json};

fn report() -> Program {
    Program::built_in("report").unwrap()
}

fn certificate() -> String {
    prove(&report(), Model::Ssync).certificate().unwrap()
}

fn verify(program: &Program, text: &str) -> Result<Proof> {
    lab::verify_certificate(&rules(program, Model::Ssync), text, &mut |_| {})
}

/// The report's certificate after `change`, with a checksum that is right.
fn forged(change: impl Fn(&mut Value)) -> String {
    let mut file: Value = serde_json::from_str(&certificate()).unwrap();
    change(&mut file["proof"]);
    file["checksum"] = json!(checksum(&file["proof"]));
    file.to_string()
}

/// As `docs/proofs.md` gives it.
fn checksum(proof: &Value) -> u32 {
    proof.to_string().bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

#[test]
fn a_certificate_of_version_1_is_accepted() {
    let text = include_str!("../golden/certificate.json");
    let program = serde_json::from_str::<Value>(text).unwrap()["proof"]["program"].as_str().map(Program::parse);
    assert_eq!(verify(&program.unwrap().unwrap(), text).unwrap().verdict, Answer::Explores);
}

#[test]
fn it_may_be_laid_out_anew_but_not_altered() {
    let text = certificate();
    assert!(verify(&report(), &text.replace('\n', "\r\n")).is_ok() && verify(&report(), &forged(|_| {})).is_ok());
    assert_refused(verify(&report(), &text.replacen("\"unvisited\":0", "\"unvisited\":1", 1)), &["altered"]);
    assert_refused(verify(&report(), &text[..text.len() / 2]), &["cut off"]);
    assert_refused(verify(&report(), &text.replacen("\"version\":1", "\"version\":2", 1)), &["version 1", "newer"]);
}

#[test]
fn it_holds_for_one_program_and_one_model() {
    assert_refused(verify(&report_with(ARROW, "a > 1 and s > 0"), &certificate()), &["another program"]);
    let under_async = lab::verify_certificate(&rules(&report(), Model::Async), &certificate(), &mut |_| {});
    assert_refused(under_async, &["another model"]);
}

#[test]
fn a_forged_proof_of_a_false_claim_is_rejected() {
    let false_claims = [
        (report_with(ARROW, "a > 1 and s > 0"), "a node unvisited"),
        (report_with(ARROW, "a > 0 and s > 0 and a != 37"), "a node unvisited"),
        (report_with("short-hole:", "#"), "rejected"),
        (report_with("R3 Fa R1  -> stay forward", "R3 Fa R1  -> forward"), "rejected"),
        (report_with("n >= 9", "n >= 8"), "does not explore 8 nodes"),
    ];
    for (program, reason) in false_claims {
        let text = forged(|proof| (proof["program"], proof["rings"]) = (json!(program.text()), json!(program.rings())));
        assert_refused(verify(&program, &text), &[reason]);
    }
}

#[test]
fn every_part_of_a_proof_is_needed() {
    let regions = |change: fn(&mut Vec<Value>)| forged(|proof| change(proof["regions"].as_array_mut().unwrap()));
    let forgeries = [
        (regions(|all| _ = all.remove(0)), "leaves out a start"),
        (regions(|all| _ = all.pop()), "leaves out a region"),
        (regions(|all| all.iter_mut().for_each(|it| it["ranks"] = json!([]))), "for ever"),
        (regions(|all| all[0]["ranks"] = json!([])), "a ranking rises"),
        (forged(|proof| proof["weights"] = json!([])), "rejected"),
        (forged(|proof| proof["floor"] = json!(0)), "floor is out of range"),
        (forged(|proof| proof["cap"] = json!(0)), "cap is out of range"),
    ];
    for (text, reason) in forgeries {
        assert_refused(verify(&report(), &text), &[reason]);
    }
    let unfair = regions(|all| all.iter_mut().for_each(|it| (it["ranks"], it["starved"]) = (json!([]), json!(15))));
    assert_refused(verify(&report(), &unfair), &["for ever"]);
}

#[test]
fn the_binary_writes_a_certificate_and_checks_it() {
    save("five.proof", "");
    run("prove --protocol five --certificate five.proof", 0);
    assert!(run("prove --protocol five --verify five.proof", 0).0.starts_with("explores"));
    assert!(run("prove --protocol report --verify five.proof", 2).1.contains("another program"));
}
