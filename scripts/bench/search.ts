// Searches from nothing, as whole processes.
import { fail } from "../shell.ts";
import { binary, flags, measure } from "./native.ts";
import { highest, under, type Row } from "./table.ts";

/** Ends the task unless the search settles it as expected. */
function seconds(link: string, coins: boolean, exists: boolean): number {
  const given = [...flags(`${link}&seconds=600`), ...(coins ? [] : ["--deterministic"]), "--json"];
  const { seconds, answer } = measure(1, "process", binary(), "search", ...given);
  if (!answer.finished || (answer.rules !== null) !== exists) fail(`\`search\` has the wrong answer for ${link}.`);
  return seconds;
}

function slowest(what: string, [first, last]: [number, number], time: (n: number) => number): Row {
  const rings = Array.from({ length: last - first + 1 }, (_, at) => ({ n: first + at, seconds: time(first + at) }));
  const { n, seconds } = highest(rings, (ring) => ring.seconds);
  return under(`${what}, each n from ${first} to ${last}`, 2, seconds, `n = ${n}, the slowest`);
}

export const search = (): Row[] => [
  slowest("`search` for 4 robots with coins", [5, 20], (n) => seconds(`n=${n}`, true, true)),
  slowest("the same without coins under `async`", [6, 11], (n) => seconds(`n=${n}&model=async`, false, false)),
];
