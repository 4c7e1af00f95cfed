//! A table can be checked, and a "none" cannot. So the search is held to brute force, to tables that are known to
//! work, and to a second solver.

use crate::cli::{records, run};
use crate::support::question;
use ring_explorer::analysis::search::{Aim, options, undefined_views};
use ring_explorer::analysis::{Depth, Space, Trial};
use ring_explorer::jobs::{self, Explained, Question, SearchTerms};
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, Outcome, Protocol, RuleTable};
use ring_explorer::run::{Activation, Dice};
use std::path::Path;
use std::process::Command;

const ADVERSARIES: [(&str, Activation); 4] = [
    ("ssync", Activation::Distributed),
    ("ssync", Activation::Sequential),
    ("ssync", Activation::Synchronous),
    ("async", Activation::Distributed),
];

fn space(question: &Question) -> Space {
    Space::of(&question.rules, question.n, question.k).unwrap()
}

fn settle(question: &Question, activation: Activation, aim: Aim, deterministic: bool) -> Explained {
    let mut terms = SearchTerms::default();
    (terms.aim, terms.deterministic, terms.synchronous) = (aim, deterministic, activation == Activation::Synchronous);
    let question = Question { sequential: activation == Activation::Sequential, ..question.clone() };
    jobs::settle(&question, terms, &mut |_| true).unwrap()
}

/// How many ways to fill the undefined views with these decisions the checker accepts.
fn brute_force(question: &Question, activation: Activation, decisions: impl Fn(&View) -> Vec<Decision>) -> u128 {
    let space = space(question);
    let views = undefined_views(&space, &question.rules).unwrap();
    let choices: Vec<Vec<Decision>> = views.iter().map(decisions).collect();
    let works = |&number: &usize| {
        let (mut table, mut rest) = (question.rules.table().clone(), number);
        for (&view, choices) in views.iter().zip(&choices) {
            table.set(view, choices[rest % choices.len()]);
            rest /= choices.len();
        }
        let rules = question.rules.with_table(table);
        Trial::new(&space, &rules, activation).depth(Depth::FirstFault).judge(&mut |_| {}).unwrap().works().unwrap()
    };
    (0..choices.iter().map(Vec::len).product()).filter(works).count() as u128
}

/// Compares the count and the plain answer with brute force, and tells whether there is a table.
#[track_caller]
fn agrees(question: &Question, activation: Activation, deterministic: bool) -> bool {
    let allowed = |view: &View| options(view).iter().copied().filter(|it| !deterministic || it.total() == 1).collect();
    let working = brute_force(question, activation, allowed);
    let about = format!("{question:?}, {activation:?}, deterministic: {deterministic}");
    assert_eq!(settle(question, activation, Aim::Count, deterministic).found.exploring, Some(working), "{about}");
    let first = settle(question, activation, Aim::First, deterministic);
    assert_eq!((first.found.rules.is_some(), first.reason.is_some()), (working > 0, working == 0), "{about}");
    working > 0
}

#[test]
fn small_rings_agree_with_trying_every_table() {
    let mut answers = [0, 0];
    for task in ["explore", "gather", "patrol"] {
        for starts in ["towerless", "aperiodic", "towers"] {
            for (model, activation) in ADVERSARIES {
                for (n, k, coins) in [(3, 1, true), (3, 2, true), (4, 2, true), (6, 2, true), (4, 3, false)] {
                    let ring =
                        question(&format!("n={n}&protocol=custom&task={task}&starts={starts}&model={model}"), k, false);
                    answers[usize::from(agrees(&ring, activation, true))] += 1;
                    if coins {
                        answers[usize::from(agrees(&ring, activation, false))] += 1;
                    }
                }
            }
        }
    }
    assert!(answers.iter().all(|&count| count > 40), "{answers:?}");
}

#[test]
fn leaving_an_edge_to_the_adversary_never_helps() {
    let subset =
        |bits: usize| (0..4).filter(|at| bits >> at & 1 == 1).fold(Decision::OPEN, |all, at| all.or(Outcome::ALL[at]));
    let every = |view: &View| if view.is_symmetric() { options(view).to_vec() } else { (1..16).map(subset).collect() };
    for (task, (model, activation)) in
        ["explore", "gather", "patrol"].into_iter().flat_map(|task| ADVERSARIES.map(|it| (task, it)))
    {
        let ring = question(&format!("n=5&protocol=custom&task={task}&model={model}"), 2, false);
        let exists = settle(&ring, activation, Aim::First, false).found.rules.is_some();
        assert_eq!(brute_force(&ring, activation, every) > 0, exists, "{task}, {model}, {activation:?}");
    }
}

