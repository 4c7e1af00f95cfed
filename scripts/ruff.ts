// Lints the benchmark's Python with Ruff's WebAssembly build, so that the tests need no Python.
import { PositionEncoding, Workspace, type Diagnostic } from "@astral-sh/ruff-wasm-nodejs";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "./shell.ts";

export function lintPython(folder: string): void {
  const ruff = new Workspace({ "line-length": 120, lint: { select: ["E", "F", "W", "B"] } }, PositionEncoding.Utf16);
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".py"))
    .map((name) => join(folder, name));
  const findings = files.flatMap((file) =>
    (ruff.check(readFileSync(file, "utf8")) as Diagnostic[]).map(
      ({ start_location, message }) => `${file}:${start_location.row}: ${message}`,
    ),
  );
  if (findings.length > 0) throw new Failure(findings.join("\n"));
}
