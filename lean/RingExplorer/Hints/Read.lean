import RingExplorer.Hints.Guide
/-!
# Reading a certificate's text

Nothing here is trusted. Each line is a word and some numbers, as `docs/lean.md` describes.
-/
namespace RingExplorer.Hints
open Form
variable {k : Nat}

/-- One `region` line. Earlier releases wrote `start` for some. -/
structure Entry where
  key : Key
  starved : Nat
  /-- A group and a constant for each round. -/
  ranks : List (Int × Int)

def pairs : List Int → List (Int × Int)
  | a :: b :: rest => (a, b) :: pairs rest
  | _ => []

def Entry.read (k : Nat) (lit : Bool) (numbers : List Int) : Entry :=
  let (gaps, rest) := numbers.splitAt k
  let (lights, rest) := rest.splitAt (if lit then k else 0)
  let bits (i : Nat) := (rest.getD i 0).toNat
  let status (i : Nat) := ((bits 0).testBit i).toNat + 2 * ((bits 1).testBit i).toNat + 4 * (lights.getD i 0).toNat
  ⟨⟨gaps.toArray, (Array.range k).map status, bits 2, bits 3 = 1⟩, bits 4, pairs (rest.drop 5)⟩

/-- Each gap is that of the least member, plus an unknown number of periods for each cut below it. -/
def gapForms (scale : Scale) (least : Array Int) : Array Form :=
  let levels := (least.toList.filter (· > 1)).mergeSort
  let cuts := (levels.zip (1 :: levels)).filter fun (gap, below) => gap - below ≥ scale.cap
  least.map fun gap => ⟨gap, (cuts.filter (·.1 ≤ gap)).map fun _ => scale.period⟩

def Entry.region (entry : Entry) (atlas : Atlas) (weights : Std.HashMap Int (List Int)) : Region k :=
  let key := entry.key
  let gaps := gapForms atlas.toScale key.gaps
  let places := gaps.foldl (fun places gap => places.push (places.back!.plus 1 gap)) #[of 0]
  let rising := gaps.toList.mergeSort (·.const ≤ ·.const)
  let colour (i : Nat) : Colour := key.statuses[i]! / 4 % 4
  let held (i : Nat) : Outcome :=
    let change := key.statuses[i]! / 16
    ⟨[.stay, .forward, .back].getD (key.statuses[i]! % 4) .either, if change = 0 then none else colour i ^^^ change⟩
  let cleared (i : Nat) := atlas.task matches .explore && key.gaps[i]! > 1 && !key.unvisited.testBit i
  { shape := ⟨places.back!, .ofFn (places[·.val]!), .ofFn (colour ·), .ofFn (held ·)⟩
    cleared := ((List.range k).filter cleared).map fun i => ⟨places[i]!.add 1, places[i + 1]!.add (-1)⟩
    rank := entry.ranks.flatMap fun (group, constant) =>
      let weights := weights.getD group []
      let sum := (weights.zip rising).foldl (fun sum (weight, gap) => sum.plus weight gap) (of constant)
      [⟨of group, 0⟩, ⟨sum, if key.mirrored then -weights.getD k 0 else weights.getD k 0⟩]
    starved := .ofFn (entry.starved.testBit ·)
    guide := fun effects =>
      let edges (i : Nat) := (effects[i % k]?.map (·.edges)).getD 0
      -- Whoever enters a hole of exactly one node has visited all of it.
      let entered (i : Nat) := key.gaps[i]! = 2 && atlas.cap > 1 && (edges i = 1 || edges (i + 1) = -1)
      atlas.guide (mask k fun i => key.unvisited.testBit i && !entered i)
        (if atlas.task.perpetual then some key.mirrored else none) }

abbrev Line := String × List Int

def Line.read (text : String) : Line :=
  let words := (text.splitOn " ").filter (· ≠ "")
  (words.headD "", words.filterMap String.toInt?)

def readPart (task : Task) (heading : List Int) (lines : List Line) : Part k :=
  let numbers (word : String) := (lines.filter (·.1 = word)).map (·.2)
  let entries := (numbers "start" ++ numbers "region").map (Entry.read k (heading.getD 4 0 = 1))
  let weights := Std.HashMap.ofList ((numbers "weights").map fun line => (line.headD 0, line.tail))
  let scale : Scale := ⟨heading.getD 2 0, heading.getD 3 1⟩
  let atlas : Atlas := ⟨scale, task, .ofList (entries.map (·.key)).zipIdx⟩
  { sizes := ⟨heading.getD 0 0, (heading.getD 1 0).toNat⟩
    regions := entries.toArray.map (·.region atlas weights)
    depth := 2 * entries.foldl (max · ·.ranks.length) 0
    guide := atlas.guide (if task = .explore then 2 ^ k - 1 else 0) none }

end Hints

open Hints in
def Certificate.read (k : Nat) (task : Task) (text : String) : Certificate k :=
  let lines := (text.splitOn "\n").map Line.read
  let top := (lines.lookup "floor").getD []
  { floor := (top.getD 0 0).toNat
    modulus := (top.getD 1 0).toNat
    parts := (lines.splitBy fun _ next => next.1 ≠ "rings").filterMap fun
      | ("rings", heading) :: rest => some (readPart task heading rest)
      | _ => none }

end RingExplorer
