use super::{Moment, Scheduler};
use crate::protocol::Protocol;
use serde::Serialize;

/// Bounds both lists, so that memory does not grow with the run.
const MOST_KEPT: usize = 256;
const FIRST_INTERVAL: u32 = 64;

/// Consecutive steps in one phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PhaseSpan {
    /// The first step; the span lasts until the next one begins.
    pub from: u32,
    /// From 1, or none outside the protocol's phases.
    pub phase: Option<u8>,
}

/// A run that can be wound to any step, by replaying from the nearest checkpoint.
pub struct Timeline {
    protocol: Box<dyn Protocol>,
    scheduler: Box<dyn Scheduler>,
    now: Moment,
    before: Moment,
    /// The moments at the multiples of `interval`.
    checkpoints: Vec<Moment>,
    interval: u32,
    phases: Vec<PhaseSpan>,
    furthest: u32,
    ended: bool,
}

impl Timeline {
    /// The run that begins at `start`.
    pub fn new(start: Moment, protocol: Box<dyn Protocol>, scheduler: Box<dyn Scheduler>) -> Self {
        let mut checkpoints = Vec::with_capacity(MOST_KEPT);
        let mut phases = Vec::with_capacity(MOST_KEPT);
        checkpoints.push(start.clone());
        phases.push(PhaseSpan { from: 0, phase: start.prospects.label().phase });
        let (now, before) = (start.clone(), start);
        Self {
            protocol,
            scheduler,
            now,
            before,
            checkpoints,
            interval: FIRST_INTERVAL,
            phases,
            furthest: 0,
            ended: false,
        }
    }

    /// The present moment.
    pub fn now(&self) -> &Moment {
        &self.now
    }

    /// The moment one step earlier; at step 0, the start.
    pub fn before(&self) -> &Moment {
        &self.before
    }

    /// The last step computed so far.
    pub fn furthest(&self) -> u32 {
        self.furthest
    }

    /// Whether the run is known to go no further than [`Self::furthest`].
    pub fn has_ended(&self) -> bool {
        self.ended
    }

    /// The phases up to [`Self::furthest`]. A run that changes phase very often is shown coarsely.
    pub fn phases(&self) -> &[PhaseSpan] {
        &self.phases
    }

    /// Takes one step, and tells whether there was one to take.
    pub fn advance(&mut self) -> bool {
        let previous = self.now.clone();
        if !self.now.advance(&*self.scheduler, &*self.protocol) {
            self.ended = true;
            return false;
        }
        self.before = previous;
        if self.now.step > self.furthest {
            self.record();
        }
        true
    }

    /// Goes to `step`, or to the end of the run if that comes first.
    pub fn seek(&mut self, step: u32) {
        // Starting strictly earlier leaves `before` right.
        let checkpoint = &self.checkpoints[(step.min(self.furthest).saturating_sub(1) / self.interval) as usize];
        if step < self.now.step || checkpoint.step > self.now.step {
            (self.now, self.before) = (checkpoint.clone(), checkpoint.clone());
        }
        while self.now.step < step && self.advance() {}
    }

    /// A few hundred moments at most, evenly spread from the start to [`Self::furthest`].
    pub fn samples(&mut self) -> Vec<Moment> {
        let stride = self.furthest.div_ceil(MOST_KEPT as u32).max(1);
        // Past a few thousand steps the checkpoints are dense enough, and cost nothing.
        let replayed = (0..self.furthest).step_by(stride as usize).take_while(|_| stride < FIRST_INTERVAL / 2);
        let mut samples = if stride < FIRST_INTERVAL / 2 { Vec::new() } else { self.checkpoints.clone() };
        samples.retain(|moment| moment.step < self.furthest);
        self.excursion(|timeline| {
            for step in replayed.chain([timeline.furthest]) {
                timeline.seek(step);
                samples.push(timeline.now.clone());
            }
        });
        samples
    }

    /// Lets `look` move about the run, then returns to the present.
    pub fn excursion<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let present = (self.now.clone(), self.before.clone());
        let seen = look(self);
        (self.now, self.before) = present;
        seen
    }

    fn record(&mut self) {
        let (step, phase) = (self.now.step, self.now.prospects.label().phase);
        self.furthest = step;
        if step.is_multiple_of(self.interval) {
            if thin_when_full(&mut self.checkpoints) {
                self.interval *= 2;
            }
            self.checkpoints.push(self.now.clone());
        }
        if self.phases.last().is_some_and(|span| span.phase != phase) {
            thin_when_full(&mut self.phases);
            self.phases.push(PhaseSpan { from: step, phase });
        }
    }
}

/// Drops every second item of a full list, and tells whether it did.
fn thin_when_full<T>(items: &mut Vec<T>) -> bool {
    let full = items.len() == MOST_KEPT;
    if full {
        let mut keep = [true, false].into_iter().cycle();
        items.retain(|_| keep.next() == Some(true));
    }
    full
}
