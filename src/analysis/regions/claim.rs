//! What is to be proved.

use super::Scale;
use crate::analysis::graph::{Memo, Meter};
use crate::analysis::{Depth, Judgement, Space, Trial};
use crate::model::{Acts, Configuration, MAX_NODES, MIN_NODES, Model};
use crate::protocol::program::syntax::{Layout, Term};
use crate::protocol::{Program, Protocol, RuleTable, Rules};
use crate::run::Activation;
use crate::task::{Mission, Starts, Task};
use crate::{Error, Result};
use std::cell::RefCell;

/// With its tables for 6 and 8 nodes, the repaired report claims more than its program does.
pub(crate) const REPAIRED: &str = "repaired";
pub(crate) const REPAIRED_RINGS: &str = "n >= 5";
pub(crate) const ACTIVATIONS: [(Activation, &str); 3] = [
    (Activation::Distributed, "distributed"),
    (Activation::Sequential, "sequential"),
    (Activation::Synchronous, "synchronous"),
];

/// Regions can know the holes modulo each number up to this.
const LARGEST_DIVISOR: i64 = 4;

/// What is to be proved: that a protocol does its task on all of some rings, against one kind of adversary.
pub(crate) struct Claim {
    /// Its rules on the rings from [`Self::least_floor`] on.
    pub program: Program,
    pub model: Model,
    pub activation: Activation,
    pub task: &'static Task,
    /// Whether a start may have a tower.
    pub towers: bool,
    /// Whether the starts are narrowed by more than that.
    pub leaves_out_starts: bool,
    /// Whether they are given by `starts as` lines.
    pub lists_starts: bool,
    /// Whether the drift is bounded on every loop that refutes the task.
    pub weighs_drift: bool,
    pub protocol: Rules,
    memo: RefCell<Memo<Acts>>,
}

impl Claim {
    /// Against an adversary that activates any set of robots.
    pub fn of(rules: &Rules) -> Result<Self> {
        let program = rules.deciding_program().cloned().filter(|_| rules.table().is_empty());
        let refusal = "prove needs a program: a rule table holds for one ring only, which check decides";
        let Mission { task, starts } = Mission::of(rules);
        Ok(Self {
            program: program.ok_or(Error::Input(refusal.into()))?,
            model: rules.model(),
            activation: Activation::Distributed,
            task,
            towers: starts.flags().towers || starts.are_listed(),
            leaves_out_starts: starts.flags().aperiodic
                || starts.flags().rigid
                || !starts.patterns().is_empty()
                || starts.are_listed(),
            lists_starts: starts.are_listed(),
            weighs_drift: task.is_perpetual(),
            protocol: rules.clone(),
            memo: RefCell::default(),
        })
    }

    /// Against the adversaries that keep to `activation`. Where the model does that already, it is the same claim.
    pub fn under(self, activation: Activation) -> Result<Self> {
        if activation == Activation::Synchronous {
            self.model.admit_synchronous()?;
        }
        let narrows = self.model.allows(activation) != self.model.allows(Activation::Distributed);
        let activation = if narrows { activation } else { Activation::Distributed };
        Ok(Self { activation, memo: RefCell::default(), ..self })
    }

    /// The first thing in which `other` is another claim.
    pub fn difference(&self, other: &Self) -> Option<&'static str> {
        let differences = [
            (!self.program.means_the_same(&other.program), "another program"),
            (self.is_repaired() != other.is_repaired(), "other rings"),
            (self.model != other.model, "another model"),
            (self.activation != other.activation, "another way to activate the robots"),
            (self.task.name != other.task.name, "another task"),
            (self.protocol.given_starts() != other.protocol.given_starts(), "other starts"),
        ];
        differences.into_iter().find_map(|(differs, what)| differs.then_some(what))
    }

    pub fn activation_name(&self) -> &'static str {
        ACTIVATIONS.into_iter().find(|it| it.0 == self.activation).map_or("", |it| it.1)
    }

    pub fn starts(&self) -> Starts<'_> {
        Mission::of(&self.protocol).starts
    }

    /// Whether this is a start, on a claimed ring.
    pub fn has_start(&self, start: &Configuration) -> bool {
        start.k() == self.program.k() && self.includes(start.n()) && self.starts().contains(start)
    }

    /// One of the listed starts, on the least claimed ring that has one.
    pub fn first_listed_start(&self) -> Option<Configuration> {
        (MIN_NODES..=MAX_NODES).filter(|&n| self.includes(n)).find_map(|n| self.starts().listed(n).next())
    }

    /// Those of its rules, and of its `starts` lines.
    pub fn layouts(&self) -> impl Iterator<Item = &Layout> {
        let rules = self.program.clauses().iter().map(|clause| &clause.layouts);
        rules.chain(self.starts().patterns().iter().map(|line| &line.layouts)).flatten()
    }

    /// Whether all the members of a region at this scale show each robot the same window, if sight is limited.
    pub fn is_seen_at(&self, scale: Scale) -> bool {
        scale.cap >= self.program.sight().unwrap_or(0)
    }

    /// Regions with this cap, or with the robots' sight if that is more, which know nothing more of a long hole.
    pub fn scale(&self, cap: u32) -> Scale {
        Scale { k: self.program.k(), cap: cap.max(self.program.sight().unwrap_or(0)), period: 1 }
    }

    /// The least common multiple of the small numbers that its lines divide a hole by.
    pub fn period(&self) -> u32 {
        let mut period = 1;
        for layout in self.layouts() {
            layout.guard.each_sum(&mut |sum| {
                for (_, term) in &sum.terms {
                    if let Term::Mod(inner, by @ 2..=LARGEST_DIVISOR) | Term::Multiple(inner, by @ 2..=LARGEST_DIVISOR) = term
                        && inner.names_a_gap()
                    {
                        period = (1..=*by).map(|times| times * period).find(|it| it % by == 0).unwrap_or(period);
                    }
                }
            });
        }
        period as u32
    }

    fn is_repaired(&self) -> bool {
        self.protocol.name() == REPAIRED
    }

    /// The rings, as a condition on `n`.
    pub fn rings(&self) -> &str {
        if self.is_repaired() { REPAIRED_RINGS } else { self.program.rings() }
    }

    /// Whether the claim is about the ring of `n` nodes. With fewer nodes than robots, every start has a tower.
    pub fn includes(&self, n: u32) -> bool {
        n >= MIN_NODES
            && (self.towers || n as usize >= self.program.k())
            && if self.is_repaired() { n >= 5 } else { self.program.claims(n) }
    }

    /// Regions need a free node, and know nothing of the tables for 6 and 8 nodes.
    pub fn least_floor(&self) -> u32 {
        if self.is_repaired() { 9 } else { MIN_NODES.max(self.program.k() as u32 + 1) }
    }

    pub fn rules(&self, n: u32) -> Result<Rules> {
        let rules = Rules::over(self.protocol.basis().clone(), RuleTable::default(), n, self.program.k())?;
        Ok(rules.on_the_terms_of(&self.protocol))
    }

    /// The checker's judgement of one ring.
    pub fn check(&self, n: u32, meter: &dyn Meter) -> Result<Judgement> {
        let rules = self.rules(n)?;
        let space = Space::of(&rules, n, self.program.k())?;
        let trial = Trial::new(&space, &rules, self.activation).depth(Depth::Verdicts).metered(meter);
        trial.judge_with(&mut self.memo.borrow_mut(), &mut |_| {})
    }
}
