//! The space-time diagram: nodes across, steps down.

use super::{Figure, Form, Ink, Point, lights};
use crate::error::grouped;
use crate::model::Stretch;
use crate::run::{Moment, PhaseSpan, Timeline};

/// The space above step 0 and below the last step.
pub const DIAGRAM_MARGIN: [f64; 2] = [44.0, 14.0];
/// The size at which the type of a diagram is about 8 pt across a page.
pub const PRINTED_DIAGRAM: Point = [500.0, 360.0];
const LEFT: f64 = 62.0;
const RIGHT: f64 = 30.0;
const LAMP_RADIUS: f64 = 6.5;

struct Axes {
    n: u32,
    cell: f64,
    row: f64,
}

impl Axes {
    fn at(&self, position: f64, step: f64) -> Point {
        [LEFT + (position + 0.5) * self.cell, DIAGRAM_MARGIN[0] + step * self.row]
    }

    /// Where `robot` is drawn, in nodes. Robots with lights stand side by side in a tower, so that each colour shows.
    fn place(&self, moment: &Moment, robot: usize) -> f64 {
        let nodes = moment.configuration().robots();
        let sharing = |others: &[u32]| others.iter().filter(|&&node| node == nodes[robot]).count() as f64;
        let aside =
            if moment.light(0).is_some() { sharing(&nodes[..robot]) - (sharing(nodes) - 1.0) / 2.0 } else { 0.0 };
        f64::from(nodes[robot]) + aside * (2.0 * LAMP_RADIUS / self.cell).min(1.0 / sharing(nodes))
    }
}

/// The run as far as it has been computed. Long runs are sampled.
pub fn diagram(timeline: &mut Timeline, size: Point) -> Figure {
    let moments = timeline.samples();
    let (n, last) = (timeline.now().configuration().n(), timeline.furthest().max(1));
    let height = size[1] - DIAGRAM_MARGIN[0] - DIAGRAM_MARGIN[1];
    let axes = Axes { n, cell: (size[0] - LEFT - RIGHT) / f64::from(n), row: height / f64::from(last) };
    let mut figure = Figure::new(size);
    if timeline.now().task().remembers_visits {
        shade_visited(&mut figure, &axes, &moments);
    }
    label(&mut figure, &axes, last);
    name_phases(&mut figure, &axes, timeline.phases(), last);
    let lit = timeline.now().light(0).is_some();
    // The colour of a light runs inside a darker line, so that white shows too.
    for inside in [false, true].into_iter().filter(|&inside| lit || !inside) {
        for pair in moments.windows(2) {
            (0..pair[0].configuration().k()).for_each(|robot| world_line(&mut figure, &axes, pair, robot, inside));
        }
    }
    // A look that changes nothing is the first thing to go when rows are tight.
    let eventful = |moment: &Moment| !(moment.looked() & moment.prospects.holders()).is_empty();
    let asynchronous = moments.iter().any(eventful);
    let told = |moment: &&Moment| {
        let moved = !moment.last.moves.movers().is_empty();
        moment.step == 0 || axes.row >= 7.0 || asynchronous && axes.row >= 1.4 && (moved || eventful(moment))
    };
    for moment in moments.iter().filter(told) {
        for robot in (0..moment.configuration().k()).filter(|&it| moment.step == 0 || moment.last.active.contains(it)) {
            let (radius, ink) = if lit { (2.6, Ink::Muted) } else { (3.2, Ink::at(moment)) };
            let dot = Form::Circle(axes.at(axes.place(moment, robot), moment.step.into()), radius);
            if moment.looked().is_empty() {
                figure.fill(dot, ink);
            } else {
                figure.fill(dot.clone(), Ink::Background);
                figure.stroke(dot, ink, 1.4);
            }
        }
    }
    if lit {
        lamps(&mut figure, &axes, &moments);
    }
    if let Some((step, collision)) = moments.last().and_then(Moment::collision) {
        for node in collision.nodes {
            let at = axes.at(node.into(), step.into());
            figure.fill(Form::Circle(at, 9.0), Ink::Background);
            figure.cross(at, 5.5);
        }
    }
    figure
}

/// Each robot's letter at the start, and where it takes a new colour if there is room.
fn lamps(figure: &mut Figure, axes: &Axes, moments: &[Moment]) {
    for robot in 0..moments[0].configuration().k() {
        let mut clear_from = f64::MIN;
        for moment in moments.iter().filter(|moment| moment.step == 0 || moment.shone().contains(robot)) {
            let at = axes.at(axes.place(moment, robot), moment.step.into());
            if moment.step == 0 || at[1] >= clear_from && axes.cell >= 2.0 * LAMP_RADIUS {
                lights::lamp(figure, moment, moment.configuration().colours().of(robot), at, LAMP_RADIUS);
                clear_from = at[1] + if axes.row >= LAMP_RADIUS { 0.0 } else { 5.0 * LAMP_RADIUS };
            }
        }
    }
}

