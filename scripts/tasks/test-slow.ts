// The tests that take long or need other people's software: the full sweeps, the packages, Firefox, slide decks and Lean.
import { buildSite } from "../bundle.ts";
import { inTurn, launch, together } from "../shell.ts";
import { browserTests, nativeTests } from "../suites.ts";
import { buildWasm } from "../wasm.ts";

await buildWasm();
await buildSite();
const sweeps = nativeTests("--tests", "--", "--ignored");
const lean = launch(process.execPath, ["scripts/launch.js", "lean"]);
// The install tests build in cargo's folder too, and would only wait for its lock.
await together([
  lean,
  inTurn(
    () => sweeps,
    () => browserTests("--project", "slow"),
  ),
]);
console.log("\nEvery slow test passed.");
