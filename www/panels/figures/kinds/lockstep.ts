import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Comparison, type Side } from "../comparison.ts";

const RING = { n: "12", model: "async", seed: "1", speed: "2", hide: "count pointers" };

const turning = ({ moves }: State): string =>
  moves < 4
    ? "Each looks until it holds a move."
    : `${count(Math.floor(moves / 4), "turn")}, and the shape is as it was.`;

const coping = ({ terminal, visited, n }: State): string =>
  terminal && visited === n ? "Explored, with no coin." : `${visited} of ${n} visited.`;

/** Under asynchrony, four evenly spaced robots are sent round for ever, and five get through. */
export default class Lockstep extends Comparison {
  protected readonly sides: Side[] = [
    {
      title: "Four on 12 nodes",
      tone: "bad",
      attributes: { ...RING, robots: "0-3-6-9", script: "loop-0e-1e-2e-3e-0c-1c-2c-3c-end" },
      says: turning,
    },
    {
      title: "Five on 12 nodes",
      tone: "good",
      attributes: { ...RING, protocol: "five", robots: "0-2-5-7-10", scheduler: "round-robin" },
      says: coping,
    },
  ];
}
