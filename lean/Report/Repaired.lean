-- The program "The 2009 report, repaired" explores on every ring that it claims, under ssync.
-- Written by Ring Explorer 0.1.0. To check it, run `npm run lean -- FILE` in a clone of that project.
-- The theorem at the end is stated in the terms of lean/RingExplorer/Statement/.
import RingExplorer
open RingExplorer
set_option maxRecDepth 100000

-- `.gap i` counts the edges from the robot in place `i` of a pattern to the next: a hole's length plus one.
def program : Program 4 where
  -- rings n >= 5
  rings := .atLeast .nodes (.number 5)
  rules := [
    -- row-10: R1 F1 T2 F1 R1 F1 -> back
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 0), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 0) (.number 2), .equal (.gap 2) (.number 2), .equal (.gap 3) (.number 2)]],
      [.back]⟩,
    -- row-1: R1 F1 R1 F2 T2 F2 -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 0) (.number 2), .equal (.gap 1) (.number 3), .equal (.gap 3) (.number 3)]],
      [.forward]⟩,
    -- row-2: R1 F1 R1 F1 T2 F3 -> back
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 0) (.number 2), .equal (.gap 1) (.number 2), .equal (.gap 3) (.number 4)]],
      [.back]⟩,
    -- row-3: R1 F1 T2 F1 R1 F3 -> stay back
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 0), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 0) (.number 2), .equal (.gap 2) (.number 2), .equal (.gap 3) (.number 4)]],
      [.stay, .back]⟩,
    -- row-4: R2 F3 T2 F2 -> back
    ⟨.all [.equal (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 4), .equal (.gap 3) (.number 3)]],
      [.back]⟩,
    -- row-5: R2 F1 T2 F4 -> back
    ⟨.all [.equal (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 2), .equal (.gap 3) (.number 5)]],
      [.back]⟩,
    -- row-6: T2 F3 T2 F3 -> stay forward
    ⟨.all [.equal (.gap 0) (.number 0), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 4), .equal (.gap 3) (.number 4)]],
      [.stay, .forward]⟩,
    -- row-7: T2 F2 T2 F4 -> stay back
    ⟨.all [.equal (.gap 0) (.number 0), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 3), .equal (.gap 3) (.number 5)]],
      [.stay, .back]⟩,
    -- row-8: T2 F1 R1 F2 R1 F2 -> stay back
    ⟨.all [.equal (.gap 0) (.number 0), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 2), .equal (.gap 2) (.number 3), .equal (.gap 3) (.number 3)]],
      [.stay, .back]⟩,
    -- row-9: T2 F1 T2 F5 -> stay back
    ⟨.all [.equal (.gap 0) (.number 0), .atLeast (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.number 2), .equal (.gap 3) (.number 6)]],
      [.stay, .back]⟩,
    -- isolated-2: R1 Fa R1 Fb R1 Fc R1 Fd if min(a, b, c) > 0 and d > max(a, b, c) -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.atLeast (.min (.min (.add (.gap 0) (.number (-1))) (.add (.gap 1) (.number (-1)))) (.add (.gap 2) (.number (-1)))) (.number 1), .atLeast (.gap 3) (.add (.max (.max (.add (.gap 0) (.number (-1))) (.add (.gap 1) (.number (-1)))) (.add (.gap 2) (.number (-1)))) (.number 2))]],
      [.forward]⟩,
    -- isolated-3: R1 Fa R1 Fb R1 Fd R1 Fd if min(a, b) > 0 and d > max(a, b) -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 3) (.gap 2), .all [.atLeast (.min (.add (.gap 0) (.number (-1))) (.add (.gap 1) (.number (-1)))) (.number 1), .atLeast (.gap 2) (.add (.max (.add (.gap 0) (.number (-1))) (.add (.gap 1) (.number (-1)))) (.number 2))]]],
      [.forward]⟩,
    -- short-hole: R1 Fa R1 Fa R1 Fa R1 F[a-1] if a > 1 -> stay
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.equal (.gap 1) (.gap 0), .equal (.gap 2) (.gap 0), .equal (.add (.gap 3) (.number 1)) (.gap 0), .atLeast (.gap 0) (.number 3)]],
      [.stay]⟩,
    -- isolated-4: R1 Fa R1 Fb R1 Fc R1 Fd if min(b, c, d) > 0 and a ≥ max(b, c, d) and (a = c or a = b = d) -> stay forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .atLeast (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.atLeast (.min (.min (.add (.gap 1) (.number (-1))) (.add (.gap 2) (.number (-1)))) (.add (.gap 3) (.number (-1)))) (.number 1), .atLeast (.gap 0) (.add (.max (.max (.add (.gap 1) (.number (-1))) (.add (.gap 2) (.number (-1)))) (.add (.gap 3) (.number (-1)))) (.number 1)), .any [.equal (.gap 0) (.gap 2), .all [.equal (.gap 0) (.gap 1), .equal (.gap 1) (.gap 3)]]]],
      [.stay, .forward]⟩,
    -- two-pairs: R1 Fa R2 Fb R1 if a ≥ b > 0 -> stay forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .equal (.gap 3) (.number 1),
      .all [.atLeast (.gap 0) (.gap 2), .atLeast (.gap 2) (.number 2)]],
      [.stay, .forward]⟩,
    -- one-pair: R1 Fa R2 Fb R1 Fc if 0 < a ≤ b and c > 0 -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.all [.atLeast (.gap 0) (.number 2), .atLeast (.gap 2) (.gap 0)], .atLeast (.gap 3) (.number 2)]],
      [.forward]⟩,
    -- three-segment: R1 Fa R3 Fb if 0 < a ≤ b -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 1), .equal (.gap 2) (.number 1), .atLeast (.gap 3) (.number 1),
      .all [.atLeast (.gap 0) (.number 2), .atLeast (.gap 3) (.gap 0)]],
      [.forward]⟩,
    -- four-segment: R3 Fa R1 -> stay forward
    ⟨.all [.equal (.gap 0) (.number 1), .equal (.gap 1) (.number 1), .atLeast (.gap 2) (.number 1), .equal (.gap 3) (.number 1),
      .all []],
      [.stay, .forward]⟩,
    -- arrow: R1 Fa R1 T2 Fs if a > 0 and s > 0 -> forward
    ⟨.all [.atLeast (.gap 0) (.number 1), .equal (.gap 1) (.number 1), .equal (.gap 2) (.number 0), .atLeast (.gap 3) (.number 1),
      .all [.atLeast (.gap 0) (.number 2), .atLeast (.gap 3) (.number 2)]],
      [.forward]⟩
  ]

