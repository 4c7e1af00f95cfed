//! The language of windows, and what the editor says of it.

use crate::support::{assert_refused, open, program, question};
use ring_explorer::jobs::{self, RuleStanding};
use ring_explorer::protocol::Program;
use ring_explorer::run::Activation;

const HEAD: &str = "sight 1\nlights G W\nstarts as W W G\n";

fn with(rules: &str) -> Program {
    program(&format!("{HEAD}{rules}"))
}

#[test]
fn the_spellings_of_papers_mean_the_same() {
    for (clean, others) in [
        (
            ". (G) W -> back",
            &["0GW: ∅(G)W :: G, ←", "0(G)W::←", r"$\emptyset (G) W :: G, \leftarrow$ \\", ".(G)W -> <-"][..],
        ),
        (
            "+ [G(W)] ? -> G either",
            &["¬∅[(W)G]? :: G, ← ∨ →", r"\neg\emptyset [G,(W)] ? :: G, \leftarrow \vee \rightarrow"],
        ),
        (
            ". {(G),W} 2 -> W stay forward",
            &[r"\varnothing \{W,(G)\} 2 :: W, \bot, \rightarrow", "sight: . {(G)W} 2 -> forward W"],
        ),
    ] {
        assert_eq!(with(clean).clauses()[0].pattern, clean.split(" ->").next().unwrap());
        others.iter().for_each(|other| assert!(with(other).means_the_same(&with(clean)), "{other}"));
    }
    assert!(!with(". (G) W -> W back").means_the_same(&with(". (G) W -> back")));
    assert_eq!(program("...(1)1.. -> back\nstarts as 1 1\nsight 3").clauses()[0].pattern, ". . . (1) 1 . .");
    assert_eq!(program("lights: R1 Fa -> stay\nsight: R1 Fa -> back").clauses()[1].name, "sight");
    assert_eq!(with("").rings(), "n >= 3");
}

#[test]
fn a_mistake_is_named_where_it_is() {
    for (line, column, part) in [
        (". (G) -> back", 1, "3 cells"),
        ("(G) W . -> back", 1, "middle cell"),
        (". . G -> back", 3, "a robot in the middle"),
        (". (R) . -> back", 4, "colours of the lights line"),
        (". (G) [W -> back", 10, "\"]\""),
        (". (G) W -> R back", 12, "colours of the lights line"),
        (". (G) W -> foward", 12, "Did you mean forward?"),
        (". (G) W", 8, "-> or ::"),
        ("starts as W G", 11, "3 robots"),
        ("starts as W + G", 13, "just what stands there"),
        ("starts rigid", 8, "no other starts lines"),
        ("sight 2", 1, "a second"),
    ] {
        let mistake = Program::parse(&format!("{HEAD}{line}")).unwrap_err();
        assert!((mistake.line, mistake.column) == (4, column) && mistake.message.contains(part), "{line}: {mistake}");
    }
    for (text, part) in [("sight 5", "1 to 4"), ("lights G W", "unlimited sight"), ("sight 1\nlights G G", "different")]
    {
        assert!(Program::parse(text).unwrap_err().message.contains(part), "{text}");
    }
    assert_refused(open(&format!("program={}", program("sight 1\nrobots 2").packed())), &["starts as"]);
}

#[test]
fn the_editor_speaks_in_windows() {
    let draft = with("wide: . (G) + -> forward\nnarrow: . (G) W -> back\ncrowd: 2 (G) 2 -> back");
    assert_eq!(jobs::window_example(&draft, 0).unwrap().matches(['G', 'W']).count(), 2);
    let warnings: Vec<_> = jobs::warnings(&draft, 9).into_iter().map(|it| it.message).collect();
    assert!(
        warnings.len() == 2 && warnings[0].contains("goes to wide") && warnings[1].contains("more robots"),
        "{warnings:?}"
    );

    let asked = question(&format!("n=9&robots=0-1-2&lights=WWG&program={}", draft.packed()), 3, false);
    let explained = jobs::explain(&asked, 2).unwrap();
    assert_eq!((&*explained.view, &*explained.sentence), ("W (G) .", "By wide, the robot moves anticlockwise."));
    let standings: Vec<_> = explained.rules.iter().map(|rule| rule.standing).collect();
    assert_eq!(standings, [RuleStanding::Decides, RuleStanding::Shadowed, RuleStanding::Fails]);

    let stuck = jobs::diagnose(&asked, Activation::Distributed, &mut |_| {}).unwrap().stuck.remove(0);
    assert!(stuck.windows.len() == 3 && stuck.lights.len() == 3, "{stuck:?}");
    assert!(stuck.windows.iter().all(|window| jobs::rule_of(&draft, window).is_some()));
}

#[test]
fn the_table_for_a_paper_has_its_notation() {
    let table = jobs::latex(&Program::built_in("convoy").unwrap());
    for part in [r"$\phi = 1$", r"\emptyset", r"[\mathsf{G}(\mathsf{W})]", r"$\mathsf{W}, {\leftarrow}$"] {
        assert!(table.contains(part), "{part} is not in {table}");
    }
}

#[test]
fn the_program_in_the_manual_is_the_convoy() {
    let text = include_str!("../../docs/lights.md").split("```program\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(program(text).means_the_same(&Program::built_in("convoy").unwrap()));
}
