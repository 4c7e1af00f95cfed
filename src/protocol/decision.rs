use crate::model::{Moves, View};
use crate::text::joined;

/// One thing that an activated robot may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Keep its node.
    Stay,
    /// Cross the edge in the direction in which the view is read.
    Forward,
    /// Cross the other edge.
    Back,
    /// Cross the edge that the adversary picks.
    Either,
}

impl Outcome {
    /// All four, in the order in which they are written.
    pub const ALL: [Self; 4] = [Self::Stay, Self::Forward, Self::Back, Self::Either];

    /// What `moves` gives `robot`, with forward meaning clockwise, unless it has no move there.
    #[inline]
    pub(crate) fn in_moves(moves: Moves, robot: usize) -> Option<Self> {
        let code = usize::from(moves.clockwise.contains(robot)) | usize::from(moves.anticlockwise.contains(robot)) << 1;
        (code > 0).then(|| Self::ALL[code])
    }

    /// Its word in a rule table.
    pub fn name(self) -> &'static str {
        ["stay", "forward", "back", "either"][self as usize]
    }
}

/// Equally likely outcomes. One that is listed twice is twice as likely.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Decision([u8; 4]);

impl Decision {
    /// The most outcomes in one decision.
    pub const MAX_OUTCOMES: usize = 16;
    /// No outcome at all: a view that a search has yet to fill.
    pub const OPEN: Self = Self([0; 4]);
    /// Stay for certain.
    pub const STAY: Self = Self::certain(Outcome::Stay);

    /// Always `outcome`.
    pub const fn certain(outcome: Outcome) -> Self {
        Self::OPEN.or(outcome)
    }

    /// `outcome` or stay, on a fair coin.
    pub const fn attempt(outcome: Outcome) -> Self {
        Self::STAY.or(outcome)
    }

    /// With one more outcome.
    pub const fn or(mut self, outcome: Outcome) -> Self {
        self.0[outcome as usize] = self.0[outcome as usize].saturating_add(1);
        self
    }

    /// How often `outcome` is listed.
    pub fn weight(self, outcome: Outcome) -> u32 {
        self.0[outcome as usize].into()
    }

    /// How many outcomes are listed.
    pub fn total(self) -> u32 {
        self.0.iter().map(|&weight| u32::from(weight)).sum()
    }

    /// The outcomes, with repeats.
    pub fn outcomes(self) -> impl Iterator<Item = Outcome> {
        Outcome::ALL.into_iter().flat_map(move |it| std::iter::repeat_n(it, self.weight(it) as usize))
    }

    /// The same decision for the view read the other way round.
    pub fn reversed(self) -> Self {
        let [stay, forward, back, either] = self.0;
        Self([stay, back, forward, either])
    }

    /// What it comes to on a symmetric view, where the adversary picks every edge.
    pub fn undirected(self) -> Self {
        let [stay, forward, back, either] = self.0;
        Self([stay, 0, 0, forward.saturating_add(back).saturating_add(either)])
    }

    /// The one spelling of this decision on `view`: lowest terms, and `forward` if symmetric.
    pub fn normalised(self, view: &View) -> Self {
        let [stay, .., moving] = self.undirected().0;
        let weights = if view.is_symmetric() { [stay, moving, 0, 0] } else { self.0 };
        let divides = |&by: &u8| weights.iter().all(|weight| weight % by == 0);
        let common = (2..=Self::MAX_OUTCOMES as u8).rev().find(divides).unwrap_or(1);
        Self(weights.map(|weight| weight / common))
    }

    /// As initials: `sf`.
    pub fn initials(self) -> String {
        self.outcomes().map(|outcome| &outcome.name()[..1]).collect()
    }

    /// As words: `stay forward`.
    pub fn words(self) -> String {
        joined(self.outcomes().map(Outcome::name), " ")
    }
}
