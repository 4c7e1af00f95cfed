use super::{Intent, State};
use crate::protocol::Rules;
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
    /// Whether nothing is held, and no robot has a chance of moving.
    pub terminal: bool,
    /// For each robot, the move that it has decided on and not yet made.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Exclude<Intent, 'stay'> | null)[]"))]
    pub held: Vec<Option<Intent>>,
    /// Those of the active robots that only looked.
    pub looked: Vec<u32>,
    /// Under a program, the line of the rule in force.
    pub line: Option<u32>,
}

impl Snapshot {
    pub(super) fn of(moment: &Moment, rules: &Rules) -> Self {
        let State { step, moves, n, robots, active, tossed, waited, visited, phase, terminal, .. } = State::of(moment);
        let label = moment.prospects.label();
        Self {
            held: (0..robots.len()).map(|robot| Intent::in_moves(moment.prospects.held(), robot)).collect(),
            looked: moment.looked().iter().map(|robot| robot as u32).collect(),
            rule: rules.rule_name(label).into(),
            line: rules.clause(label).map(|clause| clause.line),
            step,
            moves,
            n,
            robots,
            active,
            tossed,
            waited,
            visited,
            phase,
            terminal,
        }
    }
}
