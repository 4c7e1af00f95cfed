use super::{Costs, Driver, Goal, Reward};
use crate::Result;
use crate::model::{Acts, Configuration, RobotSet};
use crate::protocol::Protocol;
use crate::run::{Activation, Choice, Dice, Prospects, Scheduler, Throw, Turn};

/// Stands in for an unbounded cost, so that a better chance of an endless run still counts for more.
const ENDLESS: f64 = 1e18;
/// Choices this close are equal and the first is taken, so that links do not depend on rounding.
const TIE: f64 = 1e-9;

/// The `worst` or `best` scheduler: it looks up the exact expected moves behind each choice.
pub struct Adversary {
    goal: Goal,
    costs: Costs,
}

impl Adversary {
    /// Solves all that `start` reaches, which may be `limit` classes at most.
    pub fn new(goal: Goal, start: &Configuration, protocol: &dyn Protocol, limit: usize) -> Result<Self> {
        Ok(Self { goal, costs: Costs::from_start(start, protocol, Driver::Extreme(goal), Reward::Moves, limit)? })
    }

    /// The robots to activate.
    pub(super) fn activate(&self, prospects: &Prospects) -> RobotSet {
        let worth = |active| {
            let mut expected = 0.0;
            prospects.each_throw(active, &mut |chance, throw| {
                if !throw.is_empty() {
                    expected += chance * (f64::from(prospects.crossings(throw.toss)) + self.pick(prospects, throw).1);
                }
            });
            (active, expected / prospects.chance_of_acting(active))
        };
        self.first_best(prospects.activations(Activation::Distributed).map(worth)).0
    }

    /// The edges to take once the coins have fallen, and the expected moves after that.
    pub(super) fn pick(&self, prospects: &Prospects, throw: Throw) -> (Acts, f64) {
        let left = |acts: Acts| self.costs.of_situation(&prospects.after(acts)).min(ENDLESS);
        self.first_best(throw.picks().map(|acts| (acts, left(acts))))
    }

    fn first_best<T: Default>(&self, choices: impl Iterator<Item = (T, f64)>) -> (T, f64) {
        let beats = |new: f64, old: f64| match self.goal {
            Goal::Most => new > old * (1.0 + TIE),
            Goal::Fewest => new < old * (1.0 - TIE),
        };
        choices.reduce(|old, new| if beats(new.1, old.1) { new } else { old }).unwrap_or_default()
    }
}

impl Scheduler for Adversary {
    fn choose(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice> {
        self.turn(prospects, taken, dice).map(Turn::choice)
    }

    fn turn(&self, prospects: &Prospects, _: u32, dice: &mut Dice) -> Option<Turn> {
        let active = self.activate(prospects);
        Some(Turn { active, acts: self.pick(prospects, prospects.throw(active, dice)).0 })
    }
}
