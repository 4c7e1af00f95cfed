//! The PRISM models, as a reader of our own takes them. The benchmark has Storm solve them.

use crate::prism_reader::Module;
use crate::random_programs::{pick, random_program};
use crate::support::{assert_refused, program, question};
use ring_explorer::analysis::{Depth, prism};
use ring_explorer::jobs;
use ring_explorer::protocol::Program;
use ring_explorer::run::{Activation, Dice};
use ring_explorer::text::joined;

fn export(link: &str, k: usize) -> String {
    let asked = question(link, k, false);
    prism::of_rules(&asked.rules, asked.n, k, asked.start).unwrap()
}

#[test]
fn a_programs_model_differs_between_rings_only_in_one_constant() {
    for (link, k) in [("protocol=report", 4), ("protocol=five&model=async", 5)] {
        let [small, large] = [11, 100_000].map(|n| export(&format!("n={n}&{link}"), k));
        assert_ne!(small, large);
        assert_eq!(small.replace("const int n = 11;", "const int n = 100000;"), large);
    }
}

#[test]
fn a_rule_is_read_both_ways_from_each_robot_of_a_tower() {
    let model = export("n=9&robots=0-0-4&program=T2 Fa R1 Fb if a < b -> stay forward", 3);
    let formula = |name: &str| model.lines().find(|line| line.starts_with(&format!("formula {name} ="))).unwrap();
    assert!(
        formula("rule1_c0").contains("(g0=0 & g1>0 & g2>0 &") && formula("rule1_c0").contains("(g2=0 & g0>0 & g1>0 &")
    );
    assert!(
        formula("rule1_a0").contains("(g2=0 & g1>0 & g0>0 &") && formula("rule1_a0").contains("(g0=0 & g2>0 & g1>0 &")
    );
    assert!(model.contains("1/2 : (h0'=0) + 1/2 : (h0'=1);") && model.contains("g1 : [0..n] init 4;"), "{model}");
}

#[test]
fn a_table_over_a_program_is_listed() {
    assert!(export("n=9&protocol=report&rules=111100000s", 4).contains("  s : [0.."));
}

#[test]
fn in_an_asynchronous_listing_a_look_is_free_and_robots_move_one_at_a_time() {
    let [atomic, apart] = ["ssync", "async"].map(|model| export(&format!("n=9&model={model}"), 4));
    assert!(atomic.contains("[move2]") && !atomic.contains("[move0]"));
    assert!(
        apart.contains("[move0] s=")
            && !apart.contains("[move0] true")
            && apart.contains("[move1]")
            && !apart.contains("[move2]")
    );
}

fn link(text: &str, n: u32, model: &str) -> String {
    format!("n={n}&model={model}&program={}", program(text).packed())
}

#[track_caller]
fn assert_in_range(module: &Module, valuation: &[i64]) {
    for command in module.commands.iter().filter(|command| (command.guard)(valuation) == 1) {
        for (variable, value) in command.outcomes.iter().flatten() {
            assert!((0..=module.most[*variable]).contains(&value(valuation)), "{valuation:?}: {}", command.text);
        }
    }
}

