use super::Intent;
use crate::model::{RobotSet, Stretch};
use crate::protocol::{Protocol, Rules, TaskName};
use crate::run::Moment;
use serde::Serialize;

/// A run at one step, under any protocol and in any model.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Snapshot {
    /// Steps so far.
    pub step: u32,
    /// Edges crossed so far.
    pub moves: u32,
    /// The number of nodes.
    pub n: u32,
    /// Each robot's node, in the order of the scenario.
    pub robots: Vec<u32>,
    /// Indices into `robots` of those activated in the last step.
    pub active: Vec<u32>,
    /// Those of them that tossed a coin.
    pub tossed: Vec<u32>,
    /// For each robot, the steps since it was last activated.
    pub waited: Vec<u32>,
    /// How many nodes have been visited.
    pub visited: u32,
    /// The phase of the present configuration, from 1, if it has one.
    pub phase: Option<u8>,
    /// The name of the rule in force.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Rule"))]
    pub rule: String,
    /// Whether nothing is held, and no robot has a chance of moving or of changing its colour.
    pub terminal: bool,
    /// For each robot, the move that it has decided on and not yet made.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Exclude<Intent, 'stay'> | null)[]"))]
    pub held: Vec<Option<Intent>>,
    /// Those of the active robots that only looked.
    pub looked: Vec<u32>,
    /// Under a program, the line of the rule in force.
    pub line: Option<u32>,
    /// The names of the rules that let some robot decide to act now, each once, with the rule in force first.
    pub rules: Vec<String>,
    /// Under a program, the lines of those rules.
    pub lines: Vec<u32>,
    /// What the robots are to achieve.
    pub task: TaskName,
    /// Whether the run has stopped where its task allows.
    pub succeeded: bool,
    /// The first collision so far, if the task forbids them.
    pub collision: Option<Crash>,
    /// In a perpetual task, how far each robot has come. Otherwise empty.
    pub trails: Vec<Trail>,
    /// The letter of each robot's colour. Absent without lights.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub lights: Option<Vec<char>>,
    /// For each robot, the colour that it has decided on and does not yet show. Absent without lights.
    #[serde(rename = "heldLights", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub held_lights: Option<Vec<Option<char>>>,
    /// Those of the active robots that changed their colour. Absent without lights.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub shone: Option<Vec<u32>>,
}

/// A collision in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Crash {
    /// When it happened.
    pub step: u32,
    /// The two robots.
    pub robots: [usize; 2],
    /// Their nodes after that step.
    pub nodes: [u32; 2],
    /// Whether they passed each other on an edge. If not, they met on a node.
    pub swap: bool,
}

/// The nodes that one robot has visited since it last completed a lap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trail {
    /// The first of them, going clockwise.
    pub first: u32,
    /// How many they are.
    pub len: u32,
    /// How often it has visited the whole ring. Where the robots roam, how often the team has.
    pub laps: u32,
}

impl Snapshot {
    pub(super) fn of(moment: &Moment, rules: &Rules) -> Self {
        let (robots, listed) =
            (moment.configuration().robots(), |set: RobotSet| set.iter().map(|it| it as u32).collect());
        let label = moment.prospects.label();
        let (prospects, mut in_use) = (&moment.prospects, Vec::new());
        for robot in (prospects.actors() - prospects.holders()).iter() {
            let own = rules.ruling(&moment.configuration().view(robot).0).0;
            if !in_use.contains(&own) {
                in_use.insert(if own == label { 0 } else { in_use.len() }, own);
            }
        }
        let trail = |robot| {
            let Stretch { first, len } = moment.trail(robot);
            Trail { first, len, laps: moment.laps(robot) }
        };
        let (lit, team) = (!rules.lights().is_empty(), 0..robots.len());
        Self {
            lights: team.clone().map(|robot| moment.light(robot)).collect(),
            held_lights: lit.then(|| team.map(|robot| moment.letter(prospects.held_colour(robot)?)).collect()),
            shone: lit.then(|| listed(moment.shone())),
            rules: in_use.iter().map(|&label| rules.rule_name(label).into()).collect(),
            lines: in_use.iter().filter_map(|&label| Some(rules.clause(label)?.line)).collect(),
            task: moment.task().name,
            succeeded: moment.has_succeeded(),
            collision: moment.collision().map(|(step, it)| Crash {
                step,
                robots: it.robots,
                nodes: it.nodes,
                swap: it.swap,
            }),
            trails: (0..robots.len()).filter(|_| moment.task().is_perpetual()).map(trail).collect(),
            held: (0..robots.len()).map(|robot| Intent::in_moves(moment.prospects.held(), robot)).collect(),
            looked: listed(moment.looked()),
            rule: rules.rule_name(label).into(),
            line: rules.clause(label).map(|clause| clause.line),
            step: moment.step,
            moves: moment.moves,
            n: moment.configuration().n(),
            robots: robots.into(),
            active: listed(moment.last.active),
            tossed: listed(moment.tossed),
            waited: (0..robots.len()).map(|robot| moment.waited(robot)).collect(),
            visited: moment.visited(),
            phase: label.phase,
            terminal: prospects.is_terminal(),
        }
    }
}
