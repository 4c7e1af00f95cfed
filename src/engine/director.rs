use super::Scenario;
use crate::analysis::{Adversary, Goal};
use crate::model::RobotSet;
use crate::protocol::{Outcome, Protocol};
use crate::run::{
    Activation, Blind, Choice, Cue, Dice, Letters, Moment, Prospects, Scheduler, SchedulerName, Script, Turn,
};
use crate::{Error, Result};
use serde::Serialize;

/// The most classes that `worst` and `best` solve before a run, which takes well under a second.
const MAX_ADVERSARY_STATES: usize = 500_000;

/// The loop that a script ends in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Lap {
    /// The steps before it.
    pub from: u32,
    /// Its steps.
    pub length: u32,
    /// Whether it activates every robot.
    pub fair: bool,
    /// Whether an adversary needs luck to keep it going.
    pub coins: LapCoins,
}

/// What a loop asks of the coins, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum LapCoins {
    /// None is tossed.
    Untossed,
    /// A coin that falls otherwise moves nobody, so the adversary can have it tossed again.
    Retried,
    /// They must fall as the script says. Only the checker can tell whether chance would end the run.
    Fixed,
}

impl LapCoins {
    fn of(turn: Turn, prospects: &Prospects) -> Self {
        let tossers = turn.active & prospects.tossers();
        let Some(robot) = tossers.iter().next() else { return Self::Untossed };
        let ways =
            prospects.decision(robot).ways().filter(|&(outcome, change, _)| outcome != Outcome::Stay || change > 0);
        let alone = tossers.len() == 1 && turn.acts.actors() == tossers;
        if alone && ways.count() == 1 { Self::Retried } else { Self::Fixed }
    }
}

/// A scenario's scheduler: its script first, then the one that it names.
pub struct Director {
    script: Script,
    lights: String,
    afterwards: SchedulerName,
    worst: Option<Adversary>,
    best: Option<Adversary>,
}

impl Director {
    /// Solves the adversaries that `scenario` calls on.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let Scenario { start, rules, scheduler, script, .. } = scenario;
        let calls_on = |name| *scheduler == name || script.defers_to(name);
        if calls_on(SchedulerName::Blind(Blind::Synchronous)) {
            rules.model().admit_synchronous()?;
        }
        let adversary =
            |name, goal| calls_on(name).then(|| Adversary::new(goal, start, rules, MAX_ADVERSARY_STATES)).transpose();
        let (worst, best) =
            (adversary(SchedulerName::Worst, Goal::Most)?, adversary(SchedulerName::Best, Goal::Fewest)?);
        Ok(Self { script: script.clone(), lights: rules.lights().into(), afterwards: *scheduler, worst, best })
    }

    /// Plays the script once, and fails at any step that the model does not allow.
    pub(super) fn rehearse(&self, scenario: &Scenario) -> Result<Option<Lap>> {
        let mut moment = Moment::start(scenario.start, &scenario.rules, scenario.seed);
        let (mut lap_start, mut activated, mut coins) = (scenario.start.into(), RobotSet::NONE, LapCoins::Untossed);
        for taken in 0..self.script.len() {
            if self.script.loop_start() == Some(taken) {
                (lap_start, activated, coins) = (moment.prospects.situation(), RobotSet::NONE, LapCoins::Untossed);
            }
            let wrong = |reason: &str| Error::Input(format!("script, step {}: {reason}", taken + 1));
            let turn = moment.next_turn(self).ok_or_else(|| wrong("the run has already ended"))?;
            if let Some(robot) = (turn.active - RobotSet::all(scenario.start.k())).iter().next() {
                return Err(wrong(&format!("there is no robot {robot}; robots are counted from 0")));
            }
            if moment.prospects.allows(Activation::Distributed) == Activation::Sequential && turn.active.len() > 1 {
                return Err(wrong("under async, a step picks one robot"));
            }
            let letters = self.script.coloured(taken).map(|it| it.1).unwrap_or_default().map(char::from);
            if let Some(letter) = letters.into_iter().find(|&it| it != '\0' && !self.lights.contains(it)) {
                return Err(wrong(&format!("the protocol has no colour {letter}")));
            }
            if let Some(robot) = moment.prospects.disobeying_in(turn).iter().next() {
                let deed = ["stay", "move clockwise", "move anticlockwise", "leave its edge open"]
                    [Outcome::in_moves(turn.acts.moves, robot).map_or(0, |outcome| outcome as usize)];
                let shining =
                    if letters[robot] == '\0' { String::new() } else { format!("shine {} and ", letters[robot]) };
                return Err(wrong(&format!("the protocol does not let robot {robot} {shining}{deed} there")));
            }
            activated |= turn.active;
            coins = coins.max(LapCoins::of(turn, &moment.prospects));
            moment.take(turn, &scenario.rules);
        }
        let Some(from) = self.script.loop_start() else { return Ok(None) };
        // Views are the same after a rotation, so one valid lap makes every lap valid.
        if !moment.prospects.situation().is_rotation_of(&lap_start) {
            return Err(Error::Input(
                "script has a loop that does not bring the robots back to the same arrangement".into(),
            ));
        }
        Ok(Some(Lap {
            from,
            length: self.script.len() - from,
            fair: activated == RobotSet::all(scenario.start.k()),
            coins,
        }))
    }
}

impl Scheduler for Director {
    fn choose(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice> {
        self.turn(prospects, taken, dice).map(Turn::choice)
    }

    fn turn(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Turn> {
        let (cue, letters) = self.script.coloured(taken).unwrap_or((Cue::Defer(self.afterwards), Letters::default()));
        match cue {
            Cue::Play(choice) => Some(prospects.turn_naming(choice, letters, &self.lights)),
            Cue::Defer(SchedulerName::Blind(blind)) => blind.turn(prospects, taken, dice),
            Cue::Defer(SchedulerName::Worst) => self.worst.as_ref()?.turn(prospects, taken, dice),
            Cue::Defer(SchedulerName::Best) => self.best.as_ref()?.turn(prospects, taken, dice),
            Cue::Defer(SchedulerName::Manual) => None,
        }
    }
}
