import RingExplorer.Checker.Certificate
/-! # Cutting a shape into pieces, each of which lies within one region -/
namespace RingExplorer
open Form
variable {n k : Nat} {s : State n k} {F : Frame k} {x : Point}

def Split.cases : Split → List (Form → Form)
  | .zero j => [bump j ((of 0).minus (unknown j)), bump j (of 1)]
  | .order j skipped => [bump j (unknown (j + skipped + 1)), bump (j + skipped + 1) ((unknown j).add 1)]
  | .remainder j most => (List.range (most + 1)).map fun left : Nat => bump j ((of left).plus most (unknown j))

theorem Split.cases_sound (split : Split) (hx : x.Natural) :
    ∃ change ∈ split.cases, ∃ y : Point, y.Natural ∧ ∀ f, (change f).eval y = f.eval x := by
  cases split with
  | zero j =>
    have := hx j
    by_cases h : x j = 0
    · exact ⟨_, .head _, bump_sound hx j _ 0 this (by simp [lower, h])⟩
    · exact ⟨_, .tail _ (.head _), bump_sound hx j _ 1 (by omega) (by simp)⟩
  | order j skipped =>
    by_cases h : x (j + skipped + 1) ≤ x j
    · exact ⟨_, .head _, bump_sound hx j _ _ h (by simp [lower]; omega)⟩
    · exact ⟨_, .tail _ (.head _), bump_sound hx _ _ (x j + 1) (by omega) (by simp [lower]; omega)⟩
  | remainder j most =>
    obtain ⟨value, e⟩ := Int.eq_ofNat_of_zero_le (hx j)
    have whole := congrArg (Nat.cast (R := Int)) (Nat.mod_add_div value (most + 1))
    refine ⟨_, List.mem_map_of_mem (List.mem_range.2 (Nat.mod_lt value most.succ_pos)), ?_⟩
    generalize value % (most + 1) = left, value / (most + 1) = times at whole
    exact bump_sound hx j _ (x j - times) (by omega) (by simp [lower]; grind)

structure Piece (k : Nat) where
  /-- Rewrites a form of the whole in the unknowns of the piece. -/
  change : Form → Form
  shape : Shape k
  landing : Landing k

/-- The ring of `n` nodes is claimed, and is one of this part's. -/
def Part.About (part : Part k) (claim : Claim k) (n : Nat) : Prop :=
  part.sizes.Has n ∧ claim.program.rings.holds n {} ∧ 3 ≤ n

def Part.left (part : Part k) (claim : Claim k) (shape : Shape k) : List Sizes :=
  part.sizes.narrow claim.program.rings shape.nodes

theorem Fits.left {part : Part k} {claim : Claim k} {shape : Shape k} (fits : Fits s F shape x)
    (about : part.About claim n) : ∃ it ∈ part.left claim shape, it.Has n :=
  fits.nodes ▸ Sizes.narrow_sound fits.natural (fits.nodes ▸ about.1) (fits.nodes ▸ about.2.1)

/-- Leaves out the pieces that have no member on a ring of the part. -/
def Part.pieces (part : Part k) (claim : Claim k) (guide : Guide k) (shape : Shape k) (change : Form → Form := id)
    (fuel : Nat := 1000) : List (Piece k) :=
  if (part.left claim shape).isEmpty then [] else
    match fuel, guide shape with
    | _, .inr landing => [⟨change, shape, landing⟩]
    | 0, _ => [⟨change, shape, default⟩]
    | fuel + 1, .inl split => split.cases.flatMap fun next => part.pieces claim guide (shape.map next) (next ∘ change) fuel

theorem Part.pieces_sound {part : Part k} {claim : Claim k} (about : part.About claim n) (guide : Guide k)
    {shape : Shape k} (fits : Fits s F shape x) (change : Form → Form) (fuel : Nat) :
    ∃ piece ∈ part.pieces claim guide shape change fuel, ∃ y, Fits s F piece.shape y ∧
      ∀ f, (piece.change f).eval y = (change f).eval x := by
  fun_induction Part.pieces part claim guide shape change fuel generalizing x with
  | case1 _ _ _ empty => have := fits.left about; simp_all
  | case2 | case3 => exact ⟨_, .head _, x, fits, fun _ => rfl⟩
  | case4 shape change _ fuel split _ ih =>
    obtain ⟨next, mem, y, hy, same⟩ := split.cases_sound fits.natural
    obtain ⟨piece, within, z, fits, also⟩ := ih next (fits.map hy same)
    exact ⟨piece, List.mem_flatMap.2 ⟨next, mem, within⟩, z, fits, fun f => (also f).trans (same _)⟩

end RingExplorer
