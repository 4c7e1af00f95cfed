// `npm run lean -- [FILE.lean…]`: checks exported proofs, or with no file tests the Lean package.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { build, check } from "../lean/lake.ts";
import { fail, run } from "../shell.ts";

// npm has changed to the project's folder, but the names are the caller's.
const files = process.argv.slice(3).map((name) => ({ name, path: resolve(process.env["INIT_CWD"] ?? "", name) }));
const missing = files.find(({ path }) => !statSync(path, { throwIfNoEntry: false })?.isFile());
if (missing) fail(`There is no file ${missing.path}.\nUsage: npm run lean -- [FILE.lean…]`);

if (files.length === 0) {
  build(["RingExplorer", "Report", "Guards"]);
  run("cargo", ["build", "--locked", "--profile", "test", "--bins"]);
  run(process.execPath, ["--import", "tsx", "--test-reporter", "spec", "tests/lean/main.ts"]);
  console.log("\nEvery test of the Lean package passed.");
} else {
  build(["RingExplorer"]);
  for (const { name, path } of files) {
    console.error(`\nChecking ${name}`);
    const { objection, theorems, printed } = check(path);
    console.error(printed);
    const names = theorems.map((it) => it.name).join(", ");
    console.log(objection ? `${name} is NOT proved: ${objection}.` : `${name}: Lean accepts the proof of ${names}.`);
    if (objection) process.exitCode = 1;
  }
}
