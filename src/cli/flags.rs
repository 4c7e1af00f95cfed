//! The flags that commands share. Values stay text here, so that the library's one parser reads them and words
//! the errors.

use crate::describe;
use crate::files::{is_program, read_file};
use crate::output::remark;
use clap::Args;
use ring_explorer::engine::{Field, Fields, MAX_LINK_BYTES, whole_number};
use ring_explorer::jobs::{Question, SavedQuestion};
use ring_explorer::model::{MAX_NODES, MIN_NODES};
use ring_explorer::run::Activation;
use ring_explorer::{Error, Result, Scenario};
use std::path::PathBuf;

#[derive(Args, Clone)]
pub struct ProtocolFlags {
    /// Nodes; check and time also take a range, as in 9..40 [default: 12]
    #[arg(long)]
    n: Option<String>,
    /// The number of robots, 1 to 9 [default: the program's, or 4]
    #[arg(long)]
    k: Option<String>,
    /// repaired, printed, custom, or a built-in program [default: repaired, or custom with rules]
    #[arg(long)]
    protocol: Option<String>,
    /// The program to use, as its text or in the packed form that links carry
    #[arg(long)]
    program: Option<String>,
    /// A file that holds the program, or - for standard input; check, time, prove and bound take several
    #[arg(conflicts_with = "program", value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Read the program from this file, as if it were given as an argument
    #[arg(long, conflicts_with = "program", value_name = "FILE", num_args = 1..)]
    program_file: Vec<PathBuf>,
    /// ssync or async [default: ssync]
    #[arg(long)]
    model: Option<String>,
    /// explore, gather, patrol or roam [default: the program's, or explore]
    #[arg(long)]
    task: Option<String>,
    /// towerless, or any of towers, aperiodic and rigid, as in towers-aperiodic [default: the program's]
    #[arg(long)]
    starts: Option<String>,
    /// A rule table, laid over the protocol
    #[arg(long)]
    rules: Option<String>,
    /// Read a rule table from this file. Flags that you leave out take the values that were saved with the table
    #[arg(long, conflicts_with = "rules")]
    rules_file: Option<PathBuf>,
    /// A link or its parameters; flags take precedence
    #[arg(long)]
    link: Option<String>,
}

#[derive(Args)]
pub struct ScenarioFlags {
    #[command(flatten)]
    protocol: ProtocolFlags,
    /// The format version
    #[arg(long)]
    v: Option<String>,
    /// The start, as in 0-2-5-8 [default: drawn from the seed]
    #[arg(long)]
    robots: Option<String>,
    /// Each robot's colour, as in WWG [default: those of the start that is drawn, else the first colour]
    #[arg(long)]
    lights: Option<String>,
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
    /// The letter of a robot for a figure to mark
    #[arg(long)]
    selected: Option<String>,
}

#[derive(Args)]
pub struct ActivationFlags {
    /// Consider only schedulers that activate one robot at a time
    #[arg(long, group = "activation")]
    sequential: bool,
    /// Consider only the scheduler that activates every robot in every step
    #[arg(long, group = "activation")]
    synchronous: bool,
    /// Consider all schedulers [default, unless a saved table or a certificate names others]
    #[arg(long, group = "activation")]
    distributed: bool,
}

impl ActivationFlags {
    pub fn or(&self, unflagged: Activation) -> Activation {
        match self {
            Self { sequential: true, .. } => Activation::Sequential,
            Self { synchronous: true, .. } => Activation::Synchronous,
            Self { distributed: true, .. } => Activation::Distributed,
            _ => unflagged,
        }
    }
}

/// All that the flags say, with their files read.
#[derive(Clone)]
pub struct Given {
    pub fields: Fields,
    pub k: Option<String>,
    /// The schedulers that the table was saved for, if it says; and else all of them.
    pub activation: Activation,
}

impl ProtocolFlags {
    pub fn program_files(&self) -> impl Iterator<Item = &PathBuf> {
        self.program_file.iter().chain(&self.files)
    }

