use super::drawn_start::drawn_start;
use super::values::{self, letters, node_list, one_of, whole_number};
use super::{Field, Scenario, VERSION};
use crate::error::excerpt;
use crate::model::{Configuration, MAX_NODES, MAX_ROBOTS, MIN_NODES, Model};
use crate::protocol::{Basis, Program, Protocol, RuleTable, Rules};
use crate::run::{Blind, MAX_STEP, SchedulerName, Script};
use crate::task::Mission;
use crate::text::plain;
use crate::{Error, Result};

const MOST_NOTICES: usize = 5;

/// A scenario as it was given: some keys, with their values still as text.
#[derive(Clone, Debug, Default)]
pub struct Fields {
    values: [Option<String>; Field::ALL.len()],
    /// Remarks on keys that were ignored but look misspelt.
    pub notices: Vec<String>,
}

impl Fields {
    /// Gives `key` a value. Fails if it already has a different one.
    pub fn put(&mut self, key: Field, value: &str) -> Result<()> {
        let same = |earlier: &str| {
            if key == Field::Program {
                return earlier.trim() == value.trim();
            }
            plain(earlier).trim() == plain(value).trim()
                || node_list(earlier).is_some_and(|it| Some(it) == node_list(value))
        };
        match self.value(key) {
            Some(earlier) if !same(earlier) => {
                let (name, earlier, later) = (key.name(), excerpt(earlier), excerpt(value));
                Err(Error::Input(format!("{name} is given twice, as \"{earlier}\" and as \"{later}\": keep one")))
            }
            _ => {
                self.values[key as usize] = Some(value.into());
                Ok(())
            }
        }
    }

    /// Passes over an unknown key, with a notice if it is close to a real one.
    pub fn ignore(&mut self, unknown: &str) {
        let name = letters(unknown);
        let close = |key: &&Field| match key.name().len() {
            1 => **key == Field::N && ["nn", "nodes", "size"].contains(&name.as_str()),
            len => name.len() < 16 && strsim::osa_distance(&name, key.name()) <= 1 + usize::from(len > 6),
        };
        if let Some(key) = Field::ALL.iter().find(close).filter(|_| self.notices.len() < MOST_NOTICES) {
            self.notices.push(format!(
                "\"{}\" is not a key and was ignored. Did you mean {}?",
                excerpt(unknown),
                key.name()
            ));
        }
    }

    /// The value of `key`, if it was given.
    pub fn value(&self, key: Field) -> Option<&str> {
        self.values[key as usize].as_deref()
    }

    /// Whether no key was given.
    pub fn is_empty(&self) -> bool {
        self.values.iter().all(Option::is_none)
    }

    /// These fields, with `base` for the keys that they lack. A protocol replaces a program, and the reverse.
    pub fn over(mut self, mut base: Self) -> Self {
        for [own, replaced] in [[Field::Protocol, Field::Program], [Field::Program, Field::Protocol]] {
            if self.value(own).is_some() {
                base.values[replaced as usize] = None;
            }
        }
        for (own, fallback) in self.values.iter_mut().zip(base.values) {
            *own = own.take().or(fallback);
        }
        self.notices.extend(base.notices);
        self
    }

    /// The number of nodes. The version is checked first, as a newer link may allow other values.
    pub fn n(&self) -> Result<u32> {
        if let Some(version) = self.value(Field::V) {
            let allowed = format!("{VERSION}: a higher version needs a newer release of Ring Explorer");
            whole_number("v", version, VERSION..=VERSION).map_err(|_| Error::value("v", version, allowed))?;
        }
        self.value(Field::N).map_or(Ok(12), |n| whole_number("n", n, MIN_NODES..=MAX_NODES))
    }

    /// The start, if one was given.
    pub fn start(&self) -> Result<Option<Configuration>> {
        let n = self.n()?;
        let nodes = self.value(Field::Robots).map(|text| values::nodes(text, n)).transpose()?;
        Ok(nodes.and_then(|nodes| Configuration::new(n, &nodes)))
    }

    /// `start`, with the colours of `lights` if that is given. They are among those of `rules`.
    pub(crate) fn lit(&self, start: Configuration, rules: &Rules) -> Result<Configuration> {
        match self.value(Field::Lights).filter(|text| !text.trim().is_empty()) {
            Some(text) => Ok(start.with_colours(values::colours(text, rules.lights(), start.k())?)),
            None => Ok(start),
        }
    }

