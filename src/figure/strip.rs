use super::layout::SIZE;
use super::{Figure, Ink, Look, ring};
use crate::engine::whole_number;
use crate::error::grouped;
use crate::run::{MAX_STEP, Timeline};
use crate::{Error, Result};

/// The most rings in a strip.
pub const MAX_STRIP_STEPS: usize = 24;
const PER_ROW: usize = 4;
const CAPTION: f64 = 50.0;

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
    let mut figure = Figure::new([columns as f64 * SIZE, rows as f64 * (SIZE + CAPTION)]);
    timeline.excursion(|timeline| {
        for (at, &step) in steps.iter().enumerate() {
            timeline.seek(step);
            let [x, y] = [(at % PER_ROW) as f64 * SIZE, (at / PER_ROW) as f64 * (SIZE + CAPTION)];
            figure.place(ring(timeline.before(), timeline.now(), Look::STILL), [x, y]);
            let caption = format!("step {}", grouped(timeline.now().step.into()));
            figure.write(caption, [x + SIZE / 2.0, y + SIZE + 10.0], 34.0, Ink::Text);
        }
    });
    figure
}
