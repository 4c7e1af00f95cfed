import { Reader } from "../../pkg/core/ring_explorer.js";
import type { ScenarioFields, ScenarioInput } from "../engine.ts";
import { asking, fieldsOf, linkOf, spread, type Question } from "./question.ts";

/** `wish` if that is one of the protocol's starts, and else one that is drawn. On a ring with none, robots spread out. */
export function startFor(question: Question, seed: number, wish?: number[]): number[] {
  const robots = wish ?? spread(question);
  try {
    return asking({ ...fieldsOf(question), robots }, (engine) =>
      wish && engine.lookAhead(0).legalStart ? wish : [...engine.drawStart(seed)],
    );
  } catch {
    // Any other refusal comes again when the ring is configured.
    return robots;
  }
}

/** The engine refuses a link that leaves it to draw a start on a ring with none. Such a link gets robots in a row. */
export function withRobots(link: string): ScenarioInput {
  const opens = (fields: ScenarioFields): boolean => {
    try {
      return linkOf(fields) !== "";
    } catch {
      return false;
    }
  };
  if (opens({ link }) || Reader.link(link).keys.some(([key]) => key === "robots")) return link;
  const robots = Array.from({ length: Reader.team(link) ?? 0 }, (_, node) => node);
  return opens({ link, robots }) ? { link, robots } : link;
}
