//! The `export` command.

use crate::flags::{ActivationFlags, ScenarioFlags};
use crate::output::{Done, Output, remark};
use clap::{Args, ValueEnum};
use ring_explorer::analysis::prism;
use ring_explorer::engine::whole_number;
use ring_explorer::jobs::{self, Export, Format, Question, Subject};
use ring_explorer::run::{Activation, MAX_STEP};

#[derive(Args)]
pub struct ExportFlags {
    #[command(flatten)]
    scenario: ScenarioFlags,
    #[command(flatten)]
    activating: ActivationFlags,
    /// The kind of file
    #[arg(long, ignore_case = true)]
    format: FileFormat,
    /// Draw a strip of these steps, as in 0,5,12
    #[arg(long)]
    steps: Option<String>,
    /// Draw the space-time diagram
    #[arg(long, conflicts_with = "steps")]
    diagram: bool,
    /// Where a diagram or a trace ends if the run has not
    #[arg(long, default_value = "10000")]
    max_steps: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum FileFormat {
    /// A figure for the web
    Svg,
    /// A figure for LaTeX
    Tikz,
    /// The rules, as a table for a paper
    Latex,
    /// A model for PRISM or Storm
    Prism,
    /// A proof for every ring, for Lean to check
    Lean,
    /// The run, a state for each step
    Json,
    /// The run, a line for each step
    Csv,
}

pub fn export(output: &mut Output, flags: &ExportFlags) -> Done {
    let given = flags.scenario.read()?;
    let question = || given.question(Activation::Distributed);
    if (flags.steps.is_some() || flags.diagram) && !matches!(flags.format, FileFormat::Svg | FileFormat::Tikz) {
        remark("notice: --steps and --diagram are not used: they are for svg and tikz");
    }
    let activation = flags.activating.or(Activation::Distributed);
    if activation != Activation::Distributed && !matches!(flags.format, FileFormat::Lean) {
        remark("notice: --sequential and --synchronous are not used: they are for lean");
    }
    let format = match flags.format {
        FileFormat::Svg => Format::Svg,
        FileFormat::Tikz => Format::Tikz,
        FileFormat::Json => Format::Json,
        FileFormat::Csv => Format::Csv,
        FileFormat::Latex => return output.verbatim(&jobs::latex_of(&question()?)?),
        FileFormat::Lean => return output.verbatim(&jobs::lean(&question()?.rules, activation, &mut |_| {})?),
        FileFormat::Prism => {
            let Question { n, k, rules, start, .. } = question()?;
            return output.verbatim(&prism::of_rules(&rules, n, k, start)?);
        }
    };
    let subject =
        flags.steps.clone().map_or(if flags.diagram { Subject::Diagram } else { Subject::Ring }, Subject::Strip);
    let until = whole_number("max-steps", &flags.max_steps, 0..=MAX_STEP)?;
    let scenario = given.scenario()?;
    let selected = given.fields.selected(scenario.start.k()).unwrap_or_else(|wrong| {
        remark(&format!("notice: {wrong}"));
        None
    });
    output.verbatim(&jobs::export_selecting(scenario, selected, &Export { format, subject, until })?)
}
