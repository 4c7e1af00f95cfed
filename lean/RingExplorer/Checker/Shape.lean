import RingExplorer.Statement.Ring
import RingExplorer.Checker.Form
/-! # States in unknowns, and how they lie on a real ring -/
namespace RingExplorer
variable {n k : Nat}

def Direction.times : Direction → Direction → Direction
  | .clockwise, d => d
  | .anticlockwise, .clockwise => .anticlockwise
  | .anticlockwise, .anticlockwise => .clockwise

@[simp] theorem Direction.sign_times (d e : Direction) : (d.times e).sign = d.sign * e.sign := by
  cases d <;> cases e <;> rfl

theorem Direction.sign_sq (d : Direction) : d.sign * d.sign = 1 := by cases d <;> rfl

def Outcome.facing : Direction → Outcome → Outcome
  | .clockwise, o => o
  | .anticlockwise, o => o.reversed

@[simp] theorem Outcome.facing_stay {d : Direction} {o : Outcome} : o.facing d = .stay ↔ o = .stay := by
  obtain ⟨move, colour⟩ := o
  cases d <;> cases move <;> simp [facing, reversed, stay]

@[simp] theorem Outcome.stay_facing (d : Direction) : Outcome.stay.facing d = .stay := by simp

@[simp] theorem Outcome.facing_facing (d : Direction) (o : Outcome) : (o.facing d).facing d = o := by
  obtain ⟨move, colour⟩ := o
  cases d <;> cases move <;> rfl

theorem Outcome.facing_times (d e : Direction) (o : Outcome) : o.facing (d.times e) = (o.facing e).facing d := by
  obtain ⟨move, colour⟩ := o
  cases d <;> cases e <;> cases move <;> rfl

@[simp] theorem Outcome.colour_facing (d : Direction) (o : Outcome) : (o.facing d).colour = o.colour := by
  cases d <;> rfl

/-- The robots stand in *slots*. A place is any whole number, and counts modulo `nodes`. -/
structure Shape (k : Nat) where
  nodes : Form
  place : Vector Form k
  colour : Vector Colour k
  held : Vector Outcome k

def Shape.map (change : Form → Form) (shape : Shape k) : Shape k :=
  { shape with nodes := change shape.nodes, place := shape.place.map change }

/-- Where place 0 is, which way places run, and which robot is in each slot. -/
structure Frame (k : Nat) where
  origin : Int
  direction : Direction
  robot : Fin k → Fin k
  injective : ∀ i j, robot i = robot j → i = j
  surjective : ∀ r, ∃ i, robot i = r

theorem Frame.by_robot {α : Type} (F : Frame k) (g : Fin k → α) : ∃ f : Fin k → α, ∀ i, f (F.robot i) = g i :=
  ⟨fun r => g (F.surjective r).choose, fun i => congrArg g (F.injective _ _ (F.surjective (F.robot i)).choose_spec)⟩

def Frame.Puts (F : Frame k) (place : Int) (node : Fin n) : Prop :=
  ∃ laps : Int, (node : Int) = F.origin + F.direction.sign * place + laps * n

theorem Frame.Puts.laps {F : Frame k} {place : Int} {node : Fin n} (laps : Int)
    (h : F.Puts (place + laps * n) node) : F.Puts place node := by
  obtain ⟨more, h⟩ := h
  exact ⟨more + F.direction.sign * laps, by grind⟩

theorem Frame.Puts.unique {F : Frame k} {place : Int} {u v : Fin n} (hu : F.Puts place u) (hv : F.Puts place v) :
    u = v := by
  have rest {w : Fin n} (h : F.Puts place w) : (w : Int) = (F.origin + F.direction.sign * place) % n := by
    obtain ⟨laps, h⟩ := h
    rw [← Int.add_mul_emod_self_right _ laps, ← h, Int.emod_eq_of_lt (by omega) (by omega)]
  have := (rest hu).trans (rest hv).symm
  omega

