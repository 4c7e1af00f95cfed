//! A run as a list of shapes, and the painters that draw such a list.

#[cfg(target_arch = "wasm32")]
pub mod canvas;
mod diagram;
mod layout;
mod ring;
mod robots;
mod shape;
mod strip;
#[cfg(feature = "lab")]
mod svg;
#[cfg(feature = "lab")]
mod tikz;

pub use diagram::{DIAGRAM_MARGIN, diagram};
pub use layout::Layout;
pub use ring::{Look, ring};
pub use shape::{Figure, Form, Ink, Point, Shape};
pub use strip::{MAX_STRIP_STEPS, strip, strip_steps};
