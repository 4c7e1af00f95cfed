//! Stuck configurations, grouped across rings and written as patterns.

use ring_explorer::jobs::{ShapeSide, shapes};
use ring_explorer::model::View;
use ring_explorer::protocol::{Outcome, Program, Protocol, Senses};

fn written(ShapeSide { pattern, condition, .. }: &ShapeSide) -> String {
    if condition.is_empty() { pattern.clone() } else { format!("{pattern} if {condition}") }
}

fn grouped(views: &str, senses: Senses) -> Vec<(Vec<usize>, Vec<String>)> {
    let groups = shapes(&Vec::from_iter(views.split(' ').map(String::from)), senses).unwrap();
    groups.into_iter().map(|group| (group.members, group.sides.iter().map(written).collect())).collect()
}

#[test]
fn turned_mirrored_and_stretched_shapes_are_one_and_the_smallest_comes_first() {
    let groups = grouped("10001110 1011100 111010000 11110 1100011", Senses::GlobalStrong);
    assert_eq!(groups[0], (vec![3, 4], vec!["R4 Fa if 0 < a".into(), "R3 Fa R1 if 0 < a".into()]));
    assert_eq!(groups[1].0, [1, 0, 2]);
    assert_eq!(groups[1].1[0], "R1 F1 R3 Fa if 1 < a");
    assert_eq!((groups.len(), groups[1].1.len()), (2, 4));
}

#[test]
fn a_pattern_asks_for_no_more_than_the_robots_sense() {
    let first = |senses| grouped("12100", senses).remove(0).1.remove(0);
    let all = [Senses::None, Senses::LocalWeak, Senses::GlobalWeak, Senses::GlobalStrong].map(first);
    assert_eq!(all, ["O O O F2", "R1 O O F2", "R1 T R1 F2", "R1 T2 R1 F2"]);
    for bad in ["", "0110", "1x0"] {
        assert!(shapes(&[bad.into()], Senses::None).is_err(), "{bad}");
    }
}

#[test]
fn each_pattern_moves_a_robot_in_the_members_of_its_group_and_in_no_other() {
    // Every way to put four robots on up to nine nodes, with one on the first.
    let mut views = Vec::new();
    for n in 5..=9usize {
        for nodes in (0..n.pow(3)).map(|it| [0, it % n, it / n % n, it / n / n]).filter(|it| it.is_sorted()) {
            views.push(
                (0..n).map(|node| nodes.iter().filter(|&&it| it == node).count().to_string()).collect::<String>(),
            );
        }
    }
    let groups = shapes(&views, Senses::GlobalStrong).unwrap();
    assert!(groups.len() > 20);
    for group in &groups {
        for side in &group.sides {
            let program = Program::parse(&format!("{} -> forward", written(side))).unwrap();
            let moves = |digits: &String| {
                let turned = (0..digits.len()).map(|at| format!("{}{}", &digits[at..], &digits[..at]));
                turned
                    .filter_map(|it| View::from_digits(&it))
                    .any(|(view, _)| program.ruling(&view).1.weight(Outcome::Stay) == 0)
            };
            let moved: Vec<usize> = (0..views.len()).filter(|&at| moves(&views[at])).collect();
            assert_eq!(moved, group.members, "{}", written(side));
            assert!(moves(&side.view));
        }
    }
}
