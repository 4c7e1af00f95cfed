//! The `bound` command.

use crate::batch::cell;
use crate::certificate::{CertificateFlags, Certified};
use crate::output::{Cells, Done, Output, Status, cells};
use clap::Args;
use ring_explorer::analysis::Progress;
use ring_explorer::jobs::{self, Bound, ExactCost, Measure};
use ring_explorer::protocol::Rules;
use ring_explorer::{Error, Result};

#[derive(Args)]
pub struct BoundFlags {
    #[command(flatten)]
    proof: CertificateFlags,
    /// What to bound: moves, under any adversary, or rounds, in which every robot is activated [default: moves]
    #[arg(long)]
    by: Option<String>,
}

pub fn bound(output: &mut Output, BoundFlags { proof, by }: &BoundFlags) -> Done {
    proof.answer(output, BoundBy(by.as_deref().map(Measure::named).transpose()?))
}

struct BoundBy(Option<Measure>);

impl Certified for BoundBy {
    type Answer = Bound;

    fn stated_in(&mut self, certificate: &str) -> Result<Rules> {
        jobs::bounded(certificate)
    }

    fn answer(&self, rules: &Rules, certificate: Option<&str>, progress: Progress) -> Result<Bound> {
        let Some(text) = certificate else { return jobs::bound(rules, self.0.unwrap_or(Measure::Moves), progress) };
        let bound = jobs::verify_bound(rules, text, progress)?;
        match self.0.map(Measure::name).filter(|&asked| asked != bound.by.name()) {
            Some(asked) => {
                Err(Error::Input(format!("the certificate is rejected: it bounds {}, not {asked}", bound.by.name())))
            }
            None => Ok(bound),
        }
    }

    fn status(bound: &Bound) -> Status {
        if bound.slope.is_some() { Status::Success } else { Status::Unknown }
    }

    fn certificate(bound: &Bound) -> Option<String> {
        bound.certificate()
    }

    fn cells(bound: &Bound) -> Cells {
        cells([
            ("rings", bound.rings.clone()),
            ("by", bound.by.name().into()),
            // A spreadsheet would read a slope of `2/3` on its own as a date.
            ("bound", cell(bound.formula.as_ref())),
            ("reason", cell(bound.reason.as_ref())),
        ])
    }

    fn in_words(bound: &Bound, _: &Rules) -> String {
        let Bound { by, rings, model, task, starts, .. } = bound;
        let (measure, claim) = (by.name(), format!("the rings where {rings}, under {model}"));
        let against =
            if *by == Measure::Moves { "against every adversary" } else { "with all robots activated at once" };
        let mut lines = match &bound.formula {
            Some(formula) => vec![
                format!("at most {formula} expected {measure} to {task} on all {claim}."),
                format!("  That is proved from {starts}, {against}."),
            ],
            None => vec![
                format!("no bound on the {measure} was found for {claim}."),
                format!("  {}", cell(bound.reason.as_ref())),
            ],
        };
        if bound.exact.iter().any(|ring| ring.cost.is_some()) {
            let figure = |value: Option<f64>, none: &str| value.map_or(none.into(), |value| format!("{value:.4}"));
            let row =
                |n: &str, cost: &str, bound: &str| format!("  {n:>5} {cost:>12} {bound:>12}").trim_end().to_string();
            lines.push(row("n", "exact", if bound.formula.is_some() { "bound" } else { "" }));
            for &ExactCost { n, cost, bound, .. } in &bound.exact {
                lines.push(row(&n.to_string(), &figure(cost, "unbounded"), &figure(bound, "")));
            }
        }
        lines.join("\n")
    }
}
