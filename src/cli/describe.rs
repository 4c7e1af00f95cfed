//! Results in words, for people.

use crate::output::{counted, remark};
use ring_explorer::engine::{Field, Fields, Intent, Snapshot};
use ring_explorer::lab::{self, Check, Counterexamples, Time};
use ring_explorer::protocol::Rules;
use ring_explorer::run::Script;
use ring_explorer::text::joined;

pub const HOW_TO_WATCH: &str =
    "To watch a run on the page, open workbench.html# followed by the text between the quotes.";

/// Tells of rings that the program does not claim, and on a single ring of rules that are never used.
pub fn remark_on(rules: &Rules, rings: &[u32]) {
    let Some(program) = rules.program() else { return };
    if let [n] = *rings {
        rules.notice(n).iter().for_each(|notice| remark(&format!("notice: {notice}")));
        lab::warnings(program, n).iter().for_each(|it| remark(&format!("warning: line {}: {}", it.line, it.message)));
    } else if !rings.iter().all(|&n| program.claims(n)) {
        let unclaimed = joined(rings.iter().filter(|&&n| !program.claims(n)), ", ");
        remark(&format!("notice: The program does not claim n = {unclaimed}."));
    }
}

pub fn state(state: &Snapshot) -> String {
    let Snapshot { step, visited, n, rule, .. } = state;
    let (robots, active) = (joined(&state.robots, "-"), joined(&state.active, ","));
    let mut line = format!("step {step:<4} robots {robots:<14} active {active:<8} visited {visited}/{n}  {rule}");
    for (robot, held) in state.held.iter().enumerate() {
        line += &match held {
            Some(Intent::Clockwise) => format!("; {robot} holds clockwise"),
            Some(Intent::Anticlockwise) => format!("; {robot} holds anticlockwise"),
            Some(_) => format!("; {robot} holds either"),
            None => continue,
        };
    }
    line
}

pub fn check(check: &Check) -> String {
    let verdict = if check.covers && check.terminates { "explores" } else { "does not explore" };
    let classes = counted(check.classes, "class", "classes");
    format!("n = {}: {verdict} ({classes}){}", check.n, counterexamples(&check.counterexamples))
}

/// Each failure, with the command that plays it.
pub fn counterexamples(Counterexamples { covers, terminates }: &Counterexamples) -> String {
    let mut text = String::new();
    if let Some(link) = covers {
        text += &format!("\n  A run stops with a node unvisited. To play it:\n    ring-explorer run --link \"{link}\"");
    }
    if let Some(link) = terminates {
        let script = Fields::from_link(link).and_then(|it| Script::parse(it.value(Field::Script).unwrap_or_default()));
        let steps = script.map_or(0, |script| script.len());
        text += "\n  A fair run never stops. To play it once round its loop:";
        text += &format!("\n    ring-explorer run --max-steps {steps} --link \"{link}\"");
    }
    text
}

pub fn time(time: &Time, parts: &[String]) -> String {
    let moves = time.moves.map_or("unbounded".into(), |moves| moves.to_string());
    let steps = time.steps.map(|steps| format!(", {steps} steps")).unwrap_or_default();
    let mut text = format!("n = {}: {moves} expected moves{steps}, from {}", time.n, joined(&time.robots, "-"));
    for (part, moves) in parts.iter().zip(time.phases.iter().flatten()) {
        text += &format!("\n  {part}: {moves}");
    }
    text
}
