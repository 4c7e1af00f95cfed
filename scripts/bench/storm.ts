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

function timed(n: number, model: "peer" | "exported"): Row & { seconds: number } {
  const { seconds, solving, states } = solve(n, model);
  const figure = `${duration(seconds)}, of which ${duration(solving)} solving (${whole(states)} states)`;
  return { what: `Storm on the ${model} model, n = ${n}`, figure, seconds };
}

export function againstStorm(): Row[] {
  const [peer, ours] = [timed(100, "peer"), worstAsProcess(100, 101).seconds];
  const what = "`time --n 100 --scheduler worst`, whole process";
  const figure = `${whole(peer.seconds / ours)}× (${duration(ours)})`;
  return [{ what, target: "at least 1,000× faster than Storm", figure, met: peer.seconds >= 1000 * ours }, peer];
}

/** Storm tries every command in every state, so on the exported model n = 100 would take minutes. */
export function exported(): Row[] {
  for (const n of SMALL_RINGS) solve(n, "exported");
  return [
    timed(50, "peer"),
    timed(50, "exported"),
    { what: "`time --n 50 --scheduler worst`, whole process", figure: duration(worstAsProcess(50, 101).seconds) },
    { what: "Storm's answer on the exported model", figure: `ours, at n = ${SMALL_RINGS.join(", ")} and 50` },
  ];
}
