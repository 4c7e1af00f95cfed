import RingExplorer.Soundness.Patrol
/-!
# Roaming

If the whole team avoids a node, nobody crosses it. So the drift is bounded, and the argument for termination finds
a terminal state. But such a state has a robot on every node.
-/
namespace RingExplorer
variable {n k : Nat} {part : Part k} {claim : Claim k}

theorem Part.Checked.roams (checked : part.Checked claim n) (task : claim.task = .roam) :
    claim.protocol.Roams claim.model n := by
  intro component fence
  refine Classical.byContradiction fun avoids => ?_
  let distances (s : State n k) (team : List (Fin k)) := (team.map fun r => apart fence (s.node r)).sum
  have bounded (s : State n k) (team : List (Fin k)) : 0 ≤ distances s team ∧ distances s team ≤ team.length * n := by
    induction team with
    | nil => simp [distances]
    | cons r rest ih =>
      have := apart_bounds fence (s.node r)
      simp [distances, Int.add_mul] at *
      omega
  obtain ⟨s, w, inside, hw, terminal⟩ := checked.halts component (distances · (List.finRange k)) _ (bounded · _)
    fun s t before after short _ => by
      have each (r : Fin k) :=
        apart_fenced checked.about.2.2 (short r) (avoids ⟨s, r, before, ·⟩) (avoids ⟨t, r, after, ·⟩)
      rw [Claim.drift, if_pos (task ▸ rfl)]
      simp only [distances, travel, each]
      induction List.finRange k <;> simp only [List.map, List.sum_cons, List.sum_nil] <;> omega
  have full : w.region.mayStop .roam := task ▸ checked.stops hw terminal
  obtain ⟨robot, there⟩ := hw.2.spanned (hw.2.occupied (visited := (∃ r, s.node r = ·)) (⟨·, rfl⟩)) full fence
  exact avoids ⟨s, robot, inside, there⟩

end RingExplorer
