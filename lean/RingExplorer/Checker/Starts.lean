import RingExplorer.Statement.Tasks
import RingExplorer.Checker.Landing
import RingExplorer.Checker.Pieces
import RingExplorer.Checker.Views
/-! # Checking that the regions hold every start -/
namespace RingExplorer
open Form
variable {n k : Nat} {s : State n k} {F : Frame k} {x : Point}

/-- The sum of so many gaps, each of which is `least` plus an unknown of its own. -/
def gapsUpTo (least : Int) : Nat → Form
  | 0 => of 0
  | j + 1 => ((gapsUpTo least j).plus 1 (unknown j)).add least

def Shape.any (k : Nat) (towers : Bool) : Shape k :=
  let least := if towers then 0 else 1
  ⟨gapsUpTo least k, .ofFn fun i => gapsUpTo least i, .replicate k 0, .replicate k .stay⟩

theorem Frame.of_perm {robots : List (Fin k)} (perm : robots.Perm (List.finRange k)) (direction : Direction)
    (origin : (Fin k → Fin k) → Int) : ∃ F : Frame k, F.origin = origin F.robot ∧ F.direction = direction ∧
      robots = (List.finRange k).map F.robot := by
  have length : robots.length = k := by simpa using perm.length_eq
  have distinct := List.pairwise_iff_getElem.1 (perm.nodup_iff.2 (List.nodup_finRange k))
  refine ⟨⟨origin fun i => robots[i.val], direction, fun i => robots[i.val], fun i j same => ?_, fun r => ?_⟩,
    rfl, rfl, List.ext_getElem (by simpa) (by simp)⟩
  · have := distinct i j (by omega) (by omega)
    have := distinct j i (by omega) (by omega)
    grind
  · obtain ⟨i, _, e⟩ := List.getElem_of_mem (perm.mem_iff.2 (List.mem_finRange r))
    exact ⟨⟨i, by omega⟩, e⟩

theorem State.in_order (s : State n k) (origin : (Fin k → Fin k) → Int) : ∃ F : Frame k,
    F.origin = origin F.robot ∧ F.direction = .clockwise ∧ ∀ i j, i < j → s.node (F.robot i) ≤ s.node (F.robot j) := by
  have sorted := List.pairwise_mergeSort (le := fun a b => s.node a ≤ s.node b) (by grind) (by grind) (List.finRange k)
  obtain ⟨F, at_origin, direction, e⟩ :=
    Frame.of_perm (List.mergeSort_perm (List.finRange k) fun a b => s.node a ≤ s.node b) .clockwise origin
  rw [e] at sorted
  exact ⟨F, at_origin, direction, fun i j less => by
    simpa using List.pairwise_iff_getElem.1 sorted i j (by simp) (by simp) less⟩

theorem Shape.any_sound (team : 0 < k) {towers : Bool} (idle : ∀ robot, s.held robot = .stay)
    (unlit : ∀ robot, s.colour robot = 0) (apart : towers ∨ s.Towerless) : ∃ F x, Fits s F (.any k towers) x := by
  obtain ⟨F, origin, direction, sorted⟩ := s.in_order fun robot => s.node (robot ⟨0, team⟩)
  let place (j : Nat) : Int := if h : j < k then s.node (F.robot ⟨j, h⟩) else F.origin + n
  let least : Int := if towers then 0 else 1
  let x : Point := fun j => if j < k then place (j + 1) - place j - least else 0
  have sums (j : Nat) (h : j ≤ k) : (gapsUpTo least j).eval x = place j - F.origin := by
    induction j with
    | zero => simp [gapsUpTo, place, team, origin]
    | succ j ih => simp [gapsUpTo, ih (by omega), x, show j < k by omega]; omega
  refine ⟨F, x, fun j => ?_, (sums k (by omega)).trans (by simp [place]; omega), fun i => ⟨0, ?_⟩,
    by simp [any, unlit], by simp [any, idle]⟩
  · by_cases within : j < k <;> simp only [x, within, place, if_true, if_false, dite_true, Int.le_refl]
    split
    next later =>
      have := sorted ⟨j, within⟩ ⟨j + 1, later⟩ (by simp)
      have : towers ∨ s.node (F.robot ⟨j, within⟩) ≠ s.node (F.robot ⟨j + 1, later⟩) :=
        apart.imp_right fun alone same => by simpa using F.injective _ _ (alone _ _ same)
      grind
    next => grind
  · have : (Shape.any k towers).place[i] = gapsUpTo least i := by simp [any, least]
    simp [this, sums i (by omega), direction, Direction.sign, place, -Fin.getElem_fin]; omega

