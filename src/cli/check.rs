//! The `check` command.

use crate::batch::{BatchFlags, cell, subject};
use crate::describe;
use crate::flags::ActivationFlags;
use crate::output::{Done, Output, Status, counted};
use crate::range::answer_all;
use clap::Args;
use ring_explorer::analysis::Depth;
use ring_explorer::jobs::{self, Checked, Question};
use ring_explorer::protocol::TaskName;
use ring_explorer::task::Task;

#[derive(Args)]
pub struct CheckFlags {
    #[command(flatten)]
    batch: BatchFlags,
    #[command(flatten)]
    activating: ActivationFlags,
}

pub fn check(output: &mut Output, CheckFlags { batch, activating }: &CheckFlags, status: &mut Status) -> Done {
    batch.each(output, |output, protocol| {
        // A link's start only says how many robots there are: the check is from all starts.
        let question = |fields| {
            let question = Question::new(&fields, protocol.k.as_deref(), activating.sequential);
            question.map(|it| Question { start: None, ..it })
        };
        answer_all(
            protocol.each_ring(&[])?.map(|fields| question(fields?)),
            output,
            |question, progress| jobs::check(question, activating.activation(), Depth::Whole, progress),
            |output, question, checked| {
                if checked.works == Some(false) {
                    *status = Status::Refuted;
                }
                output.row(&checked, |it| [subject(&question.rules), activating.cell(), cells(it)].concat(), describe)
            },
        )
    })?;
    if *status == Status::Refuted { output.aside(describe::HOW_TO_WATCH) } else { Ok(()) }
}

/// With a column for the properties of every task, so that one table can hold them all.
fn cells(checked: &Checked) -> Vec<(&'static str, String)> {
    let mut cells = vec![("n", checked.n.to_string()), ("works", cell(checked.works))];
    for property in TaskName::ALL.iter().flat_map(|&name| &Task::named(name).properties) {
        if cells.iter().all(|&(name, _)| name != property.name) {
            let finding = checked.properties.iter().find(|it| it.name == property.name);
            cells.push((property.name, cell(finding.and_then(|it| it.holds))));
        }
    }
    cells.push(("classes", checked.classes.to_string()));
    cells
}

fn describe(Checked { n, task, starts, works, classes, counterexamples, reason, .. }: &Checked) -> String {
    let verdict = match works {
        Some(true) => Task::named(*task).verb.into(),
        Some(false) => format!("does not {task}"),
        None => return format!("n = {n}: nothing to check: {}", cell(reason.as_ref())),
    };
    let classes = counted(*classes, "class", "classes");
    format!("n = {n}: {verdict} from {starts} ({classes}){}", describe::links(counterexamples))
}
