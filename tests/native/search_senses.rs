//! A search keeps to the `multiplicity` line.

use crate::support::{checked, program, question};
use ring_explorer::analysis::Space;
use ring_explorer::analysis::search::{Aim, options, undefined_views};
use ring_explorer::jobs::{self, Explained, Question};
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, Protocol, RuleTable, Senses};
use ring_explorer::run::Activation;
use std::collections::BTreeMap;

const WEAKER: [Senses; 3] = [Senses::None, Senses::LocalWeak, Senses::GlobalWeak];

fn link(text: &str, n: u32, model: &str) -> String {
    format!("n={n}&model={model}&program={}", program(text).packed())
}

fn find(question: &Question, aim: Aim) -> Explained {
    jobs::find(question, aim, true, &mut |_| true).unwrap()
}

/// The undefined views by what is perceived, each with whether it has the same forward.
fn alike(question: &Question, senses: Senses) -> BTreeMap<View, Vec<(View, bool)>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for view in undefined_views(&Space::new(question.n, question.k).unwrap(), &question.rules).unwrap() {
        let (perceived, same_forward) = senses.perceive(&view);
        groups.entry(perceived).or_default().push((view, same_forward));
    }
    groups
}

fn on_view(decision: Decision, perceived: &View, (view, same_forward): (View, bool)) -> (View, Decision) {
    let directed = if same_forward { decision } else { decision.reversed() };
    (view, if perceived.is_symmetric() { decision.undirected() } else { directed }.normalised(&view))
}

#[test]
fn the_count_is_that_of_checking_every_table_that_keeps_to_the_line() {
    let mut working = Vec::new();
    for (senses, model) in WEAKER.into_iter().flat_map(|senses| [(senses, "ssync"), (senses, "async")]) {
        let link = link(&format!("task gather\nrobots 3\nmultiplicity {}", senses.name()), 4, model);
        let (asked, mut tables) = (question(&link, 3, false), vec![Vec::new()]);
        for (perceived, views) in alike(&asked, senses) {
            let certain = options(&perceived).iter().filter(|decision| decision.total() == 1);
            let rows = certain.map(|&it| Vec::from_iter(views.iter().map(|&view| on_view(it, &perceived, view))));
            tables = rows.flat_map(|rows| tables.iter().map(move |table| [&table[..], &rows].concat())).collect();
        }
        let works = |rows: &&Vec<(View, Decision)>| {
            let rules = RuleTable::from_iter(rows.iter().copied()).short_form();
            checked(&format!("{link}&rules={rules}"), 3, Activation::Distributed).works == Some(true)
        };
        let (found, count) = (find(&asked, Aim::Count).found, tables.iter().filter(works).count() as u128);
        assert_eq!((found.protocols, found.exploring), (Some(tables.len() as u128), Some(count)), "{senses}, {model}");
        working.push(count);
    }
    assert!(working.contains(&0) && working.iter().any(|&count| count > 0), "{working:?}");
}

#[test]
fn views_that_are_perceived_alike_are_decided_alike() {
    for (senses, k, n) in [(Senses::LocalWeak, 3, 8), (Senses::LocalWeak, 4, 9), (Senses::GlobalWeak, 4, 9)] {
        let link = link(&format!("task gather\nrobots {k}\nstarts rigid\nmultiplicity {}", senses.name()), n, "async");
        let asked = question(&link, k, false);
        let Explained { found, notice, multiplicity, .. } = find(&asked, Aim::First);
        assert_eq!((notice, multiplicity), (None, Some(senses)));
        let completed = question(&format!("{link}&rules={}", found.rules.unwrap()), k, false).rules;
        for (perceived, views) in alike(&asked, senses) {
            let decides = |(view, decision): (View, Decision)| completed.decide(&view).1.normalised(&view) == decision;
            let fits = |&it: &Decision| views.iter().all(|&view| decides(on_view(it, &perceived, view)));
            assert!(options(&perceived).iter().any(fits), "{senses}: {perceived}");
        }
    }
}

#[test]
fn a_none_names_the_detection_and_rows_that_sense_more_get_a_notice() {
    let answer = |text: &str| find(&question(&link(text, 7, "ssync"), 3, false), Aim::First);
    let none = answer("task gather\nrobots 3\nmultiplicity none");
    assert!(none.reason.unwrap().contains("for robots with no multiplicity detection"));

    let blind = answer("task gather\nrobots 3\nO Fa O Fb O Fc if a < b < c -> forward");
    assert!(blind.found.rules.is_some() && blind.notice.unwrap().contains("\"multiplicity none\""));
    assert_eq!(answer("task gather\nrobots 3").notice, None);
}
