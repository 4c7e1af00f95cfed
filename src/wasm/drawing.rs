use super::engine::Engine;
use crate::figure::{self, Figure, Ink, Layout, Look};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// A figure that is ready to paint. For the element; not part of the package's interface.
#[wasm_bindgen]
pub struct Drawing(Figure);

#[wasm_bindgen]
impl Drawing {
    /// The ring when the last step has got so far, from 0 to 1.
    pub fn ring(engine: &mut Engine, progress: f64, selected: Option<usize>, lettered: bool) -> Drawing {
        let timeline = engine.run.timeline();
        Self(figure::ring(timeline.before(), timeline.now(), Look { progress, selected, lettered }))
    }

    /// The ring at each of these steps.
    pub fn strip(engine: &mut Engine, steps: &str) -> Result<Drawing, JsValue> {
        Ok(Self(figure::strip(engine.run.timeline(), &figure::strip_steps(steps)?)))
    }

    /// The space-time diagram of the run so far.
    pub fn diagram(engine: &mut Engine, width: f64, height: f64) -> Drawing {
        Self(figure::diagram(engine.run.timeline(), [width, height]))
    }

    /// The space above and below the steps of a diagram.
    #[wasm_bindgen(js_name = diagramMargin)]
    pub fn diagram_margin() -> Vec<f64> {
        figure::DIAGRAM_MARGIN.into()
    }

    /// The names of the inks, in the order in which `paint` takes their colours.
    pub fn inks() -> Vec<String> {
        Ink::PALETTE.map(|(name, _)| name.into()).into()
    }

    /// Each robot's x and y, in fractions of the ring figure's side.
    pub fn robots(engine: &Engine) -> Vec<f64> {
        let configuration = engine.run.now().configuration();
        let layout = Layout::of(configuration);
        (0..configuration.k()).flat_map(|robot| layout.robot(configuration, robot)).collect()
    }

    /// The node nearest to `turn`, from 0 to 1 clockwise from the top.
    #[wasm_bindgen(js_name = nodeAt)]
    pub fn node_at(engine: &Engine, turn: f64) -> u32 {
        Layout::of(engine.run.now().configuration()).node_at(turn)
    }

    /// Width and height.
    #[wasm_bindgen(getter)]
    pub fn size(&self) -> Vec<f64> {
        self.0.size.into()
    }

    /// Paints at `scale` pixels to a unit, and frees the drawing.
    pub fn paint(
        self,
        context: &CanvasRenderingContext2d,
        scale: f64,
        colours: Vec<String>,
        font: &str,
    ) -> Result<(), JsValue> {
        self.0.paint(context, scale, &colours, font)
    }
}
