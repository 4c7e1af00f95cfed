//! The `prove` command.

use crate::batch::{BatchFlags, cell, subject};
use crate::certificate::{CertificateFlags, Subject, listing, printable};
use crate::describe;
use crate::flags::{ActivationFlags, ProtocolFlags};
use crate::output::{Done, Failure, Output, Status, counted};
use clap::Args;
use ring_explorer::Error;
use ring_explorer::jobs::{self, Answer, Proof, Shape};
use ring_explorer::run::Activation;
use ring_explorer::task::Task;
use ring_explorer::text::joined;
use serde::Serialize;

/// People are shown so many of the rings that have no start.
const SHOWN_RINGS: usize = 8;

#[derive(Args)]
pub struct ProveFlags {
    #[command(flatten)]
    batch: BatchFlags,
    #[command(flatten)]
    activating: ActivationFlags,
    #[command(flatten)]
    proof: CertificateFlags,
}

#[derive(Serialize)]
struct Answered<'a> {
    #[serde(flatten)]
    proof: &'a Proof,
    /// Its text, where only the certificate said which it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<String>,
}

pub fn prove(output: &mut Output, flags: &ProveFlags, status: &mut Status) -> Done {
    if flags.batch.protocols().len() > 1 && flags.proof.name_a_file() {
        return Err(Error::Input("a certificate is for one program: keep one file".into()).into());
    }
    flags.batch.each(output, |output, protocol| {
        let proof = answer(output, flags, protocol)?;
        *status = match proof.verdict {
            Answer::Fails => Status::Refuted,
            Answer::Unknown if *status != Status::Refuted => Status::Unknown,
            _ => *status,
        };
        output.flush()?;
        Ok(flags.proof.save(|| proof.certificate())?)
    })?;
    if *status == Status::Refuted { output.aside(describe::HOW_TO_WATCH) } else { Ok(()) }
}

/// Proves or verifies, and prints the answer.
fn answer(output: &mut Output, flags: &ProveFlags, protocol: &ProtocolFlags) -> Result<Proof, Failure> {
    let mut activation = flags.activating.activation();
    let Subject { rules, certificate, program } = flags.proof.subject("prove", protocol, |text| {
        let (rules, certified) = jobs::certified(text)?;
        activation = if activation == Activation::Distributed { certified } else { activation };
        Ok(rules)
    })?;
    let proof = output.metered(|progress| match &certificate {
        Some(text) => jobs::verify_certificate_under(&rules, activation, text, progress),
        None => jobs::prove_under(&rules, activation, progress),
    })?;
    output.row(&Answered { proof: &proof, program }, |it| [subject(&rules), cells(it.proof)].concat(), in_words)?;
    Ok(proof)
}

fn cells(proof: &Proof) -> Vec<(&'static str, String)> {
    let verdict = match proof.verdict {
        Answer::Fails => "fails",
        Answer::Unknown => "unknown",
        _ => Task::named(proof.task).verb,
    };
    vec![
        ("activating", proof.activation.replace("distributed", "any")),
        ("senses", proof.senses.into()),
        ("rings", proof.rings.clone()),
        ("verdict", verdict.into()),
        ("n", cell(proof.n)),
        ("regions", cell(proof.regions)),
        ("floor", cell(proof.floor)),
        ("reason", cell(proof.reason.as_ref())),
    ]
}

fn in_words(Answered { proof, program }: &Answered) -> String {
    let Proof { rings, model, activation, task, starts, .. } = proof;
    let scheduler =
        if *activation == "distributed" { String::new() } else { format!(" with a {activation} scheduler") };
    let (claim, verb) = (format!("the rings with {rings}, under {model}{scheduler}"), Task::named(*task).verb);
    let text = match (proof.n.zip(proof.links.as_ref()), &proof.reason) {
        (Some((n, links)), _) => {
            let also =
                proof.also.as_ref().map(|it| format!("\nIt also fails on n = {}.{}", it.n, describe::links(&it.links)));
            let (first, also) = (describe::links(links), also.unwrap_or_default());
            format!("fails on n = {n}, one of {claim}: it does not {task} from {starts}.{first}{also}")
        }
        (_, Some(reason)) => {
            let picture = proof.region.as_ref().map(picture).unwrap_or_default();
            format!("unknown for {claim}: whether it {verb} from {starts}.\n  {reason}{picture}")
        }
        _ => {
            let (floor, regions) = (proof.floor.unwrap_or(0), counted(proof.regions.unwrap_or(0), "region", "regions"));
            format!(
                "{verb} on all {claim}, from {starts}.\n  Those below {floor} nodes were checked one by one, and the \
                 rest as {regions}.{}{}",
                left_out(&proof.no_start),
                listing(program.as_deref())
            )
        }
    };
    printable(&text)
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
