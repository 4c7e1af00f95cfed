//! The time and the memory that a search may take. Every long loop of it asks here whether to go on.

use crate::analysis::graph::Meter;
use crate::{Error, Result};
use std::cell::{Cell, RefCell};

/// What a search may take unless it is told otherwise.
pub const MEGABYTES: u32 = if cfg!(target_arch = "wasm32") { 500 } else { 2_000 };

/// Which part of a budget has run out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shortage {
    Patience,
    Memory,
}

pub(crate) struct Budget<'a> {
    /// Hears how many tables had been tried when the present one was begun, and tells whether to go on.
    go_on: RefCell<&'a mut dyn FnMut(u64) -> bool>,
    bytes: Cell<usize>,
    tried: Cell<u64>,
    /// The bytes that the solver keeps from one table to the next.
    kept: Cell<usize>,
    shortage: Cell<Option<Shortage>>,
}

impl<'a> Budget<'a> {
    pub fn new(megabytes: u32, go_on: &'a mut dyn FnMut(u64) -> bool) -> Self {
        let (bytes, (tried, kept, shortage)) = ((megabytes as usize).saturating_mul(1_000_000), Default::default());
        Self { go_on: RefCell::new(go_on), bytes: Cell::new(bytes), tried, kept, shortage }
    }

    /// Asks whether one more table may be tried. A budget in tables lets the work on that one finish.
    pub(super) fn begin_table(&self, tried: u64) -> Result<()> {
        self.tried.set(tried);
        self.holds(0)
    }

    /// Takes note of all that the solver keeps now.
    pub(super) fn keeps(&self, bytes: usize) -> Result<()> {
        self.kept.set(bytes);
        self.holds(0)
    }

    /// The bytes that the solver leaves.
    pub(super) fn free(&self) -> usize {
        self.bytes.get().saturating_sub(self.kept.get())
    }

    /// Does `work` while another solver waits, which keeps so many bytes.
    pub(super) fn beside<T>(&self, bytes: usize, work: impl FnOnce() -> T) -> T {
        let whole = self.bytes.replace(self.bytes.get().saturating_sub(bytes));
        let result = work();
        self.bytes.set(whole);
        result
    }

    /// Takes note that the solver is gone. Tells whether it had run out of memory, which is then free again.
    pub(super) fn release(&self) -> bool {
        self.kept.set(0);
        let was_full = self.shortage.get() == Some(Shortage::Memory);
        self.shortage.set(self.shortage.get().filter(|_| !was_full));
        was_full
    }

    /// What ended `work`, if the budget did. Any other error is passed on.
    pub(super) fn shortage_in(&self, work: Result<()>) -> Result<Option<Shortage>> {
        work.map(|()| None).or_else(|error| self.shortage.take().map(Some).ok_or(error))
    }
}

impl Meter for Budget<'_> {
    fn holds(&self, bytes: usize) -> Result<()> {
        if self.kept.get().saturating_add(bytes) > self.bytes.get() {
            self.shortage.set(Some(Shortage::Memory));
        } else if !self.go_on.borrow_mut()(self.tried.get()) {
            self.shortage.set(Some(Shortage::Patience));
        }
        self.shortage.get().map_or(Ok(()), |_| Err(Error::Input("the budget of the search ran out".into())))
    }
}
