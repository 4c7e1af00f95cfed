import RingExplorer.Checker.Choices
import RingExplorer.LowerBound.Places
/-!
# A protocol that terminates can stop while its robots wake one at a time

Among the states that such steps reach, some all lead to each other and nowhere else. They form an end component.
-/
namespace RingExplorer
open Relation
variable {n k : Nat} {protocol : Protocol k}

theorem exists_recurrent {α : Type} {step : α → α → Prop} (onward : ∀ a, ∃ b, step a b) (among : List α) (a : α) :
    ∃ b, TransGen step a b ∧ ∀ c ∈ among, TransGen step b c → TransGen step c b := by
  induction among generalizing a with
  | nil => exact (onward a).imp fun _ h => ⟨.single h, nofun⟩
  | cons c rest ih =>
    by_cases reached : TransGen step a c
    · obtain ⟨b, path, back⟩ := ih c
      exact ⟨b, reached.trans path, List.forall_mem_cons.2 ⟨fun _ => path, back⟩⟩
    · obtain ⟨b, path, back⟩ := ih a
      exact ⟨b, path, List.forall_mem_cons.2 ⟨fun on => (reached (path.trans on)).elim, back⟩⟩

def Protocol.Wakes (protocol : Protocol k) (s t : State n k) : Prop := ∃ robot, protocol.Step .ssync s (· = robot) t

def Protocol.componentOf (protocol : Protocol k) {s : State n k} {past : List (State n k)}
    (run : protocol.Reaches .ssync s past) (loop : TransGen protocol.Wakes s s)
    (back : ∀ t, TransGen protocol.Wakes s t → TransGen protocol.Wakes t s) : protocol.EndComponent .ssync n where
  inside := TransGen protocol.Wakes s
  uses t active := TransGen protocol.Wakes s t ∧ ∃ robot, active = fun r => decide (r = robot)
  reachable := ⟨s, past, loop, run⟩
  allowed := fun _ _ ⟨inside, robot, e⟩ => ⟨inside, robot, by simp [e], trivial⟩
  closed := by
    rintro t _ toss ⟨inside, robot, rfl⟩ may
    exact ⟨fun _ => .clockwise, inside.tail ⟨robot, ⟨robot, by simp, trivial⟩, toss, _, may, rfl⟩⟩
  fair robot := ⟨s, _, ⟨loop, robot, rfl⟩, by simp⟩
  connected := by
    intro t u inside also
    have path := (back t inside).trans also
    clear also
    induction path with
    | single step => exact .single ⟨inside.tail step, step.elim fun r go => ⟨_, ⟨inside, r, rfl⟩, go⟩⟩
    | tail path step ih =>
      exact ih.tail ⟨(inside.trans path).tail step, step.elim fun r go => ⟨_, ⟨inside.trans path, r, rfl⟩, go⟩⟩

theorem Protocol.Oblivious.wakes (oblivious : protocol.Oblivious) (robot : Fin k) (s : State n k) :
    ∃ t, protocol.Wakes s t := by
  obtain ⟨outcome, mem⟩ : ∃ outcome, outcome ∈ protocol.outcomes s robot := by
    unfold outcomes
    split
    · exact List.exists_mem_of_ne_nil _ (by simpa using oblivious.decides _ _ _)
    · simp
  refine ⟨_, robot, ⟨robot, by simp, trivial⟩, fun r => if r = robot then outcome else .stay, fun _ => .clockwise,
    fun r => ?_, rfl⟩
  by_cases e : r = robot <;> simp [e, mem]

def moved (places : Fin k → Int) (robot : Fin k) (edges : Int) (r : Fin k) : Int :=
  if r = robot then places r + edges else places r

theorem Protocol.Wakes.laid [NeZero n] {places : Fin k → Int} {t : State n k} (h : protocol.Wakes (laid n places) t)
    (oblivious : protocol.Oblivious) : t = laid n places ∨
      ∃ robot edges, protocol.Goes n (offsets places robot) edges ∧ t = laid n (moved places robot edges) := by
  obtain ⟨robot, -, toss, pick, may, rfl⟩ := h
  have still (d : Direction) : Move.stay.edges d = 0 := rfl
  have others (r : Fin k) (e : r ≠ robot) : toss r = .stay := by simpa [e] using may r
  have own : toss robot ∈ protocol.facing n (offsets places robot) := by simpa [outcomes_laid] using may robot
  rw [after_laid _ fun r => if e : r = robot then e ▸ oblivious.facing_unlit own else others r e ▸ rfl]
  refine (stays_or_goes own (pick robot)).imp
    (fun stays => congrArg _ ?_) fun goes => ⟨robot, _, goes, congrArg _ ?_⟩ <;>
    funext r <;> by_cases e : r = robot <;> simp [moved, Outcome.stay, *]

/-- If a start has a property that every single move keeps, so does some terminal state. -/
theorem Protocol.Terminates.stops [NeZero n] (terminates : protocol.Terminates .ssync n) (oblivious : protocol.Oblivious)
    (property : (Fin k → Int) → Prop) {first : Fin k → Int} (start : protocol.IsStart (laid n first))
    (holds : property first)
    (kept : ∀ places robot edges, property places → protocol.Goes n (offsets places robot) edges →
      property (moved places robot edges)) : ∃ places, property places ∧ protocol.Terminal (laid n places) := by
  by_cases team : 0 < k
  case neg => exact ⟨first, holds, fun robot => (team robot.pos).elim⟩
  have along {t : State n k} (path : TransGen protocol.Wakes (laid n first) t) :
      (∃ past, protocol.Reaches .ssync t past) ∧ ∃ places, property places ∧ t = laid n places := by
    have next {places : Fin k → Int} {t : State n k} (has : property places) (step : protocol.Wakes (laid n places) t) :
        ∃ places, property places ∧ t = laid n places :=
      (step.laid oblivious).elim (⟨_, has, ·⟩) fun ⟨_, _, goes, e⟩ => ⟨_, kept _ _ _ has goes, e⟩
    induction path with
    | single step => exact ⟨⟨_, .step (.start start) step.choose_spec⟩, next holds step⟩
    | tail _ step ih =>
      obtain ⟨⟨_, run⟩, _, has, rfl⟩ := ih
      exact ⟨⟨_, .step run step.choose_spec⟩, next has step⟩
  let all := (choices fun _ : Fin k => List.finRange n).map fun nodes => { laid n first with node := (nodes[·]) }
  obtain ⟨s, path, recurrent⟩ := exists_recurrent (oblivious.wakes ⟨0, team⟩) all (laid n first)
  have back (t : State n k) (on : TransGen protocol.Wakes s t) : TransGen protocol.Wakes t s := by
    obtain ⟨-, places, -, rfl⟩ := along (path.trans on)
    exact recurrent _ (List.mem_map.2 ⟨.ofFn (laid n places).node, ofFn_mem_choices (by simp), by simp [laid]⟩) on
  obtain ⟨_, step⟩ := oblivious.wakes ⟨0, team⟩ s
  obtain ⟨_, run⟩ := (along path).1
  obtain ⟨t, inside, terminal⟩ :=
    terminates (protocol.componentOf run (.trans (.single step) (back _ (.single step))) back)
  obtain ⟨-, places, has, rfl⟩ := along (t := t) (path.trans inside)
  exact ⟨places, has, terminal⟩

end RingExplorer
