//! The loops that refute a table, each cut down to the fewest rows that it needs.

use super::states::StateGraph;
use crate::Result;
use crate::analysis::graph::end_components::{Arc, Graph, Mdp, size};
use crate::protocol::Decision;
use crate::task::BadLoops;
use std::collections::BTreeSet;

/// The most that are taken from one table.
const MOST_LIVELOCKS: usize = 4;

/// A fair end component in which the task fails.
pub(super) struct Livelock {
    /// Each of them leads to all the others.
    pub states: Vec<u32>,
    /// The open rows that it uses. It refutes every table that decides these alike, and is fair to the rest.
    pub rows: BTreeSet<usize>,
    /// For each robot that never moves in it, the open rows that it consults. One that stays for certain is enough.
    pub waiting: Vec<Vec<usize>>,
}

/// The loops of one table.
pub(super) struct Loops<'a, 'b> {
    pub graph: &'a StateGraph<'b>,
    pub mdp: Mdp<'a>,
}

impl Loops<'_, '_> {
    /// At least one livelock within `reached`, if there is any.
    pub fn livelocks(&self, reached: Graph) -> Result<Vec<Livelock>> {
        let (mut pending, mut found) = (smallest_last(self.mdp.fair_end_components(reached)?), Vec::new());
        if self.graph.problem.task.bad_loops == BadLoops::Fenced {
            let fenced = |whole: &Graph| self.mdp.fenced_end_components(whole).map(|all| smallest_last(all).pop());
            pending = pending.iter().filter_map(|whole| fenced(whole).transpose()).collect::<Result<_>>()?;
        }
        while let Some(whole) = pending.pop().filter(|_| found.len() < MOST_LIVELOCKS) {
            let livelock = self.described(&self.shrunk(&whole)?);
            if let Some(&spent) = livelock.rows.first().filter(|_| found.len() + 1 < MOST_LIVELOCKS) {
                pending.splice(..0, self.within(&whole, |row| row != spent)?);
            }
            found.push(livelock);
        }
        Ok(found)
    }

    fn shrunk(&self, whole: &Graph) -> Result<Graph> {
        // Short loops lie close together, so the rows near one state are tried first.
        let (near, mut least, mut count) = (self.rows_by_distance(whole), None, 2);
        while least.is_none() && count < near.len() {
            least = self.within(whole, |row| near[..count].contains(&row))?.pop();
            count *= 2;
        }
        let mut least = least.unwrap_or_else(|| whole.clone());
        let mut rows = self.rows_in(&least);
        for &needless in near.iter().rev() {
            // A plain cycle needs all its rows.
            if rows.contains(&needless)
                && size(&least) > least.len()
                && let Some(less) = self.within(&least, |row| row != needless)?.pop()
            {
                (rows, least) = (self.rows_in(&less), less);
            }
        }
        Ok(least)
    }

    fn described(&self, component: &Graph) -> Livelock {
        let states: Vec<u32> = component.iter().map(|arcs| self.mdp.state(arcs)).collect();
        let (rows, mut waiting) = (&self.graph.rows, Vec::new());
        for positions in self.mdp.resting_robots(component) {
            let looks = states.iter().zip(positions).flat_map(|(&state, robots)| self.graph.looking(state, robots));
            let consulted: BTreeSet<usize> = looks.map(|(_, seen)| seen.row).collect();
            if consulted.iter().all(|&row| rows.all[row].given != Some(Decision::STAY)) {
                waiting.push(consulted.into_iter().filter(|&row| rows.is_open(row)).collect());
            }
        }
        Livelock { states, rows: self.rows_in(component), waiting }
    }

    fn rows_of(&self, arc: &Arc) -> impl Iterator<Item = usize> {
        self.graph.outcomes(arc.transition).map(|(row, _)| row).filter(|&row| self.graph.rows.is_open(row))
    }

    fn rows_in(&self, component: &Graph) -> BTreeSet<usize> {
        component.iter().flatten().flat_map(|arc| self.rows_of(arc)).collect()
    }

    fn rows_by_distance(&self, component: &Graph) -> Vec<usize> {
        let (mut queue, mut seen, mut at) = (vec![0], vec![false; component.len()], 0);
        let (mut rows, mut listed) = (Vec::new(), vec![false; self.graph.rows.all.len()]);
        seen[0] = true;
        while let Some(&vertex) = queue.get(at) {
            for arc in &component[vertex] {
                rows.extend(self.rows_of(arc).filter(|&row| !std::mem::replace(&mut listed[row], true)));
                queue.extend(Some(arc.to as usize).filter(|&to| !std::mem::replace(&mut seen[to], true)));
            }
            at += 1;
        }
        rows
    }

    /// The fair end components in `whole` that use only `allowed` rows, the smallest last.
    fn within(&self, whole: &Graph, allowed: impl Fn(usize) -> bool) -> Result<Vec<Graph>> {
        let kept = |arcs: &Vec<Arc>| arcs.iter().filter(|arc| self.rows_of(arc).all(&allowed)).copied().collect();
        self.mdp.fair_end_components(whole.iter().map(kept).collect()).map(smallest_last)
    }
}

fn smallest_last(mut components: Vec<Graph>) -> Vec<Graph> {
    components.sort_by_cached_key(|component| std::cmp::Reverse(size(component)));
    components
}
