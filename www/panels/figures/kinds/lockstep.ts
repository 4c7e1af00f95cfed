import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Comparison, type Side } from "../comparison.ts";
import { stamp } from "../exhibit.ts";

const RING = { n: "12", model: "async", seed: "1", speed: "2" };

const turning = ({ moves }: State): string =>
  moves < 4
    ? "All look, then all move the same way."
    : `The starting shape has come back ${count(Math.floor(moves / 4), "time")}.`;

const coping = ({ terminal, visited, n }: State): string =>
  terminal && visited === n ? "They have finished without a coin." : `${visited} of ${n} visited.`;

/** Under asynchrony, four evenly spaced robots are sent round for ever, and five get through. */
export default class Lockstep extends Comparison {
  protected override readonly onPaper = 200;
  protected readonly sides: Side[] = [
    {
      title: "Four robots fail",
      tone: "bad",
      attributes: {
        ...RING,
        hide: "count pointers visited",
        robots: "0-3-6-9",
        script: "loop-0e-1e-2e-3e-0c-1c-2c-3c-end",
      },
      says: turning,
      // They soon visit every node, which would pass for success.
      marks: () => stamp("bad", "never stops"),
    },
    {
      title: "Five robots succeed",
      tone: "good",
      attributes: { ...RING, hide: "count pointers", protocol: "five", robots: "0-2-5-7-10", scheduler: "round-robin" },
      says: coping,
    },
  ];
}
