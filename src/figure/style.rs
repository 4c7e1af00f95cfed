use super::shape::between;
use crate::engine::{Engine, Fence};
use crate::model::{Configuration, RobotSet};

/// The side of the ring's figure, without its margin.
pub(super) const SIZE: f64 = 600.0;

/// How to show a step.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    /// How far the step has got, from 0 to 1.
    pub progress: f64,
    /// The robot to mark.
    pub selected: Option<usize>,
    /// Whether to letter the robots.
    pub lettered: bool,
}

impl Look {
    /// The step is over, and nothing is marked.
    pub const STILL: Self = Self { progress: 1.0, selected: None, lettered: false };
}

/// A part of the ring's figure that can be added or left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// The words tail, tower and head.
    Arrow,
    /// The arrow's free nodes, counted from the tower.
    Length,
    /// The length of each hole, with the longest picked out.
    Holes,
    /// The observer's names for the robots.
    Letters,
    /// The observer's numbers for the nodes.
    Numbers,
    /// The count or the verdict in the centre.
    Count,
    /// Which nodes have been visited.
    Visited,
    /// Where each robot would go.
    Pointers,
    /// Who was activated in the last step, and their coins.
    Activity,
    /// At step 0, that the start is not one of the protocol's.
    Start,
}

impl Mark {
    /// Its bit in [`Style::marks`].
    pub const fn bit(self) -> u16 {
        1 << self as u16
    }
}

/// A step that an adversary is putting together by hand.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Draft {
    /// Those chosen so far.
    pub chosen: RobotSet,
    /// Those whose coins have fallen.
    pub tossed: RobotSet,
    /// Those of them who will move.
    pub going: RobotSet,
}

/// What the ring's figure holds, and how large its details are.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Style {
    /// The bit of each [`Mark`] to draw.
    pub marks: u16,
    /// How much larger than usual the type is, for a figure that is shown small.
    pub zoom: f64,
    /// For paper: a quiet count, and nothing told by colour alone.
    pub print: bool,
    /// If anybody is chosen, it is shown in place of the last step.
    pub draft: Draft,
    /// Where the robots stood when the marked one looked. Those that have moved since leave an outline there.
    pub seen: Option<Configuration>,
    /// What the run's loop keeps a robot from.
    pub fence: Option<Fence>,
    /// Whether the run's start is one of the protocol's.
    pub legal_start: bool,
    /// Whether the robots have lights. Towers are then stacked so that each letter shows.
    pub(crate) lit: bool,
}

impl Default for Style {
    fn default() -> Self {
        let marks = Mark::Count.bit() | Mark::Visited.bit() | Mark::Pointers.bit() | Mark::Activity.bit();
        Self {
            marks,
            zoom: 1.0,
            print: false,
            draft: Draft::default(),
            seen: None,
            fence: None,
            legal_start: true,
            lit: false,
        }
    }
}

impl Style {
    /// For one ring in a paper.
    pub fn printed() -> Self {
        let marks = Self::default().marks | Mark::Numbers.bit() | Mark::Arrow.bit() | Mark::Start.bit();
        Self { marks, zoom: 1.3, print: true, ..Self::default() }
    }

    /// These marks, legible in a figure that is `width` pixels across.
    pub fn on_screen(marks: u16, width: f64) -> Self {
        Self { marks, zoom: between(400.0 / (width - 20.0).max(1.0), 1.0, 3.0), ..Self::default() }
    }

    /// With what is known of the run as a whole.
    pub fn of_run(self, run: &Engine) -> Self {
        Self { fence: run.fence(), legal_start: run.has_legal_start(), lit: run.now().light(0).is_some(), ..self }
    }

    pub(super) fn shows(&self, mark: Mark) -> bool {
        self.marks & mark.bit() != 0
    }

    /// How much larger than usual robots, nodes and coins are.
    pub(super) fn bulk(&self) -> f64 {
        0.55 + 0.45 * self.zoom
    }

    /// Whether it is too small on screen for all its words, at a size that can be read.
    pub(super) fn is_small(&self) -> bool {
        !self.print && self.zoom > 1.65
    }

    /// How much larger than usual coins are.
    pub(super) fn coin_bulk(&self) -> f64 {
        if self.is_small() || self.print { self.bulk() } else { self.zoom }
    }

    /// The room added on each side, for larger coins and for words outside the ring.
    pub(super) fn margin(&self) -> f64 {
        let words = if self.shows(Mark::Arrow) { 42.0 * self.zoom } else { 0.0 };
        (19.0 * self.bulk() + 40.0 * self.coin_bulk() - 59.0 + words).round()
    }

    pub(super) fn side(&self) -> f64 {
        SIZE + 2.0 * self.margin()
    }
}
