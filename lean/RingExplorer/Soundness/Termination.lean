import RingExplorer.Soundness.Least
import RingExplorer.Soundness.Safety
/-!
# No fair end component avoids the terminal states

Take a state of the component with the least rank. No activation that is used there is sure to lower it, so
all of them keep it, and the same holds throughout. A robot that is starved there then stays starved.
-/
namespace RingExplorer
variable {n k : Nat} {part : Part k} {claim : Claim k}

theorem Protocol.EndComponent.spreads {protocol : Protocol k} {model : Model} (component : protocol.EndComponent model n)
    (property : State n k → Prop)
    (kept : ∀ s active t, property s → component.uses s active → protocol.Step model s active t → component.inside t →
      property t)
    {s t : State n k} (hs : component.inside s) (ht : component.inside t) (h : property s) : property t := by
  have path := component.connected s t hs ht
  clear ht
  induction path with
  | single step => exact step.2.elim fun active ⟨uses, go⟩ => kept _ active _ h uses go step.1
  | tail _ step ih => exact step.2.elim fun active ⟨uses, go⟩ => kept _ active _ ih uses go step.1

theorem Model.after_stay (model : Model) (s : State n k) (pick : Fin k → Direction) :
    model.after s (fun _ => .stay) pick = s := by
  have same (node : Fin n) : shift node 0 = node := by
    have := coe_shift node 0
    rw [Int.emod_eq_of_lt (by omega) (by omega)] at this
    omega
  simp [after, effect, same]

/-- If a state of the component is not terminal, a robot that may move is activated in it. -/
theorem Protocol.EndComponent.stirs {protocol : Protocol k} {model : Model} (component : protocol.EndComponent model n)
    {s : State n k} (inside : component.inside s) (live : ¬ protocol.Terminal s) :
    ∃ active robot, component.uses s active ∧ active robot ∧ moves (protocol.outcomes s robot) := by
  refine Classical.byContradiction fun none => live fun robot => ?_
  have stays {active robot} (uses : component.uses s active) (chosen : active robot = true) :
      ∀ outcome ∈ protocol.outcomes s robot, outcome = .stay := by
    simpa [moves] using fun moving : moves _ => none ⟨active, robot, uses, chosen, moving⟩
  obtain ⟨t, active, uses, chosen⟩ := component.fair robot
  suffices t = s from stays (this ▸ uses) chosen
  refine component.spreads (· = s) ?_ inside (component.allowed _ _ uses).1 rfl
  rintro _ active _ rfl uses ⟨-, toss, pick, may, rfl⟩ -
  obtain rfl : toss = fun _ => .stay := funext fun robot => by
    have := may robot
    split at this
    · exact stays uses ‹_› _ this
    · simpa using this
  exact model.after_stay ..

theorem Witness.rank_bounded {w : Witness k} {s : State n k} (hw : w.Of part s) (h : part.accepts claim w.region)
    {drift most : Int} (within : 0 ≤ drift ∧ drift ≤ most) :
    (w.rank drift).length ≤ part.depth ∧ ∀ a ∈ w.rank drift, -100 * most ≤ a := by
  simp only [Part.accepts, Region.bounded, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true] at h
  refine ⟨by simpa [rank] using h.1.1.1.1, List.forall_mem_map.2 fun measure mem => ?_⟩
  obtain ⟨nonneg, light⟩ := h.1.1.1.2 measure mem
  have := Form.nonneg_sound hw.2.natural nonneg
  have := Int.mul_le_mul_of_nonneg_right (show -100 ≤ measure.drift by omega) within.1
  have := Int.mul_le_mul_of_nonneg_right (show measure.drift ≤ 100 by omega) within.1
  cases w.frame.direction <;> simp [Measure.eval, Direction.sign, Int.mul_neg] <;> omega

/-- A component has a terminal state if, within it, the drift is a bounded function of the state. -/
theorem Part.Checked.halts (checked : part.Checked claim n) (component : claim.protocol.EndComponent claim.model n)
    (drift : State n k → Int) (most : Int) (bounded : ∀ s, 0 ≤ drift s ∧ drift s ≤ most)
    (counts : ∀ s t, component.inside s → component.inside t → Short s t → (claim.task = .patrol → Orderly s t) →
      drift t = drift s + claim.drift (travel s t)) :
    ∃ (s : State n k) (w : Witness k), component.inside s ∧ w.Of part s ∧ claim.protocol.Terminal s := by
  obtain ⟨s, past, inside, run⟩ := component.reachable
  obtain ⟨w, hw, -⟩ := checked.reaches run
  obtain ⟨rank, ⟨s, w, inside, hw, lowest⟩, least⟩ := exists_least_rank (-100 * most) part.depth
    (fun rank => ∃ (s : State n k) (w : Witness k), component.inside s ∧ w.Of part s ∧ w.rank (drift s) = rank)
    (fun _ ⟨s, w, _, hw, e⟩ => e ▸ w.rank_bounded hw (checked.regions _ hw.1) (bounded s)) _ ⟨s, w, inside, hw, rfl⟩
  have keeps {s active} {w : Witness k} (hw : w.Of part s) (lowest : w.rank (drift s) = rank)
      (uses : component.uses s active) :=
    (accepts_sound checked.about hw (checked.regions _ hw.1) (component.allowed _ _ uses).2).2.resolve_left
      fun ⟨toss, may, falls⟩ => by
        obtain ⟨pick, inside⟩ := component.closed s active toss uses may
        obtain ⟨next, follows⟩ := falls pick
        have counted := counts _ _ (component.allowed _ _ uses).1 inside follows.short follows.orderly
        exact least _ ⟨_, next, inside, follows.of, rfl⟩ (lowest ▸ follows.falls (Nat.le_refl _) _ _ counted)
  refine ⟨s, w, inside, hw, Classical.byContradiction fun live => ?_⟩
  obtain ⟨active, robot, uses, chosen, moving⟩ := component.stirs inside live
  obtain ⟨starved, waits⟩ := (keeps hw lowest uses).2.2 robot chosen moving
  obtain ⟨t, active, uses, chosen⟩ := component.fair starved
  let Waiting (t : State n k) := ∃ w : Witness k, w.Of part t ∧ w.rank (drift t) = rank ∧ w.Starves starved
  suffices Waiting t from this.elim fun w ⟨hw, lowest, waits⟩ => (keeps hw lowest uses).2.1 starved chosen waits
  refine component.spreads Waiting ?_ inside (component.allowed _ _ uses).1 ⟨w, hw, lowest, waits⟩
  rintro s active t ⟨w, hw, lowest, waits⟩ uses step inside
  obtain ⟨next, follows⟩ := (keeps hw lowest uses).1 t step
  have counted := counts _ _ (component.allowed _ _ uses).1 inside follows.short follows.orderly
  have ⟨same, handed⟩ := (follows.holds (Nat.le_refl _) _ _ counted).resolve_left
    (lowest ▸ least _ ⟨t, next, inside, follows.of, rfl⟩)
  exact ⟨next, follows.of, same.trans lowest, handed _ waits⟩

theorem Part.Checked.terminates (checked : part.Checked claim n) (task : claim.task.perpetual = false) :
    claim.protocol.Terminates claim.model n := fun component =>
  (checked.halts component (fun _ => 0) 0 (by simp) (by simp [Claim.drift, task])).imp fun _ ⟨_, h⟩ => ⟨h.1, h.2.2⟩

end RingExplorer