/-- The row, with any number of free nodes after it. -/
def Shape.ofRow (k : Nat) (row : Row) : Shape k :=
  let robot (i : Fin k) := row.robots.getD i (0, 0)
  ⟨⟨row.width, [1]⟩, .ofFn fun i => of (robot i).1, .ofFn fun i => (robot i).2, .replicate k .stay⟩

theorem exists_reordered {α β : Type} [DecidableEq α] {f : α → β} {images : List β} {items : List α}
    (h : (items.map f).Perm images) : ∃ reordered : List α, reordered.Perm items ∧ reordered.map f = images := by
  induction images generalizing items with
  | nil => exact ⟨items, .refl _, h.eq_nil⟩
  | cons image rest ih =>
    obtain ⟨item, mem, rfl⟩ := List.mem_map.1 (h.mem_iff.2 (.head _))
    have front := (List.perm_cons_erase mem).symm
    obtain ⟨others, perm, rfl⟩ := ih ((front.map f).trans h).cons_inv
    exact ⟨item :: others, (perm.cons _).trans front, rfl⟩

theorem Shape.ofRow_sound {row : Row} (idle : ∀ robot, s.held robot = .stay) (h : s.Matches row) :
    ∃ F x, Fits s F (.ofRow k row) x := by
  obtain ⟨room, origin, direction, perm⟩ := h
  obtain ⟨robots, perm, same⟩ := exists_reordered perm
  obtain ⟨F, at_origin, rfl, rfl⟩ := Frame.of_perm perm direction fun _ => origin
  have each (i : Fin k) : s.node (F.robot i) = shift origin (F.direction.sign * (row.robots.getD i (0, 0)).1) ∧
      s.colour (F.robot i) = (row.robots.getD i (0, 0)).2 := by
    have := congrArg (·[i.val]?) same
    cases e : row.robots[i.val]? <;> simp [e] at this ⊢
    exact this
  refine ⟨F, fun _ => n - row.width, fun _ => by omega, by simp [ofRow, eval, dot]; omega, fun i => ?_,
    by simp [ofRow, each], by simp [ofRow, idle]⟩
  simp only [Frame.Puts, each, coe_shift, at_origin, Int.emod_def]
  generalize (_ : Int) / (n : Int) = laps
  exact ⟨-laps, by simp [ofRow]; grind⟩

def Starts.shapes (starts : Starts) (k : Nat) : List (Shape k) :=
  if starts.rows.isEmpty then [.any k starts.towers] else starts.rows.map (.ofRow k)

theorem Protocol.IsStart.fits {protocol : Protocol k} (start : protocol.IsStart s) (team : 0 < k) :
    ∃ shape ∈ protocol.starts.shapes k, ∃ F x, Fits s F shape x := by
  have rows := start.rows
  unfold Starts.shapes
  split <;> simp only [*] at rows
  · exact ⟨_, .head _, Shape.any_sound team start.idle rows start.towers⟩
  · exact rows.elim fun _ ⟨mem, h⟩ => ⟨_, List.mem_map_of_mem mem, Shape.ofRow_sound start.idle h⟩

def Shape.readings (shape : Shape k) : List (Option (List Form)) :=
  (List.finRange k).flatMap fun i => [shape.reading i .clockwise, shape.reading i .anticlockwise]

theorem Fits.shows {shape : Shape k} (fits : Fits s F shape x) {test : List Form → Bool} {property : Reading → Prop}
    (sound : ∀ gaps reading, gaps.map (·.eval x) = reading.gaps → test gaps → property reading)
    (h : shape.readings.any (·.any test)) : s.Shows property := by
  simp only [Shape.readings, List.any_flatMap, List.any_cons, List.any_nil, Bool.or_false, List.any_eq_true,
    Bool.or_eq_true, Option.any_eq_true] at h
  obtain ⟨i, -, ⟨gaps, e, h⟩ | ⟨gaps, e, h⟩⟩ := h <;> exact ⟨_, _, sound gaps _ (fits.reading e) h⟩

theorem Fits.never_shows {shape : Shape k} (fits : Fits s F shape x) {test : List Form → Bool}
    {property : Reading → Prop}
    (sound : ∀ gaps reading, gaps.map (·.eval x) = reading.gaps → test gaps → ¬ property reading)
    (h : shape.readings.all (·.any test)) : ¬ s.Shows property := by
  rintro ⟨robot, d, shown⟩
  obtain ⟨i, rfl⟩ := F.surjective robot
  obtain ⟨e, rfl⟩ : ∃ e, F.direction.times e = d := ⟨F.direction.times d, by cases F.direction <;> cases d <;> rfl⟩
  have := List.all_eq_true.1 h (shape.reading i e) (List.mem_flatMap.2 ⟨i, by simp, by cases e <;> simp⟩)
  obtain ⟨gaps, read, passes⟩ := (Option.any_eq_true ..).1 this
  exact sound gaps _ (fits.reading read) passes shown

