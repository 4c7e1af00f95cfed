use crate::model::Class;
use crate::{Error, Result};
use rustc_hash::FxHashMap;

/// Gives each class a slot in an array.
pub enum Index<'a> {
    /// By direct ranking, for work on all classes. See [`Index::rank`].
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

    /// Walks down a tree with a level for each gap but the last, which follows from the others.
    #[inline(always)]
    fn rank(offsets: &[u32], class: Class, k: usize) -> u32 {
        class.gaps(k).take(k - 1).fold(0, |node, gap| offsets[node as usize].wrapping_add(gap))
    }

    /// The slot of `class`, which gets one if it has none.
    #[inline(always)]
    pub(crate) fn insert(&mut self, class: Class, k: usize) -> u32 {
        match self {
            Self::Ranked { offsets, .. } => Self::rank(offsets, class, k),
            Self::Hashed { slots, .. } => Self::number(slots, class),
        }
    }

    #[inline(never)]
    fn number(slots: &mut FxHashMap<Class, u32>, class: Class) -> u32 {
        let next = slots.len() as u32;
        *slots.entry(class).or_insert(next)
    }

    /// The slot of `class`, if it has one.
    #[inline]
    pub(crate) fn get(&self, class: Class, k: usize) -> Option<u32> {
        match self {
            Self::Ranked { offsets, .. } => Some(Self::rank(offsets, class, k)),
            Self::Hashed { slots, .. } => slots.get(&class).copied(),
        }
    }

    /// How many slots are in use. Fails once they are past the limit.
    #[inline]
    pub(crate) fn size(&self) -> Result<usize> {
        match self {
            Self::Ranked { slots, .. } => Ok(*slots),
            Self::Hashed { slots, limit } => {
                Error::within(slots.len(), *limit, "what this start can reach", "states").map(|()| slots.len())
            }
        }
    }
}
