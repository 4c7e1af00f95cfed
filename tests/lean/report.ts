// The report's theorem. An impossibility is easy to get for free, so its terms are shown to be possible too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { exported, programOf, proves, THREE_ON_FOUR } from "./support.ts";

test("on every ring of five nodes or more, the least team is four", (context) => {
  const report = readFileSync("lean/Report.lean", "utf8");
  const { theorems, printed } = proves(report, "RingExplorer.fewer_than_four_cannot_explore", "least_team_is_four");
  assert.equal(theorems[0]?.compiled, false, "the lower bound needs only the kernel");
  context.diagnostic(printed);
});

test("the program in the report's theorem is the one that the engine calls repaired", () => {
  const kept = readFileSync("lean/Report/Repaired.lean", "utf8");
  const mend = "run: ring-explorer export --format lean --protocol repaired > lean/Report/Repaired.lean";
  assert.equal(programOf(kept), programOf(exported(["--protocol", "repaired"])), mend);
});

test("three robots explore four nodes if they wake one at a time, and three nodes in any case", () => {
  const can = (model: string, n: number): string => `
theorem can : CanExplore .${model} 3 ${n} := ⟨_, program.oblivious rfl (by decide), explores ${n} (by decide)⟩
#print axioms can`;
  proves(exported(["--program-file", "-", "--sequential"], THREE_ON_FOUR) + can("sequential", 4), "explores", "can");
  proves(exported(["--program-file", "-"], "robots 3\nrings n = 3") + can("ssync", 3), "explores", "can");
});
