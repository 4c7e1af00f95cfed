//! Links that play what an analysis found.

use super::Question;
use crate::analysis::{Failure, Judgement};
use crate::engine::drawn_start;
use crate::model::Configuration;
use crate::protocol::Rules;
use crate::run::{Activation, Blind, SchedulerName, Script};
use crate::task::{Mission, Property};
use crate::{Error, Result, Scenario};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// For each property that fails, a link that plays the failure. As data, an object with the properties as keys.
#[derive(Clone, Debug, Default)]
pub struct Links(Vec<Link>);

/// The parameters of a link that refutes a property.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Link {
    /// The name of the property.
    pub property: &'static str,
    /// A sentence that says what the run does.
    pub says: &'static str,
    /// The parameters.
    pub query: String,
    /// The steps in its script, with a loop played once.
    pub steps: u32,
    /// Whether that script ends in a loop.
    pub loops: bool,
}

impl Links {
    /// Those for what `judgement` found wrong with `rules`.
    pub fn of(judgement: &Judgement, rules: &Rules, activation: Activation) -> Self {
        let link = |(at, property): (usize, &Property)| {
            let Failure { fault, run, .. } = judgement.failure_of(at)?;
            let (steps, loops) = (run.script.len(), run.script.loop_start().is_some());
            let query = link_to(rules, activation, run.start, run.script.clone());
            Some(Link { property: property.name, says: judgement.task.refuted_by(*fault)?.1, query, steps, loops })
        };
        Self(judgement.task.asks().iter().enumerate().filter_map(link).collect())
    }

    /// In the order of the task's properties.
    pub fn iter(&self) -> impl Iterator<Item = &Link> {
        self.0.iter()
    }

    /// The one that refutes the property of this name.
    pub fn get(&self, property: &str) -> Option<&Link> {
        self.iter().find(|link| link.property == property)
    }
}

impl Serialize for Links {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        // As a struct, which reaches JavaScript as a plain object.
        let mut object = serializer.serialize_struct("Links", self.0.len())?;
        self.iter().try_for_each(|link| object.serialize_field(link.property, &link.query))?;
        object.end()
    }
}

pub(crate) fn link_to(rules: &Rules, activation: Activation, start: Configuration, script: Script) -> String {
    let scheduler = SchedulerName::Blind(match activation {
        Activation::Distributed => Blind::Random,
        Activation::Sequential => Blind::Sequential,
        Activation::Synchronous => Blind::Synchronous,
    });
    Scenario { start, rules: rules.clone(), scheduler, seed: 0, script, step: 0 }.to_link()
}

/// The parameters of a link to an ordinary run of the protocol, from robots spread round the ring if that is a start.
pub fn sample_link(question: &Question) -> Result<String> {
    let (n, k) = (question.n, question.k as u32);
    let nodes: Vec<u32> = (0..k).map(|robot| robot * n / k).collect();
    let start = Configuration::new(n, &nodes).ok_or_else(|| Error::value("k", &k.to_string(), "from 1 to 9"))?;
    let starts = Mission::of(&question.rules).starts;
    let start =
        if starts.is_default() || starts.contains(&start) { start } else { drawn_start(starts, n, question.k, 0)? };
    Ok(link_to(&question.rules, question.activation(), start, Script::default()))
}
