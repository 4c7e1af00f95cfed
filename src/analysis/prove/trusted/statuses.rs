//! How the files of proofs and of bounds write what each robot shows and holds.

use crate::model::{Acts, Colours, Moves, RobotSet, Statuses};

/// The masks of the moves held each way, each robot's colour, and the colour that each is about to show.
/// The first list is empty if all colours are 0, and the second if none is about to change.
pub(crate) type Written = ([u16; 2], Vec<u8>, Vec<u8>);

pub(crate) fn written(status: Statuses, k: usize) -> Written {
    let (Acts { moves, changes }, colours) = (status.held(), status.colours());
    let list = |colours: Colours, unless: Colours| {
        (0..k).filter(|_| unless != Colours::PLAIN).map(|robot| colours.of(robot)).collect()
    };
    ([moves.clockwise.0, moves.anticlockwise.0], list(colours, colours), list(colours ^ changes, changes))
}

pub(crate) fn read(held: [u16; 2], lights: &[u8], next: &[u8]) -> Statuses {
    let ([clockwise, anticlockwise], colours) = (held.map(RobotSet), Colours::from_iter(lights.iter().copied()));
    let changes = if next.is_empty() { Colours::PLAIN } else { colours ^ next.iter().copied().collect() };
    Statuses::new(colours, Acts { moves: Moves { clockwise, anticlockwise }, changes })
}
