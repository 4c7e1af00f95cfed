use super::{Decision, Protocol, Report, Rule, RuleTable};
use crate::model::View;
use crate::{Error, Result};

/// The protocol that a rule table is laid over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    /// The report with both repairs, and extra rules for 6 and 8 nodes.
    Repaired,
    /// The report word for word.
    Printed,
    /// No rules: all stay.
    Custom,
}

impl Base {
    /// All three.
    pub const ALL: [Self; 3] = [Self::Repaired, Self::Printed, Self::Custom];

    /// Its name in a scenario.
    pub fn name(self) -> &'static str {
        ["repaired", "printed", "custom"][self as usize]
    }
}

/// A base protocol with a table laid over it, for a given ring and team.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    base: Base,
    table: RuleTable,
    small_ring: RuleTable,
}

impl Rules {
    /// Fails if `base` has no rules for `k` robots on `n` nodes.
    pub fn new(base: Base, table: RuleTable, n: u32, k: usize) -> Result<Self> {
        if base != Base::Custom && (k != 4 || n < 5) {
            return Err(Error::Input(format!(
                "protocol \"{}\" needs four robots and n of 5 or more, not {k} robots and n = {n}; \
                 custom rules take any ring and team",
                base.name()
            )));
        }
        let extra = match (base, n) {
            (Base::Repaired, 6) => include_str!("small_rings/6.txt"),
            (Base::Repaired, 8) => include_str!("small_rings/8.txt"),
            _ => "",
        };
        Ok(Self { base, table, small_ring: RuleTable::parse(extra, n, k)? })
    }

    /// The protocol underneath.
    pub fn base(&self) -> Base {
        self.base
    }

    /// The rows laid over it.
    pub fn table(&self) -> &RuleTable {
        &self.table
    }

    /// Without the extra rules for 6 and 8 nodes, so that a search can find them again.
    pub fn without_small_ring(self) -> Self {
        Self { small_ring: RuleTable::default(), ..self }
    }

    /// The same base under another table.
    pub fn with_table(&self, table: RuleTable) -> Self {
        Self { table, ..self.clone() }
    }
}

impl Protocol for Rules {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        if let Some(decision) = self.table.get(view) {
            return (Rule::Table, decision);
        }
        if let Some(decision) = self.small_ring.get(view) {
            return (Rule::SmallRing, decision);
        }
        match self.base {
            Base::Repaired => Report::Repaired.decide(view),
            Base::Printed => Report::Printed.decide(view),
            Base::Custom => (Rule::Undefined, Decision::STAY),
        }
    }
}
