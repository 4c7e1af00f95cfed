// The binary against Storm, on the worst-case expected moves over all starts.
import { spawnSync } from "node:child_process";
import { storm } from "../setup.ts";
import { agree, asProcess, binary, flags, printed } from "./native.ts";
import { duration, tools, whole, type Row } from "./table.ts";

/** Storm stops iterating at a relative change of 1e-6. */
const TOLERANCE = 1e-5;
/** The extra rules for small rings, n mod 4 = 3, and figures that are not whole. */
const LISTED = [6, 8, 9, 11, 12, 30].map((n) => `n=${n}`);
/** Coins, towers, edges that the adversary picks, held moves, and a start of one's own. */
const GUARDED = [
  ...[9, 11, 12].map((n) => `n=${n}&protocol=report`),
  ...["two-walkers", "pincer", "opposite"].map((name) => `n=13&protocol=${name}`),
  ...["ssync", "async"].map((model) => `n=11&protocol=five&model=${model}`),
  "n=40&protocol=report&robots=0-10-20-30",
  ...["ssync", "async"].map((model) => `n=9&protocol=gather&model=${model}`),
  "n=9&protocol=coin-gather",
];
/** In both models: patrols that work, that stop, that collide under async alone, and that sway behind a fence. */
const PATROLS = [
  "n=10&protocol=patrol",
  "n=12&protocol=patrol",
  "n=12&protocol=coin-patrol",
  "n=10&program-file=programs/examples/patrol-2010.rules",
  "n=9&task=patrol&program=R1 Fa R1 Fb if a < b -> back%0AR1 Fa R1 Fa -> stay either",
].flatMap((link) => [`${link}&model=ssync`, `${link}&model=async`]);

interface Solved {
  moves: number;
  seconds: number;
  version: string;
}

function solve(link: string, args: string[], input = ""): Solved {
  const lines = printed(storm(), ["-B", "scripts/bench/storm_solve.py", ...args], input).split("\n");
  // Storm's warnings come first, on the same stream.
  const solved = JSON.parse(lines.at(-1) ?? "") as Solved;
  agree(`Storm, for ${link},`, solved.moves, asProcess(1, "time", `${link}&scheduler=worst`).answer.moves, TOLERANCE);
  tools.add(`stormpy ${solved.version}`);
  return solved;
}

/** Storm on the output of `export`. Ends the task unless it agrees with `time`. */
const solveExport = (link: string): Solved =>
  solve(link, ["exported"], printed(binary(), ["export", "--format", "prism", ...flags(link)]));

/** Ends the task unless Storm finds a way for this patrol to fail just if `check` does. */
function confirmPatrol(link: string): void {
  const model = printed(binary(), ["export", "--format", "prism", ...flags(link)]);
  const lines = printed(storm(), ["-B", "scripts/bench/storm_solve.py", "failures"], model).split("\n");
  const { fails } = JSON.parse(lines.at(-1) ?? "") as { fails: boolean };
  const { status } = spawnSync(binary(), ["check", ...flags(link)]);
  agree(`Storm, as an exit status for ${link},`, Number(fails), status ?? NaN);
}

export function againstStorm(): Row[] {
  const [peer, ours] = [solve("n=100", ["peer", "100"]), asProcess(101, "time", "n=100&scheduler=worst").seconds];
  const what = "`time --n 100 --scheduler worst`, whole process";
  const figure = `${whole(peer.seconds / ours)}× (${duration(ours)} against ${duration(peer.seconds)})`;
  return [{ what, target: "at least 1,000× faster than Storm", figure, met: peer.seconds >= 1000 * ours }];
}

export function exported(): Row[] {
  [...LISTED, ...GUARDED].forEach(solveExport);
  PATROLS.forEach(confirmPatrol);
  const figure = `on all ${LISTED.length} tables, ${GUARDED.length} programs and ${PATROLS.length} patrols`;
  return [{ what: "Storm's answer on our exports", target: "that of `time` or `check`", figure, met: true }];
}
