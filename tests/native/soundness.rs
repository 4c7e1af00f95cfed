//! Every answer of the prover, held against the checker.

use crate::mutants::mutants;
use crate::proofs::rules;
use crate::random_programs::{condition, pick};
use crate::support::{program, question, verify};
use crate::task_proofs::built_in_with;
use ring_explorer::analysis::Depth;
use ring_explorer::jobs::{self, Answer};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use ring_explorer::run::{Activation, Dice};
use std::ops::RangeInclusive;

pub type Adversary = (Model, Activation);

pub const SSYNC: Adversary = (Model::Ssync, Activation::Distributed);
pub const ASYNC: Adversary = (Model::Async, Activation::Distributed);
pub const ADVERSARIES: [Adversary; 4] =
    [SSYNC, ASYNC, (Model::Ssync, Activation::Sequential), (Model::Ssync, Activation::Synchronous)];

/// The checker's answer. None on a ring with no start.
pub fn works(program: &Program, (model, activation): Adversary, n: u32) -> Option<bool> {
    let question = question(&format!("n={n}&model={}&program={}", model.name(), program.packed()), program.k(), false);
    jobs::check(&question, activation, Depth::FirstFault, &mut |_| {}).unwrap().works
}

/// Asks the checker about a failing ring, or about the claimed ones among `rings`.
pub fn judged(text: &str, adversary @ (model, activation): Adversary, rings: RangeInclusive<u32>) -> Answer {
    let program = program(text);
    let proof = jobs::prove_under(&rules(&program, model), activation, &mut |_| {}).unwrap();
    if let Some(n) = proof.n {
        assert!(program.claims(n) && works(&program, adversary, n) == Some(false), "{n} nodes:\n{text}");
    }
    if let Some(certificate) = proof.certificate() {
        jobs::verify_certificate_under(&rules(&program, model), activation, &certificate, &mut |_| {}).unwrap();
        for n in rings.filter(|&n| program.claims(n)) {
            let expected = (!proof.no_start.contains(&n)).then_some(true);
            assert_eq!(works(&program, adversary, n), expected, "{adversary:?}, {n} nodes:\n{text}");
        }
    }
    proof.verdict
}

fn text_of(name: &str) -> String {
    Program::built_in(name).unwrap().text().into()
}

fn assert_mostly_decided(name: &str, adversary: Adversary, every: usize, last: u32) {
    let texts = mutants(&text_of(name)).into_iter().step_by(every);
    let answers: Vec<_> = texts.map(|text| judged(&text, adversary, 4..=last)).collect();
    let [fails, unknown] =
        [Answer::Fails, Answer::Unknown].map(|kind| answers.iter().filter(|&&it| it == kind).count());
    let proved = answers.len() - fails - unknown;
    println!("{name} under {adversary:?}: {proved} proved, {fails} fail, {unknown} unknown");
    assert!(proved > 0 && fails > 0 && 10 * unknown <= answers.len());
}

#[test]
fn mutants_of_the_report() {
    assert_mostly_decided("report", SSYNC, 1, 36);
}

#[test]
fn mutants_of_five() {
    assert_mostly_decided("five", SSYNC, 1, 27);
}

#[test]
fn mutants_of_five_under_async() {
    assert_mostly_decided("five", ASYNC, 5, 22);
}

#[test]
fn mutants_of_the_report_against_weaker_adversaries() {
    ADVERSARIES[2..].iter().for_each(|&adversary| assert_mostly_decided("report", adversary, 3, 36));
}

#[test]
fn mutants_of_the_gatherings() {
    ADVERSARIES.into_iter().for_each(|adversary| assert_mostly_decided("gather", adversary, 1, 48));
    assert_mostly_decided("coin-gather", SSYNC, 1, 48);
}

#[test]
fn mutants_of_the_patrols() {
    ADVERSARIES.into_iter().for_each(|adversary| assert_mostly_decided("patrol", adversary, 1, 41));
    assert_mostly_decided("coin-patrol", SSYNC, 1, 48);
}

