use super::{Basis, Clause, Decision, Label, Program, Protocol, Purpose, Rule, RuleTable, StartFlags, TaskName};
use crate::error::excerpt;
use crate::model::{Model, View};
use crate::{Error, Result};

/// A program, or none, with a table laid over it, for a given ring, team and model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    basis: Basis,
    table: RuleTable,
    small_ring: RuleTable,
    model: Model,
    /// These two replace what the program says, and are kept only where they differ from it.
    task: Option<TaskName>,
    starts: Option<StartFlags>,
}

impl Rules {
    /// Fails if `basis` has no rules for `k` robots on `n` nodes.
    pub(crate) fn over(basis: Basis, table: RuleTable, n: u32, k: usize) -> Result<Self> {
        if let Some(program) = basis.program().filter(|program| program.sight().is_some()) {
            if !table.is_empty() {
                super::admit_whole_views(program, "a rule table")?;
            }
            if program.start_rows().is_empty() {
                return Err(Error::Input(
                    "a program with limited sight needs a start: add a line such as starts as 1 1 1".into(),
                ));
            }
        }
        let small_ring = match &basis {
            Basis::Program(program) if k != program.k() => {
                return Err(Error::Input(format!("the program is for {} robots, but this team has {k}", program.k())));
            }
            Basis::Edition(edition) if !basis.fits(n, k) => {
                return Err(Error::Input(format!(
                    "protocol \"{}\" needs four robots and n of 5 or more, not {k} robots and n = {n}; \
                     custom rules take any ring and team",
                    edition.name
                )));
            }
            Basis::Edition(edition) => edition.small_ring(n)?,
            _ => RuleTable::default(),
        };
        Ok(Self { basis, table, small_ring, model: Model::Ssync, task: None, starts: None })
    }

    /// `table` over `program`. Fails if that is for another team than `k` robots.
    pub fn of_program(program: Program, table: RuleTable, k: usize) -> Result<Self> {
        // A program is the same on every ring.
        Self::over(Basis::Program(program), table, 0, k)
    }

    /// The same rules, to run in `model`.
    pub fn in_model(self, model: Model) -> Self {
        Self { model, ..self }
    }

    /// The same rules, held to `task`.
    pub fn with_task(self, task: TaskName) -> Self {
        Self { task: Some(task).filter(|&task| task != self.stated().task), ..self }
    }

    /// The same rules, with `flags` in place of all the program's `starts` lines.
    pub fn with_starts(self, flags: StartFlags) -> Self {
        let same = flags == self.stated().flags
            && self.program().is_none_or(|it| it.start_patterns().is_empty() && it.start_rows().is_empty());
        Self { starts: (!same).then_some(flags), ..self }
    }

    /// The same rules, in the model of `other`, and held to its task and to any starts that were given to it.
    #[cfg(feature = "lab")]
    pub(crate) fn on_the_terms_of(self, other: &Self) -> Self {
        let rules = self.in_model(other.model).with_task(other.purpose().task);
        other.starts.into_iter().fold(rules, Self::with_starts)
    }

    /// The value of a scenario's `task`: none if it is the protocol's own.
    pub fn given_task(&self) -> Option<TaskName> {
        self.task
    }

    /// The value of a scenario's `starts`: none if they are the protocol's own.
    pub fn given_starts(&self) -> Option<StartFlags> {
        self.starts
    }

    fn stated(&self) -> Purpose<'_> {
        self.program().map(Program::purpose).unwrap_or_default()
    }

    /// The program under the table, if there is one. `repaired` and `printed` do not show theirs.
    pub fn program(&self) -> Option<&Program> {
        self.basis.program().filter(|_| matches!(self.basis, Basis::Program(_)))
    }

    /// The same, but also the program that `repaired` or `printed` plays.
    pub fn deciding_program(&self) -> Option<&Program> {
        self.basis.program()
    }

    /// The value of a scenario's `program`: none for one that is built in.
    pub fn own_program(&self) -> Option<&Program> {
        self.program().filter(|program| program.name().is_none())
    }

    /// The value of a scenario's `protocol`: `custom` for a program that is not built in.
    pub fn name(&self) -> &'static str {
        self.basis.name()
    }

    /// The program's rule that has this label.
    pub fn clause(&self, label: Label) -> Option<&Clause> {
        self.program()?.clauses().get(usize::from(label.clause?))
    }

    /// The name of the rule that has this label.
    pub fn rule_name(&self, label: Label) -> &str {
        self.clause(label).map_or(label.rule.name(), |clause| &clause.name)
    }

    /// A remark if the program does not claim the ring of `n` nodes.
    pub fn notice(&self, n: u32) -> Option<String> {
        let program = self.program().filter(|program| !program.claims(n))?;
        Some(format!(
            "The program claims the rings where {}, and n = {n} is not one of them.",
            excerpt(program.rings())
        ))
    }

    /// What the table is laid over.
    pub(crate) fn basis(&self) -> &Basis {
        &self.basis
    }

    /// The rows laid over it.
    pub fn table(&self) -> &RuleTable {
        &self.table
    }

    /// The extra rules for 6 and 8 nodes, which lie under the table.
    #[cfg(feature = "lab")]
    pub(crate) fn small_ring(&self) -> &RuleTable {
        &self.small_ring
    }

    /// Without the extra rules for 6 and 8 nodes, so that a search can find them again.
    pub fn without_small_ring(self) -> Self {
        Self { small_ring: RuleTable::default(), ..self }
    }

    /// The same protocol under another table.
    pub fn with_table(&self, table: RuleTable) -> Self {
        Self { table, ..self.clone() }
    }
}

impl Protocol for Rules {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        let (label, decision) = self.ruling(view);
        (label.rule, decision)
    }

    fn ruling(&self, view: &View) -> (Label, Decision) {
        if let Some(decision) = self.table.get(view) {
            return (Label::ROW, decision);
        }
        if let Some(decision) = self.small_ring.get(view) {
            return (Label::SMALL_RING, decision);
        }
        self.basis.ruling(view)
    }

    fn model(&self) -> Model {
        self.model
    }

    fn purpose(&self) -> Purpose<'_> {
        let stated = self.stated();
        Purpose {
            task: self.task.unwrap_or(stated.task),
            flags: self.starts.unwrap_or(stated.flags),
            patterns: stated.patterns.filter(|_| self.starts.is_none()),
            only: None,
        }
    }

    fn lights(&self) -> &str {
        self.program().map_or("", Program::lights)
    }

    fn sight(&self) -> Option<u32> {
        self.program()?.sight()
    }

    fn horizon(&self) -> Option<u32> {
        self.basis.program().filter(|_| self.table.is_empty() && self.small_ring.is_empty())?.horizon()
    }
}
