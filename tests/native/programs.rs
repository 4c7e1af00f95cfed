//! What a program decides.

use crate::random_programs::random_program;
use crate::support::{assert_refused, engine, open, program, question, report_with, rows, table_of, verify};
use ring_explorer::analysis::Space;
use ring_explorer::jobs;
use ring_explorer::protocol::{Base, Decision, Program, Protocol, Report, RuleTable};
use ring_explorer::run::{Blind, Dice, SchedulerName};

#[test]
fn every_program_matches_its_vector() {
    for row in rows(include_str!("../vectors/programs.tsv")) {
        let (program, n) = (program(&row["program"].replace(';', "\n")), row["n"].parse().unwrap());
        let expected = RuleTable::parse(row["rules"], n, program.k()).unwrap();
        assert_eq!(table_of(&program, n), expected.short_form(), "{row:?}");
    }
}

/// The editions name whole configurations, as they did before there were programs.
#[test]
fn an_edition_of_the_report_names_each_moving_robots_rule_as_its_program_does() {
    for (base, report) in [(Base::Repaired, Report::Repaired), (Base::Printed, Report::Printed)] {
        let (program, mut movers) = (base.as_program().unwrap(), 0);
        for n in 5..=30 {
            let compare = |class: ring_explorer::model::Class| {
                for view in class.representative(4).views() {
                    let (label, decision) = program.ruling(&view);
                    if decision != Decision::STAY {
                        assert_eq!(
                            report.decide(&view).0.name(),
                            program.clauses()[label.clause.unwrap() as usize].name
                        );
                        movers += 1;
                    }
                }
                Ok(())
            };
            Space::new(n, 4).unwrap().each_class(compare).unwrap();
        }
        assert!(movers > 4_000);
    }
    for n in (5..=19).filter(|n| ![6, 8].contains(n)) {
        let repaired = jobs::protocol_table(&question(&format!("n={n}"), 4, false)).unwrap();
        assert_eq!(table_of(&Program::built_in("report").unwrap(), n), repaired.short_form());
    }
}

#[test]
fn every_built_in_program_has_a_title_and_reads() {
    assert!(Program::built_in_names().count() >= 2);
    for name in Program::built_in_names() {
        assert!(!Program::built_in(name).expect(name).title().is_empty());
        assert_eq!(engine(&format!("protocol={name}&n=23&seed=1")).scenario().rules.name(), name);
    }
}

/// The checker asks a program once for all the configurations that it cannot tell apart. A table has no such short cut.
#[test]
fn a_program_gets_the_verdict_and_the_cost_of_its_table() {
    let mut dice = Dice::for_run(12);
    for case in 0..120 {
        let (k, n) = (3 + case % 2, 14 + dice.below(12));
        let program = program(&random_program(k, case % 4 < 3, &mut dice));
        let links =
            [format!("program={}", program.packed()), format!("protocol=custom&rules={}", table_of(&program, n))];
        let [own, written] = links.map(|link| {
            let link = format!("n={n}&{link}");
            let check = verify(&link, k as usize, false);
            let time = jobs::time(&question(&link, k as usize, false), SchedulerName::Worst, false, &mut |_| {});
            (check.covers, check.terminates, check.classes, time.ok().map(|time| time.moves))
        });
        assert_eq!(own, written, "n = {n}\n{}", program.text());
    }
}

#[test]
fn a_state_has_the_programs_own_rule_phase_and_line() {
    let text =
        "phase One\nR3 Fa R1 -> stay forward\nphase Two\n\nwalk, on: R1 Fa R1 T2 Fs if a > 0 and s > 0 -> forward";
    let mut run = engine(&format!("n=9&robots=0-1-2-3&seed=1&script=1c-end&program={}", program(text).packed()));
    let mut seen = Vec::new();
    for step in [0, 1, 1000] {
        run.seek(step);
        let state = run.snapshot();
        seen.push((state.rule, state.phase, state.line));
    }
    let expected = [("rule-1", Some(1), Some(2)), ("walk, on", Some(2), Some(5)), ("undefined", None, None)];
    assert_eq!(seen, expected.map(|(rule, phase, line)| (rule.to_owned(), phase, line)));
}

#[test]
fn a_table_lies_over_a_program() {
    let check = verify("n=9&protocol=report&rules=100012000s", 4, false);
    assert!(!check.covers && verify("n=9&protocol=report", 4, false).covers);
}

#[test]
fn a_program_brings_its_team() {
    assert_eq!(open("protocol=five&seed=3").unwrap().robots.len(), 5);
    assert_refused(open("protocol=five&robots=0-1-2-3"), &["5 robots", "has 4"]);
    assert_refused(open("protocol=five&n=4"), &["five do not fit"]);
    assert_refused(open("protocol=six-ish"), &["repaired", "five"]);
    let both = format!("protocol=printed&program={}", report_with("title", "title").packed());
    assert_refused(open(&both), &["program", "printed", "keep one"]);
}

#[test]
fn every_move_belongs_to_some_part() {
    let unphased = format!("n=9&program={}", report_with("phase Gather in a row", "").packed());
    let cases =
        [("n=6", [3, 4]), ("n=8", [4; 2]), ("n=9", [3; 2]), ("n=9&protocol=report", [3; 2]), (&unphased, [3; 2])];
    for (link, parts) in cases {
        for (scheduler, parts) in [SchedulerName::Worst, SchedulerName::Blind(Blind::Random)].into_iter().zip(parts) {
            let question = question(link, 4, false);
            let time = jobs::time(&question, scheduler, true, &mut |_| {}).unwrap();
            let phases = time.phases.clone().unwrap();
            assert!((phases.iter().sum::<f64>() - time.moves.unwrap()).abs() < 1e-8, "{link}: {time:?}");
            assert_eq!((phases.len(), time.parts(&question.rules).len()), (parts, parts), "{link}");
        }
    }
}
