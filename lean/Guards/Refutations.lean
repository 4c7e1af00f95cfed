import Guards.Runs
/-! # The checker's counterexamples refute the statement, so both its halves can be false -/
namespace RingExplorer
variable {n k : Nat} {protocol : Protocol k} {model : Model}

theorem stops_short (trace : Trace n k)
    (h : IsRun protocol model trace ∧ trace.terminal trace.steps ∧
      ∃ node, ∀ i < trace.steps + 1, ∀ robot, (trace.state i).node robot ≠ node) : ¬ protocol.Covers model n := by
  obtain ⟨⟨start, steps, terminal⟩, stops, node, missed⟩ := h
  have reaches (i : Nat) (h : i ≤ trace.steps) :
      ∃ past, protocol.Reaches model (trace.state i) past ∧ ∀ t ∈ trace.state i :: past, ∀ robot, t.node robot ≠ node := by
    induction i with
    | zero => exact ⟨[], .start start, by simpa using missed 0 (by omega)⟩
    | succ i ih =>
      obtain ⟨past, run, before⟩ := ih (by omega)
      exact ⟨_, .step run (steps i h), List.forall_mem_cons.2 ⟨missed _ (by omega), before⟩⟩
  obtain ⟨past, run, never⟩ := reaches _ (Nat.le_refl _)
  intro covers
  obtain ⟨t, mem, robot, there⟩ := covers _ _ run ((terminal _ (by omega)).2 stops) node
  exact never t mem robot there

/-- The trace ends where it began, activates every robot, and no fall of the coins forces a run off it. -/
def IsFairLoop (protocol : Protocol k) (model : Model) (trace : Trace n k) : Prop :=
  IsRun protocol model trace ∧ 0 < trace.steps ∧ trace.state trace.steps = trace.state 0 ∧
  (∀ robot, ∃ i < trace.steps, trace.active i robot) ∧
  ∀ i < trace.steps, ¬ trace.terminal i ∧ ∀ toss, protocol.MayToss (trace.state i) (trace.active i) toss →
    ∃ pick, ∃ j < trace.steps, model.after (trace.state i) toss pick = trace.state j

set_option synthInstance.maxSize 512 in
instance (trace : Trace n k) : Decidable (IsFairLoop protocol model trace) := inferInstanceAs (Decidable (_ ∧ _))

def IsFairLoop.component {trace : Trace n k} (h : IsFairLoop protocol model trace) : protocol.EndComponent model n where
  inside s := ∃ i < trace.steps, s = trace.state i
  uses s active := ∃ i < trace.steps, s = trace.state i ∧ active = trace.active i
  reachable := ⟨_, _, ⟨0, h.2.1, rfl⟩, .start h.1.1⟩
  allowed := by
    rintro _ _ ⟨i, within, rfl, rfl⟩
    exact ⟨⟨i, within, rfl⟩, (h.1.2.1 i within).1⟩
  closed := by
    rintro _ _ toss ⟨i, within, rfl, rfl⟩
    exact (h.2.2.2.2 i within).2 toss
  fair robot := (h.2.2.2.1 robot).elim fun i ⟨within, chosen⟩ => ⟨_, _, ⟨i, within, rfl, rfl⟩, chosen⟩
  connected := by
    rintro _ _ ⟨i, hi, rfl⟩ ⟨j, hj, rfl⟩
    obtain ⟨⟨-, steps, -⟩, positive, back, -⟩ := h
    generalize e : (fun s t : State n k => _) = edge
    have step (a : Nat) (within : a < trace.steps) : edge (trace.state a) (trace.state (a + 1)) := by
      subst e
      refine ⟨?_, _, ⟨a, within, rfl, rfl⟩, steps a within⟩
      by_cases last : a + 1 = trace.steps
      · exact ⟨0, positive, last ▸ back⟩
      · exact ⟨a + 1, by omega, rfl⟩
    have path (a b : Nat) (less : a < b) (within : b ≤ trace.steps) :
        Relation.TransGen edge (trace.state a) (trace.state b) := by
      induction less with
      | refl => exact .single (step a within)
      | step _ ih => exact .tail (ih (Nat.le_of_succ_le within)) (step _ within)
    have home := back ▸ path i _ hi (Nat.le_refl _)
    cases j with
    | zero => exact home
    | succ j => exact home.trans (path 0 _ (by omega) (by omega))

theorem goes_round (trace : Trace n k) (h : IsFairLoop protocol model trace) : ¬ protocol.Terminates model n := by
  intro terminates
  obtain ⟨_, ⟨i, within, rfl⟩, terminal⟩ := terminates h.component
  exact (h.2.2.2.2 i within).1 ((h.1.2.2 i (by omega)).1 terminal)

end RingExplorer