/-- Whether the `starts` lines leave out every member. -/
def Part.excludes (part : Part k) (claim : Claim k) (shape : Shape k) : Bool :=
  let starts := claim.program.starts
  let turned (gaps : List Form) (turn : Nat) := gaps.drop turn ++ gaps.take turn
  let comesTo (pattern : Condition) (truth : Bool) (gaps : List Form) :=
    pattern.test (sketches (part.left claim shape) shape.nodes gaps) == some truth
  starts.aperiodic && shape.readings.any (·.any fun gaps =>
    (List.range k).any fun turn => 0 < turn && (turned gaps turn).isEqv gaps same) ||
  starts.asymmetric && shape.readings.any (·.any fun gaps =>
    (List.range k).any fun turn => (turned gaps turn).reverse.isEqv gaps same) ||
  !starts.like.isEmpty && starts.like.all (fun pattern => shape.readings.all (·.any (comesTo pattern false))) ||
  starts.unlike.any fun pattern => shape.readings.any (·.any (comesTo pattern true))

theorem Part.excludes_sound {part : Part k} {claim : Claim k} {shape : Shape k} (about : part.About claim n)
    (fits : Fits s F shape x) (start : claim.protocol.IsStart s) : ¬ part.excludes claim shape := by
  have comesTo {pattern : Condition} {truth : Bool} (gaps : List Form) (reading : Reading)
      (same : gaps.map (·.eval x) = reading.gaps)
      (h : pattern.test (sketches (part.left claim shape) shape.nodes gaps) == some truth) :
      pattern.holds n reading = truth :=
    fits.nodes ▸ Condition.test_sound
      (sketches_sound fits.natural (fits.nodes ▸ fits.left about) same (Window.blank_of _)) (eq_of_beq h)
  simp only [excludes, Bool.or_eq_true, Bool.and_eq_true]
  rintro (((⟨asked, h⟩ | ⟨asked, h⟩) | ⟨asked, h⟩) | h)
  · refine start.aperiodic asked (fits.shows (fun gaps _ e h => ?_) h)
    simp only [List.any_eq_true, List.mem_range, Bool.and_eq_true, decide_eq_true_eq] at h
    exact h.imp fun turn h => ⟨h.1, h.2.1, by simpa [← e] using allSame_sound x h.2.2⟩
  · refine start.asymmetric asked (fits.shows (fun gaps _ e h => ?_) h)
    exact (List.any_eq_true.1 h).imp fun turn h => ⟨List.mem_range.1 h.1, by simpa [← e] using allSame_sound x h.2⟩
  · obtain ⟨pattern, mem, shown⟩ := start.like.resolve_left (by simpa [Program.protocol] using asked)
    exact fits.never_shows (fun gaps _ e h => by simp [comesTo gaps _ e h]) (List.all_eq_true.1 h pattern mem) shown
  · obtain ⟨pattern, mem, h⟩ := List.any_eq_true.1 h
    exact start.unlike pattern mem (fits.shows comesTo h)

def Part.startPieces (part : Part k) (claim : Claim k) : List (Piece k) :=
  (claim.program.starts.shapes k).flatMap (part.pieces claim part.guide ·)

def Part.holdsStarts (part : Part k) (claim : Claim k) : Bool :=
  0 < k && (part.startPieces claim).all fun piece =>
    part.regions[piece.landing.region]?.any (piece.landing.valid piece.shape (.pure [])) || part.excludes claim piece.shape

theorem Part.holdsStarts_sound {part : Part k} {claim : Claim k} (about : part.About claim n)
    (h : part.holdsStarts claim) (start : claim.protocol.IsStart s) :
    ∃ w : Witness k, w.Of part s ∧ ∀ visited : Fin n → Prop, (∀ r, visited (s.node r)) → w.Knows visited := by
  simp only [holdsStarts, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true, Bool.or_eq_true,
    Option.any_eq_true] at h
  obtain ⟨shape, listed, F, x, fits⟩ := start.fits h.1
  obtain ⟨piece, mem, y, fits, -⟩ := pieces_sound about part.guide fits id 1000
  obtain ⟨region, found, valid⟩ := (h.2 piece (List.mem_flatMap.2 ⟨shape, listed, mem⟩)).resolve_right
    (excludes_sound about fits start)
  obtain ⟨G, fitting, -, -, knows⟩ := Landing.valid_sound valid fits
  exact ⟨⟨region, G, _⟩, ⟨Array.mem_of_getElem? found, fitting⟩, fun visited => knows visited nofun⟩

end RingExplorer
