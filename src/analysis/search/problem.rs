//! What a search is asked, what it may choose, and what it answers.

use super::marks::PLAIN;
use super::observer::Observer;
use crate::analysis::graph::{Meter, Unmetered};
use crate::analysis::{Depth, Space, Trial};
use crate::model::{Class, Model, View};
use crate::protocol::{Decision, Label, Outcome, Program, Protocol, Purpose, Rule, RuleTable, Senses};
use crate::run::Activation;
use crate::task::{Mission, Task};
use crate::{Error, Result};
use std::collections::BTreeSet;

/// The most undefined views that are listed, and the most that a search fills.
const MAX_LISTED_VIEWS: usize = 2_000;
const MAX_OPEN_VIEWS: usize = 100_000;
/// What the checker takes before it has met a state.
const BYTES_A_CLASS: usize = 8;

/// A protocol whose undefined views are to be filled, so that it does its task on one ring.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'a> {
    pub protocol: &'a dyn Protocol,
    pub task: &'static Task,
    pub n: u32,
    pub k: usize,
    /// What the model leaves of the scheduler's freedom.
    pub activation: Activation,
    /// Whether the new rows must do without coins.
    pub deterministic: bool,
    pub observer: Observer,
}

/// When a new row has `stay` among its outcomes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Staying {
    /// Only if it has no other.
    OnlyAlone,
    Always,
    /// As the solver chooses.
    Free,
}

impl<'a> Problem<'a> {
    /// With coins allowed.
    pub fn new(protocol: &'a dyn Protocol, n: u32, k: usize, activation: Activation) -> Result<Self> {
        if activation == Activation::Synchronous {
            protocol.model().admit_synchronous()?;
        }
        let (task, activation) = (Mission::of(protocol).task, protocol.model().allows(activation));
        let observer = Observer::allowed_by(protocol.purpose().patterns.and_then(Program::multiplicity));
        Ok(Self { protocol, task, n, k, activation, deterministic: false, observer })
    }

    /// The classes of its ring, if there is room to check them.
    pub(super) fn space(&self, meter: &dyn Meter) -> Result<Space> {
        meter.holds(BYTES_A_CLASS * Space::admit_for(self.protocol, self.n, self.k)?)?;
        Space::of(self.protocol, self.n, self.k)
    }

    /// The protocol's decision, unless the view is open.
    pub(super) fn given(&self, view: &View) -> Option<Decision> {
        let (label, decision) = self.protocol.ruling(view);
        (label != Label::UNDEFINED).then_some(decision)
    }

    /// Those of [`options`] that a new row may have.
    pub(super) fn options(&self, view: &View) -> impl Iterator<Item = Decision> + use<> {
        let deterministic = self.deterministic;
        options(view).iter().copied().filter(move |decision| !deterministic || decision.total() == 1)
    }

    /// The narrowest choice that loses nothing, if all that matters is whether some table works.
    pub(super) fn staying(&self, aim: Aim) -> Staying {
        match self.activation {
            _ if self.deterministic => Staying::OnlyAlone,
            _ if aim != Aim::First => Staying::Free,
            // The adversary can activate one robot again and again until it moves, so such a coin never helps.
            Activation::Sequential => Staying::OnlyAlone,
            // It could toss that coin itself and leave the robot out, so such a coin never hurts.
            Activation::Distributed => Staying::Always,
            Activation::Synchronous => Staying::Free,
        }
    }

    /// How many ways there are to fill the undefined views.
    pub fn completions(&self, space: &Space, meter: &dyn Meter) -> Result<u128> {
        let times = |product: u128, view| product.checked_mul(self.options(view).count() as u128);
        let views = views_without_rule(space, self.protocol, meter)?;
        let product = BTreeSet::from_iter(views.iter().map(|it| self.observer.observe(it).0)).iter().try_fold(1, times);
        product.ok_or_else(|| Error::Input("counting is past the limit of 2^128 protocols".into()))
    }

    /// The starts, and whether the protocol decides any view. Fails if the ring is too large for the solver, or has no
    /// start, as every table would then work.
    pub(super) fn scan(&self, space: &Space, meter: &dyn Meter) -> Result<(Vec<Class>, bool)> {
        let (starts, mut found, mut open, mut any_given) = (Mission::of(self.protocol).starts, Vec::new(), 0, false);
        space.each_class(|class| {
            for view in class.representative(self.k).views().collect::<BTreeSet<_>>() {
                if self.given(&view).is_some() { any_given = true } else { open += 1 }
            }
            found.extend(starts.has_vertex(class.into(), self.k).then_some(class));
            Error::within(open, MAX_OPEN_VIEWS, "a search on this ring", "undefined views")?;
            Error::within(found.len(), MAX_OPEN_VIEWS, "a search on this ring", "starts")?;
            meter.holds(2 * size_of_val(&found[..]))
        })?;
        let followed = if self.task.remembers_visits { self.n } else { 0 };
        Error::within(followed as usize, PLAIN as usize, "a search for a table that explores", "nodes")?;
        if found.is_empty() { Err(Error::Input(starts.none_on(self.n))) } else { Ok((found, any_given)) }
    }

