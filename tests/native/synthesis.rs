//! From a question to a program that is proved for every ring.

use crate::budgets::RESERVED;
use crate::cli::{records, run, save};
use crate::support::{assert_refused, program, question};
use ring_explorer::analysis::Space;
use ring_explorer::analysis::search::{Aim, undefined_views};
use ring_explorer::jobs::{self, Question, Stage, SynthesisTerms, Synthesized};
use ring_explorer::protocol::{Program, Protocol};
use ring_explorer::run::Activation;

fn from_file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/programs/{name}.rules", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn asking(text: &str, n: u32, model: &str) -> Question {
    let program = program(text);
    question(&format!("n={n}&model={model}&program={}", program.packed()), program.k(), false)
}

fn terms(deterministic: bool) -> SynthesisTerms {
    let mut terms = SynthesisTerms::default();
    terms.deterministic = deterministic;
    terms
}

/// The answer, once a program has been held against the prover, and an "impossible" against the search.
#[track_caller]
fn answer_while(text: &str, model: &str, terms: SynthesisTerms, go_on: &mut dyn FnMut(Stage) -> bool) -> Synthesized {
    let answer = jobs::synthesize(&asking(text, 12, model), terms, go_on).unwrap();
    if let Some(whole) = &answer.program {
        let proof = jobs::prove_under(&asking(whole, 12, model).rules, terms.activation, &mut |_| {}).unwrap();
        assert!(proof.verdict.is_proved() && whole.starts_with(text), "{whole}");
        let (whole, given) = (program(whole), program(text).clauses().len());
        assert_eq!((whole.clauses().len(), Some(whole.senses())), (given + answer.added, answer.senses));
        assert!(!terms.deterministic || whole.clauses()[given..].iter().all(|rule| rule.decision.total() == 1));
    }
    if let Some(n) = answer.impossible_on {
        let search = jobs::find(&asking(text, n, model), Aim::First, terms.deterministic, &mut |_| true).unwrap();
        assert!(program(text).claims(n) && search.reason.is_some(), "{text}: {answer:?}");
        assert_eq!(search.keeps_given_rules, answer.keeps_given_rules, "{text}");
    }
    assert_eq!(answer.program.is_none(), answer.reason.is_some());
    answer
}

#[track_caller]
fn answer(text: &str, model: &str, deterministic: bool) -> Synthesized {
    answer_while(text, model, terms(deterministic), &mut |_| true)
}

#[test]
fn short_programs_are_found_from_nothing() {
    for (name, model, most) in [
        ("gather-three", "async", 3),
        ("gather-four", "async", 5),
        ("patrol-three", "async", 10),
        ("explore-four", "ssync", 12),
    ] {
        let found = answer(&from_file(&format!("questions/{name}")), model, false);
        assert!(found.finished && (1..=most).contains(&found.added), "{name}: {found:?}");
    }
}

#[test]
#[ignore = "slow: it proves a program for five robots, twice"]
fn five_robots_get_a_program_even_if_there_is_no_time_to_shorten_it() {
    let text = from_file("questions/explore-five");
    let found = answer_while(&text, "async", terms(true), &mut |stage| stage != Stage::Shortening);
    assert!(found.program.is_some() && !found.finished, "{found:?}");
}

#[test]
fn rules_have_names_and_stand_in_the_order_in_which_they_act() {
    let found = program(&answer(&from_file("questions/gather-three"), "async", false).program.unwrap());
    let [first, .., last] = found.clauses() else { panic!("{}", found.text()) };
    assert!(!first.pattern.contains('T') && last.pattern.contains('T') && last.name == "join", "{}", found.text());
}

#[test]
fn an_impossible_question_gets_a_ring_that_the_search_confirms() {
    let questions = [
        (from_file("questions/explore-three"), "ssync", false, 9, "lower bound"),
        (from_file("questions/explore-four"), "ssync", true, 12, "evenly spaced"),
        ("task gather\nrobots 4\nrings n >= 7 and n is odd".into(), "async", true, 7, "refuted by some run"),
        (
            "task gather\nrobots 3\nstarts rigid\nrings n >= 7\nmultiplicity none".into(),
            "ssync",
            true,
            7,
            "no multiplicity",
        ),
    ];
    for (text, model, deterministic, n, why) in questions {
        let answer = answer(&text, model, deterministic);
        assert_eq!((answer.impossible_on, answer.keeps_given_rules), (Some(n), false), "{answer:?}");
        assert!(answer.reason.unwrap().contains(why), "{text}");
    }
}

#[test]
fn a_wrong_rule_is_blamed_even_if_only_a_far_ring_shows_it() {
    let text = "task gather\nrobots 3\nstarts not periodic\nR1 Fa T Fb if a + b = 30 -> stay\nT Fa R1 Fb -> stay\n\
                R1 Fa R1 Fb R1 Fc if b <= a <= c -> forward\nR1 Fa R1 Fb R1 Fc -> stay";
    let answer = answer(text, "ssync", true);
    assert_eq!((answer.impossible_on, answer.keeps_given_rules), (Some(32), true), "{answer:?}");
    assert!(answer.statement.contains("that keeps the given rules"), "{answer:?}");
}

