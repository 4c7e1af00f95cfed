//! The job that writes a proof for Lean.

use crate::analysis::Progress;
use crate::analysis::export::lean::file;
use crate::analysis::export::limits::admit_size;
use crate::analysis::prove::{Conclusion, Parts, prove};
use crate::analysis::regions::Claim;
use crate::jobs::Question;
use crate::jobs::editor::{with_rings, with_rows};
use crate::protocol::{RuleTable, Rules};
use crate::run::Activation;
use crate::{Error, Result};

/// A file whose theorem says that the protocol does its task on every ring that it claims. Fails unless the prover
/// finds that it does.
pub fn lean(rules: &Rules, activation: Activation, progress: Progress) -> Result<String> {
    let claim = as_one_program(Claim::of(rules)?.under(activation)?, rules)?;
    let refusal = |why: String| Err(Error::Input(format!("there is no Lean proof: {why}")));
    admit_size(&claim.program, claim.starts())?;
    match prove(&claim, progress)? {
        Conclusion::Proved(certificate) => Ok(file(&claim, &Parts::of(&claim, *certificate)?)),
        Conclusion::Fails { first, .. } => refusal(format!("the protocol fails on {} nodes, as prove shows", first.n)),
        Conclusion::Unknown { .. } => refusal("prove answers \"unknown\", and says why".into()),
    }
}

/// The repaired report has tables for two small rings. They become the first rules of its program.
fn as_one_program(claim: Claim, rules: &Rules) -> Result<Claim> {
    if claim.rings() == claim.program.rings() {
        return Ok(claim);
    }
    let (mut program, k) = (with_rings(&claim.program, claim.rings())?, claim.program.k());
    for n in (0..claim.least_floor()).rev().filter(|&n| claim.includes(n)) {
        let rules = Rules::of_program(program, claim.rules(n)?.small_ring().clone(), k)?;
        program = with_rows(&Question { n, k, rules, start: None, sequential: false })?;
    }
    let whole = Rules::of_program(program, RuleTable::default(), k)?;
    Claim::of(&whole.on_the_terms_of(rules))?.under(claim.activation)
}
