use crate::model::{Colours, Gaps, MAX_ROBOTS, View};
use crate::protocol::{Decision, Label, Protocol};
use std::hash::{Hash, Hasher};

/// All that a protocol says about one configuration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Decisions {
    /// For the robot in each slot, with forward meaning the order of the gaps.
    pub by_slot: [Decision; MAX_ROBOTS],
    /// The rule in force.
    pub label: Label,
}

impl Hash for Decisions {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        // The label seldom differs where the decisions agree.
        self.by_slot.iter().for_each(|decision| decision.hash(hasher));
    }
}

impl Decisions {
    /// Shows every robot its view. `colours` go by slot.
    #[inline(always)]
    pub fn new(gaps: &Gaps, colours: Colours, protocol: &dyn Protocol) -> Self {
        let (mut by_slot, mut label, mut highest) = ([Decision::OPEN; MAX_ROBOTS], Label::UNDEFINED, 0);
        for slot in 0..gaps.len() {
            if slot > 0 && gaps[slot - 1] == 0 && colours.of(slot - 1) == colours.of(slot) {
                by_slot[slot] = by_slot[slot - 1];
                continue;
            }
            // Borrowed in place: copying a view that was just written stalls the processor.
            let (view, clockwise) = &match colours {
                Colours::PLAIN => View::from_slot(gaps, slot),
                _ => View::in_colour(gaps, colours, slot),
            };
            let (own_label, own) = protocol.ruling(view);
            by_slot[slot] = own.oriented(view.is_symmetric(), *clockwise);
            if own_label.precedence(own) > highest {
                (label, highest) = (own_label, own_label.precedence(own));
            }
        }
        Self { by_slot, label }
    }
}

impl Decision {
    /// With forward meaning clockwise, for a robot whose view is `symmetric` or else is read `clockwise` or not.
    #[inline(always)]
    pub(crate) fn oriented(self, symmetric: bool, clockwise: bool) -> Self {
        match (symmetric, clockwise) {
            (true, _) => self.undirected(),
            (false, true) => self,
            (false, false) => self.reversed(),
        }
    }
}
