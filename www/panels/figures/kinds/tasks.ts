import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Comparison, type Side } from "../comparison.ts";
import { stamp } from "../exhibit.ts";

const START = { n: "11", robots: "0-2-7", seed: "1", scheduler: "synchronous", speed: "1.3", class: "phaseless" };

function gathering({ terminal, moves, phase }: State): string {
  if (terminal) return `They have met after ${count(moves, "move")}.`;
  return phase === 1 ? "First, two build a tower." : "The third walks to the tower.";
}

const patrolling = ({ phase }: State): string =>
  phase === 1 ? "First, they move close together." : "One at a time, they creep round for ever.";

/** The two other tasks, from one start. */
export default class Tasks extends Comparison {
  protected override readonly onPaper = 12;
  protected readonly sides: Side[] = [
    {
      title: "Gather",
      attributes: { ...START, protocol: "gather", hide: "count visited activity" },
      says: gathering,
      marks: ({ terminal }) => (terminal ? stamp("good", "gathered") : undefined),
    },
    { title: "Patrol", attributes: { ...START, protocol: "patrol", hide: "count visited activity" }, says: patrolling },
  ];
}
