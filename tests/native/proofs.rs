//! What the prover answers for known programs.

use crate::cli::{columns, records, run, save};
use crate::support::{assert_refused, engine, program, question, report_with, verify};
use ring_explorer::jobs::{self, Answer, Proof};
use ring_explorer::model::Model;
use ring_explorer::protocol::{Program, RuleTable, Rules};
use serde_json::json;

pub const ARROW: &str = "a > 0 and s > 0";

pub fn rules(program: &Program, model: Model) -> Rules {
    Rules::of_program(program.clone(), RuleTable::default(), program.k()).unwrap().in_model(model)
}

pub fn prove(program: &Program, model: Model) -> Proof {
    jobs::prove(&rules(program, model), &mut |_| {}).unwrap()
}

fn prove_named(name: &str) -> Proof {
    jobs::prove(&question(&format!("protocol={name}"), 4, false).rules, &mut |_| {}).unwrap()
}

#[test]
fn the_repaired_report_explores_its_rings() {
    for (name, rings) in [("report", "n = 5 or n = 7 or n >= 9"), ("repaired", "n >= 5")] {
        let proof = prove_named(name);
        assert_eq!((proof.verdict, proof.rings.as_str()), (Answer::Explores, rings));
    }
}

#[test]
fn every_built_in_program_is_proved_in_the_models_that_are_listed() {
    let listed = records("protocols", 0);
    assert_eq!(listed.len(), Program::built_in_names().count());
    for record in listed {
        let program = program(record["program"].as_str().unwrap());
        let proved = Model::ALL.iter().filter(|&&model| prove(&program, model).verdict.is_proved());
        assert_eq!(record["models"], json!(proved.map(|model| model.name()).collect::<Vec<_>>()), "{}", record["name"]);
    }
}

#[test]
fn five_explores_in_both_models_and_the_report_in_one() {
    let [five, report] = ["five", "report"].map(|name| Program::built_in(name).unwrap());
    let verdicts = [(&five, Model::Ssync), (&five, Model::Async), (&report, Model::Async)];
    assert_eq!(
        verdicts.map(|(it, model)| prove(it, model).verdict),
        [Answer::Explores, Answer::Explores, Answer::Fails]
    );
}

#[test]
fn a_claim_that_is_one_ring_too_wide_fails_on_that_ring() {
    let five = Program::built_in("five").unwrap().text().replace("n mod 5 != 0", "(n mod 5 != 0 or n = 20)");
    for (wide, n) in [(report_with("n >= 9", "n >= 8"), 8), (program(&five), 20)] {
        assert_eq!(prove(&wide, Model::Ssync).n, Some(n));
    }
}

#[test]
fn under_async_a_multiple_of_the_team_fails_however_large() {
    let far = |name: &str, rings: &str| program(&Program::built_in(name).unwrap().text().replace(rings, "n = 60000"));
    let moving = prove(&far("report", "n = 5 or n = 7 or n >= 9"), Model::Async);
    let mut endless = engine(&moving.counterexamples.unwrap().terminates.unwrap());
    assert!((0..800).all(|_| endless.step()) && endless.state().robots == [100, 15100, 30100, 45100]);

    let stuck = prove(&far("five", "n >= 6 and n mod 5 != 0"), Model::Async);
    let start = engine(&stuck.counterexamples.unwrap().covers.unwrap()).state();
    assert_eq!((stuck.n, start.terminal, start.visited), (Some(60000), true, 5));
}

#[test]
fn both_flaws_of_the_printed_rules_are_found_and_play() {
    let proof = prove_named("printed");
    let (first, also) = (json!(proof.counterexamples), json!(proof.also));
    assert_eq!((proof.verdict, proof.n, &also["n"]), (Answer::Fails, Some(9), &json!(11)));

    let mut short = engine(first["covers"].as_str().unwrap());
    while short.step() {}
    assert!(short.state().terminal && short.state().visited < 9);
    let mut endless = engine(also["counterexamples"]["terminates"].as_str().unwrap());
    assert!((0..500).all(|_| endless.step()));
}

#[test]
fn a_fault_far_out_is_never_proved_away() {
    let faults = [
        ("a != 37", 42),
        ("n != 61", 61),
        ("n mod 23 != 0", 23),
        ("n mod 12 != 11", 11),
        ("(a mod 29 != 28)", 33),
        ("a + s != 50", 53),
        ("(a != 2s or s < 12)", 39),
        ("3a != 2s + 90", 38),
        ("(a < 20 or s < 20)", 43),
        ("min(a, s) != 17", 37),
    ];
    std::thread::scope(|scope| {
        for (fault, n) in faults {
            scope.spawn(move || {
                let faulty = report_with(ARROW, &format!("{ARROW} and {fault}"));
                assert!(!verify(&format!("n={n}&program={}", faulty.packed()), 4, false).covers, "{fault}");
                let proof = prove(&faulty, Model::Ssync);
                assert_eq!(proof.verdict, Answer::Fails, "{fault}");
                assert!(proof.n <= Some(n), "{fault}");
            });
        }
    });
}

