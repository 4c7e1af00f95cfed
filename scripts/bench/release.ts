// Exploration, against the last release built from this repository's history.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../setup.ts";
import { executable, output, run } from "../shell.ts";
import { measure, measureWith } from "./native.ts";
import { within, type Row } from "./table.ts";

const RELEASE = "0dc15da";
const TURNS = 101;
const JOBS = [
  ["check", "`report`, n = 200", "n=200&protocol=report"],
  ["check", "`repaired`, n = 200", "n=200&protocol=repaired"],
  ["check", "`five` under `async`, n = 41", "n=41&protocol=five&model=async"],
  ["prove", "`report`", "protocol=report"],
  ["prove", "`repaired`", "protocol=repaired"],
  ["prove", "`five` under `async`", "protocol=five&model=async"],
] as const;

/** The release's own `measure`, unless this checkout lacks the commit. */
function released(): string | undefined {
  const folder = join(CACHE, "releases", RELEASE);
  const [program, archive] = [executable(join(folder, "target/release/examples/measure")), join(folder, "source.tar")];
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  if (output("git", ["archive", "--output", archive, RELEASE]) === undefined) return undefined;
  run("tar", ["-xf", archive, "-C", folder]);
  const where = ["--manifest-path", join(folder, "Cargo.toml"), "--target-dir", join(folder, "target")];
  run("cargo", ["build", "--release", "--locked", "--example", "measure", ...where]);
  return program;
}

export function againstRelease(): Row[] {
  const old = released();
  if (!old) return [{ what: "against the last release", figure: `not measured: commit ${RELEASE} is not here` }];
  return JOBS.map(([job, name, link]) => {
    // They take turns, and each keeps its fastest: a shared machine has slow spells, which only ever add time.
    let [now, then] = [Infinity, Infinity];
    for (let turn = 0; turn < TURNS; turn++) {
      now = Math.min(now, measure(5, job, link).seconds);
      then = Math.min(then, measureWith(old, 5, job, link).seconds);
    }
    return within(`\`${job}\` on ${name}, against the last release`, 1.1, now, then);
  });
}
