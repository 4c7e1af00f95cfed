//! The game on regions. Every step on a claimed ring at or above the floor is one of its steps.

use super::Claim;
use super::forms::{Form, Reading};
use super::menu::{self, Answers, Menu, Options};
use super::region::{Region, Scale};
use super::starts;
use crate::model::{Class, Colours, Configuration, Gaps, PerRobot, RobotSet, Statuses, Vertex};
use crate::protocol::program::syntax::Term;
use crate::protocol::{Decision, Protocol};
use crate::run::Decisions;
use crate::task::Fault;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;
use std::rc::Rc;

/// Regions know `n` by the moduli that the rules apply to it, as long as those all divide a number up to this.
const LARGEST_MODULUS: i64 = 12;

/// A line of the program that some region did not settle, by its place among its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Unsettled {
    Rule(usize),
    Starts(usize),
}

pub(crate) struct Game<'a> {
    pub claim: &'a Claim,
    pub scale: Scale,
    /// Smaller rings are left to the checker.
    pub floor: u32,
    pub modulus: u32,
    /// The first line for which both answers had to be allowed.
    pub unsettled: Option<Unsettled>,
    /// The ways of all the menus so far.
    pub ways: usize,
    menus: FxHashMap<(Statuses, Vec<Options>), Rc<Menu>>,
    sizes: FxHashMap<(u32, u32, u8), Option<Form>>,
    starts: FxHashMap<(Class, u8), (bool, Option<usize>)>,
    /// For each robot. What is held or visited plays no part in them.
    decided: FxHashMap<(Class, Colours, u8), PerRobot<u32>>,
    answers: Answers,
}

fn gcd(one: u32, other: u32) -> u32 {
    if other == 0 { one } else { gcd(other, one % other) }
}

impl<'a> Game<'a> {
    pub fn new(claim: &'a Claim, scale: Scale, floor: u32) -> Self {
        let mut modulus = 1;
        for layout in claim.layouts() {
            layout.guard.each_sum(&mut |sum| {
                for (_, term) in &sum.terms {
                    if let Term::Mod(inner, by) = term
                        && inner.terms.iter().any(|it| it.1 == Term::Nodes)
                    {
                        modulus = (1..=LARGEST_MODULUS).find(|it| it % modulus == 0 && it % by == 0).unwrap_or(modulus);
                    }
                }
            });
        }
        let (menus, sizes, starts, decided, answers) = Default::default();
        Self {
            claim,
            scale,
            floor,
            modulus: modulus as u32,
            unsettled: None,
            ways: 0,
            menus,
            sizes,
            starts,
            decided,
            answers,
        }
    }

    /// Among `least` nodes plus any multiple of the period for each gap above `cuts`: the sizes that are in the game,
    /// and perhaps more. None if there is certainly none.
    pub fn sizes(&mut self, least: u32, cuts: impl Iterator<Item = RobotSet>, residue: u8) -> Option<Form> {
        let Self { claim, floor, modulus, .. } = *self;
        let stride = self.scale.period * cuts.fold(0, |stride, cut| gcd(stride, cut.len()));
        *self.sizes.entry((least, stride, residue)).or_insert_with(|| {
            let skipped = floor.saturating_sub(least).div_ceil(stride.max(1));
            let mut sizes = (skipped..skipped + modulus).map(|strides| least + strides * stride);
            let first = sizes.find(|n| *n >= floor && n % modulus == u32::from(residue))?;
            let sizes = Form::sizes(first, stride * modulus / gcd(stride, modulus));
            (Reading { gaps: &[], nodes: &[sizes] }.holds(claim.program.claim()) != Some(false)).then_some(sizes)
        })
    }

    /// The gaps of a region's least member, and its cuts.
    pub fn gaps(&self, class: Class) -> (Gaps, PerRobot<RobotSet>) {
        let least: Gaps = class.gaps(self.scale.k).collect();
        (least, self.scale.cuts(&least))
    }

    /// The gaps of a region's members, and the ways to write their `n`.
    fn forms(&mut self, class: Class, residue: u8) -> (PerRobot<Form>, [Form; 2]) {
        let (least, cuts) = self.gaps(class);
        let gaps = menu::forms(&least, &cuts, self.scale.period);
        let sum = gaps.iter().fold(Form::default(), |sum, gap| sum.plus(1, gap));
        (gaps, [sum, self.sizes(least.iter().sum(), cuts.into_iter(), residue).unwrap_or(sum)])
    }

    /// About how many regions [`Self::each_start`] has to look at.
    pub fn candidates(&self) -> f64 {
        let rows = self.claim.starts().rows().iter().map(|row| f64::from(self.scale.distinct_closings(row.width)));
        f64::from(self.modulus)
            * if self.claim.lists_starts { rows.sum() } else { self.scale.classes(self.claim.towers) }
    }

