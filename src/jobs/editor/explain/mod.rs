//! Why each rule of a program does or does not fit one robot.

mod reading;
mod window;

pub use reading::{FailedComparison, Letter, ReadingFit};

use super::writing::pattern_of;
use crate::jobs::Question;
use crate::protocol::program::sight::Seen;
use crate::protocol::{Clause, Decision, Label, Outcome, Program, Protocol};
use crate::text::joined;
use crate::{Error, Result};
use serde::Serialize;

/// What a robot would decide if it looked now, and why.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Explanation {
    /// What it sees clockwise, as a pattern. Under limited sight, as a window with clockwise to the right.
    pub view: String,
    /// What decides, and how.
    pub sentence: String,
    /// One for each rule of the program, in order.
    pub rules: Vec<RuleFit>,
}

/// How near a rule comes to deciding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RuleStanding {
    /// It is the first that fits.
    Decides,
    /// It fits, but an earlier rule or a row of the table decides.
    Shadowed,
    /// The robots stand as its pattern has them, but a length or a comparison is wrong.
    Fails,
    /// The robots stand otherwise.
    Shape,
}

/// One rule, held against one robot's view.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RuleFit {
    /// The rule's name.
    pub name: String,
    /// Its first line, from 1.
    pub line: u32,
    /// How near it comes.
    pub standing: RuleStanding,
    /// Why, in the reading that comes nearest. It has no subject: `needs a < b, but a = 3 and b = 2`.
    pub sentence: String,
    /// The values of its letters in that reading.
    pub letters: Vec<Letter>,
    /// Both readings, the nearer first. A symmetric view has one.
    pub readings: Vec<ReadingFit>,
}

/// Explains the decision of one of the question's `robots`, by its index.
pub fn explain(question: &Question, robot: usize) -> Result<Explanation> {
    let start = question.start.ok_or_else(|| Error::Input("to explain a decision, say where the robots are".into()))?;
    if robot >= start.k() {
        return Err(Error::value("the robot", &robot.to_string(), format!("an index from 0 to {}", start.k() - 1)));
    }
    let (view, forward_is_clockwise) = start.view(robot);
    let (label, decision) = question.rules.ruling(&view);
    let mut readings = [view.gaps().to_vec(), view.gaps().to_vec()];
    let companions = view.gaps().iter().take_while(|&&gap| gap == 0).count();
    readings[usize::from(forward_is_clockwise)][companions..].reverse();

    let (lights, seen) =
        (question.rules.lights(), question.rules.sight().map(|sight| Seen::clockwise(&start, robot, sight)));
    let symmetric = seen.map_or(view.is_symmetric(), |seen| seen == seen.reversed());

    let decider = match label {
        Label::UNDEFINED => None,
        Label::ROW => Some("a row of the table"),
        _ => Some(question.rules.rule_name(label)),
    };
    let fit = |(rule, clause): (usize, &Clause)| {
        let directions = readings.iter().zip([true, false]).take(if symmetric { 1 } else { 2 });
        let mut readings: Vec<_> = directions
            .map(|(gaps, clockwise)| match clause.window.as_ref().zip(seen) {
                Some((own, seen)) => {
                    window::fit(own, &if clockwise { seen } else { seen.reversed() }, lights, clockwise)
                }
                None => reading::fit(clause, gaps, clockwise),
            })
            .collect();
        readings.sort_by_key(|&(distance, _)| distance);
        let (distance, nearest) = readings[0].clone();
        let both = distance == 0 && readings.iter().all(|&(distance, _)| distance == 0);
        let fits = if both { "fits both ways".into() } else { nearest.sentence.clone() };
        let (standing, sentence) = match distance {
            0 if label.clause == Some(rule as u8) => (RuleStanding::Decides, fits),
            0 => (RuleStanding::Shadowed, format!("{fits}, but {} comes first", decider.unwrap_or_default())),
            reading::OTHER_SHAPE.. => (RuleStanding::Shape, nearest.sentence),
            _ => (RuleStanding::Fails, nearest.sentence),
        };
        let readings = readings.into_iter().map(|(_, reading)| reading).collect();
        RuleFit { name: clause.name.clone(), line: clause.line, standing, sentence, letters: nearest.letters, readings }
    };
    let rules = question.rules.program().map_or(&[][..], Program::clauses).iter().enumerate().map(fit).collect();

    let decision = match (view.is_symmetric(), forward_is_clockwise) {
        (true, _) => decision.undirected(),
        (_, true) => decision,
        _ => decision.reversed(),
    };
    let sentence = match decider {
        None => "No rule fits, so the robot stays.".into(),
        Some(decider) => format!("By {decider}, the robot {}.", doing(decision, start.colours().of(robot), lights)),
    };
    let mut digits = view.to_string().into_bytes();
    if !forward_is_clockwise {
        digits[1..].reverse();
    }
    let view = seen.map(|seen| seen.text(lights)).or_else(|| pattern_of(&String::from_utf8_lossy(&digits)));
    Ok(Explanation { view: view.unwrap_or_default(), sentence, rules })
}

/// `decision` has forward meaning clockwise.
fn doing(decision: Decision, own: u8, lights: &str) -> String {
    let verbs = ["stays", "moves clockwise", "moves anticlockwise", "moves as the adversary picks"];
    let way = |(outcome, change, _): (Outcome, u8, u32)| match lights
        .chars()
        .nth((own ^ change).into())
        .filter(|_| change > 0)
    {
        Some(letter) => format!("shines {letter} and {}", verbs[outcome as usize]),
        None => verbs[outcome as usize].into(),
    };
    let possible: Vec<String> = decision.ways().map(way).collect();
    let chance = if possible.len() > 1 { "tosses a coin, and " } else { "" };
    format!("{chance}{}", joined(possible, " or "))
}
