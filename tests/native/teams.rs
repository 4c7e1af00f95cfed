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
fn the_slowest_start_lies_between_the_floor_and_the_stated_rounds() {
    let (n, by_steps) = (36, jobs::measure("steps").unwrap());
    for (name, share) in TEAMS {
        let k = Program::built_in(name).unwrap().k();
        let (asked, synchronous) = (question(&format!("n={n}&protocol={name}"), k, false), Blind::Synchronous);
        let time = jobs::time_by(by_steps, &asked, SchedulerName::Blind(synchronous), false, &mut |_| {}).unwrap();
        let (rounds, floor) = (time.steps.unwrap(), f64::from((n - k as u32).div_ceil(2)));
        assert!(floor <= rounds && (rounds - share * f64::from(n)).abs() <= 6.0, "{name}: {rounds}");
    }
}
