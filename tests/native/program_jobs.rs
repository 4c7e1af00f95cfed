//! What the editor and the binary make of a program.

use crate::cli::{columns, run, save};
use crate::support::{program, report_with, table_of};
use ring_explorer::jobs;
use ring_explorer::model::View;
use ring_explorer::protocol::{Program, Protocol};
use serde_json::json;

#[test]
fn a_rule_that_an_earlier_one_hides_gets_a_warning() {
    let hidden =
        program("wide: R1 Fa R1 Fb if a < 6 -> stay\nR1 Fa R1 F99 -> back\nlate: R1 Fa R1 Fb if a < b -> back");
    let warnings = jobs::warnings(&hidden, 14);
    assert_eq!(warnings.iter().map(|it| it.line).collect::<Vec<_>>(), [3]);
    assert!(warnings[0].message.contains("late") && warnings[0].message.contains("wide"));
    assert!(jobs::warnings(&hidden, 15).is_empty());
    assert!((9..30).all(|n| jobs::warnings(&Program::built_in("report").unwrap(), n).is_empty()));
}

#[test]
fn each_rule_of_the_report_has_an_example_that_it_decides() {
    let report = Program::built_in("report").unwrap();
    for (rule, clause) in report.clauses().iter().enumerate() {
        let (view, forward) = View::from_digits(&jobs::example(&report, rule).unwrap()).unwrap();
        let (label, decision) = report.ruling(&view);
        assert_eq!(label.clause, Some(rule as u8));
        let as_read = if forward { decision } else { decision.reversed() };
        assert!([clause.decision, clause.decision.undirected()].contains(&as_read), "{}", clause.name);
    }
    assert_eq!(jobs::example(&program("R1 Fa if a < 0 -> stay"), 0), None);
}

#[test]
fn the_pattern_of_a_view_matches_that_view_alone() {
    assert_eq!(jobs::pattern_of("2200110").unwrap(), "T2 T2 F2 R2 F1");
    assert_eq!(table_of(&program("T2 T2 F2 R2 F1 -> forward"), 7), "2200110f");
    assert_eq!(jobs::pattern_of("012"), None);
}

#[test]
fn a_program_goes_into_every_command() {
    save("hasty.rules", report_with("a > 0 and s > 0", "a > 1 and s > 0").text());
    assert_eq!(columns("check --n 9 --program-file hasty.rules", 1, &["covers", "terminates"]), json!([[false, true]]));
    assert_eq!(columns("check --n 6..7 --protocol five", 0, &["covers"]), json!([[true], [true]]));
    for (command, keys) in [("time --n 13", ["moves"]), ("rules --n 13", ["rules"])] {
        assert_eq!(columns(&format!("{command} --protocol report"), 0, &keys), columns(command, 0, &keys));
    }
    assert!(run("run --n 10 --protocol five --seed 1 --max-steps 2", 0).1.contains("n = 10 is not one"));
    save("twice.rules", "R1 Fa R1 Fb -> stay\nR2 Fa -> back");
    assert!(run("rules --n 9 --program-file twice.rules", 0).1.contains("warning: line 2"));
    save("wrong.rules", "robots 2\nR1 Fa -> stay");
    assert!(run("check --program-file wrong.rules", 2).1.contains("line 2, column 1"));
    save("named.rules", "=a,\"b: R1 Fa -> either");
    let (csv, _) = run("export --format csv --program-file named.rules --seed 1 --max-steps 1", 0);
    assert!(csv.contains(",\"'=a,\"\"b\",false"), "{csv}");
}

#[test]
fn a_counterexample_is_printed_as_the_command_that_plays_it() {
    let (text, _) = run("check --n 11 --protocol printed", 1);
    let commands = text.lines().filter_map(|line| line.trim().strip_prefix("ring-explorer "));
    let endings: Vec<String> =
        commands.map(|line| run(&line.replace('"', ""), 0).0.lines().last().unwrap().into()).collect();
    assert!(
        endings[0].starts_with("stopped with 1 node") && endings[1].starts_with("still running after 4 steps"),
        "{endings:?}"
    );
}

#[test]
fn time_by_steps_takes_the_slowest_start() {
    let steps = |flags: &str| {
        columns(&format!("time --n 11 --scheduler synchronous {flags}"), 0, &["steps"])[0][0].as_f64().unwrap()
    };
    let mut slowest = 0f64;
    ring_explorer::analysis::Space::new(11, 4)
        .unwrap()
        .each_start(&mut |_| {}, |start| {
            slowest = slowest.max(steps(&format!(
                "--robots {}",
                ring_explorer::text::joined(start.representative(4).robots(), "-")
            )));
            Ok(())
        })
        .unwrap();
    assert_eq!(steps("--by steps"), slowest);
    assert!(run("time --scheduler worst --by steps", 2).1.contains("only moves"));
    assert!(run("time --by rounds", 2).1.contains("moves or steps"));
}
