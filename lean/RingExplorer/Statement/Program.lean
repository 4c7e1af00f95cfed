/-!
# Protocols and programs, and what they decide

A robot *reads* the ring in one direction as a list of gaps, one for each robot of the team: the edges from
itself to the next robot, from that one to the next, and so on, back to its own node. Robots in one tower are
a gap of 0 apart, and a hole of `a` free nodes is a gap of `a + 1`.
-/
namespace RingExplorer

/-- A whole number that depends on a reading. -/
inductive Expr where
  | number (value : Int)
  | gap (place : Nat)
  | nodes
  | add (a b : Expr)
  | times (factor : Int) (a : Expr)
  | min (a b : Expr)
  | max (a b : Expr)
  | mod (a : Expr) (divisor : Int)

def Expr.value (n : Int) (gaps : List Int) : Expr → Int
  | .number value => value
  | .gap place => gaps.getD place 0
  | .nodes => n
  | .add a b => a.value n gaps + b.value n gaps
  | .times factor a => factor * a.value n gaps
  | .min a b => Min.min (a.value n gaps) (b.value n gaps)
  | .max a b => Max.max (a.value n gaps) (b.value n gaps)
  | .mod a divisor => a.value n gaps % divisor

inductive Condition where
  | always
  | equal (a b : Expr)
  | atLeast (a b : Expr)
  | not (c : Condition)
  | and (c d : Condition)
  | or (c d : Condition)

def Condition.holds (n : Int) (gaps : List Int) : Condition → Bool
  | .always => true
  | .equal a b => a.value n gaps = b.value n gaps
  | .atLeast a b => a.value n gaps ≥ b.value n gaps
  | .not c => !c.holds n gaps
  | .and c d => c.holds n gaps && d.holds n gaps
  | .or c d => c.holds n gaps || d.holds n gaps

def Condition.all (parts : List Condition) : Condition := parts.foldr .and .always

def Condition.any (parts : List Condition) : Condition := parts.foldr .or (.not .always)

/-- With `either`, the robot moves and the adversary picks the edge. -/
inductive Outcome where
  | stay | forward | back | either
  deriving DecidableEq

def Outcome.reversed : Outcome → Outcome
  | .forward => .back
  | .back => .forward
  | other => other

def Outcome.undirected : Outcome → Outcome
  | .stay => .stay
  | _ => .either

/-- If a reading meets the condition, a coin picks one of the outcomes. Forward is the way it was read. -/
structure Rule where
  condition : Condition
  outcomes : List Outcome

/-- The outcomes of the first rule that matches either reading, with forward meaning clockwise. -/
def decision (n : Int) (clockwise anticlockwise : List Int) : List Rule → List Outcome
  | [] => [.stay]
  | rule :: rest =>
    match rule.condition.holds n clockwise, rule.condition.holds n anticlockwise with
    | true, true => rule.outcomes.map .undirected
    | true, false => rule.outcomes
    | false, true => rule.outcomes.map .reversed
    | false, false => decision n clockwise anticlockwise rest

/-- A program's `starts` lines. `Protocol.IsStart` says what they mean. -/
structure Starts where
  towers : Bool := false
  aperiodic : Bool := false
  asymmetric : Bool := false
  like : List Condition := []
  unlike : List Condition := []

/-- Any way for `k` robots to decide. A coin picks one of the outcomes, in which forward is clockwise. -/
structure Protocol (k : Nat) where
  starts : Starts
  decision : (n : Int) → (clockwise anticlockwise : List Int) → List Outcome

/--
The report's robots start anywhere, always have an outcome, and cannot tell clockwise from anticlockwise. So
where both readings are the same, they can only stay or leave the edge to the adversary.
-/
structure Protocol.Oblivious {k : Nat} (protocol : Protocol k) : Prop where
  anywhere : protocol.starts = {}
  decides : ∀ n one other, protocol.decision n one other ≠ []
  unoriented : ∀ n one other, protocol.decision n other one = (protocol.decision n one other).map .reversed

/-- A program for `k` robots. -/
structure Program (k : Nat) where
  rings : Condition
  starts : Starts := {}
  rules : List Rule

def Program.protocol {k : Nat} (program : Program k) : Protocol k :=
  ⟨program.starts, fun n clockwise anticlockwise => decision n clockwise anticlockwise program.rules⟩

/-- A ring has at least three nodes, and room for a start. -/
def Program.Claims {k : Nat} (program : Program k) (n : Nat) : Prop :=
  3 ≤ n ∧ (program.starts.towers ∨ k ≤ n) ∧ program.rings.holds n []

end RingExplorer
