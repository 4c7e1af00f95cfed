//! The shape of the PRISM models. The benchmark has Storm solve them.

use crate::support::question;
use ring_explorer::analysis::prism;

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
