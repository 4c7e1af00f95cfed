// For each rule of a companion site, a run that begins with one robot following it.
import type { Engine, RuleLine, ScenarioFields } from "../engine.ts";
import { isWindow } from "../shared/window.ts";
import { asking, fieldsOf, type Question } from "../state/question.ts";
import { startFor, type Start } from "../state/start.ts";

/** How far to look for a window, from each of so many starts. */
const [MOST_STEPS, SEEDS] = [200, 8];

type Moment = Start & { n: number; robot: number };

/** A window shows too little of a ring to make one up from, so this looks for the rule in real runs. */
function met({ name }: RuleLine, question: Question): Moment | undefined {
  const look = (engine: Engine): Moment | undefined => {
    for (let step = 0; step < MOST_STEPS; step++, engine.step()) {
      const [{ n, robots, lights }, robot] = [engine.state, engine.sights().findIndex(({ rule }) => rule === name)];
      if (robot >= 0) return { n, robots, lights: lights?.join(""), robot };
    }
    return undefined;
  };
  const scheduler = question.activation === "synchronous" ? "synchronous" : "sequential";
  for (let seed = 0; seed < SEEDS; seed++) {
    const found = asking({ ...fieldsOf(question), ...startFor(question, seed), model: "ssync", scheduler, seed }, look);
    if (found) return found;
  }
  return undefined;
}

/** One whole cycle of a robot, which moves if its coin allows. Under async that takes up to three steps. */
function cycle(engine: Engine, robot: number): string[] {
  const takes = (step: string): boolean => {
    try {
      return Boolean(engine.act(step));
    } catch {
      return false;
    }
  };
  const step = ["c", "a", "e", "s"].map((deed) => `${robot}${deed}`).find(takes);
  const { held, heldLights } = engine.state;
  if (!step) return [];
  return [step, ...((held[robot] ?? heldLights?.[robot]) ? cycle(engine, robot) : [])];
}

/** The parameters of a link, without the program. `view` is one that the rule decides. */
export function runOf(rule: RuleLine, view: string, question: Question): string | undefined {
  const robots = Array.from(view).flatMap((digit, node) => Array.from({ length: Number(digit) }, () => node));
  const moment: Moment | undefined = isWindow(view) ? met(rule, question) : { n: view.length, robots, robot: 0 };
  if (!moment) return undefined;
  const { robot, ...start } = moment;
  const fields: ScenarioFields = { ...fieldsOf(question), ...start, scheduler: "manual" };
  const steps = asking(fields, (engine) => cycle(engine, robot));
  const lights = start.lights ? `&lights=${start.lights}` : "";
  const script = steps.length > 0 ? `&script=${steps.join("-")}-end` : "";
  return `n=${start.n}&robots=${start.robots.join("-")}${lights}${script}`;
}
