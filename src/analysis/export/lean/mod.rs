//! A proof for every ring, as a file for the Lean package in `lean/`.
//!
//! Only numbers and fixed words become code. What a user wrote goes through [`program::comment`].

mod certificate;
mod program;
mod window;

use crate::analysis::prove::Parts;
use crate::analysis::regions::Claim;
use crate::protocol::Protocol;
use crate::run::Activation;

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub(crate) fn file(claim: &Claim, parts: &Parts) -> String {
    let (k, task) = (claim.program.k(), claim.task.name);
    let model = if claim.activation == Activation::Distributed { claim.model.name() } else { claim.activation_name() };
    let theorem = format!("{task}s");
    let property = theorem[..1].to_uppercase() + &theorem[1..];
    let title = Some(claim.program.title()).filter(|title| !title.is_empty()).unwrap_or("with no title");
    let heading = program::comment(
        "",
        &format!("The program \"{title}\" {theorem} on every ring that it claims, under {model}."),
    );
    let (program, certificate) =
        (program::definition(claim), certificate::text(parts, k, !claim.program.lights().is_empty()));
    let legend = program::legend(claim);
    let checked = if parts.parts.iter().any(|part| part.marks_too_much) {
        format!("(certificate.retraced program .{model})")
    } else {
        "certificate".into()
    };
    format!(
        "{heading}\
-- Written by Ring Explorer {VERSION}. To check it, run `npm run lean -- FILE` in a clone of that project.
-- The theorem at the end is stated in the terms of lean/RingExplorer/Statement/.
import RingExplorer
open RingExplorer
set_option maxRecDepth 100000

{legend}{program}
-- Nobody needs to read this: if it is wrong, Lean rejects the theorem.
def certificate : Certificate {k} := .read {k} .{task} \"
{certificate}\"

theorem {theorem} : ∀ n, program.Claims n → program.{property} .{model} n :=
  {checked}.{theorem} (by native_decide)

#print axioms {theorem}
"
    )
}
