import RingExplorer.Checker.Regions
import RingExplorer.Checker.Starts
/-! # The checker -/
namespace RingExplorer
variable {k : Nat}

/-- `Array.all`, on all the processor's cores. -/
def allAtOnce {α : Type} (items : Array α) (test : α → Bool) : Bool :=
  (items.map fun item => _root_.Task.spawn fun _ => test item).all (·.get)

theorem allAtOnce_iff {α : Type} {items : Array α} {test : α → Bool} :
    allAtOnce items test ↔ ∀ item ∈ items, test item := by
  simp only [allAtOnce, Array.all_eq_true_iff_forall_mem, Array.forall_mem_map, Task.spawn]

def Part.check (part : Part k) (claim : Claim k) : Bool :=
  part.holdsStarts claim && allAtOnce part.regions (part.accepts claim)

instance (program : Program k) (n : Nat) : Decidable (program.Claims n) := inferInstanceAs (Decidable (_ ∧ _))

def Certificate.spans (certificate : Certificate k) (program : Program k) : Bool :=
  let ⟨floor, modulus, parts⟩ := certificate
  0 < modulus &&
  (List.range floor).all (fun n => ¬ program.Claims n || parts.any (·.sizes.Has n)) &&
  (List.range modulus).all fun residue =>
    parts.any fun part => part.sizes.first = floor + residue && part.sizes.stride = modulus

def Certificate.check (certificate : Certificate k) (claim : Claim k) : Bool :=
  certificate.spans claim.program && certificate.parts.all (·.check claim)

/-- What the checker has established for the ring of `n` nodes. -/
structure Part.Checked (part : Part k) (claim : Claim k) (n : Nat) : Prop where
  about : part.About claim n
  starts : part.holdsStarts claim
  regions : ∀ region ∈ part.regions, part.accepts claim region

theorem Certificate.check_sound {certificate : Certificate k} {claim : Claim k} (h : certificate.check claim) {n : Nat}
    (claimed : claim.program.Claims n) : ∃ part : Part k, part.Checked claim n := by
  simp only [check, spans, Part.check, Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true, List.any_eq_true,
    allAtOnce_iff, List.mem_range, decide_eq_true_eq] at h
  obtain ⟨⟨⟨positive, small⟩, large⟩, checked⟩ := h
  suffices ∃ part ∈ certificate.parts, part.sizes.Has n from
    this.imp fun part ⟨mem, has⟩ => ⟨⟨has, claimed.2.2, claimed.1⟩, (checked part mem).1, (checked part mem).2⟩
  by_cases below : n < certificate.floor
  · exact (small n below).resolve_left (· claimed)
  obtain ⟨beyond, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_not_lt below)
  obtain ⟨part, mem, first, stride⟩ := large _ (Nat.mod_lt beyond positive)
  have := Nat.mod_le beyond certificate.modulus
  refine ⟨part, mem, by omega, ?_⟩
  rw [first, stride]
  exact (congrArg _ (by omega)).mp (Int.natCast_dvd_natCast.2 (Nat.dvd_sub_mod beyond))

end RingExplorer
