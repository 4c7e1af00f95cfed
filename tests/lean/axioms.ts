import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { filesUnder } from "../../scripts/digest.ts";
import { withPath } from "../../scripts/shell.ts";
import { proves, verdictOn } from "./support.ts";

test("soundness rests on Lean's own three axioms, and on no compiled code", () => {
  const names = ["explores", "gathers", "patrols", "roams"].map((name) => `RingExplorer.Certificate.${name}`);
  const { theorems } = proves(`import RingExplorer\n${names.map((it) => `#print axioms ${it}\n`).join("")}`, ...names);
  assert.ok(theorems.every((it) => !it.compiled));
});

test("the code that runs is the code that is proved", () => {
  for (const file of filesUnder("lean/RingExplorer")) {
    assert.doesNotMatch(readFileSync(file, "utf8"), /\b(sorry|axiom|unsafe|implemented_by|extern|csimp)\b/, file);
  }
});

test("a file with a sorry, an axiom or no theorem does not count as a proof", () => {
  const ending = (proof: string): string => `theorem explores : False := ${proof}\n#print axioms explores\n`;
  assert.match(verdictOn(`axiom cheat : False\n${ending("cheat")}`).objection ?? "", /axiom cheat/);
  assert.match(verdictOn(`set_option warn.sorry false\n${ending("sorry")}`).objection ?? "", /axiom sorryAx/);
  assert.match(verdictOn("").objection ?? "", /no theorem/);
});

test("an axiom that is only named like native_decide's does not count", () => {
  const forged = (claim: string, proof: string): string => `axiom explores._native.native_decide.ax_1_1 : ${claim}
theorem explores : False := ${proof} explores._native.native_decide.ax_1_1
#print axioms explores`;
  const replaced = `def yes := true
@[implemented_by yes] def no := false
theorem explores : False := absurd (show no = true by native_decide) (by decide)
#print axioms explores`;
  for (const text of [forged("False", "id"), forged("false = true", "Bool.false_ne_true"), replaced]) {
    assert.match(verdictOn(text).objection ?? "", /axiom explores._native.* does not confirm/, text);
  }
});

test("a lake that runs another version of Lean is passed over", { skip: process.platform === "win32" }, () => {
  const folder = mkdtempSync(join(tmpdir(), "ring-explorer-"));
  try {
    writeFileSync(join(folder, "lake"), '#!/bin/sh\necho "Lake version 5.0.0 (Lean version 4.9.0)"', { mode: 0o755 });
    const script = 'import("./scripts/lean/lake.ts").then((it) => console.log(it.leanEnvironment().PATH))';
    const { stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", "--eval", script], {
      env: withPath(folder),
      encoding: "utf8",
    });
    assert.match(stderr, /Passing over .* Lean 4\.9\.0/);
    assert.ok(!stdout.startsWith(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
