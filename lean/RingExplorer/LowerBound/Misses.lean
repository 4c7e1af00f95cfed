import RingExplorer.LowerBound.Stops
/-! # Runs that have missed a node so far, and why two robots or fewer stop in one -/
namespace RingExplorer
variable {n k : Nat} [NeZero n] {protocol : Protocol k} {places : Fin k → Int} {missed : Int}

omit [NeZero n] in
theorem not_lap {a : Int} (h : a ≠ 0 ∧ -n < a ∧ a < n := by omega) : ¬ (n : Int) ∣ a := fun lap =>
  h.1 (Int.eq_zero_of_dvd_of_natAbs_lt_natAbs lap (by omega))

def Apart (n : Nat) (places : Fin k → Int) : Prop := ∀ i j, (n : Int) ∣ places i - places j → i = j

def Protocol.Misses (protocol : Protocol k) (n : Nat) [NeZero n] (missed : Int) (places : Fin k → Int) : Prop :=
  ∃ past, protocol.Reaches .ssync (laid n places) past ∧ ∀ t ∈ laid n places :: past, ∀ r, t.node r ≠ wrap n missed

omit [NeZero n] in
theorem apart_in_a_row (room : k ≤ n) : Apart n fun r : Fin k => (r : Int) := fun i j lap =>
  Decidable.by_contra fun _ => not_lap (a := (i : Int) - j) (by omega) lap

theorem Protocol.Oblivious.start (oblivious : protocol.Oblivious) (apart : Apart n places) :
    protocol.IsStart (laid n places) := by
  have towerless : (laid n places).Towerless := fun i j same => apart i j (wrap_eq.1 same)
  refine ⟨fun _ => rfl, .inr towerless, ?_, ?_, ?_, ?_, ?_⟩ <;> simp [oblivious.anywhere, laid]

theorem Protocol.Misses.start (oblivious : protocol.Oblivious) (apart : Apart n places)
    (free : ∀ r, ¬ (n : Int) ∣ places r - missed) : protocol.Misses n missed places :=
  ⟨[], .start (oblivious.start apart), by simpa [laid, wrap_eq] using free⟩

/-- The adversary activates just the robots that are to move. -/
theorem Protocol.Misses.step (misses : protocol.Misses n missed places) (oblivious : protocol.Oblivious)
    {next : Fin k → Int} (goes : ∀ r, next r = places r ∨ protocol.Goes n (offsets places r) (next r - places r))
    (free : ∀ r, ¬ (n : Int) ∣ next r - missed) : protocol.Misses n missed next := by
  by_cases some : ∃ r, next r ≠ places r
  case neg => exact (funext (by simpa using some) : next = places) ▸ misses
  have each (r : Fin k) : ∃ it : Outcome × Direction, next r = places r + it.1.move.edges it.2 ∧ it.1.colour = none ∧
      it.1 ∈ if decide (next r ≠ places r) then protocol.outcomes (laid n places) r else [.stay] := by
    rcases goes r with same | ⟨short, outcome, mem, pick, e⟩
    · exact ⟨(.stay, .clockwise), same.trans (Int.add_zero _).symm, rfl, by simp [same]⟩
    · exact ⟨(outcome, pick), by simp only; omega, oblivious.facing_unlit mem,
        by simpa [show next r ≠ places r by omega, outcomes_laid]⟩
  obtain ⟨way, fits⟩ := Classical.axiomOfChoice each
  obtain ⟨past, run, never⟩ := misses
  refine ⟨_, .step run (active := fun r => next r ≠ places r) ⟨by simpa [Model.Allows] using some,
    (way ·|>.1), (way ·|>.2), fun r => (fits r).2.2, ?_⟩,
    List.forall_mem_cons.2 ⟨by simpa [laid, wrap_eq] using free, never⟩⟩
  rw [after_laid _ fun r => (fits r).2.1]
  exact congrArg _ (funext fun r => (fits r).1)

