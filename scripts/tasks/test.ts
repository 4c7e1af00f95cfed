import { buildSite } from "../bundle.ts";
import { lintPython } from "../ruff.ts";
import { chromium, firefox, rustLinters, shellcheck, WASM_TARGET, wasmTools } from "../setup.ts";
import { run } from "../shell.ts";
import { featureFlags } from "../wasm.ts";

const stdio = "inherit";
const npx = (args: string[], env = process.env): void => {
  run("npx", ["--no", "--", ...args], { stdio, env });
};

rustLinters();
const browsers = { CHROMIUM: chromium(), FIREFOX: firefox() };

run("cargo", ["fmt", "--all", "--check"]);
run("cargo", ["fmt", "--check", "--manifest-path", "fuzz/Cargo.toml"]);
run("cargo", ["clippy", "--locked", "--all-targets", "--", "-D", "warnings"]);
run("cargo", ["clippy", "--locked", "--manifest-path", "fuzz/Cargo.toml", "--", "-D", "warnings"]);
for (const features of featureFlags) {
  run("cargo", ["clippy", "--locked", "--target", WASM_TARGET, ...features, "--", "-D", "warnings"], {
    env: wasmTools(),
  });
}
run("cargo", ["test", "--locked"], { stdio });

await buildSite();
run(shellcheck(), [".ci/run", "scripts/debian-wasm-toolchain.sh"]);
lintPython("scripts/bench");
npx(["prettier", "--check", "."]);
npx(["tsc"]);
npx(["eslint", "--max-warnings", "0"]);
npx(["playwright", "test", "--config", "tests/browser"], { ...process.env, ...browsers });
