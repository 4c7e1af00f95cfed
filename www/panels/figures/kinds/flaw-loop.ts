import { html, nothing } from "lit";
import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Comparison, type Side } from "../comparison.ts";
import type { Exhibit } from "../exhibit.ts";
import { holesRound } from "../holes.ts";

const START = { n: "11", robots: "0-2-5-8", seed: "1", labels: "holes", hide: "count visited" };

const holes = (state: State): string => `The holes are ${holesRound(state).join(",\u00a0")}.`;

const printed = (state: State): string =>
  state.moves === 0 ? holes(state) : `${holes(state)} The shape has not changed.`;

function repaired({ moves, terminal, phase }: State): string {
  if (terminal) return `They finished in ${count(moves, "move")}.`;
  if (moves === 0) return "Two robots must wait.";
  return phase === 1 ? "The tie is broken, and they gather." : "They have gathered, and the rest follows.";
}

/** Rings the one node of the short hole, while the tie lasts. */
function marks({ n, robots, rule }: State, { session }: Exhibit): unknown {
  const before = robots.find((node) => robots.includes((node + 2) % n));
  if (rule !== "isolated-4" || before === undefined) return nothing;
  const [x = 0, y = 0] = session?.places ?? [];
  const [radius, angle] = [100 * Math.hypot(x - 0.5, y - 0.5), (2 * Math.PI * (before + 1)) / n];
  const at = (share: number): string =>
    `left:${50 + share * radius * Math.sin(angle)}%;top:${50 - share * radius * Math.cos(angle)}%`;
  return html`<i class="pinned ringed" .style=${at(1)}></i><b class="pinned" .style=${at(0.56)}>short</b>`;
}

/** The second flaw: an adversary chases the short hole round the ring. */
export default class FlawLoop extends Comparison {
  protected readonly sides: Side[] = [
    {
      title: "As printed",
      tone: "bad",
      attributes: { ...START, protocol: "printed", script: "loop-1c-2c-3c-0c-end" },
      says: printed,
      marks,
    },
    {
      title: "Repaired",
      tone: "good",
      attributes: { ...START, scheduler: "round-robin", hide: "count" },
      says: repaired,
      marks,
    },
  ];
}
