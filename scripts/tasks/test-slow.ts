// The tests that take long or need other people's software: the full sweeps, the packages, Firefox, slide decks and Lean.
import { buildSite } from "../bundle.ts";
import { inTurn, launch } from "../shell.ts";
import { browserTests, nativeTests } from "../suites.ts";
import { buildWasm } from "../wasm.ts";

await buildWasm();
await buildSite();
// These cannot run side by side: each puts a binary at the same place in cargo's folder, and `cargo install` takes it away.
await inTurn(
  () => nativeTests("--tests", "--", "--ignored"),
  () => launch(process.execPath, ["scripts/launch.js", "lean"]),
  () => browserTests("--project", "slow"),
);
console.log("\nEvery slow test passed.");
