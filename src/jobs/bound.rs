//! The job that bounds a program's expected cost on every ring.

use super::time::rounded;
use crate::analysis::bound::{self, Certificate, Measure, Obstacle, exact, float};
use crate::analysis::prove::{self, Conclusion};
use crate::analysis::regions::Claim;
use crate::analysis::{Costs, Driver, Goal, Progress, Reward, Space};
use crate::model::Model;
use crate::protocol::{Rules, TaskName};
use crate::run::Activation;
use crate::{Error, Result};
use serde::Serialize;

/// The exact cost is shown on so many rings: the largest that have no more than so many classes, or nodes.
const SHOWN_RINGS: usize = 4;
const SHOWN_CLASSES: usize = 30_000;
const SHOWN_NODES: u32 = 100;
/// About how many states there are to a class when moves are held.
const HELD_STATES: usize = 3;

/// What is known of a program's expected cost on all the rings that it claims.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Bound {
    /// From every start on every claimed ring, the cost is at most `slope` n + `constant`. As a fraction: `7/8`.
    pub slope: Option<String>,
    /// As a fraction. It may be negative.
    pub constant: Option<String>,
    /// The two in one: `7n/8 + 2`.
    pub formula: Option<String>,
    /// What is counted.
    pub by: Measure,
    /// The claim, as a condition on `n`.
    pub rings: String,
    /// The name of the model.
    pub model: &'static str,
    /// What the program is for.
    pub task: TaskName,
    /// Its starts, in words that can follow "from".
    pub starts: String,
    /// Why no bound was found, if none was.
    pub reason: Option<String>,
    /// The true cost on a few large rings, to show how tight the bound is. Empty when a certificate is checked.
    pub exact: Vec<ExactCost>,
    #[serde(skip)]
    certificate: Option<Certificate>,
}

/// The expected cost on one ring, from its costliest start.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct ExactCost {
    /// The number of nodes.
    pub n: u32,
    /// As `time` gives it, under `worst` or `synchronous`. None if it is unbounded.
    pub cost: Option<f64>,
    /// What the bound comes to there.
    pub bound: Option<f64>,
}

impl Measure {
    /// The measure that is called `name`.
    pub fn named(name: &str) -> Result<Self> {
        match name.trim().to_ascii_lowercase().as_str() {
            "moves" => Ok(Self::Moves),
            "rounds" => Ok(Self::Rounds),
            _ => Err(Error::value("by", name, "moves or rounds")),
        }
    }

    /// `moves` or `rounds`.
    pub fn name(self) -> &'static str {
        ["moves", "rounds"][self as usize]
    }
}

impl Bound {
    /// If there is a bound: the text of a file that [`verify_bound`] accepts.
    pub fn certificate(&self) -> Option<String> {
        self.certificate.as_ref().map(Certificate::write)
    }

    /// What the bound comes to on `n` nodes.
    pub fn at(&self, n: u32) -> Option<f64> {
        self.certificate.as_ref().map(|it| float(exact(it.slope) * i128::from(n) + exact(it.constant)))
    }

    fn blank(claim: &Claim, by: Measure) -> Self {
        let (slope, constant, formula, reason, exact, certificate) = Default::default();
        let (rings, model, task) = (claim.rings().into(), claim.model.name(), claim.task.name);
        let starts = claim.starts().to_string();
        Self { slope, constant, formula, by, rings, model, task, starts, reason, exact, certificate }
    }

    fn missing(self, reason: String) -> Self {
        Self { reason: Some(reason), ..self }
    }

    /// Only for a certificate that the verifier has accepted.
    fn proved(mut self, certificate: Certificate) -> Self {
        let (slope, constant) = (exact(certificate.slope), exact(certificate.constant));
        let times = if *slope.numer() == 1 { "n".into() } else { format!("{}n", slope.numer()) };
        let share = if slope.is_integer() { times } else { format!("{times}/{}", slope.denom()) };
        self.formula = Some(match (slope.numer(), constant.numer()) {
            (0, _) => constant.to_string(),
            (_, 0) => share,
            (_, 1..) => format!("{share} + {constant}"),
            _ => format!("{share} − {}", -constant),
        });
        (self.slope, self.constant) = (Some(slope.to_string()), Some(constant.to_string()));
        self.certificate = Some(certificate);
        self.exact = self.exact.iter().map(|ring| ExactCost { bound: self.at(ring.n), ..*ring }).collect();
        self
    }
}

/// Rounds activate every robot, so for those the program need do its task only then.
fn claim(rules: &Rules, by: Measure) -> Result<Claim> {
    let refused = |reason: &str| Error::Input(reason.into());
    let claim = Claim::of(rules)
        .map_err(|_| refused("bound needs a program: a rule table holds for one ring only, which time costs"))?;
    match by {
        _ if claim.task.is_perpetual() => {
            Err(refused(&format!("a {} that works never ends, so it has no time to bound", claim.task.name)))
        }
        Measure::Moves => Ok(claim),
        _ if claim.model == Model::Async => Err(refused("there are no rounds under async: bound the moves")),
        Measure::Rounds => claim.under(Activation::Synchronous),
    }
}

