use crate::model::{MAX_COLOURS, Moves, View};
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

/// Equally likely outcomes, each of which may come with a change of colour. One that is listed twice is twice as likely.
///
/// The first row counts each outcome in all. The others count those of them that change the colour by 1, 2 and 3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decision([[u8; 4]; MAX_COLOURS]);

/// By the first row alone: this is hashed for every state, and the others seldom differ where it agrees.
impl std::hash::Hash for Decision {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        hasher.write_u32(u32::from_le_bytes(self.0[0]));
    }
}

impl Decision {
    /// The most outcomes in one decision.
    pub const MAX_OUTCOMES: usize = 16;
    /// No outcome at all: a view that a search has yet to fill.
    pub const OPEN: Self = Self([[0; 4]; MAX_COLOURS]);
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
        self.0[0][outcome as usize] = self.0[0][outcome as usize].saturating_add(1);
        self
    }

    /// With one more outcome, which changes the colour as in [`Colours`](crate::model::Colours).
    pub(crate) fn or_changing(mut self, outcome: Outcome, change: u8) -> Self {
        if change > 0 {
            self.0[usize::from(change)][outcome as usize] += 1;
        }
        self.or(outcome)
    }

    /// How often `outcome` is listed, with any colour.
    #[inline]
    pub fn weight(self, outcome: Outcome) -> u32 {
        self.0[0][outcome as usize].into()
    }

    /// How often it is listed with this change of colour.
    #[inline]
    pub(crate) fn weight_changing(self, outcome: Outcome, change: u8) -> u32 {
        let [all, one, two, three] = self.0.map(|row| u32::from(row[outcome as usize]));
        [all - one - two - three, one, two, three][usize::from(change)]
    }

    /// Whether some outcome changes the colour.
    #[inline]
    pub(crate) fn shines(self) -> bool {
        self.0[1..] != Self::OPEN.0[1..]
    }

    /// Each different outcome and change of colour, with how often it is listed.
    #[inline]
    pub(crate) fn ways(self) -> impl Iterator<Item = (Outcome, u8, u32)> {
        let shift = if self.shines() { 2 } else { 0 };
        let way = move |at: u8| {
            let (outcome, change) = (Outcome::ALL[usize::from(at >> shift)], at & ((1 << shift) - 1));
            (outcome, change, self.weight_changing(outcome, change))
        };
        (0..4 << shift).map(way).filter(|way| way.2 > 0)
    }

    /// How many outcomes are listed.
    #[inline]
    pub fn total(self) -> u32 {
        self.0[0].iter().map(|&weight| u32::from(weight)).sum()
    }

    /// The outcomes, with repeats.
    pub fn outcomes(self) -> impl Iterator<Item = Outcome> {
        Outcome::ALL.into_iter().flat_map(move |it| std::iter::repeat_n(it, self.weight(it) as usize))
    }

    /// The same decision for the view read the other way round.
    #[inline]
    pub fn reversed(self) -> Self {
        Self(self.0.map(|[stay, forward, back, either]| [stay, back, forward, either]))
    }

    /// What it comes to on a symmetric view, where the adversary picks every edge.
    #[inline]
    pub fn undirected(self) -> Self {
        Self(
            self.0
                .map(|[stay, forward, back, either]| [stay, 0, 0, forward.saturating_add(back).saturating_add(either)]),
        )
    }

    /// The one spelling of this decision on `view`: lowest terms, and `forward` if symmetric.
    pub fn normalised(self, view: &View) -> Self {
        let forward = self.undirected().0.map(|[stay, .., moving]| [stay, moving, 0, 0]);
        let weights = if view.is_symmetric() { forward } else { self.0 };
        let divides = |&by: &u8| weights.as_flattened().iter().all(|weight| weight % by == 0);
        let common = (2..=Self::MAX_OUTCOMES as u8).rev().find(divides).unwrap_or(1);
        Self(weights.map(|row| row.map(|weight| weight / common)))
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
