//! The native half of `npm run bench`: one measurement a call, printed as JSON.
//!
//!     measure ROUNDS JOB LINK           check or prove, without the start of a process
//!     measure ROUNDS bound LINK BY      a bound on moves or rounds
//!     measure ROUNDS steps LINK RUNS    whole runs from consecutive seeds
//!     measure ROUNDS process COMMAND…   a command, from its start to its exit

mod heap;

use ring_explorer::analysis::Depth;
use ring_explorer::engine::Fields;
use ring_explorer::jobs::{self, Question};
use ring_explorer::run::{Activation, MAX_STEP};
use ring_explorer::{Engine, Scenario};
use serde_json::{Value, json};
use std::process::{Command, Stdio};
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let rounds = arguments.first().ok_or("run this through `npm run bench`")?.parse()?;
    let round = || match arguments[1..] {
        ["prove", link] => {
            let question = question(link)?;
            timed(|| Ok(json!(jobs::prove(&question.rules, &mut |_| {})?)))
        }
        ["bound", link, by] => {
            let (question, by) = (question(link)?, jobs::Measure::named(by)?);
            timed(|| Ok(json!(jobs::bound(&question.rules, by, &mut |_| {})?)))
        }
        ["check", link] => {
            let question = question(link)?;
            timed(|| Ok(json!(jobs::check(&question, Activation::Distributed, Depth::Whole, &mut |_| {})?)))
        }
        ["steps", link, runs] => steps(link, runs.parse()?),
        ["process", program, ref rest @ ..] => timed(|| {
            let output = Command::new(program).args(rest).stderr(Stdio::inherit()).output()?;
            Ok(serde_json::from_slice(&output.stdout)?)
        }),
        _ => Err("unknown measurement".into()),
    };
    let results = (0..rounds).map(|_: u32| round()).collect::<Result<Vec<_>>>()?;
    let seconds: Vec<f64> = results.iter().map(|&(seconds, _)| seconds).collect();
    let answer = results.last().map(|(_, answer)| answer);
    println!("{}", json!({ "seconds": seconds, "peakBytes": heap::peak(), "answer": answer }));
    Ok(())
}

fn question(link: &str) -> Result<Question> {
    Ok(Question::new(&Fields::from_link(link)?, None, false)?)
}

fn timed<T>(work: impl FnOnce() -> Result<T>) -> Result<(f64, T)> {
    let began = Instant::now();
    work().map(|answer| (began.elapsed().as_secs_f64(), answer))
}

/// Each run gets a new engine, as an old one would skip to its checkpoints. Making it is not timed.
fn steps(link: &str, runs: u32) -> Result<(f64, Value)> {
    let (mut seconds, mut steps) = (0.0, 0);
    for seed in 0..runs {
        let mut engine = Engine::at_start(Scenario::from_link(&format!("{link}&seed={seed}"))?)?;
        let began = Instant::now();
        engine.seek(MAX_STEP);
        seconds += began.elapsed().as_secs_f64();
        steps += engine.now().step;
    }
    Ok((seconds, json!({ "steps": steps })))
}
