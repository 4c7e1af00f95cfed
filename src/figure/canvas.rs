//! Paints a figure on an HTML canvas.

use super::{Figure, Form, Point, Shape};
use std::f64::consts::{PI, TAU};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

/// Below this radius in pixels, a disc looks like a square of the same area, which is painted five times as fast.
const SPECK: f64 = 1.75;

/// A filled circle and its outline as one disc on another, which is painted twice as fast.
fn as_discs(fill: &Shape, outline: &Shape) -> Option<[Shape; 2]> {
    let (&Form::Circle(at, radius), &Form::Circle(same_at, same_radius)) = (&fill.form, &outline.form) else {
        return None;
    };
    let half = outline.stroke? / 2.0;
    let disc = |ink, radius| Shape { form: Form::Circle(at, radius), ink, stroke: None, opacity: 1.0 };
    let alike = (at, radius) == (same_at, same_radius) && fill.stroke.is_none() && half < radius;
    (alike && fill.opacity == 1.0 && outline.opacity == 1.0)
        .then(|| [disc(outline.ink, radius + half), disc(fill.ink, radius - half)])
}

/// A computed colour that lets something through is never written `rgb(…)`.
fn is_opaque(colour: &str) -> bool {
    colour.starts_with("rgb(")
}

impl Figure {
    /// Paints at `scale` pixels to a unit, with a CSS colour for each ink and a CSS font family.
    pub fn paint(
        &self,
        context: &CanvasRenderingContext2d,
        scale: f64,
        colours: &[String],
        font: &str,
    ) -> Result<(), JsValue> {
        context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)?;
        context.clear_rect(0.0, 0.0, self.size[0] + 1.0, self.size[1] + 1.0);
        context.set_line_cap("round");
        context.set_line_join("round");
        context.set_text_align("center");
        context.set_text_baseline("middle");
        // Setting a style is slow, and most shapes repeat the last one.
        let (mut fill, mut stroke, mut opacity) = (None, None, None);
        let colour_of = |paint: usize| colours.get(paint).map_or("gray", String::as_str);
        let (mut shapes, mut inner) = (self.painted().peekable(), None);
        while let Some((shape, paint)) = shapes.next() {
            let disc = inner.take().or_else(|| {
                let &(outline, its_paint) = shapes.peek()?;
                let [outer, over] = as_discs(shape, outline).filter(|_| is_opaque(colour_of(paint)))?;
                inner = Some((over, paint));
                Some((outer, its_paint))
            });
            let (shape, paint) = disc.as_ref().map_or((shape, paint), |(disc, paint)| (disc, *paint));
            let colour = colour_of(paint);
            match shape.stroke {
                None if fill.replace(paint) != fill => context.set_fill_style_str(colour),
                Some(_) if stroke.replace(paint) != stroke => context.set_stroke_style_str(colour),
                _ => {}
            }
            if opacity.replace(shape.opacity) != opacity {
                context.set_global_alpha(shape.opacity);
            }
            if let (&Form::Circle([x, y], radius), None) = (&shape.form, shape.stroke)
                && radius * scale < SPECK
            {
                let side = radius * PI.sqrt();
                context.fill_rect(x - side / 2.0, y - side / 2.0, side, side);
                continue;
            }
            context.begin_path();
            let follow = |points: &[Point]| points.iter().for_each(|&[x, y]| context.line_to(x, y));
            match &shape.form {
                &Form::Circle([x, y], radius) => context.arc(x, y, radius, 0.0, TAU)?,
                &Form::Arc([x, y], radius, [from, to]) => {
                    context.arc(x, y, radius, (from - 0.25) * TAU, (to - 0.25) * TAU)?
                }
                Form::Line(points) => follow(points),
                Form::Polygon(points) => {
                    follow(points);
                    context.close_path();
                }
                Form::Text([x, y], size, bold, words) => {
                    context.set_font(&format!("{} {}px {font}", if *bold { 600 } else { 400 }, *size as u32));
                    context.fill_text(words, *x, *y)?;
                }
            }
            match shape.stroke {
                None => context.fill(),
                Some(width) => {
                    context.set_line_width(width);
                    context.stroke();
                }
            }
        }
        Ok(())
    }
}
