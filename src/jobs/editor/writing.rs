//! Writes views, and the rows of a table, in the language of programs.

use crate::Result;
use crate::jobs::Question;
use crate::model::{RobotSet, View};
use crate::protocol::{Program, Protocol, RuleTable, Rules, Senses};
use crate::text::{joined, lines};
use std::collections::BTreeSet;

/// The pattern that matches exactly the ring that has these digits, one a node, from the robot's own.
pub fn pattern_of(digits: &str) -> Option<String> {
    pattern(digits, Senses::GlobalStrong)
}

/// A rule that moves the robot which sees `digits` forward. It asks no more of robots' senses than `program` does.
/// Under limited sight, what the robot sees is given as a window, and the rule keeps that as it is.
pub fn rule_of(program: &Program, digits: &str) -> Option<String> {
    if program.sight().is_some() {
        let rule = format!("{digits} -> forward");
        return Program::parse(&format!("{}\n{rule}", program.text())).is_ok().then_some(rule);
    }
    Some(format!("{} -> forward", pattern(digits, program.senses_of_a_new_rule())?))
}

fn pattern(digits: &str, senses: Senses) -> Option<String> {
    View::from_digits(digits)?;
    let alike = |one: &u8, next: &u8| one == next && (*one == b'0' || *one == b'1' && senses >= Senses::GlobalWeak);
    let item = |(at, run): (usize, &[u8])| match (run[0], senses) {
        (b'0', _) => format!("F{}", run.len()),
        (_, Senses::None) => "O".into(),
        (_, Senses::LocalWeak) if at > 0 => "O".into(),
        (b'1', _) => format!("R{}", run.len()),
        (tower, Senses::GlobalStrong) => format!("T{}", char::from(tower)),
        _ => "T".into(),
    };
    Some(joined(digits.as_bytes().chunk_by(alike).enumerate().map(item), " "))
}

/// So that its line numbers count the lines of its text.
fn with_plain_line_ends(program: &Program) -> Result<Program> {
    Ok(Program::parse(&joined(lines(program.text()), "\n"))?)
}

/// The same program, claiming the `rings` of this condition in place of its own.
pub(crate) fn with_rings(program: &Program, rings: &str) -> Result<Program> {
    let program = with_plain_line_ends(program)?;
    let (rings, mut lines) = (format!("rings {rings}"), Vec::from_iter(program.text().lines()));
    let own = program.rings_lines().map_or(0..0, |(first, last)| first as usize - 1..last as usize);
    lines.splice(own, [rings.as_str()]);
    Ok(Program::parse(&joined(lines, "\n"))?)
}

/// One program that decides as the question's program does with its table laid over it. The rows become its first
/// rules, and the rest of its text is kept, but for a `multiplicity` line that they do not keep to. Fails if that
/// makes too many rules.
pub fn with_rows(Question { rules, n, k, .. }: &Question) -> Result<Program> {
    let base = match rules.deciding_program().cloned() {
        Some(program) => program,
        None => Program::parse(&format!("task {}\nrobots {k}\nrings n = {n}\n", rules.purpose().task))?,
    };
    let table: RuleTable = rules.small_ring().rows().chain(rules.table().rows()).collect();
    if table.is_empty() {
        return Ok(base);
    }
    let mut base = with_plain_line_ends(&base)?;
    let mut senses = base.multiplicity().unwrap_or(Senses::GlobalStrong);
    if let Some(line) = base.multiplicity_line().filter(|_| !table.rows().all(|row| is_sensed(rules, &row.0, senses))) {
        let others = (1..).zip(base.text().lines()).filter(|it| it.0 != line).map(|it| it.1);
        (base, senses) = (Program::parse(&joined(others, "\n"))?, Senses::GlobalStrong);
    }
    let (mut names, mut written) = ((1..).map(|number| format!("row-{number}")), BTreeSet::new());
    let mut rows = format!("# These rules are rows of a table, and fit {n} nodes only.\n");
    for (view, decision) in table.rows().filter(|(view, _)| written.insert(senses.perceive(view).0)) {
        let name = names.find(|name| base.clauses().iter().all(|rule| rule.name != *name)).unwrap_or_default();
        rows +=
            &format!("{name}: {} -> {}\n", pattern(&view.to_string(), senses).unwrap_or_default(), decision.words());
    }

    let lines: Vec<&str> = base.text().lines().collect();
    let first_rule = base.clauses().first().map_or(lines.len(), |rule| rule.line as usize - 1);
    let is_phase = |line: &&str| line.trim_start().to_ascii_lowercase().starts_with("phase");
    let (above, below) = lines.split_at(lines[..first_rule].iter().position(is_phase).unwrap_or(first_rule));
    let parts = [above.join("\n"), rows, below.join("\n")];
    let text = joined(parts.iter().map(|part| part.trim_end()).filter(|part| !part.is_empty()), "\n\n");
    Ok(Program::parse(&format!("{text}\n"))?)
}

/// Whether robots with these `senses` can decide as `rules` do, on all the views that they cannot tell from `view`.
fn is_sensed(rules: &Rules, view: &View, senses: Senses) -> bool {
    let ruling = |view: &View| {
        let ((seen, same_way), decision) = (senses.perceive(view), rules.ruling(view).1);
        let decision = if view.is_symmetric() { decision.undirected() } else { decision };
        (seen, if same_way { decision } else { decision.reversed() })
    };
    let (seen, decision) = ruling(view);
    let (k, holes) = (view.gaps().len(), Vec::from_iter(view.gaps().iter().copied().filter(|&gap| gap > 0)));
    // Each way to put the robots on the same nodes, by the robots that a hole follows.
    let shares = RobotSet::all(k).subsets().filter(|it| it.len() as usize == holes.len() && it.contains(k - 1));
    let mut others = shares.map(|apart| {
        let mut holes = holes.iter().copied();
        let gaps = (0..k).map(|robot| if apart.contains(robot) { holes.next().unwrap_or(0) } else { 0 });
        ruling(&View::from_slot(&gaps.collect(), 0).0)
    });
    (!seen.is_symmetric() || decision == decision.undirected()) && others.all(|it| it.0 != seen || it.1 == decision)
}
