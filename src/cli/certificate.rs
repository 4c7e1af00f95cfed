//! What `prove` and `bound` share: they answer for all rings, and write a certificate or check one.

use crate::batch::{BatchFlags, subject};
use crate::files::{Destination, read_file};
use crate::flags::Given;
use crate::output::{Cells, Done, Output, Status, counted, remark};
use clap::Args;
use ring_explorer::analysis::Progress;
use ring_explorer::engine::{Field, whole_number};
use ring_explorer::protocol::{Program, Rules};
use ring_explorer::text::{joined, lines};
use ring_explorer::{Error, Result};
use serde::Serialize;
use std::path::PathBuf;

const MAX_BYTES: usize = 200_000_000;

#[derive(Args)]
pub struct CertificateFlags {
    #[command(flatten)]
    batch: BatchFlags,
    /// If there is a proof, write it to this file. With -, it goes to standard output, and the answer to standard error
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Check this certificate instead of searching for a proof. If you name no protocol, it is taken from the certificate
    #[arg(long, value_name = "FILE", conflicts_with = "certificate")]
    verify: Option<PathBuf>,
}

/// A question about all the rings that a program claims.
pub trait Certified {
    type Answer: Serialize;

    /// The protocol that a certificate says it is for.
    fn stated_in(&mut self, certificate: &str) -> Result<Rules>;
    /// Checks the certificate if there is one, and else looks for a proof.
    fn answer(&self, rules: &Rules, certificate: Option<&str>, progress: Progress) -> Result<Self::Answer>;
    fn status(answer: &Self::Answer) -> Status;
    fn certificate(answer: &Self::Answer) -> Option<String>;
    fn cells(answer: &Self::Answer) -> Cells;
    fn in_words(answer: &Self::Answer, rules: &Rules) -> String;
}

#[derive(Serialize)]
struct Answered<'a, T> {
    #[serde(flatten)]
    answer: T,
    /// Its text, where only the certificate said which it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<&'a str>,
}

impl CertificateFlags {
    pub fn answer<Q: Certified>(&self, output: &mut Output, mut question: Q) -> Done {
        let batch = self.batch.read(&[])?;
        if batch.protocols.len() > 1 && (self.certificate.is_some() || self.verify.is_some()) {
            return Err(Error::Input("a certificate is for one program: keep one file".into()).into());
        }
        let destination = |path| Destination::new(path, self.batch.protocol.inputs(), output);
        let destination = self.certificate.as_deref().map(destination).transpose()?;
        let certificate = self.verify.as_deref().map(|path| read_file("certificate", path, MAX_BYTES)).transpose()?;
        batch.each(output, |output, given| {
            let has = |key| given.fields.value(key).is_some();
            if has(Field::N) {
                remark("notice: n is not used: the answer is for all the rings that the program claims");
            }
            let named = [Field::Protocol, Field::Program, Field::Rules].into_iter().any(has);
            let stated = certificate.as_deref().filter(|_| !named);
            let rules = match stated {
                Some(text) => held_to(given, question.stated_in(text)?)?,
                None => given.question(given.activation)?.rules,
            };
            let answer = output.metered(|progress| question.answer(&rules, certificate.as_deref(), progress))?;
            let program = stated.and(rules.deciding_program());
            output.conclude(Q::status(&answer));
            output.row(
                &Answered { answer: &answer, program: program.map(Program::text) },
                |_| [subject(&rules), Q::cells(&answer)].concat(),
                |_| Q::in_words(&answer, &rules) + &program.map(listing).unwrap_or_default(),
            )?;
            output.flush()?;
            match destination.as_ref().map(|destination| (destination, Q::certificate(&answer))) {
                Some((destination, Some(text))) => destination.write(&text, output)?,
                Some(_) => remark("notice: there is no proof, so no certificate was written"),
                None => {}
            }
            Ok(())
        })
    }
}

/// The flags still count beside a certificate, so that one for something else is rejected.
fn held_to(given: &Given, certified: Rules) -> Result<Rules> {
    if let Some((k, own)) = given.k.as_deref().zip(certified.deciding_program().map(|it| it.k() as u32)) {
        whole_number("k", k, own..=own).map_err(|_| Error::value("k", k, format!("{own}, as certified")))?;
    }
    given.fields.amend(certified)
}

/// Lines end here just where they do for the reader of programs, so no rule can pass for part of a comment.
fn listing(program: &Program) -> String {
    let text = joined(lines(program.text()).map(|line| format!("    {line}").trim_end().to_owned()), "\n");
    let rules = counted(program.clauses().len(), "rule", "rules");
    format!("\n  The certificate is for this program, which has {rules}:\n{text}")
}
