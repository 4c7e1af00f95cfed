//! The `time` command.

use crate::batch::{BatchFlags, cell, subject};
use crate::describe::remark_on_start;
use crate::output::{self, Cells, Done, Output};
use crate::range::answer_all;
use clap::Args;
use ring_explorer::engine::Field;
use ring_explorer::jobs::{self, Costed};
use ring_explorer::run::Activation;
use ring_explorer::text::joined;

#[derive(Args)]
pub struct TimeFlags {
    #[command(flatten)]
    batch: BatchFlags,
    /// worst, best, random, sequential or synchronous [default: random]
    #[arg(long)]
    scheduler: Option<String>,
    /// The start, as in 0-2-5-8 [default: see --by]
    #[arg(long)]
    robots: Option<String>,
    /// The colours of those robots, as in WWG [default: the first colour]
    #[arg(long, requires = "robots")]
    lights: Option<String>,
    /// Without --robots, take the start with the most expected moves or steps
    #[arg(long, default_value = "moves")]
    by: String,
    /// Split the moves by phase
    #[arg(long)]
    phases: bool,
}

pub fn time(output: &mut Output, TimeFlags { batch, scheduler, robots, lights, by, phases }: &TimeFlags) -> Done {
    let (more, measure) =
        ([(Field::Scheduler, scheduler), (Field::Robots, robots), (Field::Lights, lights)], jobs::measure(by)?);
    let batch = batch.read(&more)?;
    // All the rows of a table have the same columns, so there is one for each phase of the longest program.
    let programs = batch.protocols.iter().map(|(_, given)| given.fields.program().ok().flatten());
    let columns = programs.map(|it| jobs::phase_titles(it.as_ref()).len()).max().filter(|_| *phases);
    batch.each(output, |output, given| {
        let scheduler = given.fields.scheduler()?;
        answer_all(
            given.questions(Activation::Distributed)?,
            output,
            |question, progress| jobs::cost(measure, question, scheduler, *phases, progress),
            |output, question, costed| {
                question.start.inspect(|start| remark_on_start(&question.rules, start));
                let own = jobs::phase_titles(question.rules.program()).len();
                let split = columns.map(|columns| phase_cells(&costed, own, columns)).unwrap_or_default();
                let row = |it: &_| [subject(&question.rules), cells(it, scheduler.name()), split].concat();
                output.row(&costed, row, describe)
            },
        )
    })
}

fn cells(costed: &Costed, scheduler: &str) -> Cells {
    output::cells([
        ("scheduler", scheduler.into()),
        ("n", costed.n.to_string()),
        // Between spaces: a spreadsheet would read `1-2-3` as a date.
        ("robots", joined(&costed.robots, " ")),
        ("moves", cell(costed.moves)),
        ("steps", cell(costed.steps)),
        ("works", cell(costed.works)),
    ])
}

/// The moves in each of a protocol's `own` phases, in so many `columns`, and then those outside them.
fn phase_cells(costed: &Costed, own: usize, columns: usize) -> Cells {
    let moves = |at: usize| costed.phases.as_ref().map(|moves| moves.get(at).copied().unwrap_or(0.0));
    let phase = |at| (format!("phase {}", at + 1).into(), cell(moves(at).filter(|_| at < own)));
    (0..columns).map(phase).chain([("outside the phases".into(), cell(moves(own)))]).collect()
}

fn describe(costed: &Costed) -> String {
    let mut text = format!("n = {}: ", costed.n);
    if let Some(reason) = &costed.reason {
        text += &format!("no time: {reason}");
    } else {
        let moves = costed.moves.map_or("unbounded".into(), |moves| moves.to_string());
        let steps = costed.steps.map(|steps| format!(", {steps} steps")).unwrap_or_default();
        let end = if costed.works == Some(false) && costed.moves.is_some() { " until the robots stop" } else { "" };
        text += &format!("{moves} expected moves{steps}{end}, from {}", joined(&costed.robots, "-"));
        if !costed.lights.is_empty() {
            text += &format!(" with the lights {}", costed.lights);
        }
    }
    for (part, moves) in costed.parts.iter().zip(costed.phases.iter().flatten()) {
        text += &format!("\n  {part}: {moves}");
    }
    let task = costed.task;
    let remark = match (costed.works, costed.works_from_outside) {
        (_, Some(false)) => format!("Warning: the robots can fail to {task} from this start."),
        (Some(false), _) => format!("Warning: the protocol fails to {task} on this ring; check shows how."),
        (None, _) if costed.reason.is_none() => "Whether it does its task on this ring was not checked.".into(),
        _ => return text,
    };
    format!("{text}\n  {remark}")
}