    /// The region of a run that begins with these least gaps.
    #[inline]
    pub fn start(&self, start: impl Into<Vertex>, residue: u8) -> Region {
        let vertex = start.into();
        let holes = vertex.class.gaps(self.scale.k).enumerate().filter(|&(_, gap)| gap > 1).map(|(at, _)| at);
        let unvisited = if self.claim.task.remembers_visits { holes.collect() } else { RobotSet::NONE };
        Region { vertex, unvisited, residue, mirrored: false }
    }

    /// False only if no configuration with these least gaps is a start.
    #[inline]
    pub fn may_start(&mut self, class: Class, residue: u8) -> bool {
        if !self.claim.towers && class.has_tower(self.scale.k) {
            return false;
        }
        !self.claim.leaves_out_starts || self.claim.lists_starts || self.ask_starts(class, residue)
    }

    fn ask_starts(&mut self, class: Class, residue: u8) -> bool {
        let (may, unsettled) = self.starts.get(&(class, residue)).copied().unwrap_or_else(|| {
            let (gaps, nodes) = self.forms(class, residue);
            let answer = starts::may_start(self.claim, class, &gaps, &nodes);
            *self.starts.entry((class, residue)).or_insert(answer)
        });
        self.unsettled = self.unsettled.or(unsettled.map(Unsettled::Starts));
        may
    }

    /// Visits every region that a run may begin in.
    pub fn each_start<B>(&mut self, mut visit: impl FnMut(&mut Self, Region) -> ControlFlow<B>) -> ControlFlow<B> {
        let (claim, scale, floor) = (self.claim, self.scale, self.floor);
        let mut each_residue = |vertex: Vertex| {
            (0..self.modulus as u8).try_for_each(|residue| {
                let ((least, cuts), start) = (self.gaps(vertex.class), self.start(vertex, residue));
                let in_game = self.sizes(least.iter().sum(), cuts.into_iter(), residue).is_some();
                if in_game && self.may_start(vertex.class, residue) {
                    visit(self, start)
                } else {
                    ControlFlow::Continue(())
                }
            })
        };
        match claim.lists_starts {
            true => starts::listed(claim, scale, floor).into_iter().try_for_each(each_residue),
            false => scale.each_class(claim.towers, &mut |class| each_residue(class.into())),
        }
    }

    /// What may go wrong in `region`. Its members agree in which gaps are 0, and none is tighter than the least.
    pub fn fault(&self, region: Region, menu: &Menu) -> Option<Fault> {
        let (task, gaps): (_, Gaps) = (self.claim.task, region.vertex.class.gaps(self.scale.k).collect());
        let least = Configuration::from_gaps(&gaps);
        if task.forbids_state(&gaps) || menu.ways.iter().any(|way| task.collision(&least, way.crossed).is_some()) {
            return Some(Fault::Collision);
        }
        (!task.may_stop(&gaps, region.unvisited.is_empty()) && menu.may_be_terminal()).then_some(Fault::Stop)
    }

    /// What each robot of `region` may decide.
    pub fn options(&mut self, region: Region) -> Vec<Options> {
        let Region { vertex: Vertex { class, status }, residue, .. } = region;
        let key = (class, status.colours(), residue);
        let decided = self.decided.get(&key).copied().unwrap_or_else(|| {
            let answers = self.decide(key);
            *self.decided.entry(key).or_insert(answers)
        });
        let of = |(slot, answer)| {
            if status.held().actors().contains(slot) {
                return vec![Decision::OPEN];
            }
            let (options, unsettled) = self.answers.get(answer);
            self.unsettled = self.unsettled.or(unsettled.filter(|_| options.len() > 1).map(Unsettled::Rule));
            options.clone()
        };
        decided.into_iter().enumerate().map(of).collect()
    }

    fn decide(&mut self, (class, colours, residue): (Class, Colours, u8)) -> PerRobot<u32> {
        let (program, slots) = (&self.claim.program, 0..self.scale.k);
        if program.sight().is_some() {
            // A gap that differs between members is past the cap, and so past sight: the least member speaks for all.
            let Decisions { by_slot, .. } = Decisions::new(&class.gaps(self.scale.k).collect(), colours, program);
            return slots.map(|slot| self.answers.number((vec![by_slot[slot]], None))).collect();
        }
        let (gaps, nodes) = self.forms(class, residue);
        slots.map(|slot| self.answers.number(menu::options(program, &gaps, &nodes, slot))).collect()
    }

    /// None if the robots' options are too many.
    pub fn menu(&mut self, region: Region) -> Option<Rc<Menu>> {
        let key = (region.vertex.status, self.options(region));
        if let Some(menu) = self.menus.get(&key) {
            return Some(menu.clone());
        }
        let Claim { model, activation, .. } = *self.claim;
        let menu = Rc::new(Menu::new(region.vertex.representative(self.scale.k), model, activation, &key.1)?);
        self.ways += menu.ways.len();
        self.menus.insert(key, menu.clone());
        Some(menu)
    }
}
