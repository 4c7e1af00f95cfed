// Finds Lean, builds the package in lean/, and has Lean check files against it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { CACHE } from "../setup.ts";
import { executable, fail, onPath, output, run, withPath } from "../shell.ts";

export const PACKAGE = "lean";
const VERSION = readFileSync(`${PACKAGE}/lean-toolchain`, "utf8").trim().replace(/.*:v/, "");
const LEANS_OWN_AXIOMS = ["propext", "Classical.choice", "Quot.sound"];
const AUDIT = resolve("scripts/lean/Audit.lean");

let found: NodeJS.ProcessEnv | undefined;

/** Asked within the package, as elan picks the version by the folder. */
const leanOf = (lake: string): string | undefined =>
  output(lake, ["--version"], { cwd: PACKAGE })?.match(/Lean version ([^\s,)]+)/)?.[1];

/** An environment whose `lake` runs the version of Lean that the package is written for. */
export function leanEnvironment(): NodeJS.ProcessEnv {
  if (found) return found;
  const own = onPath("lake");
  if (own) {
    const version = leanOf(own);
    if (version === VERSION) return (found = process.env);
    console.error(`Passing over ${own}: it runs Lean ${version ?? "of no known version"}, and this needs ${VERSION}.`);
  }
  const prefix = join(CACHE, `lean-${VERSION}`);
  if (leanOf(executable(join(prefix, "bin", "lake"))) !== VERSION) {
    if (!onPath("micromamba")) {
      fail(
        `Lean ${VERSION} is missing. Install elan from https://lean-lang.org/install, which fetches it, then try again.`,
      );
    }
    console.error(`Installing Lean ${VERSION} from conda-forge (600 MB to fetch, 4 GB on disk, once)`);
    const channel = ["--override-channels", "--channel", "conda-forge"];
    run("micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...channel, `lean4=${VERSION}`]);
  }
  return (found = withPath(join(prefix, "bin")));
}

export function build(targets: string[], cwd = PACKAGE): void {
  run("lake", ["build", ...targets], { cwd, env: leanEnvironment() });
}

export interface Verdict {
  /** Why the file proves nothing, or undefined if Lean accepts it. */
  objection: string | undefined;
  /** Each theorem whose axioms the file prints, and whether it rests on compiled code. */
  theorems: { name: string; compiled: boolean }[];
  printed: string;
}

function lean(args: string[], cwd: string, more: NodeJS.ProcessEnv = {}): { accepted: boolean; printed: string } {
  const options = { cwd, env: { ...leanEnvironment(), ...more }, encoding: "utf8", maxBuffer: 1 << 30 } as const;
  const { status, stdout, stderr } = spawnSync("lake", ["--quiet", "lean", ...args], options);
  return { accepted: status === 0, printed: (stdout + stderr).trim() };
}

/** Lean takes a file with an axiom of its own, or with no theorem, without a word. This does not. */
export function check(path: string, cwd = PACKAGE): Verdict {
  const folder = mkdtempSync(join(tmpdir(), "ring-explorer-"));
  try {
    const { accepted, printed } = lean([path, "--", "--root", dirname(path), "-o", join(folder, "Proof.olean")], cwd);
    const lists = [...printed.matchAll(/'(.+)' (?:depends on axioms: \[([^\]]*)\]|does not depend on any axioms)/g)];
    const added = lists.map(([, , list = ""]) =>
      list.match(/[^\s,]+/g)?.filter((it) => !LEANS_OWN_AXIOMS.includes(it)),
    );
    const axioms = added.flatMap((list) => list ?? []);
    const audit = accepted && axioms.length > 0 ? lean([AUDIT], cwd, { LEAN_PATH: folder }) : undefined;
    const evaluated = audit?.accepted ? audit.printed.split(/\r?\n/) : [];
    const foreign = axioms.find((axiom) => !evaluated.includes(`evaluated ${axiom}`));
    const objections = [
      !accepted && "Lean rejects it",
      foreign !== undefined && `it rests on the axiom ${foreign}, which evaluation does not confirm`,
      lists.length === 0 && "it prints the axioms of no theorem, as an exported proof does",
    ];
    return {
      objection: objections.find((it) => it !== false),
      theorems: lists.map(([, name = ""], at) => ({ name, compiled: Boolean(added[at]?.length) })),
      printed: audit?.accepted === false ? `${printed}\n${audit.printed}` : printed,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
