//! The SAT solver, and all that the search knows about it.

pub(super) use batsat::Lit;
use batsat::{Callbacks, ClauseKind, SolverInterface, SolverOpts, lbool};

/// The solver hands control back after so many conflicts, so that a search can be stopped.
const CONFLICTS_A_TURN: u32 = 1_000;
const LEARNT_CLAUSES_KEPT: i32 = 5_000;
/// The most that the solver takes, with room to grow and to collect its garbage.
const BYTES_A_VARIABLE: usize = 400;
const BYTES_A_CLAUSE: usize = 70;
const BYTES_A_LITERAL: usize = 12;

pub(super) enum Reply {
    Satisfied,
    /// Not all of these assumptions can hold.
    Refuted(Vec<Lit>),
    Undecided,
}

#[derive(Default)]
struct Gauge {
    conflicts: u32,
    bytes: usize,
}

fn bytes(clause: &[Lit]) -> usize {
    BYTES_A_CLAUSE + clause.len() * BYTES_A_LITERAL
}

impl Callbacks for Gauge {
    fn on_start(&mut self) {
        self.conflicts = 0;
    }

    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.conflicts += 1;
            self.bytes += bytes(clause);
        }
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        self.bytes = self.bytes.saturating_sub(bytes(clause));
    }

    fn stop(&self) -> bool {
        self.conflicts >= CONFLICTS_A_TURN
    }
}

pub(super) struct Solver {
    solver: batsat::Solver<Gauge>,
    clause: Vec<Lit>,
}

impl Solver {
    pub fn new() -> Self {
        let options = SolverOpts { min_learnts_lim: LEARNT_CLAUSES_KEPT, ..SolverOpts::default() };
        Self { solver: batsat::Solver::new(options, Gauge::default()), clause: Vec::new() }
    }

    /// A new variable, which is false until there is a reason. Unless it is `chosen`, the solver only derives it.
    pub fn variable(&mut self, chosen: bool) -> Lit {
        self.solver.cb_mut().bytes += BYTES_A_VARIABLE;
        Lit::new(self.solver.new_var(lbool::UNDEF, chosen), true)
    }

    pub fn add(&mut self, clause: &[Lit]) {
        self.solver.cb_mut().bytes += bytes(clause);
        clause.clone_into(&mut self.clause);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    pub fn solve(&mut self, assumptions: &[Lit]) -> Reply {
        match self.solver.solve_limited(assumptions) {
            reply if reply == lbool::TRUE => Reply::Satisfied,
            reply if reply == lbool::FALSE => Reply::Refuted(self.solver.unsat_core().iter().map(|&it| !it).collect()),
            _ => Reply::Undecided,
        }
    }

    /// Its value in the last solution.
    pub fn holds(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }

    pub fn conflicts(&self) -> u64 {
        self.solver.num_conflicts()
    }

    pub fn bytes(&self) -> usize {
        self.solver.cb().bytes
    }
}