#[test]
fn a_fault_past_the_checker_is_unknown_with_its_region() {
    let proof = prove(&report_with(ARROW, &format!("{ARROW} and a != 900000")), Model::Ssync);
    let (reason, region) = (proof.reason.clone().unwrap(), proof.region.clone().unwrap());
    assert_eq!((proof.verdict, proof.certificate()), (Answer::Unknown, None));
    assert!(reason.contains("The rule arrow") && reason.contains(&region.pattern), "{reason}");
    assert!(region.pattern.contains("T2") && region.unvisited.contains(&true));
}

#[test]
fn a_harmless_condition_on_n_or_on_a_sum_is_proved() {
    for harmless in ["a + s = n - 3", "(n mod 2 = 0 or n mod 2 = 1)", "2a > 1", "n > 4"] {
        let proof = prove(&report_with(ARROW, &format!("{ARROW} and {harmless}")), Model::Ssync);
        assert_eq!(proof.verdict, Answer::Explores, "{harmless}");
    }
}

#[test]
fn a_random_walk_ends_but_a_walk_that_the_adversary_steers_does_not() {
    let walking = |outcomes: &str| {
        let old = "R3 Fb  if 0 < a <= b  -> forward";
        let text = report_with(old, &old.replace("forward", outcomes))
            .text()
            .replace("n = 5 or n = 7 or n >= 9", "n >= 50000");
        prove(&program(&text), Model::Ssync).verdict
    };
    assert_eq!(["forward back", "back either"].map(walking), [Answer::Explores, Answer::Unknown]);
}

#[test]
fn nine_robots_on_large_rings_are_unknown() {
    let nine = program("rings n >= 500\nR1 Fa R1 Fb R1 Fc R1 Fd R1 Fe R1 Fg R1 Fh R1 Fi R1 Fj if a > j + 1 -> forward");
    let proof = prove(&nine, Model::Ssync);
    assert_eq!(proof.verdict, Answer::Unknown);
    assert!(proof.reason.unwrap().contains("400,000 regions"));
}

#[test]
fn what_is_no_claim_about_many_rings_is_refused() {
    assert_refused(jobs::prove(&question("n=4&rules=1110f-1200b", 3, false).rules, &mut |_| {}), &["needs a program"]);
    let nothing = report_with("n = 5 or n = 7 or n >= 9", "n < 0");
    assert_refused(jobs::prove(&rules(&nothing, Model::Ssync), &mut |_| {}), &["claims no ring"]);
}

#[test]
fn the_sketch_has_a_loop_with_no_exit_only_without_the_repair() {
    let stuck = |program: &Program| {
        let sketch = jobs::sketch(&rules(program, Model::Ssync)).unwrap().unwrap();
        assert_eq!(sketch.rules.iter().map(|rule| rule.regions).sum::<usize>(), sketch.regions);
        let loops = sketch.loops.iter().filter(|it| it.exit.is_none());
        loops.map(|it| it.example.pattern.clone()).collect::<Vec<_>>()
    };
    assert_eq!(stuck(&Program::built_in("report").unwrap()), [""; 0]);
    assert_eq!(stuck(&report_with("short-hole:", "#")), ["R1 F1 R1 F2 R1 F2 R1 F2"]);
}

#[test]
fn the_binary_exits_by_the_verdict() {
    assert_eq!(columns("prove --protocol report", 0, &["verdict"]), json!([["explores"]]));
    assert_eq!(columns("prove --protocol printed", 1, &["verdict", "n"]), json!([["fails", 9]]));
    save("far.rules", report_with("n = 5 or n = 7 or n >= 9", "n >= 50000").text().replace("s > 0", "s != 70000"));
    let (text, _) = run("prove --program-file far.rules", 3);
    assert!(text.starts_with("unknown for the rings where n >= 50000") && text.contains("~."), "{text}");
}

/// From the ninth level on, the reader no longer writes these functions out, and the prover meets them as they are.
#[test]
fn deeply_nested_functions_are_proved_and_refuted_as_plain_ones_are() {
    let verdict = |opening: &str, test: &str| {
        let condition = format!("a > 0 and {}s{} {test}", opening.repeat(20), ")".repeat(20));
        let text = crate::support::report_with("a > 0 and s > 0", &condition);
        let rules = crate::support::question(&format!("program={}", text.packed()), 4, false).rules;
        jobs::prove(&rules, &mut |_| {}).unwrap().verdict
    };
    for opening in ["abs(", "abs(0 - ", "floor(1/2 + ", "ceil(0 - 1/2 + "] {
        assert_eq!(["> 0", "> 1"].map(|test| verdict(opening, test)), [Answer::Explores, Answer::Fails], "{opening}");
    }
}