fn shade_visited(figure: &mut Figure, axes: &Axes, moments: &[Moment]) {
    let mut shaded = 0;
    for moment in moments {
        if std::mem::replace(&mut shaded, moment.visited()) == shaded {
            continue;
        }
        // Visits are never undone, so each block reaches to the bottom.
        let (top, bottom) = (axes.at(0.0, moment.step.into())[1] - 4.0, figure.size[1] - 6.0);
        for Stretch { first, len } in Stretch::between(&moment.coverage.unvisited(moment.configuration()), axes.n) {
            let end = first + len;
            for (from, to) in [(first, end.min(axes.n)), (0, end.saturating_sub(axes.n))] {
                let [left, right] = [from, to].map(|node| LEFT + f64::from(node) * axes.cell);
                if from < to {
                    figure.fill(
                        Form::Polygon(vec![[left, top], [right, top], [right, bottom], [left, bottom]]),
                        Ink::Trail,
                    );
                }
            }
        }
    }
}

fn label(figure: &mut Figure, axes: &Axes, last: u32) {
    figure.write("node", [(LEFT + figure.size[0] - RIGHT) / 2.0, 9.0], 12.0, Ink::Muted);
    figure.write("step", [LEFT / 2.0 - 2.0, 26.0], 12.0, Ink::Muted);
    let digits = grouped(axes.n.into()).len() as f64;
    for node in (0..axes.n).step_by(round_stride((10.0 + 8.0 * digits) / axes.cell)) {
        let [x, top] = axes.at(node.into(), 0.0);
        figure.write(grouped(node.into()), [x, 26.0], 12.0, Ink::Muted);
        let rule = Form::Line(vec![[x, top - 4.0], [x, figure.size[1] - 6.0]]);
        figure.faded(0.5, |figure| figure.stroke(rule, Ink::Line, 1.0));
    }
    for step in (0..=last).step_by(round_stride(30.0 / axes.row)) {
        figure.write(grouped(step.into()), [LEFT / 2.0 - 2.0, axes.at(0.0, step.into())[1]], 12.0, Ink::Muted);
    }
}

/// A numeral beside each phase that has room for one, since colour alone is lost in print.
fn name_phases(figure: &mut Figure, axes: &Axes, phases: &[PhaseSpan], last: u32) {
    let x = figure.size[0] - RIGHT + 4.0;
    for (at, span) in phases.iter().enumerate() {
        let ends = [span.from, phases.get(at + 1).map_or(last, |next| next.from)];
        let [top, bottom] = ends.map(|step| axes.at(0.0, step.into())[1]);
        if let Some(phase) = span.phase.filter(|_| bottom - top >= 9.0) {
            let numeral = ["I", "II", "III", "IV", "V", "VI"].get(usize::from(phase) - 1);
            figure.stroke(Form::Line(vec![[x, top + 2.0], [x, bottom - 2.0]]), Ink::Muted, 1.0);
            let name = numeral.map_or_else(|| grouped(phase.into()), |&numeral| numeral.into());
            figure.write(name, [x + 13.0, (top + bottom) / 2.0], 12.0, Ink::Muted);
        }
    }
}

/// The first of 1, 2, 5, 10, 20, … that is `least` or more.
pub(super) fn round_stride(least: f64) -> usize {
    let strides = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
    strides.into_iter().find(|&stride| stride as f64 >= least).unwrap_or(usize::MAX)
}

fn world_line(figure: &mut Figure, axes: &Axes, pair: &[Moment], robot: usize, inside: bool) {
    let (from, to) = (&pair[0], &pair[1]);
    let in_tower = |moment: &Moment| {
        let nodes = moment.configuration().robots();
        nodes.iter().filter(|&&node| node == nodes[robot]).count() > 1
    };
    let width = if in_tower(from) && in_tower(to) { 5.5 } else { 2.2 };
    let ink = if from.looked_at(robot).is_some() { Ink::Text } else { Ink::at(from) };
    let mut line = |ends: [(f64, f64); 2]| {
        let line = Form::Line(ends.map(|(node, step)| axes.at(node, step)).into());
        match from.light(robot) {
            None => figure.stroke(line, ink, width),
            Some(_) if inside => {
                let paint = lights::paint(to, to.configuration().colours().of(robot));
                figure.in_paint(paint, |figure| figure.stroke(line, Ink::Custom, 3.0));
            }
            Some(_) => figure.stroke(line, if ink == Ink::Text { ink } else { Ink::Muted }, 4.8),
        }
    };
    let [a, b] = [from, to].map(|moment| (axes.place(moment, robot), f64::from(moment.step)));
    let n = f64::from(axes.n);
    if (a.0 - b.0).abs() <= n / 2.0 {
        return line([a, b]);
    }
    // It went over the seam between the last node and node 0.
    let (out, back) = if a.0 > b.0 { (n - 0.5, -0.5) } else { (-0.5, n - 0.5) };
    let crossing = a.1 + (b.1 - a.1) * (out - a.0).abs() / (n - (a.0 - b.0).abs());
    line([a, (out, crossing)]);
    line([(back, crossing), b]);
}
