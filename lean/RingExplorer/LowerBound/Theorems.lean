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
    (decides : ∀ rule ∈ program.rules, rule.outcomes ≠ []) : program.protocol.Oblivious := by
  refine ⟨anywhere, fun n one other => ?_, fun _ _ _ => (decision_mirrored ..).symm⟩
  simp only [protocol]
  generalize program.rules = rules at decides
  fun_induction decision n one other rules <;> simp_all

end RingExplorer
