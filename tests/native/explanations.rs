//! Why a rule fits a robot or does not, and the rules that the product writes for an editor.

use crate::random_programs::random_program;
use crate::support::{assert_refused, program, question, scattered, table_of};
use ring_explorer::jobs::{self, Explanation, RuleStanding};
use ring_explorer::protocol::{Program, Protocol};
use ring_explorer::run::Dice;
use ring_explorer::text::joined;

fn explain(text: &str, scenario: &str, robot: usize) -> Explanation {
    let program = program(text);
    jobs::explain(&question(&format!("{scenario}&program={}", program.packed()), program.k(), false), robot).unwrap()
}

#[test]
fn each_rule_says_what_it_needs_and_what_it_finds() {
    let rules = [
        ("R1 Fa R1 Fb R1 Fc if b > 0 and 0 < c < a < 2 -> stay", "needs c < a, but c = 6 and a = 1"),
        (
            "R1 Fa R1 Fb R1 Fc if b != 2 or a + c > n -> stay",
            "needs b ≠ 2 or a + c > n, but b = 2, a + c = 7 and n = 12",
        ),
        ("R1 Fa R1 Fb R1 Fc if not (b >= 2) -> stay", "needs b < 2, but b = 2"),
        ("R1 Fa R1 Fb R1 Fc if (b, n) != (2, 12) -> stay", "needs b ≠ 2 or n ≠ 12, but b = 2 and n = 12"),
        ("R1 Fa R1 Fb R1 Fc if b is odd -> stay", "needs b to be odd, but b = 2"),
        ("R1 Fa R1 F[(n-3)/2] R1 Fc -> stay", "needs 9/2 free nodes for F[(n-3)/2], but that hole has 2"),
        ("R1 Fa R1 Fa R1 Fc -> stay", "needs 1 free node for Fa, but that hole has 2"),
        ("R1 Fa R2 Fb -> stay", "needs robots side by side where it finds 2 free nodes"),
        ("R1 Fa T Fb -> stay", "needs a tower, but there is none"),
        ("go: O Fa O Fb O Fc if a > c -> stay forward", "fits anticlockwise"),
        ("R1 Fa R1 Fb R1 Fc -> back", "fits both ways, but go comes first"),
    ];
    let told = explain(&joined(rules.map(|rule| rule.0), "\n"), "n=12&robots=5-0-2", 1);
    assert_eq!(told.rules.iter().map(|it| it.sentence.as_str()).collect::<Vec<_>>(), rules.map(|rule| rule.1));
    assert_eq!(told.view, "R1 F1 R1 F2 R1 F6");
    assert_eq!(told.sentence, "By go, the robot tosses a coin, and stays or moves anticlockwise.");
    assert_eq!(joined(told.rules[9].letters.iter().map(|it| format!("{}={}", it.name, it.value)), " "), "a=6 b=2 c=1");
    let standings = [0, 7, 9, 10].map(|rule| told.rules[rule].standing);
    assert_eq!(standings, [RuleStanding::Fails, RuleStanding::Shape, RuleStanding::Decides, RuleStanding::Shadowed]);
}

#[test]
fn the_comparison_that_failed_is_found_in_the_text() {
    let text = "robots 4\nO Fa T Fb\n  if a + b >= 0\n  and 0 ≤ a \\geq 2n  -> back";
    let told = explain(text, "n=9&robots=0-0-3-3", 0);
    let failed = &told.rules[0].readings[0].failed[0];
    let line = text.lines().nth(failed.line as usize - 1).unwrap().chars();
    assert_eq!(line.take(failed.to as usize - 1).skip(failed.from as usize - 1).collect::<String>(), "a \\geq 2n");
    assert_eq!(told.rules[0].sentence, "needs a ≥ 2n, but a = 2 and 2n = 18");
    assert_eq!(told.sentence, "No rule fits, so the robot stays.");

    let overruled = explain("R1 Fa R1 Fb -> stay", "n=5&robots=0-4&rules=11000f", 0);
    assert_eq!(overruled.sentence, "By a row of the table, the robot moves anticlockwise.");
    assert_eq!(overruled.rules[0].standing, RuleStanding::Shadowed);
    assert_refused(jobs::explain(&question("robots=0-1-2-3", 4, false), 4), &["from 0 to 3"]);
}

#[test]
fn the_rule_that_is_said_to_decide_is_the_one_that_does() {
    let (mut dice, mut decided) = (Dice::for_run(20), 0);
    for _ in 0..1_500 {
        let k = 2 + dice.below(4);
        let text = format!("robots {k}\n{}", random_program(k, false, &mut dice));
        let text = if dice.below(2) == 0 { text.replace("R1", "O").replace("T3", "T") } else { text };
        let robots = scattered(11, k as usize, &mut dice);
        let told = explain(&text, &format!("n=11&robots={}", joined(robots.robots(), "-")), 0);
        let first_fit = told.rules.iter().position(|rule| rule.readings.iter().any(|reading| reading.fits));
        assert_eq!(first_fit, program(&text).ruling(&robots.view(0).0).0.clause.map(usize::from), "{text}");
        assert!(told.rules.iter().all(|it| (it.standing == RuleStanding::Fails) != it.readings[0].failed.is_empty()));
        decided += usize::from(first_fit.is_some());
    }
    assert!((200..1_300).contains(&decided), "{decided}");
}

#[test]
fn a_view_is_written_as_a_rule_that_senses_no_more_than_the_program() {
    for (first, pattern) in
        [("O F9", "O F1 O O O F2"), ("T F9", "T F1 O O O F2"), ("O T F9", "T F1 R2 T F2"), ("T6 F9", "T2 F1 R2 T2 F2")]
    {
        let before = program(&format!("robots 6\n{first} -> stay"));
        let rule = jobs::rule_of(&before, "2011200").unwrap();
        assert_eq!(rule, format!("{pattern} -> forward"));
        let after = program(&format!("{}\n{rule}", before.text()));
        assert_eq!(after.senses(), before.senses());
        assert!(table_of(&after, 7).contains("2011200f"));
    }
}

#[test]
fn rows_laid_over_a_program_are_saved_as_its_first_rules() {
    let asked = question("n=8&protocol=report&rules=11110000b-10101010sf-21000010e", 4, false);
    let saved = jobs::with_rows(&asked).unwrap();
    assert_eq!(table_of(&saved, 8), jobs::protocol_table(&asked).unwrap().short_form());
    assert_eq!(table_of(&saved, 9), table_of(&Program::built_in("report").unwrap(), 9));
    assert!(
        saved.text().starts_with("title") && saved.clauses()[2].phase.is_none() && saved.clauses()[3].phase.is_some()
    );
    assert!(jobs::latex_of(&asked).unwrap().contains("row-3"));

    let small_ring = question("n=6&protocol=repaired", 4, false);
    assert_eq!(
        table_of(&jobs::with_rows(&small_ring).unwrap(), 6),
        jobs::protocol_table(&small_ring).unwrap().short_form()
    );

    let table_alone = question("n=4&rules=1110f-1200b", 3, false);
    assert_eq!(table_of(&jobs::with_rows(&table_alone).unwrap(), 4), "1110f-1200b");
}

#[test]
fn every_word_that_is_offered_reads_and_is_in_the_reference() {
    for word in jobs::vocabulary() {
        assert!(word.example.contains(word.text), "{}", word.text);
        program(&format!("robots 3\n{}", word.example));
        assert!(include_str!("../../docs/language.md").contains(word.text), "{}", word.text);
    }
}
