//! A step allocates nothing, so memory does not grow with a run.

use crate::support::{ENDLESS, engine};
use ring_explorer::run::SchedulerName;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// Counted by thread, as other tests run at the same time.
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
    /// The bytes that are held, and the most that were. Another thread may free them, so these can be negative.
    static BYTES: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every request goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        note(layout.size().cast_signed());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        note(-layout.size().cast_signed());
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn note(change: isize) {
    let (held, most) = BYTES.get();
    BYTES.set((held + change, most.max(held + change)));
}

/// The result of `work`, and the most bytes that it held at once.
pub fn peak<T>(work: impl FnOnce() -> T) -> (T, isize) {
    BYTES.set((0, 0));
    (work(), BYTES.get().1)
}

fn allocations<T>(work: impl FnOnce() -> T) -> u64 {
    let before = ALLOCATIONS.get();
    std::hint::black_box(work());
    ALLOCATIONS.get() - before
}

#[test]
fn stepping_and_seeking_allocate_nothing() {
    let named = SchedulerName::ALL[..6].iter().map(|it| format!("n=40&seed=1&scheduler={}", it.name()));
    let others = ["n=100000&seed=1", "n=8&robots=0-2-4-6&seed=4", "n=3&robots=0&rules=100sf&seed=1", ENDLESS];
    let programs = ["n=5000&protocol=report&seed=1", "n=501&protocol=five&model=async&seed=1"];
    for link in named.chain(others.into_iter().chain(programs).map(String::from)) {
        let mut run = engine(&link);
        assert!(allocations(|| run.state()) > 0, "the counter counts");
        assert_eq!(allocations(|| while run.now().step < 200_000 && run.step() {}), 0, "{link}");
        assert!(run.now().step > 20);
        assert_eq!(allocations(|| run.seek(10)), 0, "{link}");
    }
}
