//! Why a protocol fails on one ring, for someone who wants to mend it.

use crate::Result;
use crate::analysis::{Failure, Progress, Trial};
use crate::jobs::Question;
use crate::jobs::links::link_to;
use crate::model::View;
use crate::protocol::program::sight::Seen;
use crate::protocol::{Label, Protocol};
use crate::run::Activation;
use crate::task::Fault;
use serde::Serialize;
use std::collections::BTreeSet;

/// The most stuck shapes that are listed for one ring.
const MOST_STUCK: usize = 50;

/// All the ways in which a protocol gets stuck on one ring, and what drives a loop of it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Diagnosis {
    /// The shapes in which a run stops and may not, up to rotation and reflection.
    pub stuck: Vec<Stuck>,
    /// Whether there are more of those than are listed.
    pub more: bool,
    /// The rules on which robots move in the loop that the checker gives as its counterexample.
    #[serde(rename = "loop")]
    pub looping: Vec<LoopRule>,
}

/// A shape in which a run stops and may not.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stuck {
    /// The robots' nodes, from 0 and in rising order. Each shape has one such list, for any colours.
    pub robots: Vec<u32>,
    /// The different views that they have, as one digit a node. The first is that of the robot on node 0.
    pub views: Vec<String>,
    /// The letter of each robot's colour. Empty without lights.
    pub lights: String,
    /// Under limited sight, the different windows that they see, each in one direction. Otherwise empty.
    pub windows: Vec<String>,
    /// The parameters of a link to a run that stops there.
    pub link: String,
    /// The step at which it does.
    pub step: u32,
}

/// A rule that takes part in a loop.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct LoopRule {
    /// Its name.
    pub name: String,
    /// Its line, under a program.
    pub line: Option<u32>,
}

/// Lists what is wrong with the protocol. Where robots collide, nothing else is asked, and the lists are empty.
pub fn diagnose(question: &Question, activation: Activation, progress: Progress) -> Result<Diagnosis> {
    let rules = &question.rules;
    let failures = Trial::new(&question.space()?, rules, activation).stops(MOST_STUCK + 1).judge(progress)?.failures;
    let shape = |Failure { run, end, .. }: &Failure| {
        let shape = end.vertex().representative(question.k).configuration;
        let mut seen = BTreeSet::<View>::new();
        let views = shape.views().filter(|&view| seen.insert(view)).map(|view| view.to_string()).collect();
        let link = link_to(rules, activation, run.start, run.script.clone());
        let mut within = Vec::<Seen>::new();
        for seen in shape.views().filter_map(|view| Some(Seen::of(&view, rules.sight()?))) {
            if !within.contains(&seen) && !within.contains(&seen.reversed()) {
                within.push(seen);
            }
        }
        let (lights, windows) =
            (shape.letters(rules.lights()), within.iter().map(|it| it.text(rules.lights())).collect());
        Stuck { robots: shape.robots().into(), views, lights, windows, link, step: run.script.len() }
    };
    let mut stuck: Vec<Stuck> = failures.iter().filter(|it| it.fault == Fault::Stop).map(shape).collect();
    let more = stuck.len() > MOST_STUCK;
    stuck.sort_by(|a, b| a.robots.cmp(&b.robots));
    stuck.truncate(MOST_STUCK);
    let mut labels: Vec<Label> = Vec::new();
    for label in failures.iter().flat_map(|it| &it.driving).map(|view| rules.ruling(view).0) {
        if !labels.contains(&label) {
            labels.push(label);
        }
    }
    let named = |label| LoopRule { name: rules.rule_name(label).into(), line: rules.clause(label).map(|it| it.line) };
    let mut looping: Vec<LoopRule> = labels.into_iter().map(named).collect();
    looping.sort_by_key(|rule| rule.line);
    Ok(Diagnosis { stuck, more, looping })
}
