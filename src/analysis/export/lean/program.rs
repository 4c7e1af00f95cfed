//! A program as a term of the Lean statement.

use super::window;
use crate::analysis::regions::Claim;
use crate::protocol::program::sight::StartRow;
use crate::protocol::program::syntax::{Condition, Gap, Layout, Sum, Term};
use crate::protocol::{Clause, Protocol, StartPattern};
use crate::text::{joined, steers};

/// One line that Lean ignores. It holds nothing that ends a line, or that an editor might show as if it did.
pub(super) fn comment(indent: &str, text: &str) -> String {
    format!("{indent}-- {}\n", text.replace(steers, " "))
}

/// A comment on how to read the definition.
pub(super) fn legend(claim: &Claim) -> String {
    if claim.program.sight().is_none() {
        return comment(
            "",
            "`.gap i` counts the edges from the robot in place `i` of a pattern to the next: a hole's length plus one.",
        );
    }
    let colours = claim.program.lights().chars().enumerate().map(|(colour, letter)| format!("{colour} for {letter}"));
    let colours = Some(joined(colours, ", ")).filter(|it| !it.is_empty()).unwrap_or("always 0".into());
    comment(
        "",
        &format!("`.robots i c` counts the robots of colour `c` that stand `i` nodes ahead. A colour is {colours}."),
    )
}

pub(super) fn definition(claim: &Claim) -> String {
    let program = &claim.program;
    let (heading, rings) = (comment("  ", &format!("rings {}", program.rings())), condition(program.claim()));
    let rules = list("    ", program.clauses().iter().map(|clause| rule(clause, program.lights())));
    format!(
        "def program : Program {} where\n{heading}  rings := {rings}\n{}  rules := {rules}\n",
        program.k(),
        starts(claim)
    )
}

fn list(indent: &str, items: impl Iterator<Item = String>) -> String {
    let items = joined(items, ",\n");
    if items.is_empty() { "[]".into() } else { format!("[\n{items}\n{}]", &indent[2..]) }
}

fn starts(claim: &Claim) -> String {
    if claim.lists_starts {
        let item =
            |row: &StartRow| format!("{}    {}", comment("    ", &format!("starts as {}", row.text)), window::row(row));
        return format!(
            "  starts.towers := true\n  starts.rows := {}\n",
            list("    ", claim.starts().rows().iter().map(item))
        );
    }
    let (flags, patterns) = (claim.starts().flags(), claim.starts().patterns());
    let set = [("towers", flags.towers), ("aperiodic", flags.aperiodic || flags.rigid), ("asymmetric", flags.rigid)];
    let mut text: String = set.iter().filter(|it| it.1).map(|(name, _)| format!("  starts.{name} := true\n")).collect();
    for (name, like) in [("like", true), ("unlike", false)] {
        let item = |line: &StartPattern| {
            format!("{}    {}", comment("    ", &format!("starts {line}")), pattern(&line.layouts))
        };
        if patterns.iter().any(|line| line.like == like) {
            let lines = patterns.iter().filter(|line| line.like == like);
            text += &format!("  starts.{name} := {}\n", list("    ", lines.map(item)));
        }
    }
    text
}

fn rule(clause: &Clause, lights: &str) -> String {
    let joint = if clause.condition.is_empty() { "" } else { " if " };
    let source =
        format!("{}: {}{joint}{} -> {}", clause.name, clause.pattern, clause.condition, clause.outcomes(lights));
    let (condition, outcomes) = match &clause.window {
        Some(it) => (window::condition(it, lights.len().max(1)), it.outcomes.clone()),
        None => (pattern(&clause.layouts), clause.decision.outcomes().map(|outcome| (outcome, None)).collect()),
    };
    let outcomes = joined(outcomes.iter().map(window::outcome), ", ");
    format!("{}    ⟨{condition},\n      [{outcomes}]⟩", comment("    ", &source))
}

fn pattern(layouts: &[Layout]) -> String {
    let gap = |(place, kind): (usize, &Gap)| match kind {
        Gap::Tower => format!(".equal (.gap {place}) (.number 0)"),
        Gap::Touching => format!(".equal (.gap {place}) (.number 1)"),
        Gap::Hole => format!(".atLeast (.gap {place}) (.number 1)"),
    };
    let layout = |Layout { gaps, guard }: &Layout| {
        format!(".all [{},\n      {}]", joined(gaps.iter().enumerate().map(gap), ", "), condition(guard))
    };
    group("any", layouts.iter().map(layout).collect())
}

fn group(name: &str, parts: Vec<String>) -> String {
    match &parts[..] {
        [only] => only.clone(),
        _ => format!(".{name} [{}]", parts.join(", ")),
    }
}

fn condition(of: &Condition) -> String {
    match of {
        Condition::Zero(sum) => format!(".equal {} {}", side(sum, 1), side(sum, -1)),
        Condition::AtLeastZero(sum) => format!(".atLeast {} {}", side(sum, 1), side(sum, -1)),
        Condition::Not(inner) => format!(".not ({})", condition(inner)),
        Condition::All(parts) => group("all", parts.iter().map(condition).collect()),
        Condition::Any(parts) => group("any", parts.iter().map(condition).collect()),
    }
}

/// The part of `sum` that has this sign, without it.
fn side(sum: &Sum, sign: i64) -> String {
    let terms = sum.terms.iter().filter(|it| it.0.signum() == sign).map(|(times, term)| (sign * times, term.clone()));
    expression(&Sum { constant: (sign * sum.constant).max(0), terms: terms.collect() })
}

fn expression(sum: &Sum) -> String {
    let scaled = |(times, it): &(i64, Term)| {
        if *times == 1 { term(it) } else { format!("(.times {} {})", number(*times), term(it)) }
    };
    let constant = (sum.constant != 0).then(|| format!("(.number {})", number(sum.constant)));
    chain("add", sum.terms.iter().map(scaled).chain(constant))
}

fn term(of: &Term) -> String {
    match of {
        Term::Gap(place) => format!("(.gap {place})"),
        Term::Nodes => ".nodes".into(),
        Term::Min(sums) => chain("min", sums.iter().map(expression)),
        Term::Max(sums) => chain("max", sums.iter().map(expression)),
        Term::Mod(sum, divisor) => format!("(.mod {} {})", expression(sum), number(*divisor)),
        Term::Abs(sum) => format!("(.max {0} (.times (-1) {0}))", expression(sum)),
        Term::Multiple(sum, of) => format!("(.add {0} (.times (-1) (.mod {0} {of})))", expression(sum)),
    }
}

pub(super) fn chain(name: &str, parts: impl Iterator<Item = String>) -> String {
    parts.reduce(|left, right| format!("(.{name} {left} {right})")).unwrap_or("(.number 0)".into())
}

pub(super) fn number(value: i64) -> String {
    if value < 0 { format!("({value})") } else { value.to_string() }
}
