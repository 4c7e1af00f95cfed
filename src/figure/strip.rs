use super::{Figure, Form, Ink, Look, Mark, Style, styled_ring};
use crate::engine::whole_number;
use crate::error::grouped;
use crate::run::{MAX_STEP, Timeline};
use crate::{Error, Result};

/// The most rings in a strip.
pub const MAX_STRIP_STEPS: usize = 24;
const PER_ROW: usize = 4;

/// Reads steps between commas or spaces.
pub fn strip_steps(text: &str) -> Result<Vec<u32>> {
    let parts = text.split([',', ' ']).filter(|part| !part.is_empty()).take(MAX_STRIP_STEPS + 1);
    let steps = parts.map(|part| whole_number("steps", part, 0..=MAX_STEP)).collect::<Result<Vec<_>>>()?;
    match steps.len() {
        1..=MAX_STRIP_STEPS => Ok(steps),
        _ => Err(Error::value("steps", text, format!("1 to {MAX_STRIP_STEPS} steps, as in 0, 5, 12"))),
    }
}

/// The ring at each of `steps`, side by side. A step past the end of the run shows the end.
pub fn strip(timeline: &mut Timeline, steps: &[u32]) -> Figure {
    let (columns, rows) = (steps.len().min(PER_ROW), steps.len().div_ceil(PER_ROW));
    // A strip is as wide as the page, so the more columns it has, the larger its type must be.
    let marks = Style::printed().marks & !Mark::Count.bit() & !Mark::Arrow.bit();
    let style = Style { marks, zoom: (0.65 * columns as f64).max(1.2), ..Style::printed() };
    let (side, line) = (style.side(), 27.0 * style.zoom);
    let height = side + 2.6 * line;
    let mut figure = Figure::new([columns as f64 * side, (rows as f64 * height).round()]);
    timeline.excursion(|timeline| {
        for (at, &step) in steps.iter().enumerate() {
            timeline.seek(step);
            let (now, [x, y]) = (timeline.now(), [(at % PER_ROW) as f64 * side, (at / PER_ROW) as f64 * height]);
            figure.place(styled_ring(timeline.before(), now, Look::STILL, style), [x, y]);
            let (n, visited) = (now.configuration().n(), now.visited());
            let ending = match now.prospects.is_terminal() {
                false => "",
                true if visited == n => ": explored",
                true => ": stopped",
            };
            let title = format!("step {}{ending}", grouped(now.step.into()));
            figure.fill(Form::Text([x + side / 2.0, y + side + 0.5 * line], 0.8 * line, true, title), Ink::Text);
            let count = format!("{} of {} visited", grouped(visited.into()), grouped(n.into()));
            figure.write(count, [x + side / 2.0, y + side + 1.5 * line], 0.72 * line, Ink::Muted);
        }
    });
    figure
}
