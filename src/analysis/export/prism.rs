//! Decision processes in the PRISM language, for another model checker to confirm the worst case.

pub use super::listing::model;

use super::{guarded, limits};
use crate::Result;
use crate::analysis::Space;
use crate::model::Configuration;
use crate::protocol::{Protocol, Rules};
use crate::task::Mission;

/// Guarded commands over the gaps if `rules` is a program with no table over it, and else the listing of [`model`].
/// Fails if PRISM would misread it.
pub fn of_rules(rules: &Rules, n: u32, k: usize, start: Option<Configuration>) -> Result<String> {
    Mission::admit_patterns_only(rules, "the PRISM export")?;
    let mission = Mission::of(rules);
    match rules.program() {
        Some(program) if rules.table().is_empty() && (k <= n as usize || mission.starts.flags().towers) => {
            limits::admit_size(program, mission.starts)?;
            limits::admit_arithmetic(program, mission.starts, n)?;
            Ok(guarded::model(program, mission, rules.model(), n, start))
        }
        _ => model(&Space::of(rules, n, k)?, rules, start),
    }
}
