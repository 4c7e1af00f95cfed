//! The model's O(k) shortcuts, against definitions that walk the whole ring.

use crate::support::{scattered, seeded};
use proptest::prelude::*;
use ring_explorer::analysis::Space;
use ring_explorer::model::{Configuration, Coverage, Moves, RobotSet, Stretch, View};
use ring_explorer::run::Dice;
use std::collections::BTreeSet;

fn configurations() -> impl Strategy<Value = Configuration> {
    (3..16u32, 1..=9usize, any::<u32>()).prop_map(|(n, k, seed)| scattered(n, k, &mut Dice::for_start(seed)))
}

/// One digit a node from `first`, clockwise and anticlockwise.
fn readings(configuration: &Configuration, first: u32) -> [String; 2] {
    let n = configuration.n();
    let robots_on = |node| configuration.robots().iter().filter(|&&at| at == node).count().to_string();
    [1, n - 1].map(|stride| (0..n).map(|offset| robots_on((first + offset * stride) % n)).collect())
}

fn greatest_reading(configuration: &Configuration) -> String {
    (0..configuration.n()).flat_map(|first| readings(configuration, first)).max().unwrap()
}

fn nodes_in(stretches: &[Stretch], n: u32) -> BTreeSet<u32> {
    stretches.iter().flat_map(|&Stretch { first, len }| (first..first + len).map(|node| node % n)).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_view_is_the_greater_of_both_readings(configuration in configurations()) {
        for (robot, &node) in configuration.robots().iter().enumerate() {
            let [clockwise, anticlockwise] = readings(&configuration, node);
            let (view, forward_is_clockwise) = configuration.view(robot);
            prop_assert_eq!(&view.to_string(), (&clockwise).max(&anticlockwise));
            prop_assert_eq!(view.is_symmetric(), clockwise == anticlockwise);
            prop_assert_eq!(forward_is_clockwise, clockwise >= anticlockwise);
            prop_assert_eq!(View::from_digits(&clockwise), Some((view, forward_is_clockwise)));
        }
    }

    #[test]
    fn segments_and_holes_share_out_the_ring(configuration in configurations()) {
        let (n, occupied) = (configuration.n(), configuration.robots().iter().copied().collect::<BTreeSet<_>>());
        let free: BTreeSet<u32> = (0..n).filter(|node| !occupied.contains(node)).collect();
        let borders = free.iter().filter(|&node| occupied.contains(&((node + 1) % n))).count();
        prop_assert_eq!(configuration.has_tower(), occupied.len() < configuration.k());
        prop_assert_eq!(nodes_in(&configuration.segments(), n), occupied);
        prop_assert_eq!(nodes_in(&configuration.holes(), n), free);
        prop_assert_eq!(configuration.holes().len(), borders);
    }

    #[test]
    fn coverage_equals_the_set_of_visited_nodes(mut configuration in configurations(), seed: u32) {
        let (n, k, mut dice) = (configuration.n(), configuration.k(), Dice::for_run(seed));
        let (mut coverage, mut unvisited) = (Coverage::default(), (0..n).collect::<BTreeSet<_>>());
        for _ in 0..30 {
            unvisited.retain(|node| !configuration.robots().contains(node));
            prop_assert_eq!(&nodes_in(&coverage.unvisited(&configuration), n), &unvisited);
            prop_assert_eq!(coverage.count(&configuration), n - unvisited.len() as u32);
            let [clockwise, others] = [(); 2].map(|()| RobotSet(dice.below(1 << k) as u16));
            let moves = Moves { clockwise, anticlockwise: others - clockwise };
            coverage.record(moves);
            configuration = configuration.after(moves);
        }
    }
}

#[test]
fn classes_are_configurations_up_to_rotation_and_reflection() {
    for (n, k) in [(3u32, 1), (7, 2), (4, 3), (9, 3), (5, 4), (8, 4), (9, 4), (6, 5), (6, 6)] {
        let numbered = |number: u32| (0..k).map(|robot| number / n.pow(robot) % n).collect::<Vec<_>>();
        let all = (0..n.pow(k)).map(numbered).filter(|nodes| nodes.is_sorted());
        let all = all.map(|nodes| Configuration::new(n, &nodes).unwrap());
        let pairs: BTreeSet<_> = all.map(|member| (member.class(), greatest_reading(&member))).collect();
        let readings: BTreeSet<_> = pairs.iter().map(|(_, reading)| reading).collect();
        assert_eq!(pairs.len(), readings.len(), "n = {n}, k = {k}: a class is split");

        let mut listed = Vec::new();
        let list = |class: ring_explorer::model::Class| {
            listed.push((class, greatest_reading(&class.representative(k as usize))));
            Ok(())
        };
        Space::new(n, k as usize).unwrap().each_class(list).unwrap();
        listed.sort();
        assert_eq!(listed, Vec::from_iter(pairs), "n = {n}, k = {k}");
    }
}

#[test]
fn an_arrow_is_recognised_in_both_directions() {
    let parts = |nodes: &[u32]| {
        let arrow = Configuration::new(10, nodes).unwrap().arrow()?;
        Some((arrow.tail, arrow.head, arrow.size, arrow.remaining, arrow.forward))
    };
    assert_eq!(parts(&[0, 3, 3, 4]), Some((0, 3, 2, 5, true)));
    assert_eq!(parts(&[9, 0, 8, 0]), Some((2, 0, 7, 0, false)));
    for other in [&[2, 3, 3, 4][..], &[0, 3, 3, 5], &[0, 3, 3, 3], &[0, 0, 3, 3], &[0, 2, 3, 4], &[3, 3, 4]] {
        assert_eq!(parts(other), None, "{other:?}");
    }
}
