//! Four identical robots with no memory, and a coin each, can visit every node of a ring and then
//! stop. This crate simulates that protocol or yours, which may also gather or patrol. It checks it
//! against every adversary, proves it for every ring, and computes its cost.
//!
//! A run comes from a scenario, which is also a link to the page:
//!
//! ```
//! use ring_explorer::{Engine, Scenario};
//!
//! let mut engine = Engine::new(Scenario::from_link("n=12&robots=0-3-6-9&seed=7")?)?;
//! while engine.step() {}
//! let state = engine.snapshot();
//! assert!(state.terminal);
//! assert_eq!(state.visited, 12);
//! # Ok::<(), ring_explorer::Error>(())
//! ```
//!
//! A protocol is a function from a view to a decision. This one always walks forward, and the checker
//! finds the fair run in which it never stops:
//!
//! ```
//! use ring_explorer::analysis::{Space, Trial};
//! use ring_explorer::model::View;
//! use ring_explorer::protocol::{Decision, Outcome, Program, Protocol, Rule};
//! use ring_explorer::run::Activation;
//! use ring_explorer::task::Fault;
//!
//! struct Restless;
//!
//! impl Protocol for Restless {
//!     fn decide(&self, _: &View) -> (Rule, Decision) {
//!         (Rule::Table, Decision::certain(Outcome::Forward))
//!     }
//! }
//!
//! let ring = Space::new(11, 4)?;
//! let judge = |protocol: &dyn Protocol| Trial::new(&ring, protocol, Activation::Distributed).judge(&mut |_| {});
//! assert_eq!(judge(&Restless)?.failures[0].fault, Fault::Loop);
//! assert_eq!(judge(&Program::built_in("report").unwrap())?.works(), Some(true));
//! # Ok::<(), ring_explorer::Error>(())
//! ```
//!
//! The modules depend one way: [`model`], [`protocol`], [`task`], [`run`], [`analysis`], [`engine`],
//! [`figure`], `jobs`.

pub mod analysis;
pub mod engine;
mod error;
pub mod figure;
#[cfg(feature = "lab")]
pub mod jobs;
pub mod model;
pub mod protocol;
mod released;
pub mod run;
pub mod task;
pub mod text;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use engine::{Engine, Scenario, State};
pub use error::{Error, Result};
/// The name under which [`jobs`] was first released.
#[cfg(feature = "lab")]
pub use jobs as lab;
