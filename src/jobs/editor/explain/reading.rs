//! One rule held against one reading of a view, in the words in which the rule is written.

use crate::protocol::Clause;
use crate::protocol::program::syntax::{Condition, Gap, Sum, Term};
use crate::protocol::program::wording::{Comparison, EVEN, LENGTH, ODD, Side, Wording};
use crate::protocol::program::written::{Property, Written};
use crate::text::joined;
use serde::Serialize;
use std::fmt::Display;

/// The distance of a reading in which the robots stand otherwise. It is more than any number of comparisons.
pub(super) const OTHER_SHAPE: usize = 1 << 20;

/// One rule, held against the ring as read in one direction.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadingFit {
    /// The direction.
    pub clockwise: bool,
    /// Whether the rule matches.
    pub fits: bool,
    /// The values that its letters take. None do if the robots stand otherwise.
    pub letters: Vec<Letter>,
    /// Why it does not match, or that it does.
    pub sentence: String,
    /// The first comparison that fails, or all the alternatives of the first `or` that does.
    pub failed: Vec<FailedComparison>,
}

/// A variable of a pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Letter {
    /// Such as `a` or `d1`.
    pub name: String,
    /// The length of its hole.
    pub value: u32,
}

/// What a rule needs and does not get, and where that is written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FailedComparison {
    /// With any `not` around it worked in.
    pub text: String,
    /// From 1.
    pub line: u32,
    /// Its first column, in code points from 1.
    pub from: u32,
    /// The column after its last.
    pub to: u32,
}

/// Also gives the distance from a match: how many comparisons would have to change.
pub(super) fn fit(clause: &Clause, gaps: &[u32], clockwise: bool) -> (usize, ReadingFit) {
    let mut fit =
        ReadingFit { clockwise, fits: false, letters: Vec::new(), sentence: String::new(), failed: Vec::new() };
    let same_towers = |kinds: &[Gap]| kinds.iter().zip(gaps).all(|(&kind, &gap)| (kind == Gap::Tower) == (gap == 0));
    let Some(layout) = clause.layouts.iter().find(|layout| same_towers(&layout.gaps)) else {
        let may_have_a_tower = clause.layouts.iter().any(|layout| layout.gaps.contains(&Gap::Tower));
        let sentence = match (may_have_a_tower, gaps.contains(&0)) {
            _ if clause.layouts.is_empty() => "needs more robots than the team has",
            (true, false) => "needs a tower, but there is none",
            (false, _) => "needs a ring without towers, but there is one",
            (true, true) => "needs towers of other heights, or in other places",
        };
        return (OTHER_SHAPE + 1, ReadingFit { sentence: sentence.into(), ..fit });
    };
    if let Some((_, gap)) = layout.gaps.iter().zip(gaps).find(|&(&kind, &gap)| kind == Gap::Touching && gap > 1) {
        let sentence = format!("needs robots side by side where it finds {}", free_nodes(&(gap - 1).to_string()));
        return (OTHER_SHAPE, ReadingFit { sentence, ..fit });
    }

    let (wording, as_worded) = (&clause.wording, as_worded(&clause.wording, gaps));
    let letter = |(name, gap): &(String, usize)| Letter { name: name.clone(), value: as_worded[*gap] - 1 };
    fit.letters = wording.letters.iter().map(letter).collect();

    let has = |property: Property| holds(&property.laid_out(&layout.gaps), gaps);
    let (distance, failures) = failures(&wording.guard, true, &as_worded, &has, &mut 0);
    let mut facts = Vec::new();
    for Blamed { number, wanted, property } in failures {
        let comparison = &wording.comparisons[number];
        let (text, found) = match property {
            Some(property) => in_words(property, wanted, gaps),
            None => (need(comparison, wanted, &as_worded), found(comparison, &as_worded)),
        };
        let [line, from, to] = comparison.span;
        fit.failed.push(FailedComparison { text, line, from, to });
        for fact in found {
            if !facts.contains(&fact) {
                facts.push(fact);
            }
        }
    }
    let needs = joined(fit.failed.iter().map(|it| &it.text), " or ");
    fit.fits = distance == 0;
    fit.sentence = match facts.split_last() {
        _ if fit.fits => format!("fits {}", if clockwise { "clockwise" } else { "anticlockwise" }),
        None => format!("needs {needs}, which never holds"),
        Some((only, [])) => format!("needs {needs}, but {only}"),
        Some((last, others)) => format!("needs {needs}, but {} and {last}", others.join(", ")),
    };
    (distance, fit)
}