/// Proves that the protocol does its task on every ring that it claims, and then a bound on what that costs.
/// Fails if it has a table, which is for one ring only, or never stops.
pub fn bound(rules: &Rules, by: Measure, progress: Progress) -> Result<Bound> {
    let claim = claim(rules, by)?;
    let (bound, task) = (Bound::blank(&claim, by), claim.task.name);
    let proof = match prove::prove(&claim, &mut |share| progress(0.15 * share))? {
        Conclusion::Proved(proof) => proof,
        Conclusion::Fails { first, .. } => {
            let reason = format!("It fails to {task} on {} nodes, so its cost would mean nothing.", first.n);
            return Ok(bound.missing(reason));
        }
        Conclusion::Unknown { .. } => {
            return Ok(bound.missing(format!("It is not proved to {task} on all its rings: the prover cannot tell.")));
        }
    };
    let bound = Bound { exact: exact_costs(&claim, by), ..bound };
    if let Some(ExactCost { n, .. }) = bound.exact.iter().find(|ring| ring.cost.is_none()) {
        let reason = format!(
            "There is none: it stops only because every robot gets its turn. On {n} nodes an adversary can keep \
             some robots moving for as long as it likes, while others wait."
        );
        return Ok(bound.missing(reason));
    }
    match bound::find(&claim, by, &proof, &mut |share| progress(0.2 + 0.75 * share)) {
        Ok(certificate) => {
            bound::verify_bound(&claim, &certificate, &mut |share| progress(0.95 + 0.05 * share))?;
            Ok(bound.proved(certificate))
        }
        Err(obstacle) => Ok(bound.missing(in_words(obstacle))),
    }
}

fn in_words(obstacle: Obstacle) -> String {
    match obstacle {
        Obstacle::Unpaid => "The linear solver found no weights by which shrinking holes pay for every loop. It works \
                             in floating point, so that proves nothing: the cost may grow faster than n, or there may \
                             be a bound that this search misses."
            .into(),
        Obstacle::Effort => "The search ran out of its budget of work, or the linear solver of its time. There may \
                             still be a bound."
            .into(),
        Obstacle::Rounding => "The linear solver failed, or its answer could not be turned into exact fractions. \
                               There may still be a bound."
            .into(),
        Obstacle::Size(limit) => format!("It is too large: {limit}."),
    }
}

/// On the largest claimed rings that are quick to solve and have a start, from the smallest of them up.
fn exact_costs(claim: &Claim, by: Measure) -> Vec<ExactCost> {
    let (k, states) = (claim.program.k(), if claim.model == Model::Async { HELD_STATES } else { 1 });
    let (reward, driver) = match by {
        Measure::Moves => (Reward::Moves, Driver::Extreme(Goal::Most)),
        Measure::Rounds => (Reward::Steps, Driver::Uniform(Activation::Synchronous)),
    };
    let solve = |n: u32| {
        let rules = claim.rules(n).ok()?;
        Space::admit_for(&rules, n, k).ok().filter(|classes| classes * states <= SHOWN_CLASSES)?;
        let cost = Costs::costliest_by(reward, &Space::of(&rules, n, k).ok()?, &rules, driver, &mut |_| {});
        Some(cost.map(|(_, cost)| ExactCost { n, cost: cost.is_finite().then(|| rounded(cost)), bound: None }))
    };
    // A ring that is past a limit of the solver has taken long, and the next would too.
    let rings = (1..=SHOWN_NODES).rev().filter(|&n| claim.includes(n)).filter_map(solve);
    let rings = rings.take_while(|cost| !matches!(cost, Err(Error::Limit { .. }))).flatten();
    let mut costs: Vec<_> = rings.take(SHOWN_RINGS).collect();
    costs.reverse();
    costs
}

/// Checks a certificate, with no search. Fails unless it proves a bound for this protocol.
pub fn verify_bound(rules: &Rules, text: &str, progress: Progress) -> Result<Bound> {
    let certificate = Certificate::read(text)?;
    let claim = claim(rules, certificate.by)?;
    bound::verify(&claim, &certificate, progress)?;
    Ok(Bound::blank(&claim, certificate.by).proved(certificate))
}

/// The protocol that a bound's certificate says it is for. This does not check its proof.
pub fn bounded(text: &str) -> Result<Rules> {
    let claim = Claim::stated_by(&prove::Certificate::read(&Certificate::read(text)?.proof)?)?;
    claim.rules(claim.least_floor())
}
