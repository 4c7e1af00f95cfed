//! The jobs about every ring at once.

mod unknown;

use super::links::Links;
use crate::Result;
use crate::analysis::Progress;
use crate::analysis::prove::{self, Candidates, Cause, Certificate, Conclusion, Refutation, Shape, Sketch};
use crate::analysis::regions::Claim;
use crate::error::grouped;
use crate::protocol::{Rules, TaskName};
use crate::released::Counterexamples;
use crate::run::Activation;
use serde::Serialize;
use unknown::in_words;

/// An answer lists single rings up to this size.
const LISTED_RINGS: u32 = 100;

/// The prover's answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Answer {
    /// Every claimed ring is explored.
    Explores,
    /// On some claimed ring the task is not done.
    Fails,
    /// Neither could be shown.
    Unknown,
    /// The robots gather on every claimed ring.
    Gathers,
    /// Every claimed ring is patrolled.
    Patrols,
    /// The robots roam every claimed ring.
    Roams,
}

impl Answer {
    /// Whether the claim is proved, whatever the task.
    pub fn is_proved(self) -> bool {
        !matches!(self, Self::Fails | Self::Unknown)
    }

    fn proved(task: TaskName) -> Self {
        match task {
            TaskName::Explore => Self::Explores,
            TaskName::Gather => Self::Gathers,
            TaskName::Patrol => Self::Patrols,
            TaskName::Roam => Self::Roams,
        }
    }
}

/// What is known of a program on all the rings that it claims.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Proof {
    /// The answer.
    pub verdict: Answer,
    /// The claim, as a condition on `n`.
    pub rings: String,
    /// The name of the model.
    pub model: &'static str,
    /// Which sets of robots are activated: `distributed`, `sequential` or `synchronous`.
    pub activation: &'static str,
    /// What was asked of the program.
    pub task: TaskName,
    /// From where, in words that can follow "from".
    pub starts: String,
    /// The multiplicity detection that its rules need.
    pub senses: &'static str,
    /// If it is proved: the regions that stand for the claimed rings from `floor` on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub regions: Option<usize>,
    /// Unless it fails: the checker has found no failure on any claimed ring below this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floor: Option<u32>,
    /// If it is proved: claimed rings of up to 100 nodes that have no start, so that nothing is said of them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub no_start: Vec<u32>,
    /// If it fails: the least failing ring that was found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub n: Option<u32>,
    /// The failures on that ring.
    #[serde(rename = "counterexamples", skip_serializing_if = "Option::is_none")]
    pub links: Option<Links>,
    /// Those of them that an exploration can have.
    #[serde(skip)]
    pub counterexamples: Option<Counterexamples>,
    /// A larger ring that fails in the property which holds on that one, if one was found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub also: Option<Flaw>,
    /// If it is unknown: what is in the way.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The region in which that begins, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Shape>,
    /// The line of the program to look at, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    /// The name of the rule on that line, unless it is a `starts` line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    /// Claimed rings of up to 100 nodes that are now known to have a start and to work, whatever the answer.
    #[cfg_attr(not(target_arch = "wasm32"), serde(skip))]
    pub works_on: Vec<u32>,
    #[serde(skip)]
    certificate: Option<Box<Certificate>>,
}

/// A ring on which the task is not done.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Flaw {
    /// The number of nodes.
    pub n: u32,
    /// Its failures.
    #[serde(rename = "counterexamples")]
    pub links: Links,
    /// Those of them that an exploration can have.
    #[serde(skip)]
    pub counterexamples: Counterexamples,
}

impl Flaw {
    fn of(claim: &Claim, Refutation { n, judgement }: &Refutation) -> Result<Self> {
        let links = Links::of(judgement, &claim.rules(*n)?, claim.activation);
        let [covers, terminates] = ["covers", "terminates"].map(|name| links.get(name).map(|link| link.query.clone()));
        Ok(Self { n: *n, links, counterexamples: Counterexamples { covers, terminates } })
    }
}

impl Proof {
    /// If it is proved: the text of a file that [`verify_certificate_under`] accepts.
    pub fn certificate(&self) -> Option<String> {
        self.certificate.as_ref().map(|certificate| certificate.write())
    }

