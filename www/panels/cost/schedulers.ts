import type { ModelName } from "../../engine.ts";

/** The schedulers that have an exact cost, each with the ink and the dashes of its line. */
export const COSTED = {
  worst: { ink: "failure", dash: [] },
  synchronous: { ink: "phase-2", dash: [9, 4] },
  random: { ink: "phase-1", dash: [] },
  sequential: { ink: "custom", dash: [3, 4] },
  best: { ink: "phase-3", dash: [10, 4, 2, 4] },
} satisfies Record<string, { ink: string; dash: number[] }>;

export type Costed = keyof typeof COSTED;

export const schedulersIn = (model: ModelName): Costed[] =>
  (Object.keys(COSTED) as Costed[]).filter((name) => model === "ssync" || name !== "synchronous");