theorem Frame.puts_some (F : Frame k) (node : Fin n) : ∃ place : Int, 0 ≤ place ∧ place < n ∧ F.Puts place node := by
  have := node.pos
  refine ⟨F.direction.sign * (node - F.origin) % n, Int.emod_nonneg _ (by omega), Int.emod_lt_of_pos _ (by omega), ?_⟩
  apply Puts.laps (F.direction.sign * (node - F.origin) / n)
  have := F.direction.sign_sq
  rw [Int.emod_add_ediv_mul]
  exact ⟨0, by grind⟩

/-- `s` is the member of `shape` that has the unknowns `x`, laid on the ring by `F`. -/
structure Fits (s : State n k) (F : Frame k) (shape : Shape k) (x : Point) : Prop where
  natural : x.Natural
  nodes : shape.nodes.eval x = n
  place : ∀ i : Fin k, F.Puts (shape.place[i].eval x) (s.node (F.robot i))
  colour : ∀ i : Fin k, s.colour (F.robot i) = shape.colour[i]
  held : ∀ i : Fin k, s.held (F.robot i) = shape.held[i].facing F.direction

theorem Fits.map {s : State n k} {F : Frame k} {shape : Shape k} {x y : Point} {change : Form → Form}
    (fits : Fits s F shape x) (hy : y.Natural) (same : ∀ f, (change f).eval y = f.eval x) :
    Fits s F (shape.map change) y :=
  ⟨hy, by simp [Shape.map, same, fits.nodes], by simpa [Shape.map, same] using fits.place, fits.colour, fits.held⟩

def Shape.after (shape : Shape k) (effects : Vector Effect k) : Shape k :=
  ⟨shape.nodes, .ofFn fun i => shape.place[i].add effects[i].edges,
    .ofFn fun i => effects[i].colour.getD shape.colour[i], effects.map (·.held)⟩

theorem coe_shift (node : Fin n) (edges : Int) : (shift node edges : Int) = (node + edges) % n :=
  Int.toNat_of_nonneg (Int.emod_nonneg _ (by have := node.pos; omega))

theorem Model.effect_facing (model : Model) (held outcome : Outcome) (pick d : Direction) :
    model.effect (held.facing d) outcome pick =
      let effect := model.effect held (outcome.facing d) (d.times pick)
      ⟨d.sign * effect.edges, effect.colour, effect.held.facing d⟩ := by
  have edges : d.sign * (outcome.facing d).move.edges (d.times pick) = outcome.move.edges pick := by
    obtain ⟨move, colour⟩ := outcome
    cases move <;> cases pick <;> cases d <;> rfl
  have rest : Outcome.facing d ⟨(outcome.facing d).move, none⟩ = ⟨outcome.move, none⟩ := by
    obtain ⟨move, colour⟩ := outcome
    cases move <;> cases d <;> rfl
  simp only [effect, Outcome.facing_stay, Outcome.colour_facing]
  repeat' split
  all_goals simp [edges, rest]

theorem Fits.after {s : State n k} {F : Frame k} {shape : Shape k} {x : Point} (fits : Fits s F shape x)
    (model : Model) (toss : Fin k → Outcome) (pick : Fin k → Direction) :
    Fits (model.after s toss pick) F (shape.after <| .ofFn fun i =>
      model.effect shape.held[i] ((toss (F.robot i)).facing F.direction) (F.direction.times (pick (F.robot i)))) x := by
  refine ⟨fits.natural, fits.nodes, fun i => ?_, fun i => ?_, fun i => ?_⟩
  · obtain ⟨laps, h⟩ := fits.place i
    simp only [Frame.Puts, Model.after, coe_shift, fits.held, Model.effect_facing, Shape.after, Int.emod_def]
    generalize (_ : Int) / (n : Int) = fewer
    exact ⟨laps - fewer, by simp; grind⟩
  all_goals simp [Model.after, fits.colour, fits.held, Model.effect_facing, Shape.after]

end RingExplorer
