import RingExplorer.Statement.Program
/-!
# The ring, and one step

The nodes are `Fin n` and the robots `Fin k`. These names are the observer's: a robot decides by its two
readings alone.
-/
namespace RingExplorer
variable {n k : Nat}

inductive Direction where
  | clockwise | anticlockwise

def Direction.sign : Direction → Int
  | .clockwise => 1
  | .anticlockwise => -1

/-- The node that lies `edges` clockwise from `node`. -/
def shift (node : Fin n) (edges : Int) : Fin n :=
  ⟨((node + edges) % n).toNat, by
    have := node.pos
    have := Int.emod_lt_of_pos (node + edges) (b := n) (by omega)
    omega⟩

structure State (n k : Nat) where
  node : Fin k → Fin n
  /-- The move that each robot has decided on and not yet made, or else `stay`. Forward is clockwise. -/
  held : Fin k → Outcome

def differences : List Int → List Int
  | a :: b :: rest => (b - a) :: differences (b :: rest)
  | _ => []

/-- The gaps that `robot` reads in one direction. -/
def State.reading (s : State n k) (robot : Fin k) (direction : Direction) : List Int :=
  let distances := (List.finRange k).map fun other => direction.sign * (s.node other - s.node robot : Int) % n
  differences (distances.mergeSort ++ [(n : Int)])

/-- What `robot` may do if it is activated. Each of these has a chance. -/
def Protocol.outcomes (protocol : Protocol k) (s : State n k) (robot : Fin k) : List Outcome :=
  if s.held robot = .stay then protocol.decision n (s.reading robot .clockwise) (s.reading robot .anticlockwise)
  else [s.held robot]

/-- Nothing is held, and no robot has a chance of moving. -/
def Protocol.Terminal (protocol : Protocol k) (s : State n k) : Prop :=
  ∀ robot, ∀ outcome ∈ protocol.outcomes s robot, outcome = .stay

/-- In all but `async`, a robot looks and moves in one step. They differ in whom the adversary may activate. -/
inductive Model where
  | ssync | synchronous | sequential | async
  deriving DecidableEq

/-- The sets of robots that the adversary may activate: any that is not empty, the whole team, or just one robot. -/
def Model.Allows (model : Model) (active : Fin k → Bool) : Prop :=
  ∃ robot, active robot ∧ match model with
    | .ssync => True
    | .synchronous => ∀ other, active other
    | .sequential | .async => ∀ other, active other → other = robot

/-- `toss` is one way for the coins of the `active` robots to fall. The others stay. -/
def Protocol.MayToss (protocol : Protocol k) (s : State n k) (active : Fin k → Bool) (toss : Fin k → Outcome) : Prop :=
  ∀ robot, toss robot ∈ if active robot then protocol.outcomes s robot else [.stay]

/-- How far one robot goes clockwise, and what it holds afterwards. -/
def Model.effect (model : Model) (held outcome : Outcome) (pick : Direction) : Int × Outcome :=
  if model = .async ∧ held = .stay then (0, outcome) -- It only looks.
  else match outcome with
    | .stay => (0, held)
    | .forward => (1, .stay)
    | .back => (-1, .stay)
    | .either => (pick.sign, .stay)

def Model.after (model : Model) (s : State n k) (toss : Fin k → Outcome) (pick : Fin k → Direction) : State n k where
  node robot := shift (s.node robot) (model.effect (s.held robot) (toss robot) (pick robot)).1
  held robot := (model.effect (s.held robot) (toss robot) (pick robot)).2

/-- Activating these robots in `s` may lead to `t`. -/
def Protocol.Step (protocol : Protocol k) (model : Model) (s : State n k) (active : Fin k → Bool) (t : State n k) : Prop :=
  model.Allows active ∧ ∃ toss pick, protocol.MayToss s active toss ∧ t = model.after s toss pick

end RingExplorer
