import RingExplorer.Checker.Choices
import RingExplorer.Checker.Landing
import RingExplorer.Checker.Order
import RingExplorer.Checker.Pieces
import RingExplorer.Checker.Ranks
/-! # Where one fall of the coins leads from a region, and what it does to the rank -/
namespace RingExplorer
open Form
variable {n k : Nat}

def Region.known (region : Region k) : List Span := region.cleared ++ region.shape.occupied

/-- Only the ranks of a task that never ends may count on the drift. -/
def Claim.drift (claim : Claim k) (travel : Int) : Int := if claim.task.perpetual then travel else 0

/-- A measure of the region, after a step with this drift, in terms of the shape and of the drift before. -/
def Landing.measure (landing : Landing k) (drift : Int) (measure : Measure) : Measure :=
  let weight := measure.drift * landing.direction.sign
  ⟨(measure.form.subst landing.values).add (weight * drift), weight⟩

def Part.judge (part : Part k) (region : Region k) (drift : Int) (piece : Piece k) : Trend :=
  let landing := piece.landing
  match part.regions[landing.region]? with
  | none => .lost
  | some next =>
    if landing.valid piece.shape (.mk fun _ => region.known.map (·.map piece.change)) next then
      let trend := compareRanks (fun f => ⟨piece.change f.form, f.drift⟩) (landing.measure drift) region.rank next.rank
      if trend = .holds ∧ ∃ i : Fin k, region.starved[landing.slots[i]] ∧ ¬ next.starved[i] then .lands else trend
    else .lost

/-- What an outcome may do to slot `i`, as the adversary picks. -/
def Region.effects (region : Region k) (model : Model) (i : Fin k) (outcome : Outcome) : List Effect :=
  ([.clockwise, .anticlockwise].map (model.effect region.shape.held[i] outcome)).eraseDups

/-- Of all the steps that the adversary has after this toss, in all members of the region. -/
def Part.trend (part : Part k) (claim : Claim k) (region : Region k) (toss : Vector Outcome k) : Trend :=
  .weakest <| (choices fun i => region.effects claim.model i toss[i]).flatMap fun effects =>
    let moves (i : Fin k) := effects[i].edges
    if claim.task = .patrol ∧ ¬ region.shape.orderly moves then [.lost] else
      (part.pieces claim (region.guide effects) (region.shape.after effects)).map
        (part.judge region (claim.drift ((List.finRange k).map moves).sum))

def Witness.rank (w : Witness k) (drift : Int) : List Int :=
  w.region.rank.map (·.eval w.point (w.frame.direction.sign * drift))

def Witness.Starves (w : Witness k) (robot : Fin k) : Prop := ∃ i : Fin k, w.frame.robot i = robot ∧ w.region.starved[i]

/-- What a trend says of a step from `s`, with witness `w`, to `t`, with witness `next`. -/
structure Follows (part : Part k) (claim : Claim k) (trend : Nat) (s t : State n k) (w next : Witness k) : Prop where
  of : next.Of part t
  short : Short s t
  orderly : claim.task = .patrol → Orderly s t
  knows : ∀ visited : Fin n → Prop,
    w.Knows visited → (∀ r, visited (s.node r)) → (∀ r, visited (t.node r)) → next.Knows visited
  holds : 2 ≤ trend → ∀ before after, after = before + claim.drift (travel s t) →
    next.rank after < w.rank before ∨ next.rank after = w.rank before ∧ ∀ robot, w.Starves robot → next.Starves robot
  falls : 3 ≤ trend → ∀ before after, after = before + claim.drift (travel s t) → next.rank after < w.rank before