    fn of(claim: &Claim, conclusion: Conclusion) -> Result<Self> {
        let mut proof = Self::unanswered(claim);
        match conclusion {
            Conclusion::Proved(certificate) => {
                (proof.works_on, proof.no_start) = with_and_without_a_start(claim, &certificate);
                (proof.regions, proof.floor) = (Some(certificate.regions.len()), Some(certificate.floor));
                (proof.verdict, proof.certificate) = (Answer::proved(claim.task.name), Some(certificate));
            }
            Conclusion::Fails { first, other, works_on } => {
                let Flaw { n, links, counterexamples } = Flaw::of(claim, &first)?;
                (proof.n, proof.links, proof.counterexamples) = (Some(n), Some(links), Some(counterexamples));
                proof.also = other.map(|other| Flaw::of(claim, &other)).transpose()?;
                (proof.verdict, proof.works_on) = (Answer::Fails, works_on);
            }
            Conclusion::Unknown { obstacle, floor, works_on } => {
                let (mut reason, cause) = in_words(claim, obstacle);
                if !works_on.is_empty() {
                    reason += &format!(" No claimed ring below {} nodes fails.", grouped(floor.into()));
                }
                (proof.floor, proof.reason, proof.works_on) = (Some(floor), Some(reason), works_on);
                match cause {
                    Some(Cause { suspect: Some(it), .. }) => {
                        (proof.region, proof.line, proof.rule) = (Some(it.region), Some(it.line), it.rule);
                    }
                    other => proof.region = other.map(|cause| cause.seen),
                }
            }
        }
        proof.works_on.retain(|&n| n <= LISTED_RINGS);
        Ok(proof)
    }

    fn unanswered(claim: &Claim) -> Self {
        Self {
            verdict: Answer::Unknown,
            rings: claim.rings().into(),
            model: claim.model.name(),
            activation: claim.activation_name(),
            task: claim.task.name,
            starts: claim.starts().to_string(),
            senses: claim.program.senses().name(),
            regions: None,
            floor: None,
            no_start: Vec::new(),
            n: None,
            links: None,
            counterexamples: None,
            also: None,
            reason: None,
            region: None,
            line: None,
            rule: None,
            works_on: Vec::new(),
            certificate: None,
        }
    }
}

/// Of the claimed rings that are listed. One that would take long to tell is in neither list.
fn with_and_without_a_start(claim: &Claim, certificate: &Certificate) -> (Vec<u32>, Vec<u32>) {
    let claimed = (0..=LISTED_RINGS).filter(|&n| claim.includes(n));
    if !claim.leaves_out_starts {
        return (claimed.collect(), Vec::new());
    }
    let candidates = Candidates::new(claim, certificate.scale(claim.program.k()));
    let (mut with, mut without) = (Vec::new(), Vec::new());
    for (n, start) in claimed.filter_map(|n| Some((n, candidates.on(n).ok()?))) {
        if start.is_some() { &mut with } else { &mut without }.push(n);
    }
    (with, without)
}

/// Answers for all the rings that the protocol claims, against an adversary that activates any set of robots.
/// Fails if the protocol has a table, which is for one ring only, or if there is no start on any claimed ring.
pub fn prove(rules: &Rules, progress: Progress) -> Result<Proof> {
    prove_under(rules, Activation::Distributed, progress)
}

/// The same, against the adversaries that keep to `activation`.
pub fn prove_under(rules: &Rules, activation: Activation, progress: Progress) -> Result<Proof> {
    let claim = Claim::of(rules)?.under(activation)?;
    Proof::of(&claim, prove::prove(&claim, progress)?)
}

/// Checks a certificate, with no search. Fails unless it proves what [`prove`] is asked.
pub fn verify_certificate(rules: &Rules, text: &str, progress: Progress) -> Result<Proof> {
    verify_certificate_under(rules, Activation::Distributed, text, progress)
}

/// The same, for what [`prove_under`] is asked.
pub fn verify_certificate_under(
    rules: &Rules,
    activation: Activation,
    text: &str,
    progress: Progress,
) -> Result<Proof> {
    let (claim, certificate) = (Claim::of(rules)?.under(activation)?, Certificate::read(text)?);
    prove::verify(&claim, &certificate, progress)?;
    Proof::of(&claim, Conclusion::Proved(certificate.into()))
}

/// The protocol and the activation that a certificate says it is for. This does not check its proof.
pub fn certified(text: &str) -> Result<(Rules, Activation)> {
    let claim = Claim::stated_by(&Certificate::read(text)?)?;
    Ok((claim.rules(claim.least_floor())?, claim.activation))
}

/// The regions and loops that a proof has to deal with. None if they are too many, or do not settle the rules.
pub fn sketch(rules: &Rules) -> Result<Option<Sketch>> {
    Ok(prove::sketch(&Claim::of(rules)?))
}
