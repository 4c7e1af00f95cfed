//! What an editor wants to know about a program's rules.

use crate::model::{Gaps, View};
use crate::protocol::program::syntax::Gap;
use crate::protocol::{Clause, Program, Protocol};
use crate::text::joined;
use serde::Serialize;

/// The most ways to fill a pattern's holes that are tried for a warning, and on one ring for an example.
const MOST_FILLINGS: usize = 200_000;
const MOST_EXAMPLES: usize = 3_000;

/// A rule that is never used on some ring.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Warning {
    /// From 1.
    pub line: u32,
    /// Why.
    pub message: String,
}

/// The rules that match some view on the ring of `n` nodes, but only views that earlier rules take. Also those
/// with `...` that name more robots than the team has.
pub fn warnings(program: &Program, n: u32) -> Vec<Warning> {
    if program.sight().is_some() {
        return super::windows::warnings(program, n);
    }
    let clauses = program.clauses();
    let shadowed = |rule: usize| {
        let fillings = clauses[rule].layouts.iter().map(|layout| Fillings::new(&layout.gaps, n));
        let mut takers = Vec::new();
        if fillings.clone().map(|it| it.total()).sum::<f64>() > MOST_FILLINGS as f64 {
            return None;
        }
        for view in fillings.flatten().map(|gaps| View::from_slot(&gaps, 0).0) {
            let mut matching = program.matching(&view).map(|(rule, _)| rule).take_while(|&other| other <= rule);
            match matching.next() {
                Some(first) if first == rule => return None,
                Some(first) if !takers.contains(&first) && matching.last() == Some(rule) => takers.push(first),
                _ => {}
            }
        }
        takers.sort_unstable();
        let (name, earlier) = (&clauses[rule].name, joined(takers.iter().map(|&taker| &clauses[taker].name), " or "));
        let message = format!("{name} is never used on {n} nodes: each view that it matches goes to {earlier} first");
        (!takers.is_empty()).then_some(Warning { line: clauses[rule].line, message })
    };
    let too_large = |rule: usize| {
        let Clause { name, line, layouts, wording, .. } = &clauses[rule];
        let message = format!("{name} is never used by this team: it needs {} robots or more", wording.gaps.len());
        layouts.is_empty().then_some(Warning { line: *line, message })
    };
    (0..clauses.len()).filter_map(|rule| too_large(rule).or_else(|| (rule > 0).then(|| shadowed(rule))?)).collect()
}

/// A small ring on which this rule decides, one digit a node, as its pattern reads. None if none was found.
pub fn example(program: &Program, rule: usize) -> Option<String> {
    let clause = program.clauses().get(rule)?;
    let decides = |gaps: &Gaps| {
        program.matches_reading(rule, gaps)
            && program.matching(&View::from_slot(gaps, 0).0).next().is_some_and(|first| first.0 == rule)
    };
    // Holes that can be seen, and that differ where the rule lets them, show best what it asks for.
    let clarity = |gaps: &Gaps| {
        let distinct = (0..gaps.len()).filter(|&at| !gaps[..at].contains(&gaps[at])).count();
        (gaps.iter().filter(|&&gap| gap > 1).count(), distinct, gaps.iter().filter(|&&gap| gap > 2).count())
    };
    let usual = 2 * program.k() as u32 + 6;
    let on_ring = |n| {
        let each = MOST_EXAMPLES / clause.layouts.len().max(1);
        let fillings = clause.layouts.iter().flat_map(|layout| Fillings::new(&layout.gaps, n).take(each));
        fillings.filter(decides).max_by_key(clarity)
    };
    let gaps = (usual..usual + 12).chain((3..usual).rev()).find_map(on_ring)?;
    let (view, forward) = View::from_slot(&gaps, 0);
    let digits = view.to_string();
    Some(if forward { digits } else { digits.chars().take(1).chain(digits[1..].chars().rev()).collect() })
}

/// Every way to share the free nodes of a ring among a pattern's holes.
struct Fillings {
    holes: Vec<usize>,
    next: Option<Gaps>,
}

impl Fillings {
    fn new(pattern: &[Gap], n: u32) -> Self {
        let holes: Vec<usize> = (0..pattern.len()).filter(|&at| pattern[at] == Gap::Hole).collect();
        let mut gaps: Gaps = pattern.iter().map(|&gap| u32::from(gap != Gap::Tower)).collect();
        let free = n.checked_sub(gaps.iter().sum()).filter(|&free| free == 0 || !holes.is_empty());
        if let (Some(free), Some(&last)) = (free, holes.last()) {
            gaps[last] += free;
        }
        Self { holes, next: free.map(|_| gaps) }
    }

    /// How many there are, before the first is taken.
    fn total(&self) -> f64 {
        let free = self.next.zip(self.holes.last()).map_or(0.0, |(gaps, &last)| f64::from(gaps[last] - 1));
        (1..self.holes.len()).map(|part| (free + part as f64) / part as f64).product()
    }
}

impl Iterator for Fillings {
    type Item = Gaps;

    /// Counts up, with the last hole holding what the others leave.
    fn next(&mut self) -> Option<Gaps> {
        let present = self.next.take()?;
        if let Some(at) = (1..self.holes.len()).rfind(|&at| present[self.holes[at]] > 1) {
            let mut gaps = present;
            let left = std::mem::replace(&mut gaps[self.holes[at]], 1);
            gaps[self.holes[at - 1]] += 1;
            gaps[self.holes[self.holes.len() - 1]] = left - 1;
            self.next = Some(gaps);
        }
        Some(present)
    }
}
