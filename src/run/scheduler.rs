use super::{Activation, Choice, Dice, Prospects, Throw, Turn};
use crate::model::{Acts, RobotSet};

/// Whoever decides the next step: chance, an adversary, or a recording.
pub trait Scheduler {
    /// The step that follows `taken` steps, or `None` to wait. The configuration is not terminal.
    fn choose(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice>;

    /// The same, with the colours that the robots take. By default these are those of [`Prospects::turn`].
    fn turn(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Turn> {
        self.choose(prospects, taken, dice).map(|choice| prospects.turn(choice))
    }
}

/// The schedulers that a scenario can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SchedulerName {
    /// One that ignores the configuration.
    Blind(Blind),
    /// The adversary that forces the most expected moves.
    Worst,
    /// The one that allows the fewest.
    Best,
    /// The user.
    Manual,
}

impl SchedulerName {
    /// All of them.
    pub const ALL: [Self; 7] = [
        Self::Blind(Blind::Random),
        Self::Blind(Blind::Sequential),
        Self::Blind(Blind::RoundRobin),
        Self::Blind(Blind::Synchronous),
        Self::Worst,
        Self::Best,
        Self::Manual,
    ];

    /// Its name in a scenario.
    pub fn name(self) -> &'static str {
        match self {
            Self::Blind(Blind::Random) => "random",
            Self::Blind(Blind::Sequential) => "sequential",
            Self::Blind(Blind::RoundRobin) => "round-robin",
            Self::Blind(Blind::Synchronous) => "synchronous",
            Self::Worst => "worst",
            Self::Best => "best",
            Self::Manual => "manual",
        }
    }
}

/// A scheduler that ignores the configuration and picks free edges by a fair coin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blind {
    /// Any non-empty set, all equally likely.
    Random,
    /// Any one robot, all equally likely.
    Sequential,
    /// Each robot in turn.
    RoundRobin,
    /// All robots.
    Synchronous,
}

impl Scheduler for Blind {
    fn choose(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice> {
        self.turn(prospects, taken, dice).map(Turn::choice)
    }

    fn turn(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Turn> {
        let k = prospects.configuration.k();
        let one = |dice: &mut Dice| RobotSet::only(dice.below(k as u32) as usize);
        let active = match self {
            Self::RoundRobin => RobotSet::only(taken as usize % k),
            _ if prospects.allows(Activation::Distributed) == Activation::Sequential => one(dice),
            Self::Random => RobotSet(1 + dice.below(RobotSet::all(k).0.into()) as u16),
            Self::Sequential => one(dice),
            Self::Synchronous => RobotSet::all(k),
        };
        let Throw { toss, changes } = prospects.throw(active, dice);
        let clockwise = toss.free.iter().filter(|_| dice.below(2) == 1).collect();
        Some(Turn { active, acts: Acts { moves: toss.pick(clockwise), changes } })
    }
}