    /// Every file that is read.
    pub fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        self.program_files().chain(&self.rules_file)
    }

    /// The flags for each protocol: one for each file, or else the one that the other flags give.
    pub fn one_by_one(&self) -> Vec<Self> {
        let with = |file: &PathBuf| Self { files: vec![file.clone()], program_file: Vec::new(), ..self.clone() };
        let each: Vec<_> = self.program_files().map(with).collect();
        if each.is_empty() { vec![self.clone()] } else { each }
    }

    /// The same as [`Self::read`], but where no protocol is named there are no rules.
    pub fn read_or_no_rules(&self) -> Result<Given> {
        let (given, mut no_rules) = (self.read(&[])?, Fields::default());
        no_rules.put(Field::Protocol, "custom")?;
        Ok(Given { fields: given.fields.over(no_rules), ..given })
    }

    /// These flags and `more`, over the link, over the question that the table was saved with.
    pub fn read(&self, more: &[(Field, &Option<String>)]) -> Result<Given> {
        if self.program_files().count() > 1 {
            return Err(Error::Input("only check, time, prove and bound take several program files: keep one".into()));
        }
        let read = |key, path: Option<&PathBuf>| path.map(|path| read_file(key, path, MAX_LINK_BYTES)).transpose();
        let (table, program) =
            (read("rules", self.rules_file.as_ref())?, read("program", self.program_files().next())?);
        if table.as_deref().is_some_and(is_program) {
            return Err(Error::Input(
                "rules: this file holds a program, not a table: give it to --program-file".into(),
            ));
        }
        let own = [
            (Field::N, &self.n),
            (Field::Protocol, &self.protocol),
            (Field::Program, &self.program),
            (Field::Program, &program),
            (Field::Rules, &self.rules),
            (Field::Rules, &table),
            (Field::Model, &self.model),
            (Field::Task, &self.task),
            (Field::Starts, &self.starts),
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
        // A link means here what it means on the page, whatever the comments in its table say.
        let saved = SavedQuestion::of(fields.value(Field::Rules).unwrap_or_default())?;
        let (fields, k) = (fields.over(linked), self.k.clone());
        let Some(saved) = saved else {
            return Ok(Given { fields, k, activation: Activation::Distributed });
        };
        remark(&format!("notice: the table was saved with {saved}, which holds unless a flag says otherwise"));
        let k = k.or_else(|| Some(saved.k.to_string()));
        Ok(Given { fields: fields.over(saved.fields), k, activation: saved.activation })
    }
}

impl Given {
    /// The protocol on one ring.
    pub fn question(&self, activation: Activation) -> Result<Question> {
        Question::new(&self.fields, self.k.as_deref(), activation == Activation::Sequential)
    }

    /// The same for each ring, where `--n` may be a range.
    pub fn questions(&self, activation: Activation) -> Result<impl Iterator<Item = Result<Question>>> {
        let fields = &self.fields;
        let ends = match fields.value(Field::N).and_then(ends_of_range) {
            Some((first, last)) => {
                let first = whole_number("n", first, MIN_NODES..=MAX_NODES)?;
                first..=whole_number("the end of the range n", last, first..=MAX_NODES)?
            }
            None => fields.n()?..=fields.n()?,
        };
        Ok(ends.map(move |n| {
            let mut ring = Fields::default();
            ring.put(Field::N, &n.to_string())?;
            Self { fields: ring.over(fields.clone()), ..self.clone() }.question(activation)
        }))
    }

    pub fn scenario(&self) -> Result<Scenario> {
        let scenario = self.fields.scenario_for(self.question(self.activation)?.k)?;
        describe::remark_on(&scenario.rules, &[scenario.start.n()]);
        Ok(scenario)
    }
}

/// The ends of `9..40`, `9..=40` or `9-40`.
fn ends_of_range(text: &str) -> Option<(&str, &str)> {
    let ends = ["..=", "...", "..", "-", "–", "…"].into_iter().find_map(|joint| text.split_once(joint));
    ends.filter(|(first, _)| !first.trim().is_empty())
}

impl ScenarioFlags {
    pub fn read(&self) -> Result<Given> {
        self.protocol.read(&[
            (Field::V, &self.v),
            (Field::Robots, &self.robots),
            (Field::Lights, &self.lights),
            (Field::Scheduler, &self.scheduler),
            (Field::Seed, &self.seed),
            (Field::Script, &self.script),
            (Field::Step, &self.step),
            (Field::Selected, &self.selected),
        ])
    }
}
