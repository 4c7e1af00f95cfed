use super::values::{self, letters, node_list, one_of, whole_number};
use super::{Scenario, VERSION};
use crate::error::excerpt;
use crate::model::{Configuration, MAX_NODES, MIN_NODES, PerRobot};
use crate::protocol::{Base, RuleTable, Rules};
use crate::run::{Blind, Dice, MAX_STEP, SchedulerName, Script};
use crate::text::plain;
use crate::{Error, Result};

const MOST_NOTICES: usize = 5;

/// The keys of a scenario: the same in links, attributes, `configure()` and flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after its key")]
pub enum Key {
    V,
    N,
    Robots,
    Protocol,
    Rules,
    Scheduler,
    Seed,
    Script,
    Step,
}

impl Key {
    /// All of them, in the order of a link.
    pub const ALL: [Self; 9] = [
        Self::V,
        Self::N,
        Self::Robots,
        Self::Protocol,
        Self::Rules,
        Self::Scheduler,
        Self::Seed,
        Self::Script,
        Self::Step,
    ];

    /// How it is written.
    pub fn name(self) -> &'static str {
        ["v", "n", "robots", "protocol", "rules", "scheduler", "seed", "script", "step"][self as usize]
    }

    /// The key written as `text`, in any letter case.
    pub fn named(text: &str) -> Option<Self> {
        let name = letters(text);
        Self::ALL.into_iter().find(|key| key.name() == name)
    }
}

/// A scenario as it was given: some keys, with their values still as text.
#[derive(Clone, Debug, Default)]
pub struct Fields {
    values: [Option<String>; Key::ALL.len()],
    /// Remarks on keys that were ignored but look misspelt.
    pub notices: Vec<String>,
}

impl Fields {
    /// Gives `key` a value. Fails if it already has a different one.
    pub fn set(&mut self, key: Key, value: &str) -> Result<()> {
        let same = |earlier: &str| {
            plain(earlier).trim() == plain(value).trim()
                || node_list(earlier).is_some_and(|it| Some(it) == node_list(value))
        };
        match self.get(key) {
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
        let close = |key: &Key| match key.name().len() {
            1 => *key == Key::N && ["nn", "nodes", "size"].contains(&name.as_str()),
            len => name.len() < 16 && strsim::osa_distance(&name, key.name()) <= 1 + usize::from(len > 6),
        };
        if let Some(key) = Key::ALL.into_iter().find(close).filter(|_| self.notices.len() < MOST_NOTICES) {
            self.notices.push(format!(
                "\"{}\" is not a key and was ignored. Did you mean {}?",
                excerpt(unknown),
                key.name()
            ));
        }
    }

    /// The value of `key`, if it was given.
    pub fn get(&self, key: Key) -> Option<&str> {
        self.values[key as usize].as_deref()
    }

    /// Whether no key was given.
    pub fn is_empty(&self) -> bool {
        self.values.iter().all(Option::is_none)
    }

    /// These fields, with `base` for the keys that they lack.
    pub fn over(mut self, base: Self) -> Self {
        for (own, fallback) in self.values.iter_mut().zip(base.values) {
            *own = own.take().or(fallback);
        }
        self.notices.extend(base.notices);
        self
    }

    /// The number of nodes. The version is checked first, as a newer link may allow other values.
    pub fn n(&self) -> Result<u32> {
        if let Some(version) = self.get(Key::V) {
            let allowed = format!("{VERSION}: a higher version needs a newer release of Ring Explorer");
            whole_number("v", version, VERSION..=VERSION).map_err(|_| Error::value("v", version, allowed))?;
        }
        self.get(Key::N).map_or(Ok(12), |n| whole_number("n", n, MIN_NODES..=MAX_NODES))
    }

    /// The start, if one was given.
    pub fn start(&self) -> Result<Option<Configuration>> {
        let n = self.n()?;
        let nodes = self.get(Key::Robots).map(|text| values::nodes(text, n)).transpose()?;
        Ok(nodes.and_then(|nodes| Configuration::new(n, &nodes)))
    }

    /// The protocol, for a team of `k`.
    pub fn rules(&self, k: usize) -> Result<Rules> {
        let (n, text) = (self.n()?, self.get(Key::Rules).unwrap_or_default());
        let base = match self.get(Key::Protocol) {
            Some(name) => one_of(Key::Protocol, name, &Base::ALL, Base::name)?,
            None if text.trim().is_empty() => Base::Repaired,
            None => Base::Custom,
        };
        Rules::new(base, RuleTable::parse(text, n, k)?, n, k)
    }

    /// The scheduler.
    pub fn scheduler(&self) -> Result<SchedulerName> {
        let named = |name| one_of(Key::Scheduler, name, &SchedulerName::ALL, SchedulerName::name);
        self.get(Key::Scheduler).map_or(Ok(SchedulerName::Blind(Blind::Random)), named)
    }

    /// Reads every value, and fills in the defaults. A missing seed is drawn from the system.
    pub fn scenario(&self) -> Result<Scenario> {
        let start = self.start()?;
        let rules = self.rules(start.map_or(4, |start| start.k()))?;
        let seed = match self.get(Key::Seed) {
            Some(seed) => whole_number("seed", seed, 0..=u32::MAX)?,
            None => {
                getrandom::u32().map_err(|_| Error::Input("the system has no random numbers: give a seed".into()))?
            }
        };
        Ok(Scenario {
            start: start.map_or_else(|| drawn_start(self.n()?, seed), Ok)?,
            rules,
            scheduler: self.scheduler()?,
            seed,
            script: Script::parse(self.get(Key::Script).unwrap_or_default())?,
            step: self.get(Key::Step).map_or(Ok(0), |step| whole_number("step", step, 0..=MAX_STEP))?,
        })
    }
}

/// Four distinct nodes, in rising order.
fn drawn_start(n: u32, seed: u32) -> Result<Configuration> {
    let (mut dice, mut nodes) = (Dice::for_start(seed), PerRobot::<u32>::new());
    while n >= 4 && nodes.len() < 4 {
        let node = dice.below(n);
        if let Err(at) = nodes.binary_search(&node) {
            nodes.insert(at, node);
        }
    }
    Configuration::new(n, &nodes)
        .ok_or_else(|| Error::Input(format!("robots must be given when n is {n}: four do not fit")))
}
