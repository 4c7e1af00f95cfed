//! What the prover answers for gatherings and patrols, for other starts, and against weaker adversaries.

use crate::cli::{columns, records, run, save};
use crate::proofs::{prove, rules};
use crate::support::{assert_refused, engine, program, report_with};
use ring_explorer::jobs::{self, Answer, Proof};
use ring_explorer::model::Model;
use ring_explorer::protocol::Program;
use ring_explorer::run::Activation;
use serde_json::json;

#[track_caller]
pub fn built_in_with(name: &str, changes: &[(&str, &str)]) -> Program {
    let change = |text: String, (old, new): &(&str, &str)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    };
    program(&changes.iter().fold(Program::built_in(name).unwrap().text().into(), change))
}

pub fn prove_under(program: &Program, activation: Activation) -> Proof {
    jobs::prove_under(&rules(program, Model::Ssync), activation, &mut |_| {}).unwrap()
}

fn line_of(program: &Program, start: &str) -> Option<u32> {
    (1..).zip(program.text().lines()).find(|(_, line)| line.starts_with(start)).map(|(number, _)| number)
}

#[test]
fn the_built_in_gatherings_and_patrols_are_proved_and_a_coin_needs_atomic_steps() {
    use Answer::{Fails, Gathers, Patrols};
    let expected = [
        ("gather", [Gathers, Gathers]),
        ("patrol", [Patrols, Patrols]),
        ("coin-gather", [Gathers, Fails]),
        ("coin-patrol", [Patrols, Fails]),
    ];
    for (name, verdicts) in expected {
        let program = Program::built_in(name).unwrap();
        assert_eq!([Model::Ssync, Model::Async].map(|model| prove(&program, model).verdict), verdicts, "{name}");
        for activation in [Activation::Sequential, Activation::Synchronous] {
            assert_eq!(prove_under(&program, activation).verdict, verdicts[0], "{name} {activation:?}");
        }
    }
}

#[test]
fn the_patrol_as_first_published_collides_on_ten_nodes_alone_and_only_under_async() {
    let text = include_str!("../../programs/examples/patrol-2010.rules");
    let proof = prove(&program(text), Model::Async);
    assert_eq!((proof.n, proof.links.unwrap().get("exclusive").is_some()), (Some(10), true));
    assert_eq!(prove(&program(text), Model::Ssync).verdict, Answer::Patrols);
    assert_eq!(prove(&program(&text.replace("n >= 10", "n >= 11")), Model::Async).verdict, Answer::Patrols);
}

#[test]
fn a_program_is_held_to_its_own_task_and_starts() {
    for line in ["task gather", "task patrol", "starts with towers"] {
        let proof = prove(&report_with("robots 4", &format!("robots 4\n{line}")), Model::Ssync);
        assert_eq!(proof.verdict, Answer::Fails, "{line}");
    }
    for flags in
        ["repaired --task gather", "repaired --starts towers", "gather --starts towers", "gather --task explore"]
    {
        assert_eq!(columns(&format!("prove --protocol {flags}"), 1, &["verdict"]), json!([["fails"]]), "{flags}");
    }
    let rigid = columns("prove --protocol repaired --starts rigid", 0, &["verdict", "starts", "no_start"]);
    assert_eq!(rigid, json!([["explores", "every towerless start that is rigid", [5, 6]]]));
}

#[test]
fn with_towers_a_ring_may_have_fewer_nodes_than_robots() {
    let stays = program("task gather\nrobots 4\nrings n = 3\nstarts with towers");
    assert_eq!(prove(&stays, Model::Ssync).n, Some(3));
}

#[test]
fn a_weaker_adversary_makes_a_claim_of_its_own() {
    let certain = report_with("R3 Fa R1  -> stay forward", "R3 Fa R1  -> forward");
    let together = program("task gather\nrings n >= 5\nstarts like R1 F1 R1 Fa\nR1 F1 R1 Fa -> forward");
    let verdicts = |it| {
        [Activation::Distributed, Activation::Sequential, Activation::Synchronous].map(|by| prove_under(it, by).verdict)
    };
    assert_eq!(verdicts(&certain), [Answer::Fails, Answer::Explores, Answer::Fails]);
    assert_eq!(verdicts(&together), [Answer::Fails, Answer::Fails, Answer::Gathers]);

    let link = json!(prove_under(&certain, Activation::Synchronous).links)["terminates"].to_string();
    assert!(link.contains("scheduler=synchronous"), "{link}");
    assert!(run("prove --protocol five --model async --synchronous", 2).1.contains("makes no sense"));
}

#[test]
fn a_patrol_that_is_a_random_walk_is_proved_unless_the_adversary_steers_it() {
    for model in [Model::Ssync, Model::Async] {
        let walking = |outcomes: &str| {
            let step = format!("R1 F2  -> {outcomes}");
            prove(&built_in_with("patrol", &[("n >= 10", "n >= 50000"), ("R1 F2  -> forward", &step)]), model).verdict
        };
        assert_eq!(["forward back", "back either"].map(walking), [Answer::Patrols, Answer::Unknown]);
    }
}

