use crate::protocol::{Label, Rule};
use crate::run::Moment;

/// From the top left corner: rightward, then downward.
pub type Point = [f64; 2];

/// A colour by its role. A page supplies its own; files use [`Ink::default_colour`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after its CSS variable")]
pub enum Ink {
    Background,
    Text,
    Muted,
    Line,
    Trail,
    Visited,
    Phase1,
    Phase2,
    Phase3,
    Custom,
    Coin,
    Failure,
}

impl Ink {
    /// Each ink's CSS variable, less `--ring-`, and its colour on white.
    pub const PALETTE: [(&str, &str); 12] = palette(include_str!("colours.css"));

    /// Six hexadecimal digits.
    pub fn default_colour(self) -> &'static str {
        Self::PALETTE[self as usize].1
    }

    /// The accent of the robots under `rule`.
    pub fn of(rule: Rule) -> Self {
        Self::under(rule.into())
    }

    /// A program with more than three phases goes through the colours again.
    fn under(label: Label) -> Self {
        match (label.rule, label.phase) {
            (Rule::FinalArrow, _) => Self::Phase3,
            (_, Some(phase)) => [Self::Phase3, Self::Phase1, Self::Phase2][usize::from(phase % 3)],
            (_, None) => Self::Custom,
        }
    }

    /// The accent of the robots at `moment`. Any team that has done its task ends in the colour of success.
    pub(super) fn at(moment: &Moment) -> Self {
        if moment.has_succeeded() { Self::Phase3 } else { Self::under(moment.prospects.label()) }
    }
}

/// The inks, then the colours of lights, then that of their letters. [`Ink`] cannot grow, so a figure keeps these aside.
#[cfg(any(feature = "lab", target_arch = "wasm32"))]
pub(crate) const PAINTS: [(&str, &str); 18] = palette(include_str!("colours.css"));

/// Reads each `--ring-NAME, light-dark(#RRGGBB` of a style sheet, as the crate is compiled.
const fn palette<const N: usize>(mut css: &'static str) -> [(&'static str, &'static str); N] {
    const fn cut(text: &'static str, at: u8) -> (&'static str, &'static str) {
        let mut length = 0;
        while text.as_bytes()[length] != at {
            length += 1;
        }
        (text.split_at(length).0, text.split_at(length + 1).1)
    }
    let (mut inks, mut ink) = ([("", ""); N], 0);
    while ink < inks.len() {
        let (name, rest) = cut(cut(css, b'(').1.split_at("--ring-".len()).1, b',');
        let (colour, rest) = cut(rest, b'#').1.split_at(6);
        (inks[ink], css) = ((name, colour), rest);
        ink += 1;
    }
    inks
}

/// The geometry of a shape.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Centre and radius.
    Circle(Point, f64),
    /// Centre, radius, and from and to in turns clockwise from the top, the first being the smaller.
    Arc(Point, f64, [f64; 2]),
    /// An open path.
    Line(Vec<Point>),
    /// A closed path.
    Polygon(Vec<Point>),
    /// Centre, height of the type, whether it is bold, and the words, which are never a user's.
    Text(Point, f64, bool, String),
}

/// One mark on the page.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    /// Its geometry.
    pub form: Form,
    /// Its colour.
    pub ink: Ink,
    /// The width of its outline, with round ends, or `None` to fill it.
    pub stroke: Option<f64>,
    /// From 0 to 1.
    pub opacity: f64,
}

/// Shapes on a plain background, painted in order.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// Width and height.
    pub size: Point,
    /// From back to front.
    pub shapes: Vec<Shape>,
    /// Given to the shapes added from now on.
    pub(super) opacity: f64,
    /// The shapes that have the colour of a light in place of their ink: by their places here and in [`PAINTS`].
    lit: Vec<(usize, usize)>,
}

impl Figure {
    pub(super) fn new(size: Point) -> Self {
        Self { size, shapes: Vec::new(), opacity: 1.0, lit: Vec::new() }
    }

    /// Each shape, with the place of its colour in [`PAINTS`].
    #[cfg(any(feature = "lab", target_arch = "wasm32"))]
    pub(super) fn painted(&self) -> impl Iterator<Item = (&Shape, usize)> {
        let mut lit = self.lit.iter().peekable();
        let paint =
            move |(at, shape): (usize, &Shape)| lit.next_if(|it| it.0 == at).map_or(shape.ink as usize, |it| it.1);
        self.shapes.iter().zip(self.shapes.iter().enumerate().map(paint))
    }

    /// Gives all that `draw` adds the colour at this place in [`PAINTS`].
    pub(super) fn in_paint(&mut self, paint: usize, draw: impl FnOnce(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        self.lit.extend((first..self.shapes.len()).map(|at| (at, paint)));
    }

    pub(super) fn fill(&mut self, form: Form, ink: Ink) {
        self.add(form, ink, None);
    }

    pub(super) fn stroke(&mut self, form: Form, ink: Ink, width: f64) {
        self.add(form, ink, Some(width));
    }

    pub(super) fn write(&mut self, words: impl Into<String>, at: Point, size: f64, ink: Ink) {
        self.fill(Form::Text(at, size, false, words.into()), ink);
    }

    /// The sign of a failure, `arm` from its centre each way.
    pub(super) fn cross(&mut self, [x, y]: Point, arm: f64) {
        for slope in [-arm, arm] {
            self.stroke(Form::Line(vec![[x - arm, y - slope], [x + arm, y + slope]]), Ink::Failure, arm / 2.0);
        }
    }

    pub(super) fn faded(&mut self, opacity: f64, draw: impl FnOnce(&mut Self)) {
        let outer = self.opacity;
        self.opacity *= opacity;
        draw(self);
        self.opacity = outer;
    }

    fn add(&mut self, form: Form, ink: Ink, stroke: Option<f64>) {
        if self.opacity > 0.0 {
            self.shapes.push(Shape { form, ink, stroke, opacity: self.opacity });
        }
    }

    /// Adds all of `other`, with its top left corner at `corner`.
    pub(super) fn place(&mut self, other: Self, corner: Point) {
        let shift = |point: &mut Point| *point = [point[0] + corner[0], point[1] + corner[1]];
        self.lit.extend(other.lit.iter().map(|&(at, paint)| (self.shapes.len() + at, paint)));
        for mut shape in other.shapes {
            match &mut shape.form {
                Form::Circle(at, _) | Form::Arc(at, ..) | Form::Text(at, ..) => shift(at),
                Form::Line(points) | Form::Polygon(points) => points.iter_mut().for_each(shift),
            }
            self.shapes.push(shape);
        }
    }
}

/// The sine and cosine of `turn` whole turns. The browser's own keep 4 KB out of an embed.
pub(super) fn sin_cos(turn: f64) -> (f64, f64) {
    let angle = turn * std::f64::consts::TAU;
    #[cfg(target_arch = "wasm32")]
    return (js_sys::Math::sin(angle), js_sys::Math::cos(angle));
    #[cfg(not(target_arch = "wasm32"))]
    angle.sin_cos()
}

/// The point at `radius` from `centre`, `turn` turns clockwise from the top.
pub(super) fn polar(centre: Point, radius: f64, turn: f64) -> Point {
    let (sin, cos) = sin_cos(turn);
    [centre[0] + radius * sin, centre[1] - radius * cos]
}

/// `value`, kept from `least` to `most`. `f64::clamp` would bring float formatting into an embed.
pub(super) fn between(value: f64, least: f64, most: f64) -> f64 {
    value.max(least).min(most)
}
