//! One rule held against one reading of a view, in the words in which the rule is written.

use crate::protocol::Clause;
use crate::protocol::program::syntax::{Condition, Gap, Sum, Term};
use crate::protocol::program::wording::{Comparison, EVEN, LENGTH, ODD, Side};
use crate::text::joined;
use serde::Serialize;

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

    // The wording numbers the gaps as if each T and O had as few robots as it may.
    let (wording, mut apart) = (&clause.wording, gaps.iter().copied().filter(|&gap| gap > 0));
    let as_worded: Vec<u32> =
        wording.gaps.iter().map(|&kind| if kind == Gap::Tower { 0 } else { apart.next().unwrap_or(0) }).collect();
    let letter = |(name, gap): &(String, usize)| Letter { name: name.clone(), value: as_worded[*gap] - 1 };
    fit.letters = wording.letters.iter().map(letter).collect();

    let (distance, failures) = failures(&layout.guard, true, gaps, &mut 0);
    let mut facts = Vec::new();
    for (number, wanted) in failures {
        let comparison = &wording.comparisons[number];
        let ([line, from, to], text) = (comparison.span, need(comparison, wanted, &as_worded));
        fit.failed.push(FailedComparison { text, line, from, to });
        for fact in found(comparison, &as_worded) {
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

/// How many tests would have to change for `condition` to be as `wanted`. And the first to blame, by their numbers,
/// each with what is wanted of it. `next` counts the tests.
fn failures(condition: &Condition, wanted: bool, gaps: &[u32], next: &mut usize) -> (usize, Vec<(usize, bool)>) {
    match condition {
        Condition::Not(inner) => failures(inner, !wanted, gaps, next),
        Condition::Zero(sum) | Condition::AtLeastZero(sum) => {
            let value = value(sum, gaps);
            *next += 1;
            let holds = value == 0 || value > 0 && matches!(condition, Condition::AtLeastZero(_));
            if holds == wanted { (0, Vec::new()) } else { (1, vec![(*next - 1, wanted)]) }
        }
        Condition::All(parts) | Condition::Any(parts) => {
            let (distances, mut blamed): (Vec<_>, Vec<_>) =
                parts.iter().map(|part| failures(part, wanted, gaps, next)).unzip();
            if matches!(condition, Condition::All(_)) == wanted {
                blamed.retain(|tests| !tests.is_empty());
                return (distances.iter().sum(), blamed.into_iter().next().unwrap_or_default());
            }
            let least = distances.into_iter().min().unwrap_or(0);
            (least, if least == 0 { Vec::new() } else { blamed.concat() })
        }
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

fn need(Comparison { relation, sides: [left, right], .. }: &Comparison, wanted: bool, gaps: &[u32]) -> String {
    let relation = match (*relation, wanted) {
        (LENGTH, _) => return format!("{} for {}", free_nodes(&shown(right, gaps)), left.text),
        (EVEN | ODD, _) => {
            let (not, parity) = (if wanted { "" } else { "not " }, if *relation == EVEN { "even" } else { "odd" });
            return format!("{} {not}to be {parity}", left.text);
        }
        (relation, true) => relation,
        ('<', _) => '≥',
        ('≤', _) => '>',
        ('>', _) => '≤',
        ('≥', _) => '<',
        _ => '≠',
    };
    format!("{} {relation} {}", left.text, right.text)
}

/// The values of the sides that are not constants.
fn found(Comparison { relation, sides, .. }: &Comparison, gaps: &[u32]) -> Vec<String> {
    if *relation == LENGTH {
        return vec![format!("that hole has {}", shown(&sides[0], gaps))];
    }
    let varying = sides.iter().filter(|side| !side.sum.terms.is_empty());
    varying.map(|side| format!("{} = {}", side.text, shown(side, gaps))).collect()
}
