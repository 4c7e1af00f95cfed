//! One rule for limited sight, held against one reading of what a robot sees.

use super::reading::{OTHER_SHAPE, ReadingFit};
use crate::protocol::program::sight::{Cell, Seen, Window};

/// Also gives the distance from a match: how many cells are wrong. `seen` is read `clockwise`, or against that.
pub(super) fn fit(window: &Window, seen: &Seen, lights: &str, clockwise: bool) -> (usize, ReadingFit) {
    let wrong: Vec<usize> = (0..seen.nodes.len()).filter(|&at| !window.cells[at].matches(seen.nodes[at])).collect();
    let (letter, way) = (
        |colour: u8| &lights[colour.into()..=colour.into()],
        |clockwise| if clockwise { "clockwise" } else { "anticlockwise" },
    );
    let (distance, sentence) = match (window.own.filter(|&own| own != seen.own), wrong.first()) {
        (Some(own), _) => {
            (OTHER_SHAPE, format!("is for a robot that shows {}, but this one shows {}", letter(own), letter(seen.own)))
        }
        (_, Some(&at)) => {
            let middle = seen.nodes.len() / 2;
            let place = match at.abs_diff(middle) {
                0 => "on the robot's own node".into(),
                1 => format!("on the next node {}", way(clockwise == (at > middle))),
                nodes => format!("{nodes} nodes away {}", way(clockwise == (at > middle))),
            };
            let [needed, found] = [window.cells[at], seen.cell(at, lights)].map(|cell| in_words(cell, lights));
            (wrong.len(), format!("needs {needed} {place}, but finds {found}"))
        }
        _ => (0, format!("fits {}", way(clockwise))),
    };
    (distance, ReadingFit { clockwise, fits: distance == 0, letters: Vec::new(), sentence, failed: Vec::new() })
}

fn in_words(cell: Cell, lights: &str) -> String {
    match cell {
        Cell::FREE => "no robot".into(),
        Cell::Occupied => "a robot".into(),
        Cell::Total(1) => "one robot".into(),
        Cell::Total(robots) => format!("{robots} robots"),
        _ => cell.text(lights, None),
    }
}
