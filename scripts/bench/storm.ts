// The binary against Storm, on the worst-case expected moves over all starts.
import { storm } from "../setup.ts";
import { agree, binary, printed, worstAsProcess } from "./native.ts";
import { duration, tools, whole, type Row } from "./table.ts";

/** Storm stops iterating at a relative change of 1e-6. */
const TOLERANCE = 1e-5;
/** The extra rules for small rings, n mod 4 = 3, and figures that are not whole. */
const SMALL_RINGS = [6, 8, 9, 11, 12, 30];

interface Solved {
  moves: number;
  states: number;
  seconds: number;
  solving: number;
  version: string;
}

function solve(n: number, model: "peer" | "exported"): Solved {
  const text = model === "peer" ? "" : printed(binary(), ["export", "--format", "prism", "--n", String(n)]);
  const lines = printed(storm(), ["-B", "scripts/bench/storm_solve.py", model, String(n)], text).split("\n");
  // Storm's warnings come first, on the same stream.
  const solved = JSON.parse(lines.at(-1) ?? "") as Solved;
  agree(`Storm, on the ${model} model at n = ${n},`, solved.moves, worstAsProcess(n, 1).answer.moves, TOLERANCE);
  tools.add(`stormpy ${solved.version}`);
  return solved;
}

function describe({ seconds, solving, states }: Solved): string {
  return `${duration(seconds)}, of which ${duration(solving)} solving (${whole(states)} states)`;
}

export function againstStorm(): Row[] {
  for (const n of SMALL_RINGS) solve(n, "exported");
  const [peer, exported] = [solve(100, "peer"), solve(100, "exported")];
  const ours = worstAsProcess(100, 101).seconds;
  return [
    {
      what: "`time --n 100 --scheduler worst`, whole process",
      target: "at least 1,000× faster than Storm",
      figure: `${whole(peer.seconds / ours)}× (${duration(ours)})`,
      met: peer.seconds >= 1000 * ours,
    },
    { what: "Storm, from the rules to the answer", figure: describe(peer) },
    { what: "Storm on the exported model", figure: describe(exported) },
    { what: "Storm's answer on the exported model", figure: `equal to ours at n = ${SMALL_RINGS.join(", ")} and 100` },
  ];
}
