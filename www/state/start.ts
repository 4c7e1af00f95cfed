import { Reader } from "../../pkg/core/ring_explorer.js";
import type { ScenarioFields, ScenarioInput } from "../engine.ts";
import { asking, fieldsOf, linkOf, spread, type Question } from "./question.ts";

/** Where the robots stand, and their colours if they have any. */
export interface Start {
  robots: number[];
  lights?: string;
}

/** Whether the engine takes this scenario. */
export const opens = (fields: ScenarioFields): boolean => {
  try {
    return linkOf(fields) !== "";
  } catch {
    return false;
  }
};

/**
 * `wish` if that is one of the protocol's starts, and else one that is drawn. On a ring with none, robots spread out.
 * To `insist` keeps a wish that is no start, unless the program lists its starts.
 */
export function startFor(question: Question, seed: number, wish?: Start, insist = false): Start {
  const fields = fieldsOf(question);
  const start = wish && opens({ ...fields, ...wish }) ? wish : { robots: wish?.robots ?? spread(question) };
  try {
    return asking({ ...fields, ...start }, (engine) => {
      if (wish && (engine.lookAhead(0).legalStart || (insist && !engine.program?.rows.length))) return start;
      return { robots: [...engine.drawStart(seed)], lights: engine.drawLights(seed) || undefined };
    });
  } catch {
    // Any other refusal comes again when the ring is configured.
    return start;
  }
}

/** The engine refuses a link that leaves it to draw a start on a ring with none. Such a link gets robots in a row. */
export function withRobots(link: string): ScenarioInput {
  try {
    if (opens({ link }) || Reader.link(link).keys.some(([key]) => key === "robots")) return link;
    const robots = Array.from({ length: Reader.team(link) ?? 0 }, (_, node) => node);
    return opens({ link, robots }) ? { link, robots } : link;
  } catch {
    // The ring says what is wrong with it.
    return link;
  }
}
