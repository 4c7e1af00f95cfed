// Measures every speed target and prints a Markdown table. Names on the command line choose parts,
// and --write puts the table in the manual.
import { readFileSync, writeFileSync } from "node:fs";
import { checker } from "../bench/checker.ts";
import { drawing } from "../bench/drawing.ts";
import { lean } from "../bench/lean.ts";
import { firstLoad } from "../bench/load.ts";
import { proofs } from "../bench/proofs.ts";
import { againstRelease } from "../bench/release.ts";
import { search } from "../bench/search.ts";
import { againstStorm, exported } from "../bench/storm.ts";
import { synthesis } from "../bench/synthesis.ts";
import { markdown, type Row } from "../bench/table.ts";
import { typing } from "../bench/typing.ts";
import { fail } from "../shell.ts";

const PARTS: Record<string, () => Row[] | Promise<Row[]>> = {
  storm: againstStorm,
  export: exported,
  checker,
  proofs,
  lean,
  release: againstRelease,
  search,
  synthesis,
  drawing,
  load: firstLoad,
  typing,
};

const MANUAL = "docs/performance.md";
const FIGURES = /(?<=^## Figures\n\n)[^]*?(?=\n\n## )/m;

const [names, words] = [Object.keys(PARTS), process.argv.slice(3)];
const [chosen, writes] = [words.filter((word) => word !== "--write"), words.includes("--write")];
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) fail(`The benchmark has no part "${unknown}". Its parts are: ${names.join(", ")}.`);
if (writes && chosen.length > 0) fail(`--write replaces all the figures in ${MANUAL}, so it takes no parts.`);

const rows: Row[] = [];
for (const [name, part] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.error(`\nMeasuring: ${name}, after ${Math.round(process.uptime())} s`);
  rows.push(...(await part()));
}
const table = markdown(rows);
console.log(`\n${table}`);
if (writes)
  writeFileSync(
    MANUAL,
    readFileSync(MANUAL, "utf8").replace(FIGURES, () => table),
  );
