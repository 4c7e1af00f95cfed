//! What an editor wants to know about rules for limited sight.

use super::Warning;
use crate::model::MAX_COLOURS;
use crate::protocol::program::sight::{Seen, Window};
use crate::protocol::{Program, Protocol};
use crate::text::joined;

/// The most windows that are tried for one rule.
const MOST_TRIED: usize = 20_000;

/// What a robot may see where `window` matches as it is written, on a large ring. Those with few robots come first.
/// Also tells whether these are all.
fn matched(program: &Program, window: &Window) -> (Vec<Seen>, bool) {
    let (colours, middle) = (program.lights().len().max(1), window.cells.len() / 2);
    let robots = |nodes: &[[u8; MAX_COLOURS]]| usize::from(nodes.as_flattened().iter().sum::<u8>());
    let mut fillings = vec![[0; MAX_COLOURS]];
    for colour in 0..colours {
        let with_more = |counts: [u8; MAX_COLOURS]| {
            let more = 0..=(program.k() - robots(&[counts])) as u8;
            more.map(move |count| std::array::from_fn(|at| if at == colour { count } else { counts[at] }))
        };
        fillings = fillings.into_iter().flat_map(with_more).collect();
    }
    let owns = (0..colours as u8).filter(|&own| window.own.is_none_or(|it| it == own));
    let (mut found, mut whole): (Vec<Seen>, _) =
        (owns.map(|own| Seen { own, nodes: Default::default() }).collect(), true);
    fillings.sort_by_key(|&counts| robots(&[counts]));
    for (place, cell) in window.cells.iter().enumerate() {
        let fitting: Vec<_> = fillings.iter().copied().filter(|&counts| cell.matches(counts)).collect();
        let longer = |seen: &Seen| {
            let (seen, spare) = (*seen, program.k() - robots(&seen.nodes));
            let few = fitting.iter().take_while(move |&&counts| robots(&[counts]) <= spare);
            few.filter(move |counts| place != middle || counts[usize::from(seen.own)] > 0).map(move |&counts| {
                let mut longer = seen;
                longer.nodes.push(counts);
                longer
            })
        };
        found = found.iter().flat_map(longer).take(MOST_TRIED).collect();
        whole &= found.len() < MOST_TRIED;
        found.sort_by_key(|seen| robots(&seen.nodes));
    }
    (found, whole)
}

fn decider(program: &Program, seen: Seen) -> Option<usize> {
    program.windows_matching(seen).next().map(|(rule, _)| rule)
}

/// Under limited sight, a window of exact cells on which this rule decides, as it reads. None if none was found.
pub fn window_example(program: &Program, rule: usize) -> Option<String> {
    let (all, _) = matched(program, program.clauses().get(rule)?.window.as_ref()?);
    all.into_iter().find(|&seen| decider(program, seen) == Some(rule)).map(|seen| seen.text(program.lights()))
}

/// The rules that are never used on `n` nodes. Nothing is said of a ring so small that a window wraps round it.
pub(super) fn warnings(program: &Program, n: u32) -> Vec<Warning> {
    let clauses = program.clauses();
    let unused = |rule: usize| {
        let (all, whole) = matched(program, clauses[rule].window.as_ref().filter(|it| it.cells.len() <= n as usize)?);
        let takers: std::collections::BTreeSet<usize> =
            all.into_iter().filter_map(|seen| decider(program, seen)).collect();
        let (name, earlier) = (&clauses[rule].name, joined(takers.iter().map(|&taker| &clauses[taker].name), " or "));
        let message = match takers.is_empty() {
            true => format!("{name} is never used on {n} nodes: it needs more robots than the team has"),
            false => format!("{name} is never used on {n} nodes: each window that it matches goes to {earlier} first"),
        };
        (whole && !takers.contains(&rule)).then_some(Warning { line: clauses[rule].line, message })
    };
    (0..clauses.len()).filter_map(unused).collect()
}
