import RingExplorer.Checker.Conditions
import RingExplorer.Checker.Substitution
/-! # The ring sizes that one part of a certificate is about -/
namespace RingExplorer
open Form

/-- `first`, `first + stride`, and so on. With a stride of 0 it is one ring. -/
structure Sizes where
  first : Int
  stride : Nat

def Sizes.Has (sizes : Sizes) (n : Int) : Prop := sizes.first ≤ n ∧ (sizes.stride : Int) ∣ n - sizes.first

instance (sizes : Sizes) (n : Int) : Decidable (sizes.Has n) := inferInstanceAs (Decidable (_ ∧ _))

def Sizes.form (sizes : Sizes) : Form := ⟨sizes.first, [sizes.stride]⟩

theorem Sizes.form_sound {sizes : Sizes} {n : Int} (h : sizes.Has n) {x : Point} (hx : x.Natural) :
    ∃ count, (prepend count x).Natural ∧ sizes.form.eval (prepend count x) = n := by
  refine ⟨(n - sizes.first) / sizes.stride, fun j => ?_, ?_⟩
  · cases j
    · exact Int.ediv_nonneg (by have := h.1; omega) (by omega)
    · exact hx _
  · simp [form, eval, dot, prepend, Int.mul_ediv_cancel' h.2]; omega

/-- The sizes that both have. -/
def Sizes.meet (one other : Sizes) : List Sizes :=
  let stride := Nat.lcm one.stride other.stride
  (List.range (max stride 1)).filterMap fun (offset : Nat) =>
    let first := max one.first other.first + offset
    if one.Has first ∧ other.Has first then some ⟨first, stride⟩ else none

theorem Sizes.meet_sound {one other : Sizes} {n : Int} (a : one.Has n) (b : other.Has n) :
    ∃ sizes ∈ one.meet other, sizes.Has n := by
  obtain ⟨beyond, rfl⟩ : ∃ beyond : Nat, n = max one.first other.first + beyond :=
    Int.le.dest (Int.max_le.2 ⟨a.1, b.1⟩) |>.imp fun _ => Eq.symm
  simp only [meet, List.mem_filterMap, List.mem_range]
  have left := Int.natCast_dvd_natCast.2 (Nat.dvd_lcm_left one.stride other.stride)
  have right := Int.natCast_dvd_natCast.2 (Nat.dvd_lcm_right one.stride other.stride)
  have single : Nat.lcm one.stride other.stride = 0 → beyond = 0 := by
    have := a.2
    have := b.2
    rw [Nat.lcm_eq_zero_iff]
    rintro (h | h) <;> simp [h] at * <;> omega
  generalize Nat.lcm one.stride other.stride = stride at *
  have laps : (stride : Int) ∣ beyond - (beyond % stride : Nat) := by simpa using Int.dvd_self_sub_emod
  have := Nat.mod_le beyond stride
  have small : beyond % stride < max stride 1 := by have := @Nat.mod_lt beyond stride; omega
  generalize beyond % stride = offset at *
  have also {it : Sizes} (h : it.Has (max one.first other.first + beyond)) (divides : (it.stride : Int) ∣ stride) :
      (it.stride : Int) ∣ max one.first other.first + offset - it.first :=
    (congrArg _ (by omega)).mp (Int.dvd_sub h.2 (Int.dvd_trans divides laps))
  refine ⟨_, ⟨offset, small, if_pos ⟨⟨by omega, also a left⟩, by omega, also b right⟩⟩, by simp only; omega, ?_⟩
  simpa [Int.add_sub_add_left] using laps

def commonFactor : List Int → Nat
  | [] => 0
  | a :: rest => Nat.gcd a.natAbs (commonFactor rest)

theorem commonFactor_dvd (as : List Int) : ∀ a ∈ as, (commonFactor as : Int) ∣ a := by
  induction as with
  | nil => simp
  | cons b as ih =>
    simp only [List.mem_cons, commonFactor]
    rintro a (rfl | h)
    · exact Int.ofNat_dvd_left.2 (Nat.gcd_dvd_left ..)
    · exact Int.dvd_trans (Int.natCast_dvd_natCast.2 (Nat.gcd_dvd_right ..)) (ih a h)

/-- Those of `sizes` that `nodes` may come to, and that `rings` may claim. -/
def Sizes.narrow (sizes : Sizes) (rings : Condition) (nodes : Form) : List Sizes :=
  (if nodes.nonneg then sizes.meet ⟨nodes.const, commonFactor nodes.factors⟩ else [sizes]).filter fun it =>
    rings.test [⟨it.form, [], {}⟩] != some false

theorem Sizes.narrow_sound {sizes : Sizes} {rings : Condition} {nodes : Form} {x : Point} (hx : x.Natural)
    (has : sizes.Has (nodes.eval x)) (claimed : rings.holds (nodes.eval x) {}) :
    ∃ it ∈ sizes.narrow rings nodes, it.Has (nodes.eval x) := by
  have possible (it : Sizes) (h : it.Has (nodes.eval x)) : rings.test [⟨it.form, [], {}⟩] != some false := by
    obtain ⟨count, natural, e⟩ := form_sound h hx
    refine bne_iff_ne.2 fun no => ?_
    have := Condition.test_sound (n := nodes.eval x) (reading := {}) (List.forall_mem_singleton.2
      (show Sketch.Has ⟨it.form, [], {}⟩ _ _ from ⟨_, natural, e, rfl, Window.blank_of _⟩)) no
    simp_all
  simp only [narrow, List.mem_filter]
  split
  next h =>
    simp [nonneg] at h
    have own : Sizes.Has ⟨nodes.const, commonFactor nodes.factors⟩ (nodes.eval x) :=
      ⟨by have := dot_nonneg hx h.2; simp only [eval]; omega,
        (congrArg _ (by simp only [eval]; omega)).mp (dvd_dot x (commonFactor_dvd nodes.factors))⟩
    obtain ⟨it, mem, h⟩ := meet_sound has own
    exact ⟨it, ⟨mem, possible it h⟩, h⟩
  next => exact ⟨sizes, ⟨by simp, possible _ has⟩, has⟩

/-- A reading as it is, and again with `n` written as the sizes that are left, if those are one progression. -/
def sketches (left : List Sizes) (nodes : Form) (gaps : List Form) (window : Window := {}) : List Sketch :=
  match left with
  | [sizes] => [⟨nodes, gaps, window⟩, ⟨sizes.form, gaps.map raise, window⟩]
  | _ => [⟨nodes, gaps, window⟩]

theorem sketches_sound {left : List Sizes} {nodes : Form} {x : Point} (hx : x.Natural)
    (h : ∃ it ∈ left, it.Has (nodes.eval x)) {gaps : List Form} {window : Window} {reading : Reading}
    (same : gaps.map (·.eval x) = reading.gaps) (seen : window.Of reading) :
    ∀ sketch ∈ sketches left nodes gaps window, sketch.Has (nodes.eval x) reading := by
  have plain : Sketch.Has ⟨nodes, gaps, window⟩ (nodes.eval x) reading := ⟨x, hx, rfl, same, seen⟩
  unfold sketches
  split <;> simp [plain]
  obtain ⟨count, natural, e⟩ := Sizes.form_sound (by simpa using h) hx
  exact ⟨_, natural, e, by simp [← same], seen⟩

end RingExplorer
