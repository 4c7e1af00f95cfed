//! The `check` command.

use crate::batch::{BatchFlags, activating, cell, subject};
use crate::describe;
use crate::flags::ActivationFlags;
use crate::output::{self, Cells, Done, Output, Status, counted};
use crate::range::answer_all;
use clap::Args;
use ring_explorer::analysis::Depth;
use ring_explorer::jobs::{self, Checked, Question};
use ring_explorer::protocol::TaskName;
use ring_explorer::run::Activation;
use ring_explorer::task::Task;

#[derive(Args)]
pub struct CheckFlags {
    #[command(flatten)]
    batch: BatchFlags,
    #[command(flatten)]
    activating: ActivationFlags,
}

pub fn check(output: &mut Output, flags: &CheckFlags) -> Done {
    flags.batch.read(&[])?.each(output, |output, given| {
        let activation = flags.activating.or(given.activation);
        answer_all(
            // A link's start only says how many robots there are: the check is from all starts.
            given.questions(activation)?.map(|question| Ok(Question { start: None, ..question? })),
            output,
            |question, progress| jobs::check(question, activation, Depth::Whole, progress),
            |output, question, checked| {
                if checked.works == Some(false) {
                    output.conclude(Status::Refuted);
                }
                let row = |it: &_| [subject(&question.rules), activating(activation), cells(it)].concat();
                output.row(&checked, row, |it| in_words(it, activation))
            },
        )
    })?;
    describe::how_to_watch(output)
}

/// With a column for the properties of every task, so that one table can hold them all.
fn cells(checked: &Checked) -> Cells {
    let mut cells = vec![("n", checked.n.to_string()), ("works", cell(checked.works))];
    for property in TaskName::ALL.iter().flat_map(|&name| &Task::named(name).properties) {
        if cells.iter().all(|&(name, _)| name != property.name) {
            let finding = checked.properties.iter().find(|it| it.name == property.name);
            cells.push((property.name, cell(finding.and_then(|it| it.holds))));
        }
    }
    // Before the column for roaming, so that the older columns keep their places.
    cells.insert(cells.len() - 1, ("classes", checked.classes.to_string()));
    output::cells(cells)
}

fn in_words(checked: &Checked, activation: Activation) -> String {
    let Checked { n, task, starts, works, classes, counterexamples, reason, .. } = checked;
    let verdict = match works {
        Some(true) => Task::named(*task).verb.into(),
        Some(false) => format!("does not {task}"),
        None => return format!("n = {n}: nothing to check: {}", cell(reason.as_ref())),
    };
    let (classes, scheduler) = (counted(*classes, "class", "classes"), describe::scheduler(activation));
    format!("n = {n}: {verdict} from {starts}{scheduler} ({classes}){}", describe::links(counterexamples))
}
