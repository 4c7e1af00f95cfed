//! What is in the way of a proof, in words.

use crate::analysis::prove::{Cause, Obstacle, Suspect};
use crate::analysis::regions::{Claim, MAX_REGIONS};
use crate::error::grouped;
use crate::task::Fault;
use crate::text::joined;

/// The reason for "unknown", and the line to look at.
pub(super) fn in_words(claim: &Claim, obstacle: Obstacle) -> (String, Option<Cause>) {
    let (trouble, cause) = match obstacle {
        Obstacle::Fault(fault, cause) => (fault_in_words(claim, fault, &cause.seen.pattern), *cause),
        Obstacle::Loop(regions, rules, cause) => (loop_in_words(claim, regions, &rules, &cause.seen.pattern), *cause),
        Obstacle::Size => {
            let limit = grouped(MAX_REGIONS as u64);
            return (
                format!("A proof would be past the limit of {limit} regions, or of the steps between them."),
                None,
            );
        }
        Obstacle::NoStart => {
            return ("No run goes wrong, but the prover found no start either: the claim may be empty.".into(), None);
        }
    };
    let advice = cause.suspect.as_ref().map(|Suspect { rule, line, unsettled, region }| {
        let name = rule.as_ref().map_or(format!("The starts line {line}"), |it| format!("The rule {it} (line {line})"));
        let place =
            if region.pattern == cause.seen.pattern { "there".into() } else { format!("at {}", region.pattern) };
        if *unsettled {
            format!(
                " {name} asks more than how holes compare with each other and with small numbers, so {place} both \
                 answers had to be allowed."
            )
        } else {
            format!(" {name} is in force {place}.")
        }
    });
    (trouble + &advice.unwrap_or_default(), Some(cause))
}

fn fault_in_words(claim: &Claim, fault: Fault, pattern: &str) -> String {
    let (_, says) = claim.task.refuted_by(fault).unwrap_or_default();
    format!("The prover cannot rule out that, at {pattern}, {}", says.to_lowercase())
}

fn loop_in_words(claim: &Claim, regions: usize, rules: &[String], pattern: &str) -> String {
    let others = if regions > 1 { format!(", one of {} regions,", grouped(regions as u64)) } else { String::new() };
    let drift = if claim.weighs_drift { ", nor the team to go round the ring" } else { "" };
    let rules = if rules.len() > 1 { format!(" Its rules are {}.", joined(rules, ", ")) } else { String::new() };
    format!("The prover found a loop through {pattern}{others} on which nothing is sure to shrink{drift}.{rules}")
}
