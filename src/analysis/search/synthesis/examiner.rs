//! Tries candidates: from sample starts, then on whole small rings, and last with the prover. Every start that
//! refutes one becomes a sample.

use super::draft::Drafted;
use super::rule::Rule;
use super::{Stage, wording};
use crate::Result;
use crate::analysis::graph::Meter;
use crate::analysis::prove::{self, Conclusion};
use crate::analysis::regions::Claim;
use crate::analysis::search::marks::PLAIN;
use crate::analysis::search::{Budget, Observer, Problem};
use crate::analysis::{Depth, Judgement, Space, Trial};
use crate::model::{Class, Configuration, MAX_NODES};
use crate::protocol::{Program, Protocol, RuleTable, Rules};
use crate::run::Activation;
use crate::task::Starts;
use rustc_hash::FxHashSet;
use std::cell::Cell;
use std::convert::Infallible;

/// The small rings are at least so many, unless they would have more than so many classes in all.
const FEWEST_RINGS: usize = 4;
const MOST_CLASSES: usize = 30_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Passes,
    /// There is a new sample, on a ring of so many nodes.
    Fails(u32),
    /// It is not proved, and there is nothing to learn from that.
    Unknown,
}

pub(super) struct Ring {
    pub space: Space,
    pub samples: Vec<Configuration>,
    /// Whether candidates are tried from all its starts.
    is_small: bool,
}

impl Ring {
    /// All its `starts` if it is small, and else its samples.
    pub fn starts(&self, starts: Starts) -> Vec<Class> {
        if !self.is_small {
            return self.samples.iter().map(Configuration::class).collect();
        }
        let mut all = Vec::new();
        let Ok(()) = self.space.each_of(starts, &mut |_| {}, |start| {
            all.push(start);
            Ok::<_, Infallible>(())
        });
        all
    }
}

pub(super) struct Examiner<'a, 'b> {
    pub claim: &'a Claim,
    pub problem: Problem<'a>,
    pub budget: &'a Budget<'b>,
    pub stage: &'a Cell<Stage>,
    /// In rising order.
    pub rings: Vec<Ring>,
    /// Those of all rings, as they were found.
    pub samples: Vec<Configuration>,
    /// A measure of the work so far that is the same on every machine: the views that drafts were asked about.
    pub work: usize,
}

impl<'a, 'b> Examiner<'a, 'b> {
    pub fn new(claim: &'a Claim, problem: Problem<'a>, budget: &'a Budget<'b>, stage: &'a Cell<Stage>) -> Self {
        Self { claim, problem, budget, stage, rings: Vec::new(), samples: Vec::new(), work: 0 }
    }

    pub fn add_small_rings(&mut self) -> Result<()> {
        let Self { claim, problem, budget, ref mut rings, .. } = *self;
        let (k, mut classes) = (problem.k as u32, 0);
        // By this size, the holes have stood in every order, with room to spare.
        let ample = k * (k + 5) / 2 + 2;
        for n in (0..=MAX_NODES).filter(|&n| claim.includes(n)) {
            classes += Space::admit_for(problem.protocol, n, problem.k).map_or(MOST_CLASSES, |it| it.max(n as usize));
            if classes >= MOST_CLASSES || n > ample && rings.len() >= FEWEST_RINGS {
                break;
            }
            rings.push(Ring { space: Problem { n, ..problem }.space(budget)?, samples: Vec::new(), is_small: true });
        }
        Ok(())
    }