/// The gaps as the wording numbers them: without the robots that a `T`, an `O` or `...` need not have.
fn as_worded(wording: &Wording, gaps: &[u32]) -> Vec<u32> {
    let mut apart = gaps.iter().copied().filter(|&gap| gap > 0);
    let unnamed = apart.clone().count() - wording.gaps.iter().filter(|&&kind| kind != Gap::Tower).count();
    let gap = |(at, &kind): (usize, &Gap)| match kind {
        Gap::Tower => 0,
        _ => apart.by_ref().take(if wording.rest == Some(at) { 1 + unnamed } else { 1 }).sum(),
    };
    wording.gaps.iter().enumerate().map(gap).collect()
}

/// A comparison or a property, by its number, that is not as it is wanted.
#[derive(Clone)]
struct Blamed {
    number: usize,
    wanted: bool,
    property: Option<Property>,
}

/// How many tests would have to change for `condition` to be as `wanted`, and the first to blame. `next` counts them.
fn failures(
    condition: &Written,
    wanted: bool,
    gaps: &[u32],
    has: &dyn Fn(Property) -> bool,
    next: &mut usize,
) -> (usize, Vec<Blamed>) {
    let mut judge = |holds: bool, property| {
        *next += 1;
        if holds == wanted { (0, Vec::new()) } else { (1, vec![Blamed { number: *next - 1, wanted, property }]) }
    };
    match condition {
        Written::Not(inner) => failures(inner, !wanted, gaps, has, next),
        Written::Test(test) => judge(holds(test, gaps), None),
        &Written::Property(property) => judge(has(property), Some(property)),
        Written::All(parts) | Written::Any(parts) => {
            let (distances, mut blamed): (Vec<_>, Vec<_>) =
                parts.iter().map(|part| failures(part, wanted, gaps, has, next)).unzip();
            if matches!(condition, Written::All(_)) == wanted {
                blamed.retain(|tests| !tests.is_empty());
                return (distances.iter().sum(), blamed.into_iter().next().unwrap_or_default());
            }
            let least = distances.into_iter().min().unwrap_or(0);
            (least, if least == 0 { Vec::new() } else { blamed.concat() })
        }
    }
}

fn holds(condition: &Condition, gaps: &[u32]) -> bool {
    match condition {
        Condition::Zero(sum) => value(sum, gaps) == 0,
        Condition::AtLeastZero(sum) => value(sum, gaps) >= 0,
        Condition::Not(inner) => !holds(inner, gaps),
        Condition::All(parts) => parts.iter().all(|part| holds(part, gaps)),
        Condition::Any(parts) => parts.iter().any(|part| holds(part, gaps)),
    }
}

fn value(sum: &Sum, gaps: &[u32]) -> i64 {
    let term = |term: &Term| match term {
        Term::Gap(gap) => gaps[*gap].into(),
        Term::Nodes => gaps.iter().sum::<u32>().into(),
        Term::Min(sums) => sums.iter().map(|sum| value(sum, gaps)).min().unwrap_or(0),
        Term::Max(sums) => sums.iter().map(|sum| value(sum, gaps)).max().unwrap_or(0),
        Term::Mod(sum, by) => value(sum, gaps).rem_euclid(*by),
        Term::Abs(sum) => value(sum, gaps).abs(),
        Term::Multiple(sum, of) => value(sum, gaps).div_euclid(*of) * of,
    };
    sum.constant + sum.terms.iter().map(|(times, it)| times * term(it)).sum::<i64>()
}

