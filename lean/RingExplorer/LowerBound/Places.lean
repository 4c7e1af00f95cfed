import RingExplorer.Checker.Shape
import RingExplorer.Statement.Tasks
/-!
# Robots on whole numbers

A *place* is any whole number, and counts modulo `n`. What one of the report's robots may do depends only on the
*offsets* from its place to those of the team: not on their order, on whole laps, or on which way they are counted.
-/
namespace RingExplorer
variable {n k : Nat} {protocol : Protocol k}

def wrap (n : Nat) [NeZero n] (place : Int) : Fin n := shift 0 place

theorem coe_wrap [NeZero n] (place : Int) : (wrap n place : Int) = place % n := by simp [wrap, coe_shift]

theorem wrap_eq [NeZero n] {a b : Int} : wrap n a = wrap n b ↔ (n : Int) ∣ a - b := by
  rw [Int.dvd_iff_emod_eq_zero, ← Int.emod_eq_emod_iff_emod_sub_eq_zero, ← coe_wrap, ← coe_wrap]
  omega

theorem shift_wrap [NeZero n] (place edges : Int) : shift (wrap n place) edges = wrap n (place + edges) := by
  have : (shift (wrap n place) edges : Int) = wrap n (place + edges) := by simp [coe_shift, coe_wrap]
  omega

def laid (n : Nat) [NeZero n] (places : Fin k → Int) : State n k :=
  ⟨fun r => wrap n (places r), fun _ => 0, fun _ => .stay⟩

def offsets (places : Fin k → Int) (robot : Fin k) : List Int := (List.finRange k).map (places · - places robot)

def readingOf (n : Nat) (offsets : List Int) : Reading :=
  let distances := offsets.map (· % (n : Int))
  ⟨differences (distances.mergeSort ++ [(n : Int)]), 0, fun ahead colour => distances.countP (0 = colour ∧ · = ahead % n)⟩

theorem readingOf_congr {one other : List Int} (h : (one.map (· % (n : Int))).Perm (other.map (· % (n : Int)))) :
    readingOf n one = readingOf n other := by
  have sorted (l : List Int) : l.mergeSort.Pairwise (· ≤ ·) :=
    (List.pairwise_mergeSort (by grind) (by grind) l).imp (by simp)
  simp only [readingOf, h.countP_eq]
  congr 3
  exact List.Perm.eq_of_pairwise (fun _ _ _ _ => Int.le_antisymm) (sorted _) (sorted _)
    ((List.mergeSort_perm ..).trans (h.trans (List.mergeSort_perm ..).symm))

def Protocol.facing (protocol : Protocol k) (n : Nat) (offsets : List Int) : List Outcome :=
  (protocol.decision n (readingOf n offsets) (readingOf n (offsets.map (-·)))).map (.given 0)

theorem Protocol.Oblivious.facing_unlit (oblivious : protocol.Oblivious) {offsets : List Int} {outcome : Outcome}
    (mem : outcome ∈ protocol.facing n offsets) : outcome.colour = none := by
  obtain ⟨decided, listed, rfl⟩ := List.mem_map.1 mem
  simp [Outcome.given, oblivious.unlit _ _ _ _ listed]

theorem outcomes_laid [NeZero n] (places : Fin k → Int) (robot : Fin k) :
    protocol.outcomes (laid n places) robot = protocol.facing n (offsets places robot) := by
  unfold Protocol.outcomes State.reading State.distance
  simp [Protocol.facing, laid, readingOf, offsets, coe_wrap,
    Direction.sign, Function.comp_def, Int.neg_sub]

theorem after_laid [NeZero n] (places : Fin k → Int) {toss : Fin k → Outcome} (unlit : ∀ r, (toss r).colour = none)
    (pick : Fin k → Direction) :
    Model.ssync.after (laid n places) toss pick = laid n fun r => places r + (toss r).move.edges (pick r) := by
  have effect (r : Fin k) : Model.ssync.effect .stay (toss r) (pick r) = ⟨(toss r).move.edges (pick r), none, .stay⟩ := by
    by_cases stays : toss r = .stay
    · rw [stays]; rfl
    · simp [Model.effect, stays, unlit]
  simp [Model.after, laid, shift_wrap, effect]

/-- The coin and the adversary may send a robot with these offsets one edge up or down. -/
def Protocol.Goes (protocol : Protocol k) (n : Nat) (offsets : List Int) (edges : Int) : Prop :=
  (edges = 1 ∨ edges = -1) ∧ ∃ outcome ∈ protocol.facing n offsets, ∃ pick, outcome.move.edges pick = edges

theorem Protocol.stays_or_goes {offsets : List Int} {outcome : Outcome} (mem : outcome ∈ protocol.facing n offsets)
    (pick : Direction) : outcome.move = .stay ∨ protocol.Goes n offsets (outcome.move.edges pick) :=
  have : outcome.move = .stay ∨ outcome.move.edges pick = 1 ∨ outcome.move.edges pick = -1 := by
    cases outcome.move <;> cases pick <;> decide
  this.imp_right (⟨·, outcome, mem, pick, rfl⟩)

theorem Protocol.Goes.congr {one other : List Int} {edges : Int} (goes : protocol.Goes n one edges)
    (h : (one.map (· % (n : Int))).Perm (other.map (· % (n : Int)))) : protocol.Goes n other edges := by
  have neg (a : Int) : -(a % n) % n = -a % n := by simpa using Int.sub_emod_emod 0 a n
  have back : readingOf n (one.map (-·)) = readingOf n (other.map (-·)) :=
    readingOf_congr (by simpa only [List.map_map, Function.comp_def, neg] using h.map fun a => -a % (n : Int))
  simpa only [Goes, facing, readingOf_congr h, back] using goes

theorem Protocol.Goes.mirrored {offsets : List Int} {edges : Int} (goes : protocol.Goes n offsets edges)
    (oblivious : protocol.Oblivious) : protocol.Goes n (offsets.map (-·)) (-edges) := by
  obtain ⟨short, outcome, mem, pick, rfl⟩ := goes
  refine ⟨by omega, outcome.reversed, ?_, Direction.anticlockwise.times pick, ?_⟩
  · obtain ⟨decided, listed, rfl⟩ := List.mem_map.1 mem
    rw [facing, oblivious.unoriented]
    exact List.mem_map.2 ⟨decided.reversed, List.mem_map_of_mem (by simpa [Function.comp_def] using listed), rfl⟩
  · obtain ⟨move, _⟩ := outcome
    cases move <;> cases pick <;> rfl

end RingExplorer
