//! The verifier accepts a proof, and nothing else.

use crate::cli::{columns, run, save};
use crate::proofs::{ARROW, prove, rules};
use crate::support::{assert_refused, report_with};
use crate::task_proofs::{built_in_with, prove_under};
use ring_explorer::Result;
use ring_explorer::jobs::{self, Answer, Proof};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use ring_explorer::run::Activation;
use serde_json::{Value, json};

fn report() -> Program {
    Program::built_in("report").unwrap()
}

fn certificate() -> String {
    prove(&report(), Model::Ssync).certificate().unwrap()
}

fn verify(program: &Program, text: &str) -> Result<Proof> {
    jobs::verify_certificate(&rules(program, Model::Ssync), text, &mut |_| {})
}

/// The report's certificate after `change`, with a checksum that is right.
fn forged(change: impl Fn(&mut Value)) -> String {
    forged_from(&certificate(), change)
}

pub fn forged_from(text: &str, change: impl Fn(&mut Value)) -> String {
    let mut file: Value = serde_json::from_str(text).unwrap();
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
    assert!(text.contains(concat!("\"writer\":\"Ring Explorer ", env!("CARGO_PKG_VERSION"))));
    assert_refused(verify(&report(), &text[..text.len() / 2]), &["cut off"]);
    assert_refused(verify(&report(), &text.replacen("\"version\":3", "\"version\":9", 1)), &["version 9", "newer"]);
    assert_refused(verify(&report(), &text.replacen("\"version\":3", "\"version\":2", 1)), &["altered"]);
}

#[test]
fn it_holds_for_one_program_and_one_model() {
    assert_refused(verify(&report_with(ARROW, "a > 1 and s > 0"), &certificate()), &["another program"]);
    let under_async = jobs::verify_certificate(&rules(&report(), Model::Async), &certificate(), &mut |_| {});
    assert_refused(under_async, &["another model"]);
}

#[test]
fn a_forged_proof_of_a_false_claim_is_rejected() {
    let false_claims = [
        (report_with(ARROW, "a > 1 and s > 0"), "a node unvisited"),
        (report_with(ARROW, "a > 0 and s > 0 and a != 37"), "a node unvisited"),
        (report_with("short-hole:", "#"), "rejected"),
        (report_with("R3 Fa R1  -> stay forward", "R3 Fa R1  -> forward"), "rejected"),
        (report_with("n >= 9", "n >= 8"), "does not explore on 8 nodes"),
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

#[test]
fn comments_titles_and_names_do_not_make_another_program() {
    let changes = [("title", "# A remark\ntitle Not"), ("arrow: ", "walk: "), ("n >= 9", "n ≥ 9  # or more")];
    assert!(verify(&built_in_with("report", &changes), &certificate()).is_ok());
    assert_refused(verify(&report_with("n >= 9", "n >= 10"), &certificate()), &["another program"]);
}

#[test]
fn a_certificate_alone_says_what_it_proves() {
    let keys = ["verdict", "rings", "model", "activation", "starts"];
    let claims = [
        "repaired",
        "repaired --starts rigid --sequential",
        "patrol --model async",
        "coin-gather --starts aperiodic --synchronous",
    ];
    for claim in claims {
        let proved = columns(&format!("prove --protocol {claim} --certificate alone.json"), 0, &keys);
        assert_eq!(columns("prove --verify alone.json", 0, &keys), proved);
        assert_eq!(columns(&format!("prove --protocol {claim} --verify alone.json"), 0, &keys), proved);
    }
    assert!(run("prove --verify alone.json", 0).0.contains("R1 Fa T Fb"));
    let others = [
        ("--sequential", "another way to activate"),
        ("--task explore", "another task"),
        ("--starts towers", "other starts"),
        ("--k 4", "as certified"),
        ("--protocol coin-gather --starts aperiodic", "another way to activate"),
        ("--protocol coin-gather --synchronous", "other starts"),
    ];
    for (flags, reason) in others {
        assert!(run(&format!("prove --verify alone.json {flags}"), 2).1.contains(reason), "{flags}");
    }
    let released = format!("prove --verify {}/tests/released/stored/five-async.json", env!("CARGO_MANIFEST_DIR"));
    assert_eq!(columns(&released, 0, &["verdict", "model"]), json!([["explores", "async"]]));
}

/// As `--verify FILE` alone does.
fn verify_alone(text: &str) -> Result<Proof> {
    let (rules, activation) = jobs::certified(text)?;
    jobs::verify_certificate_under(&rules, activation, text, &mut |_| {})
}

#[test]
fn a_forged_gathering_or_patrol_is_rejected() {
    let far = ("n >= 10", "n >= 50000");
    let [patrol, gather] = [built_in_with("patrol", &[far]), built_in_with("gather", &[])]
        .map(|program| prove(&program, Model::Ssync).certificate().unwrap());
    let as_program = |text: &str, program: Program| forged_from(text, |proof| proof["program"] = json!(program.text()));
    let each_drift = |change: fn(i64) -> i64| {
        forged_from(&patrol, |proof| {
            let groups = proof["weights"].as_array_mut().unwrap();
            groups.iter_mut().for_each(|group| group[1][3] = json!(change(group[1][3].as_i64().unwrap())));
        })
    };
    assert!(verify_alone(&each_drift(|weight| weight)).is_ok() && verify_alone(&gather).is_ok());
    let forgeries = [
        (each_drift(|_| 0), "rejected"),
        (each_drift(|weight| -weight), "a ranking rises"),
        (as_program(&patrol, built_in_with("patrol", &[far, ("R3 Fx  -> back", "R3 Fx  -> forward")])), "collide"),
        (as_program(&patrol, built_in_with("patrol", &[far, ("third:", "#")])), "A run stops"),
        (
            as_program(&patrol, built_in_with("patrol", &[far, ("F3 R2 Fx  -> forward", "F3 R2 Fx  -> back")])),
            "rejected",
        ),
        (as_program(&gather, built_in_with("gather", &[("a <= b  ->", "a <= b != 900000 ->")])), "robots apart"),
        (as_program(&gather, built_in_with("gather", &[("starts not periodic", "")])), "leaves out a start"),
        (forged_from(&gather, |proof| proof["task"] = json!("patrol")), "rejected"),
        (forged_from(&gather, |proof| proof["task"] = json!("dance")), "not known"),
        (forged_from(&gather, |proof| proof["rings"] = json!("n >= 5")), "other rings"),
        (forged_from(&gather, |proof| proof["start"] = json!({"n": 9, "robots": [0, 3, 6]})), "no start"),
        (forged_from(&gather, |proof| _ = proof.as_object_mut().unwrap().remove("start")), "no start"),
    ];
    for (text, reason) in forgeries {
        assert_refused(verify_alone(&text), &[reason]);
    }
}

#[test]
fn a_proof_against_a_weaker_adversary_does_not_pass_for_more() {
    let changes = [("n = 5 or n = 7 or n >= 9", "n >= 50000"), ("R3 Fa R1  -> stay forward", "R3 Fa R1  -> forward")];
    let text = prove_under(&built_in_with("report", &changes), Activation::Sequential).certificate().unwrap();
    assert!(verify_alone(&text).is_ok());
    for activation in ["distributed", "synchronous"] {
        assert_refused(verify_alone(&forged_from(&text, |it| it["activation"] = json!(activation))), &["rejected"]);
    }
}
