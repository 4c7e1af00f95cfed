//! Values stay text here, so that the library's one parser reads them and words the errors.

use crate::output::remark;
use crate::prove::ProveFlags;
use crate::search::SearchFlags;
use clap::{Args, Parser, Subcommand, ValueEnum};
use ring_explorer::engine::{Field, Fields, MAX_LINK_BYTES, whole_number};
use ring_explorer::model::{MAX_NODES, MIN_NODES};
use ring_explorer::{Error, Result, text};
use std::io::Read;
use std::path::{Path, PathBuf};

/// Simulate, verify and cost ring exploration by memoryless robots.
///
/// Exits with 0 on success, 1 when check or prove refutes a protocol, 2 on bad input, and 3 when prove cannot tell.
#[derive(Parser)]
#[command(name = "ring-explorer", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object a line
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Play a scenario, and print every step
    #[command(allow_negative_numbers = true)]
    Run {
        #[command(flatten)]
        scenario: ScenarioFlags,
        /// Stop at this step if the run has not ended
        #[arg(long, default_value = "1000000")]
        max_steps: String,
    },
    /// Decide coverage and termination, from every start and against every adversary
    #[command(allow_negative_numbers = true)]
    Check {
        #[command(flatten)]
        protocol: ProtocolFlags,
        /// Consider only schedulers that activate one robot at a time
        #[arg(long)]
        sequential: bool,
        /// Consider only the scheduler that activates every robot in every step
        #[arg(long, conflicts_with = "sequential")]
        synchronous: bool,
    },
    /// Compute the exact expected moves and steps
    #[command(allow_negative_numbers = true)]
    Time {
        #[command(flatten)]
        protocol: ProtocolFlags,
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
    },
    /// Decide whether a program explores every ring that it claims
    #[command(allow_negative_numbers = true)]
    Prove(ProveFlags),
    /// List the built-in programs
    Protocols,
    /// Find rules that explore, from nothing or for the views that a protocol leaves undefined
    #[command(allow_negative_numbers = true)]
    Search(SearchFlags),
    /// Print a protocol on one ring as a rule table
    #[command(allow_negative_numbers = true)]
    Rules(ProtocolFlags),
    /// Write a figure, a trace or a PRISM model to standard output
    #[command(allow_negative_numbers = true)]
    Export(ExportFlags),
}

#[derive(Args)]
pub struct ProtocolFlags {
    /// Nodes; check and time also take a range, as in 9..40 [default: 12]
    #[arg(long)]
    n: Option<String>,
    /// The number of robots, 1 to 9 [default: the program's, or 4]
    #[arg(long)]
    pub k: Option<String>,
    /// repaired, printed, custom, or a built-in program [default: repaired, or custom with rules]
    #[arg(long)]
    protocol: Option<String>,
    /// A program in place of the protocol, as text or packed
    #[arg(long)]
    program: Option<String>,
    /// A file that holds the program
    #[arg(long, conflicts_with = "program")]
    program_file: Option<PathBuf>,
    /// ssync or async [default: ssync]
    #[arg(long)]
    model: Option<String>,
    /// A rule table, laid over the protocol
    #[arg(long)]
    rules: Option<String>,
    /// A file that holds the rule table
    #[arg(long, conflicts_with = "rules")]
    rules_file: Option<PathBuf>,
    /// A link or its parameters; flags take precedence
    #[arg(long)]
    link: Option<String>,
}

#[derive(Args)]
pub struct ScenarioFlags {
    #[command(flatten)]
    pub protocol: ProtocolFlags,
    /// The format version
    #[arg(long)]
    v: Option<String>,
    /// The start, as in 0-2-5-8 [default: drawn from the seed]
    #[arg(long)]
    robots: Option<String>,
    /// random, sequential, round-robin, synchronous, worst, best or manual [default: random]
    #[arg(long)]
    scheduler: Option<String>,
    /// 0 to 4294967295 [default: drawn from the system]
    #[arg(long)]
    seed: Option<String>,
    /// Recorded choices, as in 1c-0ax7-end
    #[arg(long)]
    script: Option<String>,
    /// The step that a figure shows [default: 0]
    #[arg(long)]
    step: Option<String>,
}

