/// A lone tail, some free nodes, a tower of two, and a lone head beside the tower.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrow {
    /// Which robot is the tail.
    pub tail: usize,
    /// Which robot is the head.
    pub head: usize,
    /// The free nodes between tail and tower, at least 1.
    pub size: u32,
    /// The free nodes that the tail has yet to cross to stand beside the head.
    pub remaining: u32,
    /// Whether tail, tower and head come in the order of the gaps (clockwise, in a configuration).
    pub forward: bool,
}

impl Arrow {
    /// The arrow that these gaps form, with its parts given as slots.
    pub fn in_gaps(gaps: &[u32]) -> Option<Self> {
        let gaps: &[u32; 4] = gaps.try_into().ok()?;
        let tower = gaps.iter().position(|&gap| gap == 0)?;
        let [after, across, before] = [1, 2, 3].map(|offset| gaps[(tower + offset) % 4]);
        let (next, previous) = ((tower + 2) % 4, (tower + 3) % 4);
        let remaining = across.checked_sub(1)?;
        match (before, after) {
            (2.., 1) => Some(Self { tail: previous, head: next, size: before - 1, remaining, forward: true }),
            (1, 2..) => Some(Self { tail: next, head: previous, size: after - 1, remaining, forward: false }),
            _ => None,
        }
    }
}
