import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { digest } from "./digest.ts";
import { bindgen, WASM_TARGET, wasmTools } from "./setup.ts";
import { run } from "./shell.ts";

interface Build {
  "out-dir": string;
  profile: string;
  features: string[];
  "wasm-opt": string[];
}

const options = parse(readFileSync("wasm-pack.toml", "utf8")) as unknown as {
  target: string;
  "omit-default-module-path": boolean;
  builds: Record<string, Build>;
};

/** For each build of the crate, cargo's flags for its features. */
export const featureFlags = Object.values(options.builds).map(flagsOf);

function flagsOf({ features }: Build): string[] {
  return ["--no-default-features", ...features.flatMap((feature) => ["--features", feature])];
}

/** Everything that a build reads. wasm-bindgen and wasm-opt have no cache of their own. */
const SOURCES = ["Cargo.toml", "Cargo.lock", "wasm-pack.toml", "scripts/wasm.ts", "scripts/bindgen", "src", "programs"];

/** Panic messages name source files, and the builder's own folders do not belong in a published module. */
function withoutPaths(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const registry = join(env["CARGO_HOME"] ?? join(homedir(), ".cargo"), "registry", "src");
  const sources = existsSync(registry) ? readdirSync(registry).map((name) => join(registry, name)) : [];
  const flags = [registry, ...sources].map((folder) => `--remap-path-prefix=${folder}=`);
  return { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
}

function compile(build: Build, folder: string): void {
  const cargo = ["build", "--lib", "--locked", "--target", WASM_TARGET, "--profile", build.profile];
  run("cargo", [...cargo, "--target-dir", "target", ...flagsOf(build)], { env: withoutPaths(wasmTools()) });
  const compiled = join("target", WASM_TARGET, build.profile, "ring_explorer.wasm");
  run(bindgen(), [compiled, folder, options.target, String(options["omit-default-module-path"])]);
  const module = join(folder, "ring_explorer_bg.wasm");
  const strip = ["--strip-debug", "--strip-producers"];
  run("node", ["node_modules/binaryen/bin/wasm-opt", ...build["wasm-opt"], ...strip, module, "-o", module]);
}

/** Compiles the engine and the lab into pkg/, unless they are up to date. */
export function buildWasm(): void {
  const sources = digest(SOURCES);
  for (const build of Object.values(options.builds)) {
    const folder = build["out-dir"];
    const stamp = join(folder, "sources.sha256");
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) continue;
    rmSync(folder, { recursive: true, force: true });
    compile(build, folder);
    writeFileSync(stamp, sources);
  }
}
