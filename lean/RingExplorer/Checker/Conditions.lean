import RingExplorer.Statement.Program
import RingExplorer.Checker.Form
/-! # What a condition, and a list of rules, come to on many readings at once -/
namespace RingExplorer
open Form

/-- What is known of the colours in a reading. -/
structure Window where
  colour : Option Colour := none
  robots : Int → Colour → Option Nat := fun _ _ => none

def Window.Of (window : Window) (reading : Reading) : Prop :=
  (∀ colour, window.colour = some colour → reading.colour = colour) ∧
  ∀ ahead colour count, window.robots ahead colour = some count → reading.robots ahead colour = count

@[simp] theorem Window.blank_of (reading : Reading) : Window.Of {} reading := ⟨nofun, nofun⟩

/-- A reading in unknowns. -/
structure Sketch where
  nodes : Form
  gaps : List Form
  window : Window

def Sketch.Has (sketch : Sketch) (n : Int) (reading : Reading) : Prop :=
  ∃ x : Point, x.Natural ∧ sketch.nodes.eval x = n ∧ sketch.gaps.map (·.eval x) = reading.gaps ∧ sketch.window.Of reading

def Form.divisible (f : Form) (divisor : Int) : Bool := f.factors.all (· % divisor = 0)

theorem Form.divisible_sound {f : Form} {d : Int} (x : Point) (h : f.divisible d) : f.eval x % d = f.const % d := by
  obtain ⟨times, e⟩ := dvd_dot (d := d) (as := f.factors) x (by simpa [divisible, Int.dvd_iff_emod_eq_zero] using h)
  simp [eval, e]

def Expr.form (sketch : Sketch) : Expr → Option Form
  | .number value => some (of value)
  | .gap place => some (sketch.gaps.getD place (of 0))
  | .nodes => some sketch.nodes
  | .colour => sketch.window.colour.map fun own : Nat => of own
  | .robots ahead c => (sketch.window.robots ahead c).map fun count : Nat => of count
  | .add a b => (a.form sketch).bind fun f => (b.form sketch).map fun g => f.plus 1 g
  | .times factor a => (a.form sketch).map ((of 0).plus factor)
  | .min a b => (a.form sketch).bind fun f => (b.form sketch).bind fun g =>
    if f.le g then some f else if g.le f then some g else none
  | .max a b => (a.form sketch).bind fun f => (b.form sketch).bind fun g =>
    if g.le f then some f else if f.le g then some g else none
  | .mod a divisor => (a.form sketch).bind fun f => if f.divisible divisor then some (of (f.const % divisor)) else none

theorem Expr.form_sound {sketch : Sketch} {x : Point} (hx : x.Natural) {reading : Reading}
    (gaps : sketch.gaps.map (·.eval x) = reading.gaps) (window : sketch.window.Of reading) {e : Expr} {f : Form}
    (h : e.form sketch = some f) : e.value (sketch.nodes.eval x) reading = f.eval x := by
  induction e generalizing f <;>
    simp only [form, Option.bind_eq_some_iff, Option.map_eq_some_iff, Option.some.injEq] at h <;> simp only [value]
  case number | nodes => simp [← h]
  case gap place => cases e : sketch.gaps[place]? <;> simp [← h, ← gaps, e]
  case colour => exact h.elim fun _ ⟨known, e⟩ => by simp [← e, window.1 _ known]
  case robots => exact h.elim fun _ ⟨known, e⟩ => by simp [← e, window.2 _ _ _ known]
  case add iha ihb =>
    obtain ⟨a, ha, b, hb, rfl⟩ := h
    simp [iha ha, ihb hb]
  case times ih =>
    obtain ⟨a, ha, rfl⟩ := h
    simp [ih ha]
  case min iha ihb | max iha ihb =>
    obtain ⟨a, ha, b, hb, h⟩ := h
    have := @le_sound a b x hx
    have := @le_sound b a x hx
    rw [iha ha, ihb hb]; grind
  case mod ih =>
    obtain ⟨a, ha, h⟩ := h
    simp at h
    simp [ih ha, ← h.2, divisible_sound x h.1]

/-- Asks each sketch in turn, until one of them settles the comparison. -/
def compareIn (sketches : List Sketch) (a b : Expr) (settle : Form → Form → Option Bool) : Option Bool :=
  sketches.findSome? fun sketch => (a.form sketch).bind fun f => (b.form sketch).bind (settle f)

