use super::engine::Engine;
use crate::figure::{self, Draft, Figure, Layout, Look, Style};
use crate::model::{Configuration, RobotSet};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// A figure that is ready to paint. For the element; not part of the package's interface.
#[wasm_bindgen]
pub struct Drawing(Figure);

#[wasm_bindgen]
impl Drawing {
    /// The ring, `width` pixels across, when the last step has got so far, from 0 to 1.
    /// `draft` is three sets of robots, as bits: those chosen by hand, those who have tossed, and those who will go.
    /// `seen` is each robot's node when the selected one looked, or empty.
    pub fn ring(
        engine: &mut Engine,
        progress: f64,
        selected: Option<usize>,
        marks: u16,
        width: f64,
        draft: &[u16],
        seen: &[u32],
    ) -> Drawing {
        let style = Style::on_screen(marks, width).of_run(&engine.run);
        let timeline = engine.run.timeline();
        let [chosen, tossed, going] = [0, 1, 2].map(|at| RobotSet(draft.get(at).copied().unwrap_or(0)));
        let seen = Configuration::new(timeline.now().configuration().n(), seen);
        let style = Style { draft: Draft { chosen, tossed, going }, seen, ..style };
        Self(figure::styled_ring(timeline.before(), timeline.now(), Look { progress, selected, ..Look::STILL }, style))
    }

    /// The space-time diagram of the run so far.
    pub fn diagram(engine: &mut Engine, width: f64, height: f64) -> Drawing {
        Self(figure::diagram(engine.run.timeline(), [width, height]))
    }

    /// What each of the first `most` steps was: 2 a move, 1 a look that took something up or a change of colour alone, and 0 anything else.
    pub fn deeds(engine: &mut Engine, most: u32) -> Vec<u8> {
        engine.run.timeline().excursion(|timeline| {
            let last = most.min(timeline.furthest());
            let deed = |step| {
                timeline.seek(step);
                let now = timeline.now();
                let decided = !(now.looked() & now.prospects.holders() | now.shone()).is_empty();
                if now.last.moves.movers().is_empty() { decided.into() } else { 2 }
            };
            (1..=last).map(deed).collect()
        })
    }

    /// The step of the first collision in the part of the run that is computed, if its task forbids them.
    #[wasm_bindgen(js_name = collisionStep)]
    pub fn collision_step(engine: &mut Engine) -> Option<u32> {
        engine.run.timeline().excursion(|timeline| {
            timeline.now().task().exclusive.then(|| timeline.seek(timeline.furthest()))?;
            Some(timeline.now().collision()?.0)
        })
    }

    /// The space above and below the steps of a diagram.
    #[wasm_bindgen(js_name = diagramMargin)]
    pub fn diagram_margin() -> Vec<f64> {
        figure::DIAGRAM_MARGIN.into()
    }

    /// The names of the inks and the lights, in the order in which `paint` takes their colours.
    pub fn inks() -> Vec<String> {
        figure::PAINTS.map(|(name, _)| name.into()).into()
    }

    /// Each robot's x and y, in fractions of the ring figure's side.
    pub fn robots(engine: &Engine, marks: u16, width: f64) -> Vec<f64> {
        let configuration = engine.run.now().configuration();
        let layout = Layout::styled(configuration, Style::on_screen(marks, width).of_run(&engine.run));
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
