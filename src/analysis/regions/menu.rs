//! What the robots of a region may decide, and the steps that an adversary then has.

use super::forms::{Form, Reading, readings};
use crate::model::{Acts, MAX_ROBOTS, Model, Moves, PerRobot, RobotSet, Situation, Statuses};
use crate::protocol::{Decision, Label, Program};
use crate::run::{Activation, Prospects};
use rustc_hash::{FxHashMap, FxHashSet};

/// Where regions leave conditions open, the robots' decisions can combine in very many ways.
const MAX_WAYS: usize = u16::MAX as usize;

/// Every decision that one robot may have in some member of a region, with forward meaning clockwise.
pub(crate) type Options = Vec<Decision>;

/// The options of the robot in `slot`, and the first rule that the region does not settle for it.
pub(crate) fn options(program: &Program, gaps: &[Form], nodes: &[Form], slot: usize) -> (Options, Option<usize>) {
    let [clockwise, anticlockwise] = readings(gaps, slot);
    let symmetric = clockwise[..gaps.len()] == anticlockwise[..gaps.len()];
    let (mut options, mut unsettled) = (Options::new(), None);
    let mut add = |decision| {
        if !options.contains(&decision) {
            options.push(decision);
        }
    };
    for (rule, clause) in program.clauses().iter().enumerate() {
        let matches = |gaps| Reading { gaps, nodes }.fits(&clause.layouts);
        let (one, other) = (matches(&clockwise), matches(&anticlockwise));
        for (this, that) in [(true, true), (true, false), (false, true)] {
            if one != Some(!this) && other != Some(!that) && (this == that || !symmetric) {
                clause.on_readings(this, that).into_iter().for_each(&mut add);
            }
        }
        unsettled = unsettled.or((one.is_none() || other.is_none()).then_some(rule));
        if one == Some(true) || other == Some(true) {
            return (options, unsettled);
        }
    }
    add(Decision::STAY);
    (options, unsettled)
}

/// Answers of [`options`]. Few of them differ, so each is kept once.
#[derive(Default)]
pub(super) struct Answers {
    kinds: Vec<(Options, Option<usize>)>,
    numbers: FxHashMap<(Options, Option<usize>), u32>,
}

impl Answers {
    pub fn number(&mut self, answer: (Options, Option<usize>)) -> u32 {
        *self.numbers.entry(answer).or_insert_with_key(|answer| {
            self.kinds.push(answer.clone());
            self.kinds.len() as u32 - 1
        })
    }

    pub fn get(&self, number: u32) -> &(Options, Option<usize>) {
        &self.kinds[number as usize]
    }
}

/// Outcomes for some robots, which an adversary may get by activating just those.
pub(crate) struct Way {
    case: usize,
    pub outcomes: Acts,
    pub crossed: Moves,
    /// Afterwards.
    pub status: Statuses,
}

/// All that may happen next, wherever the robots have these options.
pub(crate) struct Menu {
    /// One for each combination of the options.
    cases: Vec<Prospects>,
    pub ways: Vec<Way>,
    activation: Activation,
}

impl Menu {
    /// None if there are too many ways.
    pub(crate) fn new(situation: Situation, model: Model, activation: Activation, options: &[Options]) -> Option<Self> {
        let (mut cases, mut ways) = (Vec::new(), Vec::new());
        let combinations =
            options.iter().try_fold(1, |product, it| Some(product * it.len()).filter(|&it| it <= MAX_WAYS))?;
        for case in 0..combinations {
            let (mut decisions, mut number) = ([Decision::OPEN; MAX_ROBOTS], case);
            for (decision, options) in decisions.iter_mut().zip(options) {
                (*decision, number) = (options[number % options.len()], number / options.len());
            }
            let prospects = Prospects::deciding(situation, model, decisions, Label::UNDEFINED);
            prospects.each_act(activation, |outcomes| {
                let (crossed, status) = prospects.effect(outcomes);
                ways.push(Way { case, outcomes, crossed, status });
            });
            cases.push(prospects);
            (ways.len() <= MAX_WAYS).then_some(())?;
        }
        Some(Self { cases, ways, activation })
    }

    pub fn may_be_terminal(&self) -> bool {
        self.cases.iter().any(Prospects::is_terminal)
    }

    pub fn has_coins(&self) -> bool {
        self.cases.iter().any(|case| !case.tossers().is_empty())
    }

    /// The robots that can be activated while only these ways are taken.
    pub fn served(&self, ways: impl Iterator<Item = usize>) -> RobotSet {
        let idlers = self.cases.iter().fold(RobotSet::NONE, |all, case| all | case.idlers());
        ways.fold(idlers, |all, way| all | self.ways[way].outcomes.actors())
    }

    /// Drops the steps that an adversary cannot try without a risk that the coins give it none of `steps`.
    pub fn drop_risky<T>(&self, steps: &mut Vec<T>, way_of: impl Fn(&T) -> usize) {
        if steps.is_empty() || !self.has_coins() {
            return;
        }
        let mut ways: Vec<usize> = steps.iter().map(&way_of).collect();
        ways.dedup();
        let open: FxHashSet<_> = ways.iter().map(|&way| (self.ways[way].case, self.ways[way].outcomes)).collect();
        let mut safe = FxHashMap::default();
        steps.retain(|step| {
            let Way { case, outcomes, .. } = self.ways[way_of(step)];
            // Where it may, an adversary leaves out the robots that stayed: fewer coins are no greater risk.
            let all_at_once = self.activation == Activation::Synchronous;
            let active = if all_at_once { self.cases[case].actors() } else { outcomes.actors() };
            *safe
                .entry((case, active))
                .or_insert_with(|| self.cases[case].can_keep_to(active, |it| open.contains(&(case, it))))
        });
    }
}

/// The gaps of a region's members.
pub(crate) fn forms(least: &[u32], cuts: &PerRobot<RobotSet>, period: u32) -> PerRobot<Form> {
    let factor = |cut: usize, place| if cuts.get(cut).is_some_and(|above| above.contains(place)) { period } else { 0 };
    let form = |(place, &gap): (usize, &u32)| Form {
        constant: gap.into(),
        factors: std::array::from_fn(|cut| factor(cut, place).into()),
    };
    least.iter().enumerate().map(form).collect()
}
