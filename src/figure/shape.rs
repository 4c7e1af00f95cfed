use crate::protocol::Rule;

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
    pub const PALETTE: [(&str, &str); 12] = [
        ("background", "ffffff"),
        ("text", "1c2430"),
        ("muted", "5a6575"),
        ("line", "c3cad4"),
        ("trail", "e6ebf1"),
        ("visited", "66748a"),
        ("phase-1", "0b66b3"),
        ("phase-2", "a84c06"),
        ("phase-3", "077055"),
        ("custom", "7050b8"),
        ("coin", "f3c94e"),
        ("failure", "c02646"),
    ];

    /// Six hexadecimal digits.
    pub fn default_colour(self) -> &'static str {
        Self::PALETTE[self as usize].1
    }

    /// The accent of the robots under `rule`.
    pub fn of(rule: Rule) -> Self {
        match (rule, rule.phase()) {
            (_, Some(1)) => Self::Phase1,
            (_, Some(2)) => Self::Phase2,
            (Rule::Arrow | Rule::FinalArrow, _) => Self::Phase3,
            _ => Self::Custom,
        }
    }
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
}

impl Figure {
    pub(super) fn new(size: Point) -> Self {
        Self { size, shapes: Vec::new(), opacity: 1.0 }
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
