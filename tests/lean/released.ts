import { readFileSync } from "node:fs";
import { test } from "node:test";
import { proves } from "./support.ts";

for (const [file, theorem] of [
  ["Report.lean", "explores"],
  ["Gather.lean", "gathers"],
] as const) {
  test(`${file}, as a release exported it, is still a proof`, () => {
    proves(readFileSync(`tests/released/stored/${file}`, "utf8"), theorem);
  });
}
