//! A rule in the making, and the ways to make it match more views.

use super::bounds::{Bound, Closure, ZERO, essential};
use crate::analysis::regions::Scale;
use crate::model::{MAX_ROBOTS, PerRobot, View};
use crate::protocol::{Decision, Outcome, Senses};

/// What a pattern asks of an occupied node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Occupied,
    Tower,
    Robots(u8),
}

impl Node {
    fn fits(self, robots: u8) -> bool {
        match self {
            Self::Occupied => true,
            Self::Tower => robots > 1,
            Self::Robots(count) => robots == count,
        }
    }

    fn or(self, other: Self) -> Self {
        match self {
            _ if self == other => self,
            _ if self.fits(1) || other.fits(1) => Self::Occupied,
            _ => Self::Tower,
        }
    }
}

/// A view, read in one direction.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    /// On each occupied node, from the robot's own.
    robots: PerRobot<u8>,
    /// After [`ZERO`], the free nodes that follow each of them.
    holes: [i32; MAX_ROBOTS + 1],
}

impl Reading {
    /// Forward, and back.
    pub fn both(view: &View) -> [Self; 2] {
        let mut forward = Self { robots: PerRobot::new(), holes: Default::default() };
        for node in view.gaps().split_inclusive(|&gap| gap > 0) {
            forward.robots.push(node.len() as u8);
            forward.holes[forward.robots.len()] = node.iter().sum::<u32>() as i32 - 1;
        }
        let mut back = forward;
        back.robots[1..].reverse();
        back.holes[1..=forward.robots.len()].reverse();
        [forward, back]
    }
}

