//! What a search is asked, what it may choose, and what it answers.

use crate::analysis::Space;
use crate::model::View;
use crate::protocol::{Decision, Outcome, Protocol, Rule, RuleTable};
use crate::run::Activation;
use crate::{Error, Result};
use std::collections::BTreeSet;

/// The complete search recurses once for each view.
const MAX_VIEWS: usize = 2_000;

/// Hears how many tables were tried, and tells whether to go on.
pub(crate) type Patience<'a> = &'a mut dyn FnMut(u64) -> bool;

/// A protocol whose undefined views are to be filled, so that it explores.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub protocol: &'a dyn Protocol,
    pub activation: Activation,
    /// Whether the new rows must do without coins.
    pub deterministic: bool,
}

impl Task<'_> {
    pub(super) fn is_open(&self, view: &View) -> bool {
        self.protocol.decide(view).0 == Rule::Undefined
    }

    /// Those of [`options`] that the task allows.
    pub(super) fn options(&self, view: &View) -> impl Iterator<Item = Decision> + use<> {
        let deterministic = self.deterministic;
        options(view).iter().copied().filter(move |decision| !deterministic || decision.total() == 1)
    }

    /// How many ways there are to fill the undefined views.
    pub fn completions(&self, space: &Space) -> Result<u128> {
        let times = |product: u128, view| product.checked_mul(self.options(view).count() as u128);
        let product = undefined_views(space, self.protocol)?.iter().try_fold(1, times);
        product.ok_or_else(|| Error::Input("counting is past the limit of 2^128 protocols".into()))
    }
}

/// What a search is after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// Any table that explores.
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
    /// The partial tables checked.
    pub tried: u64,
    /// All completions, up to the values of their probabilities. Only for [`Aim::Count`].
    pub protocols: u128,
    /// Those of them that explore.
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
    let mut views = BTreeSet::new();
    space.each_class(|class| {
        views.extend(class.representative(space.k()).views().filter(|view| protocol.decide(view).0 == Rule::Undefined));
        Error::within(views.len(), MAX_VIEWS, "a search on this ring", "undefined views")
    })?;
    Ok(views.into_iter().rev().collect())
}
