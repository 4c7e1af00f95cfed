//! A program's rules as PRISM formulas over the gaps `g0`, `g1`, … from each robot to the next one clockwise.

use crate::protocol::program::syntax::{Condition, Gap, Layout, Sum, Term};
use crate::text::joined;

/// When a pattern with these layouts matches what `robot` reads in one direction.
pub(super) fn matches(layouts: &[Layout], robot: usize, clockwise: bool) -> String {
    if layouts.is_empty() {
        return "false".into();
    }
    joined(layouts.iter().map(|layout| fits(layout, robot, clockwise)), " | ")
}

fn fits(layout: &Layout, robot: usize, clockwise: bool) -> String {
    let k = layout.gaps.len();
    // A reading starts at the first robot of a tower, and `robot` may be any of them.
    let companions = layout.gaps.iter().take_while(|&&gap| gap == Gap::Tower).count();
    let reading = |before: usize| {
        let gap = |place| if clockwise { robot + k - before + place } else { robot + k + before - 1 - place } % k;
        let reading = Reading((0..k).map(|place| format!("g{}", gap(place))).collect());
        let outline = layout.gaps.iter().zip(&reading.0).map(|(kind, gap)| match kind {
            Gap::Tower => format!("{gap}=0"),
            Gap::Touching => format!("{gap}=1"),
            Gap::Hole => format!("{gap}>0"),
        });
        format!("({} & {})", joined(outline, " & "), reading.condition(&layout.guard))
    };
    joined((0..=companions).map(reading), " | ")
}

/// The variable at each place of a reading.
struct Reading(Vec<String>);

impl Reading {
    fn condition(&self, condition: &Condition) -> String {
        let list = |parts: &[Condition], operator, empty: &str| match parts {
            [] => empty.into(),
            [only] => self.condition(only),
            _ => format!("({})", joined(parts.iter().map(|part| self.condition(part)), operator)),
        };
        match condition {
            Condition::Zero(sum) => format!("{}=0", self.sum(sum)),
            Condition::AtLeastZero(sum) => format!("{}>=0", self.sum(sum)),
            Condition::Not(inner) => format!("!({})", self.condition(inner)),
            Condition::All(parts) => list(parts, " & ", "true"),
            Condition::Any(parts) => list(parts, " | ", "false"),
        }
    }

    fn sum(&self, sum: &Sum) -> String {
        let multiple = |(times, term): &(i64, Term)| match times {
            1 => format!("+{}", self.term(term)),
            -1 => format!("-{}", self.term(term)),
            _ => format!("{times:+}*{}", self.term(term)),
        };
        let mut text: String = sum.terms.iter().map(multiple).collect();
        if sum.constant != 0 || text.is_empty() {
            text += &format!("{:+}", sum.constant);
        }
        text.trim_start_matches('+').into()
    }

    fn term(&self, term: &Term) -> String {
        let extreme = |name, sums: &[Sum]| match sums {
            [only] => format!("({})", self.sum(only)),
            _ => format!("{name}({})", joined(sums.iter().map(|sum| self.sum(sum)), ", ")),
        };
        match term {
            Term::Gap(place) => self.0[*place].clone(),
            Term::Nodes => "n".into(),
            Term::Min(sums) => extreme("min", sums),
            Term::Max(sums) => extreme("max", sums),
            // Checkers differ on the remainder of a negative number.
            Term::Mod(sum, by) => format!("mod(mod({}, {by})+{by}, {by})", self.sum(sum)),
            Term::Abs(sum) => format!("max({0}, -({0}))", self.sum(sum)),
            Term::Multiple(sum, by) => format!("({0}-mod(mod({0}, {by})+{by}, {by}))", self.sum(sum)),
        }
    }
}
