import Std.Data.HashSet.Basic
import Guards.Runs
/-!
# The statement, searched on one ring

This lists the states that the statement's own starts and steps reach, and reads each task's verdict off them. It is
not proved, and serves only to hold those definitions against verdicts from elsewhere.
-/
namespace RingExplorer.Search
variable {n k : Nat}

deriving instance Hashable for Move, Outcome

abbrev Vertex (n k : Nat) := Vector (Fin n × Colour × Outcome) k

instance : Hashable (Vertex n k) := ⟨(hash ·.toArray)⟩

def Vertex.state (vertex : Vertex n k) : State n k := ⟨(vertex[·].1), (vertex[·].2.1), (vertex[·].2.2)⟩

def Vertex.of (s : State n k) : Vertex n k := .ofFn fun r => (s.node r, s.colour r, s.held r)

def Vertex.on (vertex : Vertex n k) (node : Fin n) : Bool := vertex.any (·.1 = node)

/-- A set of robots, and for each fall of their coins the states that the adversary has to choose from. -/
abbrev Activation (k : Nat) := Vector Bool k × List (List Nat)

structure Graph (n k : Nat) where
  /-- The starts come first. -/
  vertices : Array (Vertex n k)
  starts : Nat
  activations : Array (List (Activation k))
  terminal : Array Bool

def graph (protocol : Protocol k) (model : Model) (n : Nat) : Graph n k := Id.run do
  let placed (row : Row) (origin : Fin n) (sign : Int) : Vertex n k := .ofFn fun r =>
    let (place, colour) := row.robots[r.val]!
    (shift origin (sign * place), colour, .stay)
  let candidates := protocol.starts.rows.flatMap fun row =>
    (List.finRange n).flatMap fun origin => [1, -1].map (placed row origin)
  let mut vertices := (candidates.filter (protocol.IsStart ·.state)).eraseDups.toArray
  let starts := vertices.size
  let mut numbers := Std.HashMap.ofList vertices.toList.zipIdx
  let mut all := #[]
  repeat
    let some vertex := vertices[all.size]? | break
    let outcomes := Vector.ofFn (protocol.outcomes vertex.state)
    let mut activations := []
    for active in model.activations k do
      let mut tosses := []
      for toss in choices fun r : Fin k => if active[r] then outcomes[r] else [.stay] do
        let mut targets := []
        for pick in choices fun r : Fin k =>
            if toss[r].move = .either then [Direction.clockwise, .anticlockwise] else [.clockwise] do
          let next := Vertex.of (model.after vertex.state toss.get pick.get)
          unless numbers.contains next do (numbers, vertices) := (numbers.insert next vertices.size, vertices.push next)
          targets := numbers[next]! :: targets
        tosses := targets :: tosses
      activations := (active, tosses) :: activations
    all := all.push activations
  return ⟨vertices, starts, all, vertices.map (protocol.Terminal ·.state)⟩

/-- The states that `next` leads to from these, with these. -/
partial def closure (next : Nat → List Nat) (waiting : List Nat) (seen : Std.HashSet Nat := {}) : Std.HashSet Nat :=
  match waiting with
  | [] => seen
  | a :: rest => if seen.contains a then closure next rest seen else closure next (next a ++ rest) (seen.insert a)

/-- Whether these states hold a fair end component. -/
partial def Graph.traps (graph : Graph n k) (among : Std.HashSet Nat) : Bool := Id.run do
  let uses (a : Nat) := graph.activations[a]!.filter (·.2.all (·.any among.contains))
  let next (a : Nat) := (uses a).flatMap (·.2.flatten.filter among.contains)
  let some first := among.toList.head? | return false
  let earlier := among.fold (init := ({} : Std.HashMap Nat (List Nat))) fun earlier a =>
    (next a).foldl (fun earlier b => earlier.insert b (a :: earlier.getD b [])) earlier
  let (ahead, behind) := (closure next [first], closure (earlier.getD · []) [first])
  if ahead.size = among.size ∧ behind.size = among.size then
    return (List.finRange k).all fun robot => among.any fun a => (uses a).any (·.1[robot])
  return [(true, true), (true, false), (false, true), (false, false)].any fun sides =>
    graph.traps (among.filter fun a => (ahead.contains a, behind.contains a) = sides)

def Graph.such (graph : Graph n k) (test : Nat → Vertex n k → Bool) : Std.HashSet Nat :=
  .ofList (graph.vertices.toList.zipIdx.filterMap fun (vertex, a) => if test a vertex then some a else none)

/-- The states are listed in every turn of the ring, so node 0 stands for each node. -/
def verdict (protocol : Protocol k) (model : Model) (n : Nat) [NeZero n] (expected : List (String × Bool)) : Bool :=
  let graph := graph protocol model n
  let away := graph.such fun _ vertex => !vertex.on 0
  let next (a : Nat) := graph.activations[a]!.flatMap (·.2.flatten.filter away.contains)
  expected.all fun (property, truth) => some truth == match property with
    | "covers" => some !(closure next ((List.range graph.starts).filter away.contains)).any (graph.terminal[·]!)
    | "gathers" =>
      some (graph.such fun a vertex => graph.terminal[a]! && vertex.any fun r => vertex.any (·.1 ≠ r.1)).isEmpty
    | "terminates" => some !graph.traps (graph.such fun a _ => !graph.terminal[a]!)
    | "roams" => some !graph.traps away
    | _ => none

end RingExplorer.Search
