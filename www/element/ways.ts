// What each robot may do when it looks, with the colour that goes with each move.
import { Engine, type Intent, type Scenario, type Sight, type State } from "../engine.ts";

export interface Way {
  intent: Intent;
  /** Its new colour, if that is another. */
  light?: string;
}

export interface Prospect extends Sight {
  /** Its different outcomes. */
  ways: Way[];
}

/** A sight lists only moves. Their colours are those with which the engine accepts the step, on a copy of the ring. */
export function withWays(sights: Sight[], scenario: Scenario, { robots, lights }: State, colours: string): Prospect[] {
  const copy = lights && new Engine();
  copy?.load({ ...scenario, robots, lights, model: "ssync", scheduler: "manual", script: null, step: 0 });
  const waysOf = (robot: number, intent: Intent): Way[] => {
    if (!copy) return [{ intent }];
    return Array.from(colours).flatMap((light) => {
      try {
        copy.reset();
        copy.act(`${robot}${intent === "either" ? "c" : intent.charAt(0)}l${light}`);
        return light === lights[robot] ? { intent } : { intent, light };
      } catch {
        return [];
      }
    });
  };
  const prospects = sights.map((sight, robot) => ({
    ...sight,
    ways: [...new Set(sight.intents)].flatMap((intent) => waysOf(robot, intent)),
  }));
  copy?.free();
  return prospects;
}

export const isIdle = ({ intent, light }: Way): boolean => intent === "stay" && !light;

/** What `robot` has decided on and not yet done, if anything. */
export function heldBy({ held, heldLights }: State, robot: number): Way | undefined {
  const way: Way = { intent: held[robot] ?? "stay", light: heldLights?.[robot] ?? undefined };
  return isIdle(way) ? undefined : way;
}
