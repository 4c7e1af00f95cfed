import RingExplorer.Statement.Ring
/-! # Runs, and the tasks -/
namespace RingExplorer
variable {n k : Nat}

/-- Some robot's reading, in some direction, has this property. -/
def State.Shows (s : State n k) (property : Reading → Prop) : Prop :=
  ∃ robot direction, property (s.reading robot direction)

def State.Towerless (s : State n k) : Prop :=
  ∀ robot other, s.node robot = s.node other → robot = other

/-- A turn of the ring, short of a full one, maps the configuration to itself. -/
def State.Periodic (s : State n k) : Prop :=
  s.Shows fun { gaps, .. } => ∃ turn < k, 0 < turn ∧ gaps.drop turn ++ gaps.take turn = gaps

/-- A reflection maps the configuration to itself. -/
def State.Symmetric (s : State n k) : Prop :=
  s.Shows fun { gaps, .. } => ∃ turn < k, (gaps.drop turn ++ gaps.take turn).reverse = gaps

/-- The robots stand as in the row, turned or mirrored. -/
def State.Matches (s : State n k) (row : Row) : Prop :=
  row.width ≤ n ∧ ∃ origin, ∃ direction : Direction, ((List.finRange k).map fun r => (s.node r, s.colour r)).Perm
    (row.robots.map fun (place, colour) => (shift origin (direction.sign * place), colour))

/-- With no `starts` line, this is every towerless state in which nothing is held. -/
structure Protocol.IsStart (protocol : Protocol k) (s : State n k) : Prop where
  idle : ∀ robot, s.held robot = .stay
  towers : protocol.starts.towers ∨ s.Towerless
  aperiodic : protocol.starts.aperiodic → ¬ s.Periodic
  asymmetric : protocol.starts.asymmetric → ¬ s.Symmetric
  like : protocol.starts.like = [] ∨ ∃ pattern ∈ protocol.starts.like, s.Shows (pattern.holds n ·)
  unlike : ∀ pattern ∈ protocol.starts.unlike, ¬ s.Shows (pattern.holds n ·)
  rows : if protocol.starts.rows.isEmpty then ∀ robot, s.colour robot = 0 else ∃ row ∈ protocol.starts.rows, s.Matches row

/-- Some run from a start is now in the given state, after the listed ones. -/
inductive Protocol.Reaches (protocol : Protocol k) (model : Model) : State n k → List (State n k) → Prop where
  | start {s} : protocol.IsStart s → Reaches protocol model s []
  | step {s past active t} :
    Reaches protocol model s past → protocol.Step model s active t → Reaches protocol model t (s :: past)

/--
A reachable, fair end component: states among which the adversary can keep a run for ever, however the coins
fall, while it activates every robot again and again.

A ring has finitely many states. So under a fair adversary, with probability 1, the states that a run visits
infinitely often form one of these. That textbook fact is not proved here.
-/
structure Protocol.EndComponent (protocol : Protocol k) (model : Model) (n : Nat) where
  inside : State n k → Prop
  /-- The sets of robots that the adversary activates in each state. -/
  uses : State n k → (Fin k → Bool) → Prop
  reachable : ∃ s past, inside s ∧ protocol.Reaches model s past
  allowed : ∀ s active, uses s active → inside s ∧ model.Allows active
  closed : ∀ s active toss, uses s active → protocol.MayToss s active toss → ∃ pick, inside (model.after s toss pick)
  connected : ∀ s t, inside s → inside t →
    Relation.TransGen (fun s t => inside t ∧ ∃ active, uses s active ∧ protocol.Step model s active t) s t
  fair : ∀ robot, ∃ s active, uses s active ∧ active robot

/-- No fair adversary has a chance of keeping a run from a terminal state. -/
def Protocol.Terminates (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ component : protocol.EndComponent model n, ∃ s, component.inside s ∧ protocol.Terminal s

/-- No run stops before every node has been visited. -/
def Protocol.Covers (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ (s : State n k) past, protocol.Reaches model s past → protocol.Terminal s →
    ∀ node, ∃ t ∈ s :: past, ∃ robot, t.node robot = node

def Protocol.Explores (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  protocol.Covers model n ∧ protocol.Terminates model n

/-- No run stops before all the robots are on one node. -/
def Protocol.Meets (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ (s : State n k) past, protocol.Reaches model s past → protocol.Terminal s →
    ∀ robot other, s.node robot = s.node other

def Protocol.Gathers (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  protocol.Meets model n ∧ protocol.Terminates model n

/-- No two robots ever share a node, or swap along an edge. -/
def Protocol.Exclusive (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ (s : State n k) past, protocol.Reaches model s past → s.Towerless ∧
    ∀ active t, protocol.Step model s active t →
      ∀ robot other, t.node robot = s.node other → t.node other = s.node robot → robot = other

/-- No fair adversary has a chance of keeping a robot from a node for ever. -/
def Protocol.Tours (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ (component : protocol.EndComponent model n) robot node, ∃ s, component.inside s ∧ s.node robot = node

def Protocol.Patrols (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  protocol.Exclusive model n ∧ protocol.Tours model n

/-- No fair adversary has a chance of keeping the whole team from a node for ever. -/
def Protocol.Roams (protocol : Protocol k) (model : Model) (n : Nat) : Prop :=
  ∀ (component : protocol.EndComponent model n) node, ∃ s robot, component.inside s ∧ s.node robot = node

/-- A program does a task if its protocol does. -/
abbrev Program.Explores (program : Program k) := program.protocol.Explores
abbrev Program.Gathers (program : Program k) := program.protocol.Gathers
abbrev Program.Patrols (program : Program k) := program.protocol.Patrols
abbrev Program.Roams (program : Program k) := program.protocol.Roams

/-- Some protocol lets `k` of the report's robots explore the ring of `n` nodes. -/
def CanExplore (model : Model) (k n : Nat) : Prop :=
  ∃ protocol : Protocol k, protocol.Oblivious ∧ protocol.Explores model n

end RingExplorer
