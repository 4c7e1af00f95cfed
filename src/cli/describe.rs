//! What several commands tell people.

use crate::output::{Done, Output, Status, remark};
use ring_explorer::jobs::{self, Link, Links};
use ring_explorer::model::Configuration;
use ring_explorer::protocol::Rules;
use ring_explorer::run::Activation;
use ring_explorer::task::Mission;
use ring_explorer::text::joined;

/// The last line, if some protocol was refuted.
pub fn how_to_watch(output: &mut Output) -> Done {
    let how = "To watch a run on the page, open workbench.html# followed by the text between the quotes.";
    if output.status() == Status::Refuted { output.aside(how) } else { Ok(()) }
}

/// What narrows a verdict, if it is not for all schedulers.
pub fn scheduler(activation: Activation) -> &'static str {
    ["", " with a sequential scheduler", " with a synchronous scheduler"][activation as usize]
}

/// Tells of rings that the program does not claim, and on a single ring of rules that are never used.
pub fn remark_on(rules: &Rules, rings: &[u32]) {
    let Some(program) = rules.program() else { return };
    if let [n] = *rings {
        rules.notice(n).iter().for_each(|notice| remark(&format!("notice: {notice}")));
        jobs::warnings(program, n).iter().for_each(|it| remark(&format!("warning: line {}: {}", it.line, it.message)));
    } else if !rings.iter().all(|&n| program.claims(n)) {
        let unclaimed = joined(rings.iter().filter(|&&n| !program.claims(n)), ", ");
        remark(&format!("notice: The program does not claim n = {unclaimed}."));
    }
}

/// Tells of a start that is not one of the protocol's own.
pub fn remark_on_start(rules: &Rules, start: &Configuration) {
    let starts = Mission::of(rules).starts;
    if start.has_tower() && !starts.flags().towers && !starts.are_listed() {
        remark("notice: this start has a tower, so it is not a legal start");
    } else if !starts.contains(start) {
        remark(&format!("notice: this is not a legal start: the protocol takes {starts}"));
    }
}

/// Each failure, with the command that plays it.
pub fn links(links: &Links) -> String {
    let play = |Link { says, query, steps, loops, .. }: &Link| {
        let how = if *loops { " once round its loop" } else { "" };
        format!("\n  {says} To play it{how}:\n    ring-explorer run --max-steps {steps} --link \"{query}\"")
    };
    links.iter().map(play).collect()
}
