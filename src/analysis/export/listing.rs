//! Any protocol in the PRISM language, as a list of the states of the reduced model.

use super::limits::admit_integer;
use super::queries::{FAILURE, MOVES};
use crate::analysis::Space;
use crate::model::{Class, Configuration, Moves, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects, Toss};
use crate::task::{Mission, Task};
use crate::text::joined;
use crate::{Error, Result};
use rustc_hash::FxHashMap;

const MAX_COMMANDS: usize = 2_000_000;
const BEGIN: usize = 0;
const TERMINAL: usize = 1;

/// A decision process whose greatest expected reward is the worst-case expected moves, from `start`
/// or over all the protocol's starts. Unless the task is to explore, the label `failed` marks collisions and bad stops.
pub fn model(space: &Space, protocol: &dyn Protocol, start: Option<Configuration>) -> Result<String> {
    Mission::admit_patterns_only(protocol, "the PRISM export")?;
    let Mission { task, starts } = Mission::of(protocol);
    let mut writer = Writer { states: TERMINAL + 1, ..Writer::default() };
    let mut begin_at = |class: Class| {
        let state = writer.state_of(class.into());
        writer.command("", BEGIN, &format!("(s'={state})"))
    };
    match start {
        Some(start) => begin_at(start.class())?,
        None => space.each_of(starts, &mut |_| {}, begin_at)?,
    }
    if writer.commands.is_empty() {
        return Err(Error::Input(starts.none_on(space.n())));
    }
    while let Some((vertex, state)) = writer.pending.pop() {
        writer.expand(task, state, &Prospects::of(vertex.representative(space.k()), protocol))?;
    }
    let rewards =
        joined((1..=space.k()).filter(|&m| writer.costs[m]).map(|m| format!("  [move{m}] true : {m};\n")), "");
    let (mut questions, mut failed) = (String::from(if task.is_perpetual() { "" } else { MOVES }), String::new());
    if !task.remembers_visits {
        let state = writer.failed()?;
        (questions, failed) = (questions + FAILURE, format!("label \"failed\" = s={state};\n"));
    }
    Ok(format!(
        "// Ring Explorer: {k} robots on {n} nodes under {model}, up to rotation and reflection.\n\
         {questions}\
         // In state {BEGIN} the adversary picks the start. A later state is a class with the moves held in it, or a\n\
         // fall of the coins that waits for the adversary to pick edges.\n\
         mdp\n\nmodule ring\n  s : [0..{last}] init {BEGIN};\n  [] s={TERMINAL} -> true;\n{commands}\nendmodule\n\n\
         label \"terminal\" = s={TERMINAL};\n{failed}\nrewards \"moves\"\n  s={TERMINAL} : 0;\n{rewards}endrewards\n",
        k = space.k(),
        model = protocol.model().name(),
        n = space.n(),
        last = writer.states - 1,
        commands = writer.commands.join("\n"),
    ))
}

#[derive(Default)]
struct Writer {
    numbers: FxHashMap<Vertex, usize>,
    pending: Vec<(Vertex, usize)>,
    states: usize,
    commands: Vec<String>,
    /// The state that a collision or a bad stop leads to, once it is needed.
    failed: Option<usize>,
    /// Whether some command moves so many robots.
    costs: [bool; crate::model::MAX_ROBOTS + 1],
}

impl Writer {
    fn state_of(&mut self, vertex: Vertex) -> usize {
        *self.numbers.entry(vertex).or_insert_with(|| {
            self.pending.push((vertex, self.states));
            self.states += 1;
            self.states - 1
        })
    }

    fn command(&mut self, action: &str, from: usize, updates: &str) -> Result<()> {
        self.commands.push(format!("  [{action}] s={from} -> {updates};"));
        Error::within(self.commands.len(), MAX_COMMANDS, "the PRISM model", "commands")
    }

    fn failed(&mut self) -> Result<usize> {
        if let Some(state) = self.failed {
            return Ok(state);
        }
        let state = *self.failed.insert(self.states);
        self.states += 1;
        self.command("", state, &format!("(s'={TERMINAL})")).map(|()| state)
    }

    fn expand(&mut self, task: &Task, state: usize, prospects: &Prospects) -> Result<()> {
        let gaps = prospects.configuration.order().gaps;
        if task.forbids_state(&gaps) || prospects.is_terminal() && !task.may_stop(&gaps, true) {
            let failed = self.failed()?;
            return self.command("", state, &format!("(s'={failed})"));
        }
        if prospects.is_terminal() {
            return self.command("", state, &format!("(s'={TERMINAL})"));
        }
        let mut fallen = FxHashMap::<(Moves, _), usize>::default();
        for active in prospects.activations(Activation::Distributed) {
            let mut tosses = Vec::new();
            prospects.each_toss(active, &mut |chance, toss| tosses.push((chance, toss)));
            if let [(_, toss)] = tosses[..] {
                self.picks(task, state, prospects, toss)?;
                continue;
            }
            // Whole numbers, so that the probabilities add up to exactly 1.
            let whole: f64 = active.iter().map(|robot| f64::from(prospects.decision(robot).total())).product();
            admit_integer(whole as i128, || "the coins of one step have the common denominator".into())?;
            let mut updates = Vec::new();
            for (chance, toss) in tosses {
                let to =
                    if toss.is_empty() { state } else { *fallen.entry((toss.moves, toss.free)).or_insert(self.states) };
                if to == self.states {
                    self.states += 1;
                    self.picks(task, to, prospects, toss)?;
                }
                updates.push(format!("{}/{whole} : (s'={to})", (chance * whole).round()));
            }
            self.command("", state, &updates.join(" + "))?;
        }
        Ok(())
    }

    fn picks(&mut self, task: &Task, from: usize, prospects: &Prospects, toss: Toss) -> Result<()> {
        let crossings = prospects.crossings(toss);
        self.costs[crossings as usize] = true;
        toss.picks().try_for_each(|moves| {
            let to = match task.collision(&prospects.configuration, prospects.effect(moves).0) {
                Some(_) => self.failed()?,
                None => self.state_of(prospects.after(moves).vertex()),
            };
            self.command(&format!("move{crossings}"), from, &format!("(s'={to})"))
        })
    }
}
