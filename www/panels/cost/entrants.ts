// What Compare sets side by side, and the figures of each on one ring.
import type { Ask } from "../../lab/lab.ts";
import { missionOf, forLab, onEveryRing, type Question } from "../../state/question.ts";

export interface Entrant {
  label: string;
  question: Question;
}

/** What no `k` explorers can beat on `n` nodes: they may start in a row, which grows by a node at each end a round. */
export const FLOORS = {
  rounds: (n: number, k: number) => Math.ceil((n - k) / 2),
  moves: (n: number, k: number) => n - k,
};
export type Measure = keyof typeof FLOORS;

export type Point = Record<Measure, number | null> | "fails" | "unclaimed";

/** None for a draft that is no program yet. */
export function taskOf(question: Question): string | undefined {
  try {
    return missionOf(question).task;
  } catch {
    return undefined;
  }
}

/** Rounds are steps of the semi-synchronous model. */
export const inRounds = (question: Question): Question => ({
  ...onEveryRing(question),
  model: "ssync",
  activation: "distributed",
});

export async function measure(ask: Ask, entrant: Question, n: number): Promise<Point> {
  const question = { ...forLab({ ...entrant, n, activation: "synchronous" }), scheduler: "synchronous" as const };
  const [claim] = await ask("rings", question, n, n);
  if (claim !== "claimed") return "unclaimed";
  const slowest = await ask("time", { ...question, by: "steps" }, false);
  if (slowest.reason !== null) return "unclaimed";
  // A protocol that stops early would look fast. One that some adversary beats may still work in rounds.
  if (!slowest.works && !(await ask("verify", { ...question, depth: "first-fault" })).works) return "fails";
  return { rounds: slowest.steps, moves: (await ask("time", question, false)).moves };
}
