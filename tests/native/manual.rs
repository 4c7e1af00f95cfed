//! The examples on the manual's pages about programs and proofs.

use crate::cli::{run, save};
use crate::support::{program, table_of};

const PROGRAMS: &str = include_str!("../../docs/programs.md");
const PROOFS: &str = include_str!("../../docs/proofs.md");
const BOUNDS: &str = include_str!("../../docs/bounds.md");
const TASKS: &str = include_str!("../../docs/tasks.md");

fn blocks(page: &'static str, language: &str) -> Vec<&'static str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn the_commands_run() {
    save("ranks.rules", blocks(PROGRAMS, "program")[0]);
    for page in [PROGRAMS, PROOFS, BOUNDS, TASKS, include_str!("../../docs/lights.md")] {
        for line in blocks(page, "console")[0].lines() {
            assert_ne!(run(line.strip_prefix("$ ring-explorer").unwrap(), 0).0, "", "{line}");
        }
    }
    assert!(run("prove --program-file ranks.rules", 1).0.contains("a node unvisited"));
}

#[test]
fn the_tutorial_leads_from_a_failing_idea_to_a_bound() {
    const TUTORIAL: &str = include_str!("../../docs/tutorial.md");
    save("question.rules", blocks(TUTORIAL, "program").concat());
    let commands = blocks(TUTORIAL, "console").concat();
    let mut printed = String::new();
    for (at, line) in commands.lines().map(|line| line.strip_prefix("$ ring-explorer").unwrap()).enumerate() {
        let (command, file) = line.split_once(" > ").unwrap_or((line, "printed.txt"));
        printed = run(command, i32::from(at == 0)).0;
        save(file, &printed);
    }
    assert!(printed.starts_with("at most"), "{printed}");
}

#[test]
fn the_rules_in_the_readme_answer_its_question() {
    save("readme.rules", blocks(include_str!("../../README.md"), "program").concat());
    assert!(run("prove readme.rules --model async", 0).0.starts_with("gathers on all the rings where n > 3"));
}

#[test]
fn the_four_spellings_are_one_rule() {
    let spellings = blocks(PROGRAMS, "program").into_iter().find(|block| block.starts_with("walk:")).unwrap();
    let tables: Vec<_> = spellings.lines().map(|line| table_of(&program(line), 9)).collect();
    assert!(tables.len() == 4 && tables.iter().all(|table| *table == tables[0] && !table.is_empty()), "{tables:?}");
}

#[test]
fn the_program_in_the_reference_gathers() {
    save("reference.rules", blocks(include_str!("../../docs/language.md"), "program")[0]);
    assert!(run("check --n 4..9 --program-file reference.rules", 0).0.contains("gathers"));
}
