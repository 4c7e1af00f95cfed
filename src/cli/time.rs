//! The `time` command.

use crate::batch::{BatchFlags, cell, subject};
use crate::output::{Done, Output};
use crate::range::answer_all;
use clap::Args;
use ring_explorer::engine::Field;
use ring_explorer::jobs::{self, Costed, Question};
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
    /// Without --robots, take the start with the most expected moves or steps
    #[arg(long, default_value = "moves")]
    by: String,
    /// Split the moves by phase
    #[arg(long)]
    phases: bool,
}

pub fn time(output: &mut Output, TimeFlags { batch, scheduler, robots, by, phases }: &TimeFlags) -> Done {
    let (more, measure) = ([(Field::Scheduler, scheduler), (Field::Robots, robots)], jobs::measure(by)?);
    batch.each(output, |output, protocol| {
        let mut rings = protocol.each_ring(&more)?.peekable();
        let scheduler = rings.peek().cloned().transpose()?.unwrap_or_default().scheduler()?;
        answer_all(
            rings.map(|fields| Question::new(&fields?, protocol.k.as_deref(), false)),
            output,
            |question, progress| jobs::cost(measure, question, scheduler, *phases, progress),
            |output, question, costed| {
                let about = [subject(&question.rules), vec![("scheduler", scheduler.name().into())]].concat();
                output.row(&costed, |it| [about, cells(it)].concat(), describe)
            },
        )
    })
}

fn cells(costed: &Costed) -> Vec<(&'static str, String)> {
    vec![
        ("n", costed.n.to_string()),
        // Between spaces: a spreadsheet would read `1-2-3` as a date.
        ("robots", joined(&costed.robots, " ")),
        ("moves", cell(costed.moves)),
        ("steps", cell(costed.steps)),
        ("works", cell(costed.works)),
    ]
}

fn describe(costed: &Costed) -> String {
    let mut text = format!("n = {}: ", costed.n);
    if let Some(reason) = &costed.reason {
        text += &format!("no time: {reason}");
    } else {
        let moves = costed.moves.map_or("unbounded".into(), |moves| moves.to_string());
        let steps = costed.steps.map(|steps| format!(", {steps} steps")).unwrap_or_default();
        text += &format!("{moves} expected moves{steps}, from {}", joined(&costed.robots, "-"));
    }
    for (part, moves) in costed.parts.iter().zip(costed.phases.iter().flatten()) {
        text += &format!("\n  {part}: {moves}");
    }
    match costed.works {
        Some(false) => {
            text + &format!("\n  Warning: the protocol fails to {} on this ring; check shows how.", costed.task)
        }
        None if costed.reason.is_none() => text + "\n  Whether it does its task on this ring was not checked.",
        _ => text,
    }
}
