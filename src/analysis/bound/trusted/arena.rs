//! The places on which a potential is affine, and the steps between their members.

use super::choices::{self, Choice, MAX_WAYS, Measure};
use crate::analysis::Space;
use crate::analysis::regions::menu::Options;
use crate::analysis::regions::region::rising;
use crate::analysis::regions::steps::moved;
use crate::analysis::regions::{Claim, Game, Region, Scale};
use crate::model::{Class, Gaps, MAX_ROBOTS, Order, PerRobot, RobotSet, Statuses, Vertex};
use crate::protocol::{Decision, Label, Rules};
use crate::run::Prospects;
use crate::{Error, Result};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;
use std::ops::ControlFlow;
use std::rc::Rc;

/// Past so many ways, the lists of choices are dropped and made again, to bound their memory.
const MOST_KEPT: usize = 1_000_000;

/// One of the prover's regions, whatever is visited there; or one state on a ring below the floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    /// Its least member.
    pub vertex: Vertex,
    /// None for a single state.
    pub residue: Option<u8>,
}

/// The nodes added at each cut. Cut `j` has `j + 1` gaps above it, and a step that keeps it keeps its number.
pub(crate) type Offsets = [u8; MAX_ROBOTS];

/// One member of a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Point {
    pub place: Place,
    pub offsets: Offsets,
}

/// A place in which a run may begin.
pub(crate) struct Start {
    pub place: Place,
    /// The nodes of its least member.
    pub least: u32,
    /// Its members on smaller rings than this are not its concern.
    pub first: u32,
}

/// One choice of the adversary in the member `at`. With whole periods added at any of the cuts in `rays`, it leads
/// to the same points with the same nodes added.
pub(crate) struct Turn<'a> {
    pub at: Offsets,
    pub rays: RobotSet,
    choice: &'a Choice,
    points: &'a [Point],
}

impl Turn<'_> {
    /// The sum over all falls of the coins of odds times cost.
    pub fn toll(&self) -> u64 {
        self.choice.toll
    }

    /// The odds of each fall that changes the state, and the points among which the adversary then picks.
    pub fn falls(&self) -> impl Iterator<Item = (u32, &[Point])> {
        self.choice.falls.iter().scan(self.points, |left, fall| Some((fall.odds, left.split_off(..fall.picks.len())?)))
    }
}

pub(crate) struct Arena<'a> {
    pub game: Game<'a>,
    measure: Measure,
    rules: FxHashMap<u32, Rules>,
    choices: FxHashMap<(Statuses, Vec<Options>), Rc<[Choice]>>,
    kept: usize,
}

impl<'a> Arena<'a> {
    pub fn new(claim: &'a Claim, measure: Measure, scale: Scale, floor: u32) -> Self {
        let (rules, choices) = Default::default();
        Self { game: Game::new(claim, scale, floor), measure, rules, choices, kept: 0 }
    }

    fn scale(&self, place: Place) -> Scale {
        Scale { cap: if place.residue.is_some() { self.game.scale.cap } else { u32::MAX }, ..self.game.scale }
    }

    fn gaps(&self, place: Place) -> (Gaps, PerRobot<RobotSet>) {
        let least: Gaps = place.vertex.class.gaps(self.game.scale.k).collect();
        (least, self.scale(place).cuts(&least))
    }

    /// The numbers of its cuts.
    pub fn cuts(&self, place: Place) -> RobotSet {
        self.gaps(place).1.into_iter().map(number).collect()
    }

