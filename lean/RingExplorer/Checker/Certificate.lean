import RingExplorer.Checker.Visits
import RingExplorer.Checker.Sizes
/-!
# Certificates

Soundness holds for every value of these types, so nothing is asked of the code that builds one.
-/
namespace RingExplorer

/-- Says that a shape lies within a region. -/
structure Landing (k : Nat) where
  region : Nat
  /-- Where the region's place 0 is, and which way its places run. -/
  origin : Form
  direction : Direction
  /-- The shape's slot for each of the region's. -/
  slots : Vector (Fin k) k
  /-- The region's unknowns, in terms of the shape's. -/
  values : List Form

instance {k : Nat} : Inhabited (Landing k) := ⟨⟨0, .of 0, .clockwise, .ofFn id, []⟩⟩

inductive Split where
  /-- This unknown is 0, or it is not. -/
  | zero (j : Nat)
  /-- Unknown `j` is at least unknown `j + skipped + 1`, or it is less. -/
  | order (j skipped : Nat)
  /-- Unknown `j` leaves each remainder in turn, from 0 up to `most`, when it is divided by `most + 1`. -/
  | remainder (j most : Nat)

/-- Tells the checker what to do with a shape. -/
abbrev Guide (k : Nat) := Shape k → Split ⊕ Landing k

/-- A form, plus a multiple of the drift: the sum of all moves so far, toward higher places. -/
structure Measure where
  form : Form
  drift : Int := 0

structure Region (k : Nat) where
  shape : Shape k
  /-- What has been visited whenever a run is here. -/
  cleared : List Span
  /-- Compared as words are in a dictionary. -/
  rank : List Measure
  /-- The slots that are never activated while the rank stays the same. -/
  starved : Vector Bool k
  /-- For the shape after a step with these effects. -/
  guide : Vector Effect k → Guide k

/-- A proof for one progression of ring sizes. -/
structure Part (k : Nat) where
  sizes : Sizes
  regions : Array (Region k)
  /-- No rank is longer. -/
  depth : Nat
  /-- For the starts. -/
  guide : Guide k

/-- It has a part for each claimed ring below `floor`, and one for each residue from there on. -/
structure Certificate (k : Nat) where
  floor : Nat
  modulus : Nat
  parts : List (Part k)

inductive Task where
  | explore | gather | patrol | roam
  deriving DecidableEq

def Task.perpetual (task : Task) : Bool := task matches .patrol | .roam

/-- What a certificate is checked against. -/
structure Claim (k : Nat) where
  program : Program k
  model : Model
  task : Task

abbrev Claim.protocol {k : Nat} (claim : Claim k) : Protocol k := claim.program.protocol

end RingExplorer
