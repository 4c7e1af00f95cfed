import RingExplorer.Checker.Check
/-! # Every run stays among the regions, and stops only when its task is done -/
namespace RingExplorer
open Form
variable {n k : Nat} {part : Part k} {claim : Claim k}

def Visited (run : List (State n k)) (node : Fin n) : Prop := ∃ t ∈ run, ∃ robot, t.node robot = node

theorem Part.Checked.reaches (checked : part.Checked claim n) {s : State n k} {past : List (State n k)}
    (run : claim.protocol.Reaches claim.model s past) : ∃ w : Witness k, w.Of part s ∧ w.Knows (Visited (s :: past)) := by
  induction run with
  | start start =>
    obtain ⟨w, hw, knows⟩ := holdsStarts_sound checked.about checked.starts start
    exact ⟨w, hw, knows _ fun r => ⟨_, .head _, r, rfl⟩⟩
  | step _ step ih =>
    obtain ⟨w, hw, knows⟩ := ih
    obtain ⟨next, follows⟩ := (accepts_sound checked.about hw (checked.regions _ hw.1) step.1).1 _ step
    refine ⟨next, follows.of, follows.knows _ ?_ (fun r => ⟨_, .tail _ (.head _), r, rfl⟩) fun r => ⟨_, .head _, r, rfl⟩⟩
    exact fun span mem place node low high puts =>
      (knows span mem place node low high puts).imp fun _ h => ⟨.tail _ h.1, h.2⟩

theorem Part.Checked.stops (checked : part.Checked claim n) {s : State n k} {w : Witness k} (hw : w.Of part s)
    (terminal : claim.protocol.Terminal s) : w.region.mayStop claim.task :=
  (accepts_decided checked.about hw (checked.regions _ hw.1)).1 terminal

theorem Fits.spanned {s : State n k} {F : Frame k} {shape : Shape k} {x : Point} (fits : Fits s F shape x)
    {known : List Span} {visited : Fin n → Prop} (seen : ∀ span ∈ known, span.Seen F x visited) (h : shape.spanned known)
    (node : Fin n) : visited node :=
  have ⟨place, low, high, puts⟩ := F.puts_some node
  swept_sound fits.natural fits.nodes seen h place node (by simpa) (by simp [fits.nodes]; omega) puts

theorem Part.Checked.covers (checked : part.Checked claim n) (task : claim.task = .explore) :
    claim.protocol.Covers claim.model n := by
  intro s past run terminal node
  obtain ⟨w, hw, knows⟩ := checked.reaches run
  have all := task ▸ checked.stops hw terminal
  exact hw.2.spanned (List.forall_mem_append.2 ⟨knows, hw.2.occupied fun r => ⟨s, .head _, r, rfl⟩⟩) all node

theorem Part.Checked.meets (checked : part.Checked claim n) (task : claim.task = .gather) :
    claim.protocol.Meets claim.model n := by
  intro s past run terminal robot other
  obtain ⟨w, hw, -⟩ := checked.reaches run
  obtain ⟨i, rfl⟩ := w.frame.surjective robot
  obtain ⟨j, rfl⟩ := w.frame.surjective other
  have together : w.region.mayStop .gather := task ▸ checked.stops hw terminal
  obtain ⟨laps, e⟩ := congruent_sound w.point (of_decide_eq_true together i j)
  have there := hw.2.place i
  rw [e, hw.2.nodes] at there
  exact there.laps.unique (hw.2.place j)

end RingExplorer
