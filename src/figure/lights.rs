//! What lights and limited sight add to a figure: colours with their letters, changes of colour, and the window.

use super::layout::{CENTRE, RADIUS};
use super::motion::{LOOKING, Motion};
use super::shape::{between, polar};
use super::{Figure, Form, Ink, Point};
use crate::run::Moment;

/// The letters that have a colour of their own, in the order of the style sheet.
const LAMPS: &str = "GWRBY";
const FIRST_LAMP: usize = Ink::PALETTE.len();
const LETTERS: usize = FIRST_LAMP + LAMPS.len();
const RAYS: u32 = 10;

/// The paint for a colour of `moment`'s robots. Other letters take, in turn, the lamps that are left.
pub(super) fn paint(moment: &Moment, colour: u8) -> usize {
    let own = |colour| LAMPS.find(moment.letter(colour)?);
    let mut spare = (0..LAMPS.len()).filter(|&lamp| (0..4).all(|other| own(other) != Some(lamp)));
    let before = (0..colour).filter(|&other| own(other).is_none()).count();
    FIRST_LAMP + own(colour).or_else(|| spare.nth(before)).unwrap_or(0)
}

/// A disc in this colour, with its letter. The outline keeps a white one from vanishing.
pub(super) fn lamp(figure: &mut Figure, moment: &Moment, colour: u8, at: Point, radius: f64) {
    figure.in_paint(paint(moment, colour), |figure| figure.fill(Form::Circle(at, radius), Ink::Custom));
    figure.stroke(Form::Circle(at, radius), Ink::Text, (radius * 0.09).max(1.0));
    let letter = Form::Text(at, (radius * 1.25).round(), true, moment.letter(colour).into_iter().collect());
    figure.in_paint(LETTERS, |figure| figure.fill(letter, Ink::Background));
}

/// A robot with a light. It takes its new colour before it moves.
pub(super) fn robot(figure: &mut Figure, motion: &Motion, robot: usize, progress: f64) {
    let moment = if progress < LOOKING / 2.0 { motion.before } else { motion.now };
    lamp(
        figure,
        moment,
        moment.configuration().colours().of(robot),
        motion.centre(robot),
        motion.layout.robot_radius(),
    );
}

/// Rays round each robot that has just changed its colour. They go behind the robots.
pub(super) fn rays(figure: &mut Figure, motion: &Motion, progress: f64) {
    let (radius, reach) = (motion.layout.robot_radius(), between(2.0 * progress / LOOKING - 1.0, 0.0, 1.0));
    for robot in motion.now.shone().iter().filter(|_| reach > 0.0) {
        for ray in 0..RAYS {
            let end = |out: f64| polar(motion.centre(robot), radius * out, f64::from(ray) / f64::from(RAYS));
            figure.stroke(Form::Line(vec![end(1.3), end(1.3 + 0.45 * reach)]), Ink::Text, radius * 0.12);
        }
    }
}

/// A small lamp on each robot that holds a colour and does not yet show it.
pub(super) fn held(figure: &mut Figure, motion: &Motion, progress: f64) {
    let (now, radius) = (motion.now, motion.layout.robot_radius());
    for (robot, colour) in (0..motion.positions.len()).filter_map(|it| Some((it, now.prospects.held_colour(it)?))) {
        // Towers stack outward, so only the lowest robot has room on its inner side.
        let side = if motion.lift(robot) < radius / 2.0 { 0.5 } else { 0.11 };
        let at = polar(motion.centre(robot), 1.4 * radius, motion.layout.turn(motion.positions[robot]) + side);
        let opacity = if now.looked().contains(robot) { between(progress / LOOKING, 0.0, 1.0) } else { 1.0 };
        figure.faded(opacity, |figure| lamp(figure, now, colour, at, (0.55 * radius).max(7.0)));
    }
}

/// Shades the nodes that `robot` sees, if its sight is limited.
pub(super) fn window(figure: &mut Figure, motion: &Motion, robot: usize) {
    let (Some(sight), Some(&position)) = (motion.now.sight(), motion.positions.get(robot)) else { return };
    let ends = [-1.0, 1.0].map(|way| motion.layout.turn(position + way * f64::from(sight)));
    let whole = 2 * sight + 1 >= motion.now.configuration().n();
    let band = if whole { Form::Circle(CENTRE, RADIUS) } else { Form::Arc(CENTRE, RADIUS, ends) };
    figure.faded(0.35, |figure| figure.stroke(band, Ink::Coin, motion.layout.robot_radius() * 2.7));
}
