import type { State } from "../../../engine.ts";
import { range } from "../../../shared/widget.ts";
import { Comparison, type Side } from "../comparison.ts";

const N = 9;
const RUN = { n: String(N), scheduler: "synchronous", seed: "1", step: "5", hide: "count activity" };

/** A table for three robots: from a row, build a tower; then the lone robot walks away from it. */
const WALK_AWAY = [
  `${"111".padEnd(N, "0")} forward`,
  ...range(1, Math.floor(N / 2)).map((away) => `${`${"1".padEnd(away, "0")}2`.padEnd(N, "0")} back`),
].join("\n");

const tally = ({ visited, n }: State): string => `${visited} of ${n} visited.`;

/** The arrow's idea with three robots, failing halfway, beside the real one. */
export default class Headless extends Comparison {
  protected override readonly onPaper = 6;
  protected readonly sides: Side[] = [
    {
      title: "Three robots",
      tone: "custom",
      attributes: { ...RUN, robots: "8-0-1", rules: WALK_AWAY, script: "2a-end" },
      says: (state) => (state.step > N / 2 ? "Past halfway, the walker turns back." : tally(state)),
    },
    {
      title: "Four robots",
      tone: "phase-3",
      attributes: { ...RUN, robots: "7-8-0-1", script: "1c-end" },
      says: tally,
    },
  ];
}
