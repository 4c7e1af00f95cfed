//! The checker against the naive one, for every task and kind of start, on random tables.

use crate::naive::{Naive, Steps};
use crate::support::{checked, question, table_of};
use crate::tasks::assert_links_refute;
use ring_explorer::analysis::{Depth, Space};
use ring_explorer::jobs;
use ring_explorer::model::Class;
use ring_explorer::protocol::{Decision, Outcome, Program, RuleTable};
use ring_explorer::run::{Activation, Dice};
use std::collections::{BTreeMap, BTreeSet};

const STEPS: [(Steps, &str, Activation); 4] = [
    (Steps::Distributed, "ssync", Activation::Distributed),
    (Steps::Sequential, "ssync", Activation::Sequential),
    (Steps::Synchronous, "ssync", Activation::Synchronous),
    (Steps::Asynchronous, "async", Activation::Distributed),
];
const STARTS: [&str; 6] = ["towerless", "aperiodic", "rigid", "towers", "towers-aperiodic", "towers-rigid"];

/// From the definitions, on the number of robots on each node.
fn is_start(starts: &str, counts: &[usize]) -> bool {
    let n = counts.len();
    let periodic = (1..n).any(|turn| (0..n).all(|node| counts[node] == counts[(node + turn) % n]));
    let mirrored = (0..n).any(|axis| (0..n).all(|node| counts[node] == counts[(axis + n - node) % n]));
    let towers = counts.iter().any(|&count| count > 1);
    let left_out = towers && !starts.contains("towers")
        || periodic && starts.contains("aperiodic")
        || (periodic || mirrored) && starts.contains("rigid");
    !left_out
}

fn pick<T: Copy>(items: &[T], dice: &mut Dice) -> T {
    items[dice.below(items.len() as u32) as usize]
}

/// `table`, with new outcomes for about `changes` of the ring's views.
fn altered(mut table: RuleTable, n: u32, k: usize, changes: u32, dice: &mut Dice) -> String {
    let mut views = BTreeSet::new();
    let space = Space::of(&question("protocol=custom&starts=towers", k, false).rules, n, k).unwrap();
    let note = |class: Class| {
        views.extend(class.representative(k).views());
        Ok(())
    };
    space.each_class(note).unwrap();
    let views = Vec::from_iter(views);
    for _ in 0..changes {
        let outcome = Decision::certain(pick(&Outcome::ALL, dice));
        table.set(pick(&views, dice), if dice.below(3) == 0 { outcome.or(pick(&Outcome::ALL, dice)) } else { outcome });
    }
    table.short_form()
}

/// Holds the two checkers against each other, and returns what they say.
fn agreed(task: &str, starts: &str, n: u32, k: usize, rules: &str, dice: &mut Dice) -> [Option<bool>; 2] {
    let (steps, model, activation) = pick(&STEPS, dice);
    let link = format!("n={n}&protocol=custom&rules={rules}&task={task}&starts={starts}&model={model}");
    let naive = Naive::from_starts(n as usize, k, rules, steps, |counts| is_start(starts, counts));
    let expected = match task {
        _ if !naive.has_start() => [None, None],
        "explore" => [naive.covers(), naive.terminates()].map(Some),
        "gather" => [naive.gathers(), naive.terminates()].map(Some),
        _ => [Some(naive.exclusive()), naive.exclusive().then(|| naive.patrols())],
    };
    let answer = checked(&link, k, activation);
    assert_eq!(answer.properties.each_ref().map(|it| it.holds), expected, "{link} {steps:?}");
    assert_links_refute(&answer);
    let early = |depth| jobs::check(&question(&link, k, false), activation, depth, &mut |_| {}).unwrap();
    assert_eq!(early(Depth::Verdicts).properties.map(|it| it.holds), expected, "{link} {steps:?}");
    assert_eq!(early(Depth::FirstFault).works, answer.works, "{link} {steps:?}");
    expected
}

#[test]
fn random_tables_get_the_same_verdicts_from_both_checkers() {
    let (dice, mut seen) = (&mut Dice::for_run(19), BTreeMap::<_, u32>::new());
    for _ in 0..900 {
        let (task, starts) = (pick(&["explore", "gather", "patrol"], dice), pick(&STARTS, dice));
        let (n, k) = pick(&[(3, 1), (5, 1), (3, 2), (4, 2), (5, 2), (6, 2), (4, 3), (5, 3), (6, 3), (7, 3)], dice);
        let rules = altered(RuleTable::default(), n, k, dice.below(12), dice);
        *seen.entry((task, agreed(task, starts, n, k, &rules, dice))).or_default() += 1;
    }
    // No start, and each way to fail: three for the tasks that end, and two for a patrol.
    assert!(seen.values().filter(|&&cases| cases >= 20).count() >= 11, "{seen:?}");
}

#[test]
fn so_do_slight_changes_to_protocols_that_work() {
    let dice = &mut Dice::for_run(2010);
    for (name, task, starts, rings) in
        [("coin-patrol", "patrol", "towerless", [10, 10, 12]), ("coin-gather", "gather", "towers", [5, 6, 7])]
    {
        let mut seen = BTreeSet::new();
        for _ in 0..40 {
            let n = pick(&rings, dice);
            let table = RuleTable::parse(&table_of(&Program::built_in(name).unwrap(), n), n, 3).unwrap();
            seen.insert(agreed(task, starts, n, 3, &altered(table, n, 3, 1, dice), dice));
        }
        assert!(seen.contains(&[Some(true); 2]) && seen.contains(&[Some(true), Some(false)]), "{name}: {seen:?}");
    }
}

#[test]
fn with_towers_there_may_be_more_robots_than_nodes() {
    let dice = &mut Dice::for_run(4);
    for _ in 0..20 {
        let rules = altered(RuleTable::default(), 3, 4, 6, dice);
        assert!(agreed("gather", "towers", 3, 4, &rules, dice)[0].is_some());
    }
}
