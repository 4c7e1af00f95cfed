use crate::analysis::graph::Meter;
use crate::model::{Acts, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use crate::task::{Starts, Task};

/// What is being checked.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub n: u32,
    pub k: usize,
    pub protocol: &'a dyn Protocol,
    pub activation: Activation,
    pub task: &'static Task,
    pub starts: Starts<'a>,
    /// How many different stops to find runs to.
    pub most_stops: usize,
    pub meter: &'a dyn Meter,
}

impl Case<'_> {
    pub fn prospects(&self, vertex: Vertex) -> Prospects {
        Prospects::of(vertex.representative(self.k), self.protocol)
    }

    /// Whether a run that stops here fails, if it has visited only the nodes under the robots.
    pub fn is_bad_stop(&self, end: &Prospects) -> bool {
        let (gaps, n) = (end.configuration.order().gaps, end.configuration.n() as usize);
        end.is_terminal() && !self.task.may_stop(&gaps, gaps.iter().filter(|&&gap| gap > 0).count() == n)
    }

    /// A step from here in which robots collide: one with no move, if they stand so already.
    pub fn colliding_step(&self, prospects: &Prospects) -> Option<Acts> {
        let collides = |acts: Acts| self.task.collision(&prospects.configuration, prospects.effect(acts).0).is_some();
        let mut step = Some(Acts::default()).filter(|&none| collides(none));
        prospects.each_act(self.activation, |acts| step = step.or_else(|| collides(acts).then_some(acts)));
        step
    }
}
