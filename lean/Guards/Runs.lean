import RingExplorer
/-! # The statement's own definitions, made decidable, so that tests can run them -/
namespace RingExplorer
variable {n k : Nat}

instance : DecidableEq (State n k) := fun s t =>
  decidable_of_iff (∀ r, s.node r = t.node r ∧ s.colour r = t.colour r ∧ s.held r = t.held r) <| by
    cases s; cases t; simp [funext_iff, forall_and]

instance (p : Direction → Prop) [DecidablePred p] : Decidable (∃ d, p d) :=
  decidable_of_iff (p .clockwise ∨ p .anticlockwise)
    ⟨fun h => h.elim (⟨_, ·⟩) (⟨_, ·⟩), fun ⟨d, h⟩ => by cases d <;> simp [h]⟩

instance (p : (Fin k → Direction) → Prop) [DecidablePred p] : Decidable (∃ pick, p pick) :=
  decidable_of_iff (∃ v ∈ choices fun _ : Fin k => [Direction.clockwise, .anticlockwise], p (v[·]))
    ⟨fun ⟨_, _, h⟩ => ⟨_, h⟩, fun ⟨pick, h⟩ =>
      ⟨.ofFn pick, ofFn_mem_choices fun i => by cases pick i <;> simp, by simpa using h⟩⟩

instance (protocol : Protocol k) (s : State n k) (active : Fin k → Bool) (p : (Fin k → Outcome) → Prop)
    [DecidablePred p] : Decidable (∀ toss, protocol.MayToss s active toss → p toss) :=
  decidable_of_iff (∀ v ∈ choices fun r => if active r then protocol.outcomes s r else [.stay], p (v[·]))
    ⟨fun h toss may => by simpa using h _ (ofFn_mem_choices may), fun h _ mem => h _ (mem_choices.1 mem)⟩

instance (protocol : Protocol k) (model : Model) (s t : State n k) (active : Fin k → Bool) :
    Decidable (protocol.Step model s active t) :=
  decidable_of_iff
    (model.Allows active ∧ ¬ ∀ toss, protocol.MayToss s active toss → ¬ ∃ pick, t = model.after s toss pick)
    (by simp [Protocol.Step])

instance (protocol : Protocol k) (s : State n k) : Decidable (protocol.Terminal s) := inferInstanceAs (Decidable (∀ _, _))

instance (s : State n k) (p : Reading → Prop) [DecidablePred p] : Decidable (s.Shows p) :=
  inferInstanceAs (Decidable (∃ _, _))

instance (s : State n k) (row : Row) : Decidable (s.Matches row) := inferInstanceAs (Decidable (_ ∧ _))

instance (protocol : Protocol k) (s : State n k) : Decidable (protocol.IsStart s) :=
  have : Decidable s.Towerless := inferInstanceAs (Decidable (∀ _, _))
  have : Decidable s.Periodic := inferInstanceAs (Decidable (s.Shows _))
  have : Decidable s.Symmetric := inferInstanceAs (Decidable (s.Shows _))
  decidable_of_iff (_ ∧ _ ∧ _ ∧ _ ∧ _ ∧ _ ∧ _)
    ⟨fun ⟨a, b, c, d, e, f, g⟩ => ⟨a, b, c, d, e, f, g⟩, fun ⟨a, b, c, d, e, f, g⟩ => ⟨a, b, c, d, e, f, g⟩⟩

/-- A state as the engine prints it. `active` has the robots of the step that led to it. -/
structure Record where
  (robots : List Nat) (colours : List Colour) (held : List Outcome) (active : List Nat) (terminal : Bool)
  deriving Inhabited

structure Trace (n k : Nat) where
  steps : Nat
  state : Nat → State n k
  /-- In the step that leaves each state. -/
  active : Nat → Fin k → Bool
  terminal : Nat → Bool

def Trace.of (n : Nat) [NeZero n] (records : List Record) : Trace n k where
  steps := records.length - 1
  state i :=
    ⟨fun r => .ofNat n records[i]!.robots[r.val]!, (records[i]!.colours.getD · 0), (records[i]!.held.getD · .stay)⟩
  active i r := r.val ∈ records[i + 1]!.active
  terminal i := records[i]!.terminal

def IsRun (protocol : Protocol k) (model : Model) (trace : Trace n k) : Prop :=
  protocol.IsStart (trace.state 0) ∧
  (∀ i < trace.steps, protocol.Step model (trace.state i) (trace.active i) (trace.state (i + 1))) ∧
  ∀ i < trace.steps + 1, protocol.Terminal (trace.state i) ↔ trace.terminal i

instance (protocol : Protocol k) (model : Model) (trace : Trace n k) : Decidable (IsRun protocol model trace) :=
  inferInstanceAs (Decidable (_ ∧ _))

/-- A view has the number of robots on each node, clockwise from the robot's own. -/
def decidesAll (program : Program (k + 1)) (cases : List (List Nat × List Outcome)) : Bool :=
  cases.all fun (view, expected) =>
    let robots := view.zipIdx.flatMap fun (count, node) => List.replicate count node
    let s : State (view.tail.length + 1) (k + 1) := ⟨fun r => .ofNat _ robots[r.val]!, fun _ => 0, fun _ => .stay⟩
    -- On a symmetric view, a table writes `forward` for a move whose edge the adversary picks.
    let expected := if view.tail = view.tail.reverse then expected.map .undirected else expected
    (program.protocol.outcomes s 0).isPerm expected

end RingExplorer
