//! The `protocols` command.

use crate::output::{Done, Output};
use ring_explorer::Result;
use ring_explorer::jobs;
use ring_explorer::model::Model;
use ring_explorer::protocol::{Program, Protocol, RuleTable, Rules, TaskName};
use ring_explorer::run::Activation;
use serde::Serialize;

#[derive(Serialize)]
struct BuiltIn {
    name: &'static str,
    title: String,
    robots: usize,
    task: TaskName,
    rings: String,
    /// Those in which it is proved to do its task.
    models: Vec<&'static str>,
    /// Whether it is proved to do so if all robots are activated in every step.
    synchronous: bool,
    program: String,
}

pub fn protocols(output: &mut Output) -> Done {
    for (name, program) in Program::built_in_names().filter_map(|name| Some((name, Program::built_in(name)?))) {
        let (title, robots, rings, task) =
            (program.title().into(), program.k(), program.rings().into(), program.task());
        let (models, synchronous) = models(&program)?;
        let built_in =
            BuiltIn { name, title, robots, task, rings, models, synchronous, program: program.text().into() };
        output.record(&built_in, |BuiltIn { name, title, robots, task, rings, models, .. }| {
            let models = if models.is_empty() { "a synchronous scheduler only".into() } else { models.join(" and ") };
            format!("{name:<12} {title}\n{:<12} {robots} robots; proved to {task} where {rings}, under {models}", "")
        })?;
        output.flush()?;
        if !output.is_read() {
            break;
        }
    }
    Ok(())
}

/// The models in which it is proved, and whether it is proved under a synchronous scheduler.
fn models(program: &Program) -> Result<(Vec<&'static str>, bool)> {
    let rules = Rules::of_program(program.clone(), RuleTable::default(), program.k())?;
    let proved = |model, activation| {
        jobs::prove_under(&rules.clone().in_model(model), activation, &mut |_| {})
            .map(|proof| proof.verdict.is_proved())
    };
    // The tests prove those that see the whole ring under ssync, which takes some seconds for the larger teams.
    let ssync = program.sight().is_none() || proved(Model::Ssync, Activation::Distributed)?;
    let models = [(Model::Ssync, ssync), (Model::Async, proved(Model::Async, Activation::Distributed)?)];
    let names = models.into_iter().filter(|it| it.1).map(|it| it.0.name()).collect();
    Ok((names, ssync || proved(Model::Ssync, Activation::Synchronous)?))
}
