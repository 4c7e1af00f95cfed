import Std.Data.HashMap.Basic
import RingExplorer.Checker.Certificate
/-!
# Finding the region that a shape lies in

Nothing here is trusted: a wrong answer can only make the checker reject. Where a shape can be read in several
ways, this picks the one that the prover in `src/analysis/regions/` does, since the ranks were found for it.
-/
namespace RingExplorer.Hints
open Form
variable {k : Nat}

/-- A region, as the prover names it. A set of gaps is a mask. -/
structure Key where
  gaps : Array Int
  statuses : Array Nat
  unvisited : Nat
  mirrored : Bool
  deriving BEq, Hashable

/-- A rise from one gap to the next larger is exact below `cap`, and from there on it is known modulo `period`. -/
structure Scale where
  cap : Int
  period : Int

structure Atlas extends Scale where
  task : Task
  numbers : Std.HashMap Key Nat

@[inline] def mask (count : Nat) (test : Nat → Bool) : Nat := count.foldRev (fun i _ bits => 2 * bits + (test i).toNat) 0

/-- Bit 0 is clockwise, and bit 1 anticlockwise. -/
def code : Move → Nat
  | .stay => 0 | .forward => 1 | .back => 2 | .either => 3

/-- The held move, plus 4 times the colour, plus 16 times the bits in which the held colour differs from that. -/
def status (colour : Colour) (held : Outcome) : Nat :=
  code held.move + 4 * colour + 16 * (colour ^^^ held.colour.getD colour)

/-- The slots clockwise, and the gap after each. Only robots that touch can have passed each other. -/
def inOrder (shape : Shape k) : Array Nat × Array Form := Id.run do
  let place := shape.place.toArray
  let mut slots := Array.range k
  let mut gaps := slots.map fun i => (if i + 1 < k then place[i + 1]! else place[0]!.plus 1 shape.nodes).minus place[i]!
  for _ in [0:k * k] do
    let some i := gaps.findIdx? (·.const < 0) | break
    let overlap := gaps[i]!
    gaps := gaps.set! i ((of 0).minus overlap) |>.modify ((i + k - 1) % k) (·.plus 1 overlap)
      |>.modify ((i + 1) % k) (·.plus 1 overlap)
    slots := slots.swapIfInBounds i ((i + 1) % k)
  return (slots, gaps)

/-- How to split, until each unknown adds whole periods to just the gaps above a cut. -/
def nextSplit (scale : Scale) (gaps : Array Form) : Option Split :=
  let unknowns := List.range (gaps.foldl (max · ·.factors.length) 0)
  let grown := unknowns.map (fun j => (j, mask gaps.size (gaps[·]!.factor j ≠ 0))) |>.filter (·.2 ≠ 0)
  -- The widest go first, so that any two sets of gaps are always nested or apart.
  let counted := grown.map fun it => (gaps.countP (·.factor it.1 ≠ 0), it)
  let widest := (counted.mergeSort (·.1 ≥ ·.1)).map (·.2)
  let unordered := widest.findSome? fun (i, one) => widest.findSome? fun (j, other) =>
    if one &&& other = 0 then some (Split.order (min i j) (max i j - min i j - 1)) else none
  let short := widest.findSome? fun (j, _) =>
    let below := gaps.foldl (fun most gap => if gap.factor j = 0 then max most gap.const else most) 1
    if gaps.any fun gap => gap.factor j ≠ 0 && gap.const < below + scale.cap then some (.zero j) else none
  unordered <|> short <|> widest.findSome? fun (j, _) =>
    if scale.period > 1 && gaps.any (·.factor j % scale.period ≠ 0) then
      some (.remainder j (scale.period - 1).toNat)
    else none

/-- The gaps of the region's least member, and by how many periods each cut is past it. -/
def leastMember (scale : Scale) (gaps : Array Form) : Array Int × List Form := Id.run do
  let mut least := gaps.map (·.const)
  let mut (below, capped, values) := (of 1, (1 : Int), #[])
  for i in (List.range gaps.size).mergeSort (gaps[·]!.const ≤ gaps[·]!.const) do
    if gaps[i]!.const > 1 then
      let rise := gaps[i]!.minus below
      let kept := min rise.const (scale.cap + (rise.const - scale.cap) % scale.period)
      if kept ≥ scale.cap then
        values := values.push ⟨(rise.const - kept) / scale.period, rise.factors.map (· / scale.period)⟩
      (below, capped) := (gaps[i]!, capped + kept)
      least := least.set! i capped
  return (least, values.toList)

/-- One way to read the ring. -/
structure Lap where
  direction : Direction
  /-- Which gap comes first, second, and so on. -/
  places : Array Nat
  gaps : Array Int
  slots : Array Nat
  statuses : Array Nat

def before {α : Type} [Ord α] (one other : Array α) : Bool := compare one other == .lt

/-- The reading with the least gaps, and then the least statuses. -/
def leastReading (shape : Shape k) (slots : Array Nat) (gaps : Array Int) : Lap := Id.run do
  let mut best : Lap := ⟨.clockwise, #[], #[], #[], #[]⟩
  for number in [0:2 * k] do
    let (first, mirrored) := (number / 2, number % 2 == 1)
    let places := Array.ofFn (n := k) fun i => (if mirrored then first + k - 1 - i else first + i) % k
    let read := places.map (gaps[·]!)
    if number > 0 && before best.gaps read then continue
    let direction := if mirrored then Direction.anticlockwise else .clockwise
    let holds (slot : Nat) := status (shape.colour.getD slot 0) ((shape.held.getD slot .stay).facing direction)
    let mut robots := places.map fun place => slots[if mirrored then (place + 1) % k else place]!
    -- Robots in one tower have no order of their own, so they go by their statuses.
    for last in [1:k] do
      for back in [0:last] do
        let i := last - back
        unless read[i - 1]! = 0 && holds robots[i - 1]! > holds robots[i]! do break
        robots := robots.swapIfInBounds (i - 1) i
    if number = 0 || read != best.gaps || before (robots.map holds) best.statuses then
      best := ⟨direction, places, read, robots, robots.map holds⟩
  return best

/--
`unvisited` has the gaps that may still hold an unvisited node.
`mirrored` tells whether drift counts against the shape's places, and is `none` where it is not being counted.
-/
def Atlas.guide (atlas : Atlas) (unvisited : Nat) (mirrored : Option Bool) : Guide k := fun shape =>
  let (slots, gaps) := inOrder shape
  match nextSplit atlas.toScale gaps with
  | some split => .inl split
  | none =>
    let (least, values) := leastMember atlas.toScale gaps
    let read := leastReading shape slots least
    let key : Key := {
      gaps := read.gaps
      statuses := read.statuses
      unvisited := mask k fun i => read.gaps[i]! > 1 && unvisited.testBit read.places[i]!
      mirrored := mirrored.any (· != (read.direction matches .anticlockwise)) }
    -- Where a run may begin, the prover may have forgotten all visits.
    let fresh := { key with unvisited := mask k (read.gaps[·]! > 1) }
    .inr {
      region := (atlas.numbers[key]? <|> atlas.numbers[fresh]?).getD atlas.numbers.size
      origin := shape.place.toArray[read.slots[0]!]!
      direction := read.direction
      slots := .ofFn fun i => ⟨read.slots[i.val]! % k, Nat.mod_lt _ i.pos⟩
      values }

end RingExplorer.Hints
