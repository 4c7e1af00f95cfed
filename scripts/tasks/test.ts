// The tests and the linters, in lanes that keep all cores busy. A failure in one lane does not hide those in the others.
import { buildSite } from "../bundle.ts";
import { lintPython } from "../ruff.ts";
import { rustLinters, shellcheck } from "../setup.ts";
import { inTurn, launch, together } from "../shell.ts";
import { browserTests, checkTypes, nativeTests, tool, unitTests } from "../suites.ts";
import { buildWasm, cargoFlags, wasmEnvironment } from "../wasm.ts";

const STRICTLY = ["--", "-D", "warnings"];
const FUZZERS = ["--manifest-path", "fuzz/Cargo.toml"];

async function lintNativeRust(): Promise<void> {
  // In the tests' profile and folder, the macros and build scripts are already compiled.
  const clippy = ["clippy", "--quiet", "--locked", "--profile", "test", "--target-dir", "target"];
  await launch("cargo", [...clippy, "--all-targets", ...STRICTLY]);
  await launch("cargo", [...clippy, ...FUZZERS, "--no-default-features", ...STRICTLY]);
}

async function lintWasmRust(): Promise<void> {
  const env = await wasmEnvironment();
  for (const flags of cargoFlags) await launch("cargo", ["clippy", "--quiet", ...flags, ...STRICTLY], { env });
}

async function lintTheRest(): Promise<void> {
  for (const folder of [".", "fuzz", "scripts/bindgen"]) {
    await launch("cargo", ["fmt", "--check", "--manifest-path", `${folder}/Cargo.toml`]);
  }
  await launch(shellcheck(), [".ci/run", "scripts/debian-wasm-toolchain.sh"]);
  lintPython("scripts/bench");
  await tool("prettier/bin/prettier.cjs", ["--check", "."]);
  await checkTypes();
  await tool("eslint/bin/eslint.js", ["--max-warnings", "0"]);
}

rustLinters();
shellcheck();

const native = inTurn(nativeTests, lintNativeRust);
const site = buildWasm().then(buildSite);
const lints = site.then(() => inTurn(unitTests, lintTheRest, lintWasmRust));
const browsers = Promise.allSettled([native])
  .then(() => site)
  .then(() => browserTests("--project", "quick"));
await together([native, lints, browsers]);
console.log("\nEvery test and check passed. `npm run test:slow` runs the long ones.");