    fn trial<'c>(&'c self, ring: &'c Ring, protocol: &'c dyn Protocol) -> Trial<'c> {
        Trial::new(&ring.space, protocol, self.problem.activation).depth(Depth::FirstFault).metered(self.budget)
    }

    /// A sample from which `draft` fails. Those that are `likely` to be one are tried first.
    pub fn refuting(&mut self, draft: &[Rule], likely: &[Configuration]) -> Result<Option<Configuration>> {
        self.budget.holds(0)?;
        let protocol = Drafted::new(self.problem.protocol, draft);
        let first = self.rings.iter().map(|ring| (ring, likely));
        for (ring, starts) in first.chain(self.rings.iter().map(|ring| (ring, &ring.samples[..]))) {
            if starts.iter().any(|start| start.n() == ring.space.n()) {
                let refuted = self.trial(ring, &protocol).leads(starts).refute_from_leads()?;
                self.work += protocol.asked.take();
                if let Some(refuted) = refuted {
                    return Ok(Some(refuted.failures[0].run.start));
                }
            }
        }
        Ok(None)
    }

    /// The first of `starts`, each on one of the rings, from which `protocol` fails.
    pub fn first_refuting(&self, protocol: &dyn Protocol, starts: &[Configuration]) -> Result<Option<usize>> {
        for (at, start) in starts.iter().enumerate() {
            let Some(ring) = self.rings.iter().find(|ring| ring.space.n() == start.n()) else { continue };
            if self.trial(ring, protocol).leads(&[*start]).refute_from_leads()?.is_some() {
                return Ok(Some(at));
            }
        }
        Ok(None)
    }

    pub fn on_small_rings(&mut self, draft: &[Rule]) -> Result<Verdict> {
        let protocol = Drafted::new(self.problem.protocol, draft);
        for ring in self.rings.iter().filter(|ring| ring.is_small) {
            self.budget.holds(0)?;
            let judgement = self.trial(ring, &protocol).judge(&mut |_| {})?;
            self.work += protocol.asked.take();
            if judgement.works() == Some(false) {
                return self.learn(&judgement);
            }
        }
        Ok(Verdict::Passes)
    }

    /// The program with this draft. None if it is too long to be one.
    pub fn program(&self, draft: &[Rule]) -> Option<Program> {
        let scheduler = match self.claim.activation {
            Activation::Distributed => String::new(),
            _ => format!(" with a {} scheduler", self.claim.activation_name()),
        };
        let remark = format!("Found by synthesis, for {}{scheduler}.", self.claim.model.name());
        Program::parse(&wording::completed(&self.claim.program, self.claim.task.name, draft, &remark)).ok()
    }

    /// Asks the prover about the very text that would be the answer.
    pub fn on_every_ring(&mut self, draft: &[Rule]) -> Result<Verdict> {
        let Some(program) = self.program(draft) else { return Ok(Verdict::Unknown) };
        let rules = Rules::of_program(program, RuleTable::default(), self.problem.k)?;
        let claim = Claim::of(&rules.on_the_terms_of(&self.claim.protocol))?.under(self.claim.activation)?;
        self.budget.holds(0)?;
        self.verdict(prove::prove_within(&claim, self.budget.free(), false)?)
    }

    pub fn verdict(&mut self, conclusion: Conclusion) -> Result<Verdict> {
        match conclusion {
            Conclusion::Proved(_) => Ok(Verdict::Passes),
            Conclusion::Fails { first, .. } => self.learn(&first.judgement),
            Conclusion::Unknown { .. } => Ok(Verdict::Unknown),
        }
    }

    fn learn(&mut self, judgement: &Judgement) -> Result<Verdict> {
        let mut verdict = Verdict::Unknown;
        for start in judgement.failures.iter().map(|failure| failure.run.start) {
            if self.add_sample(start)? {
                verdict = Verdict::Fails(start.n());
            }
        }
        Ok(verdict)
    }

    /// False if it is one already, or if its ring is too large for the solver.
    fn add_sample(&mut self, start: Configuration) -> Result<bool> {
        let (n, start) = (start.n(), start.class().representative(start.k()));
        if self.problem.task.remembers_visits && n > PLAIN {
            return Ok(false);
        }
        let at = self.rings.partition_point(|ring| ring.space.n() < n);
        if self.rings.get(at).is_none_or(|ring| ring.space.n() != n) {
            let space = Problem { n, ..self.problem }.space(self.budget)?;
            self.rings.insert(at, Ring { space, samples: Vec::new(), is_small: false });
        }
        let is_new = !self.rings[at].samples.contains(&start);
        if is_new {
            self.rings[at].samples.push(start);
            self.samples.push(start);
        }
        Ok(is_new)
    }

    /// Adds a start of each kind that has no sample yet, from the rings of up to `n` nodes.
    pub fn sample_new_kinds(&mut self, n: u32, observer: Observer) -> Result<()> {
        let kind = |start: &Configuration| Class::of(&observer.kind(&start.order().gaps));
        let (mut known, mut new) = (FxHashSet::from_iter(self.samples.iter().map(kind)), Vec::new());
        for ring in self.rings.iter().filter(|ring| ring.space.n() <= n) {
            ring.space.each_of(self.claim.starts(), &mut |_| {}, |class| {
                let start = class.representative(self.problem.k);
                new.extend(known.insert(kind(&start)).then_some(start));
                self.budget.holds(0)
            })?;
        }
        new.into_iter().try_for_each(|start| self.add_sample(start).map(drop))
    }
}
