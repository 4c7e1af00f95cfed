import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { wasmTools } from "./setup.ts";
import { run } from "./shell.ts";

interface Build {
  "out-dir": string;
  profile: string;
  features: string[];
  "wasm-opt": string[];
}

const options = parse(readFileSync("wasm-pack.toml", "utf8")) as unknown as {
  target: string;
  builds: Record<string, Build>;
};

/** For each build of the crate, cargo's flags for its features. */
export const featureFlags = Object.values(options.builds).map(flagsOf);

function flagsOf({ features }: Build): string[] {
  return ["--no-default-features", ...features.flatMap((feature) => ["--features", feature])];
}

/** Changes whenever a build would. wasm-bindgen and wasm-opt have no cache of their own. */
function fingerprint(): string {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
  const files = [
    "Cargo.toml",
    "Cargo.lock",
    "wasm-pack.toml",
    "scripts/wasm.ts",
    ...sources.map((name) => join("src", name)),
  ];
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
}

/** Panic messages name source files, and the builder's own folders do not belong in a published module. */
function withoutPaths(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const registry = join(env["CARGO_HOME"] ?? join(homedir(), ".cargo"), "registry", "src");
  const sources = existsSync(registry) ? readdirSync(registry).map((name) => join(registry, name)) : [];
  const flags = [registry, ...sources].map((folder) => `--remap-path-prefix=${folder}=`);
  return { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
}

/** Compiles the engine and the lab into pkg/, unless they are up to date. */
export function buildWasm(): void {
  const sources = fingerprint();
  for (const build of Object.values(options.builds)) {
    const folder = build["out-dir"];
    const stamp = join(folder, "sources.sha256");
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) continue;
    const profile = build.profile === "release" ? ["--release"] : ["--profile", build.profile];
    const own = ["--target", options.target, "--out-dir", folder, ...profile, "--mode", "no-install", "--no-pack"];
    run("wasm-pack", ["build", ...own, "--", "--locked", ...flagsOf(build)], { env: withoutPaths(wasmTools()) });
    // It would hide the folder from `npm pack` and from GitHub Pages.
    rmSync(join(folder, ".gitignore"), { force: true });
    const module = join(folder, "ring_explorer_bg.wasm");
    run("node", [
      "node_modules/binaryen/bin/wasm-opt",
      ...build["wasm-opt"],

      "--strip-debug",
      "--strip-producers",
      module,
      "-o",
      module,
    ]);
    writeFileSync(stamp, sources);
  }
}
