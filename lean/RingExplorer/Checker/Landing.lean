import RingExplorer.Checker.Certificate
/-! # Checking that a shape lies within a region -/
namespace RingExplorer
open Form
variable {n k : Nat} {s : State n k} {F : Frame k} {x : Point}

/-- One member of a region, laid on the ring. -/
structure Witness (k : Nat) where
  region : Region k
  frame : Frame k
  point : Point

def Witness.Of (w : Witness k) (part : Part k) (s : State n k) : Prop :=
  w.region ∈ part.regions ∧ Fits s w.frame w.region.shape w.point

def Witness.Knows (w : Witness k) (visited : Fin n → Prop) : Prop :=
  ∀ span ∈ w.region.cleared, span.Seen w.frame w.point visited

/-- A place of the region, as a place of the shape. -/
def Landing.back (landing : Landing k) (place : Form) : Form :=
  landing.origin.plus landing.direction.sign (place.subst landing.values)

def Landing.span (landing : Landing k) (span : Span) : Span :=
  match landing.direction with
  | .clockwise => ⟨landing.back span.low, landing.back span.high⟩
  | .anticlockwise => ⟨landing.back span.high, landing.back span.low⟩

/-- `known` is what was visited before the robots came to `shape`. -/
def Landing.valid (landing : Landing k) (shape : Shape k) (known : Thunk (List Span)) (region : Region k) : Bool :=
  landing.values.all nonneg &&
  decide (∀ i j : Fin k, landing.slots[i] = landing.slots[j] → i = j) &&
  decide (∀ j : Fin k, ∃ i : Fin k, landing.slots[i] = j) &&
  (region.shape.nodes.subst landing.values).same shape.nodes &&
  decide (∀ i : Fin k, congruent shape.nodes shape.place[landing.slots[i]] (landing.back region.shape.place[i])) &&
  decide (∀ i : Fin k, shape.colour[landing.slots[i]] = region.shape.colour[i]) &&
  decide (∀ i : Fin k, shape.held[landing.slots[i]] = region.shape.held[i].facing landing.direction) &&
  region.cleared.all fun span => swept shape.nodes (known.get ++ shape.occupied) (4 * k) (landing.span span)

theorem Landing.valid_sound {landing : Landing k} {shape : Shape k} {known : Thunk (List Span)} {region : Region k}
    (h : landing.valid shape known region) (fits : Fits s F shape x) :
    ∃ G : Frame k, Fits s G region.shape (pointOf landing.values x) ∧
      (∀ i, G.robot i = F.robot landing.slots[i]) ∧ G.direction = F.direction.times landing.direction ∧
      ∀ visited : Fin n → Prop, (∀ span ∈ known.get, span.Seen F x visited) → (∀ r, visited (s.node r)) →
        Witness.Knows ⟨region, G, pointOf landing.values x⟩ visited := by
  simp only [valid, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨⟨⟨⟨⟨natural, injective⟩, surjective⟩, nodes⟩, places⟩, colours⟩, held⟩, cleared⟩ := h
  let G : Frame k := {
    origin := F.origin + F.direction.sign * landing.origin.eval x
    direction := F.direction.times landing.direction
    robot := fun i => F.robot landing.slots[i]
    injective := fun i j h => injective i j (F.injective _ _ h)
    surjective := fun r => by
      obtain ⟨j, rfl⟩ := F.surjective r
      exact (surjective j).imp fun _ => congrArg _ }
  have puts (place : Int) (node : Fin n) :
      G.Puts place node ↔ F.Puts (landing.origin.eval x + landing.direction.sign * place) node := by
    simp only [Frame.Puts, G, Direction.sign_times, Int.mul_add, Int.mul_assoc, Int.add_assoc]
  refine ⟨G, ⟨pointOf_natural fits.natural natural, ?_, fun i => ?_, fun i => (fits.colour _).trans (colours i),
    fun i => ?_⟩, fun _ => rfl, rfl, ?_⟩
  · simpa [fits.nodes] using same_sound x nodes
  · obtain ⟨laps, e⟩ := congruent_sound x (places i)
    have := fits.place landing.slots[i]
    rw [e, fits.nodes, back, eval_plus, eval_subst] at this
    exact (puts ..).2 this.laps
  · exact (fits.held _).trans (by rw [held, ← Outcome.facing_times])
  · intro visited before now span mem place node low high there
    have seen := swept_sound fits.natural fits.nodes (List.forall_mem_append.2 ⟨before, fits.occupied now⟩)
      (List.all_eq_true.1 cleared span mem)
    simp only at low high
    refine seen _ node ?_ ?_ ((puts ..).1 there) <;>
      cases e : landing.direction <;> simp [Landing.span, back, e, Direction.sign] <;> omega

end RingExplorer