#[derive(Args)]
pub struct ExportFlags {
    #[command(flatten)]
    pub scenario: ScenarioFlags,
    /// The kind of file
    #[arg(long, ignore_case = true)]
    pub format: FileFormat,
    /// Draw a strip of these steps, as in 0,5,12
    #[arg(long)]
    pub steps: Option<String>,
    /// Draw the space-time diagram
    #[arg(long, conflicts_with = "steps")]
    pub diagram: bool,
    /// Where a diagram or a trace ends if the run has not
    #[arg(long, default_value = "10000")]
    pub max_steps: String,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FileFormat {
    Svg,
    Tikz,
    Prism,
    Json,
    Csv,
}

impl ProtocolFlags {
    /// These flags and `more`, over the link.
    pub fn fields(&self, more: &[(Field, &Option<String>)]) -> Result<Fields> {
        let read =
            |key, path: &Option<PathBuf>| path.as_deref().map(|path| read_file(key, path, MAX_LINK_BYTES)).transpose();
        let (table, program) = (read("rules", &self.rules_file)?, read("program", &self.program_file)?);
        let own = [
            (Field::N, &self.n),
            (Field::Protocol, &self.protocol),
            (Field::Program, &self.program),
            (Field::Program, &program),
            (Field::Rules, &self.rules),
            (Field::Rules, &table),
            (Field::Model, &self.model),
        ];
        let mut fields = Fields::default();
        for (key, value) in own.iter().chain(more) {
            value.iter().try_for_each(|value| fields.put(*key, value))?;
        }
        let linked = Fields::from_link(self.link.as_deref().unwrap_or_default())?;
        linked.notices.iter().for_each(|notice| remark(&format!("notice: {notice}")));
        if let Some(link) = self.link.as_deref().filter(|link| linked.is_empty() && !link.contains('=')) {
            return Err(Error::value("link", link, "an address or parameters with a scenario, as in n=12&seed=7"));
        }
        Ok(fields.over(linked))
    }

    /// The same for each ring, where `--n` may be a range.
    pub fn each_ring(&self, more: &[(Field, &Option<String>)]) -> Result<impl Iterator<Item = Result<Fields>>> {
        let fields = self.fields(more)?;
        let ends = match fields.value(Field::N).and_then(|n| n.split_once("..")) {
            Some((first, last)) => {
                let first = whole_number("n", first, MIN_NODES..=MAX_NODES)?;
                first..=whole_number("the end of the range n", last.trim_start_matches('='), first..=MAX_NODES)?
            }
            None => fields.n()?..=fields.n()?,
        };
        Ok(ends.map(move |n| {
            let mut ring = Fields::default();
            ring.put(Field::N, &n.to_string())?;
            Ok(ring.over(fields.clone()))
        }))
    }
}

impl ScenarioFlags {
    pub fn fields(&self) -> Result<Fields> {
        self.protocol.fields(&[
            (Field::V, &self.v),
            (Field::Robots, &self.robots),
            (Field::Scheduler, &self.scheduler),
            (Field::Seed, &self.seed),
            (Field::Script, &self.script),
            (Field::Step, &self.step),
        ])
    }
}

/// The text of the file that `key` names, which may have `most` bytes.
pub fn read_file(key: &str, path: &Path, most: usize) -> Result<String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| Error::Input(format!("cannot read {}: {error}", path.display())))?;
    Error::within(bytes.len(), most, &format!("{key}: the file"), "bytes")?;
    // Taken for no table, it would have `repaired` checked in place of the user's protocol.
    let empty = || Error::Input(format!("{key}: the file {} is empty", path.display()));
    Some(text::decode(&bytes)).filter(|text| !text.trim().is_empty()).ok_or_else(empty)
}
