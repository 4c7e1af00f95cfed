//! A program that fails on some small rings may work on all larger ones, or on every third. A proof of that is
//! much cheaper than a check of each.

use super::editor::with_rings;
use super::prove::prove_under;
use super::question::Question;
use crate::Result;
use crate::analysis::Progress;
use crate::model::MAX_ROBOTS;
use crate::protocol::Rules;
use crate::run::Activation;
use crate::text::joined;

/// A trend holds for two whole periods, and for at least so many rings.
const SHORTEST_TREND: usize = 8;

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
    Ok(Some(prove_under(&narrowed.on_the_terms_of(rules), activation, progress)?.works_on))
}

/// The rings from `next` on where it would work, as a condition.
fn trend(before: &[bool], next: u32) -> Option<String> {
    let last = |count: usize| before.get(before.len().checked_sub(count)?..);
    let repeats = |seen: &[bool], period: usize| seen.iter().zip(&seen[period..]).all(|(one, later)| one == later);
    // Mostly it is the rings on which some of the robots can stand evenly that differ.
    let period = (1..=MAX_ROBOTS).find(|&it| last(SHORTEST_TREND.max(2 * it)).is_some_and(|seen| repeats(seen, it)))?;
    let working = (next..).zip(last(period)?).filter(|(_, works)| **works);
    let residues: Vec<String> = working.map(|(n, _)| format!("n mod {period} = {}", n as usize % period)).collect();
    match residues.len() {
        0 => None,
        _ if period == 1 => Some(format!("n >= {next}")),
        _ => Some(format!("n >= {next} and ({})", joined(residues, " or "))),
    }
}