    /// The protocol, for a team of `k`.
    pub fn rules(&self, k: usize) -> Result<Rules> {
        self.rules_over(self.basis()?, k)
    }

    /// The program, if one is given or `protocol` names a built-in one.
    pub fn program(&self) -> Result<Option<Program>> {
        Ok(if let Basis::Program(program) = self.basis()? { Some(program) } else { None })
    }

    /// What lies under the table.
    pub(crate) fn basis(&self) -> Result<Basis> {
        let names: Vec<&str> = Basis::names().collect();
        let name = self.value(Field::Protocol).map(|name| one_of("protocol", name, &names, |it| it)).transpose()?;
        let has_table = self.value(Field::Rules).is_some_and(|text| !text.trim().is_empty());
        match (name, self.value(Field::Program)) {
            (None | Some("custom"), Some(text)) => Ok(Basis::Program(Program::read(text)?)),
            (Some(name), Some(_)) => {
                Err(Error::Input(format!("a program and protocol \"{name}\" are both given: keep one")))
            }
            (name, None) => Ok(Basis::named(name.unwrap_or(if has_table { "custom" } else { "repaired" }))),
        }
    }

    pub(crate) fn rules_over(&self, basis: Basis, k: usize) -> Result<Rules> {
        let n = self.n()?;
        let table = RuleTable::parse(self.value(Field::Rules).unwrap_or_default(), n, k)?;
        self.amend(Rules::over(basis, table, n, k)?)
    }

    /// `rules`, with the task, the starts and the model that are given here in place of their own.
    pub fn amend(&self, mut rules: Rules) -> Result<Rules> {
        if let Some(task) = self.value(Field::Task) {
            rules = rules.with_task(task.parse()?);
        }
        if let Some(starts) = self.value(Field::Starts) {
            rules = rules.with_starts(starts.parse()?);
        }
        Ok(if self.value(Field::Model).is_some() { rules.in_model(self.model()?) } else { rules })
    }

    /// The model.
    pub fn model(&self) -> Result<Model> {
        self.value(Field::Model).map_or(Ok(Model::Ssync), |name| one_of("model", name, Model::ALL, Model::name))
    }

    /// The scheduler.
    pub fn scheduler(&self) -> Result<SchedulerName> {
        let named = |name| one_of("scheduler", name, &SchedulerName::ALL, SchedulerName::name);
        self.value(Field::Scheduler).map_or(Ok(SchedulerName::Blind(Blind::Random)), named)
    }

    /// The selected robot, which is given by its letter, in a team of `k`.
    pub fn selected(&self, k: usize) -> Result<Option<usize>> {
        let robots: Vec<usize> = (0..k).collect();
        let letter = |robot: usize| &"ABCDEFGHIJKLMNOPQRSTUVWXYZ"[robot..=robot];
        self.value(Field::Selected).map(|text| one_of("selected", text, &robots, letter)).transpose()
    }

    /// Reads every value, and fills in the defaults. A missing seed is drawn from the system.
    pub fn scenario(&self) -> Result<Scenario> {
        self.scenario_for(4)
    }

    /// The same, with a team of `k` unless `robots` or the protocol tells its size.
    pub fn scenario_for(&self, k: usize) -> Result<Scenario> {
        whole_number("k", &k.to_string(), 1..=MAX_ROBOTS as u32)?;
        let (start, basis) = (self.start()?, self.basis()?);
        let k = start.map(|start| start.k()).or(basis.k()).unwrap_or(k);
        let rules = self.rules_over(basis, k)?;
        let seed = match self.value(Field::Seed) {
            Some(seed) => whole_number("seed", seed, 0..=u32::MAX)?,
            None => {
                getrandom::u32().map_err(|_| Error::Input("the system has no random numbers: give a seed".into()))?
            }
        };
        Ok(Scenario {
            start: self
                .lit(start.map_or_else(|| drawn_start(Mission::of(&rules).starts, self.n()?, k, seed), Ok)?, &rules)?,
            rules,
            scheduler: self.scheduler()?,
            seed,
            script: Script::parse(self.value(Field::Script).unwrap_or_default())?,
            step: self.value(Field::Step).map_or(Ok(0), |step| whole_number("step", step, 0..=MAX_STEP))?,
        })
    }
}
