//! Robots with lights: known verdicts, runs, costs, proofs and figures.

use crate::support::{assert_refused, checked, engine, open, program, question, rows, snapshots};
use ring_explorer::analysis::{Reward, prism};
use ring_explorer::engine::Intent;
use ring_explorer::jobs::{self, Checked, Export, Format, Measure, SearchTerms, Subject};
use ring_explorer::model::Model;
use ring_explorer::protocol::{Program, RuleTable, Rules};
use ring_explorer::run::{Activation, SchedulerName, Script};
use serde_json::json;

pub const MODELS: [&str; 3] = ["synchronous", "ssync", "async"];
const CONVOY: &str = "n=8&protocol=convoy&robots=0-1-1&lights=WWG&seed=1";

fn terms(model: &str) -> (Model, Activation) {
    match model {
        "synchronous" => (Model::Ssync, Activation::Synchronous),
        "ssync" => (Model::Ssync, Activation::Distributed),
        _ => (Model::Async, Activation::Distributed),
    }
}

pub fn rules(text: &str, model: &str) -> (Rules, Activation) {
    let (program, (model, activation)) = (program(text), terms(model));
    (Rules::of_program(program.clone(), RuleTable::default(), program.k()).unwrap().in_model(model), activation)
}

pub fn judged(text: &str, n: u32, model: &str) -> Checked {
    let (program, (model, activation)) = (program(text), terms(model));
    checked(&format!("n={n}&model={}&program={}", model.name(), program.packed()), program.k(), activation)
}

fn text_of(name: &str) -> String {
    Program::built_in(name).unwrap().text().into()
}

#[test]
fn the_verdicts_are_those_of_a_separate_implementation() {
    for row in rows(include_str!("../vectors/lights.tsv")) {
        let answer = json!(judged(&row["program"].replace(';', "\n"), row["n"].parse().unwrap(), row["model"]));
        let findings = answer["properties"].as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap());
        let said: Vec<_> = findings.map(|name| format!("{name}={}", answer[name])).collect();
        assert_eq!(said.join(" "), row["verdict"], "{row:?}");
    }
}

#[test]
fn the_four_programs_are_proved_where_they_work() {
    for name in ["pair", "convoy", "beacon", "far-pair"] {
        for model in MODELS {
            let (rules, activation) = rules(&text_of(name), model);
            let proof = jobs::prove_under(&rules, activation, &mut |_| {}).unwrap();
            let expected = match name {
                "pair" if model != "synchronous" => "fails",
                "beacon" => "explores",
                _ => "roams",
            };
            assert_eq!(json!(proof.verdict), expected, "{name} {model}");
            for certificate in proof.certificate().iter() {
                jobs::verify_certificate_under(&rules, activation, certificate, &mut |_| {}).unwrap();
            }
        }
    }
}

#[test]
fn a_certificate_holds_for_its_own_colours_and_starts_only() {
    let verify =
        |text: &str, certificate: &str| jobs::verify_certificate(&rules(text, "async").0, certificate, &mut |_| {});
    let convoy = text_of("convoy");
    let certificate = jobs::prove(&rules(&convoy, "async").0, &mut |_| {}).unwrap().certificate().unwrap();
    assert!(certificate.contains("\"lights\":[") && certificate.contains("\"next\":["));
    for (old, new) in [("-> W back", "-> G back"), ("as W G G", "as G W G"), (". (G) W ", "? (G) W ")] {
        assert_refused(verify(&convoy.replace(old, new), &certificate), &["another program"]);
    }
    assert!(verify(&convoy.replace("-> W back", ":: W, ←"), &certificate).is_ok());
}

#[test]
fn robots_that_see_the_whole_ring_can_roam() {
    let proof = |link: &str, k| jobs::prove(&question(link, k, false).rules, &mut |_| {}).unwrap();
    assert_eq!(json!(proof("protocol=patrol&task=roam", 3).verdict), "roams");
    assert_eq!(proof("protocol=report&task=roam", 4).n, Some(5));
    assert_eq!(judged("task roam\nrobots 3\nR3 -> stay", 3, "ssync").works, Some(true));
    assert_eq!(judged("task roam\nR1 Fa -> either", 3, "ssync").works, Some(false));
}