/// Protocols that work, with a row for every view, and the activation that they work under.
fn working_tables() -> Vec<(Question, Activation)> {
    let links = [
        ("n=7&protocol=repaired", 4, Activation::Distributed),
        ("n=9&protocol=repaired", 4, Activation::Sequential),
        ("n=7&protocol=five&model=async", 5, Activation::Distributed),
        ("n=7&protocol=five", 5, Activation::Synchronous),
        ("n=8&protocol=gather&model=async", 3, Activation::Distributed),
        ("n=7&protocol=gather", 3, Activation::Synchronous),
        ("n=10&protocol=patrol&model=async", 3, Activation::Distributed),
        ("n=11&protocol=patrol", 3, Activation::Distributed),
    ];
    let tabled = |(link, k, activation)| {
        let (known, mut table) = (question(link, k, false), RuleTable::default());
        let each = space(&known).each_class(|class| {
            class.representative(k).views().for_each(|view| table.set(view, known.rules.decide(&view).1));
            Ok(())
        });
        each.unwrap();
        let task = ring_explorer::task::Mission::of(&known.rules);
        let (task, starts, model) = (task.task.name, task.starts.flags(), known.rules.model().name());
        let bare =
            question(&format!("n={}&protocol=custom&task={task}&starts={starts}&model={model}", known.n), k, false);
        (Question { rules: bare.rules.with_table(table), ..bare }, activation)
    };
    links.map(tabled).into()
}

/// With `count` rows taken out, three in four of them rows that move.
fn with_gaps(known: &Question, count: usize, dice: &mut Dice) -> Question {
    let mut table = known.rules.table().clone();
    for _ in 0..count {
        let any = dice.below(4) == 0;
        let rows: Vec<_> = table.rows().filter(|&(_, decision)| any || decision != Decision::STAY).collect();
        if !rows.is_empty() {
            table.remove(&rows[dice.below(rows.len() as u32) as usize].0);
        }
    }
    Question { rules: known.rules.with_table(table), ..known.clone() }
}

#[test]
fn rows_taken_out_of_a_working_table_are_found_again() {
    let mut dice = Dice::for_run(21);
    for (known, activation) in working_tables() {
        let deterministic = known.rules.table().rows().all(|(_, decision)| decision.total() == 1);
        for count in [1, 2, 4, 8, 16, 32] {
            let gapped = with_gaps(&known, count, &mut dice);
            for deterministic in [false, deterministic] {
                assert!(settle(&gapped, activation, Aim::First, deterministic).found.rules.is_some(), "{gapped:?}");
            }
        }
    }
}

#[test]
fn spoilt_tables_with_a_few_gaps_agree_with_trying_every_table() {
    let (mut dice, mut answers) = (Dice::for_run(2010), [0, 0]);
    for (known, activation) in working_tables() {
        for round in 0..10 {
            let mut table = known.rules.table().clone();
            let rows: Vec<_> = table.rows().collect();
            for _ in 0..round % 3 {
                let view = rows[dice.below(rows.len() as u32) as usize].0;
                let outcome = |dice: &mut Dice| Outcome::ALL[dice.below(4) as usize];
                table.set(view, Decision::certain(outcome(&mut dice)).or(outcome(&mut dice)));
            }
            let spoilt = Question { rules: known.rules.with_table(table), ..known.clone() };
            answers[usize::from(agrees(&with_gaps(&spoilt, 3, &mut dice), activation, false))] += 1;
            answers[usize::from(agrees(&with_gaps(&spoilt, 5, &mut dice), activation, true))] += 1;
        }
    }
    assert!(answers.iter().all(|&count| count > 20), "{answers:?}");
}

/// Whether CaDiCaL finds the file satisfiable.
fn second_opinion(path: &Path) -> bool {
    let cadical = std::env::var("CADICAL").unwrap_or("cadical".into());
    let answer = Command::new(cadical).args(["-q", "-n", "--strict"]).arg(path).output();
    match answer.expect("this test needs CaDiCaL, on PATH or named by CADICAL").status.code() {
        Some(10) => true,
        Some(20) => false,
        other => panic!("CaDiCaL could not read {}: {other:?}", path.display()),
    }
}

#[test]
fn a_second_solver_confirms_the_clauses() {
    let questions = [
        ("--n 7 --deterministic", false),
        ("--n 9 --deterministic --model async", false),
        ("--n 11 --deterministic --model async", false),
        ("--n 8 --model async", false),
        ("--n 5 --k 3", false),
        ("--n 6 --task gather --deterministic", false),
        ("--n 9 --k 2 --task patrol", false),
        ("--n 9 --deterministic", true),
        ("--n 7 --k 3 --task gather --synchronous", true),
    ];
    for (number, (flags, exists)) in questions.into_iter().enumerate() {
        let name = format!("clauses-{number}.cnf");
        let answer = records(&format!("search {flags} --seconds 600 --dimacs {name}"), 0).remove(0);
        assert_eq!((answer["rules"].is_string(), answer["reason"].is_string()), (exists, !exists), "{flags}");
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        assert_eq!(second_opinion(&path), exists, "{flags}");
        let text = std::fs::read_to_string(path).unwrap();
        let variables: usize = text.split("\np cnf ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
        let described =
            text.lines().filter_map(|line| line.strip_prefix("c ")?.split_once(": ")?.0.parse::<usize>().ok());
        assert!(described.eq(1..=variables), "{flags}");
    }
    assert!(run("search --n 7 --dimacs no/such/folder.cnf", 2).1.contains("cannot write no/such/folder.cnf"));
}
