//! The `multiplicity` line, and programs that only ask a question.

use crate::support::{checked, program, question, scattered, seeded, table_of};
use proptest::prelude::*;
use ring_explorer::jobs;
use ring_explorer::model::View;
use ring_explorer::protocol::{Program, Senses};
use ring_explorer::run::{Activation, Dice};

/// Each kind, with a rule that needs just that.
const KINDS: [(Senses, &str); 4] = [
    (Senses::None, "O Fa O Fb -> forward"),
    (Senses::LocalWeak, "R1 Fa O Fb -> forward"),
    (Senses::GlobalWeak, "R1 Fa T Fb -> forward"),
    (Senses::GlobalStrong, "R1 Fa T2 Fb -> forward"),
];

#[test]
fn a_rule_may_sense_no_more_than_the_line_allows() {
    for (allowed, _) in KINDS {
        for (needed, rule) in KINDS {
            let line = format!("multiplicity {}", allowed.name());
            for (text, at) in [(format!("robots 3\n{line}\n{rule}"), 3), (format!("robots 3\n{rule}\n{line}"), 2)] {
                match Program::parse(&text) {
                    Ok(read) => {
                        assert!(needed <= allowed && (read.multiplicity(), read.senses()) == (Some(allowed), needed))
                    }
                    Err(mistake) => {
                        assert!(needed > allowed && mistake.line == at, "{text}: {mistake}");
                        assert!(mistake.message.contains(&format!("needs {}", needed.name())), "{mistake}");
                    }
                }
            }
        }
    }
    // The starts are no robot's concern.
    program("multiplicity None\nstarts with towers\nstarts unlike T2 Fa R1 Fb");
}

#[test]
fn the_line_is_checked_and_its_word_still_names_rules() {
    for (text, part) in [
        ("multiplicity weak", "none, local weak, global weak or global strong"),
        ("multiplicity global weak enough", "the end of the line"),
        ("multiplicity none\nmultiplicity none", "a second"),
    ] {
        assert!(Program::parse(&format!("robots 3\n{text}")).unwrap_err().message.contains(part), "{text}");
    }
    let named = program("multiplicity: R1 Fa T2 Fb -> forward\nmultiplicity none: R3 Fa -> back");
    assert_eq!((named.multiplicity(), named.clauses()[1].name.as_str()), (None, "multiplicity none"));
}

#[test]
fn a_program_with_no_rules_is_a_question_that_fails() {
    let question = program("task gather\nrobots 4\nstarts rigid\nrings n >= 7\nmultiplicity local weak");
    let link = format!("n=8&program={}", question.packed());
    assert_eq!(serde_json::json!(checked(&link, 4, Activation::Distributed))["gathers"], false);
    assert_eq!(jobs::rule_of(&question, "1020100").unwrap(), "R1 F1 O F1 O F2 -> forward");
}

#[test]
fn rows_become_rules_that_keep_to_the_line_if_they_can() {
    let asked = program("robots 4\nmultiplicity local weak");
    let alike = table_of(&program("robots 4\nR1 F1 O F2 O F3 -> forward"), 9);
    for (rows, kept) in [(alike.as_str(), Some(Senses::LocalWeak)), ("102001000f", None)] {
        let written =
            jobs::with_rows(&question(&format!("n=9&program={}&rules={rows}", asked.packed()), 4, false)).unwrap();
        assert_eq!((written.multiplicity(), written.clauses().len(), table_of(&written, 9)), (kept, 1, rows.into()));
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_perceived_is_the_view_with_its_towers_cut_down(n in 3..9u32, k in 1..7usize, seed: u32) {
        let view = scattered(n, k, &mut Dice::for_run(seed)).view(0).0;
        for ((senses, _), [own, others]) in KINDS.into_iter().zip([*b"11", *b"21", *b"22", *b"99"]) {
            let digits = view.to_string().into_bytes().into_iter().enumerate();
            let cut: String = digits.map(|(at, digit)| char::from(digit.min(if at == 0 { own } else { others }))).collect();
            prop_assert_eq!(Some(senses.perceive(&view)), View::from_digits(&cut));
        }
    }
}
