import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { keep, restore } from "./cache.ts";
import { digest } from "./digest.ts";
import { bindgen, WASM_TARGET, wasmTools } from "./setup.ts";
import { launch, output, together } from "./shell.ts";

interface Build {
  "out-dir": string;
  profile: string;
  features: string[];
  rustc?: string[];
  "wasm-opt": string[];
}

const options = parse(readFileSync("wasm-pack.toml", "utf8")) as unknown as {
  target: string;
  "omit-default-module-path": boolean;
  builds: Record<string, Build>;
};

/** Every file that a build reads. A checkout with the same files gets the same modules from the cache. */
const SOURCES = [
  ...["Cargo.toml", "Cargo.lock", "build.rs", "programs"],
  ...readdirSync("src").flatMap((name) => (name === "cli" ? [] : `src/${name}`)),
  ...["wasm-pack.toml", "scripts/wasm.ts", "scripts/bindgen", "node_modules/binaryen/package.json"],
];
const STAMP = "sources.sha256";
/** A quick build compiles only what has changed. Its modules are larger and slower, and are never cached or shipped. */
const QUICKLY = {
  CARGO_PROFILE_RELEASE_LTO: "off",
  CARGO_PROFILE_RELEASE_INCREMENTAL: "true",
  CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "256",
  CARGO_PROFILE_RELEASE_OPT_LEVEL: "2",
  CARGO_PROFILE_SMALL_OPT_LEVEL: "1",
};

function fingerprint(): string {
  const overrides = Object.entries(process.env).filter(([name]) => /^CARGO_PROFILE_(RELEASE|SMALL)_/.test(name));
  return digest(SOURCES, [output("rustc", ["--version"]) ?? "", ...overrides.sort().map(String)]);
}

const targetOf = ({ profile }: Build, folder = "target"): string[] => [
  ...["--locked", "--target", WASM_TARGET],
  ...["--profile", profile, "--target-dir", folder],
];
const flagsOf = (build: Build, folder?: string): string[] => [
  ...targetOf(build, folder),
  "--no-default-features",
  ...build.features.flatMap((feature) => ["--features", feature]),
];

/** For each build of the crate, cargo's flags. With these, clippy finds the macros already compiled. */
export const cargoFlags = Object.values(options.builds).map((build) => flagsOf(build));

/** Panic messages name source files, and the builder's own folders do not belong in a published module. */
function withoutPaths(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const registry = join(env["CARGO_HOME"] ?? join(homedir(), ".cargo"), "registry", "src");
  const sources = existsSync(registry) ? readdirSync(registry).map((name) => join(registry, name)) : [];
  const flags = [registry, ...sources].map((folder) => `--remap-path-prefix=${folder}=`);
  return { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
}

/** The environment in which cargo builds the modules. */
export async function wasmEnvironment(): Promise<NodeJS.ProcessEnv> {
  const env = wasmTools();
  // On a new machine, this makes the folders whose names are to be left out.
  await launch("cargo", ["fetch", "--locked", "--quiet", "--target", WASM_TARGET], { env });
  return withoutPaths(env);
}

async function compile(build: Build, env: NodeJS.ProcessEnv, binder: Promise<string>, quick: boolean): Promise<void> {
  const [folder, target] = [build["out-dir"], quick ? "target/quick" : "target"];
  // Cargo goes by the times of files, which can mislead it. What enters the cache must go by their contents.
  if (!quick) output("cargo", ["clean", "--package", "ring-explorer", ...targetOf(build)], { env });
  // Cargo optimises across crates only if no rlib is made beside the module.
  const flags = ["--lib", "--crate-type", "cdylib", ...flagsOf(build, target), "--", ...(build.rustc ?? [])];
  await launch("cargo", ["rustc", ...flags], { env: { ...env, ...(quick && QUICKLY) }, stdio: [0, 2, 2] });
  const compiled = join(target, WASM_TARGET, build.profile, "ring_explorer.wasm");
  await launch(await binder, [compiled, folder, options.target, String(options["omit-default-module-path"])]);
  if (quick) return;
  const module = join(folder, "ring_explorer_bg.wasm");
  const shrink = [...build["wasm-opt"], "--strip-debug", "--strip-producers", module, "-o", module];
  await launch(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...shrink]);
}

/** Puts the engine and the lab in pkg/: from the cache if any checkout has built them, else compiled side by side. */
export async function buildWasm({ quick = false } = {}): Promise<void> {
  const sources = fingerprint();
  const stamp = quick ? `${sources} quick` : sources;
  const missing = Object.entries(options.builds).filter(([name, { "out-dir": folder }]) => {
    const path = join(folder, STAMP);
    if (existsSync(path) && [sources, stamp].includes(readFileSync(path, "utf8"))) return false;
    rmSync(folder, { recursive: true, force: true });
    return !restore(`${name}-${sources}`, folder);
  });
  if (missing.length === 0) return;
  const env = await wasmEnvironment();
  const binder = bindgen();
  const builds = missing.map(async ([name, build]) => {
    await compile(build, env, binder, quick);
    // A file that was saved meanwhile may or may not be in the module.
    if (fingerprint() !== sources) return;
    writeFileSync(join(build["out-dir"], STAMP), stamp);
    if (!quick) keep(`${name}-${sources}`, build["out-dir"]);
  });
  await together([binder, ...builds]);
}
