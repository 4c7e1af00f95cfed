import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Comparison, type Side } from "../comparison.ts";

const START = { n: "11", robots: "0-2-5-8", seed: "1", labels: "holes", hide: "count visited" };

const printed = ({ moves }: State): string =>
  moves === 0 ? "Any of the four may move." : `${count(moves, "move")}, and the holes are still 2, 2, 2 and 1.`;

function repaired({ moves, terminal, phase }: State): string {
  if (terminal) return `Explored, in ${count(moves, "move")}.`;
  if (moves === 0) return "The two beside the short hole stay.";
  return phase === 1 ? "The tie is broken, and they gather." : "They have gathered, and the rest follows.";
}

/** The second flaw: an adversary chases the short hole round the ring. */
export default class FlawLoop extends Comparison {
  protected readonly sides: Side[] = [
    {
      title: "As printed",
      tone: "bad",
      attributes: { ...START, protocol: "printed", script: "loop-0a-3a-2a-1a-end" },
      says: printed,
    },
    { title: "Repaired", tone: "good", attributes: { ...START, scheduler: "round-robin" }, says: repaired },
  ];
}