/// Takes out each rule in turn. The program can be completed unless a later rule then takes over that rule's views.
fn is_completed_again(name: &str, model: &str) {
    let (whole, mut completed) = (program(&from_file(name)), 0);
    for rule in whole.clauses() {
        let kept = whole.text().lines().zip(1..).filter(|(_, line)| !(rule.line..=rule.last_line).contains(line));
        let rest: String = kept.map(|(line, _)| format!("{line}\n")).collect();
        let answer = answer(&rest, model, false);
        completed += usize::from(answer.program.is_some());
        let overruled = answer.impossible_on.is_some_and(|n| decide_differently(&whole, &program(&rest), n));
        assert!(answer.program.is_some() || overruled, "{name} without {}: {answer:?}", rule.name);
    }
    assert!(completed + 1 >= whole.clauses().len(), "{name}");
}

/// Whether a rule of `part` decides some view otherwise than `whole` does.
fn decide_differently(whole: &Program, part: &Program, n: u32) -> bool {
    let space = Space::new(n, whole.k()).unwrap();
    let all = undefined_views(&space, &program(&format!("robots {}", whole.k()))).unwrap();
    let open = undefined_views(&space, part).unwrap();
    all.iter().any(|view| !open.contains(view) && part.decide(view).1 != whole.decide(view).1)
}

#[test]
fn rules_taken_out_of_a_working_program_are_found_again() {
    for (name, model) in [("gather", "async"), ("patrol", "async"), ("report", "ssync")] {
        is_completed_again(name, model);
    }
}

#[test]
#[ignore = "slow: it completes some twenty programs"]
fn rules_taken_out_of_other_programs_are_found_again() {
    for (name, model) in [("coin-gather", "ssync"), ("coin-patrol", "ssync"), ("pincer", "ssync")] {
        is_completed_again(name, model);
    }
}

#[test]
fn new_rules_keep_to_the_senses_and_may_ask_for_parity() {
    let local = "task gather\nrobots 3\nstarts rigid\nrings n >= 7\nmultiplicity local weak";
    assert!(answer(local, "async", true).program.is_some());

    let mut lockstep = terms(true);
    lockstep.activation = Activation::Synchronous;
    let pair = answer_while("task gather\nrobots 2\nrings n is odd", "ssync", lockstep, &mut |_| true);
    assert!(pair.program.unwrap().contains("a is "), "{}", pair.statement);
}

#[test]
fn a_proved_program_is_left_as_it_is() {
    let text = from_file("gather");
    assert_eq!(answer(&text, "async", false).program, Some(text));
    let table = question("n=4&rules=1110f", 3, false);
    assert_refused(jobs::synthesize(&table, terms(false), &mut |_| true), &["needs a program"]);
}

#[test]
fn a_synthesis_that_is_stopped_claims_no_impossibility_and_keeps_what_is_proved() {
    let (text, mut stages) = (from_file("questions/gather-three"), Vec::new());
    answer_while(&text, "async", terms(false), &mut |stage| {
        stages.push(stage);
        true
    });
    let first = |stage| stages.iter().position(|&it| it == stage).unwrap();
    let (proving, shortening) = (first(Stage::Proving), first(Stage::Shortening));
    for patience in [0, proving / 2, proving, shortening, stages.len() - 1] {
        let mut calls = 0..patience;
        let answer = answer_while(&text, "async", terms(false), &mut |_| calls.next().is_some());
        assert_eq!((answer.finished, answer.impossible_on), (false, None));
        assert_eq!(answer.program.is_some(), patience >= shortening, "{patience}: {answer:?}");
    }
}

#[test]
fn a_synthesis_takes_no_more_memory_than_it_is_given() {
    let mut tight = terms(true);
    tight.megabytes = 2;
    let asked = asking(&from_file("questions/gather-four-odd"), 11, "async");
    let (answer, peak) = crate::allocation::peak(|| jobs::synthesize(&asked, tight, &mut |_| true).unwrap());
    assert!(answer.out_of_memory && answer.program.is_none() && answer.impossible_on.is_none(), "{answer:?}");
    assert!(peak < 2_000_000 + RESERVED, "{peak} bytes");
}

#[test]
fn the_command_has_an_exit_status_for_each_answer() {
    let (text, _) = run("synthesize --k 3 --task gather --starts aperiodic --model async", 0);
    save("synthesized.rules", text);
    assert!(run("prove synthesized.rules --model async", 0).0.contains("not periodic"));

    let impossible = &records("synthesize --k 3", 1)[0];
    assert!(impossible["program"].is_null() && impossible["impossible_on"] == 5, "{impossible}");
    let stopped = &records("synthesize --k 3 --task gather --starts rigid --seconds 0", 3)[0];
    assert!(stopped["program"].is_null() && stopped["impossible_on"].is_null(), "{stopped}");
    assert!(stopped["reason"].as_str().unwrap().contains("time ran out"), "{stopped}");
}
