use super::shape::{PAINTS, polar};
use super::{Figure, Form, Ink, Point, Shape};
use crate::text::joined;

/// In TeX points: a little under a column of a standard article that has two.
const WIDEST: f64 = 225.0;
/// TeX reads a line at a time, into a buffer that a long link would overflow.
const COMMENT_WIDTH: usize = 116;

impl Figure {
    /// A `tikzpicture` to `\input`, with `description` in a comment. It needs only the `tikz` package.
    pub fn to_tikz(&self, description: &str) -> String {
        let unit = (WIDEST / self.size[0]).min(0.45);
        let colour =
            |(name, hex): (&str, &str)| format!("\\definecolor{{ring-{name}}}{{HTML}}{{{}}}\n", hex.to_uppercase());
        let defined = self.painted().map(|(_, paint)| paint + 1).fold(Ink::PALETTE.len(), usize::max);
        format!(
            "{}% Needs \\usepackage{{tikz}}.\n\
             \\begin{{tikzpicture}}[x={unit:.4}pt, y=-{unit:.4}pt, line cap=round, line join=round]\n{}\
             \\useasboundingbox (0,0) rectangle ({},{});\n{}\\end{{tikzpicture}}\n",
            comment(description),
            PAINTS.map(colour)[..defined].concat(),
            self.size[0],
            self.size[1],
            self.painted().map(|(shape, paint)| command(shape, paint, unit)).collect::<String>(),
        )
    }
}

fn comment(text: &str) -> String {
    let characters: Vec<char> = text.replace(char::is_control, " ").chars().collect();
    characters.chunks(COMMENT_WIDTH).map(|line| format!("% {}\n", String::from_iter(line))).collect()
}

fn command(shape: &Shape, paint: usize, unit: f64) -> String {
    let mut style = format!("ring-{}", PAINTS[paint].0);
    if shape.opacity < 1.0 {
        style += &format!(", opacity={:.2}", shape.opacity);
    }
    let pair = |&[x, y]: &Point| format!("({x:.2},{y:.2})");
    let list = |points: &[Point]| joined(points.iter().map(pair), " -- ");
    let path = match &shape.form {
        Form::Circle(centre, radius) => format!("{} circle[radius={radius:.2}]", pair(centre)),
        &Form::Arc(centre, radius, turns) => {
            let [from, to] = turns.map(|turn| turn * 360.0 - 90.0);
            format!(
                "{} arc[start angle={from:.2}, end angle={to:.2}, radius={radius:.2}]",
                pair(&polar(centre, radius, turns[0]))
            )
        }
        Form::Line(points) => list(points),
        Form::Polygon(points) => format!("{} -- cycle", list(points)),
        Form::Text([x, y], size, bold, words) => {
            // Scaled from 10 pt, as the standard fonts come in a few sizes only.
            let (scale, series) = (size * unit / 10.0, if *bold { "\\bfseries" } else { "" });
            let font = format!("font=\\fontsize{{10}}{{12}}\\sffamily{series}");
            return format!(
                "\\node[{style}, anchor=base, scale={scale:.3}, {font}] at {} {{{words}}};\n",
                pair(&[*x, y + 0.32 * size])
            );
        }
    };
    match shape.stroke {
        None => format!("\\fill[{style}] {path};\n"),
        Some(width) => format!("\\draw[{style}, line width={:.2}pt] {path};\n", width * unit),
    }
}
