//! Figures and traces as files. They hold the scenario only as the product writes it, never as typed.

use super::csv::csv_text;
use crate::engine::Snapshot;
use crate::figure::{self, Look, Style};
use crate::model::Model;
use crate::protocol::Protocol;
use crate::run::SchedulerName;
use crate::text::joined;
use crate::{Engine, Error, Result, Scenario};
use serde::{Deserialize, Serialize};

/// The most steps in a downloaded trace.
pub const MAX_TRACE_STEPS: usize = 500_000;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A figure for the web.
    Svg,
    /// A figure for LaTeX.
    Tikz,
    /// The trace, with the link and a state for each step.
    Json,
    /// The trace, a line a step.
    Csv,
}

/// What a figure shows.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    /// The ring at the scenario's step.
    Ring,
    /// The space-time diagram.
    Diagram,
    /// The ring at each of these steps, written between commas.
    Strip(String),
}

/// What to export.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Export {
    /// The kind of file.
    pub format: Format,
    /// What it shows, if it is a figure.
    pub subject: Subject,
    /// Where a diagram or a trace ends, unless the run ends first.
    pub until: u32,
}

/// The text of the file.
pub fn export(scenario: Scenario, what: &Export) -> Result<String> {
    export_selecting(scenario, None, what)
}

/// The same, with the `selected` robot marked. The figure of a patrol shows that robot's lap.
pub fn export_selecting(scenario: Scenario, selected: Option<usize>, what: &Export) -> Result<String> {
    let Export { format, subject, until } = what;
    let selected = selected.filter(|&robot| robot < scenario.start.k());
    let key = selected.map(|robot| format!("&selected={}", figure::letter(robot))).unwrap_or_default();
    let description = format!("Ring Explorer: {}{key}", scenario.to_link());
    // As on screen, where the words beside the ring then name robots.
    let by_hand = scenario.scheduler == SchedulerName::Manual;
    let lettered = selected.is_some() || by_hand || scenario.rules.model() != Model::Ssync;
    let look = Look { selected, lettered, ..Look::STILL };
    let write = match format {
        Format::Svg => figure::Figure::to_svg,
        Format::Tikz => figure::Figure::to_tikz,
        Format::Json | Format::Csv => return trace(scenario, *format, *until),
    };
    let mut engine = Engine::new(scenario)?;
    let figure = match subject {
        Subject::Ring => {
            let style = Style::printed().of_run(&engine);
            let timeline = engine.timeline();
            figure::styled_ring(timeline.before(), timeline.now(), look, style)
        }
        Subject::Strip(steps) => {
            figure::strip_of_run(&mut engine, &figure::strip_steps(steps)?, look, *format == Format::Tikz)
        }
        Subject::Diagram => {
            engine.look_ahead(*until);
            figure::diagram(engine.timeline(), figure::PRINTED_DIAGRAM)
        }
    };
    Ok(write(&figure, &description))
}

fn trace(scenario: Scenario, format: Format, until: u32) -> Result<String> {
    let mut engine = Engine::at_start(scenario)?;
    let last = engine.look_ahead(until.min(MAX_TRACE_STEPS as u32 + 1)).furthest;
    Error::within(last as usize, MAX_TRACE_STEPS, "the trace", "steps")?;
    let (link, holds) = (engine.link(), engine.scenario().rules.model() != Model::Ssync);
    let lit = !engine.scenario().rules.lights().is_empty();
    let states = (0..=last).map(|step| {
        engine.seek(step);
        engine.snapshot()
    });
    Ok(match format {
        Format::Csv => {
            let (more, rows) = (if holds { ",held" } else { "" }, joined(states.map(|it| csv_row(it, holds)), "\n"));
            format!(
                "step,moves,robots,active,visited,phase,rule,terminal{more}{}\n{rows}\n",
                if lit { ",lights" } else { "" }
            )
        }
        _ => {
            let states = joined(states.map(|state| json(&state)), ",\n");
            format!("{{\"v\":{},\"link\":{},\"states\":[\n{states}\n]}}\n", crate::engine::VERSION, json(&link))
        }
    })
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

/// Lists are written between spaces: a spreadsheet would read `1-2-3` as a date.
fn csv_row(
    Snapshot { step, moves, robots, active, visited, phase, rule, terminal, held, lights, .. }: Snapshot,
    holds: bool,
) -> String {
    let (robots, active, phase) = (joined(robots, " "), joined(active, " "), joined(phase, ""));
    let row = format!("{step},{moves},{robots},{active},{visited},{phase},{},{terminal}", csv_text(&rule));
    let word = |held| json(&held).replace("null", "none").replace('"', "");
    let row = if holds { format!("{row},{}", joined(held.into_iter().map(word), " ")) } else { row };
    lights.into_iter().fold(row, |row, letters| format!("{row},{}", joined(letters, " ")))
}
