-- The program "Three robots gather (Millet et al. 2014)" gathers on every ring that it claims, under ssync.
-- Written by Ring Explorer. To check it, run `npm run lean -- FILE` in a clone of that project.
-- The theorem at the end is stated in the terms of lean/RingExplorer/Statement/.
import RingExplorer
open RingExplorer
set_option maxRecDepth 100000

-- `.gap i` counts the edges from the robot in place `i` of a pattern to the next: a hole's length plus one.
def program : Program 3 where
  -- rings n > 3
  rings := .atLeast .nodes (.number 4)
  starts.towers := true
  starts.aperiodic := true
  rules := [
    -- ends: R1 Fa R1 Fa R1 Fb if a < b -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1),
      .all [.equal (.gap 1) (.gap 0), .atLeast (.gap 2) (.add (.gap 0) (.number 1))]],
      [.forward]⟩,
    -- middle: R1 Fa R1 Fb R1 Fa if b < a -> either
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1),
      .all [.equal (.gap 2) (.gap 0), .atLeast (.gap 0) (.add (.gap 1) (.number 1))]],
      [.either]⟩,
    -- apart: R1 Fa R1 Fb R1 Fc if a < b < c -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1),
      .all [.atLeast (.gap 1) (.add (.gap 0) (.number 1)), .atLeast (.gap 2) (.add (.gap 1) (.number 1))]],
      [.forward]⟩,
    -- join: R1 Fa T Fb if a ≤ b -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 0), .atLeast (.gap 2) (.number 1),
      .atLeast (.gap 2) (.gap 0)],
      [.forward]⟩
  ]

-- Nobody needs to read this: if it is wrong, Lean rejects the theorem.
def certificate : Certificate 3 := .read 3 .gather "
floor 4 1
rings 4 1 1
weights 3 0 1 0
weights 8 1 0 0
weights 9 1 0 0
start 0 1 2  0 0 0 0 0  2 0
start 0 2 3  0 0 0 0 0  3 0 13 0
start 0 2 2  0 0 0 0 0  4 0
start 0 0 2  0 0 0 0 0  1 0
start 1 2 3  0 0 0 0 0  5 0
start 1 2 2  0 0 0 0 0  7 0
start 1 1 2  0 0 0 0 0  6 0
start 2 3 4  0 0 0 0 0  8 0 12 0
start 2 3 3  0 0 0 0 0  10 0
start 2 2 3  0 0 0 0 0  9 0 11 0
"

theorem gathers : ∀ n, program.Claims n → program.Gathers .ssync n :=
  certificate.gathers (by native_decide)

#print axioms gathers
