import RingExplorer.Checker.Steps
/-! # Checking one region -/
namespace RingExplorer
open Form
variable {n k : Nat}

def Shape.spanned (shape : Shape k) (known : List Span) : Bool :=
  swept shape.nodes known (4 * k) ⟨of 0, shape.nodes.add (-1)⟩

/-- Whether the task is done in every member. -/
def Region.mayStop (region : Region k) : Task → Bool
  | .explore => region.shape.spanned region.known
  | .gather => decide (∀ i j : Fin k, congruent region.shape.nodes region.shape.place[i] region.shape.place[j])
  | .patrol => false
  | .roam => region.shape.spanned region.shape.occupied

instance (model : Model) (active : Fin k → Bool) : Decidable (model.Allows active) := by
  cases model <;> simp only [Model.Allows] <;> infer_instance

def Model.activations (model : Model) (k : Nat) : List (Vector Bool k) :=
  (choices fun _ => [false, true]).filter fun active => model.Allows fun i : Fin k => active[i]

theorem Model.Allows.by_slot {model : Model} {active : Fin k → Bool} (h : model.Allows active) (F : Frame k) :
    model.Allows fun i => active (F.robot i) := by
  obtain ⟨robot, chosen, others⟩ := h
  obtain ⟨i, rfl⟩ := F.surjective robot
  refine ⟨i, chosen, ?_⟩
  cases model
  case ssync => trivial
  case synchronous => exact fun _ => others _
  all_goals exact fun j also => F.injective _ _ (others _ also)

def moves (decision : List Outcome) : Bool := decision.any (· ≠ .stay)

/--
Either some fall of the coins is sure to lower the rank, or none raises it and the activation keeps a robot
waiting. An activation of robots that all stay need only leave the starved ones out.
-/
def Region.bears (region : Region k) (trend : Vector Outcome k → Trend) (decided : Vector (List Outcome) k)
    (active : Vector Bool k) : Bool :=
  let levels := (choices fun i => if active[i] then decided[i] else [.stay]).map fun toss => (trend toss).level
  levels.all (1 ≤ ·) && (levels.any (3 ≤ ·) ||
    levels.all (2 ≤ ·) && decide (∀ i : Fin k, active[i] → ¬ region.starved[i]) &&
      decide (∀ i : Fin k, active[i] → moves decided[i] → ∃ j : Fin k, region.starved[j]))

/-- Such ranks cannot fall for ever while the drift is bounded. -/
def Region.bounded (region : Region k) (depth : Nat) : Bool :=
  region.rank.length ≤ depth && region.rank.all fun measure => measure.form.nonneg && measure.drift.natAbs ≤ 100

def Part.accepts (part : Part k) (claim : Claim k) (region : Region k) : Bool :=
  let left := part.left claim region.shape
  let options := Vector.ofFn (region.shape.options claim.program.rules left)
  let tosses := choices fun i : Fin k => (.stay :: (options[i].getD []).flatten).eraseDups
  let table := memoise (part.trend claim region) tosses
  let activations := claim.model.activations k
  region.bounded part.depth && (claim.task ≠ .patrol || region.shape.orderly fun _ => 0) &&
  decide (∀ i : Fin k, options[i].isSome) &&
  (choices fun i => options[i].getD []).all fun decided =>
    (decide (∃ i : Fin k, moves decided[i]) || region.mayStop claim.task) &&
    activations.all (region.bears (recall (part.trend claim region) table) decided)

variable {part : Part k} {claim : Claim k} {w : Witness k} {s : State n k}

def Frame.decided (F : Frame k) (protocol : Protocol k) (s : State n k) : Vector (List Outcome) k :=
  .ofFn fun i => (protocol.outcomes s (F.robot i)).map (.facing F.direction)

theorem Frame.moves_decided (F : Frame k) (protocol : Protocol k) (s : State n k) (i : Fin k) :
    moves (F.decided protocol s)[i] = moves (protocol.outcomes s (F.robot i)) := by
  simp [decided, moves, Function.comp_def]

