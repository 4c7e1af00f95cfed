//! Rules for limited sight, as the papers on luminous robots write them.

use crate::protocol::program::sight::Window;
use crate::text::joined;

/// A row of cells in the clean spelling, as a formula.
pub(super) fn cells(text: &str) -> String {
    let symbol = |symbol: char| match symbol {
        '.' => "\\emptyset ".into(),
        '+' => "\\neg\\emptyset ".into(),
        '?' => "{?}".into(),
        '{' | '}' => format!("\\{symbol}"),
        ' ' => "\\,\\allowbreak ".into(),
        'A'..='Z' => format!("\\mathsf{{{symbol}}}"),
        _ => symbol.to_string(),
    };
    format!("${}$", text.chars().map(symbol).collect::<String>())
}

/// A line for each outcome, with its chance unless it is certain. A robot that keeps its colour has it named again.
pub(super) fn outcomes(window: &Window, lights: &str) -> String {
    let all: Vec<_> = window.outcomes.iter().map(|&(outcome, colour)| (outcome, colour.or(window.own))).collect();
    let line = |(at, way @ &(outcome, colour)): (usize, &(_, Option<u8>))| {
        let weight = all.iter().filter(|&other| other == way).count();
        let letter = colour.and_then(|colour| lights.chars().nth(colour.into()));
        let arrow = ["\\bot", "{\\rightarrow}", "{\\leftarrow}", "{\\leftarrow}\\vee{\\rightarrow}"][outcome as usize];
        let colour = joined(letter.map(|letter| format!("\\mathsf{{{letter}}}, ")), "");
        (!all[..at].contains(way))
            .then(|| format!("{}${colour}{arrow}$", super::chance(weight as u32, all.len() as u32)))
    };
    joined(all.iter().enumerate().filter_map(line), "\\par ")
}