#[test]
fn under_async_a_robot_looks_then_shines_then_moves() {
    let states = snapshots(&format!("{CONVOY}&model=async&scheduler=manual&script=1alG-1slG-1a-end"));
    let told = |at: usize| json!([states[at].lights, states[at].held_lights, states[at].shone, states[at].robots]);
    assert_eq!(told(1), json!([["W", "W", "G"], [null, "G", null], [], [0, 1, 1]]));
    assert_eq!(told(2), json!([["W", "G", "G"], [null, null, null], [1], [0, 1, 1]]));
    assert_eq!(told(3), json!([["W", "G", "G"], [null, null, null], [], [0, 0, 1]]));
    assert_eq!((states[2].held[1], states[2].moves, states[3].moves), (Some(Intent::Anticlockwise), 0, 1));
    for (script, reason) in [("1alG-1a", "step 2"), ("1alW", "shine W and move"), ("1alR", "no colour R")] {
        assert_refused(open(&format!("{CONVOY}&model=async&script={script}-end")), &[reason]);
    }
}

#[test]
fn a_step_may_leave_out_a_colour_that_is_no_choice() {
    let [named, implied] = ["1alG", "1a"].map(|step| engine(&format!("{CONVOY}&script={step}-end&step=1")).snapshot());
    assert_eq!((&named, &named.lights), (&implied, &Some(vec!['W', 'G', 'G'])));
    for text in ["0clX2s-0alXx2-end", "0slC1clAx3-end"] {
        assert_eq!(Script::parse(&text.to_lowercase()).unwrap().to_string(), text);
    }
}

#[test]
fn a_link_keeps_the_colours() {
    for seed in 0..12 {
        let mut drawn = engine(&format!("n=6&protocol=beacon&model=async&seed={seed}&step=15"));
        assert!(drawn.has_legal_start());
        drawn.hand_over(SchedulerName::Manual).unwrap();
        assert_eq!(engine(&drawn.link()).snapshot(), drawn.snapshot());
    }
    assert_eq!(engine("n=8&protocol=convoy&robots=0-1-2").snapshot().lights, Some(vec!['G'; 3]));
    assert_eq!(engine(CONVOY).windows(), [". (W) [GW]", "W [G(W)] .", "W [(G)W] ."]);
    assert_refused(open("protocol=convoy&lights=WG"), &["lights", "each of the 3 robots"]);
    assert_refused(open("lights=WWGG"), &["no lights"]);
}

#[test]
fn a_change_of_colour_is_a_step_and_no_move() {
    // G may blink for nothing while it waits, and the cheapest run must still bring W over.
    let blinking =
        program("task gather\nsight 1\nlights G W R\nstarts as G W\n. (G) W -> R\n. (R) W -> G\n. (W) + -> forward");
    let cost = |scheduler| {
        let question = question(&format!("n=5&program={}", blinking.packed()), 2, false);
        jobs::cost(Reward::Moves, &question, scheduler, false, &mut |_| {}).unwrap()
    };
    let (best, worst) = (cost(SchedulerName::Best), cost(SchedulerName::Worst));
    assert_eq!((best.works, best.moves, worst.moves), (Some(true), Some(1.0), None));
}

#[test]
fn the_beacon_has_a_bound_above_the_moves_of_its_runs() {
    for model in ["ssync", "async"] {
        let rules = rules(&text_of("beacon"), model).0;
        let bound = jobs::bound(&rules, Measure::Moves, &mut |_| {}).unwrap();
        jobs::verify_bound(&rules, &bound.certificate().unwrap(), &mut |_| {}).unwrap();
        let mut run = engine(&format!("n=200&protocol=beacon&model={model}&seed=1"));
        while run.step() {}
        let slack = bound.at(200).unwrap() - f64::from(run.snapshot().moves);
        assert!(run.snapshot().succeeded && (0.0..10.0).contains(&slack), "{:?}", bound.formula);
    }
}

#[test]
fn what_has_no_words_for_lights_says_so() {
    let asked = question("n=6&protocol=beacon", 4, false);
    assert_refused(prism::of_rules(&asked.rules, 6, 4, None), &["PRISM", "lights"]);
    assert_refused(jobs::protocol_table(&asked), &["rule table", "lights"]);
    assert_refused(jobs::settle(&asked, SearchTerms::default(), &mut |_| true), &["search", "lights"]);
    assert_refused(open("n=6&protocol=beacon&rules=111100f"), &["rule table", "lights"]);
}

#[test]
fn figures_show_each_colour_with_its_letter() {
    for subject in [Subject::Ring, Subject::Diagram] {
        let file = |format| {
            let what = Export { format, subject: subject.clone(), until: 9 };
            jobs::export(engine(CONVOY).scenario().clone(), &what).unwrap()
        };
        let (svg, tikz) = (file(Format::Svg), file(Format::Tikz));
        assert!(svg.contains(">G</text>") && svg.contains(">W</text>") && svg.contains("#4cc36f"), "{svg}");
        assert!(
            tikz.contains("definecolor{ring-light-g}")
                && tikz.contains("\\fill[ring-light-g]")
                && tikz.contains("{W};")
        );
    }
}
