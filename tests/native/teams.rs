//! The built-in teams: that they explore, and how fast.

use crate::support::{question, verify};
use ring_explorer::jobs;
use ring_explorer::protocol::Program;
use ring_explorer::run::{Blind, SchedulerName};

/// Each with the share of n that docs/teams.md gives for its rounds.
const TEAMS: [(&str, f64); 5] =
    [("two-walkers", 1.5), ("pincer", 7.0 / 8.0), ("opposite", 0.75), ("bystander", 5.0 / 6.0), ("three-pairs", 0.5)];

#[test]
fn each_explores_the_small_rings_that_it_claims_and_not_the_last_that_it_leaves_out() {
    for (name, _) in TEAMS {
        let program = Program::built_in(name).unwrap();
        let explores = |n: u32| {
            let check = verify(&format!("n={n}&protocol={name}"), program.k(), false);
            check.covers && check.terminates
        };
        let unclaimed = (3..=1000).rfind(|&n| !program.claims(n)).unwrap();
        assert!(unclaimed < 20 && !explores(unclaimed), "{name}");
        assert!((3..=24).filter(|&n| program.claims(n)).all(explores), "{name}");
    }
}

#[test]
fn the_rounds_grow_by_the_stated_share_of_n_and_stay_above_the_floor() {
    // The rounds repeat with a period that divides 24, so the constant term drops out between these rings.
    let (rings, by_steps) = ([24, 48], jobs::measure("steps").unwrap());
    for (name, share) in TEAMS {
        let (k, synchronous) = (Program::built_in(name).unwrap().k(), SchedulerName::Blind(Blind::Synchronous));
        let [small, large] = rings.map(|n: u32| {
            let asked = question(&format!("n={n}&protocol={name}"), k, false);
            let rounds = jobs::time_by(by_steps, &asked, synchronous, false, &mut |_| {}).unwrap().steps.unwrap();
            let floor = f64::from((n - k as u32).div_ceil(2));
            assert!(floor <= rounds && rounds <= share * f64::from(n) + 6.0, "{name} on {n}: {rounds}");
            rounds
        });
        // The closest two shares differ by a whole round here.
        assert!((large - small - 24.0 * share).abs() < 0.1, "{name}: {small} and {large}");
    }
}
