//! The arguments that rule out every table at once.

use super::bound;
use super::terms::Task;
use crate::model::{Configuration, Model};
use crate::protocol::Outcome;
use crate::run::Activation;
use std::fmt;

/// Why no way to fill the undefined views explores.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Obstacle {
    /// The lower bound.
    Memory { n: u32, needed: u32, available: u32 },
    /// The adversary can keep the robots evenly spaced.
    Symmetry { n: u32, k: usize, model: Model },
}

impl Obstacle {
    pub fn to(task: Task, n: u32, k: usize) -> Option<Self> {
        // Both arguments need a node that is unvisited at the start.
        if k >= n as usize {
            return None;
        }
        Self::memory(task, n, k).or_else(|| Self::symmetry(task, n, k))
    }

    fn memory(task: Task, n: u32, k: usize) -> Option<Self> {
        // The bound is about runs that move one robot at a time.
        let applies = task.activation != Activation::Synchronous;
        let (needed, available) = (bound::needed(n, k), bound::available(n, k)?);
        (applies && available < needed).then_some(Self::Memory { n, needed, available })
    }

    fn symmetry(task: Task, n: u32, k: usize) -> Option<Self> {
        let spacing = n.is_multiple_of(k as u32).then_some(n / k as u32)?;
        let nodes: Vec<u32> = (0..k as u32).map(|robot| robot * spacing).collect();
        let (view, model) = (Configuration::new(n, &nodes)?.view(0).0, task.protocol.model());
        let given = task.protocol.decide(&view).1;
        let tosses = (1..given.total()).contains(&given.weight(Outcome::Stay));
        let may_toss = if task.is_open(&view) { !task.deterministic } else { tosses };
        // With atomic steps a coin breaks the symmetry, and so does a scheduler that must pick one robot.
        let applies = model == Model::Async || !may_toss && task.activation != Activation::Sequential;
        applies.then_some(Self::Symmetry { n, k, model })
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Memory { n, needed, available } => write!(
                f,
                "By the lower bound, exploring {n} nodes takes {needed} different shapes with a tower and a robot \
                 outside it, and this team has {available}."
            ),
            Self::Symmetry { n, k, model } => write!(
                f,
                "As {k} divides {n}, the robots can start evenly spaced, all with the same view. Either none ever \
                 moves, or {} and sends them all the same way round, for ever.",
                match model {
                    Model::Async => "the adversary waits until each holds a move",
                    Model::Ssync => "with no coin to part them, the adversary activates them together",
                }
            ),
        }
    }
}
