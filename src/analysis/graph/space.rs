use super::index::MAX_HELD_STATES;
use super::unroll::unrolled;
use super::{Analysis, Component, Explorer, Index, Memo, Meter, Slots, Unmetered};
use crate::model::{Acts, Class, MAX_ROBOTS, Vertex};
use crate::protocol::Protocol;
use crate::run::{Activation, Prospects};
use crate::task::{Mission, Starts};
use crate::{Error, Result};
use std::ops::Range;

/// The most states in one job. A browser gets about 260 MB, the binary 1.2 GB.
pub const MAX_STATES: usize = if cfg!(target_arch = "wasm32") { 22_000_000 } else { 100_000_000 };

/// Listed starts mostly lead to a small team that walks the ring, with about so many states for each node.
const LISTED_STATES_A_NODE: usize = 8;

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
        Self::admit(n, k).map(|_| Self::ranked(n, k))
    }

    /// The same, for `protocol`: if its starts may have towers, there may be more robots than nodes.
    pub fn of(protocol: &dyn Protocol, n: u32, k: usize) -> Result<Self> {
        Self::admit_for(protocol, n, k)?;
        // Listed starts reach few of the classes, so those are numbered as they are met.
        let listed = Mission::of(protocol).starts.are_listed();
        Ok(if listed { Self { n, k, offsets: Vec::new(), slots: 0 } } else { Self::ranked(n, k) })
    }

    fn ranked(n: u32, k: usize) -> Self {
        let mut space = Self { n, k, offsets: vec![0], slots: usize::from(k == 1) };
        if k > 1 {
            space.lay_out(0, &mut Vec::with_capacity(k));
        }
        space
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
        Self::estimate(n, k)
    }

    fn estimate(n: u32, k: usize) -> Result<usize> {
        let ways = |spare: u32| (1..k - 1).map(|part| (f64::from(spare) + part as f64) / part as f64).product::<f64>();
        let sequences: f64 = (0..=n / k as u32).map(|least| ways(n - least * k as u32)).sum();
        let states = (sequences / 2.0) as usize;
        Error::within(states, MAX_STATES, &format!("a job with {k} robots on {n} nodes"), "states")?;
        Ok(states)
    }

    /// The same, for the starts of `protocol` and for its model, which may keep more than one state for a class.
    pub(crate) fn admit_for(protocol: &dyn Protocol, n: u32, k: usize) -> Result<usize> {
        if Mission::of(protocol).starts.are_listed() {
            Error::within(n as usize, Class::largest_ring(k) as usize, &format!("a job with {k} robots"), "nodes")?;
            return Ok(LISTED_STATES_A_NODE * n as usize);
        }
        let classes = if protocol.purpose().flags.towers { Self::estimate(n, k) } else { Self::admit(n, k) }?;
        Slots::holding(protocol.model(), classes).map(|_| classes)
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
        match self.offsets.is_empty() {
            true => Index::Hashed { slots: Default::default(), limit: MAX_HELD_STATES },
            false => Index::Ranked { offsets: &self.offsets, slots: self.slots },
        }
    }

    /// Visits every class, those with towers first.
    pub fn each_class(&self, mut visit: impl FnMut(Class) -> Result<()>) -> Result<()> {
        self.descend(&mut [0; MAX_ROBOTS], 0, 0, &mut visit)
    }

    /// Visits every towerless class.
    pub fn each_start(&self, progress: Progress, visit: impl FnMut(Class) -> Result<()>) -> Result<()> {
        self.each_of(Starts::default(), progress, visit)
    }

    /// Visits every class among `starts`, until `visit` fails.
    pub fn each_of<E>(
        &self,
        starts: Starts,
        progress: Progress,
        mut visit: impl FnMut(Class) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        if starts.are_listed() {
            return starts.listed(self.n).try_for_each(|start| visit(start.class()));
        }
        let (mut done, all) = (0usize, starts.is_default());
        self.descend(&mut [0; MAX_ROBOTS], 0, u32::from(!starts.flags().towers), &mut |class| {
            done += 1;
            if done.is_multiple_of(1 << 16) {
                progress(done as f64 / self.slots.max(done) as f64);
            }
            if all || starts.has_vertex(class.into(), self.k) { visit(class) } else { Ok(()) }
        })
    }

    /// Visits the state of every start, until `visit` fails.
    pub(crate) fn each_state_of<E>(
        &self,
        starts: Starts,
        progress: Progress,
        mut visit: impl FnMut(Vertex) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        match starts.are_listed() {
            true => starts.listed(self.n).try_for_each(|start| visit(start.vertex())),
            false => self.each_of(starts, progress, |class| visit(class.into())),
        }
    }

    /// Visits every class that some start reaches, once for each way in which moves are held there.
    pub fn each_reached(
        &self,
        protocol: &dyn Protocol,
        activation: Activation,
        visit: impl FnMut(Class) -> Result<()>,
    ) -> Result<()> {
        self.each_reached_within(&Unmetered, protocol, activation, visit)
    }

    pub(crate) fn each_reached_within(
        &self,
        meter: &dyn Meter,
        protocol: &dyn Protocol,
        activation: Activation,
        visit: impl FnMut(Class) -> Result<()>,
    ) -> Result<()> {
        let (mut slots, mut memo) = (Slots::new(self.index(), protocol.model())?, Memo::default());
        let mut explorer = Explorer::new(&mut slots, self.k, protocol, &mut memo);
        let mut reach = Reach { activation, meter, visit };
        let explore = |start| explorer.explore(start, &mut reach).map(drop);
        self.each_state_of(Mission::of(protocol).starts, &mut |_| {}, explore)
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

    fn descend<E>(
        &self,
        gaps: &mut [u32; MAX_ROBOTS],
        depth: usize,
        least: u32,
        visit: &mut impl FnMut(Class) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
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

struct Reach<'a, F> {
    meter: &'a dyn Meter,
    activation: Activation,
    visit: F,
}

impl<F: FnMut(Class) -> Result<()>> Analysis for Reach<'_, F> {
    type Label = ();

    fn expand(&self, prospects: &Prospects, add: &mut impl FnMut(Acts, ())) {
        prospects.each_act(self.activation, |acts| add(acts, ()));
    }

    fn meter(&self) -> &dyn Meter {
        self.meter
    }

    fn settle(&mut self, component: &Component<()>) -> Result<()> {
        component.members.iter().try_for_each(|member| (self.visit)(member.vertex.class))
    }
}