/// PRISM's default engine builds the commands on all valuations, and refuses a model if one leaves a range.
#[test]
fn every_update_stays_in_range_in_every_valuation_that_its_guard_allows() {
    let rules = "R1 Fa R1 Fb if a < b -> stay forward\nT Fa -> either";
    let heads = ["", "task gather\nstarts with towers\nstarts rigid", "task patrol\nstarts unlike R2 Fa"];
    for (head, model) in heads.into_iter().flat_map(|head| [(head, "ssync"), (head, "async")]) {
        let module = Module::read(&export(&link(&format!("{head}\n{rules}"), 3, model), 2));
        let mut valuation = vec![0; module.most.len()];
        loop {
            assert_in_range(&module, &valuation);
            let Some(place) = (0..valuation.len()).find(|&at| valuation[at] < module.most[at]) else { break };
            valuation[..place].fill(0);
            valuation[place] += 1;
        }
    }
    // Larger teams have too many valuations to list.
    let mut dice = Dice::for_run(18);
    let sees_all = |name: &&str| ring_explorer::protocol::Protocol::sight(&Program::built_in(name).unwrap()).is_none();
    for (name, model) in Program::built_in_names().filter(sees_all).flat_map(|name| [(name, "ssync"), (name, "async")])
    {
        let k = Program::built_in(name).unwrap().k();
        let module = Module::read(&export(&format!("n={}&protocol={name}&model={model}", k + 1), k));
        for _ in 0..1_000 {
            let mut draw = |&most: &i64| [0, most, dice.below(most as u32 + 1).into()][dice.below(3) as usize];
            assert_in_range(&module, &module.most.iter().map(&mut draw).collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_model_can_fail_just_where_the_checker_finds_a_collision_or_a_bad_stop() {
    let (mut dice, mut seen) = (Dice::for_run(19), std::collections::BTreeSet::new());
    for round in 0..160 {
        let (task, model) = (["gather", "patrol"][round % 2], ["ssync", "async"][round / 2 % 2]);
        let starts = ["with towers", "rigid", "not periodic", "like R1 Fa O Fb O Fc if a > b", "unlike O O Fa O Fb"];
        let starts =
            [&starts[..], &["like O ... if symmetric", "unlike R1 Fa O ... if largest and (a, n) < (2, 7)"]].concat();
        let starts = joined((0..dice.below(3)).map(|_| format!("starts {}\n", pick(&starts, &mut dice))), "");
        // Random rules first, then rules that do the task or at least never stop.
        let rest = match task {
            "gather" => Program::built_in("coin-gather").unwrap().text().split_once("phase").unwrap().1.to_owned(),
            _ => "\nR1 Fa R1 Fb R1 Fc if a > max(b, c, 1) or a > 2 -> forward".into(),
        };
        let short = [
            "R1 ... if towerless and largest -> back",
            "O Fa O ... if smallest and not periodic -> forward",
            "R2 Fa T ... -> back",
        ];
        let first = if round % 5 == 0 { pick(&short, &mut dice).into() } else { random_program(3, true, &mut dice) };
        let text = format!("task {task}\nrobots 3\n{starts}{}\nphase {rest}", first.lines().next().unwrap());
        let link = link(&text, 4 + dice.below(5), model);
        let checked = jobs::check(&question(&link, 3, false), Activation::Distributed, Depth::default(), &mut |_| {});
        let (checked, guarded) = (checked.unwrap(), export(&link, 3));
        if checked.works.is_none() {
            assert!(!Module::read(&guarded).reaches("started"), "{link}");
            continue;
        }
        let [safety, liveness] = checked.properties;
        let fails = safety.holds == Some(false) || task == "patrol" && liveness.fault == Some("A run stops.");
        let asked = question(&link, 3, false);
        let space = ring_explorer::analysis::Space::new(asked.n, 3).unwrap();
        for model in [guarded, prism::model(&space, &asked.rules, None).unwrap()] {
            assert_eq!(Module::read(&model).reaches("failed"), fails, "{link}\n{text}");
        }
        seen.insert((task, model, fails));
    }
    assert_eq!(seen.len(), 8, "{seen:?}");
}

#[test]
fn a_listing_for_a_ring_with_no_start_is_refused() {
    let asked = question("n=4&starts=rigid&rules=1110f", 3, false);
    assert_refused(prism::of_rules(&asked.rules, 4, 3, None), &["no start"]);
}

#[test]
fn what_prism_would_misread_is_refused() {
    let model = |text: &str, n| {
        let question = question(&link(text, n, "ssync"), program(text).k(), false);
        prism::of_rules(&question.rules, n, question.k, None)
    };
    for text in ["R1 Fa R1 Fb if a/997 + b/1000 < n -> forward", "starts like R1 Fa R1 Fb if min(999000a, 1) > 0"] {
        assert!(model(text, 2100).is_ok());
        assert_refused(model(text, 2200), &["line 1", "32-bit"]);
    }
    assert_refused(model("R1 Fa if a mod (40000*40000) = 1 -> forward", 9), &["32-bit"]);
    let nested = |depth| format!("R1 Fa if {}a{} = 1 -> forward", "abs(1 - ".repeat(depth), ")".repeat(depth));
    assert!(model(&nested(10), 9).is_ok());
    assert_refused(model(&nested(32), 9), &["100,000 terms"]);
}
