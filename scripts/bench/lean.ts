// Lean: building a fresh copy of the package, and checking exported proofs with it.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build, check, leanEnvironment, PACKAGE } from "../lean/lake.ts";
import { fail, output } from "../shell.ts";
import { binary, printed } from "./native.ts";
import { tools, under, type Row } from "./table.ts";

function seconds(job: () => void): number {
  const began = performance.now();
  job();
  return (performance.now() - began) / 1000;
}

export function lean(): Row[] {
  const version = output("lean", ["--short-version"], { cwd: PACKAGE, env: leanEnvironment() });
  tools.add(`Lean ${version ?? "of unknown version"}`);
  const copy = mkdtempSync(join(tmpdir(), "ring-explorer-lean-"));
  const checking = (...flags: string[]): number => {
    const path = join(copy, "Proof.lean");
    writeFileSync(path, printed(binary(), ["export", "--format", "lean", ...flags]));
    return seconds(() => {
      const { objection } = check(path, copy);
      if (objection) fail(`The export for ${flags.join(" ")} is not proved: ${objection}.`);
    });
  };
  try {
    cpSync(PACKAGE, copy, { recursive: true, filter: (path) => basename(path) !== ".lake" });
    const building = seconds(() => build(["RingExplorer", "Report"], copy));
    return [
      under("Building the Lean package", 300, building),
      under("Lean checking `report`", 60, checking("--protocol", "report")),
      under("Lean checking `three-pairs`, the largest proof", 60, checking("--protocol", "three-pairs")),
    ];
  } finally {
    rmSync(copy, { recursive: true });
  }
}
