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

theorem Fits.distance_eq (fits : Fits s F shape x) (i j : Fin k) (d : Direction) :
    s.distance (F.robot i) (F.direction.times d) (F.robot j) =
      d.sign * (shape.place[j].eval x - shape.place[i].eval x) % n := by
  obtain ⟨a, ha⟩ := fits.place i
  obtain ⟨b, hb⟩ := fits.place j
  rw [← Int.add_mul_emod_self_right _ (F.direction.sign * d.sign * (b - a)), State.distance]
  congr 1
  have := F.direction.sign_sq
  simp only [ha, hb, Direction.sign_times]
  grind

theorem Fits.distance (fits : Fits s F shape x) {i j : Fin k} {d : Direction}
    (low : 0 ≤ (shape.distance i d j).eval x) (high : (shape.distance i d j).eval x < n) :
    (shape.distance i d j).eval x = s.distance (F.robot i) (F.direction.times d) (F.robot j) := by
  obtain ⟨laps, e⟩ := reduce_sound shape.nodes ((of 0).plus d.sign (shape.place[j].minus shape.place[i])) x
  rw [← Int.emod_eq_of_lt low high, fits.distance_eq, Shape.distance, e, fits.nodes, Int.add_mul_emod_self_right]
  simp

theorem Fits.reading (fits : Fits s F shape x) {i : Fin k} {d : Direction} {gaps : List Form}
    (h : shape.reading i d = some gaps) :
    gaps.map (·.eval x) = (s.reading (F.robot i) (F.direction.times d)).gaps := by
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

/-- Whether slot `j` stands so many edges `ahead` of slot `i`, if all members agree in that. -/
def Shape.stands (shape : Shape k) (i : Fin k) (d : Direction) (ahead : Int) (j : Fin k) : Option Bool :=
  let beyond := reduce shape.nodes ((of (-ahead)).plus d.sign (shape.place[j].minus shape.place[i]))
  if beyond.same (of 0) then some true else if (of 0).lt beyond && beyond.lt shape.nodes then some false else none

theorem Fits.stands (fits : Fits s F shape x) {i j : Fin k} {d : Direction} {ahead : Int} {truth : Bool}
    (h : shape.stands i d ahead j = some truth) :
    s.distance (F.robot i) (F.direction.times d) (F.robot j) = ahead % n ↔ truth := by
  obtain ⟨laps, e⟩ := reduce_sound shape.nodes ((of (-ahead)).plus d.sign (shape.place[j].minus shape.place[i])) x
  simp only [Shape.stands] at h
  generalize reduce _ _ = beyond at h e
  have : (d.sign * (shape.place[j].eval x - shape.place[i].eval x) - ahead) % n = beyond.eval x % n := by
    simp only [e, fits.nodes, Int.add_mul_emod_self_right, eval_plus, eval_minus, eval_of]
    congr 1; omega
  rw [fits.distance_eq, Int.emod_eq_emod_iff_emod_sub_eq_zero, this]
  split at h
  next zero => cases h; simp [same_sound x zero]
  simp only [Option.ite_none_right_eq_some, Bool.and_eq_true, Option.some.injEq] at h
  have low := lt_sound fits.natural h.1.1
  rw [eval_of] at low
  rw [Int.emod_eq_of_lt (by omega) (fits.nodes ▸ lt_sound fits.natural h.1.2), ← h.2]
  simp; omega

def Shape.window (shape : Shape k) (i : Fin k) (d : Direction) : Window where
  colour := shape.colour[i]
  robots ahead colour :=
    let each := (List.finRange k).map fun j => if shape.colour[j] = colour then shape.stands i d ahead j else some false
    if each.all (·.isSome) then each.countP (· = some true) else none

theorem Fits.window (fits : Fits s F shape x) (i : Fin k) (d : Direction) :
    (shape.window i d).Of (s.reading (F.robot i) (F.direction.times d)) := by
  refine ⟨fun _ h => (fits.colour i).trans (Option.some.inj h), fun ahead colour count h => ?_⟩
  simp only [Shape.window, Option.ite_none_right_eq_some, Option.some.injEq, List.all_map, List.all_eq_true] at h
  simp only [State.reading]
  rw [← h.2, ← F.perm.countP_eq, List.countP_map, List.countP_map]
  refine List.countP_congr fun j mem => ?_
  have known := h.1 j mem
  simp only [Function.comp_apply, fits.colour, decide_eq_true_eq] at known ⊢
  split at known
  next same =>
    obtain ⟨truth, e⟩ := Option.isSome_iff_exists.1 known
    simp only [same, e, fits.stands e, if_true, true_and, Option.some.injEq]
  next differ => simp only [differ, if_false, false_and]; simp

theorem decision_mirrored (n : Int) (one other : Reading) (rules : List Rule) :
    (decision n one other rules).map .reversed = decision n other one rules := by
  have twice : Outcome.reversed ∘ Outcome.reversed = id := by funext ⟨move, _⟩; cases move <;> rfl
  have undirected : Outcome.reversed ∘ Outcome.undirected = Outcome.undirected := by funext ⟨move, _⟩; cases move <;> rfl
  induction rules with
  | nil => rfl
  | cons rule rest ih =>
    cases _ : rule.condition.holds n one <;> cases _ : rule.condition.holds n other <;> simp [decision, *]

/-- Every decision that slot `i` may have, with forward toward higher places. -/
def Shape.options (shape : Shape k) (rules : List Rule) (left : List Sizes) (i : Fin k) : Option (List (List Outcome)) :=
  if shape.held[i] = .stay then
    (shape.reading i .clockwise).bind fun one => (shape.reading i .anticlockwise).map fun other =>
      let sketched (gaps : List Form) (d : Direction) := sketches left shape.nodes gaps (shape.window i d)
      decisions (sketched one .clockwise) (sketched other .anticlockwise) (one.isEqv other same) rules
        |>.map (·.map (.given shape.colour[i])) |>.eraseDups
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
    have sound {d : Direction} {gaps : List Form} (h : shape.reading i d = some gaps) :=
      sketches_sound fits.natural (fits.nodes ▸ size) (fits.reading h) (fits.window i d)
    have := decisions_sound (sound hone) (sound hother)
      (fun h => fits.reading hone ▸ fits.reading hother ▸ allSame_sound x h) program.rules
    rw [if_pos idle, List.mem_eraseDups, fits.colour]
    refine List.mem_map.2 ⟨_, this, ?_⟩
    rw [fits.nodes]
    cases F.direction
    · exact (List.map_id _).symm
    · rw [← decision_mirrored, List.map_map, List.map_map]; rfl
  next busy => cases h; rw [if_neg busy]; simp

end RingExplorer
