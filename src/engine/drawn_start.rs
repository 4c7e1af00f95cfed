//! The start of a scenario that gives only a seed. Published links depend on every draw made here.

use crate::model::{Configuration, Gaps, PerRobot};
use crate::run::Dice;
use crate::task::Starts;
use crate::{Error, Result};

/// How often nodes are drawn, and after that gaps, before the set of starts is given up for empty.
const TRIES: [u32; 2] = [200, 50_000];

/// One of `starts`, with the nodes in rising order.
pub(crate) fn drawn_start(starts: Starts, n: u32, k: usize, seed: u32) -> Result<Configuration> {
    let (dice, towers) = (&mut Dice::for_start(seed), starts.flags().towers);
    if starts.are_listed() {
        let none =
            || Error::Input(format!("there is no start on {n} nodes, where the protocol takes {starts}: give robots"));
        return from_list(starts, n, dice).ok_or_else(none);
    }
    if !towers && k > n as usize {
        let team = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"][k - 1];
        return Err(Error::Input(format!("robots must be given when n is {n}: {team} do not fit")));
    }
    let mut drawn = (0..TRIES[0] + TRIES[1]).filter_map(|tried| {
        let nodes = if tried < TRIES[0] { by_nodes(dice, n, k, towers) } else { by_gaps(dice, n, k)? };
        Configuration::new(n, &nodes)
    });
    drawn.find(|start| starts.contains(start)).ok_or_else(|| {
        Error::Input(format!("no start was found on {n} nodes, where the protocol takes {starts}: give robots"))
    })
}

/// One of the listed starts, turned and perhaps mirrored. It does not lie across node 0, so its robots keep their order.
fn from_list(starts: Starts, n: u32, dice: &mut Dice) -> Option<Configuration> {
    let start = starts.listed(n).nth(dice.below(starts.listed(n).count().max(1) as u32) as usize)?;
    let (k, mirrored) = (start.k(), dice.below(2) == 1);
    let (first, last) = (start.robots()[0], start.robots()[k - 1]);
    let (origin, order) = (dice.below(n - (last - first)), (0..k).map(|at| if mirrored { k - 1 - at } else { at }));
    let node =
        |robot: usize| origin + if mirrored { last - start.robots()[robot] } else { start.robots()[robot] - first };
    let colours = order.clone().map(|robot| start.colours().of(robot)).collect();
    Some(Configuration::new(n, &order.map(node).collect::<PerRobot<u32>>())?.with_colours(colours))
}

fn by_nodes(dice: &mut Dice, n: u32, k: usize, towers: bool) -> PerRobot<u32> {
    let mut nodes = PerRobot::new();
    while nodes.len() < k {
        let node = dice.below(n);
        if towers || !nodes.contains(&node) {
            nodes.insert(nodes.partition_point(|&other| other < node), node);
        }
    }
    nodes
}

/// On a large ring, chance alone would never meet a pattern. Patterns ask for short gaps, equal ones, or
/// shares of the ring, so those are drawn; one gap takes what is left.
fn by_gaps(dice: &mut Dice, n: u32, k: usize) -> Option<PerRobot<u32>> {
    let mut gaps = Gaps::new();
    for drawn in 0..k as u32 - 1 {
        let near = |gap: u32, dice: &mut Dice| (gap + [1, 1, 0, 2][dice.below(4) as usize]).saturating_sub(1);
        let gap = match dice.below(6) {
            0 => 1,
            1 => dice.below(4),
            2 => dice.below(n.min(32)),
            3 if drawn > 0 => near(gaps[dice.below(drawn) as usize], dice),
            4 => near(n / (2 + dice.below(k as u32 - 1)), dice),
            _ => dice.below(n),
        };
        gaps.push(gap);
    }
    let mut nodes = PerRobot::new();
    nodes.push(dice.below(n.checked_sub(gaps.iter().sum()).filter(|&left| left > 0)?));
    gaps.iter().for_each(|gap| nodes.push(nodes[nodes.len() - 1] + gap));
    Some(nodes)
}
