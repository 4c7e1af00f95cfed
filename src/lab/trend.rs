//! A program that fails on some small rings may work on all larger ones, or on every third. A proof of that is
//! much cheaper than a check of each.

use super::proof::prove_under;
use super::question::Question;
use super::writing::with_rings;
use crate::Result;
use crate::analysis::Progress;
use crate::protocol::{Protocol, Rules};
use crate::run::Activation;
use crate::text::joined;

/// So many verdicts must repeat, at least once in full, before they count as a trend.
const WINDOW: usize = 8;

/// Rings of up to 100 nodes, from the question's on, where the program is proved to have a start and to work.
/// `before` tells if it works on each ring up to the one before. None if that shows no trend to try.
pub fn prove_trend(
    before: &[bool],
    Question { n, rules, .. }: &Question,
    activation: Activation,
    progress: Progress,
) -> Result<Option<Vec<u32>>> {
    let Some((program, rings)) = rules.program().zip(trend(before, *n)) else { return Ok(None) };
    let narrowed = Rules::of_program(with_rings(program, &rings)?, rules.table().clone(), program.k())?;
    let narrowed = narrowed.in_model(rules.model()).with_task(rules.purpose().task);
    let narrowed = rules.given_starts().into_iter().fold(narrowed, Rules::with_starts);
    Ok(Some(prove_under(&narrowed, activation, progress)?.works_on))
}

/// The rings from `next` on where it would work, as a condition.
fn trend(before: &[bool], next: u32) -> Option<String> {
    let seen = before.last_chunk::<WINDOW>()?;
    let period = (1..=WINDOW / 2).find(|&period| seen[period..] == seen[..WINDOW - period])?;
    let working = (next..).zip(&seen[WINDOW - period..]).filter(|(_, works)| **works);
    let residues: Vec<String> = working.map(|(n, _)| format!("n mod {period} = {}", n as usize % period)).collect();
    match residues.len() {
        0 => None,
        _ if period == 1 => Some(format!("n >= {next}")),
        _ => Some(format!("n >= {next} and ({})", joined(residues, " or "))),
    }
}
