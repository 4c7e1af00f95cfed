import RingExplorer.Checker.Shape
import RingExplorer.Checker.Sizes
/-! # What the robots of a shape read, and what they may decide -/
namespace RingExplorer
open Form
variable {n k : Nat} {s : State n k} {F : Frame k} {shape : Shape k} {x : Point}

def Form.differences : List Form → List Form
  | a :: b :: rest => b.minus a :: Form.differences (b :: rest)
  | _ => []

theorem Form.eval_differences (fs : List Form) (x : Point) :
    (Form.differences fs).map (·.eval x) = RingExplorer.differences (fs.map (·.eval x)) := by
  fun_induction Form.differences fs with
  | case1 a b rest ih => simpa [RingExplorer.differences] using ih
  | case2 fs short => match fs with
    | [] | [_] => rfl
    | _ :: _ :: _ => exact (short _ _ _ rfl).elim

def Shape.distance (shape : Shape k) (i : Fin k) (d : Direction) (j : Fin k) : Form :=
  reduce shape.nodes ((of 0).plus d.sign (shape.place[j].minus shape.place[i]))

/-- `none` unless the robots are in the same order in all members. -/
def Shape.reading (shape : Shape k) (i : Fin k) (d : Direction) : Option (List Form) :=
  let sorted := ((List.finRange k).map (shape.distance i d)).mergeSort (·.const ≤ ·.const)
  if sorted.all (fun f => f.nonneg && f.lt shape.nodes) ∧ sorted.Pairwise (·.le ·) then
    some (Form.differences (sorted ++ [shape.nodes]))
  else none

theorem Frame.perm (F : Frame k) : ((List.finRange k).map F.robot).Perm (List.finRange k) := by
  refine (List.perm_ext_iff_of_nodup ?_ (List.nodup_finRange k)).2 (by simpa using F.surjective)
  exact (List.nodup_finRange k).map _ fun a b differ same => differ (F.injective a b same)

theorem Fits.distance (fits : Fits s F shape x) {i j : Fin k} {d : Direction}
    (low : 0 ≤ (shape.distance i d j).eval x) (high : (shape.distance i d j).eval x < n) :
    (shape.distance i d j).eval x =
      (F.direction.times d).sign * (s.node (F.robot j) - s.node (F.robot i) : Int) % n := by
  obtain ⟨a, ha⟩ := fits.place i
  obtain ⟨b, hb⟩ := fits.place j
  obtain ⟨c, hc⟩ := reduce_sound shape.nodes ((of 0).plus d.sign (shape.place[j].minus shape.place[i])) x
  rw [← Int.emod_eq_of_lt low high, ← Int.add_mul_emod_self_right _ (F.direction.sign * d.sign * (b - a) - c)]
  congr 1
  have := F.direction.sign_sq
  simp only [Shape.distance, hc, ha, hb, fits.nodes, eval_plus, eval_minus, eval_of, Direction.sign_times]
  grind

theorem Fits.reading (fits : Fits s F shape x) {i : Fin k} {d : Direction} {gaps : List Form}
    (h : shape.reading i d = some gaps) : gaps.map (·.eval x) = s.reading (F.robot i) (F.direction.times d) := by
  simp only [Shape.reading, Option.ite_none_right_eq_some, Option.some.injEq] at h
  obtain ⟨⟨inside, sorted⟩, rfl⟩ := h
  simp only [eval_differences, State.reading, List.map_append, List.map_singleton, fits.nodes]
  congr 2
  refine List.Perm.eq_of_pairwise (le := (· ≤ ·)) (fun _ _ _ _ => Int.le_antisymm)
    (sorted.map _ fun _ _ => le_sound fits.natural) ?_ ?_
  · exact (List.pairwise_mergeSort (by grind) (by grind) _).imp (by simp)
  · refine ((List.mergeSort_perm ..).map _).trans (.trans (.trans (.of_eq ?_) (F.perm.map _)) (List.mergeSort_perm ..).symm)
    simp only [List.map_map]
    refine List.map_congr_left fun j _ => ?_
    have := List.all_eq_true.1 inside (shape.distance i d j) (by simp)
    simp only [Bool.and_eq_true] at this
    exact fits.distance (nonneg_sound fits.natural this.1) (fits.nodes ▸ lt_sound fits.natural this.2)

theorem decision_mirrored (n : Int) (one other : List Int) (rules : List Rule) :
    (decision n one other rules).map .reversed = decision n other one rules := by
  have twice : Outcome.reversed ∘ Outcome.reversed = id := by funext o; cases o <;> rfl
  have undirected : Outcome.reversed ∘ Outcome.undirected = Outcome.undirected := by funext o; cases o <;> rfl
  induction rules with
  | nil => rfl
  | cons rule rest ih =>
    cases _ : rule.condition.holds n one <;> cases _ : rule.condition.holds n other <;> simp [decision, *]

/-- Every decision that slot `i` may have, with forward toward higher places. -/
def Shape.options (shape : Shape k) (rules : List Rule) (left : List Sizes) (i : Fin k) : Option (List (List Outcome)) :=
  if shape.held[i] = .stay then
    (shape.reading i .clockwise).bind fun one => (shape.reading i .anticlockwise).map fun other =>
      (decisions (sketches left shape.nodes one) (sketches left shape.nodes other) (one.isEqv other same) rules).eraseDups
  else some [[shape.held[i]]]

theorem Fits.options (fits : Fits s F shape x) {program : Program k} {left : List Sizes}
    (size : ∃ it ∈ left, it.Has n) {i : Fin k} {options : List (List Outcome)}
    (h : shape.options program.rules left i = some options) :
    (program.protocol.outcomes s (F.robot i)).map (.facing F.direction) ∈ options := by
  simp only [Shape.options] at h
  simp only [Protocol.outcomes, Program.protocol, fits.held, Outcome.facing_stay]
  split at h
  next idle =>
    simp only [Option.bind_eq_some_iff, Option.map_eq_some_iff] at h
    obtain ⟨one, hone, other, hother, rfl⟩ := h
    have sound := sketches_sound fits.natural (fits.nodes ▸ size)
    have := decisions_sound (sound one) (sound other) (allSame_sound x) program.rules
    rw [fits.reading hone, fits.reading hother, fits.nodes] at this
    rw [if_pos idle, List.mem_eraseDups]
    refine (congrArg _ ?_).mp this
    cases F.direction
    · exact (List.map_id _).symm
    · exact (decision_mirrored ..).symm
  next busy => cases h; rw [if_neg busy]; simp

end RingExplorer
