use super::shape::{PAINTS, polar};
use super::{Figure, Form, Ink, Point, Shape};
use crate::text::joined;

impl Figure {
    /// A complete SVG file, with `description` as its accessible text.
    pub fn to_svg(&self, description: &str) -> String {
        let [width, height] = self.size;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\" stroke-linecap=\"round\" \
             stroke-linejoin=\"round\" role=\"img\">\n<desc>{}</desc>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#{}\"/>\n{}</svg>\n",
            escaped(description),
            Ink::Background.default_colour(),
            self.painted().map(element).collect::<String>(),
        )
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn element((shape, paint): (&Shape, usize)) -> String {
    let colour = PAINTS[paint].1;
    let mut paint = match shape.stroke {
        None => format!("fill=\"#{colour}\""),
        Some(width) => format!("fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{width:.2}\""),
    };
    if shape.opacity < 1.0 {
        paint += &format!(" opacity=\"{:.2}\"", shape.opacity);
    }
    let pair = |&[x, y]: &Point| format!("{x:.2},{y:.2}");
    let list = |points: &[Point]| joined(points.iter().map(pair), " ");
    match &shape.form {
        Form::Circle([x, y], radius) => format!("<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{radius:.2}\" {paint}/>\n"),
        &Form::Arc(centre, radius, [from, to]) => {
            // In two halves, as SVG cannot tell a nearly whole circle from nothing.
            let [start, middle, end] = [from, (from + to) / 2.0, to].map(|turn| pair(&polar(centre, radius, turn)));
            let bend = format!("A{radius:.2},{radius:.2} 0 0 1");
            format!("<path d=\"M{start} {bend} {middle} {bend} {end}\" {paint}/>\n")
        }
        Form::Line(points) => format!("<polyline points=\"{}\" {paint}/>\n", list(points)),
        Form::Polygon(points) => format!("<polygon points=\"{}\" {paint}/>\n", list(points)),
        Form::Text([x, y], size, bold, words) => {
            let (weight, baseline) = (if *bold { 600 } else { 400 }, y + 0.32 * size);
            format!(
                "<text x=\"{x:.2}\" y=\"{baseline:.2}\" font-size=\"{size}\" font-weight=\"{weight}\" {paint}>{}</text>\n",
                escaped(words)
            )
        }
    }
}
