//! The `prove` command.

use crate::batch::cell;
use crate::certificate::{CertificateFlags, Certified};
use crate::describe;
use crate::flags::ActivationFlags;
use crate::output::{Cells, Done, Output, Status, cells, counted};
use clap::Args;
use ring_explorer::Result;
use ring_explorer::analysis::Progress;
use ring_explorer::jobs::{self, Answer, Proof, Shape};
use ring_explorer::model::MIN_NODES;
use ring_explorer::protocol::Rules;
use ring_explorer::run::Activation;
use ring_explorer::task::Task;
use ring_explorer::text::joined;

/// People are shown so many of the rings that have no start.
const SHOWN_RINGS: usize = 8;

#[derive(Args)]
pub struct ProveFlags {
    #[command(flatten)]
    proof: CertificateFlags,
    #[command(flatten)]
    activating: ActivationFlags,
}

pub fn prove(output: &mut Output, ProveFlags { proof, activating }: &ProveFlags) -> Done {
    proof.answer(output, Prove { activating, unflagged: Activation::Distributed })?;
    describe::how_to_watch(output)
}

struct Prove<'a> {
    activating: &'a ActivationFlags,
    unflagged: Activation,
}

impl Certified for Prove<'_> {
    type Answer = Proof;

    fn stated_in(&mut self, certificate: &str) -> Result<Rules> {
        let (rules, activation) = jobs::certified(certificate)?;
        self.unflagged = activation;
        Ok(rules)
    }

    fn answer(&self, rules: &Rules, certificate: Option<&str>, progress: Progress) -> Result<Proof> {
        let activation = self.activating.or(self.unflagged);
        match certificate {
            Some(text) => jobs::verify_certificate_under(rules, activation, text, progress),
            None => jobs::prove_under(rules, activation, progress),
        }
    }

    fn status(proof: &Proof) -> Status {
        match proof.verdict {
            Answer::Fails => Status::Refuted,
            Answer::Unknown => Status::Unknown,
            _ => Status::Success,
        }
    }

    fn certificate(proof: &Proof) -> Option<String> {
        proof.certificate()
    }

    fn cells(proof: &Proof) -> Cells {
        let verdict = match proof.verdict {
            Answer::Fails => "fails",
            Answer::Unknown => "unknown",
            _ => Task::named(proof.task).verb,
        };
        cells([
            ("activating", proof.activation.replace("distributed", "any")),
            ("senses", proof.senses.into()),
            ("rings", proof.rings.clone()),
            ("verdict", verdict.into()),
            ("n", cell(proof.n)),
            ("regions", cell(proof.regions)),
            ("floor", cell(proof.floor)),
            ("reason", cell(proof.reason.as_ref())),
        ])
    }

    fn in_words(proof: &Proof, rules: &Rules) -> String {
        let Proof { rings, model, activation, task, starts, .. } = proof;
        let scheduler =
            if *activation == "distributed" { String::new() } else { format!(" with a {activation} scheduler") };
        let (claim, verb) = (format!("the rings where {rings}, under {model}{scheduler}"), Task::named(*task).verb);
        match (proof.n.zip(proof.links.as_ref()), &proof.reason) {
            (Some((n, links)), _) => {
                let also = proof.also.as_ref();
                let also = also.map(|it| format!("\nIt also fails on n = {}.{}", it.n, describe::links(&it.links)));
                let (first, also) = (describe::links(links), also.unwrap_or_default());
                format!("fails on n = {n}, one of {claim}: it does not {task} from {starts}.{first}{also}")
            }
            (_, Some(reason)) => {
                let picture = proof.region.as_ref().map(picture).unwrap_or_default();
                format!("unknown for {claim}: whether it {verb} from {starts}.\n  {reason}{picture}")
            }
            _ => format!(
                "{verb} on all {claim}, from {starts}.\n  {}{}",
                method(proof, rules),
                left_out(&proof.no_start)
            ),
        }
    }
}

/// How the claimed rings were covered.
fn method(proof: &Proof, rules: &Rules) -> String {
    let (floor, count) = (proof.floor.unwrap_or(0), proof.regions.unwrap_or(0));
    let regions = counted(count, "region", "regions");
    if count == 0 {
        "Each of them that has a start was checked on its own.".into()
    } else if rules.program().is_some_and(|program| !(MIN_NODES..floor).any(|n| program.claims(n))) {
        format!("They were checked all at once, as {regions}.")
    } else {
        format!("Those below {floor} nodes were checked one by one, and the rest as {regions}.")
    }
}

fn left_out(rings: &[u32]) -> String {
    let more = if rings.len() > SHOWN_RINGS { " and more" } else { "" };
    match joined(rings.iter().take(SHOWN_RINGS), ", ") {
        none if none.is_empty() => none,
        rings => format!("\n  Nothing is said of n = {rings}{more}, where there is no start."),
    }
}

/// The ring, cut open.
fn picture(shape: &Shape) -> String {
    let node = |node: u32| {
        let last = shape.robots.iter().rposition(|&at| at <= node).unwrap_or(0);
        match shape.robots.iter().filter(|&&at| at == node).count() {
            0 if shape.stretches[last] && shape.robots[last] + 1 == node => "~.".into(),
            0 => ".".into(),
            robots => robots.to_string(),
        }
    };
    let ring: String = (0..shape.n).map(node).collect();
    format!(
        "\n    {ring}\n  A digit counts the robots on a node, a dot is a free node, and ~ marks a hole that may be longer."
    )
}
