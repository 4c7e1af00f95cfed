//! The checker's answer as plain data.

use super::Question;
use super::leads::{failure_nearby, leads};
use super::links::Links;
use crate::Result;
use crate::analysis::{Depth, Progress, Trial};
use crate::model::Configuration;
use crate::protocol::TaskName;
use crate::run::Activation;
use crate::task::{Mission, Task};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// Whether a protocol does its task on one ring. As data, it also has each property under its own name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The number of nodes.
    pub n: u32,
    /// What was asked of the protocol.
    pub task: TaskName,
    /// From where, in words that can follow "from".
    pub starts: String,
    /// Whether it does that. `None` on a ring with no start.
    pub works: Option<bool>,
    /// The task's two properties. If it has only one, that is here twice, and once in the data.
    pub properties: [Finding; 2],
    /// Whether it terminates only because the scheduler is fair.
    pub needs_fairness: bool,
    /// The classes that some start reaches, or those seen before the check ended early.
    pub classes: usize,
    /// A link for each property that fails.
    pub counterexamples: Links,
    /// On a ring with no start, a sentence that says so.
    pub reason: Option<String>,
}

/// What is known of one property.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Finding {
    /// Its name.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "PropertyName"))]
    pub name: &'static str,
    /// Whether it holds. None if there is no start, robots collide, or the check ended before it knew.
    pub holds: Option<bool>,
    /// Whether it holds only because no run ends.
    pub vacuous: bool,
    /// If it fails, a sentence that says what the counterexample does.
    pub fault: Option<&'static str>,
}

impl Serialize for Checked {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Checked", 11)?;
        object.serialize_field("n", &self.n)?;
        object.serialize_field("task", &self.task)?;
        object.serialize_field("starts", &self.starts)?;
        object.serialize_field("works", &self.works)?;
        let properties = &self.properties[..Task::named(self.task).asks().len()];
        properties.iter().try_for_each(|it| object.serialize_field(it.name, &it.holds))?;
        object.serialize_field("needs_fairness", &self.needs_fairness)?;
        object.serialize_field("classes", &self.classes)?;
        object.serialize_field("counterexamples", &self.counterexamples)?;
        object.serialize_field("properties", properties)?;
        object.serialize_field("reason", &self.reason)?;
        object.end()
    }
}

/// Checks the protocol against its task, from every start and under every fair scheduler that keeps to `activation`.
pub fn check(question: &Question, activation: Activation, depth: Depth, progress: Progress) -> Result<Checked> {
    check_after(&[], question, activation, depth, progress)
}

/// The same, looking first near `earlier`: the starts from which the protocol fails on slightly smaller rings.
pub fn check_after(
    earlier: &[Configuration],
    question: &Question,
    activation: Activation,
    depth: Depth,
    progress: Progress,
) -> Result<Checked> {
    let Mission { task, starts } = Mission::of(&question.rules);
    let (space, leads) = (question.space()?, leads(question, earlier));
    let glances = depth == Depth::FirstFault && !leads.is_empty();
    let nearby = if glances { failure_nearby(earlier, &leads, &space, &question.rules, activation) } else { None };
    let judgement = match nearby {
        Some(judgement) => judgement,
        None => Trial::new(&space, &question.rules, activation).depth(depth).leads(&leads).judge(progress)?,
    };
    let counterexamples = Links::of(&judgement, &question.rules, activation);
    let finding = |at: usize| {
        let name = task.properties[at].name;
        let fault = counterexamples.get(name).map(|link| link.says);
        Finding { name, holds: judgement.holds(at), vacuous: judgement.is_vacuous(at), fault }
    };
    Ok(Checked {
        n: question.n,
        task: task.name,
        starts: starts.to_string(),
        works: judgement.works(),
        properties: [0, 1].map(finding),
        needs_fairness: judgement.needs_fairness,
        classes: judgement.classes,
        reason: (!judgement.has_start()).then(|| starts.none_on(question.n)),
        counterexamples,
    })
}
