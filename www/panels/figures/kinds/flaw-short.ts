import type { State } from "../../../engine.ts";
import { Comparison, type Side } from "../comparison.ts";

const RUN = { n: "11", robots: "9-10-0-1", seed: "1", script: "1c-0ax6-end", step: "7", hide: "count activity" };

function says({ step, terminal, visited, n }: State): string {
  if (step === 0) return "The four are about to build their tower.";
  if (!terminal) return "The tail walks on.";
  return visited === n ? "The tail stops beside the head." : "The tail stops early.";
}

/** The first flaw, at the step where the printed protocol stops. */
export default class FlawShort extends Comparison {
  protected override readonly onPaper = 8;
  protected readonly sides: Side[] = [
    { title: "As printed", tone: "bad", attributes: { ...RUN, protocol: "printed" }, says },
    { title: "Repaired", tone: "good", attributes: { ...RUN, scheduler: "synchronous" }, says },
  ];
}
