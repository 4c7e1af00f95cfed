//! Groups configurations of several rings into the shapes that one rule each would cover.

use crate::model::View;
use crate::protocol::Senses;
use crate::text::joined;
use crate::{Error, Result};
use serde::Serialize;
use std::collections::HashMap;

/// Configurations with the same towers and rows of robots, whose holes are in the same order by length.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ShapeGroup {
    /// Their places in the list that was given, the one on the smallest ring first.
    pub members: Vec<usize>,
    /// The shape as each different robot sees it.
    pub sides: Vec<ShapeSide>,
}

/// A shape, read from one robot.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ShapeSide {
    /// The first member, one digit a node, in the direction of the pattern.
    pub view: String,
    /// Fits every member. A hole that is the same in all of them is a number, and any other a letter.
    pub pattern: String,
    /// How its letters compare. Empty if it has none.
    pub condition: String,
}

/// An occupied node, and the free ones after it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Stop {
    hole: usize,
    robots: usize,
}

fn stops_of(digits: &str) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    for robots in digits.bytes().map(|digit| usize::from(digit - b'0')) {
        match stops.last_mut() {
            Some(last) if robots == 0 => last.hole += 1,
            _ => stops.push(Stop { hole: 0, robots }),
        }
    }
    stops
}

/// The same ring from the node `first`, in the same direction or the other.
fn read_from(stops: &[Stop], first: usize, onward: bool) -> Vec<Stop> {
    let at = |place: usize| stops[place % stops.len()];
    let back = |by| Stop { hole: at(first + stops.len() - by - 1).hole, ..at(first + stops.len() - by) };
    (0..stops.len()).map(|by| if onward { at(first + by) } else { back(by) }).collect()
}

/// With each hole's rank among the holes in place of its length. No hole has rank 0.
fn ranked(stops: &[Stop]) -> Vec<Stop> {
    let mut lengths: Vec<usize> = stops.iter().map(|stop| stop.hole).chain([0]).collect();
    lengths.sort_unstable();
    lengths.dedup();
    stops.iter().map(|&stop| Stop { hole: lengths.partition_point(|&it| it < stop.hole), ..stop }).collect()
}

/// Each node's lesser reading, with the node and the direction that give it, least first and without repeats.
fn readings(stops: &[Stop]) -> Vec<(Vec<Stop>, usize, bool)> {
    let lesser = |first| [false, true].map(|way| (read_from(stops, first, way), first, way)).into_iter().min();
    let mut all: Vec<_> = (0..stops.len()).filter_map(lesser).collect();
    all.sort();
    all.dedup_by(|one, other| one.0 == other.0);
    all
}

/// Groups `views`, each one digit a node from some robot's, smallest first. The patterns ask for no more than `senses`.
pub fn shapes(views: &[String], senses: Senses) -> Result<Vec<ShapeGroup>> {
    let mut by_size: Vec<usize> = (0..views.len()).collect();
    by_size.sort_by_key(|&at| views[at].len());
    let mut places = HashMap::new();
    let mut groups: Vec<(Vec<usize>, Vec<Vec<Stop>>)> = Vec::new();
    for at in by_size {
        View::from_digits(&views[at]).ok_or_else(|| Error::value("the view", &views[at], "one digit a node"))?;
        let stops = readings(&stops_of(&views[at])).swap_remove(0).0;
        let place = *places.entry(ranked(&stops)).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Default::default);
        groups[place].0.push(at);
        groups[place].1.push(stops);
    }
    let group = |(members, rings): (Vec<usize>, Vec<Vec<Stop>>)| {
        let from = |(_, first, way)| side(&Vec::from_iter(rings.iter().map(|it| read_from(it, first, way))), senses);
        let mut sides = readings(&rings[0]);
        // It is mostly a lone robot that is meant to move.
        sides.sort_by_key(|(stops, ..)| (stops[0].robots > 1, stops[0].hole == 0));
        ShapeGroup { members, sides: sides.into_iter().map(from).collect() }
    };
    Ok(groups.into_iter().map(group).collect())
}

fn side(rings: &[Vec<Stop>], senses: Senses) -> ShapeSide {
    let (least, ranks) = (&rings[0], ranked(&rings[0]));
    // For each rank: what the pattern calls it, and whether that is a letter.
    let mut names = vec![None; least.len() + 1];
    names[0] = Some(("0".to_owned(), false));
    let mut letters = 'a'..='m';
    let mut items: Vec<String> = Vec::new();
    let mut row = 0;
    for (at, Stop { hole, robots }) in least.iter().enumerate() {
        let sensed = senses >= if at == 0 { Senses::LocalWeak } else { Senses::GlobalWeak };
        row = if sensed && *robots == 1 { row + 1 } else { 0 };
        items.truncate(items.len() - usize::from(row > 1));
        items.push(match robots {
            _ if !sensed => "O".into(),
            1 => format!("R{row}"),
            _ if senses == Senses::GlobalStrong => format!("T{robots}"),
            _ => "T".into(),
        });
        if *hole > 0 {
            let (name, _) = names[ranks[at].hole].get_or_insert_with(|| {
                let letter = rings.iter().any(|ring| ring[at].hole != *hole).then(|| letters.next()).flatten();
                (letter.map_or_else(|| hole.to_string(), String::from), letter.is_some())
            });
            items.push(format!("F{name}"));
            row = 0;
        }
    }
    let names: Vec<(String, bool)> = names.into_iter().flatten().collect();
    let chains = names.chunk_by(|one, next| one.1 || next.1).filter(|chain| chain.len() > 1);
    ShapeSide {
        view: joined(least.iter().map(|stop| format!("{}{}", stop.robots, "0".repeat(stop.hole))), ""),
        pattern: items.join(" "),
        condition: joined(chains.map(|chain| joined(chain.iter().map(|it| &it.0), " < ")), " and "),
    }
}
