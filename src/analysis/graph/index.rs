use crate::model::{Class, Model, Statuses, Vertex};
use crate::{Error, Result};
use rustc_hash::FxHashMap;

/// The most states with held moves that are ranked, and the most that are hashed.
pub(crate) const MAX_HELD_STATES: usize = if cfg!(target_arch = "wasm32") { 3_500_000 } else { 14_000_000 };

/// Gives each class a slot in an array.
pub enum Index<'a> {
    /// By direct ranking, for work on all classes. The offsets are a tree, with a level for each gap but the last.
    Ranked {
        /// One entry for each start of a sequence of gaps.
        offsets: &'a [u32],
        /// One more than the last slot.
        slots: usize,
    },
    /// In the order met, for the few classes that one start reaches.
    Hashed {
        /// The slots given so far.
        slots: FxHashMap<Class, u32>,
        /// The most that may be given.
        limit: usize,
    },
}

impl Index<'_> {
    /// An index for up to `limit` classes of `k` robots on `n` nodes.
    pub fn hashed(n: u32, k: usize, limit: usize) -> Result<Self> {
        Error::within(n as usize, Class::largest_ring(k) as usize, "the ring for an exact cost", "nodes")?;
        Ok(Self::Hashed { slots: FxHashMap::default(), limit })
    }
}

/// An [`Index`] at work, which also gives slots to the states in which robots hold something or show a colour.
pub(crate) struct Slots<'a> {
    offsets: &'a [u32],
    ranked: usize,
    /// Few classes have more than one state with held moves, so the first of each needs no hashing.
    first_held: Vec<u32>,
    hashed: FxHashMap<Vertex, u32>,
    limit: usize,
}

impl<'a> Slots<'a> {
    pub fn new(index: Index<'a>, model: Model) -> Result<Self> {
        let (offsets, ranked, limit) = match index {
            Index::Ranked { offsets, slots } => (offsets, slots, MAX_HELD_STATES),
            Index::Hashed { limit, .. } => (&[][..], 0, limit),
        };
        let holding = Self::holding(model, ranked)?;
        Ok(Self { offsets, ranked, first_held: vec![0; holding], hashed: FxHashMap::default(), limit })
    }

    /// How many slots are set aside for states with held moves. Fails past the limit.
    pub fn holding(model: Model, classes: usize) -> Result<usize> {
        let holding = if model == Model::Ssync { 0 } else { classes };
        Error::within(holding, MAX_HELD_STATES, "this job under async", "classes").map(|()| holding)
    }

    /// The slot of `vertex`, which gets one if it has none.
    #[inline(always)]
    pub fn insert(&mut self, vertex: Vertex, k: usize) -> u32 {
        if self.ranked == 0 {
            return self.number(vertex);
        }
        // The last gap follows from the others.
        let rank = vertex.class.gaps(k).take(k - 1).fold(0, |at, gap| self.offsets[at as usize].wrapping_add(gap));
        if vertex.status == Statuses::PLAIN {
            return rank;
        }
        let Some(held) = vertex.status.unlit() else { return self.number(vertex) };
        let first = &mut self.first_held[rank as usize];
        if *first == 0 {
            *first = held;
        }
        if *first == held { self.ranked as u32 + rank } else { self.number(vertex) }
    }

    #[inline(never)]
    fn number(&mut self, vertex: Vertex) -> u32 {
        let next = self.len() as u32;
        *self.hashed.entry(vertex).or_insert(next)
    }

    /// The slot of `vertex` in a hashed index, if it has one.
    pub fn get(&self, vertex: Vertex) -> Option<u32> {
        self.hashed.get(&vertex).copied()
    }

    /// One more than the last slot.
    #[inline]
    pub fn len(&self) -> usize {
        self.ranked + self.first_held.len() + self.hashed.len()
    }

    /// About what it takes, with a mark for each slot.
    pub fn bytes(&self) -> usize {
        4 * (self.len() + self.first_held.len()) + 64 * self.hashed.len()
    }

    /// Fails once the states are past the limit.
    pub fn admit(&self) -> Result<()> {
        let what = if self.ranked == 0 { "what this start can reach" } else { "this job under async" };
        Error::within(self.hashed.len(), self.limit, what, "states")
    }
}
