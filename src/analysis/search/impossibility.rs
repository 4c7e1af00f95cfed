//! The arguments that rule out every table at once.

use super::lower_bound;
use super::problem::Problem;
use crate::model::{Configuration, Model};
use crate::protocol::Outcome;
use crate::run::Activation;
use crate::task::Mission;
use std::fmt;

/// Why no way to fill the undefined views works.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Impossibility {
    /// The lower bound.
    Memory { n: u32, needed: u32, available: u32 },
    /// The adversary can keep the robots evenly spaced, as they are in this start.
    Symmetry { start: Configuration, model: Model, keeps_given_rules: bool },
}

impl Impossibility {
    pub fn of(problem: Problem) -> Option<Self> {
        Self::memory(problem).or_else(|| Self::symmetry(problem))
    }

    /// The start that is enough for it.
    pub fn start(self) -> Option<Configuration> {
        if let Self::Symmetry { start, .. } = self { Some(start) } else { None }
    }

    /// Whether a table might work that overruled the protocol.
    pub fn keeps_given_rules(self) -> bool {
        matches!(self, Self::Symmetry { keeps_given_rules: true, .. })
    }

    fn memory(Problem { protocol, task, n, k, activation, .. }: Problem) -> Option<Self> {
        // A towerless shape that is not a start could serve as memory too.
        let starts = Mission::of(protocol).starts;
        let all_towerless = !starts.flags().aperiodic && !starts.flags().rigid && starts.patterns().is_empty();
        // The bound is about runs that move one robot at a time.
        if !task.remembers_visits || !all_towerless || k >= n as usize || activation == Activation::Synchronous {
            return None;
        }
        let (needed, available) = (lower_bound::needed(n, k), lower_bound::available(n, k)?);
        (available < needed).then_some(Self::Memory { n, needed, available })
    }

    fn symmetry(problem: Problem) -> Option<Self> {
        let Problem { protocol, task, n, k, .. } = problem;
        let spacing = n.is_multiple_of(k as u32).then_some(n / k as u32)?;
        let start = Configuration::new(n, &(0..k as u32).map(|robot| robot * spacing).collect::<Vec<_>>())?;
        let (view, model) = (start.view(0).0, protocol.model());
        if task.is_perpetual()
            || task.may_stop(view.gaps(), spacing == 1)
            || !Mission::of(protocol).starts.contains(&start)
        {
            return None;
        }
        let may_toss = problem
            .given(&view)
            .map_or(!problem.deterministic, |it| (1..it.total()).contains(&it.weight(Outcome::Stay)));
        // With atomic steps a coin breaks the symmetry, and so does a scheduler that must pick one robot.
        let applies = model == Model::Async || !may_toss && problem.activation != Activation::Sequential;
        let keeps_given_rules = model != Model::Async && !problem.deterministic;
        applies.then_some(Self::Symmetry { start, model, keeps_given_rules })
    }
}

impl fmt::Display for Impossibility {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Memory { n, needed, available } => write!(
                f,
                "By the lower bound, exploring {n} nodes takes {needed} different shapes with a tower and a robot \
                 outside it, and this team has {available}."
            ),
            Self::Symmetry { start, model, .. } => write!(
                f,
                "As {} divides {}, the robots can start evenly spaced, all with the same view. Either none ever \
                 moves, or {} and sends them all the same way round, for ever.",
                start.k(),
                start.n(),
                match model {
                    Model::Async => "the adversary waits until each holds a move",
                    Model::Ssync => "with no coin to part them, the adversary activates them together",
                }
            ),
        }
    }
}
