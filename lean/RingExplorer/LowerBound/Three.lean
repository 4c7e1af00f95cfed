import RingExplorer.LowerBound.Misses
/-!
# Three robots cannot explore

Their only memory is a tower, and the distance from it to the third robot. Whatever such state they come to, a turned
or mirrored copy of it can be reached with the tower on place 0, the third robot at most half a lap further up, and the
node after that half still unvisited. So they can stop in none of them.
-/
namespace RingExplorer.Three
variable {n : Nat} {protocol : Protocol 3} {a b c x y edges : Int}

/-- Linear arithmetic on places, once each multiple of `n` is multiplied out. -/
local macro "count_laps" : tactic =>
  `(tactic| ((try simp only [Int.mul_add, Int.mul_sub, Int.mul_neg, true_and, and_true]) <;> omega))

def trio (a b c : Int) : Fin 3 → Int
  | 0 => a | 1 => b | 2 => c

/-- A robot may go this way if the other two are `x` and `y` places further up. -/
def Goes (protocol : Protocol 3) (n : Nat) (x y edges : Int) : Prop := protocol.Goes n [0, x, y] edges

theorem goes_iff {places : Fin 3 → Int} (i j l : Fin 3) (distinct : i ≠ j ∧ i ≠ l ∧ j ≠ l := by omega) :
    protocol.Goes n (offsets places i) edges ↔ Goes protocol n (places j - places i) (places l - places i) edges := by
  have order : (List.finRange 3).Perm [i, j, l] := by revert i j l; decide
  have : (offsets places i).Perm [0, places j - places i, places l - places i] := by
    simpa [offsets] using order.map (places · - places i)
  exact ⟨(·.congr (this.map _)), (Protocol.Goes.congr · (this.symm.map _))⟩

theorem Goes.swap (goes : Goes protocol n x y edges) : Goes protocol n y x edges :=
  goes.congr (.cons _ (.swap ..))

theorem Goes.laps (goes : Goes protocol n x y edges) (one other : Int) {x' y' edges' : Int}
    (h : x' = x + n * one ∧ y' = y + n * other ∧ edges' = edges := by count_laps) : Goes protocol n x' y' edges' :=
  h.2.2 ▸ goes.congr (by simp [h.1, h.2.1])

theorem Goes.mirrored (goes : Goes protocol n x y edges) (oblivious : protocol.Oblivious) :
    Goes protocol n (-x) (-y) (-edges) :=
  Protocol.Goes.mirrored goes oblivious

/-- Every offset is some laps from a distance of at most half a lap, up or down. -/
theorem fold (ring : 0 < n) (x : Int) : ∃ d laps : Int, 0 ≤ d ∧ 2 * d ≤ n ∧ (x = d + n * laps ∨ x = -d + n * laps) := by
  have := Int.emod_add_mul_ediv x n
  have := Int.emod_nonneg x (b := n) (by omega)
  have := Int.emod_lt_of_pos x (b := n) (by omega)
  by_cases 2 * (x % n) ≤ n
  · exact ⟨x % n, x / n, by omega⟩
  · exact ⟨n - x % n, x / n + 1, by rw [Int.mul_add]; omega⟩

variable [NeZero n]

/-- Some run comes to these places, and has not visited the node just past half a lap. -/
def Early (protocol : Protocol 3) (n : Nat) [NeZero n] (a b c : Int) : Prop := protocol.Misses n (n / 2 + 1) (trio a b c)

def Near (n : Nat) (place : Int) : Prop := n / 2 + 1 - n < place ∧ place ≤ n / 2

omit [NeZero n] in
theorem trio_free (near : Near n a ∧ Near n b ∧ Near n c) : ∀ r, ¬ (n : Int) ∣ trio a b c r - (n / 2 + 1)
  | 0 | 1 | 2 => not_lap (by simp only [Near, trio] at *; omega)

theorem Early.start (oblivious : protocol.Oblivious) (a b c : Int)
    (h : (Near n a ∧ Near n b ∧ Near n c) ∧ a ≠ b ∧ a ≠ c ∧ b ≠ c := by simp only [Near]; omega) :
    Early protocol n a b c := by
  refine Protocol.Misses.start oblivious (fun i j lap => Decidable.by_contra fun differ => not_lap ?_ lap) (trio_free h.1)
  simp only [Near] at h
  match i, j with
  | 0, 0 | 1, 1 | 2, 2 => exact (differ rfl).elim
  | 0, 1 | 0, 2 | 1, 0 | 1, 2 | 2, 0 | 2, 1 => simp only [trio]; omega

theorem Early.step (early : Early protocol n a b c) (oblivious : protocol.Oblivious) {a' b' c' : Int}
    (first : a' = a ∨ Goes protocol n (b - a) (c - a) (a' - a))
    (second : b' = b ∨ Goes protocol n (a - b) (c - b) (b' - b))
    (third : c' = c ∨ Goes protocol n (a - c) (b - c) (c' - c))
    (near : Near n a' ∧ Near n b' ∧ Near n c' := by simp only [Near]; omega) : Early protocol n a' b' c' :=
  Protocol.Misses.step early oblivious (fun
    | 0 => first.imp_right (goes_iff (places := trio a b c) 0 1 2).2
    | 1 => second.imp_right (goes_iff (places := trio a b c) 1 0 2).2
    | 2 => third.imp_right (goes_iff (places := trio a b c) 2 0 1).2) (trio_free near)

theorem Early.stirs (early : Early protocol n a a c) (oblivious : protocol.Oblivious) (covers : protocol.Covers .ssync n) :
    ∃ edges, Goes protocol n 0 (c - a) edges ∨ Goes protocol n (a - c) (a - c) edges := by
  refine Classical.byContradiction fun none => early.live covers (oblivious.terminal_laid.2 fun r edges goes => ?_)
  refine none ⟨edges, ?_⟩
  match r with
  | 0 => exact .inl (by simpa [trio] using (goes_iff 0 1 2).1 goes)
  | 1 => exact .inl (by simpa [trio] using (goes_iff 1 0 2).1 goes)
  | 2 => exact .inr ((goes_iff 2 0 1).1 goes)

/-- A tower with the third robot at offset `x` looks like one that is reached too early. -/
def TooSoon (protocol : Protocol 3) (n : Nat) [NeZero n] (x : Int) : Prop :=
  ∃ d laps : Int, 0 ≤ d ∧ 2 * d ≤ n ∧ (x = d + n * laps ∨ x = -d + n * laps) ∧ Early protocol n 0 0 d

theorem Early.tooSoon (early : Early protocol n 0 0 x) (h : 0 ≤ x ∧ 2 * x ≤ n := by omega) : TooSoon protocol n x :=
  ⟨x, 0, h.1, h.2, by simp, early⟩

theorem TooSoon.laps (soon : TooSoon protocol n x) (more : Int)
    (h : y = x + n * more ∨ y = -x + n * more := by count_laps) :
    TooSoon protocol n y := by
  obtain ⟨d, laps, low, high, e, early⟩ := soon
  rcases h with h | h
  · exact ⟨d, more + laps, low, high, by count_laps, early⟩
  · exact ⟨d, more - laps, low, high, by count_laps, early⟩

/-- The third robot moves. Where it would leave the half lap, the mirror image of its move stays within. -/
theorem TooSoon.walks (oblivious : protocol.Oblivious) (ring : 3 < n) (soon : TooSoon protocol n x)
    (goes : Goes protocol n (-x) (-x) edges) : TooSoon protocol n (x + edges) := by
  obtain ⟨d, laps, low, high, e, early⟩ := soon
  have within {edges : Int} (goes : Goes protocol n (-d) (-d) edges) (h : 0 ≤ d + edges ∧ 2 * (d + edges) ≤ n) :
      TooSoon protocol n (d + edges) :=
    (early.step oblivious (.inl rfl) (.inl rfl) (.inr (goes.laps 0 0))).tooSoon
  have upward {edges : Int} (goes : Goes protocol n (-d) (-d) edges) : TooSoon protocol n (d + edges) := by
    have short := goes.1
    by_cases h : 0 ≤ d + edges ∧ 2 * (d + edges) ≤ n
    · exact within goes h
    obtain h | h | h : d = 0 ∧ edges = -1 ∨ 2 * d = n ∧ edges = 1 ∨ 2 * d + 1 = n ∧ edges = 1 := by omega
    · exact (within (edges := 1) ((goes.mirrored oblivious).laps 0 0) (by omega)).laps 0
    · exact (within (edges := -1) ((goes.mirrored oblivious).laps (-1) (-1)) (by omega)).laps 1
    · exact early.tooSoon.laps 1
  rcases e with e | e
  · exact (upward (edges := edges) (goes.laps laps laps)).laps laps
  · exact (upward (edges := -edges) ((goes.mirrored oblivious).laps (-laps) (-laps))).laps laps

/--
On four nodes, the robot that builds a tower may come from the very node that was to be missed. If it is an end of
the row, the adversary sends both ends to the middle instead. This is the only case in which robots wake together.
-/
theorem end_joins_on_four (oblivious : protocol.Oblivious) (covers : protocol.Covers .ssync n) (four : n = 4)
    (goes : Goes protocol n 1 2 1) : Early protocol n 0 0 1 := by
  have all : Early protocol n 1 1 1 := (Early.start oblivious 0 1 2).step oblivious (.inr goes) (.inl rfl)
    (.inr (goes.mirrored oblivious).swap)
  obtain ⟨edges, some⟩ := all.stirs oblivious covers
  have some : Goes protocol n 0 0 edges := some.elim id id
  have down : Goes protocol n 0 0 (-1) := by
    obtain rfl | rfl := some.1
    · exact some.mirrored oblivious
    · exact some
  exact all.step oblivious (.inr down) (.inr down) (.inl rfl)

/-- A start becomes a tower, with the third robot at offset `x`. -/
theorem TooSoon.built (oblivious : protocol.Oblivious) (covers : protocol.Covers .ssync n) (ring : 3 < n)
    (goes : Goes protocol n edges (x + edges) edges) (apart : ¬ (n : Int) ∣ x) (also : ¬ (n : Int) ∣ x + edges) :
    TooSoon protocol n x := by
  obtain ⟨d, laps, low, high, e⟩ := fold (n := n) (by omega) x
  have positive : d ≠ 0 := fun _ => apart ⟨laps, by omega⟩
  have plain {edges : Int} (goes : Goes protocol n edges (d + edges) edges) (h : d + edges ≠ 0 ∧ (edges = 1 → 4 < n)) :
      Early protocol n 0 0 d :=
    have short := goes.1
    (Early.start oblivious (-edges) 0 d).step oblivious (.inr (goes.laps 0 0)) (.inl rfl) (.inl rfl)
  have upward {edges : Int} (goes : Goes protocol n edges (d + edges) edges) (h : d + edges ≠ 0) :
      Early protocol n 0 0 d := by
    by_cases roomy : edges = 1 → 4 < n
    · exact plain goes ⟨h, roomy⟩
    obtain ⟨rfl, four, rfl | rfl⟩ : edges = 1 ∧ n = 4 ∧ (d = 1 ∨ d = 2) := by omega
    · exact end_joins_on_four oblivious covers four goes
    · exact plain (edges := -1) ((goes.mirrored oblivious).laps 0 1) (by omega)
  refine ⟨d, laps, low, high, e, ?_⟩
  rcases e with e | e
  · exact upward (edges := edges) (goes.laps 0 (-laps)) fun _ => also ⟨laps, by omega⟩
  · exact upward (edges := -edges) ((goes.mirrored oblivious).laps 0 laps) fun _ => also ⟨laps, by omega⟩

/-- The robot on `a` moves onto the one on `b`. -/
theorem TooSoon.joins (oblivious : protocol.Oblivious) (covers : protocol.Covers .ssync n) (ring : 3 < n)
    (goes : Goes protocol n (b - a) (c - a) edges) (onto : (n : Int) ∣ a + edges - b)
    (alone : (n : Int) ∣ b - c → TooSoon protocol n (a - b)) (paired : (n : Int) ∣ a - c → TooSoon protocol n (b - a)) :
    TooSoon protocol n (c - b) := by
  obtain ⟨laps, onto⟩ := onto
  by_cases tower : (n : Int) ∣ b - c
  · have ⟨more, e⟩ := tower
    exact ((alone tower).walks (edges := edges) oblivious ring (goes.laps 0 more)).laps (-laps - more)
  by_cases left : (n : Int) ∣ a - c
  · have ⟨more, e⟩ := left
    exact (paired left).laps (-more)
  exact .built (edges := edges) oblivious covers ring (goes.laps laps laps) (fun ⟨more, _⟩ => tower ⟨-more, by count_laps⟩)
    fun ⟨more, _⟩ => left ⟨laps - more, by count_laps⟩

theorem TooSoon.stirs (oblivious : protocol.Oblivious) (covers : protocol.Covers .ssync n) (soon : TooSoon protocol n x) :
    ∃ edges, Goes protocol n 0 x edges ∨ Goes protocol n (-x) (-x) edges := by
  obtain ⟨d, laps, -, -, e, early⟩ := soon
  obtain ⟨edges, goes⟩ := early.stirs oblivious covers
  rcases e with e | e
  · exact ⟨edges, goes.imp (·.laps 0 laps) (·.laps (-laps) (-laps))⟩
  · exact ⟨-edges, goes.imp (·.mirrored oblivious |>.laps 0 laps) (·.mirrored oblivious |>.laps (-laps) (-laps))⟩

theorem cannot_explore (oblivious : protocol.Oblivious) (ring : 3 < n) : ¬ protocol.Explores .ssync n := by
  rintro ⟨covers, terminates⟩
  have row := apart_in_a_row (Nat.le_of_lt ring)
  obtain ⟨places, soon, terminal⟩ := terminates.stops oblivious
    (fun places => ∀ i j l, i ≠ j ∧ i ≠ l ∧ j ≠ l → (n : Int) ∣ places i - places j →
      TooSoon protocol n (places l - places i))
    (oblivious.start row) (fun i j _ distinct lap => (distinct.1 (row i j lap)).elim) <| by
      intro places robot edges soon goes i j l distinct ⟨laps, tower⟩
      have joins (j l : Fin 3) (h : robot ≠ j ∧ robot ≠ l ∧ j ≠ l) onto := TooSoon.joins oblivious covers ring
        ((goes_iff robot j l).1 goes) onto (soon j l robot (by omega)) (soon robot l j (by omega))
      have ⟨ij, il, jl⟩ := distinct
      obtain rfl | rfl | rfl : robot = i ∨ robot = j ∨ robot = l := by omega
      all_goals simp only [moved, ij, il, jl, ij.symm, il.symm, jl.symm, if_true, if_false] at tower ⊢
      · exact (joins j l distinct ⟨laps, tower⟩).laps (-laps)
      · exact joins i l (by omega) ⟨-laps, by count_laps⟩
      · exact ((soon i j robot distinct ⟨laps, tower⟩).walks (edges := edges) oblivious ring
          (((goes_iff robot i j).1 goes).laps 0 laps)).laps 0
  by_cases apart : Apart n places
  · obtain ⟨_, free⟩ := exists_free ring places
    exact (Protocol.Misses.start oblivious apart free).live covers terminal
  simp only [Apart, Classical.not_forall] at apart
  obtain ⟨i, j, ⟨laps, tower⟩, differ⟩ := apart
  obtain ⟨l, il, jl⟩ := (by decide : ∀ i j : Fin 3, ∃ l, i ≠ l ∧ j ≠ l) i j
  obtain ⟨edges, goes | goes⟩ := (soon i j l ⟨differ, il, jl⟩ ⟨laps, tower⟩).stirs oblivious covers
  · exact oblivious.terminal_laid.1 terminal i edges ((goes_iff i j l).2 (goes.laps (-laps) 0))
  · exact oblivious.terminal_laid.1 terminal l edges ((goes_iff l i j).2 (goes.laps 0 (-laps)))

end RingExplorer.Three
