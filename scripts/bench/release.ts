// Checking, proving and playing, against the last release built from this repository's history.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../setup.ts";
import { executable, output, run } from "../shell.ts";
import { measure, measureWith } from "./native.ts";
import { highest, within, type Row } from "./table.ts";

const RELEASE = "2c3c5df";
const TURNS = 31;
const FIVE = "protocol=five&model=async";
/** For each row, its job and that job's arguments for each protocol. */
const ROWS = [
  ["`check`", "check", [["n=200&protocol=report"], [`n=41&${FIVE}`]]],
  ["`prove`", "prove", [["protocol=report"], [FIVE]]],
  [
    "A step",
    "steps",
    [
      ["n=50&protocol=report", "200"],
      [`n=21&${FIVE}`, "100"],
    ],
  ],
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
  return ROWS.map(([what, job, cases]) => {
    const pairs = cases.map((args) => {
      // They take turns, and each keeps its fastest: a shared machine has slow spells, which only ever add time.
      let [now, then] = [Infinity, Infinity];
      for (let turn = 0; turn < TURNS; turn++) {
        now = Math.min(now, measure(5, job, ...args).seconds);
        then = Math.min(then, measureWith(old, 5, job, ...args).seconds);
      }
      return { now, then };
    });
    const { now, then } = highest(pairs, ({ now, then }) => now / then);
    return within(`${what}, against the last release`, 1.1, now, then);
  });
}
