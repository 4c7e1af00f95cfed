import RingExplorer.Checker.Check
import RingExplorer.Hints.Guide
/-!
# Working out visits node by node, on a single ring

The prover only marks whole gaps as visited, which is too coarse for some programs on small rings. There, this finds
the nodes that every run to a region has visited. Nothing here is trusted.
-/
namespace RingExplorer.Hints
variable {k : Nat}

/-- Where each step from the region lands. -/
def landings (part : Part k) (claim : Claim k) (region : Region k) : List (Landing k) :=
  let options := Vector.ofFn (region.shape.options claim.program.rules (part.left claim region.shape))
  (claim.model.activations k).flatMap (fun active => choices fun i =>
    (if active[i] then (options[i].getD []).flatten else [.stay]).flatMap (region.effects claim.model i) |>.eraseDups)
  |>.eraseDups.flatMap fun effects =>
    (part.pieces claim (region.guide effects) (region.shape.after effects)).map (·.landing)

/-- The longest stretches of places that pass the test. -/
def stretches (n : Nat) (test : Nat → Bool) : List Span :=
  ((List.range n).filter test |>.splitBy (· + 1 = ·)).map fun run => ⟨.of (run.headD 0), .of (run.getLastD 0)⟩

def retrace (claim : Claim k) (part : Part k) : Part k := Id.run do
  let n := part.sizes.first.toNat
  let onward := part.regions.map (landings part claim)
  -- For each region, a mask of the places that may be unvisited.
  let mut missed := part.regions.map fun _ => 0
  let mut waiting := (part.startPieces claim).filter (!part.excludes claim ·.shape) |>.map (·.landing.region, 2 ^ n - 1)
  repeat
    let (number, places) :: rest := waiting | break
    waiting := rest
    let some region := part.regions[number]? | continue
    let free := region.shape.place.foldl
      (fun free place => free ^^^ (free &&& 2 ^ (Form.const place % (n : Int)).toNat)) places
    if free ||| missed[number]! = missed[number]! then continue
    missed := missed.modify number (· ||| free)
    for landing in onward[number]! do
      let seen (place : Nat) := ((landing.back (.of place)).const % n).toNat
      waiting := (landing.region, mask n (free.testBit ∘ seen)) :: waiting
  return { part with regions := part.regions.mapIdx fun i region =>
    { region with cleared := stretches n (!missed[i]!.testBit ·) } }

end Hints

def Certificate.retraced {k : Nat} (certificate : Certificate k) (program : Program k) (model : Model) : Certificate k :=
  { certificate with parts := certificate.parts.map fun part =>
    if part.sizes.stride = 0 then Hints.retrace ⟨program, model, .explore⟩ part else part }

end RingExplorer
