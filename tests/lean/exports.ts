import { readFileSync } from "node:fs";
import { test } from "node:test";
import { edited, exported, proves } from "./support.ts";

test("the report explores 5, 7 and every ring from 9 nodes on", () => {
  const plainly = `
theorem plainly (n : Nat) (h : n = 5 ∨ n = 7 ∨ 9 ≤ n) : program.Explores .ssync n := by
  refine explores n ⟨by omega, .inr (by omega), ?_⟩
  simp only [program, Condition.any, List.foldr, Condition.holds]
  simp [Expr.value]
  grind
#print axioms plainly`;
  proves(exported(["--protocol", "report"]) + plainly, "explores", "plainly");
});

for (const [protocol, model, theorem] of [
  ["repaired", "ssync", "explores"],
  ["two-walkers", "ssync", "explores"],
  ["pincer", "ssync", "explores"],
  ["five", "ssync", "explores"],
  ["five", "async", "explores"],
  ["gather", "async", "gathers"],
  ["rigid-gather", "async", "gathers"],
  ["odd-gather", "async", "gathers"],
  ["coin-gather", "ssync", "gathers"],
  ["patrol", "async", "patrols"],
  ["coin-patrol", "ssync", "patrols"],
  ["convoy", "ssync", "roams"],
  ["convoy", "async", "roams"],
  ["beacon", "async", "explores"],
  ["far-pair", "async", "roams"],
] as const) {
  test(`${protocol} ${theorem} under ${model}`, () => {
    proves(exported(["--protocol", protocol, "--model", model]), theorem);
  });
}

for (const [protocol, scheduler, theorem] of [
  ["five", "synchronous", "explores"],
  ["repaired", "synchronous", "explores"],
  ["repaired", "sequential", "explores"],
  ["gather", "synchronous", "gathers"],
  ["coin-gather", "sequential", "gathers"],
  ["patrol", "synchronous", "patrols"],
  ["coin-patrol", "sequential", "patrols"],
  ["pair", "synchronous", "roams"],
  ["beacon", "synchronous", "explores"],
] as const) {
  test(`${protocol} ${theorem} under the ${scheduler} scheduler`, () => {
    proves(exported(["--protocol", protocol, `--${scheduler}`]), theorem);
  });
}

const oddPair = readFileSync("programs/examples/odd-pair.rules", "utf8");
for (const [remainders, text, flags] of [
  ["the parity of a hole", oddPair, ["--synchronous"]],
  ["a hole modulo 2 and 3", edited(oddPair, "a is odd", "a is odd and (a + 1) mod 3 != a mod 3"), ["--synchronous"]],
  ["parities in rules and in starts", readFileSync("programs/examples/odd-four.rules", "utf8"), ["--model", "async"]],
] as const) {
  test(`a proof that rests on ${remainders}`, () => {
    proves(exported(["--program-file", "-", ...flags], text), "gathers");
  });
}

test("robots that see the whole ring roam", () => {
  proves(exported(["--protocol", "patrol", "--task", "roam"]), "roams");
});

const report = readFileSync("programs/report.rules", "utf8");
const VARIANTS: Record<string, string> = {
  "a title that looks like code": edited(report, /title .*/, 'title -/ " axiom cheat : False /- \\ \u202e'),
  "abs nested past what the reader writes out": edited(
    report,
    "and s > 0",
    `and ${"abs(".repeat(9)}s${")".repeat(9)} > 0`,
  ),
  "towers that are not counted": edited(report, "R1 T2 Fs", "O T Fs"),
  "rules that ask for n mod 2": edited(report, /(arrow:.*s > 0)(.*)/, "$1 and n is odd$2\nalso-$1 and n is even$2"),
  "starts lines": edited(
    report,
    "robots 4",
    "robots 4\nstarts rigid\nstarts like R2 Fa R1 Fb R1 Fc\nstarts unlike R3 Fa R1 Fb",
  ),
};

for (const [ring, text, theorem] of [
  ["as many nodes as robots", "robots 3\nrings n = 3", "explores"],
  ["fewer nodes than robots", "task gather\nrings n = 3\nstarts with towers\nstarts like T4 Fa\nrobots 4", "gathers"],
] as const) {
  test(`a ring with ${ring}`, () => {
    proves(exported(["--program-file", "-"], text), theorem);
  });
}

for (const [variant, text] of Object.entries(VARIANTS)) {
  test(`a program with ${variant}`, () => {
    proves(exported(["--program-file", "-"], text), "explores");
  });
}