-- Nobody needs to read this: if it is wrong, Lean rejects the theorem.
def certificate : Certificate 4 := .read 4 .explore "
floor 10 1
rings 5 0 5 1 0
region 1 1 1 2  0 0 8 0 0  3 0 4 0
region 0 1 2 2  0 0 4 0 0  2 0
region 0 1 1 3  0 0 0 0 0  1 0
rings 6 0 6 1 0
region 1 1 1 3  0 0 8 0 0  4 0 11 0
region 1 1 2 2  0 0 12 0 0  5 0
region 1 2 1 2  0 0 10 0 0  9 0 10 0
region 0 1 3 2  0 0 4 0 0  3 0
region 0 2 2 2  0 0 4 0 0  8 0
region 0 2 1 3  0 0 0 0 0  6 0
region 0 3 0 3  0 0 0 0 0  7 0
region 0 1 2 3  0 0 4 0 0  2 0
region 0 1 1 4  0 0 0 0 0  1 0
rings 7 0 7 1 0
region 1 1 1 4  0 0 8 0 0  5 0 9 0
region 1 1 2 3  0 0 12 0 0  6 0
region 1 2 1 3  0 0 10 0 0  8 0
region 1 2 2 2  0 0 14 0 0  7 0
region 0 1 4 2  0 0 4 0 0  4 0
region 0 1 3 3  0 0 4 0 0  3 0
region 0 1 2 4  0 0 4 0 0  2 0
region 0 1 1 5  0 0 0 0 0  1 0
rings 8 0 8 1 0
region 1 1 1 5  0 0 8 0 0  6 0 45 0
region 1 1 2 4  0 0 12 0 0  7 0
region 1 1 3 3  0 0 12 0 0  8 0
region 1 2 1 4  0 0 10 0 0  23 0 24 0
region 1 2 2 3  0 0 14 0 0  9 0
region 1 2 3 2  0 0 14 0 0  10 0
region 1 3 1 3  0 0 10 0 0  23 0 26 0
region 2 2 2 2  0 0 15 0 0  23 0 25 0
region 0 1 5 2  0 0 4 0 0  5 0
region 0 3 2 3  0 0 14 0 0  23 0 28 0
region 0 2 3 3  0 0 12 0 0  15 0 42 0
region 0 3 1 4  0 0 10 0 0  13 0
region 0 2 2 4  0 0 8 0 0  17 0
region 0 2 4 2  0 0 4 0 0  23 0 32 0
region 0 4 0 4  0 0 10 0 0  23 0 27 0
region 0 1 4 3  0 0 4 0 0  4 0
region 0 2 3 3  0 0 6 0 0  15 0 43 0
region 0 2 2 4  0 0 10 0 0  12 0
region 0 2 3 3  0 0 8 0 0  16 0 40 0
region 0 2 3 3  0 0 4 0 0  18 0 39 0
region 0 3 2 3  0 0 4 0 0  23 0 34 0
region 0 3 0 5  0 0 10 0 0  23 0 29 0
region 0 3 2 3  0 0 10 0 0  23 0 30 0
region 0 2 1 5  0 0 10 0 0  14 0
region 0 2 0 6  0 0 10 0 0  23 0 31 0
region 0 1 3 4  0 0 4 0 0  3 0
region 0 2 3 3  0 0 10 0 0  11 0 44 0
region 0 2 3 3  0 0 2 0 0  16 0 41 0
region 0 3 1 4  0 0 0 0 0  21 0
region 0 4 0 4  0 0 0 0 0  23 0 33 0
region 0 1 2 5  0 0 4 0 0  2 0
region 0 2 2 4  0 0 0 0 0  20 0
region 0 3 0 5  0 0 0 0 0  23 0 35 0
region 0 3 2 3  0 0 0 0 0  23 0 36 0
region 0 2 1 5  0 0 0 0 0  22 0
region 0 2 0 6  0 0 0 0 0  23 0 37 0
region 0 1 1 6  0 0 0 0 0  1 0
region 0 2 3 3  0 0 0 0 0  19 0 38 0
rings 9 0 9 1 0
region 1 1 1 6  0 0 8 0 0  7 0 18 0
region 1 1 2 5  0 0 12 0 0  8 0
region 1 1 3 4  0 0 12 0 0  9 0
region 1 2 1 5  0 0 10 0 0  11 0 16 0
region 1 2 2 4  0 0 14 0 0  10 0
region 1 2 3 3  0 0 14 0 0  12 0
region 1 2 4 2  0 0 14 0 0  13 0
region 1 3 1 4  0 0 10 0 0  15 0
region 1 3 2 3  0 0 14 0 0  14 0
region 2 2 2 3  0 0 15 0 0  11 0 17 0
region 0 1 6 2  0 0 4 0 0  6 0
region 0 1 5 3  0 0 4 0 0  5 0
region 0 1 4 4  0 0 4 0 0  4 0
region 0 1 3 5  0 0 4 0 0  3 0
region 0 1 2 6  0 0 4 0 0  2 0
region 0 1 1 7  0 0 0 0 0  1 0
rings 10 1 2 1 0
weights 3 0 0 1 0
weights 7 0 0 0 1
weights 11 0 0 1 0
weights 25 0 1 0 0
weights 29 0 1 0 0
weights 33 0 0 1 0
weights 42 0 1 0 0
weights 48 0 0 1 0
weights 56 0 0 1 0
weights 61 0 0 1 0
weights 63 0 1 0 0
weights 88 0 1 0 0
weights 89 1 0 0 0
weights 91 1 0 0 0
weights 95 1 0 0 0
weights 102 1 0 0 0
weights 110 0 0 1 0
weights 112 0 0 1 0
weights 113 1 0 0 0
weights 114 0 0 1 0
weights 116 1 0 0 0
weights 118 0 0 1 0
weights 124 1 0 0 0
weights 128 0 0 1 0
weights 130 0 1 0 0
weights 132 1 0 0 0
weights 167 0 0 1 0
weights 174 0 0 1 0
weights 183 0 1 0 0
weights 188 0 0 1 0
region 1 2 3 4  0 0 14 0 0  13 0
region 1 2 3 5  0 0 14 0 0  15 0
region 1 2 4 3  0 0 14 0 0  16 0
region 1 2 5 3  0 0 14 0 0  17 0
region 1 2 4 5  0 0 14 0 0  18 0
region 1 2 4 6  0 0 14 0 0  19 0
region 1 2 5 4  0 0 14 0 0  20 0
region 1 2 6 4  0 0 14 0 0  21 0
region 1 2 4 4  0 0 14 0 0  22 0
region 1 3 2 4  0 0 14 0 0  23 0
region 1 3 2 5  0 0 14 0 0  24 0
region 1 4 2 5  0 0 14 0 0  34 0
region 1 4 2 6  0 0 14 0 0  35 0
region 1 4 2 4  0 0 14 0 0  49 0
region 1 2 2 4  0 0 14 0 0  50 0
region 1 2 4 2  0 0 14 0 0  41 0
region 1 3 4 5  0 0 14 0 0  37 0
region 1 3 4 6  0 0 14 0 0  31 0
region 1 3 5 4  0 0 14 0 0  44 0
region 1 3 6 4  0 0 14 0 0  40 0
region 1 3 4 4  0 0 14 0 0  46 0
region 1 3 5 6  0 0 14 0 0  28 0
region 1 3 5 7  0 0 14 0 0  29 0 197 0
region 1 3 6 5  0 0 14 0 0  26 0
region 1 3 7 5  0 0 14 0 0  25 0 198 0
region 1 3 5 5  0 0 14 0 0  27 0
region 1 4 3 5  0 0 14 0 0  38 0
region 1 4 3 6  0 0 14 0 0  32 0
region 1 4 3 4  0 0 14 0 0  47 0
region 1 5 3 6  0 0 14 0 0  39 0
region 1 5 3 7  0 0 14 0 0  33 0 196 0
region 1 5 3 5  0 0 14 0 0  48 0 194 0
region 1 3 3 4  0 0 14 0 0  36 0
region 1 3 3 5  0 0 14 0 0  30 0
region 1 3 4 3  0 0 14 0 0  43 0
region 1 3 5 3  0 0 14 0 0  42 0 195 0
region 1 3 3 3  0 0 14 0 0  45 0
region 1 1 2 4  0 0 12 0 0  10 0
region 1 1 3 4  0 0 12 0 0  14 0
region 1 1 3 5  0 0 12 0 0  11 0 199 0
region 1 1 3 3  0 0 12 0 0  12 0
region 1 2 1 4  0 0 10 0 0  51 0 192 0
region 1 3 1 4  0 0 10 0 0  71 0
region 1 3 1 5  0 0 10 0 0  70 0 77 0
region 1 3 1 3  0 0 10 0 0  70 0 80 0
region 1 1 1 3  0 0 8 0 0  9 0 200 0
region 2 3 4 5  0 0 15 0 0  70 0 108 0
region 2 3 4 6  0 0 15 0 0  70 0 100 0
region 2 3 5 4  0 0 15 0 0  66 0
region 2 3 6 4  0 0 15 0 0  60 0
region 2 3 4 4  0 0 15 0 0  72 0
region 2 3 5 6  0 0 15 0 0  70 0 111 0
region 2 3 5 7  0 0 15 0 0  70 0 110 0 177 0
region 2 3 6 5  0 0 15 0 0  62 0
region 2 3 7 5  0 0 15 0 0  61 0 190 0
region 2 3 5 5  0 0 15 0 0  58 0
region 2 4 3 5  0 0 15 0 0  70 0 84 0
region 2 4 3 6  0 0 15 0 0  70 0 86 0
region 2 4 3 4  0 0 15 0 0  73 0 76 0
region 2 5 3 6  0 0 15 0 0  70 0 85 0
region 2 5 3 7  0 0 15 0 0  70 0 87 0
region 2 5 3 5  0 0 15 0 0  70 0 148 0 157 0
region 2 3 3 4  0 0 15 0 0  70 0 82 0
region 2 3 3 5  0 0 15 0 0  70 0 97 0
region 2 3 4 3  0 0 15 0 0  54 0
region 2 3 5 3  0 0 15 0 0  59 0
region 2 3 3 3  0 0 15 0 0  75 0
region 2 4 5 6  0 0 15 0 0  70 0 120 0
region 2 4 5 7  0 0 15 0 0  70 0 101 0
region 2 4 6 5  0 0 15 0 0  67 0
region 2 4 7 5  0 0 15 0 0  63 0 187 0
region 2 4 5 5  0 0 15 0 0  69 0
region 2 4 6 7  0 0 15 0 0  70 0 122 0
region 2 4 6 8  0 0 15 0 0  70 0 112 0 176 0
region 2 4 7 6  0 0 15 0 0  64 0
region 2 4 8 6  0 0 15 0 0  63 0 188 0 189 0
region 2 4 6 6  0 0 15 0 0  65 0
region 2 5 4 6  0 0 15 0 0  70 0 134 0
region 2 5 4 7  0 0 15 0 0  70 0 90 0
region 2 5 4 5  0 0 15 0 0  70 0 148 0 161 0
region 2 6 4 7  0 0 15 0 0  70 0 143 0
region 2 6 4 8  0 0 15 0 0  70 0 88 0 185 0
region 2 6 4 6  0 0 15 0 0  70 0 148 0 162 0
region 2 4 4 5  0 0 15 0 0  70 0 142 0
region 2 4 4 6  0 0 15 0 0  70 0 94 0
region 2 4 5 4  0 0 15 0 0  68 0
region 2 4 6 4  0 0 15 0 0  63 0 186 0
region 2 4 4 4  0 0 15 0 0  70 0 148 0 154 0
region 2 2 3 4  0 0 15 0 0  74 0
region 2 2 3 5  0 0 15 0 0  53 0
region 2 2 3 3  0 0 15 0 0  52 0
region 2 2 4 5  0 0 15 0 0  57 0
region 2 2 4 6  0 0 15 0 0  56 0 191 0
region 2 2 4 4  0 0 15 0 0  55 0
region 2 3 2 4  0 0 15 0 0  70 0 78 0
region 2 3 2 5  0 0 15 0 0  70 0 81 0
region 2 3 2 3  0 0 15 0 0  70 0 79 0
region 2 4 2 5  0 0 15 0 0  70 0 149 0
region 2 4 2 6  0 0 15 0 0  70 0 83 0
region 2 4 2 4  0 0 15 0 0  70 0 148 0 150 0
region 2 2 2 4  0 0 15 0 0  51 0 193 0
region 3 4 5 6  0 0 15 0 0  70 0 109 0
region 3 4 5 7  0 0 15 0 0  70 0 103 0
region 3 4 6 5  0 0 15 0 0  70 0 146 0
region 3 4 7 5  0 0 15 0 0  70 0 127 0
region 3 4 5 5  0 0 15 0 0  70 0 125 0
region 3 4 6 7  0 0 15 0 0  70 0 115 0
region 3 4 6 8  0 0 15 0 0  70 0 114 0 173 0
region 3 4 7 6  0 0 15 0 0  70 0 129 0
region 3 4 8 6  0 0 15 0 0  70 0 128 0 169 0
region 3 4 6 6  0 0 15 0 0  70 0 124 0 170 0
region 3 5 4 6  0 0 15 0 0  70 0 106 0
region 3 5 4 7  0 0 15 0 0  70 0 92 0
region 3 5 4 5  0 0 15 0 0  70 0 137 0 163 0
region 3 6 4 7  0 0 15 0 0  70 0 107 0
region 3 6 4 8  0 0 15 0 0  70 0 89 0 182 0
region 3 6 4 6  0 0 15 0 0  70 0 148 0 158 0
region 3 4 4 5  0 0 15 0 0  70 0 96 0
region 3 4 4 6  0 0 15 0 0  70 0 98 0
region 3 4 5 4  0 0 15 0 0  70 0 105 0
region 3 4 6 4  0 0 15 0 0  70 0 126 0
region 3 4 4 4  0 0 15 0 0  70 0 148 0 156 0
region 3 5 6 7  0 0 15 0 0  70 0 121 0
region 3 5 6 8  0 0 15 0 0  70 0 102 0 178 0
region 3 5 7 6  0 0 15 0 0  70 0 147 0
region 3 5 8 6  0 0 15 0 0  70 0 130 0 166 0
region 3 5 6 6  0 0 15 0 0  70 0 133 0
region 3 5 7 8  0 0 15 0 0  70 0 123 0
region 3 5 7 9  0 0 15 0 0  70 0 113 0 174 0 175 0
region 3 5 8 7  0 0 15 0 0  70 0 131 0
region 3 5 9 7  0 0 15 0 0  70 0 130 0 167 0 168 0
region 3 5 7 7  0 0 15 0 0  70 0 132 0 164 0
region 3 6 5 7  0 0 15 0 0  70 0 144 0
region 3 6 5 8  0 0 15 0 0  70 0 91 0 180 0
region 3 6 5 6  0 0 15 0 0  70 0 148 0 155 0
region 3 7 5 8  0 0 15 0 0  70 0 145 0
region 3 7 5 9  0 0 15 0 0  70 0 89 0 183 0 184 0
region 3 7 5 7  0 0 15 0 0  70 0 148 0 160 0
region 3 5 5 6  0 0 15 0 0  70 0 138 0
region 3 5 5 7  0 0 15 0 0  70 0 95 0 179 0
region 3 5 6 5  0 0 15 0 0  70 0 139 0
region 3 5 7 5  0 0 15 0 0  70 0 130 0 165 0
region 3 5 5 5  0 0 15 0 0  70 0 148 0 159 0
region 3 3 4 5  0 0 15 0 0  70 0 140 0
region 3 3 4 6  0 0 15 0 0  70 0 104 0
region 3 3 4 4  0 0 15 0 0  70 0 117 0
region 3 3 5 6  0 0 15 0 0  70 0 119 0
region 3 3 5 7  0 0 15 0 0  70 0 118 0 171 0
region 3 3 5 5  0 0 15 0 0  70 0 116 0 172 0
region 3 4 3 5  0 0 15 0 0  70 0 141 0
region 3 4 3 6  0 0 15 0 0  70 0 93 0
region 3 4 3 4  0 0 15 0 0  70 0 148 0 153 0
region 3 5 3 6  0 0 15 0 0  70 0 136 0
region 3 5 3 7  0 0 15 0 0  70 0 89 0 181 0
region 3 5 3 5  0 0 15 0 0  70 0 148 0 152 0
region 3 3 3 4  0 0 15 0 0  70 0 135 0
region 3 3 3 5  0 0 15 0 0  70 0 99 0
region 3 3 3 3  0 0 15 0 0  70 0 148 0 151 0
region 0 1 4 2  0 0 4 0 0  8 0
region 0 1 5 3  0 0 4 0 0  7 0 201 0
region 0 1 3 3  0 0 4 0 0  4 0
region 0 1 4 3  0 0 4 0 0  6 0
region 0 1 3 5  0 0 4 0 0  3 0 202 0
region 0 1 3 4  0 0 4 0 0  5 0
region 0 1 2 4  0 0 4 0 0  2 0
region 0 1 1 3  0 0 0 0 0  1 0
"

theorem explores : ∀ n, program.Claims n → program.Explores .ssync n :=
  certificate.explores (by native_decide)

#print axioms explores