/// Each fault first shows on the ring beside it, far above those that are checked before any region.
#[test]
fn a_fault_far_out_in_a_rule_or_a_starts_line_is_found() {
    let (periodic, coprime) = ("starts not periodic", " and n mod 3 != 0");
    let faults = [
        ("gather", "a <= b  ->", "a <= b and b != 90 ->", 92),
        ("gather", "a <= b  ->", "a <= b and (a != 2b - 90 or b < 60) ->", 92),
        ("gather", "a < b < c", "a < b < c and n mod 97 != 0", 97),
        ("gather", "b < a  -> either", "b < a and min(a, b) != 30 -> either", 95),
        ("gather", periodic, "starts unlike R1 Fa R1 Fa R1 Fa if a != 40", 123),
        ("gather", periodic, "starts unlike R1 Fa R1 Fa R1 Fa if n mod 37 != 0", 111),
        ("gather", periodic, "starts like R1 Fa R1 Fb R1 Fc if a < b or a + b = 70", 108),
        ("gather", periodic, "starts like T Fa R1 Fb\nstarts like O Fa O Fa O Fa if a > 33", 105),
        ("patrol", "4 <= x < z", "4 <= x < z and z != 100", 107),
        ("patrol", "row: ", "bump: R3 F[97] -> forward\nrow: ", 100),
        ("patrol", "third: ", "sway: R1 F3 R2 Fx if x mod 101 = 100 -> back\nthird: ", 106),
        (
            "patrol",
            coprime,
            "\nstarts unlike R1 Fa R1 Fa R1 Fa if a != 35\nstarts unlike R1 Fa R1 Fb R1 Fc if n < 108",
            108,
        ),
        (
            "patrol",
            coprime,
            &format!("{coprime}\nstarts with towers\nstarts unlike T Fa R1 Fb if n != 110\nstarts unlike T3 Fa"),
            110,
        ),
    ];
    for (name, old, new, n) in faults {
        let faulty = built_in_with(name, &[(old, new)]);
        for adversary in [SSYNC, ASYNC] {
            assert_eq!(works(&faulty, adversary, n), Some(false), "{new}");
            assert_eq!(judged(faulty.text(), adversary, n..=n), Answer::Fails, "{new}");
        }
    }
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
        let Some(sketch) = jobs::sketch(&rules(&far, Model::Ssync)).unwrap() else { continue };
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

/// A `starts` line that may leave out all that a mutant fails on, or only nearly all.
fn starts_line(dice: &mut Dice) -> String {
    let pattern = pick(&["R1 Fa R1 Fb R1 Fc", "R1 Fa R1 Fa R1 Fb", "R2 Fa R1 Fb", "O Fa O Fb", "T Fa O Fb"], dice);
    match pick(&["like", "unlike", "unlike", "rigid", "not periodic"], dice) {
        kind @ ("like" | "unlike") => {
            format!("starts {kind} {pattern} if {}", condition(&["a", "b"], dice.below(3) > 0, dice))
        }
        flag => format!("starts {flag}"),
    }
}

/// The same for every task, adversary and kind of start.
#[test]
fn regions_alone_never_pass_a_gathering_or_a_patrol_that_fails() {
    let (mut dice, mut passed) = (Dice::for_run(2010), Vec::new());
    let texts = ["gather", "coin-gather", "patrol", "coin-patrol"].map(text_of);
    for text in texts.iter().flat_map(|text| mutants(text)) {
        let lines = text.lines().filter(|line| !line.starts_with("rings"));
        let starts = (0..dice.below(3)).map(|_| starts_line(&mut dice));
        let text = lines.map(String::from).chain(starts).collect::<Vec<_>>().join("\n");
        let coprime = pick(&["", " and n mod 3 != 0"], &mut dice);
        let far = program(&format!("{text}\nrings n >= 50000{coprime}"));
        let adversary @ (model, activation) = ADVERSARIES[dice.below(4) as usize];
        let proof = jobs::prove_under(&rules(&far, model), activation, &mut |_| {});
        if let Some(verdict) = proof.ok().map(|proof| proof.verdict).filter(|verdict| verdict.is_proved()) {
            passed.push(verdict);
            for n in (60..=65).filter(|n| coprime.is_empty() || n % 3 != 0) {
                assert_ne!(works(&far, adversary, n), Some(false), "{adversary:?}, {n} nodes:\n{text}");
            }
        }
    }
    let count = |verdict| passed.iter().filter(|&&it| it == verdict).count();
    println!("{:?} proved", [Answer::Gathers, Answer::Patrols].map(count));
    assert!(count(Answer::Gathers) > 20 && count(Answer::Patrols) > 20);
}

/// With no rules, robots that start apart never gather. A start that no region held would pass unseen.
#[test]
fn every_start_with_towers_lies_in_a_region() {
    let mut dice = Dice::for_run(2014);
    for _ in 0..40 {
        let nodes = pick(&["T2 R1", "T3 R1", "T2 T2", "T2 R1 R1", "R1 T2 R1"], &mut dice);
        let mut holes = vec!["Fa".to_owned()];
        holes.extend(
            (0..2).map(|_| format!("F{}", pick(&["0", "0", "1", "2", "3", "[a]", "[a+1]", "[a-2]"], &mut dice))),
        );
        let pattern: Vec<_> = nodes.split(' ').zip(holes).map(|(node, hole)| format!("{node} {hole}")).collect();
        let text = format!("task gather\nrings n >= 50000\nstarts with towers\nstarts like {}", pattern.join(" "));
        let proof = jobs::prove(&rules(&program(&text), Model::Ssync), &mut |_| {}).unwrap();
        assert!(proof.reason.is_some_and(|reason| reason.contains("robots apart")), "{text}");
    }
}

/// Two robots walk round to meet. No state on their way has a tower, and none is a start.
#[test]
fn visits_are_carried_through_states_that_are_no_starts() {
    let walk = "rings n >= 50000 and n mod 3 != 0\nstarts like R3 Fa\nR1 Fa R1 Fb R1 Fb if a > 0 -> forward";
    let mut proved = Vec::new();
    for text in mutants(walk).into_iter().chain([walk.replace("a > 0", "a > 1"), walk.into()]) {
        for adversary @ (model, activation) in ADVERSARIES {
            let far = program(&text);
            if jobs::prove_under(&rules(&far, model), activation, &mut |_| {}).unwrap().verdict.is_proved() {
                assert!(
                    [61, 62, 64, 65].iter().all(|&n| works(&far, adversary, n) == Some(true)),
                    "{adversary:?}:\n{text}"
                );
                proved.push((text.clone(), activation));
            }
        }
    }
    assert!(proved.contains(&(walk.into(), Activation::Synchronous)));
}
