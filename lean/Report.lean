import Report.Repaired
open RingExplorer
/-!
# Four robots are optimal

This is the theorem of Devismes, Petit and Tixeuil, *Optimal Probabilistic Ring Exploration by Asynchronous Oblivious
Robots* (2009), for the model that is now called semi-synchronous. `RingExplorer/Statement/` defines `CanExplore`.

`Report/Repaired.lean` is what `ring-explorer export --format lean --protocol repaired` writes. Its `program` is the
report's protocol with two repairs, and with more rules for the rings of 6 and 8 nodes.
-/

theorem four_can_explore (n : Nat) (ring : 5 ≤ n) : CanExplore .ssync 4 n :=
  ⟨program.protocol, program.oblivious rfl (by decide),
    explores n ⟨by omega, .inr (by omega), decide_eq_true (show (5 : Int) ≤ n by omega)⟩⟩

/-- On every ring of five nodes or more, the least team that can explore it has four robots. -/
theorem least_team_is_four (n : Nat) (ring : 5 ≤ n) : CanExplore .ssync 4 n ∧ ∀ k < 4, ¬ CanExplore .ssync k n :=
  ⟨four_can_explore n ring, fun _ few => fewer_than_four_cannot_explore few (by omega)⟩

#print axioms fewer_than_four_cannot_explore
#print axioms least_team_is_four