    pub(super) fn filled<'b>(&'b self, table: &'b RuleTable) -> Filled<'b> {
        Filled { protocol: self.protocol, observer: self.observer, table }
    }

    /// Visits the open views of its ring, some of them more than once.
    fn each_open_view(&self, mut visit: impl FnMut(View)) -> Result<()> {
        self.space(&Unmetered)?.each_class(|class| {
            class.representative(self.k).views().filter(|view| self.given(view).is_none()).for_each(&mut visit);
            Ok(())
        })
    }

    /// `rows` as a table of exact views. It also lists those that no run reaches, so that it keeps to the senses.
    pub(super) fn view_by_view(&self, rows: RuleTable) -> Result<RuleTable> {
        if self.observer.is_exact() || rows.is_empty() {
            return Ok(rows);
        }
        let mut table = RuleTable::default();
        self.each_open_view(|view| {
            self.observer.decision(&rows, &view).into_iter().for_each(|it| table.set(view, it))
        })?;
        Ok(table)
    }

    /// Whether robots with these senses can follow `table`, a table of exact views, where the protocol is silent.
    pub fn can_follow(&self, table: &RuleTable, senses: Senses) -> Result<bool> {
        let (observer, mut alike) = (Observer::allowed_by(Some(senses)), true);
        let observed = |(view, decision): (View, Decision)| {
            let (observed, same_forward) = observer.observe(&view);
            (observed, if same_forward { decision } else { decision.reversed() })
        };
        let rows = table.rows().map(observed).collect();
        self.each_open_view(|view| {
            alike &= table.get(&view) == observer.decision(&rows, &view).map(|it| it.normalised(&view));
        })?;
        Ok(alike)
    }

    /// Whether the checker accepts the protocol with these rows.
    pub(super) fn is_solved_by(&self, space: &Space, table: &RuleTable, meter: &dyn Meter) -> Result<bool> {
        meter.holds(0)?;
        let filled = self.filled(table);
        let trial = Trial::new(space, &filled, self.activation).depth(Depth::FirstFault).metered(meter);
        Ok(trial.judge(&mut |_| {})?.works() == Some(true))
    }
}

/// A protocol with rows for some of its undefined views.
pub(super) struct Filled<'a> {
    protocol: &'a dyn Protocol,
    observer: Observer,
    table: &'a RuleTable,
}

impl Protocol for Filled<'_> {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        let (label, given) = self.protocol.ruling(view);
        let row = (label == Label::UNDEFINED).then(|| self.observer.decision(self.table, view)).flatten();
        row.map_or((label.rule, given), |decision| (Rule::Table, decision))
    }

    fn model(&self) -> Model {
        self.protocol.model()
    }

    fn purpose(&self) -> Purpose<'_> {
        self.protocol.purpose()
    }
}

/// What a search is after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// Any table that works.
    First,
    /// How many do.
    Count,
    /// The fewest rows, then the lowest worst-case cost, among the first so many tables tried.
    Thrifty(u64),
}

/// What a search found.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Rows that complete the protocol. Views that are not listed stay.
    pub table: Option<RuleTable>,
    /// False if the search was stopped, so that finding nothing proves nothing.
    pub finished: bool,
    /// The tables that were proposed and checked.
    pub tried: u64,
    /// All completions, up to the values of their probabilities. Only for [`Aim::Count`].
    pub protocols: u128,
    /// Those of them that work.
    pub exploring: u128,
}

/// The decisions that differ in what can happen, simplest first.
///
/// `either` is left out on asymmetric views: where it works, so does `forward`.
pub fn options(view: &View) -> &'static [Decision] {
    use Outcome::{Back, Forward};
    const BOTH: Decision = Decision::certain(Forward).or(Back);
    const ALL: [Decision; 7] = [
        Decision::STAY,
        Decision::certain(Forward),
        Decision::attempt(Forward),
        Decision::certain(Back),
        Decision::attempt(Back),
        BOTH,
        BOTH.or(Outcome::Stay),
    ];
    &ALL[..if view.is_symmetric() { 3 } else { 7 }]
}

/// The views for which `protocol` has no rule, in the order of a table.
pub fn undefined_views(space: &Space, protocol: &dyn Protocol) -> Result<Vec<View>> {
    views_without_rule(space, protocol, &Unmetered)
}

fn views_without_rule(space: &Space, protocol: &dyn Protocol, meter: &dyn Meter) -> Result<Vec<View>> {
    let mut views = BTreeSet::new();
    space.each_class(|class| {
        views
            .extend(class.representative(space.k()).views().filter(|view| protocol.ruling(view).0 == Label::UNDEFINED));
        meter.holds(0)?;
        Error::within(views.len(), MAX_LISTED_VIEWS, "a search on this ring", "undefined views")
    })?;
    Ok(views.into_iter().rev().collect())
}