/// One way to ask less. With [`ZERO`] for a hole, it is about the comparisons with constants.
#[derive(Clone, Copy)]
pub(super) enum Relaxation {
    /// A tower may have any height.
    Uncount(usize),
    Parity(usize),
    /// Takes out a comparison as it is written, and so all that followed from it.
    Omit(usize, usize),
    /// Of the comparisons between a longer hole and a shorter one, where None is any, drops all or eases them by a node.
    Loosen {
        longer: Option<usize>,
        shorter: Option<usize>,
        wholly: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Rule {
    /// From the robot's own. A hole follows each, and may be empty.
    pub nodes: Vec<Node>,
    /// None of them follows from the others.
    pub bounds: Vec<Bound>,
    /// The holes whose parity it asks, each with whether it is odd.
    pub parities: Vec<(usize, bool)>,
    pub decision: Decision,
    /// It compares no more finely than kinds with this cap do.
    cap: i32,
}

impl Rule {
    /// The rule that matches just the views of one kind. It is written so that the robot moves forward.
    pub fn of_kind(kind: &View, decision: Decision, senses: Senses, scale: Scale) -> Self {
        let turned = decision.weight(Outcome::Forward) == 0;
        let Reading { robots, holes } = Reading::both(kind)[usize::from(turned)];
        let node = |(at, &robots): (usize, &u8)| match senses {
            Senses::None => Node::Occupied,
            Senses::LocalWeak if at > 0 => Node::Occupied,
            Senses::LocalWeak | Senses::GlobalWeak if robots > 1 => Node::Tower,
            _ => Node::Robots(robots),
        };
        let (count, mut bounds) = (robots.len(), Vec::new());
        for longer in 0..=count {
            bounds.extend((0..=count).map(|shorter| Bound { longer, shorter, by: holes[longer] - holes[shorter] }));
        }
        let rule = Self {
            nodes: robots.iter().enumerate().map(node).collect(),
            bounds: Vec::new(),
            parities: (1..=count).filter(|_| scale.period == 2).map(|hole| (hole, holes[hole] % 2 == 1)).collect(),
            decision: if turned { decision.reversed() } else { decision },
            cap: scale.cap as i32,
        };
        rule.bounded_by(bounds)
    }

    /// Rules that ask the same get the same list of bounds.
    fn bounded_by(self, bounds: impl IntoIterator<Item = Bound>) -> Self {
        let holes = self.nodes.len();
        Self { bounds: essential(holes, Closure::of(holes, bounds).within(self.cap).collect()), ..self }
    }

    pub fn closure(&self) -> Closure {
        Closure::of(self.nodes.len(), self.bounds.iter().copied())
    }

    fn matches(&self, Reading { robots, holes }: &Reading) -> bool {
        self.nodes.len() == robots.len()
            && self.bounds.iter().all(|bound| holes[bound.longer] - holes[bound.shorter] >= bound.by)
            && self.nodes.iter().zip(robots).all(|(node, &robots)| node.fits(robots))
            && self.parities.iter().all(|&(hole, odd)| (holes[hole] % 2 == 1) == odd)
    }

    /// What it decides on a view with these readings, if it matches one.
    pub fn decide(&self, [forward, back]: &[Reading; 2]) -> Option<Decision> {
        let (forward, back) = (self.matches(forward), self.matches(back));
        (forward || back).then(|| self.decision.oriented(forward && back, forward))
    }

    /// Whether it matches both readings of a view, or neither.
    pub fn is_symmetric(&self) -> bool {
        let mirror = |hole: usize| if hole == ZERO { ZERO } else { self.nodes.len() + 1 - hole };
        let closure = self.closure();
        self.nodes[1..].iter().eq(self.nodes[1..].iter().rev())
            && self.bounds.iter().all(|it| closure.least(mirror(it.longer), mirror(it.shorter)) >= Some(it.by))
            && self.parities.iter().all(|&(hole, odd)| self.parities.contains(&(mirror(hole), odd)))
    }

    /// In groups, the boldest first.
    pub fn relaxations(&self) -> Vec<Vec<Relaxation>> {
        let holes = || 0..=self.nodes.len();
        let pairs =
            || holes().flat_map(|one| holes().filter(move |&other| other != one).map(move |other| (one, other)));
        let loosen = |wholly| move |(longer, shorter)| Relaxation::Loosen { longer, shorter, wholly };
        let sides = || holes().flat_map(|hole| [(Some(hole), None), (None, Some(hole))]);
        let single = || pairs().map(|(longer, shorter)| (Some(longer), Some(shorter)));
        vec![
            (0..self.nodes.len()).map(Relaxation::Uncount).chain(holes().map(Relaxation::Parity)).collect(),
            sides().map(loosen(true)).collect(),
            pairs().map(|(longer, shorter)| Relaxation::Omit(longer, shorter)).collect(),
            sides().map(loosen(false)).collect(),
            single().map(loosen(true)).collect(),
            single().map(loosen(false)).collect(),
        ]
    }

    /// None if that changes nothing.
    pub fn relaxed(&self, relaxation: Relaxation) -> Option<Self> {
        let mut rule = self.clone();
        match relaxation {
            Relaxation::Uncount(at) if matches!(self.nodes.get(at), Some(Node::Robots(2..))) => {
                rule.nodes[at] = Node::Tower;
            }
            Relaxation::Uncount(_) => {}
            Relaxation::Parity(hole) => rule.parities.retain(|parity| parity.0 != hole),
            Relaxation::Omit(longer, shorter) => {
                let omitted = self.bounds.iter().find(|bound| (bound.longer, bound.shorter) == (longer, shorter))?;
                rule = rule.bounded_by(self.bounds.iter().filter(|&bound| bound != omitted).copied());
            }
            Relaxation::Loosen { longer, shorter, wholly } => {
                let meant =
                    |it: &Bound| longer.is_none_or(|at| at == it.longer) && shorter.is_none_or(|at| at == it.shorter);
                self.bounds.iter().find(|bound| meant(bound))?;
                let loosened = |bound: Bound| match meant(&bound) {
                    true => Some(Bound { by: bound.by - 1, ..bound }).filter(|it| !wholly && it.by > -self.cap),
                    false => Some(bound),
                };
                rule = rule.bounded_by(self.closure().within(self.cap).filter_map(loosened));
            }
        }
        (rule != *self).then_some(rule)
    }

    /// The rules that ask one more plain comparison, or that one hole is as long as another or as a constant.
    pub fn narrowings(&self) -> Vec<Self> {
        let (closure, holes, mut rules) = (self.closure(), 0..=self.nodes.len(), Vec::new());
        for (longer, shorter) in holes.clone().flat_map(|one| holes.clone().map(move |other| (one, other))) {
            let is_possible = |by: &i32| longer != shorter && closure.least(shorter, longer) <= Some(-by);
            for by in (0..=self.cap).filter(is_possible) {
                let at_least = Bound { longer, shorter, by };
                rules.push(self.clone().bounded_by(self.bounds.iter().copied().chain([at_least])));
                if by < self.cap && closure.least(longer, shorter) <= Some(by) {
                    let at_most = Bound { longer: shorter, shorter: longer, by: -by };
                    rules.push(self.clone().bounded_by(self.bounds.iter().copied().chain([at_least, at_most])));
                }
            }
        }
        rules
    }

    /// The narrowest rule that matches all that either does, if they decide alike.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        (self.nodes.len() == other.nodes.len() && self.decision == other.decision).then_some(())?;
        let (mut rule, theirs) = (self.clone(), other.closure());
        rule.nodes.iter_mut().zip(&other.nodes).for_each(|(own, &other)| *own = own.or(other));
        rule.parities.retain(|parity| other.parities.contains(parity));
        let weaker = |it: Bound| Some(Bound { by: it.by.min(theirs.least(it.longer, it.shorter)?), ..it });
        Some(rule.bounded_by(self.closure().bounds().filter_map(weaker)))
    }

    pub fn deciding(&self, decision: Decision) -> Self {
        Self { decision, ..self.clone() }
    }
}