/// A whole number, or a fraction in lowest terms.
fn shown(Side { sum, over, .. }: &Side, gaps: &[u32]) -> String {
    let value = value(sum, gaps);
    let (mut common, mut rest) = (*over, value.abs());
    while rest > 0 {
        (common, rest) = (rest, common % rest);
    }
    if common == *over { (value / common).to_string() } else { format!("{}/{}", value / common, over / common) }
}

fn free_nodes(count: &str) -> String {
    format!("{count} free node{}", if count == "1" { "" } else { "s" })
}

/// One part as it is, and several as a tuple.
fn listed<T: Display>(parts: impl ExactSizeIterator<Item = T>) -> String {
    if parts.len() == 1 { joined(parts, "") } else { format!("({})", joined(parts, ", ")) }
}

fn text(side: &[Side]) -> String {
    listed(side.iter().map(|part| &part.text))
}

fn need(Comparison { relation, sides: [left, right], .. }: &Comparison, wanted: bool, gaps: &[u32]) -> String {
    let relation = match (*relation, wanted) {
        (LENGTH, _) => return format!("{} for {}", free_nodes(&shown(&right[0], gaps)), text(left)),
        (EVEN | ODD, _) => {
            let (not, parity) = (if wanted { "" } else { "not " }, if *relation == EVEN { "even" } else { "odd" });
            return format!("{} {not}to be {parity}", text(left));
        }
        (relation, true) => relation,
        ('<', _) => '≥',
        ('≤', _) => '>',
        ('>', _) => '≤',
        ('≥', _) => '<',
        _ => '≠',
    };
    format!("{} {relation} {}", text(left), text(right))
}

/// The values of the sides that are not constants.
fn found(Comparison { relation, sides, .. }: &Comparison, gaps: &[u32]) -> Vec<String> {
    if *relation == LENGTH {
        return vec![format!("that hole has {}", shown(&sides[0][0], gaps))];
    }
    let varying = sides.iter().filter(|side| side.iter().any(|part| !part.sum.terms.is_empty()));
    varying.map(|side| format!("{} = {}", text(side), listed(side.iter().map(|part| shown(part, gaps))))).collect()
}

/// What is needed for `property` to be as `wanted`, and what is found instead.
fn in_words(property: Property, wanted: bool, gaps: &[u32]) -> (String, Vec<String>) {
    let holes: Vec<u32> = gaps.iter().filter_map(|gap| gap.checked_sub(1)).collect();
    let own = format!("its holes are {}", listed(holes.iter()));
    let turns = (0..holes.len()).map(|first| [&holes[first..], &holes[..first]].concat());
    let readings = turns.flat_map(|turn| [turn.iter().rev().copied().collect(), turn]);
    let extreme = |word: &str, best: Option<Vec<u32>>| match wanted {
        true => {
            let better = format!("another reading has {}", listed(best.unwrap_or_default().iter()));
            (format!("the {word} view"), vec![own.clone(), better])
        }
        false => (format!("a view that is not the {word}"), vec![format!("{own}, which is the {word}")]),
    };
    let shape = |word: &str| (format!("a ring that is {}{word}", if wanted { "" } else { "not " }), vec![own.clone()]);
    match property {
        Property::Largest => extreme("largest", readings.max()),
        Property::Smallest => extreme("smallest", readings.min()),
        Property::Periodic => shape("periodic"),
        Property::Symmetric => shape("symmetric"),
        Property::Rigid => shape("rigid"),
        Property::Towerless if wanted => ("a ring without towers".into(), vec!["there is a tower".into()]),
        Property::Towerless => ("a tower".into(), vec!["there is none".into()]),
    }
}
