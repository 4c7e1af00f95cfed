use crate::analysis::Space;
use crate::engine::{Fields, whole_number};
use crate::model::{Configuration, MAX_ROBOTS};
use crate::protocol::Rules;
use crate::run::Activation;
use crate::{Error, Result};

/// A protocol on a ring, to be studied from all starts or from one.
#[derive(Clone, Debug)]
pub struct Question {
    /// The number of nodes.
    pub n: u32,
    /// The number of robots.
    pub k: usize,
    /// The protocol.
    pub rules: Rules,
    /// The start, if the question has one.
    pub start: Option<Configuration>,
    /// Whether schedulers activate one robot at a time.
    pub sequential: bool,
}

impl Question {
    /// Reads the scenario's keys. The team has `k` robots, or as many as `robots` lists or the program has, or four.
    pub fn new(fields: &Fields, k: Option<&str>, sequential: bool) -> Result<Self> {
        let (start, basis) = (fields.start()?, fields.basis()?);
        let given = k.map(|k| whole_number("k", k, 1..=MAX_ROBOTS as u32)).transpose()?;
        let k = given.map(|k| k as usize).or(start.map(|start| start.k()));
        let k = k.or(basis.k()).unwrap_or(4);
        if let Some(listed) = start.map(|start| start.k()).filter(|&listed| listed != k) {
            return Err(Error::value("k", &k.to_string(), format!("{listed}, the number of nodes in robots")));
        }
        let rules = fields.rules_over(basis, k)?;
        let start = start.map(|start| fields.lit(start, &rules)).transpose()?;
        Ok(Self { n: fields.n()?, k, rules, start, sequential })
    }

    /// About how many classes a job on all starts has. Fails at once if that is past a limit.
    pub fn admit(&self) -> Result<usize> {
        Space::admit_for(&self.rules, self.n, self.k)
    }

    pub(crate) fn space(&self) -> Result<Space> {
        Space::of(&self.rules, self.n, self.k)
    }

    /// What schedulers may do, where they may also be held to activate every robot in every step.
    pub fn activation_or(&self, synchronous: bool) -> Result<Activation> {
        if synchronous && self.sequential {
            return Err(Error::Input("sequential and synchronous contradict each other: keep one".into()));
        }
        Ok(if synchronous { Activation::Synchronous } else { self.activation() })
    }

    pub(crate) fn activation(&self) -> Activation {
        if self.sequential { Activation::Sequential } else { Activation::Distributed }
    }
}