/-- The sketches are different ways to write the same readings. `none` means that it is not settled. -/
def Condition.test (sketches : List Sketch) : Condition → Option Bool
  | .always => some true
  | .equal a b => compareIn sketches a b fun f g =>
    if f.same g then some true else if f.lt g || g.lt f then some false else none
  | .atLeast a b => compareIn sketches a b fun f g => if g.le f then some true else if f.lt g then some false else none
  | .not c => (c.test sketches).map (!·)
  | .and c d => match c.test sketches with
    | some false => some false
    | some true => d.test sketches
    | none => if d.test sketches = some false then some false else none
  | .or c d => match c.test sketches with
    | some true => some true
    | some false => d.test sketches
    | none => if d.test sketches = some true then some true else none

theorem Condition.test_sound {sketches : List Sketch} {n : Int} {reading : Reading}
    (has : ∀ sketch ∈ sketches, sketch.Has n reading) {c : Condition} {truth : Bool}
    (h : c.test sketches = some truth) : c.holds n reading = truth := by
  induction c generalizing truth <;> simp only [test] at h <;> simp only [holds]
  case equal a b | atLeast a b =>
    obtain ⟨sketch, mem, h⟩ := List.exists_of_findSome?_eq_some h
    obtain ⟨x, hx, rfl, gaps, window⟩ := has sketch mem
    simp only [Option.bind_eq_some_iff] at h
    obtain ⟨f, hf, g, hg, h⟩ := h
    have := @same_sound f g x
    have := @lt_sound f g x hx
    have := @lt_sound g f x hx
    have := @le_sound g f x hx
    simp only [Expr.form_sound hx gaps window hf, Expr.form_sound hx gaps window hg]; grind
  case not c ih => cases e : c.test sketches <;> grind
  all_goals grind

def Expr.onGaps : Expr → Bool
  | .number _ | .gap _ | .nodes => true
  | .colour | .robots .. => false
  | .add a b | .min a b | .max a b => a.onGaps && b.onGaps
  | .times _ a | .mod a _ => a.onGaps

def Condition.onGaps : Condition → Bool
  | .always => true
  | .equal a b | .atLeast a b => a.onGaps && b.onGaps
  | .not c => c.onGaps
  | .and c d | .or c d => c.onGaps && d.onGaps

theorem Condition.onGaps_sound {n : Int} {one other : Reading} (same : one.gaps = other.gaps) {c : Condition}
    (h : c.onGaps) : c.holds n one = c.holds n other := by
  have values (e : Expr) (h : e.onGaps) : e.value n one = e.value n other := by
    induction e <;> simp_all [Expr.onGaps, Expr.value]
  induction c <;> simp_all [onGaps, holds]

/-- Every decision that the rules may come to. If the view is `symmetric`, both readings have the same gaps. -/
def decisions (clockwise anticlockwise : List Sketch) (symmetric : Bool) : List Rule → List (List Outcome)
  | [] => [[.stay]]
  | rule :: rest =>
    let one := rule.condition.test clockwise
    let other := rule.condition.test anticlockwise
    let may (this that : Bool) :=
      one != some (!this) && other != some (!that) && (this == that || !(symmetric && rule.condition.onGaps))
    (if may true true then [rule.outcomes.map .undirected] else []) ++
    (if may true false then [rule.outcomes] else []) ++
    (if may false true then [rule.outcomes.map .reversed] else []) ++
    (if may false false then decisions clockwise anticlockwise symmetric rest else [])

theorem decisions_sound {ones others : List Sketch} {n : Int} {one other : Reading} {symmetric : Bool}
    (hone : ∀ sketch ∈ ones, sketch.Has n one) (hother : ∀ sketch ∈ others, sketch.Has n other)
    (hsame : symmetric → one.gaps = other.gaps) (rules : List Rule) :
    decision n one other rules ∈ decisions ones others symmetric rules := by
  induction rules with
  | nil => simp [decision, decisions]
  | cons rule rest ih =>
    have a : rule.condition.test ones ≠ some (!rule.condition.holds n one) :=
      fun h => by simpa using Condition.test_sound hone h
    have b : rule.condition.test others ≠ some (!rule.condition.holds n other) :=
      fun h => by simpa using Condition.test_sound hother h
    have c : rule.condition.holds n one ≠ rule.condition.holds n other →
        symmetric = false ∨ rule.condition.onGaps = false := by
      have := @Condition.onGaps_sound n one other
      grind
    simp only [decision, decisions]
    cases _ : rule.condition.holds n one <;> cases _ : rule.condition.holds n other <;> simp_all

end RingExplorer
