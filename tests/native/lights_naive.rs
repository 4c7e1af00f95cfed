//! Programs with lights: the checker against the naive one, and the prover against the checker.

use crate::lights::{MODELS, judged, rules};
use crate::naive::{Naive, Outcome, Robot, Status, Steps};
use crate::support::{engine, program};
use ring_explorer::jobs;
use ring_explorer::protocol::Program;
use ring_explorer::run::{Activation, Dice};
use std::collections::BTreeSet;

/// The letters of a cell in the clean spelling, in order.
fn letters(cell: &str) -> Vec<char> {
    let mut letters: Vec<char> = cell.chars().filter(char::is_ascii_uppercase).collect();
    letters.sort_unstable();
    letters
}

fn cell_matches(cell: &str, mut found: Vec<char>) -> bool {
    found.sort_unstable();
    let (listed, count) = (letters(cell), |all: &[char], letter| all.iter().filter(|&&it| it == letter).count());
    match cell.trim_matches(['(', ')']) {
        "." => found.is_empty(),
        "+" => !found.is_empty(),
        digit if digit.parse::<usize>().is_ok() => digit == found.len().to_string(),
        _ if cell.contains('?') => listed.iter().all(|&letter| count(&found, letter) >= count(&listed, letter)),
        _ if cell.contains('{') => BTreeSet::from_iter(found) == BTreeSet::from_iter(listed),
        _ => found == listed,
    }
}

/// Follows the definition, on rules in the clean spelling.
fn decide(text: &str, n: usize, robots: &[Robot], (node, own): &Robot) -> Vec<Outcome> {
    for (window, outcomes) in text.lines().filter_map(|line| line.rsplit(':').next()?.split_once("->")) {
        let cells: Vec<&str> = window.split_whitespace().collect();
        let marked = cells[cells.len() / 2].split_once('(').and_then(|(_, rest)| rest.chars().next());
        let matches = |stride: &usize| {
            let on = |at: usize| (node + stride * (at + (n - 1) * (cells.len() / 2))) % n;
            let found = |at| robots.iter().filter(|it| it.0 == on(at)).map(|it| it.1.colour).collect();
            marked.is_none_or(|it| !it.is_ascii_uppercase() || it == own.colour)
                && cells.iter().enumerate().all(|(at, cell)| cell_matches(cell, found(at)))
        };
        let strides: Vec<usize> = [1, n - 1].into_iter().filter(matches).collect();
        if strides.is_empty() {
            continue;
        }
        let (mut found, mut colour) = (BTreeSet::new(), None);
        for word in outcomes.split_whitespace() {
            let ends: BTreeSet<usize> = match word {
                "stay" => [*node].into(),
                "forward" => strides.iter().map(|stride| (node + stride) % n).collect(),
                "back" => strides.iter().map(|stride| (node + n - stride) % n).collect(),
                "either" => [(node + 1) % n, (node + n - 1) % n].into(),
                letter => {
                    colour = letter.chars().next();
                    continue;
                }
            };
            found.insert((colour.take().unwrap_or(own.colour), Vec::from_iter(ends)));
        }
        return found.into_iter().collect();
    }
    vec![(own.colour, vec![*node])]
}

fn naive(text: &str, n: usize, steps: Steps) -> Naive {
    let rows =
        text.lines().filter_map(|line| line.strip_prefix("starts as ")).map(|row| Vec::from_iter(row.split(' ')));
    let robots = |row: Vec<&str>| -> Vec<Robot> {
        let on = |(node, cell)| letters(cell).into_iter().map(move |colour| (node, Status::showing(colour)));
        row.into_iter().enumerate().flat_map(on).collect()
    };
    let starts = rows.filter(|row| row.len() <= n).map(robots).collect();
    Naive::deciding(n, program(text).k(), starts, steps, |robots, robot| decide(text, n, robots, robot))
}

fn pick<'a>(dice: &mut Dice, items: &[&'a str]) -> &'a str {
    items[dice.below(items.len() as u32) as usize]
}

fn random_rule(dice: &mut Dice, sight: usize) -> String {
    let others = [".", ".", ".", "?", "?", "?", "?", "+", "+", "G", "W", "1", "[GW]", "[G?]", "{W}", "{R,G}"];
    let middles = ["(G)", "(W)", "(R)", "(1)", "(2)", "[G(W)]", "[(G)?]", "[(W)?]", "[(R)?]", "{(W)}", "{(G),W}"];
    let cell = |at| pick(dice, if at == sight { &middles[..] } else { &others });
    let cells = (0..=2 * sight).map(cell).collect::<Vec<_>>().join(" ");
    let count = 1 + dice.below(5) / 4;
    let outcome = |_| {
        [pick(dice, &["", "", "G ", "W ", "R "]), pick(dice, &["stay", "forward", "forward", "back", "either"])]
            .concat()
    };
    format!("{cells} -> {}", (0..count).map(outcome).collect::<Vec<_>>().join(" "))
}

fn random_program(dice: &mut Dice, rows: &[&str]) -> String {
    let (sight, task) = (1 + dice.below(4) as usize / 3, pick(dice, &["explore", "gather", "roam"]));
    let head = format!("task {task}\nsight {sight}\nlights G W R\nstarts as {}", pick(dice, rows));
    (0..3 + dice.below(5)).fold(head, |text, _| text + "\n" + &random_rule(dice, sight))
}

