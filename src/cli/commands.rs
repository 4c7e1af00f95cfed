use crate::arguments::{Cli, Command, ExportFlags, FileFormat, ProtocolFlags, ScenarioFlags};
use crate::describe;
use crate::output::{Done, Output, Status, counted, remark};
use crate::prove::{protocols, prove};
use crate::range::answer_all;
use crate::search::search;
use ring_explorer::analysis::prism;
use ring_explorer::engine::{Field, Fields, whole_number};
use ring_explorer::lab::{self, Export, Format, Question, Subject, Time};
use ring_explorer::run::{MAX_STEP, SchedulerName};
use ring_explorer::{Engine, Scenario, State};
use serde::Serialize;

#[derive(Serialize)]
struct TimeInParts {
    #[serde(flatten)]
    time: Time,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<String>,
}

/// Sets `status` as soon as a check fails, so that it is known even if the output is cut short.
pub fn execute(Cli { command, json }: Cli, status: &mut Status) -> Done {
    let output = &mut Output::new(json);
    match command {
        Command::Run { scenario, max_steps } => run(output, &scenario, &max_steps)?,
        Command::Check { protocol, sequential, synchronous } => {
            // A link's start only says how many robots there are: the check is from all starts.
            let question = |fields| {
                Question::new(&fields, protocol.k.as_deref(), sequential).map(|it| Question { start: None, ..it })
            };
            answer_all(
                protocol.each_ring(&[])?.map(|fields| question(fields?)),
                output,
                if synchronous { lab::verify_synchronous } else { lab::verify },
                |output, check| {
                    if !(check.covers && check.terminates) {
                        *status = Status::Refuted;
                    }
                    output.record(&check, describe::check)
                },
            )?;
            if *status == Status::Refuted {
                output.aside(describe::HOW_TO_WATCH)?;
            }
        }
        Command::Time { protocol, scheduler, robots, by, phases } => {
            let (more, measure) = ([(Field::Scheduler, &scheduler), (Field::Robots, &robots)], lab::measure(&by)?);
            let mut rings = protocol.each_ring(&more)?.peekable();
            let scheduler = rings.peek().cloned().transpose()?.unwrap_or_default().scheduler()?;
            answer_all(
                rings.map(|fields| Question::new(&fields?, protocol.k.as_deref(), false)),
                output,
                |question, progress| {
                    let time = lab::time_by(measure, question, scheduler, phases, progress)?;
                    Ok(TimeInParts { parts: time.parts(&question.rules), time })
                },
                |output, answer| output.record(&answer, |it| describe::time(&it.time, &it.parts)),
            )?;
        }
        Command::Prove(flags) => prove(output, &flags, status)?,
        Command::Protocols => protocols(output)?,
        Command::Search(flags) => search(output, &flags)?,
        Command::Rules(protocol) => rules(output, &protocol)?,
        Command::Export(flags) => export(output, &flags)?,
    }
    output.flush()
}

fn scenario(flags: &ScenarioFlags, fields: &Fields) -> ring_explorer::Result<Scenario> {
    let scenario = fields.scenario()?;
    if let Some(k) = &flags.protocol.k {
        let listed = scenario.start.k() as u32;
        let allowed = format!("{listed}, the size of this start: give --robots for another team");
        whole_number("k", k, listed..=listed).map_err(|_| ring_explorer::Error::value("k", k, allowed))?;
    }
    describe::remark_on(&scenario.rules, &[scenario.start.n()]);
    Ok(scenario)
}

fn run(output: &mut Output, flags: &ScenarioFlags, max_steps: &str) -> Done {
    let last = whole_number("max-steps", max_steps, 0..=MAX_STEP)?;
    let fields = flags.fields()?;
    let mut engine = Engine::at_start(scenario(flags, &fields)?)?;
    if engine.scenario().start.has_tower() {
        remark("notice: this start has a tower, so it is not a legal start");
    }
    if output.is_json() && fields.value(Field::Seed).is_none() {
        remark(&format!("notice: the seed drawn is {}", engine.scenario().seed));
    }
    output.aside(&engine.link())?;
    output.record(&engine.snapshot(), describe::state)?;
    while engine.now().step < last && engine.step() {
        output.record(&engine.snapshot(), describe::state)?;
    }
    let State { step, moves, n, visited, terminal, .. } = engine.state();
    let ending = match (terminal, n - visited) {
        (false, _) if step < last && engine.scenario().scheduler == SchedulerName::Manual => {
            "waiting for a longer script".into()
        }
        (false, _) => "still running".into(),
        (true, 0) => "explored".into(),
        (true, left) => format!("stopped with {} unvisited", counted(left as usize, "node", "nodes")),
    };
    let (steps, moves) = (counted(step as usize, "step", "steps"), counted(moves as usize, "move", "moves"));
    output.aside(&format!("{ending} after {steps} and {moves}"))
}

fn rules(output: &mut Output, flags: &ProtocolFlags) -> Done {
    let question = Question::new(&flags.fields(&[])?, flags.k.as_deref(), false)?;
    describe::remark_on(&question.rules, &[question.n]);
    let table = lab::protocol_table(&question)?;
    output.record(&serde_json::json!({ "rules": table.short_form() }), |_| table.long_form().trim_end().into())
}

fn export(output: &mut Output, flags: &ExportFlags) -> Done {
    let fields = flags.scenario.fields()?;
    let format = match flags.format {
        FileFormat::Svg => Format::Svg,
        FileFormat::Tikz => Format::Tikz,
        FileFormat::Json => Format::Json,
        FileFormat::Csv => Format::Csv,
        FileFormat::Prism => {
            let Question { n, k, rules, start, .. } =
                Question::new(&fields, flags.scenario.protocol.k.as_deref(), false)?;
            return output.verbatim(&prism::of_rules(&rules, n, k, start)?);
        }
    };
    let subject =
        flags.steps.clone().map_or(if flags.diagram { Subject::Diagram } else { Subject::Ring }, Subject::Strip);
    let until = whole_number("max-steps", &flags.max_steps, 0..=MAX_STEP)?;
    output.verbatim(&lab::export(scenario(&flags.scenario, &fields)?, &Export { format, subject, until })?)
}
