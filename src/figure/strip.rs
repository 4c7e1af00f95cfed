use super::standing::{Standing, Words};
use super::{Figure, Form, Ink, Look, Mark, Style, styled_ring};
use crate::engine::whole_number;
use crate::error::grouped;
use crate::run::{MAX_STEP, Moment, Timeline};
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
    across_page(timeline, steps, Look::STILL, Style::printed())
}

/// The same, with what is known of the whole run. A `narrow` one is for one column of a paper that has two.
#[cfg(feature = "lab")]
pub(crate) fn strip_of_run(run: &mut crate::Engine, steps: &[u32], look: Look, narrow: bool) -> Figure {
    let style = Style::printed().of_run(run);
    if !narrow {
        return across_page(run.timeline(), steps, look, style);
    }
    let columns = (1..PER_ROW).find(|columns| columns * columns >= steps.len()).unwrap_or(PER_ROW);
    in_columns(run.timeline(), steps, columns, look, Style { zoom: (0.95 * columns as f64).clamp(1.3, 2.9), ..style })
}

/// The more columns it has, the larger its type must be.
fn across_page(timeline: &mut Timeline, steps: &[u32], look: Look, style: Style) -> Figure {
    let columns = steps.len().min(PER_ROW);
    in_columns(timeline, steps, columns, look, Style { zoom: (0.65 * columns as f64).max(1.2), ..style })
}

fn in_columns(timeline: &mut Timeline, steps: &[u32], columns: usize, look: Look, mut style: Style) -> Figure {
    let rows = steps.len().div_ceil(columns.max(1));
    style.marks &= !Mark::Count.bit() & !Mark::Arrow.bit();
    if timeline.now().task().is_perpetual() {
        style.marks |= Mark::Letters.bit();
    }
    let (side, line) = (style.side(), 27.0 * style.zoom);
    let height = side + 2.6 * line;
    let mut figure = Figure::new([columns as f64 * side, (rows as f64 * height).round()]);
    timeline.excursion(|timeline| {
        for (at, &step) in steps.iter().enumerate() {
            timeline.seek(step);
            let (now, [x, y]) = (timeline.now(), [(at % columns) as f64 * side, (at / columns) as f64 * height]);
            figure.place(styled_ring(timeline.before(), now, look, style), [x, y]);
            let [title, count] = captions(now, look, &style);
            figure.fill(Form::Text([x + side / 2.0, y + side + 0.5 * line], 0.8 * line, true, title), Ink::Text);
            figure.write(count, [x + side / 2.0, y + side + 1.5 * line], 0.72 * line, Ink::Muted);
        }
    });
    figure
}

/// The two lines under a ring.
fn captions(now: &Moment, look: Look, style: &Style) -> [String; 2] {
    let Words { headline, ink, caption, note, .. } = Standing::of(now, look.selected, style).words;
    let (step, counting) = (grouped(now.step.into()), ink == Ink::Text);
    let below = if now.step == 0 && !style.legal_start {
        "not a legal start".into()
    } else if now.task().remembers_visits {
        format!("{} of {} visited", grouped(now.visited().into()), grouped(now.configuration().n().into()))
    } else if counting {
        format!("{headline} {caption}")
    } else if now.collision().is_some() || note.is_empty() {
        caption
    } else {
        format!("{caption} {note}")
    };
    [if counting { format!("step {step}") } else { format!("step {step}: {headline}") }, below]
}
