//! The binary, on tasks, on several files and on standard input.

use crate::cli::{columns, command, records, run, save};
use serde_json::json;
use std::io::Write;
use std::process::Stdio;

const STOPS_EARLY: &str = "title =Early; \"so\"\nrobots 4\nR1 Fa R3 Fb if 0 < a <= b -> forward";

#[test]
fn check_names_the_task_and_its_two_properties() {
    let keys = ["task", "gathers", "terminates", "counterexamples"];
    assert_eq!(columns("check --protocol gather --n 9", 0, &keys), json!([["gather", true, true, {}]]));
    let periodic = &records("check --protocol gather --starts towers --n 9", 1)[0];
    assert!(periodic["counterexamples"]["gathers"].as_str().unwrap().contains("starts=towers"));
    assert!(periodic.get("covers").is_none());
    assert_eq!(columns("check --task patrol --n 9", 1, &["exclusive", "patrols"]), json!([[false, null]]));
    let (text, _) = run("check --protocol gather --starts rigid --n 4", 0);
    assert!(text.contains("no start") && !text.contains("gathers"), "{text}");
}

#[test]
fn time_warns_of_a_protocol_that_fails() {
    save("early.rules", STOPS_EARLY);
    assert_eq!(columns("time --program-file early.rules --n 20", 0, &["moves", "works"]), json!([[8.0, false]]));
    assert!(run("time --program-file early.rules --n 20", 0).0.contains("fails to explore"));
    assert_eq!(columns("time --program-file early.rules --n 20 --robots 0-1-2-9", 0, &["works"]), json!([[false]]));
    assert_eq!(columns("time --n 9", 0, &["works"]), json!([[true]]));
    let gathering = columns("time --protocol gather --n 9 --robots 0-0-4 --scheduler worst", 0, &["moves", "works"]);
    assert_eq!(gathering, json!([[4.0, true]]));
    assert_eq!(columns("time --protocol patrol --n 10", 0, &["moves", "works"]), json!([[null, true]]));
}

#[test]
fn run_says_how_each_task_ends() {
    let ending = |flags: &str| run(&format!("run --seed 1 {flags}"), 0).0.lines().last().unwrap().to_owned();
    assert!(ending("--protocol gather --n 9").starts_with("gathered after"));
    assert!(ending("--protocol patrol --n 10").starts_with("still running after 1000 steps"));
    assert!(ending("--task patrol").contains("collided in step"));
    assert!(run("run --protocol gather --n 9 --robots 0-3-6", 0).1.contains("not a legal start"));
}

#[test]
fn several_files_make_one_table() {
    save("first.rules", STOPS_EARLY);
    save("second.rules", include_str!("../../programs/gather.rules"));
    for files in ["first.rules second.rules", "--program-file first.rules --program-file second.rules"] {
        let expected = json!([["first.rules", false], ["second.rules", true]]);
        assert_eq!(columns(&format!("check --n 7 {files}"), 1, &["file", "works"]), expected);
    }
    let (table, _) = run("check first.rules second.rules --n 7-8 --csv", 1);
    let lines = Vec::from_iter(table.lines());
    assert_eq!(lines.len(), 5);
    assert!(lines[0].starts_with("file,title,task,starts,model,activating,n,works,covers,terminates,gathers,"));
    assert!(
        lines[1].starts_with("first.rules,\"'=Early; \"\"so\"\"\",explore,every towerless start,ssync,any,7,false,")
    );
    let (times, _) = run("time first.rules second.rules --n 8 --csv", 0);
    assert_eq!(Vec::from_iter(times.lines().map(|it| it.rsplit(',').next().unwrap())), ["works", "false", "true"]);

    save("broken.rules", "robots 4\nR4 Fa -> sideways");
    let (printed, error) = run("check first.rules broken.rules", 2);
    assert!(printed.is_empty() && error.contains("broken.rules") && error.contains("line 2"), "{error}");
    assert!(run("run --program-file first.rules second.rules", 2).1.contains("several"));
}

#[test]
fn a_program_can_be_piped_in_and_is_not_taken_for_a_table() {
    let mut child = command("check --program-file - --n 9-10 --json");
    let mut child = child.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(include_bytes!("../../programs/report.rules")).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8(output.stdout).unwrap().matches("\"covers\":true").count(), 2);

    save("program.rules", STOPS_EARLY);
    assert!(run("check --rules-file program.rules", 2).1.contains("--program-file"));
}

#[test]
fn time_judges_a_start_that_is_not_the_protocols_own() {
    let keys = ["moves", "works", "works_from_outside"];
    let periodic = "time --protocol gather --n 9 --robots 0-3-6";
    assert_eq!(columns(periodic, 0, &keys), json!([[0.0, false, false]]));
    assert!(run(periodic, 0).0.contains("can fail to gather from this start"));
    let too_large = "time --protocol gather --n 9000 --robots 0-3000-6000";
    assert!(records(too_large, 0)[0]["works"].is_null() && run(too_large, 0).1.contains("not a legal start"));
    let symmetric = "time --protocol gather --starts rigid --n 9 --robots 0-1-2 --scheduler worst";
    assert_eq!(columns(symmetric, 0, &keys[1..]), json!([[true, true]]));
    // From an arrow that has grown, the nodes behind its tail are never visited.
    assert_eq!(columns("time --n 12 --robots 0-4-4-5", 0, &keys[1..]), json!([[false, false]]));
}

#[test]
fn every_command_takes_what_its_help_offers() {
    save("plain.rules", include_str!("../../programs/gather.rules"));
    assert_eq!(records("bound plain.rules", 0), records("bound --protocol gather", 0));
    assert_eq!(run("bound plain.rules plain.rules --csv", 0).0.matches(",moves,2n/3 − 1/3,").count(), 2);
    for line in ["run --seed 1", "rules", "export --format prism"] {
        assert_eq!(run(&format!("{line} plain.rules"), 0), run(&format!("{line} --program-file plain.rules"), 0));
    }
    for line in ["run --k 3 --protocol custom", "run --k 3 --n 4 --rules 1110f-1200b --max-steps 5"] {
        assert_eq!(records(line, 0)[0]["robots"].as_array().unwrap().len(), 3);
    }
    run("export --format svg --k 2 --protocol custom", 0);
    assert!(run("export --format latex --diagram", 0).1.contains("not used"));
}

#[test]
fn a_table_of_times_has_a_column_for_each_phase() {
    let (table, _) = run("time --n 5 --scheduler worst --phases --csv", 0);
    assert!(
        table.contains(",works,phase 1,phase 2,phase 3,outside the phases\n") && table.ends_with(",true,0,2,1,0\n")
    );
    save("phased.rules", include_str!("../../programs/gather.rules"));
    save("unphased.rules", "task gather\nR1 Fa R1 Fb if a < b -> forward");
    let (table, _) = run("time phased.rules unphased.rules --n 10 --scheduler worst --phases --csv", 0);
    let lines = Vec::from_iter(table.lines());
    assert!(
        lines[1].ends_with(",6,,true,3,3,0") && lines[2].split(',').rev().skip(1).take(2).all(str::is_empty),
        "{table}"
    );
}

#[test]
fn a_proof_says_truly_how_the_rings_were_covered() {
    let proved = |rings: &str| {
        save("claims.rules", format!("rings {rings}\n{}", include_str!("../../programs/gather.rules")));
        run("prove claims.rules", 0).0
    };
    assert!(proved("n = 11").ends_with("Each of them that has a start was checked on its own.\n"));
    assert!(proved("n is odd").contains("the rings where n is odd,"));
    assert!(proved("n > 5000").contains("They were checked all at once"));
}
