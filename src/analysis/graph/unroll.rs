/// Calls `work` with `k` as a constant for the teams that can fill large rings, so that loops over
/// the robots unroll. An embed runs the same code, but keeps only the general copy, for its size.
#[inline(always)]
pub(super) fn unrolled<T>(k: usize, work: impl FnOnce(usize) -> T) -> T {
    match k {
        3 if cfg!(feature = "lab") => work(3),
        4 if cfg!(feature = "lab") => work(4),
        5 if cfg!(feature = "lab") => work(5),
        _ => work(k),
    }
}
