use super::unroll::unrolled;
use super::{Analysis, Component, Explorer, Index, Slots};
use crate::model::{Class, MAX_ROBOTS, Model, Moves};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use crate::{Error, Result};
use std::ops::Range;

/// The most states in one job. A browser gets about 260 MB, the binary 1.2 GB.
pub const MAX_STATES: usize = if cfg!(target_arch = "wasm32") { 22_000_000 } else { 100_000_000 };

/// Hears now and then which share of a job is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f64);

/// All classes of `k` robots on `n` nodes, ranked without hashing.
///
/// A least sequence of gaps starts with its smallest gap, and its second is at most its last. Every
/// such sequence has a slot; only where gaps tie do some slots stay unused.
pub struct Space {
    n: u32,
    k: usize,
    offsets: Vec<u32>,
    slots: usize,
}

impl Space {
    /// Ranks the classes, or refuses at once if they are too many.
    pub fn new(n: u32, k: usize) -> Result<Self> {
        Self::admit(n, k)?;
        let mut space = Self { n, k, offsets: vec![0], slots: usize::from(k == 1) };
        if k > 1 {
            space.lay_out(0, &mut Vec::with_capacity(k));
        }
        Ok(space)
    }

    /// About how many states a job on this ring has. Fails if there is no start, or past the limit.
    pub fn admit(n: u32, k: usize) -> Result<usize> {
        if k > n as usize {
            return Err(Error::value(
                "k",
                &k.to_string(),
                format!("at most n = {n}: each robot starts on its own node"),
            ));
        }
        let ways = |spare: u32| (1..k - 1).map(|part| (f64::from(spare) + part as f64) / part as f64).product::<f64>();
        let sequences: f64 = (0..=n / k as u32).map(|least| ways(n - least * k as u32)).sum();
        let states = (sequences / 2.0) as usize;
        Error::within(states, MAX_STATES, &format!("a job with {k} robots on {n} nodes"), "states")?;
        Ok(states)
    }

    /// The same, in a model that may keep more than one state for a class.
    pub(crate) fn admit_in(model: Model, n: u32, k: usize) -> Result<usize> {
        let classes = Self::admit(n, k)?;
        Slots::holding(model, classes).map(|_| classes)
    }

    /// The number of nodes.
    pub fn n(&self) -> u32 {
        self.n
    }

    /// The number of robots.
    pub fn k(&self) -> usize {
        self.k
    }

    /// The index that ranks these classes.
    pub fn index(&self) -> Index<'_> {
        Index::Ranked { offsets: &self.offsets, slots: self.slots }
    }

    /// Visits every class, those with towers first.
    pub fn each_class(&self, mut visit: impl FnMut(Class) -> Result<()>) -> Result<()> {
        self.descend(&mut [0; MAX_ROBOTS], 0, 0, &mut visit)
    }

    /// Visits every towerless class.
    pub fn each_start(&self, progress: Progress, mut visit: impl FnMut(Class) -> Result<()>) -> Result<()> {
        let mut done = 0usize;
        self.descend(&mut [0; MAX_ROBOTS], 0, 1, &mut |class| {
            done += 1;
            if done.is_multiple_of(1 << 16) {
                progress(done as f64 / self.slots as f64);
            }
            visit(class)
        })
    }

    /// Visits every class that some start reaches, once for each way in which moves are held there.
    pub fn each_reached(
        &self,
        protocol: &dyn Protocol,
        activation: Activation,
        visit: impl FnMut(Class) -> Result<()>,
    ) -> Result<()> {
        self.explore(protocol, &mut Reach { activation, visit }, &mut |_| {}).map(drop)
    }

    /// Lets `analysis` settle everything that some start reaches, and returns how many states that is.
    pub(crate) fn explore(
        &self,
        protocol: &dyn Protocol,
        analysis: &mut impl Analysis,
        progress: Progress,
    ) -> Result<usize> {
        let mut slots = Slots::new(self.index(), protocol.model())?;
        let mut explorer = Explorer::new(&mut slots, self.k, protocol);
        self.each_start(progress, |start| explorer.explore(start.into(), analysis).map(drop))?;
        Ok(explorer.reached())
    }

    /// The values that the gap after `prefix` can take.
    fn choices(&self, prefix: &[u32]) -> Range<u32> {
        let left = self.n - prefix.iter().sum::<u32>();
        let between = (self.k - 2 - prefix.len()) as u32;
        match *prefix {
            [] => 0..self.n / self.k as u32 + 1,
            [least] => least..(left - between * least) / 2 + 1,
            [least, second, ..] => least..left - between * least - second + 1,
        }
    }

    fn lay_out(&mut self, node: usize, prefix: &mut Vec<u32>) {
        let choices = self.choices(prefix);
        if prefix.len() == self.k - 2 {
            self.offsets[node] = (self.slots as u32).wrapping_sub(choices.start);
            self.slots += choices.len();
            return;
        }
        let first = self.offsets.len();
        self.offsets[node] = (first as u32).wrapping_sub(choices.start);
        self.offsets.resize(first + choices.len(), 0);
        for (child, gap) in (first..).zip(choices) {
            prefix.push(gap);
            self.lay_out(child, prefix);
            prefix.pop();
        }
    }

    fn descend(
        &self,
        gaps: &mut [u32; MAX_ROBOTS],
        depth: usize,
        least: u32,
        visit: &mut impl FnMut(Class) -> Result<()>,
    ) -> Result<()> {
        if depth == self.k - 1 {
            let class = unrolled(
                self.k,
                #[inline(always)]
                |k| {
                    gaps[k - 1] = self.n - gaps[..k - 1].iter().sum::<u32>();
                    Class::if_least(&gaps[..k])
                },
            );
            return class.map_or(Ok(()), visit);
        }
        let choices = self.choices(&gaps[..depth]);
        for gap in choices.start.max(least)..choices.end {
            gaps[depth] = gap;
            self.descend(gaps, depth + 1, least, visit)?;
        }
        Ok(())
    }
}

struct Reach<F> {
    activation: Activation,
    visit: F,
}

impl<F: FnMut(Class) -> Result<()>> Analysis for Reach<F> {
    type Label = ();

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Moves, ())) {
        prospects.each_move(self.activation, |moves| add(moves, ()));
    }

    fn settle(&mut self, component: &Component<()>) -> Result<()> {
        component.members.iter().try_for_each(|member| (self.visit)(member.vertex.class))
    }
}
