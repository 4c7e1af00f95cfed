//! The main figure: the ring, its visited nodes and the arrow, with the other parts put together.

use super::layout::{CENTRE, GIRTH, RADIUS};
use super::motion::Motion;
use super::shape::{between, polar};
use super::standing::Standing;
use super::style::SIZE;
use super::{Figure, Form, Ink, Layout, Look, Mark, Style, held, labels, lights, verdict};
use crate::model::{Arrow, Stretch};
use crate::run::Moment;
use crate::task::BadLoops;

/// Larger rings are drawn as a band, with nodes only around the robots.
const MOST_DOTS: u32 = 240;
/// The hole in a smaller dot cannot be seen, and a hundred outlines are slow to draw.
const SMALLEST_HOLLOW: f64 = 3.0;

/// The ring during the step from `before` to `now`.
pub fn ring(before: &Moment, now: &Moment, look: Look) -> Figure {
    styled_ring(before, now, look, Style::default())
}

/// The same, with other marks or larger details.
pub fn styled_ring(before: &Moment, now: &Moment, look: Look, mut style: Style) -> Figure {
    style.lit = now.light(0).is_some();
    let motion = Motion::new(before, now, look.progress, style);
    let shown = motion.shown();
    if look.lettered {
        style.marks |= Mark::Letters.bit() | Mark::Numbers.bit();
    }
    // The words beside a rule table name nodes, and those of a patrol name robots too. A figure with no count has no
    // such words, and a small one has no room.
    if style.shows(Mark::Count) && !style.is_small() {
        let tabled = shown.prospects.label().is_own();
        style.marks |= if tabled || !shown.task().remembers_visits { Mark::Numbers.bit() } else { 0 };
        style.marks |= if shown.task().bad_loops == BadLoops::Fenced { Mark::Letters.bit() } else { 0 };
    }
    let standing = Standing::of(shown, look.selected, &style);
    let look = Look { selected: look.selected.or(standing.followed.filter(|_| style.shows(Mark::Visited))), ..look };
    let mut figure = Figure::new([SIZE; 2]);
    track(&mut figure, &motion.layout, shown, &standing.unvisited, &style);
    look.selected.into_iter().for_each(|robot| lights::window(&mut figure, &motion, robot));
    arrow(&mut figure, &motion, &style);
    verdict::marks(&mut figure, &motion, &standing, &style);
    if style.shows(Mark::Holes) {
        labels::holes(&mut figure, &motion, &style);
    }
    if style.shows(Mark::Letters) {
        labels::letters(&mut figure, &motion, &style);
    }
    if style.shows(Mark::Numbers) {
        labels::numbers(&mut figure, &motion, &style);
    }
    if style.shows(Mark::Count) {
        verdict::centre(&mut figure, &motion, standing.words, &style);
    }
    held::ghosts(&mut figure, &motion, &style);
    motion.draw(&mut figure, look, &style);
    held::moves(&mut figure, &motion, look.progress);
    lights::held(&mut figure, &motion, look.progress);
    let mut framed = Figure::new([style.side(); 2]);
    framed.place(figure, [style.margin(); 2]);
    framed
}

fn track(figure: &mut Figure, layout: &Layout, shown: &Moment, unvisited: &[Stretch], style: &Style) {
    let n = shown.configuration().n();
    let everywhere = [Stretch { first: 0, len: n }];
    let unvisited = if style.shows(Mark::Visited) { unvisited } else { &everywhere };
    let band = layout.robot_radius() * 2.0 + 9.0;
    let visited = Stretch::between(unvisited, n);
    let along = |stretch| match unvisited {
        [] => Form::Circle(CENTRE, RADIUS),
        _ => Form::Arc(CENTRE, RADIUS, layout.span(stretch)),
    };
    // A single visited node holds a robot, and a band behind it would look like an activation.
    for &stretch in visited.iter().filter(|stretch| stretch.len > 1) {
        figure.stroke(along(stretch), Ink::Trail, band);
    }
    figure.stroke(Form::Circle(CENTRE, RADIUS), Ink::Line, 2.0 * style.bulk());
    let mut nodes: Vec<u32> = (0..n).take_while(|_| n <= MOST_DOTS).collect();
    if nodes.is_empty() {
        visited.iter().for_each(|&stretch| figure.stroke(along(stretch), Ink::Visited, 3.5));
        nodes.extend(
            shown.configuration().robots().iter().flat_map(|node| (n - 2..=n + 2).map(move |by| (node + by) % n)),
        );
    }
    // Where the last node's room ended, which is mostly where the next one's begins.
    let mut border = (f64::NAN, 0.0);
    for node in nodes {
        let [from, to] = [-0.5, 0.5].map(|half| f64::from(node) + half);
        let start = if border.0 == from { border.1 } else { layout.turn(from) };
        border = (to, layout.turn(to));
        let room = (border.1 - start) * GIRTH;
        let radius = between(room * 0.26, 1.8, 9.0 * style.bulk());
        let dot = Form::Circle(layout.point(node.into(), 0.0), radius);
        if !unvisited.iter().any(|stretch| stretch.contains(node, n)) {
            figure.fill(dot, Ink::Visited);
        } else if radius < SMALLEST_HOLLOW {
            figure.fill(dot, Ink::Line);
        } else {
            figure.fill(dot.clone(), Ink::Background);
            figure.stroke(dot, Ink::Visited, between(radius * 0.25, 0.8, 1.8 * style.bulk()));
        }
    }
}

/// The shape is an arrow only in an exploration with unlimited sight, under rules that keep its head still.
fn arrow_in(moment: &Moment) -> Option<Arrow> {
    let movers = moment.prospects.movers() - moment.prospects.held().movers();
    moment
        .configuration()
        .arrow()
        .filter(|arrow| moment.task().remembers_visits && moment.sight().is_none() && !movers.contains(arrow.head))
}

/// Inside the ring, from the tail through the tower to the head.
fn arrow(figure: &mut Figure, motion: &Motion, style: &Style) {
    let Some(arrow) = arrow_in(motion.now) else { return };
    let layout = &motion.layout;
    let way = if arrow.forward { 1.0 } else { -1.0 };
    let radius = RADIUS - layout.robot_radius() - 22.0;
    let (tail, head) = (layout.turn(motion.positions[arrow.tail]), layout.turn(motion.positions[arrow.head]));
    let length = (head - tail) * way;
    let tail = head - (length - length.floor()) * way;
    let (bulk, ink) = (style.bulk(), Ink::at(motion.now));
    let neck = head - way * 20.0 * bulk / GIRTH;
    figure.faded(if arrow_in(motion.before).is_some() { 1.0 } else { motion.glide }, |figure| {
        figure.stroke(Form::Arc(CENTRE, radius, [tail.min(neck), tail.max(neck)]), ink, 4.5 * bulk);
        figure.fill(Form::Circle(polar(CENTRE, radius, tail), 5.0 * bulk), ink);
        let point = [(-9.5, neck), (0.0, head + way * 4.0 / GIRTH), (9.5, neck)];
        figure.fill(Form::Polygon(point.map(|(out, turn)| polar(CENTRE, radius + out * bulk, turn)).into()), ink);
        labels::arrow(figure, motion, arrow, style);
    });
}
