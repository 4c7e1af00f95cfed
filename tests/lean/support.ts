import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check, type Verdict } from "../../scripts/lean/lake.ts";

const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"], { encoding: "utf8" });
const BINARY = join((JSON.parse(metadata) as { target_directory: string }).target_directory, "debug", "ring-explorer");

/** It explores only if the robots wake one at a time. */
export const THREE_ON_FOUR = "robots 3\nrings n = 4\nclose: R3 F1 -> forward\nleave: R1 T2 F2 -> back";

/** What the binary prints. A refutation is an answer too. */
export function explorer(args: string[], input = ""): string {
  const { status, stdout, stderr } = spawnSync(BINARY, args, { input, encoding: "utf8", maxBuffer: 1 << 30 });
  assert.ok(status === 0 || status === 1, stderr);
  return stdout;
}

export const exported = (flags: string[], input?: string): string =>
  explorer(["export", "--format", "lean", ...flags], input);

/** An export without its heading, its certificate and its theorem. */
export const programOf = (file: string): string =>
  file.slice(file.indexOf("\nimport "), file.indexOf("-- Nobody needs"));

export function verdictOn(text: string): Verdict {
  const folder = mkdtempSync(join(tmpdir(), "ring-explorer-"));
  try {
    writeFileSync(join(folder, "a proof.lean"), text);
    return check(join(folder, "a proof.lean"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Asserts that Lean accepts the file, and that it prints the axioms of just these theorems. */
export function proves(text: string, ...names: string[]): Verdict {
  const verdict = verdictOn(text);
  assert.equal(verdict.objection, undefined, verdict.printed);
  assert.deepEqual(
    verdict.theorems.map((it) => it.name),
    names,
  );
  return verdict;
}

export function edited(text: string, from: string | RegExp, to: string): string {
  const changed = text.replace(from, to);
  assert.ok(changed !== text, `nothing matches ${String(from)}`);
  return changed;
}
