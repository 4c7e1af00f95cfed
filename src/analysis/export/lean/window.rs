//! Windows and `starts as` lines, as terms of the Lean statement.

use crate::protocol::Outcome;
use crate::protocol::program::sight::{Cell, StartRow, Window};
use crate::text::joined;

/// For robots whose light has so many `colours`.
pub(super) fn condition(window: &Window, colours: usize) -> String {
    let own = window.own.map(|colour| format!(".equal .colour (.number {colour})"));
    let first = -(window.cells.len() as i64 / 2);
    let cells = (first..).zip(&window.cells).map(|(ahead, &it)| cell(it, ahead, colours));
    let lines = own.into_iter().chain(cells.filter(|line| !line.is_empty()));
    format!(".all [{}]", joined(lines, ",\n      "))
}

fn cell(of: Cell, ahead: i64, colours: usize) -> String {
    let robots = |colour: usize| format!("(.robots {} {colour})", super::program::number(ahead));
    let total = super::program::chain("add", (0..colours).map(robots));
    let each = |counts: &[u8], relation: fn(u8) -> Option<&'static str>| {
        let test = |(colour, &count)| Some(format!(".{} {} (.number {count})", relation(count)?, robots(colour)));
        joined(counts.iter().enumerate().take(colours).filter_map(test), ", ")
    };
    match of {
        Cell::Total(count) => format!(".equal {total} (.number {count})"),
        Cell::Occupied => format!(".atLeast {total} (.number 1)"),
        Cell::Exactly(counts) => each(&counts, |_| Some("equal")),
        Cell::AtLeast(counts) => each(&counts, |count| (count > 0).then_some("atLeast")),
        Cell::Colours(counts) => each(&counts, |count| Some(if count > 0 { "atLeast" } else { "equal" })),
    }
}

pub(super) fn outcome(&(outcome, colour): &(Outcome, Option<u8>)) -> String {
    colour.map_or_else(|| format!(".{}", outcome.name()), |colour| format!("⟨.{}, some {colour}⟩", outcome.name()))
}

pub(super) fn row(of: &StartRow) -> String {
    let (_, colours) = of.gaps(of.width);
    let robots = of.nodes.iter().enumerate().map(|(robot, node)| format!("({node}, {})", colours.of(robot)));
    format!("⟨{}, [{}]⟩", of.width, joined(robots, ", "))
}
