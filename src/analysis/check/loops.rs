//! The loops of one strongly connected component that refute a protocol.

use super::case::Case;
use crate::analysis::graph::Component;
use crate::analysis::graph::end_components::{Arc, Graph, Mdp, Transition, size};
use crate::model::{Acts, Vertex};
use crate::run::Prospects;
use crate::task::BadLoops;
use crate::{Error, Result};
use rustc_hash::FxHashMap;

/// About 300 MB.
const MAX_MARKED_ARCS: usize = 3_000_000;

/// A fair end component in which the task fails.
pub(super) struct Livelock {
    pub graph: Graph,
    pub transitions: Vec<Transition>,
    /// For each vertex of the graph.
    pub prospects: Vec<Prospects>,
    /// For each state, one of the vertices that are copies of it.
    pub numbers: FxHashMap<Vertex, usize>,
}

/// What is known of the loops so far.
#[derive(Default)]
pub(super) struct Loops {
    /// Whether there is any that an adversary can keep up, fair or not.
    pub any: bool,
    /// The first that was found.
    pub livelock: Option<Livelock>,
    /// Why some loop was not examined. That does not matter if another fault is found.
    pub too_large: Option<Error>,
}

impl Loops {
    #[inline(never)]
    pub fn examine(&mut self, case: &Case, component: &Component<Acts>) -> Result<()> {
        let (mut states, mut transitions, mut graph) = (Vec::new(), Vec::new(), Graph::new());
        for (from, member) in component.members.iter().enumerate() {
            let (prospects, mut arcs) = (case.prospects(member.vertex), Vec::new());
            for (acts, to) in component.edges(from).iter().filter_map(|it| Some((it.label, component.target(it)?))) {
                arcs.push(Arc { transition: transitions.len() as u32, to: to as u32 });
                transitions.push(Transition::new(from as u32, to as u32, acts, &prospects.after(acts)));
            }
            states.push(prospects);
            graph.push(arcs);
            if from % 1024 == 1023 {
                case.meter.holds(2 * (size_of_val(&states[..]) + size_of_val(&transitions[..])))?;
            }
        }
        let prospects = &|state: u32| states[state as usize];
        let mdp = Mdp { transitions: &transitions, prospects, activation: case.activation, meter: case.meter };
        if let Some(graph) = self.first_bad(case, mdp, graph)? {
            let prospects: Vec<Prospects> = graph.iter().map(|arcs| prospects(mdp.state(arcs))).collect();
            let numbers = prospects.iter().map(|it| it.situation().vertex()).zip(0..).collect();
            self.livelock = Some(Livelock { graph, transitions, prospects, numbers });
        }
        Ok(())
    }

    fn first_bad(&mut self, case: &Case, mdp: Mdp, graph: Graph) -> Result<Option<Graph>> {
        let all = mdp.end_components(graph)?;
        self.any |= !all.is_empty();
        for fair in all.into_iter().filter(|it| mdp.is_fair(it)) {
            let (robots, what) = match case.task.bad_loops {
                BadLoops::All => return Ok(Some(fair)),
                BadLoops::Fenced => (case.k, "following one robot round these loops"),
                BadLoops::Avoiding => (1, "following one node round these loops"),
            };
            let marked = size(&fair).saturating_mul(robots * case.n as usize);
            if let Err(error) = Error::within(marked, MAX_MARKED_ARCS, what, "transitions") {
                self.too_large = Some(error);
                continue;
            }
            let bad = match case.task.bad_loops {
                BadLoops::Avoiding => mdp.avoiding_end_components(&fair)?,
                _ => mdp.fenced_end_components(&fair)?,
            };
            if let Some(first) = bad.into_iter().next() {
                return Ok(Some(first));
            }
        }
        Ok(None)
    }
}
