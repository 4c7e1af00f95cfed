// The loop to use while working: the type checker, and the tests that are named.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { buildSite } from "../bundle.ts";
import { Failure, output, together } from "../shell.ts";
import { browserTests, checkTypes, nativeTests, SPECS, UNIT_TESTS, unitTests } from "../suites.ts";
import { buildWasm } from "../wasm.ts";

const words = process.argv.slice(3);

/** `cost` is the native tests of that name, and `cost.spec` the browser's. Where only one exists, the bare name will do. */
const names = (word: string, file: string): boolean =>
  [basename(file), basename(file, ".ts")].includes(basename(word)) ||
  (basename(file).split(".")[0] === word && !existsSync(`tests/native/${word}.rs`));
const named = (files: string[]): string[] => files.filter((file) => words.some((word) => names(word, file)));

const [specs, units] = [named(SPECS), named(UNIT_TESTS)];
const filters = words.filter((word) => ![...specs, ...units].some((file) => names(word, file)));

async function checkNative(): Promise<void> {
  await nativeTests("--tests", "--", ...filters);
  for (const filter of filters) {
    if (!output("cargo", ["test", "--locked", "--tests", "--", "--list", filter])?.includes(": test"))
      throw new Failure(`No test has "${filter}" in its name, and no browser spec is called so.`);
  }
}

async function checkPages(): Promise<void> {
  await buildWasm({ quick: true });
  await together([
    checkTypes(),
    ...(units.length > 0 ? [unitTests(units)] : []),
    ...(specs.length > 0 ? [buildSite().then(() => browserTests(...specs))] : []),
  ]);
}

await together([checkPages(), ...(filters.length > 0 || words.length === 0 ? [checkNative()] : [])]);
console.log("\nThese checks passed. `npm test` runs them all.");