    /// Visits places that hold every start on every claimed ring.
    pub fn each_start(&mut self, mut visit: impl FnMut(Start) -> Result<()>) -> Result<()> {
        let (claim, Scale { k, .. }) = (self.game.claim, self.game.scale);
        for n in (0..self.game.floor).filter(|&n| claim.includes(n)) {
            Space::of(&claim.rules(n)?, n, k)?.each_state_of(claim.starts(), &mut |_| {}, |vertex| {
                visit(Start { place: Place { vertex, residue: None }, least: n, first: n })
            })?;
        }
        let each = self.game.each_start(|game, Region { vertex, residue, .. }| {
            let gaps: Gaps = vertex.class.gaps(k).collect();
            let (least, cuts) = (gaps.iter().sum(), game.scale.cuts(&gaps));
            let first = game.sizes(least, cuts.into_iter(), residue).map_or(least, |sizes| sizes.constant as u32);
            let start = Start { place: Place { vertex, residue: Some(residue) }, least, first };
            visit(start).map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        each.break_value().map_or(Ok(()), Err)
    }

    /// What each robot may decide in some member of `place`.
    fn options(&mut self, place: Place) -> Result<Vec<Options>> {
        let (Place { vertex, residue }, k) = (place, self.game.scale.k);
        if let Some(residue) = residue {
            return Ok(self.game.options(Region { vertex, unvisited: RobotSet::NONE, residue, mirrored: false }));
        }
        let rules = match self.rules.entry(vertex.class.gaps(k).sum()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                let rules = self.game.claim.rules(*new.key())?;
                new.insert(rules)
            }
        };
        let prospects = Prospects::of(vertex.representative(k), rules);
        Ok((0..k).map(|robot| vec![prospects.decision(robot)]).collect())
    }

    /// The choices under every combination of the robots' options.
    fn choices(&mut self, place: Place) -> Result<Rc<[Choice]>> {
        let key = (place.vertex.status, self.options(place)?);
        if let Some(choices) = self.choices.get(&key) {
            return Ok(choices.clone());
        }
        let cases = key.1.iter().fold(1, |cases: usize, options| cases.saturating_mul(options.len()));
        Error::within(cases, MAX_WAYS, "one step", "outcomes")?;
        let (situation, mut choices, mut ways) = (place.vertex.representative(self.game.scale.k), Vec::new(), 0);
        for mut case in 0..cases {
            let mut decisions = [Decision::OPEN; MAX_ROBOTS];
            for (decision, options) in decisions.iter_mut().zip(&key.1) {
                (*decision, case) = (options[case % options.len()], case / options.len());
            }
            let prospects = Prospects::deciding(situation, self.game.claim.model, decisions, Label::UNDEFINED);
            choices::list(&prospects, self.measure, &mut choices, &mut ways)?;
        }
        self.kept += ways;
        if self.kept > MOST_KEPT {
            (self.choices, self.kept) = (FxHashMap::default(), ways);
        }
        Ok(self.choices.entry(key).or_insert(choices.into()).clone())
    }

    /// Visits turns that stand for every choice in every member of `place` on a claimed ring.
    pub fn each_turn(&mut self, place: Place, mut visit: impl FnMut(Turn) -> Result<()>) -> Result<()> {
        let ((least, cuts), scale) = (self.gaps(place), self.scale(place));
        let (mut orders, mut points) = (Vec::new(), Vec::new());
        for choice in self.choices(place)?.iter() {
            orders.clear();
            let picks = choice.falls.iter().flat_map(|fall| &fall.picks);
            orders.extend(picks.map(|&(crossed, status)| (moved(&least, crossed), status)));
            let needed =
                |&above: &RobotSet| orders.iter().map(|(to, _)| scale.ample(&to.gaps, above) as u8).fold(0, u8::max);
            let ample: PerRobot<u8> = cuts.iter().map(needed).collect();
            let mut at = Offsets::default();
            loop {
                let open = cuts
                    .iter()
                    .copied()
                    .zip(ample.iter().copied())
                    .filter(|&(above, ample)| at[number(above)] == ample);
                let (open, nodes) = (open.map(|(above, _)| above), stretched(least, &cuts, at).iter().sum());
                if place.residue.is_none_or(|residue| self.game.sizes(nodes, open.clone(), residue).is_some()) {
                    points.clear();
                    points.extend(orders.iter().map(|(to, status)| {
                        let order = Order { robots: to.robots, gaps: stretched(to.gaps, &cuts, at) };
                        point(scale, order, *status, place.residue)
                    }));
                    visit(Turn { at, rays: open.map(number).collect(), choice, points: &points })?;
                }
                let Some(cut) = (0..cuts.len()).find(|&cut| at[number(cuts[cut])] < ample[cut]) else { break };
                cuts[..cut].iter().for_each(|&above| at[number(above)] = 0);
                at[number(cuts[cut])] += scale.period as u8;
            }
        }
        Ok(())
    }
}

fn number(above: RobotSet) -> usize {
    above.len() as usize - 1
}

fn stretched(mut gaps: Gaps, cuts: &[RobotSet], offsets: Offsets) -> Gaps {
    for &above in cuts {
        above.iter().for_each(|at| gaps[at] += u32::from(offsets[number(above)]));
    }
    gaps
}

/// The place of a state, and where in it the state lies.
fn point(scale: Scale, Order { robots, gaps }: Order, status: Statuses, residue: Option<u8>) -> Point {
    let rising = rising(&gaps);
    let (least, mut offsets, mut below) = (scale.least(&gaps, &rising), Offsets::default(), 0);
    for (rank, at) in rising.iter().map(|&at| usize::from(at)).enumerate() {
        let added = gaps[at] - least[at];
        offsets[scale.k - 1 - rank] = (added - std::mem::replace(&mut below, added)) as u8;
    }
    let vertex = match status == Statuses::PLAIN {
        true => Class::of(&least).into(),
        false => Vertex::read(&Order { robots, gaps: least }, status).0,
    };
    Point { place: Place { vertex, residue }, offsets }
}
