//! What the Lean export writes and refuses. `npm run lean` has Lean check such files.

use ring_explorer::jobs::lean;
use ring_explorer::protocol::{Program, RuleTable, Rules};
use ring_explorer::run::Activation;

fn report() -> String {
    Program::built_in("report").unwrap().text().into()
}

fn export(text: &str, activation: Activation) -> Result<String, String> {
    let rules = Rules::of_program(Program::parse(text).unwrap(), RuleTable::default(), 4).unwrap();
    lean(&rules, activation, &mut |_| {}).map_err(|error| error.to_string())
}

#[test]
fn a_users_text_changes_only_comments() {
    let code = |text: &str| -> Vec<String> {
        let file = export(text, Activation::Distributed).unwrap();
        assert!(!file.contains(['\r', '\u{b}', '\u{202e}']));
        file.lines().filter(|line| !line.trim_start().starts_with("-- ")).map(String::from).collect()
    };
    let hostile = report()
        .replace("The 2009 report, repaired", "-/ \" axiom cheat : False \u{202e} /-")
        .replace("arrow:", "# \" -/ #eval 1\nsorry:");
    let plain = code(&report());
    assert!(plain.contains(&"theorem explores : ∀ n, program.Claims n → program.Explores .ssync n :=".into()));
    assert_eq!(code(&hostile), plain);
}

#[test]
fn the_theorem_names_the_scheduler_that_was_asked_for() {
    for (activation, model) in [(Activation::Sequential, ".sequential"), (Activation::Synchronous, ".synchronous")] {
        assert!(export(&report(), activation).unwrap().contains(&format!("program.Explores {model} n")));
    }
}

#[test]
fn what_is_not_proved_is_refused() {
    let hasty = report().replace("a > 0 and s > 0", "a > 1 and s > 0");
    let refusal = export(&hasty, Activation::Distributed).unwrap_err();
    assert!(refusal.contains("fails on 5 nodes"), "{refusal}");
}