theorem Protocol.Oblivious.terminal_laid (oblivious : protocol.Oblivious) :
    protocol.Terminal (laid n places) ↔ ∀ robot edges, ¬ protocol.Goes n (offsets places robot) edges := by
  simp only [Terminal, outcomes_laid]
  refine ⟨fun stays robot edges ⟨short, outcome, mem, pick, e⟩ => ?_,
    fun never robot ⟨move, colour⟩ mem => ?_⟩
  · obtain rfl := stays robot outcome mem
    have : 0 = edges := e
    omega
  · obtain rfl : move = .stay := (stays_or_goes mem .clockwise).resolve_right (never _ _)
    exact congrArg _ (oblivious.facing_unlit mem)

theorem Protocol.Misses.live (misses : protocol.Misses n missed places) (covers : protocol.Covers .ssync n) :
    ¬ protocol.Terminal (laid n places) := fun terminal =>
  have ⟨_, run, never⟩ := misses
  have ⟨t, mem, robot, there⟩ := covers _ _ run terminal (wrap n missed)
  never t mem robot there

theorem exists_free (room : k < n) (places : Fin k → Int) : ∃ missed : Int, ∀ r, ¬ (n : Int) ∣ places r - missed := by
  have spare (taken : List (Fin n)) :
      ∀ all : List (Fin n), all.Nodup → taken.length < all.length → ∃ a ∈ all, a ∉ taken := by
    induction taken with
    | nil => exact fun all _ some => by simpa using List.exists_mem_of_length_pos some
    | cons b rest ih =>
      intro all distinct more
      obtain ⟨a, mem, free⟩ := ih (all.erase b) (distinct.erase b) (by grind)
      exact ⟨a, by grind⟩
  obtain ⟨node, -, free⟩ := spare ((List.finRange k).map (laid n places).node) _ (List.nodup_finRange n) (by simpa)
  have : (wrap n node : Int) = node := by rw [coe_wrap, Int.emod_eq_of_lt] <;> omega
  refine ⟨node, fun r lap => free (List.mem_map.2 ⟨r, by simp, (wrap_eq.2 lap).trans (by omega)⟩)⟩

/-- A pair is either a start, or a tower that was a start one step before, and has seen no new node since. -/
theorem two_or_fewer_cannot_explore (oblivious : protocol.Oblivious) (few : k ≤ 2) (room : k < n) :
    ¬ protocol.Explores .ssync n := by
  rintro ⟨covers, terminates⟩
  have fresh {places : Fin k → Int} (apart : Apart n places) : ∃ missed, protocol.Misses n missed places :=
    (exists_free room places).imp fun _ => .start oblivious apart
  have row := apart_in_a_row (Nat.le_of_lt room)
  obtain ⟨_, ⟨_, misses⟩, terminal⟩ := terminates.stops oblivious (∃ missed, protocol.Misses n missed ·)
    (oblivious.start row) (fresh row) fun places robot edges _ goes => by
      by_cases apart : Apart n (moved places robot edges)
      · exact fresh apart
      obtain ⟨other, differ, tower⟩ : ∃ other, other ≠ robot ∧ (n : Int) ∣ places robot + edges - places other := by
        simp only [Apart, Classical.not_forall, moved] at apart
        obtain ⟨i, j, lap, differ⟩ := apart
        obtain rfl | rfl : i = robot ∨ j = robot := by omega
        · exact ⟨j, Ne.symm differ, by simpa [Ne.symm differ] using lap⟩
        · exact ⟨i, differ, by simpa [differ, Int.neg_sub] using Int.dvd_neg.2 lap⟩
      have short := goes.1
      have before : Apart n places := fun i j lap => Decidable.by_contra fun _ => by
        refine not_lap (n := n) (a := edges) (by omega) ?_
        obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ : i = robot ∧ j = other ∨ i = other ∧ j = robot := by omega
        · exact (congrArg _ (by omega)).mp (Int.dvd_sub tower lap)
        · exact (congrArg _ (by omega)).mp (Int.dvd_add tower lap)
      obtain ⟨missed, free⟩ := exists_free room places
      refine ⟨missed, (Protocol.Misses.start oblivious before free).step oblivious (fun r => ?_) fun r => ?_⟩ <;>
        by_cases e : r = robot <;> simp only [moved, e, if_true, if_false, true_or, free, not_false_eq_true]
      · exact .inr ((congrArg _ (by omega)).mp goes)
      · exact fun lap => free other ((congrArg _ (by omega)).mp (Int.dvd_sub lap tower))
  exact misses.live covers terminal

end RingExplorer
