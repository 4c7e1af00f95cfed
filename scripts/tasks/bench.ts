// Measures every speed target and prints a Markdown table. Names on the command line choose parts.
import { allCores, checkerInChromium, growth } from "../bench/checker.ts";
import { drawing } from "../bench/drawing.ts";
import { firstLoad } from "../bench/load.ts";
import { simulation } from "../bench/simulation.ts";
import { againstStorm, exported } from "../bench/storm.ts";
import { markdown, type Row } from "../bench/table.ts";
import { fail } from "../shell.ts";

const PARTS: Record<string, () => Row[] | Promise<Row[]>> = {
  storm: againstStorm,
  export: exported,
  chromium: checkerInChromium,
  growth,
  cores: allCores,
  simulation,
  drawing,
  load: firstLoad,
};

const [names, chosen] = [Object.keys(PARTS), process.argv.slice(3)];
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) fail(`The benchmark has no part "${unknown}". Its parts are: ${names.join(", ")}.`);

const rows: Row[] = [];
for (const [name, part] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.error(`\nMeasuring: ${name}`);
  rows.push(...(await part()));
}
console.log(`\n${markdown(rows)}`);
