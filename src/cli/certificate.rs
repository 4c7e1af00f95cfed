//! What `prove` and `bound` share: a certificate is written to a file, or read from one and checked.

use crate::flags::ProtocolFlags;
use crate::input::read_file;
use crate::output::remark;
use clap::Args;
use ring_explorer::engine::{Field, whole_number};
use ring_explorer::jobs::Question;
use ring_explorer::protocol::Rules;
use ring_explorer::text::joined;
use ring_explorer::{Error, Result};
use std::path::PathBuf;

const MAX_BYTES: usize = 200_000_000;

#[derive(Args)]
pub struct CertificateFlags {
    /// If there is a proof, write it to this file
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Check the certificate in this file, in place of looking for a proof. With no protocol, for the one in it
    #[arg(long, value_name = "FILE", conflicts_with = "certificate")]
    verify: Option<PathBuf>,
}

/// What a command on all rings is asked about.
pub struct Subject {
    pub rules: Rules,
    /// The certificate to check.
    pub certificate: Option<String>,
    /// The program's text, where only the certificate said which it is.
    pub program: Option<String>,
}

impl CertificateFlags {
    pub fn name_a_file(&self) -> bool {
        self.certificate.is_some() || self.verify.is_some()
    }

    /// The protocol that the flags name, or else the one that `certified` reads from the certificate.
    pub fn subject(
        &self,
        command: &str,
        protocol: &ProtocolFlags,
        certified: impl FnOnce(&str) -> Result<Rules>,
    ) -> Result<Subject> {
        let (fields, k) = (protocol.fields(&[])?, protocol.k.as_deref());
        if fields.value(Field::N).is_some() {
            remark(&format!("notice: n is not used: {command} answers for all the rings that the program claims"));
        }
        let certificate = self.verify.as_deref().map(|path| read_file("certificate", path, MAX_BYTES)).transpose()?;
        let named = [Field::Protocol, Field::Program, Field::Rules].iter().any(|&key| fields.value(key).is_some());
        let Some(text) = certificate.as_deref().filter(|_| !named) else {
            return Ok(Subject { rules: Question::new(&fields, k, false)?.rules, certificate, program: None });
        };
        // The flags still count, so that a certificate for something else is rejected.
        let rules = fields.amend(certified(text)?)?;
        let program = rules.deciding_program();
        if let Some((k, own)) = k.zip(program.map(|it| it.k() as u32)) {
            whole_number("k", k, own..=own).map_err(|_| Error::value("k", k, format!("{own}, as certified")))?;
        }
        Ok(Subject { program: program.map(|it| it.text().into()), rules, certificate })
    }

    /// Writes the certificate, if that was asked for.
    pub fn save(&self, certificate: impl FnOnce() -> Option<String>) -> Result<()> {
        let Some(path) = &self.certificate else { return Ok(()) };
        let Some(text) = certificate() else {
            remark("notice: there is no proof, so no certificate was written");
            return Ok(());
        };
        std::fs::write(path, text).map_err(|error| Error::Input(format!("cannot write {}: {error}", path.display())))
    }
}

/// The lines that show [`Subject::program`], each after a line break.
pub fn listing(program: Option<&str>) -> String {
    let lines = |text: &str| joined(text.lines().map(|line| format!("    {line}").trim_end().to_owned()), "\n");
    program.map(|text| format!("\n  The certificate is for this program:\n{}", lines(text))).unwrap_or_default()
}

/// A certificate may come from anyone, and must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && !matches!(letter, '\n' | '\t'), "\u{fffd}")
}