/// No ring that these claim is small enough for the checker.
#[test]
fn regions_alone_tell_a_patrol_from_robots_that_sway_collide_or_stop() {
    let far = ("n >= 10", "n >= 50000");
    assert_eq!(prove(&built_in_with("patrol", &[far]), Model::Async).verdict, Answer::Patrols);
    let faults = [
        (("R1 F3 R2 Fx  -> forward", "R1 F3 R2 Fx  -> back"), "a loop"),
        (("R1 F3 R2 Fx  -> forward", "R1 F3 R2 Fx  -> either"), "a loop"),
        (("R3 Fx  -> back", "R3 Fx  -> forward"), "collide"),
        (("R2 F2 R1 Fx  -> back", "R2 F2 R1 Fx  -> stay"), "a run stops"),
    ];
    for (change, words) in faults {
        let proof = prove(&built_in_with("patrol", &[far, change]), Model::Ssync);
        assert!(proof.reason.as_ref().is_some_and(|reason| reason.contains(words)), "{change:?}: {proof:?}");
    }
}

#[test]
fn under_async_evenly_spaced_robots_are_kept_from_patrolling_however_large_the_ring() {
    let proof = prove(&built_in_with("coin-patrol", &[("n >= 10", "n = 60000")]), Model::Async);
    let mut fenced = engine(&proof.links.unwrap().get("patrols").unwrap().query);
    assert!((0..1200).all(|_| fenced.step() && fenced.state().robots[0] <= 1));
    assert_eq!(fenced.state().robots, [0, 20000, 40000]);
}

#[test]
fn an_empty_claim_is_never_a_success() {
    for text in ["robots 1\nstarts rigid", "task gather\nrobots 3\nstarts like T3 Fa", "starts like R3 Fa if a < 0"] {
        assert_refused(
            jobs::prove(&rules(&program(text), Model::Ssync), &mut |_| {}),
            &["no claimed ring has a start"],
        );
    }
    let gathered = |condition| program(&format!("task gather\nstarts with towers\nstarts like T3 Fa if {condition}"));
    let never = prove(&gathered("2a = 4001"), Model::Ssync);
    assert!(never.verdict == Answer::Unknown && never.reason.unwrap().contains("no start"));
    let once = prove(&gathered("2a = 4000"), Model::Ssync);
    assert_eq!((once.verdict, once.works_on.len(), once.no_start.len()), (Answer::Gathers, 0, 97));
    assert_eq!(prove(&program("robots 1\nR1 Fa -> either"), Model::Ssync).verdict, Answer::Fails);
}

#[test]
fn the_rings_that_work_are_listed_whatever_the_answer() {
    let even = built_in_with("coin-gather", &[("starts with towers", "starts like R1 Fa R1 Fa R1 Fa")]);
    let proof = prove(&even, Model::Ssync);
    assert_eq!((proof.works_on, &proof.no_start[..3]), (Vec::from_iter((6..=99).step_by(3)), &[4, 5, 7][..]));
    assert_eq!(prove(&report_with("n >= 9", "n >= 8"), Model::Ssync).works_on, [5, 7]);
}

#[test]
fn unknown_names_the_line_where_the_trouble_begins() {
    let unlike = "starts unlike R1 Fa R1 Fa R1 Fa if a != 900000";
    let cases = [
        (built_in_with("gather", &[("apart:", "odd: T2 Fa R1 Fb if a = 900000 -> back\napart:")]), "odd:", "T2"),
        (built_in_with("gather", &[("if a <= b  ->", "if a <= b and b != 900000 ->")]), "join:", "T2"),
        (built_in_with("gather", &[("starts not periodic", unlike)]), "starts unlike", "R1"),
        (built_in_with("patrol", &[("4 <= x < z", "4 <= x < z and x != 900000")]), "far:", "R1 R1"),
    ];
    for (program, line, shape) in &cases {
        let proof = prove(program, Model::Ssync);
        assert_eq!((proof.verdict, proof.line), (Answer::Unknown, line_of(program, line)), "{:?}", proof.reason);
        assert!(proof.region.unwrap().pattern.contains(shape), "{:?}", proof.reason);
    }
    let unrepaired = built_in_with("report", &[("n = 5 or n = 7 or n >= 9", "n >= 50000"), ("short-hole:", "#")]);
    let proof = prove(&unrepaired, Model::Ssync);
    assert_eq!((proof.rule.as_deref(), proof.line), (Some("isolated-4"), line_of(&unrepaired, "isolated-4")));
}

#[test]
fn the_binary_answers_for_several_files_and_writes_a_table() {
    save("a-gather.rules", Program::built_in("gather").unwrap().text());
    save("a-failure.rules", report_with("n >= 9", "n >= 8").text());
    save("a-doubt.rules", built_in_with("patrol", &[("n >= 10", "n >= 50000"), ("row:", "#")]).text());
    let answers = records("prove a-gather.rules a-doubt.rules", 3);
    assert_eq!(json!([&answers[0]["verdict"], &answers[1]["file"]]), json!(["gathers", "a-doubt.rules"]));

    let (table, _) = run("prove a-failure.rules a-doubt.rules a-gather.rules --csv", 1);
    let rows: Vec<&str> = table.lines().collect();
    assert_eq!(rows[0], "file,title,task,starts,model,activating,senses,rings,verdict,n,regions,floor,reason");
    assert!(rows.len() == 4 && rows[1].ends_with(",fails,8,,,") && rows[3].contains(",gathers,,"), "{table}");
    assert!(run("prove a-gather.rules a-doubt.rules --certificate both.json", 2).1.contains("one program"));
}
