import RingExplorer.Soundness.Termination
/-!
# Patrols

A robot that avoids a node is fenced in, and nobody passes it. So the drift is bounded, and the argument for
termination finds a terminal state. But no region of a patrol has one.
-/
namespace RingExplorer
variable {n k : Nat} {part : Part k} {claim : Claim k} {s t : State n k}

theorem apart_after (u u' v v' : Fin n) : apart u' v' = (apart u v + (edges v v' - edges u u')) % n := by
  rw [apart, ← Int.add_mul_emod_self_right _
    (((u' : Int) - u + 1) / n - ((v' : Int) - v + 1) / n - ((v : Int) - u) / n)]
  congr 1
  simp only [apart, edges, Int.emod_def]; grind

theorem emod_near {a : Int} (positive : 0 < n) (low : -1 ≤ a) (high : a ≤ n) :
    a % n = if a = -1 then (n : Int) - 1 else if a = n then 0 else a := by
  split
  · rw [← Int.add_emod_right, Int.emod_eq_of_lt] <;> omega
  split
  · simp [*]
  · exact Int.emod_eq_of_lt (by omega) (by omega)

theorem apart_bounds (u v : Fin n) : 0 ≤ apart u v ∧ apart u v < n ∧ (apart u v = 0 ↔ v = u) := by
  have := u.pos
  refine ⟨Int.emod_nonneg _ (by omega), Int.emod_lt_of_pos _ (by omega), ?_⟩
  rw [apart, ← Int.emod_eq_emod_iff_emod_sub_eq_zero, Int.emod_eq_of_lt, Int.emod_eq_of_lt] <;> omega

theorem edges_self (ring : 3 ≤ n) (u : Fin n) : edges u u = 0 := by
  rw [edges, Int.emod_eq_of_lt] <;> omega

/-- Seen from a node that stands still. -/
theorem apart_step (ring : 3 ≤ n) (u : Fin n) {v v' : Fin n} (short : -1 ≤ edges v v' ∧ edges v v' ≤ 1) :
    let a := apart u v + edges v v'
    apart u v' = if a = -1 then (n : Int) - 1 else if a = n then 0 else a := by
  have := apart_bounds u v
  rw [apart_after u u v v', edges_self ring, Int.sub_zero]
  exact emod_near (by omega) (by omega) (by omega)

theorem apart_fenced (ring : 3 ≤ n) {fence v v' : Fin n} (short : -1 ≤ edges v v' ∧ edges v v' ≤ 1) (before : v ≠ fence)
    (after : v' ≠ fence) : apart fence v' = apart fence v + edges v v' := by
  have := apart_step ring fence short
  have := apart_bounds fence v
  have := apart_bounds fence v'
  simp only [before, after, iff_false] at *
  omega

theorem Orderly.no_swap (orderly : Orderly s t) (ring : 3 ≤ n) {r q : Fin k} (one : t.node r = s.node q)
    (other : t.node q = s.node r) : r = q := by
  refine Decidable.by_contra fun differ => ?_
  have kept := orderly.kept r q differ
  have there := apart_step ring (s.node r) (orderly.short r)
  have back := apart_step ring (s.node r) (orderly.short q)
  have := (apart_bounds (s.node r) (s.node r)).2.2.2 rfl
  have := orderly.short r
  have := orderly.short q
  simp only [one, other] at *
  omega

/-- The sum of the robots' distances from `fence`, each measured by way of `robot`. -/
def fenced (fence : Fin n) (robot : Fin k) (s : State n k) (team : List (Fin k)) : Int :=
  (team.map fun q => apart fence (s.node robot) + apart (s.node robot) (s.node q)).sum

theorem fenced_bounds (fence : Fin n) (robot : Fin k) (s : State n k) (team : List (Fin k)) :
    0 ≤ fenced fence robot s team ∧ fenced fence robot s team ≤ team.length * (2 * n) := by
  induction team with
  | nil => simp [fenced]
  | cons q rest ih =>
    have := apart_bounds fence (s.node robot)
    have := apart_bounds (s.node robot) (s.node q)
    simp [fenced, Int.add_mul] at *
    omega

theorem Orderly.fenced (orderly : Orderly s t) (ring : 3 ≤ n) {fence : Fin n} {robot : Fin k}
    (before : s.node robot ≠ fence) (after : t.node robot ≠ fence) :
    fenced fence robot t (List.finRange k) = fenced fence robot s (List.finRange k) + travel s t := by
  have own := apart_fenced ring (orderly.short robot) before after
  have others (q : Fin k) : apart (t.node robot) (t.node q) =
      apart (s.node robot) (s.node q) + (edges (s.node q) (t.node q) - edges (s.node robot) (t.node robot)) := by
    by_cases same : robot = q
    · simp [same, apart]
    have kept := orderly.kept robot q same
    rw [apart_after (s.node robot) _ (s.node q), Int.emod_eq_of_lt (Int.le_of_lt kept.2.1) kept.2.2]
  simp only [RingExplorer.fenced, travel, own, others]
  induction List.finRange k <;> simp only [List.map, List.sum_cons, List.sum_nil] <;> omega

theorem Part.Checked.exclusive (checked : part.Checked claim n) (task : claim.task = .patrol) :
    claim.protocol.Exclusive claim.model n := by
  intro s past run
  obtain ⟨w, hw, -⟩ := checked.reaches run
  have h := checked.regions _ hw.1
  refine ⟨hw.2.towerless ?_, fun active t step _ _ => ?_⟩
  · simp only [accepts, Bool.and_eq_true] at h
    simpa [task] using h.1.1.2
  · obtain ⟨_, follows⟩ := (accepts_sound checked.about hw h step.1).1 t step
    exact (follows.orderly task).no_swap checked.about.2.2

theorem Part.Checked.tours (checked : part.Checked claim n) (task : claim.task = .patrol) :
    claim.protocol.Tours claim.model n := by
  intro component robot fence
  refine Classical.byContradiction fun avoids => ?_
  obtain ⟨s, w, -, hw, terminal⟩ := checked.halts component (fenced fence robot · (List.finRange k)) _
    (fenced_bounds fence robot · _) fun s t before after _ orderly => by
      rw [Claim.drift, if_pos (task ▸ rfl)]
      exact (orderly task).fenced checked.about.2.2 (avoids ⟨s, before, ·⟩) (avoids ⟨t, after, ·⟩)
  simpa [task, Region.mayStop] using checked.stops hw terminal

end RingExplorer