theorem Part.accepts_decided (about : part.About claim n) (hw : w.Of part s) (h : part.accepts claim w.region) :
    (claim.protocol.Terminal s → w.region.mayStop claim.task) ∧ ∀ active, claim.model.Allows active →
      w.region.bears (part.trend claim w.region) (w.frame.decided claim.protocol s) (.ofFn (active ∘ w.frame.robot)) := by
  simp only [accepts, recall_memoise, Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true, decide_eq_true_eq] at h
  have ⟨stops, bears⟩ := h.2 (w.frame.decided claim.protocol s) <| ofFn_mem_choices fun i => by
    obtain ⟨options, e⟩ := Option.isSome_iff_exists.1 (h.1.2 i)
    rw [e]
    exact hw.2.options (hw.2.left about) (by simpa using e)
  refine ⟨fun terminal => stops.resolve_left ?_, ?_⟩
  · simp only [Frame.moves_decided]
    simpa [moves] using fun i => terminal (w.frame.robot i)
  · exact fun active allowed =>
      bears _ (List.mem_filter.2 ⟨ofFn_mem_choices (by simp), decide_eq_true (by simpa using allowed.by_slot w.frame)⟩)

theorem Frame.toss_mem (F : Frame k) (protocol : Protocol k) (active : Fin k → Bool) (toss : Fin k → Outcome) :
    protocol.MayToss s active toss ↔ F.toss toss ∈ choices fun i =>
      if (Vector.ofFn (active ∘ F.robot))[i] then (F.decided protocol s)[i] else [.stay] := by
  have each (i : Fin k) : (F.toss toss)[i] ∈
      (if (Vector.ofFn (active ∘ F.robot))[i] then (F.decided protocol s)[i] else [.stay]) ↔
      toss (F.robot i) ∈ if active (F.robot i) then protocol.outcomes s (F.robot i) else [.stay] := by
    have inj (a b : Outcome) : a.facing F.direction = b.facing F.direction ↔ a = b :=
      ⟨fun h => by simpa using congrArg (Outcome.facing F.direction) h, congrArg _⟩
    cases e : active (F.robot i) <;> simp [Frame.toss, decided, e, inj]
  simp only [mem_choices, each]
  exact ⟨fun h _ => h _, fun h robot => (F.surjective robot).elim fun i e => e ▸ h i⟩

/-- Every step that the coins allow has a trend of at least `level`. -/
def AllFollow (part : Part k) (claim : Claim k) (level : Nat) (s : State n k) (w : Witness k) (active : Fin k → Bool) :=
  ∀ t, claim.protocol.Step claim.model s active t → ∃ next, Follows part claim level s t w next

/-- What `Region.bears` says of the real ring. -/
theorem Part.accepts_sound (about : part.About claim n) (hw : w.Of part s) (h : part.accepts claim w.region)
    {active : Fin k → Bool} (allowed : claim.model.Allows active) :
    AllFollow part claim 1 s w active ∧
    ((∃ toss, claim.protocol.MayToss s active toss ∧
        ∀ pick, ∃ next, Follows part claim 3 s (claim.model.after s toss pick) w next) ∨
      AllFollow part claim 2 s w active ∧ (∀ robot, active robot → ¬ w.Starves robot) ∧
        ∀ robot, active robot → moves (claim.protocol.outcomes s robot) → ∃ other, w.Starves other) := by
  have bears := (accepts_decided about hw h).2 active allowed
  simp only [Region.bears, Bool.and_eq_true, Bool.or_eq_true, List.all_map, List.any_map, List.all_eq_true,
    List.any_eq_true, Function.comp_apply, decide_eq_true_eq] at bears
  have mem := w.frame.toss_mem (s := s) claim.protocol active
  refine ⟨?_, bears.2.imp ?_ ?_⟩
  · rintro t ⟨-, toss, pick, may, rfl⟩
    exact trend_sound about hw (bears.1 _ ((mem toss).1 may)) pick
  · rintro ⟨slots, possible, falls⟩
    obtain ⟨toss, e⟩ := w.frame.by_robot fun i => slots[i].facing w.frame.direction
    obtain rfl : w.frame.toss toss = slots := by ext; simp [Frame.toss, e]
    exact ⟨toss, (mem toss).2 possible, trend_sound about hw falls⟩
  · rintro ⟨⟨holds, waits⟩, some⟩
    refine ⟨?_, ?_, fun robot chosen moving => ?_⟩
    · rintro t ⟨-, toss, pick, may, rfl⟩
      exact trend_sound about hw (holds _ ((mem toss).1 may)) pick
    · rintro _ chosen ⟨i, rfl, starved⟩
      exact waits i (by simpa) starved
    · obtain ⟨i, rfl⟩ := w.frame.surjective robot
      obtain ⟨j, starved⟩ := some i (by simpa) (by rwa [Frame.moves_decided])
      exact ⟨_, j, rfl, starved⟩

end RingExplorer