theorem Part.judge_sound {part : Part k} {w : Witness k} {s t : State n k} (hw : w.Of part s) {piece : Piece k}
    {y : Point} (fits : Fits t w.frame piece.shape y) (same : ∀ f, (piece.change f).eval y = f.eval w.point)
    {claim : Claim k} {drift : Int} (drifts : claim.drift (travel s t) = w.frame.direction.sign * drift)
    (short : Short s t) (orderly : claim.task = .patrol → Orderly s t) (h : 1 ≤ (part.judge w.region drift piece).level) :
    ∃ next, Follows part claim (part.judge w.region drift piece).level s t w next := by
  unfold judge at h ⊢
  cases found : part.regions[piece.landing.region]? <;> simp only [found] at h ⊢
  · cases h
  next region =>
  split at h
  case isFalse => cases h
  next valid =>
  rw [if_pos valid]
  obtain ⟨G, fitting, robots, direction, knows⟩ := Landing.valid_sound valid fits
  have measures (before : Int) (g : Measure) :
      (piece.landing.measure drift g).eval y (w.frame.direction.sign * before) =
        g.eval (pointOf piece.landing.values y) (G.direction.sign * (before + claim.drift (travel s t))) := by
    simp only [Landing.measure, Measure.eval, eval_add, eval_subst, direction, drifts, Direction.sign_times]
    have := w.frame.direction.sign_sq
    grind
  have ranks (before : Int) := compareRanks_sound (old := fun f => ⟨piece.change f.form, f.drift⟩)
    (new := piece.landing.measure drift) fits.natural (w.frame.direction.sign * before) w.region.rank region.rank
  simp only [measures] at ranks
  simp only [Measure.eval, same] at ranks
  generalize compareRanks _ _ _ _ = trend at ranks
  refine ⟨⟨region, G, _⟩, ⟨Array.mem_of_getElem? found, fitting⟩, short, orderly,
    fun visited cleared before now => ?_, ?_, ?_⟩
  · refine knows visited (List.forall_mem_map.2 fun span mem => ?_) now
    simpa [Span.Seen, Span.map, same] using List.forall_mem_append.2 ⟨cleared, hw.2.occupied before⟩ span mem
  · split
    · exact fun h => absurd h (by decide)
    next handed =>
    cases trend <;> rintro h before _ rfl <;> try exact absurd h (by decide)
    · refine .inr ⟨(ranks before).2 rfl, ?_⟩
      rintro robot ⟨j, rfl, starved⟩
      obtain ⟨i, e⟩ := G.surjective (w.frame.robot j)
      obtain rfl := w.frame.injective _ _ ((robots i).symm.trans e)
      exact ⟨i, e, Decidable.by_contra fun fed => handed ⟨rfl, i, starved, fed⟩⟩
    · exact .inl ((ranks before).1 rfl)
  · split
    · exact fun h => absurd h (by decide)
    cases trend <;> rintro h before _ rfl <;> first | exact (ranks before).1 rfl | exact absurd h (by decide)

/-- A toss of the robots, as a toss of the slots. -/
def Frame.toss (F : Frame k) (toss : Fin k → Outcome) : Vector Outcome k :=
  .ofFn fun i => (toss (F.robot i)).facing F.direction

theorem Part.trend_sound {part : Part k} {claim : Claim k} (about : part.About claim n) {w : Witness k} {s : State n k}
    (hw : w.Of part s) {toss : Fin k → Outcome} {least : Nat}
    (h : least + 1 ≤ (part.trend claim w.region (w.frame.toss toss)).level) (pick : Fin k → Direction) :
    ∃ next, Follows part claim (least + 1) s (claim.model.after s toss pick) w next := by
  have moved := hw.2.after claim.model toss pick
  generalize e : Vector.ofFn _ = effects at moved
  have possible : effects ∈ choices fun i => w.region.effects claim.model i (w.frame.toss toss)[i] := by
    refine e ▸ ofFn_mem_choices fun i => List.mem_eraseDups.2 ?_
    cases w.frame.direction.times (pick (w.frame.robot i)) <;> simp [Frame.toss]
  have bound (trend : Trend) mem : least + 1 ≤ trend.level :=
    Nat.le_trans h (Trend.weakest_le (List.mem_flatMap.2 ⟨effects, possible, mem⟩))
  have crossed (i : Fin k) : _ = w.frame.direction.sign * effects[i].edges :=
    (hw.2.edges about.2.2 claim.model toss pick i).trans (by simp [← e])
  simp only at bound
  split at bound
  · cases bound .lost (.head _)
  next passes =>
  have short := claim.model.after_short about.2.2 s toss pick
  have orderly (patrol : claim.task = .patrol) : Orderly s (claim.model.after s toss pick) := by
    refine ⟨short, fun r q differ => ?_⟩
    obtain ⟨i, rfl⟩ := w.frame.surjective r
    obtain ⟨j, rfl⟩ := w.frame.surjective q
    rw [crossed, crossed]
    exact hw.2.orderly (Decidable.by_contra fun no => passes ⟨patrol, no⟩) fun same => differ (congrArg _ same)
  obtain ⟨piece, mem, y, fits, same⟩ := pieces_sound about (w.region.guide effects) moved id 1000
  have enough := bound _ (List.mem_map_of_mem mem)
  obtain ⟨next, follows⟩ := judge_sound hw fits same
    (by simp only [w.frame.travel crossed, Claim.drift]; split <;> simp) short orderly (Nat.le_trans (by omega) enough)
  exact ⟨next, follows.of, short, orderly, follows.knows, fun _ => follows.holds (by omega),
    fun _ => follows.falls (by omega)⟩

end RingExplorer
