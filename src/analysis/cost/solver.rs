use super::equations::{self, Branch, Opens};
use super::{Adversary, Goal};
use crate::Result;
use crate::analysis::graph::{Analysis, Component, Explorer, Index, Memo, Slots};
use crate::model::{Acts, Configuration, RobotSet, Situation};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects, Throw};

/// Who activates the robots and picks the free edges.
#[derive(Clone, Copy)]
pub enum Driver<'a> {
    /// The adversary that best serves this goal.
    Extreme(Goal),
    /// Every allowed set of robots is equally likely, and a fair coin picks each free edge.
    Uniform(Activation),
    /// An adversary that has been solved already.
    Following(&'a Adversary),
}

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reward {
    /// Edges crossed.
    Moves,
    /// Edges crossed from configurations of this phase, or of none for 0.
    MovesIn(u8),
    /// Activations of a set of robots.
    Steps,
}

/// The expected cost from each class that was reached; infinite where the run need not end.
pub struct Costs {
    index: Slots<'static>,
    values: Vec<f64>,
}

impl Costs {
    /// The costs from `start` and from all that it reaches.
    pub fn from_start(
        start: &Configuration,
        protocol: &dyn Protocol,
        driver: Driver,
        reward: Reward,
        limit: usize,
    ) -> Result<Self> {
        let mut solver = Solver { driver, reward, values: Vec::new() };
        let mut index = Slots::new(Index::hashed(start.n(), start.k(), limit)?, protocol.model())?;
        Explorer::new(&mut index, start.k(), protocol, &mut Memo::default()).explore(start.vertex(), &mut solver)?;
        Ok(Self { index, values: solver.values })
    }

    /// The start with the most expected moves, and those moves.
    #[cfg(feature = "lab")]
    pub fn costliest(
        space: &crate::analysis::Space,
        protocol: &dyn Protocol,
        driver: Driver,
        progress: crate::analysis::Progress,
    ) -> Result<(Configuration, f64)> {
        Self::costliest_by(Reward::Moves, space, protocol, driver, progress)
    }

    /// The start with the highest expected `reward`, and that reward.
    #[cfg(feature = "lab")]
    pub fn costliest_by(
        reward: Reward,
        space: &crate::analysis::Space,
        protocol: &dyn Protocol,
        driver: Driver,
        progress: crate::analysis::Progress,
    ) -> Result<(Configuration, f64)> {
        let mut index = Slots::new(space.index(), protocol.model())?;
        let mut solver = Solver { driver, reward, values: vec![0.0; index.len()] };
        let mut memo = Memo::default();
        let mut explorer = Explorer::new(&mut index, space.k(), protocol, &mut memo);
        let mut costliest = (crate::model::Vertex::from(crate::model::Class::default()), -1.0);
        let starts = crate::task::Mission::of(protocol).starts;
        space.each_state_of(starts, progress, |start| -> Result<()> {
            let slot = explorer.explore(start, &mut solver)?;
            let moves = solver.values[slot as usize];
            // The margin keeps rounding from choosing among equals.
            if moves > costliest.1 * (1.0 + 1e-11) {
                costliest = (start, moves);
            }
            Ok(())
        })?;
        if costliest.1 < 0.0 {
            return Err(crate::Error::Input(starts.none_on(space.n())));
        }
        Ok((costliest.0.representative(space.k()).configuration, costliest.1))
    }

    /// The expected cost from `configuration`, or NaN if it was not reached.
    pub fn of(&self, configuration: &Configuration) -> f64 {
        self.of_situation(&(*configuration).into())
    }

    pub(super) fn of_situation(&self, situation: &Situation) -> f64 {
        self.index.get(situation.vertex()).map_or(f64::NAN, |slot| self.values[slot as usize])
    }
}

struct Solver<'a> {
    driver: Driver<'a>,
    reward: Reward,
    values: Vec<f64>,
}

impl Solver<'_> {
    /// What a fall of the coins earns, when it takes `1 / moving` steps on average until one acts.
    #[inline]
    fn earned(&self, prospects: &Prospects, throw: Throw, moving: f64) -> f64 {
        match self.reward {
            Reward::MovesIn(phase) if prospects.label().phase.unwrap_or(0) != phase => 0.0,
            Reward::Moves | Reward::MovesIn(_) => prospects.crossings(throw.toss).into(),
            Reward::Steps => 1.0 / moving,
        }
    }

    /// One option: the adversary activates `active`, then has the choice of `picks`.
    #[inline]
    fn add_option<P: Iterator<Item = Acts>>(
        &self,
        prospects: &Prospects,
        active: RobotSet,
        picks: impl Fn(Throw) -> P,
        add: &mut impl FnMut(Acts, Branch),
    ) {
        let moving = prospects.chance_of_acting(active);
        let mut opens = Opens::Option;
        prospects.each_throw(active, &mut |chance, throw| {
            if !throw.is_empty() {
                let (chance, reward) = (chance / moving, self.earned(prospects, throw, moving));
                for acts in picks(throw) {
                    add(acts, Branch { opens: std::mem::replace(&mut opens, Opens::Pick), chance, reward });
                }
                opens = Opens::Fall;
            }
        });
    }

    /// The only option, in which chance decides everything.
    fn add_uniform(&self, prospects: &Prospects, activation: Activation, add: &mut impl FnMut(Acts, Branch)) {
        let k = prospects.configuration.k();
        // The chance that exactly a given set of those that may act is activated, with any of the others.
        let share = match prospects.allows(activation) {
            Activation::Distributed => {
                f64::from(1 << (k as u32 - prospects.actors().len())) / f64::from(RobotSet::all(k).0)
            }
            Activation::Sequential => 1.0 / k as f64,
            Activation::Synchronous => 1.0,
        };
        let moving: f64 = prospects.activations(activation).map(|set| share * prospects.chance_of_acting(set)).sum();
        for active in prospects.activations(activation) {
            prospects.each_throw(active, &mut |chance, throw| {
                let chance = share * chance / moving / f64::from(1 << throw.toss.free.len());
                let branch = Branch { opens: Opens::Fall, chance, reward: self.earned(prospects, throw, moving) };
                throw.picks().filter(|_| !throw.is_empty()).for_each(|acts| add(acts, branch));
            });
        }
    }
}

impl Analysis for Solver<'_> {
    type Label = Branch;

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Acts, Branch)) {
        match self.driver {
            Driver::Extreme(_) => {
                for active in prospects.activations(Activation::Distributed) {
                    self.add_option(prospects, active, Throw::picks, add);
                }
            }
            Driver::Uniform(activation) => self.add_uniform(prospects, activation, add),
            Driver::Following(adversary) => {
                let pick = |throw| std::iter::once(adversary.pick(prospects, throw).0);
                self.add_option(prospects, adversary.activate(prospects), pick, add);
            }
        }
    }

    fn looks_at_gaps(&self) -> bool {
        matches!(self.driver, Driver::Following(_))
    }

    #[inline]
    fn settle(&mut self, component: &Component<Branch>) -> Result<()> {
        if self.values.len() < component.slots() {
            self.values.resize(component.slots(), 0.0);
        }
        let goal = if let Driver::Extreme(goal) = self.driver { goal } else { Goal::Most };
        equations::solve(component, goal, &mut self.values)
    }
}
