//! Every answer of the prover, held against the checker.

use crate::mutants::mutants;
use crate::proofs::{prove, rules};
use crate::random_programs::{condition, pick};
use crate::support::{program, verify};
use ring_explorer::lab::{self, Answer};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use ring_explorer::run::Dice;

/// Asks the checker about a failing ring, or about the claimed ones among `rings`.
fn judged(text: &str, model: Model, rings: impl Iterator<Item = u32>) -> Answer {
    let program = program(text);
    let explores = |n: u32| {
        let check = verify(&format!("n={n}&model={}&program={}", model.name(), program.packed()), program.k(), false);
        check.covers && check.terminates
    };
    let proof = prove(&program, model);
    if let Some(n) = proof.n {
        assert!(program.claims(n) && !explores(n), "{n} nodes:\n{text}");
    }
    if let Some(certificate) = proof.certificate() {
        lab::verify_certificate(&rules(&program, model), &certificate, &mut |_| {}).unwrap();
        rings.filter(|&n| program.claims(n)).for_each(|n| assert!(explores(n), "{n} nodes:\n{text}"));
    }
    proof.verdict
}

/// How many explore, fail and are unknown.
fn tally(answers: impl Iterator<Item = Answer>) -> [usize; 3] {
    let answers: Vec<_> = answers.collect();
    [Answer::Explores, Answer::Fails, Answer::Unknown].map(|kind| answers.iter().filter(|&&it| it == kind).count())
}

fn text_of(name: &str) -> String {
    Program::built_in(name).unwrap().text().into()
}

fn assert_mostly_decided(name: &str, model: Model, every: usize, last: u32) {
    let texts = mutants(&text_of(name)).into_iter().step_by(every);
    let [explores, fails, unknown] = tally(texts.map(|text| judged(&text, model, 5..=last)));
    println!("{name} under {}: {explores} explore, {fails} fail, {unknown} unknown", model.name());
    assert!(explores > 0 && fails > 0 && 10 * unknown <= explores + fails + unknown);
}

#[test]
fn mutants_of_the_report() {
    assert_mostly_decided("report", Model::Ssync, 1, 36);
}

#[test]
fn mutants_of_five() {
    assert_mostly_decided("five", Model::Ssync, 1, 27);
}

#[test]
fn mutants_of_five_under_async() {
    assert_mostly_decided("five", Model::Async, 5, 22);
}

/// The prover checks small rings before it looks at regions, and that alone refutes most mutants.
/// Here the regions have no such help.
#[test]
fn regions_alone_never_pass_a_program_that_fails() {
    let (mut dice, mut texts) = (Dice::for_run(2009), mutants(&text_of("report")));
    for _ in 0..60 {
        let rules = [
            ("d > max(a, b, c)", &["a", "b", "c", "d"][..]),
            ("d > max(a, b)", &["a", "b", "d"]),
            ("a >= b > 0", &["a", "b"]),
            ("c > 0", &["a", "b", "c"]),
            ("a > 0 and s > 0", &["a", "s"]),
        ];
        let (old, variables) = rules[dice.below(5) as usize];
        let (join, extra) = (pick(&["and", "or"], &mut dice), condition(variables, dice.below(2) == 0, &mut dice));
        texts.push(text_of("report").replacen(old, &format!("({old} {join} {extra})"), 1));
    }
    let mut passed = 0;
    for text in texts {
        let far = program(&text.replace("n = 5 or n = 7 or n >= 9", "n >= 50000"));
        let Some(sketch) = lab::sketch(&rules(&far, Model::Ssync)).unwrap() else { continue };
        if sketch.is_proof() {
            passed += 1;
            for n in 36..=39 {
                let check = verify(&format!("n={n}&program={}", far.packed()), 4, false);
                assert!(check.covers && check.terminates, "{n} nodes:\n{text}");
            }
        }
    }
    assert!(passed > 20, "{passed}");
}
