//! The `run` command.

use crate::describe::remark_on_start;
use crate::flags::ScenarioFlags;
use crate::output::{Done, Output, counted, remark};
use clap::Args;
use ring_explorer::engine::{Crash, Field, Intent, Snapshot, whole_number};
use ring_explorer::protocol::TaskName;
use ring_explorer::run::{MAX_STEP, SchedulerName};
use ring_explorer::task::{Mission, Task};
use ring_explorer::text::joined;
use ring_explorer::{Engine, Scenario};

#[derive(Args)]
pub struct RunFlags {
    #[command(flatten)]
    scenario: ScenarioFlags,
    /// Stop at this step if the run has not ended [default: 1000000, or 1000 to patrol or roam]
    #[arg(long)]
    max_steps: Option<String>,
}

pub fn run(output: &mut Output, RunFlags { scenario: flags, max_steps }: &RunFlags) -> Done {
    let last = max_steps.as_ref().map(|it| whole_number("max-steps", it, 0..=MAX_STEP)).transpose()?;
    let given = flags.read()?;
    let mut engine = Engine::at_start(given.scenario()?)?;
    let Scenario { rules, start, .. } = engine.scenario();
    let last = last.unwrap_or(if Mission::of(rules).task.is_perpetual() { 1000 } else { 1_000_000 });
    remark_on_start(rules, start);
    if output.is_json() && given.fields.value(Field::Seed).is_none() {
        remark(&format!("notice: the seed drawn is {}", engine.scenario().seed));
    }
    output.aside(&engine.link())?;
    output.record(&engine.snapshot(), describe)?;
    while output.is_read() && engine.now().step < last && engine.step() {
        output.record(&engine.snapshot(), describe)?;
    }
    let state = engine.snapshot();
    let waits = state.step < last && engine.scenario().scheduler == SchedulerName::Manual;
    let (ending, Snapshot { step, moves, .. }) = (ending(&state, waits), state);
    let (steps, moves) = (counted(step as usize, "step", "steps"), counted(moves as usize, "move", "moves"));
    output.aside(&format!("{ending} after {steps} and {moves}"))
}

fn ending(state: &Snapshot, waits: bool) -> String {
    let task = Task::named(state.task);
    let ending = match state.terminal {
        false if waits => "waiting for a longer script".into(),
        false => "still running".into(),
        true if state.succeeded => task.achieved.into(),
        true if task.remembers_visits => {
            format!("stopped with {} unvisited", counted((state.n - state.visited) as usize, "node", "nodes"))
        }
        true => format!("stopped, and so failed to {},", task.name),
    };
    match state.collision {
        Some(Crash { step, robots: [a, b], .. }) => format!("robots {a} and {b} collided in step {step}; {ending}"),
        None => ending,
    }
}

fn describe(state: &Snapshot) -> String {
    let Snapshot { step, visited, n, rule, .. } = state;
    let (robots, active) = (joined(&state.robots, "-"), joined(&state.active, ","));
    let progress = match &state.trails[..] {
        _ if Task::named(state.task).remembers_visits => format!(" visited {visited}/{n}"),
        [] => String::new(),
        [first, ..] if state.task == TaskName::Roam => format!(" laps {}", first.laps),
        trails => format!(" laps {}", joined(trails.iter().map(|trail| trail.laps), ",")),
    };
    let rule = if state.rules.len() > 1 { &joined(&state.rules, ", ") } else { rule };
    let lights = joined(state.lights.iter().map(|letters| format!(" lights {} ", joined(letters, ""))), "");
    let mut line = format!("step {step:<4} robots {robots:<14}{lights} active {active:<8}{progress}  {rule}");
    for (robot, letter) in state.held_lights.iter().flatten().enumerate() {
        line.extend(letter.map(|letter| format!("; {robot} holds {letter}")));
    }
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
