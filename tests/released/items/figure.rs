//! What the release has in `figure`.

use super::*;

structs! {
    Look { progress: f64, selected: Option<usize>, lettered: bool }
    Shape { form: Form, ink: Ink, stroke: Option<f64>, opacity: f64 }
}

fields! {
    Figure { size: Point, shapes: Vec<Shape> }
}

enums! {
    Form { Circle { 0: Point, 1: f64 }, Arc { 0: Point, 1: f64, 2: [f64; 2] }, Line { 0: Vec<Point> },
        Polygon { 0: Vec<Point> }, Text { 0: Point, 1: f64, 2: bool, 3: String } }
    Ink { Background, Text, Muted, Line, Trail, Visited, Phase1, Phase2, Phase3, Custom, Coin, Failure }
}

implements! {
    Layout: Send, Sync;
    Look: Copy, Debug, Send, Sync;
    Figure: Clone, Debug, PartialEq, Send, Sync;
    Form: Clone, Debug, PartialEq, Send, Sync;
    Ink: Copy, Debug, Eq, Send, Sync;
    Shape: Clone, Debug, PartialEq, Send, Sync;
}

constants! {
    figure::DIAGRAM_MARGIN: [f64; 2];
    Look::STILL: Look;
    Ink::PALETTE: [(&str, &str); 12];
    figure::MAX_STRIP_STEPS: usize;
}

functions! {
    [figure::diagram](timeline: &mut Timeline, size: Point) -> Figure;
    [Layout::of](configuration: &Configuration) -> Layout;
    [Layout::robot](this: &Layout, configuration: &Configuration, robot: usize) -> Point;
    [Layout::node_at](this: &Layout, turn: f64) -> u32;
    [figure::ring](before: &Moment, now: &Moment, look: Look) -> Figure;
    [Figure::to_svg](this: &Figure, description: &str) -> String;
    [Figure::to_tikz](this: &Figure, description: &str) -> String;
    [Ink::default_colour](this: Ink) -> &'static str;
    [Ink::of](rule: Rule) -> Ink;
    [figure::strip](timeline: &mut Timeline, steps: &[u32]) -> Figure;
    [figure::strip_steps](text: &str) -> Result<Vec<u32>>;
}
