use super::Outcome::{Back, Either, Forward};
use super::{Decision, Protocol, Rule};
use crate::model::{Arrow, View};

/// The 2009 report's rules for four robots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Report {
    /// Word for word, with both flaws.
    Printed,
    /// With a final arrow of size n − 3, and no endless run on holes L, L, L, L − 1.
    Repaired,
}

impl Protocol for Report {
    #[inline]
    fn decide(&self, view: &View) -> (Rule, Decision) {
        match *view.gaps() {
            [a, b, c, d] if a.min(b).min(c).min(d) > 0 => self.towerless([a, b, c, d]),
            _ => self.with_tower(view),
        }
    }
}

impl Report {
    /// The gaps run forward from the viewer. A view reads the shorter side first: `ahead <= behind`.
    fn towerless(self, gaps: [u32; 4]) -> (Rule, Decision) {
        let [ahead, second, third, behind] = gaps;
        let longest = second.max(third).max(behind);
        let alone = ahead > 1;
        match gaps.iter().filter(|&&gap| gap == 1).count() {
            0 => self.isolated(gaps, longest),
            1 if second == 1 => (Rule::OnePair, when(ahead <= third, Decision::certain(Forward))),
            1 => (Rule::OnePair, when(third == 1 && behind <= second, Decision::certain(Back))),
            2 if ahead == 1 && third == 1 => (Rule::TwoPairs, when(behind == longest, Decision::attempt(Back))),
            2 => (Rule::ThreeSegment, when(alone, Decision::certain(Forward))),
            _ => (Rule::FourSegment, when(behind == 1, Decision::attempt(Forward))),
        }
    }

    fn isolated(self, gaps: [u32; 4], longest: u32) -> (Rule, Decision) {
        let [ahead, second, third, behind] = gaps.map(|gap| gap == longest);
        let longest_holes = gaps.iter().filter(|&&gap| gap == longest).count();
        if !(ahead && third || second && behind) {
            let rule = if longest_holes == 1 { Rule::Isolated2 } else { Rule::Isolated3 };
            return (rule, when(behind && !ahead, Decision::certain(Forward)));
        }
        // Repair 2: this move would only pass the short hole on, and that can go on for ever.
        let held_back = self == Self::Repaired && longest_holes == 3 && gaps[0] + 1 == longest;
        (Rule::Isolated4, when(!held_back, Decision::attempt(if ahead { Either } else { Back })))
    }

    fn with_tower(self, view: &View) -> (Rule, Decision) {
        // Repair 1: as printed, the tail stops one node short of the head.
        let left_unvisited = u32::from(self == Self::Printed);
        match Arrow::in_gaps(view.gaps()) {
            None => (Rule::Undefined, Decision::STAY),
            Some(arrow) if arrow.remaining <= left_unvisited => (Rule::FinalArrow, Decision::STAY),
            Some(arrow) => {
                let away_from_tower = if arrow.forward { Back } else { Forward };
                (Rule::Arrow, when(arrow.tail == 0, Decision::certain(away_from_tower)))
            }
        }
    }
}

fn when(named: bool, decision: Decision) -> Decision {
    if named { decision } else { Decision::STAY }
}
