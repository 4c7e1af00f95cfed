/-!
# Protocols and programs, and what they decide

A robot *reads* the ring in one direction as a list of gaps, one for each robot of the team: the edges from
itself to the next robot, from that one to the next, and so on, back to its own node. Robots in one tower are
a gap of 0 apart, and a hole of `a` free nodes is a gap of `a + 1`.
-/
namespace RingExplorer

/-- Robots without lights all have colour 0. -/
abbrev Colour := Nat

structure Reading where
  gaps : List Int := []
  /-- The robot's own colour. -/
  colour : Colour := 0
  /-- How many robots of a colour stand so many edges ahead. A program with limited sight asks only about near nodes. -/
  robots : Int → Colour → Nat := fun _ _ => 0

/-- A whole number that depends on a reading. -/
inductive Expr where
  | number (value : Int)
  | gap (place : Nat)
  | nodes
  | colour
  | robots (ahead : Int) (colour : Colour)
  | add (a b : Expr)
  | times (factor : Int) (a : Expr)
  | min (a b : Expr)
  | max (a b : Expr)
  | mod (a : Expr) (divisor : Int)

def Expr.value (n : Int) (reading : Reading) : Expr → Int
  | .number value => value
  | .gap place => reading.gaps.getD place 0
  | .nodes => n
  | .colour => reading.colour
  | .robots ahead c => reading.robots ahead c
  | .add a b => a.value n reading + b.value n reading
  | .times factor a => factor * a.value n reading
  | .min a b => Min.min (a.value n reading) (b.value n reading)
  | .max a b => Max.max (a.value n reading) (b.value n reading)
  | .mod a divisor => a.value n reading % divisor

inductive Condition where
  | always
  | equal (a b : Expr)
  | atLeast (a b : Expr)
  | not (c : Condition)
  | and (c d : Condition)
  | or (c d : Condition)

def Condition.holds (n : Int) (reading : Reading) : Condition → Bool
  | .always => true
  | .equal a b => a.value n reading = b.value n reading
  | .atLeast a b => a.value n reading ≥ b.value n reading
  | .not c => !c.holds n reading
  | .and c d => c.holds n reading && d.holds n reading
  | .or c d => c.holds n reading || d.holds n reading

def Condition.all (parts : List Condition) : Condition := parts.foldr .and .always

def Condition.any (parts : List Condition) : Condition := parts.foldr .or (.not .always)

/-- With `either`, the robot moves and the adversary picks the edge. -/
inductive Move where
  | stay | forward | back | either
  deriving DecidableEq

/-- A move, and perhaps a new colour. -/
structure Outcome where
  move : Move
  colour : Option Colour
  deriving DecidableEq

def Outcome.stay : Outcome := ⟨.stay, none⟩
def Outcome.forward : Outcome := ⟨.forward, none⟩
def Outcome.back : Outcome := ⟨.back, none⟩
def Outcome.either : Outcome := ⟨.either, none⟩

def Outcome.reversed (outcome : Outcome) : Outcome :=
  ⟨match outcome.move with | .forward => .back | .back => .forward | other => other, outcome.colour⟩

def Outcome.undirected (outcome : Outcome) : Outcome := ⟨if outcome.move = .stay then .stay else .either, outcome.colour⟩

/-- If a reading meets the condition, a coin picks one of the outcomes. Forward is the way it was read. -/
structure Rule where
  condition : Condition
  outcomes : List Outcome

/-- The outcomes of the first rule that matches either reading, with forward meaning clockwise. -/
def decision (n : Int) (clockwise anticlockwise : Reading) : List Rule → List Outcome
  | [] => [.stay]
  | rule :: rest =>
    match rule.condition.holds n clockwise, rule.condition.holds n anticlockwise with
    | true, true => rule.outcomes.map .undirected
    | true, false => rule.outcomes
    | false, true => rule.outcomes.map .reversed
    | false, false => decision n clockwise anticlockwise rest

/-- The robots of a `starts as` line, each with its place among the `width` nodes of the row. -/
structure Row where
  width : Nat
  robots : List (Int × Colour)

/-- A program's `starts` lines. `Protocol.IsStart` says what they mean. -/
structure Starts where
  towers : Bool := false
  aperiodic : Bool := false
  asymmetric : Bool := false
  like : List Condition := []
  unlike : List Condition := []
  rows : List Row := []

/-- Any way for `k` robots to decide. A coin picks one of the outcomes, in which forward is clockwise. -/
structure Protocol (k : Nat) where
  starts : Starts
  decision : (n : Int) → (clockwise anticlockwise : Reading) → List Outcome

/--
The report's robots start anywhere, always have an outcome, carry no light, and cannot tell clockwise from
anticlockwise. So where both readings are the same, they can only stay or leave the edge to the adversary.
-/
structure Protocol.Oblivious {k : Nat} (protocol : Protocol k) : Prop where
  anywhere : protocol.starts = {}
  decides : ∀ n one other, protocol.decision n one other ≠ []
  unlit : ∀ n one other, ∀ outcome ∈ protocol.decision n one other, outcome.colour = none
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
  3 ≤ n ∧ (program.starts.towers ∨ k ≤ n) ∧ program.rings.holds n {}

end RingExplorer
