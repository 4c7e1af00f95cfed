import RingExplorer.Checker.Views
/-! # Steps in which no robot meets or passes another, and how far they take the team -/
namespace RingExplorer
open Form
variable {n k : Nat} {s : State n k} {F : Frame k} {shape : Shape k} {x : Point}

/-- 1, 0 or -1 if the nodes are no more than an edge apart. -/
def edges (before after : Fin n) : Int := ((after : Int) - before + 1) % n - 1

def apart (one other : Fin n) : Int := ((other : Int) - one) % n

def travel (s t : State n k) : Int := ((List.finRange k).map fun r => edges (s.node r) (t.node r)).sum

def Short (s t : State n k) : Prop := ∀ r, -1 ≤ edges (s.node r) (t.node r) ∧ edges (s.node r) (t.node r) ≤ 1

structure Orderly (s t : State n k) : Prop where
  short : Short s t
  kept : ∀ r q, r ≠ q →
    let after := apart (s.node r) (s.node q) + (edges (s.node q) (t.node q) - edges (s.node r) (t.node r))
    0 < apart (s.node r) (s.node q) ∧ 0 < after ∧ after < n

theorem Model.effect_short (model : Model) (held outcome : Outcome) (pick : Direction) :
    -1 ≤ (model.effect held outcome pick).edges ∧ (model.effect held outcome pick).edges ≤ 1 := by
  have : -1 ≤ outcome.move.edges pick ∧ outcome.move.edges pick ≤ 1 := by cases outcome.move <;> cases pick <;> decide
  unfold effect
  repeat' split
  all_goals simp [this]

theorem edges_shift (ring : 3 ≤ n) (node : Fin n) {d : Int} (short : -1 ≤ d ∧ d ≤ 1) : edges node (shift node d) = d := by
  have : (shift node d : Int) - node + 1 = d + 1 + -((node + d) / n) * n := by rw [coe_shift, Int.emod_def]; grind
  rw [edges, this, Int.add_mul_emod_self_right, Int.emod_eq_of_lt] <;> omega

theorem Model.after_short (model : Model) (ring : 3 ≤ n) (s : State n k) (toss : Fin k → Outcome)
    (pick : Fin k → Direction) : Short s (model.after s toss pick) := fun r => by
  simp only [after, edges_shift ring _ (effect_short ..)]
  exact effect_short ..

theorem Fits.edges (fits : Fits s F shape x) (ring : 3 ≤ n) (model : Model) (toss : Fin k → Outcome)
    (pick : Fin k → Direction) (i : Fin k) :
    edges (s.node (F.robot i)) ((model.after s toss pick).node (F.robot i)) = F.direction.sign *
      (model.effect shape.held[i] ((toss (F.robot i)).facing F.direction)
        (F.direction.times (pick (F.robot i)))).edges := by
  simp only [Model.after]
  rw [edges_shift ring _ (model.effect_short ..), fits.held, Model.effect_facing]

theorem Frame.travel (F : Frame k) {t : State n k} {moves : Fin k → Int}
    (h : ∀ i, edges (s.node (F.robot i)) (t.node (F.robot i)) = F.direction.sign * moves i) :
    travel s t = F.direction.sign * ((List.finRange k).map moves).sum := by
  have reorder {one other : List Int} (h : one.Perm other) : one.sum = other.sum := by induction h <;> grind
  rw [RingExplorer.travel, ← reorder (F.perm.map _)]
  induction List.finRange k <;> simp_all [Int.mul_add]

def Shape.orderly (shape : Shape k) (moves : Fin k → Int) : Bool :=
  let inside (f : Form) := (of 0).lt f && f.lt shape.nodes
  decide (∀ i j : Fin k, i ≠ j → ∀ d ∈ [Direction.clockwise, .anticlockwise],
    inside (shape.distance i d j) ∧ inside ((shape.distance i d j).add (d.sign * (moves j - moves i))))

theorem Fits.orderly (fits : Fits s F shape x) {moves : Fin k → Int} (h : shape.orderly moves) {i j : Fin k}
    (differ : i ≠ j) :
    let before := apart (s.node (F.robot i)) (s.node (F.robot j))
    let after := before + (F.direction.sign * moves j - F.direction.sign * moves i)
    0 < before ∧ 0 < after ∧ after < n := by
  simp only [Shape.orderly, decide_eq_true_eq, Bool.and_eq_true] at h
  obtain ⟨⟨a, b⟩, c, d⟩ := h i j differ F.direction (by cases F.direction <;> simp)
  have bounds := And.intro (And.intro (lt_sound fits.natural a) (lt_sound fits.natural b))
    (And.intro (lt_sound fits.natural c) (lt_sound fits.natural d))
  simp only [eval_of, eval_add, fits.nodes, Int.mul_sub] at bounds
  have distance := fits.distance (Int.le_of_lt bounds.1.1) bounds.1.2
  rw [State.distance, Direction.sign_times, Direction.sign_sq, Int.one_mul] at distance
  simp only [apart]; omega

theorem Fits.towerless (fits : Fits s F shape x) (h : shape.orderly fun _ => 0) :
    ∀ r q, s.node r = s.node q → r = q := by
  intro r q same
  obtain ⟨i, rfl⟩ := F.surjective r
  obtain ⟨j, rfl⟩ := F.surjective q
  exact congrArg _ (Decidable.by_contra fun differ => by simpa [apart, same] using (fits.orderly h differ).1)

end RingExplorer
