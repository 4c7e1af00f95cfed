//! The `bound` command.

use crate::certificate::{CertificateFlags, Subject, listing, printable};
use crate::flags::ProtocolFlags;
use crate::output::{Done, Output, Status};
use clap::Args;
use ring_explorer::Error;
use ring_explorer::jobs::{self, Bound, ExactCost, Measure};
use serde::Serialize;

#[derive(Args)]
pub struct BoundFlags {
    #[command(flatten)]
    protocol: ProtocolFlags,
    /// moves, against every adversary; or rounds, in which all robots are activated [default: moves]
    #[arg(long)]
    by: Option<String>,
    #[command(flatten)]
    proof: CertificateFlags,
}

#[derive(Serialize)]
struct Answered<'a> {
    #[serde(flatten)]
    bound: &'a Bound,
    /// Its text, where only the certificate said which it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<String>,
}

pub fn bound(output: &mut Output, flags: &BoundFlags, status: &mut Status) -> Done {
    let by = flags.by.as_deref().map(Measure::named).transpose()?;
    let Subject { rules, certificate, program } = flags.proof.subject("bound", &flags.protocol, jobs::bounded)?;
    let bound = output.metered(|progress| match &certificate {
        Some(text) => jobs::verify_bound(&rules, text, progress),
        None => jobs::bound(&rules, by.unwrap_or(Measure::Moves), progress),
    })?;
    if let Some(asked) = by.filter(|&asked| asked != bound.by) {
        let (own, asked) = (bound.by.name(), asked.name());
        return Err(Error::Input(format!("the certificate is rejected: it bounds {own}, not {asked}")).into());
    }
    if bound.slope.is_none() {
        *status = Status::Unknown;
    }
    output.record(&Answered { bound: &bound, program }, in_words)?;
    output.flush()?;
    Ok(flags.proof.save(|| bound.certificate())?)
}

fn in_words(Answered { bound, program }: &Answered) -> String {
    let Bound { by, rings, model, task, starts, .. } = bound;
    let (measure, claim) = (by.name(), format!("the rings with {rings}, under {model}"));
    let against = if *by == Measure::Moves { "against every adversary" } else { "with all robots activated at once" };
    let mut lines = match &bound.formula {
        Some(formula) => vec![
            format!("at most {formula} expected {measure} to {task} on all {claim}."),
            format!("  That is proved from {starts}, {against}."),
        ],
        None => vec![
            format!("no bound on the {measure} for {claim}."),
            format!("  {}", bound.reason.as_deref().unwrap_or_default()),
        ],
    };
    if bound.exact.iter().any(|ring| ring.cost.is_some()) {
        let figure = |value: Option<f64>, none: &str| value.map_or(none.into(), |value| format!("{value:.4}"));
        let row = |n: &str, cost: &str, bound: &str| format!("  {n:>5} {cost:>12} {bound:>12}").trim_end().to_string();
        lines.push(row("n", "exact", if bound.formula.is_some() { "bound" } else { "" }));
        for &ExactCost { n, cost, bound, .. } in &bound.exact {
            lines.push(row(&n.to_string(), &figure(cost, "unbounded"), &figure(bound, "")));
        }
    }
    printable(&(lines.join("\n") + &listing(program.as_deref())))
}
