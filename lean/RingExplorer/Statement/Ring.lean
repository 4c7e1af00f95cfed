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
  colour : Fin k → Colour
  /-- What each robot has decided on and not yet done, or else `stay`. Forward is clockwise. -/
  held : Fin k → Outcome

def differences : List Int → List Int
  | a :: b :: rest => (b - a) :: differences (b :: rest)
  | _ => []

def State.distance (s : State n k) (robot : Fin k) (direction : Direction) (other : Fin k) : Int :=
  direction.sign * (s.node other - s.node robot : Int) % n

def State.reading (s : State n k) (robot : Fin k) (direction : Direction) : Reading where
  gaps := differences (((List.finRange k).map (s.distance robot direction)).mergeSort ++ [(n : Int)])
  colour := s.colour robot
  robots ahead colour :=
    (List.finRange k).countP fun other => s.colour other = colour ∧ s.distance robot direction other = ahead % n

/-- To take the colour that one has already is no action. -/
def Outcome.given (own : Colour) (outcome : Outcome) : Outcome := ⟨outcome.move, outcome.colour.filter (· ≠ own)⟩

/-- What `robot` may do if it is activated. Each of these has a chance. -/
def Protocol.outcomes (protocol : Protocol k) (s : State n k) (robot : Fin k) : List Outcome :=
  if s.held robot = .stay then
    (protocol.decision n (s.reading robot .clockwise) (s.reading robot .anticlockwise)).map (.given (s.colour robot))
  else [s.held robot]

/-- Nothing is held, and no robot has a chance of moving or of changing its colour. -/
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

def Move.edges (pick : Direction) : Move → Int
  | .stay => 0
  | .forward => 1
  | .back => -1
  | .either => pick.sign

/-- How far one robot goes clockwise, the colour that it takes, and what it holds afterwards. -/
structure Effect where
  (edges : Int) (colour : Option Colour) (held : Outcome)
  deriving DecidableEq

def Model.effect (model : Model) (held outcome : Outcome) (pick : Direction) : Effect :=
  if outcome = .stay then ⟨0, none, held⟩
  else if model = .async ∧ held = .stay then ⟨0, none, outcome⟩ -- It only looks.
  else if model = .async ∧ outcome.colour ≠ none then ⟨0, outcome.colour, ⟨outcome.move, none⟩⟩ -- It only shines.
  else ⟨outcome.move.edges pick, outcome.colour, .stay⟩

def Model.after (model : Model) (s : State n k) (toss : Fin k → Outcome) (pick : Fin k → Direction) : State n k :=
  let effect robot := model.effect (s.held robot) (toss robot) (pick robot)
  { node robot := shift (s.node robot) (effect robot).edges
    colour robot := (effect robot).colour.getD (s.colour robot)
    held robot := (effect robot).held }

/-- Activating these robots in `s` may lead to `t`. -/
def Protocol.Step (protocol : Protocol k) (model : Model) (s : State n k) (active : Fin k → Bool) (t : State n k) : Prop :=
  model.Allows active ∧ ∃ toss pick, protocol.MayToss s active toss ∧ t = model.after s toss pick

end RingExplorer
