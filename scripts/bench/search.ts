// Tables from nothing, as whole processes.
import { fail } from "../shell.ts";
import { asProcess } from "./native.ts";
import { highest, under, type Row } from "./table.ts";

function slowest(k: number, first: number, last: number, limit: number): Row {
  const rings = Array.from({ length: last - first + 1 }, (_, at) => {
    const { seconds, answer } = asProcess(1, "search", `n=${first + at}&k=${k}`);
    if (answer.rules === null) fail(`\`search\` finds no table for ${k} robots on ${first + at} nodes.`);
    return { n: first + at, seconds };
  });
  const { n, seconds } = highest(rings, (ring) => ring.seconds);
  return under(`\`search\` for ${k} robots, each n from ${first} to ${last}`, limit, seconds, `n = ${n}, the slowest`);
}

export const search = (): Row[] => [slowest(4, 5, 20, 2), slowest(5, 7, 12, 10)];
