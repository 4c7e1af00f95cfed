//! A run as a list of shapes, and the painters that draw such a list.

#[cfg(target_arch = "wasm32")]
pub mod canvas;
mod diagram;
mod held;
mod labels;
mod layout;
mod lights;
mod motion;
mod ring;
mod robots;
mod shape;
mod standing;
mod strip;
mod style;
#[cfg(feature = "lab")]
mod svg;
#[cfg(feature = "lab")]
mod tikz;
mod verdict;

pub use diagram::{DIAGRAM_MARGIN, PRINTED_DIAGRAM, diagram};
pub use layout::Layout;
pub use ring::{ring, styled_ring};
#[cfg(all(target_arch = "wasm32", not(feature = "lab")))]
pub(crate) use shape::PAINTS;
pub use shape::{Figure, Form, Ink, Point, Shape};
pub use strip::{MAX_STRIP_STEPS, strip, strip_steps};
pub use style::{Draft, Look, Mark, Style};
#[cfg(feature = "lab")]
pub(crate) use {standing::letter, strip::strip_of_run};