/// A built-in program with a rule dropped, added or given other outcomes, and perhaps another task.
fn mutant(dice: &mut Dice, name: &str) -> String {
    let text = Program::built_in(name).unwrap().text().replace("lights G W", "lights G W R");
    let mut lines: Vec<String> = text.lines().filter(|line| !line.starts_with("task")).map(String::from).collect();
    let rules: Vec<usize> = (0..lines.len()).filter(|&at| lines[at].contains("->")).collect();
    let (at, new) =
        (rules[dice.below(rules.len() as u32) as usize], random_rule(dice, 1 + usize::from(name == "far-pair")));
    let ((window, old), (_, outcomes)) = (lines[at].split_once("->").unwrap(), new.split_once("->").unwrap());
    lines[at] = match dice.below(6) {
        0 => String::new(),
        1 => format!("{window}->{outcomes}"),
        2 => format!("{window}->{old}{outcomes}"),
        3 => format!("{window}->{old} stay"),
        _ => format!("{new}\n{}", lines[at]),
    };
    let own = if name == "beacon" { "explore" } else { "roam" };
    format!("task {}\n{}", pick(dice, &[own, own, own, own, "explore", "roam", "gather"]), lines.join("\n"))
}

fn sample(dice: &mut Dice, case: u32) -> String {
    match case % 2 {
        0 => random_program(dice, &["G W", "[GW]", "W . R", "W W G", "[GW] W", "G [WR]", "G G W ."]),
        _ => mutant(dice, ["pair", "convoy", "beacon", "far-pair"][case as usize / 2 % 4]),
    }
}

fn against_the_naive_checker(seed: u32, cases: u32) {
    let (dice, mut verdicts) = (&mut Dice::for_run(seed), BTreeSet::new());
    for case in 0..cases {
        let (text, n) = (sample(dice, case), 4 + dice.below(2));
        for (model, steps) in MODELS.into_iter().zip([Steps::Synchronous, Steps::Distributed, Steps::Asynchronous]) {
            let checked = judged(&text, n, model);
            // The naive checker has up to 2n k! states for each of these.
            if checked.classes * (1..=program(&text).k()).product::<usize>() > 1_500 {
                continue;
            }
            let naive = naive(&text, n as usize, steps);
            for finding in &checked.properties {
                let expected = match finding.name {
                    "covers" => naive.covers(),
                    "gathers" => naive.gathers(),
                    "roams" => naive.roams(),
                    _ => naive.terminates(),
                };
                assert_eq!(finding.holds, Some(expected), "{} on {n} nodes, {model}:\n{text}", finding.name);
                verdicts.insert((finding.name, expected));
            }
            for link in checked.counterexamples.iter() {
                let mut run = engine(&link.query);
                let (outlook, fenced) = (run.look_ahead(0), run.fence().is_some());
                run.seek(link.steps);
                let refutes = match outlook.lap {
                    Some(lap) => lap.fair && (fenced || link.property != "roams"),
                    None => run.snapshot().terminal && !run.snapshot().succeeded,
                };
                assert!(outlook.legal_start && refutes, "{}\n{text}", link.query);
            }
        }
    }
    assert!(verdicts.len() >= 7, "{verdicts:?}");
}

#[test]
fn the_naive_checker_agrees_and_every_counterexample_plays() {
    against_the_naive_checker(33, 48);
}

#[test]
#[ignore = "slow: the naive checker on many programs with lights"]
fn the_naive_checker_agrees_on_many() {
    against_the_naive_checker(34, 400);
}

fn against_the_checker(seed: u32, cases: u32) {
    let (dice, mut proved, mut refuted) = (&mut Dice::for_run(seed), 0, 0);
    for case in 0..cases {
        let text = mutant(dice, ["pair", "convoy", "beacon", "far-pair"][case as usize % 4]);
        for model in MODELS {
            let ((rules, activation), context) = (rules(&text, model), format!("{model}:\n{text}"));
            let first_failure =
                (3..=12).find(|&n| rules.notice(n).is_none() && judged(&text, n, model).works == Some(false));
            let proof = jobs::prove_under(&rules, activation, &mut |_| {}).unwrap();
            assert_eq!(proof.n.filter(|&n| n <= 12), first_failure, "{context}");
            if let Some(certificate) = proof.certificate() {
                jobs::verify_certificate_under(&rules, activation, &certificate, &mut |_| {}).unwrap();
                assert_eq!(judged(&text, proof.floor.unwrap() + 5, model).works, Some(true), "{context}");
                proved += 1;
            }
            // The prover meets a small failing ring before any region, so the regions are also asked by themselves.
            if judged(&text, 24, model).works == Some(false) {
                assert!(!regions_pass(&text, model), "{context}");
                refuted += 1;
            }
        }
    }
    assert!(proved > cases / 2 && refuted > cases / 2, "{proved} proved, {refuted} refuted");
}

/// Whether the regions alone show that the program works on large rings.
fn regions_pass(text: &str, model: &str) -> bool {
    let claiming = |rings: &str| rules(&format!("rings {rings}\n{}", text.replace("rings n >= 5", "")), model);
    match claiming("n >= 24") {
        (rules, Activation::Distributed) => jobs::sketch(&rules).unwrap().is_some_and(|sketch| sketch.is_proof()),
        // A sketch is for all schedulers. But the checker cannot help with four robots on so large a ring.
        (_, activation) if program(text).k() == 4 => {
            jobs::prove_under(&claiming("n >= 70000").0, activation, &mut |_| {}).unwrap().verdict.is_proved()
        }
        _ => false,
    }
}

#[test]
fn the_prover_agrees_with_the_checker_on_mutants() {
    against_the_checker(35, 16);
    let beacon = Program::built_in("beacon").unwrap();
    assert!(MODELS.iter().all(|model| regions_pass(beacon.text(), model)));
}

#[test]
#[ignore = "slow: the prover on many mutants with lights"]
fn the_prover_agrees_on_many() {
    against_the_checker(36, 64);
}
