//! The `protocols` command.

use crate::output::{Done, Output};
use ring_explorer::Result;
use ring_explorer::jobs;
use ring_explorer::model::Model;
use ring_explorer::protocol::{Program, RuleTable, Rules, TaskName};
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
    program: String,
}

pub fn protocols(output: &mut Output) -> Done {
    for (name, program) in Program::built_in_names().filter_map(|name| Some((name, Program::built_in(name)?))) {
        let (title, robots, rings, task) =
            (program.title().into(), program.k(), program.rings().into(), program.task());
        let built_in =
            BuiltIn { name, title, robots, task, rings, models: models(&program)?, program: program.text().into() };
        output.record(&built_in, |BuiltIn { name, title, robots, task, rings, models, .. }| {
            let models = models.join(" and ");
            format!("{name:<12} {title}\n{:<12} {robots} robots; proved to {task} where {rings}, under {models}", "")
        })?;
        output.flush()?;
        if !output.is_read() {
            break;
        }
    }
    Ok(())
}

/// The tests prove every built-in program under ssync, which takes some seconds for the larger teams.
fn models(program: &Program) -> Result<Vec<&'static str>> {
    let rules = Rules::of_program(program.clone(), RuleTable::default(), program.k())?.in_model(Model::Async);
    let under_async = jobs::prove(&rules, &mut |_| {})?.verdict.is_proved();
    Ok([Model::Ssync].into_iter().chain(under_async.then_some(Model::Async)).map(Model::name).collect())
}
