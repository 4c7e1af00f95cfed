import Guards.Runs
/-! # The checker's counterexamples refute the statement, so each task can be false -/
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

/-- From step `first` on, the trace goes round a loop that activates every robot, and that no coin forces a run off. -/
def IsFairLoop (protocol : Protocol k) (model : Model) (trace : Trace n k) (first : Nat) : Prop :=
  IsRun protocol model trace ∧ first < trace.steps ∧ trace.state trace.steps = trace.state first ∧
  (∀ robot, ∃ i < trace.steps, first ≤ i ∧ trace.active i robot) ∧
  ∀ i < trace.steps, first ≤ i → ∀ toss, protocol.MayToss (trace.state i) (trace.active i) toss →
    ∃ pick, ∃ j < trace.steps, first ≤ j ∧ model.after (trace.state i) toss pick = trace.state j

set_option synthInstance.maxSize 512 in
instance (trace : Trace n k) (first : Nat) : Decidable (IsFairLoop protocol model trace first) :=
  inferInstanceAs (Decidable (_ ∧ _))

theorem IsRun.reaches {trace : Trace n k} (h : IsRun protocol model trace) :
    ∀ i ≤ trace.steps, ∃ past, protocol.Reaches model (trace.state i) past
  | 0, _ => ⟨_, .start h.1⟩
  | i + 1, within => (h.reaches i (by omega)).elim fun _ run => ⟨_, .step run (h.2.1 i within)⟩

def IsFairLoop.component {trace : Trace n k} {first : Nat} (h : IsFairLoop protocol model trace first) :
    protocol.EndComponent model n where
  inside s := ∃ i < trace.steps, first ≤ i ∧ s = trace.state i
  uses s active := ∃ i < trace.steps, first ≤ i ∧ s = trace.state i ∧ active = trace.active i
  reachable := (h.1.reaches first (Nat.le_of_lt h.2.1)).elim fun _ run => ⟨_, _, ⟨first, h.2.1, Nat.le_refl _, rfl⟩, run⟩
  allowed := by
    rintro _ _ ⟨i, within, late, rfl, rfl⟩
    exact ⟨⟨i, within, late, rfl⟩, (h.1.2.1 i within).1⟩
  closed := by
    rintro _ _ toss ⟨i, within, late, rfl, rfl⟩
    exact h.2.2.2.2 i within late toss
  fair robot := (h.2.2.2.1 robot).elim fun i ⟨within, late, chosen⟩ => ⟨_, _, ⟨i, within, late, rfl, rfl⟩, chosen⟩
  connected := by
    rintro _ _ ⟨i, hi, late, rfl⟩ ⟨j, hj, also, rfl⟩
    obtain ⟨⟨-, steps, -⟩, positive, back, -⟩ := h
    generalize e : (fun s t : State n k => _) = edge
    have step (a : Nat) (late : first ≤ a) (within : a < trace.steps) : edge (trace.state a) (trace.state (a + 1)) := by
      subst e
      refine ⟨?_, _, ⟨a, within, late, rfl, rfl⟩, steps a within⟩
      by_cases last : a + 1 = trace.steps
      · exact ⟨first, positive, Nat.le_refl _, last ▸ back⟩
      · exact ⟨a + 1, by omega, by omega, rfl⟩
    have path (a b : Nat) (late : first ≤ a) (less : a < b) (within : b ≤ trace.steps) :
        Relation.TransGen edge (trace.state a) (trace.state b) := by
      induction less with
      | refl => exact .single (step a late within)
      | step less ih =>
        exact .tail (ih (Nat.le_of_succ_le within)) (step _ (Nat.le_trans late (Nat.le_of_succ_le less)) within)
    have home := back ▸ path i _ late hi (Nat.le_refl _)
    obtain rfl | later := Nat.eq_or_lt_of_le also
    · exact home
    · exact home.trans (path first _ (Nat.le_refl _) later (by omega))

theorem goes_round (trace : Trace n k) (h : IsFairLoop protocol model trace 0 ∧ ∀ i < trace.steps, ¬ trace.terminal i) :
    ¬ protocol.Terminates model n := by
  intro terminates
  obtain ⟨_, ⟨i, within, -, rfl⟩, terminal⟩ := terminates h.1.component
  exact h.2 i within ((h.1.1.2.2 i (by omega)).1 terminal)

theorem stays_away (trace : Trace n k) (first : Nat) (node : Fin n)
    (h : IsFairLoop protocol model trace first ∧
      ∀ i < trace.steps, first ≤ i → ∀ robot, (trace.state i).node robot ≠ node) :
    ¬ protocol.Roams model n := by
  intro roams
  obtain ⟨_, robot, ⟨i, within, late, rfl⟩, there⟩ := roams h.1.component node
  exact h.2 i within late robot there

end RingExplorer
