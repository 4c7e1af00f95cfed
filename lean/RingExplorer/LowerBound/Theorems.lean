import RingExplorer.Checker.Views
import RingExplorer.LowerBound.Three
/-! # The lower bound, and the programs that it is about -/
namespace RingExplorer
variable {n k : Nat}

theorem fewer_than_four_cannot_explore (few : k < 4) (room : k < n) : ¬ CanExplore .ssync k n := by
  rintro ⟨protocol, oblivious, explores⟩
  have : NeZero n := ⟨by omega⟩
  obtain rfl | fewer : k = 3 ∨ k ≤ 2 := by omega
  · exact Three.cannot_explore oblivious room explores
  · exact two_or_fewer_cannot_explore oblivious fewer room explores

theorem Program.oblivious (program : Program k) (anywhere : program.starts = {})
    (plain : ∀ rule ∈ program.rules, rule.outcomes ≠ [] ∧ ∀ outcome ∈ rule.outcomes, outcome.colour = none) :
    program.protocol.Oblivious := by
  refine ⟨anywhere, fun n one other => ?_, fun n one other => ?_, fun _ _ _ => (decision_mirrored ..).symm⟩
  all_goals
    simp only [protocol]
    generalize program.rules = rules at plain
    fun_induction decision n one other rules
    case case5 ih => exact ih fun rule mem => plain rule (.tail _ mem)
    all_goals simp_all [Outcome.stay, Outcome.undirected, Outcome.reversed]

end RingExplorer
