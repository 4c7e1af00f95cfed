//! Puts a protocol to the test on one ring.

use super::case::Case;
use super::judgement::Judgement;
use super::runs;
use super::survey::Survey;
use crate::analysis::graph::{Explorer, Memo, Meter, Progress, Slots, Space, Unmetered};
use crate::model::{Acts, Configuration, Vertex};
use crate::protocol::Protocol;
use crate::run::Activation;
use crate::task::{Mission, Task};
use crate::{Error, Result};

/// How far a check goes once the protocol has failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Depth {
    /// Through every state that a start reaches, so that they can be counted.
    #[default]
    Whole,
    /// Until both properties are known.
    Verdicts,
    /// No further.
    FirstFault,
}

/// A check of a protocol against its task, from all its starts and under every fair scheduler.
///
/// ```
/// use ring_explorer::analysis::{Space, Trial};
/// use ring_explorer::protocol::Program;
/// use ring_explorer::run::Activation;
///
/// let program = Program::parse("task gather\nrobots 2\nR1 Fa R1 Fb if a <= b -> stay forward")?;
/// let ring = Space::new(7, 2)?;
/// assert_eq!(Trial::new(&ring, &program, Activation::Distributed).judge(&mut |_| {})?.works(), Some(true));
/// # Ok::<(), ring_explorer::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    space: &'a Space,
    case: Case<'a>,
    depth: Depth,
    leads: &'a [Configuration],
}

impl<'a> Trial<'a> {
    /// The whole check, under the schedulers that keep to `activation`.
    pub fn new(space: &'a Space, protocol: &'a dyn Protocol, activation: Activation) -> Self {
        let (Mission { task, starts }, n, k) = (Mission::of(protocol), space.n(), space.k());
        Self {
            space,
            case: Case { n, k, protocol, activation, task, starts, most_stops: 1, meter: &Unmetered },
            depth: Depth::Whole,
            leads: &[],
        }
    }

    /// Against another task than the protocol's own.
    pub fn task(self, task: &'static Task) -> Self {
        Self { case: Case { task, ..self.case }, ..self }
    }

    /// Ending early on a failure.
    pub fn depth(self, depth: Depth) -> Self {
        Self { depth, ..self }
    }

    /// Beginning with those of `leads` that are starts on this ring. That changes only how soon a fault is found.
    pub fn leads(self, leads: &'a [Configuration]) -> Self {
        Self { leads, ..self }
    }

    /// With a run to each state in which a run stops and may not, up to `most` of them.
    pub fn stops(self, most: usize) -> Self {
        Self { case: Case { most_stops: most.max(1), ..self.case }, ..self }
    }

    /// Until `meter` ends it with an error.
    pub(crate) fn metered(self, meter: &'a dyn Meter) -> Self {
        Self { case: Case { meter, ..self.case }, ..self }
    }

    /// Decides the task's properties.
    pub fn judge(self, progress: Progress) -> Result<Judgement> {
        self.judge_with(&mut Memo::default(), progress)
    }

    /// The same, with what trials of this protocol and activation have worked out on other rings.
    pub(crate) fn judge_with(self, memo: &mut Memo<Acts>, progress: Progress) -> Result<Judgement> {
        self.judge_from(true, memo, progress)
    }

    /// Looks only at what the leads reach, and so can only refute.
    pub(crate) fn refute_from_leads(self) -> Result<Option<Judgement>> {
        Ok(Some(self.judge_from(false, &mut Memo::default(), &mut |_| {})?).filter(|it| !it.failures.is_empty()))
    }

    fn judge_from(self, all_starts: bool, memo: &mut Memo<Acts>, progress: Progress) -> Result<Judgement> {
        let (Self { space, mut case, depth, leads }, model) = (self, self.case.protocol.model());
        if case.activation == Activation::Synchronous {
            model.admit_synchronous()?;
        }
        case.activation = model.allows(case.activation);
        let mut slots = Slots::new(space.index(), model)?;
        let (mut explorer, mut survey) = (Explorer::new(&mut slots, case.k, case.protocol, memo), Survey::new(case));
        let mut watch = Watch::default();
        // `None` in place of an error is an early end.
        let mut begin = |start: Vertex| -> std::result::Result<(), Option<Error>> {
            explorer.explore(start, &mut survey)?;
            if depth != Depth::Whole && watch.has_seen_enough(depth, &case, &survey)? { Err(None) } else { Ok(()) }
        };
        let mut leads = leads.iter().filter(|it| (it.n(), it.k()) == (space.n(), case.k) && case.starts.contains(it));
        let ended = leads.try_for_each(|lead| begin(lead.vertex()));
        let ended =
            ended.and_then(|()| if all_starts { space.each_state_of(case.starts, progress, begin) } else { Err(None) });
        let whole = ended.map(|()| true).or_else(|error| error.map_or(Ok(false), Err))?;
        let failures = runs::failures(&case, &survey)?;
        if let Some(error) = survey.loops.too_large.filter(|_| failures.is_empty()) {
            return Err(error);
        }
        let needs_fairness = whole && survey.loops.any && survey.loops.livelock.is_none() && !case.task.is_perpetual();
        Ok(Judgement {
            task: case.task,
            classes: explorer.reached(),
            whole,
            stops: survey.stops,
            needs_fairness,
            failures,
        })
    }
}

/// Tells when a check may end.
#[derive(Default)]
struct Watch {
    stops_badly: bool,
    /// Following the ways to a stop is slow, so it is tried again only when they have doubled.
    tried_with: usize,
}

impl Watch {
    fn has_seen_enough(&mut self, depth: Depth, case: &Case, survey: &Survey) -> Result<bool> {
        let (first, loops) = (depth == Depth::FirstFault, survey.loops.livelock.is_some());
        if survey.collides || first && loops {
            return Ok(true);
        }
        // Whether robots collide is known only at the end.
        if !first && (!loops || case.task.exclusive) {
            return Ok(false);
        }
        let leads = survey.to_a_stop.approaches.entries.len();
        if !self.stops_badly && (leads > 2 * self.tried_with || !survey.to_a_stop.starts.is_empty()) {
            (self.stops_badly, self.tried_with) = (!runs::to_bad_stops(case, &survey.to_a_stop)?.is_empty(), leads);
        }
        Ok(self.stops_badly)
    }
}
