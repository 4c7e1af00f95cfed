// The engine's programs and runs, as terms of the statement.
import assert from "node:assert/strict";
import { edited, explorer, exported, programOf } from "./support.ts";

export interface State {
  robots: number[];
  active: number[];
  held: (keyof typeof HELD | null)[];
  lights?: string[];
  heldLights?: (string | null)[];
  terminal: boolean;
}

/** The flags with which the engine runs in each of the statement's models. */
export const MODELS = {
  ssync: ["--model", "ssync"],
  synchronous: ["--model", "ssync", "--scheduler", "synchronous"],
  sequential: ["--model", "ssync", "--scheduler", "sequential"],
  async: ["--model", "async"],
};
const HELD = { clockwise: ".forward", anticlockwise: ".back", either: ".either" };
/** The `lights` line of the built-in programs. */
const LIGHTS = "GW";

export const list = (items: (string | number)[]): string => `[${items.join(", ")}]`;
export const theorem = (name: string, claim: string, proof = "by native_decide"): string =>
  `theorem ${name} : ${claim} := ${proof}\n#print axioms ${name}\n`;

/** The program of an export, without its proof. */
export const definition = (flags: string[], input?: string): string =>
  edited(programOf(exported(flags, input)), "import RingExplorer", "import Guards");

export function run(flags: string[], steps: number): State[] {
  const lines = explorer(["run", "--json", "--max-steps", String(steps), ...flags]).split("\n");
  return lines.filter((line) => line.includes('"robots"')).map((line) => JSON.parse(line) as State);
}

function record({ robots, active, held, lights = [], heldLights = [], terminal }: State): string {
  const colours = lights.map((letter) => LIGHTS.indexOf(letter));
  const outcomes = held.map((move, robot) => {
    const [name, letter] = [move ? HELD[move] : ".stay", heldLights[robot]];
    return letter ? `⟨${name}, some ${LIGHTS.indexOf(letter)}⟩` : name;
  });
  return `⟨${list(robots)}, ${list(colours)}, ${list(outcomes)}, ${list(active)}, ${String(terminal)}⟩`;
}

export const trace = (n: number, states: State[]): string => `(Trace.of ${n} ${list(states.map(record))})`;

export function counterexample(protocol: string, n: number, property: string, steps: number): State[] {
  const answer = explorer(["check", "--json", "--protocol", protocol, "--n", String(n)]);
  const link = (JSON.parse(answer) as { counterexamples: Record<string, string> }).counterexamples[property];
  assert.ok(link);
  return run(["--link", link], steps);
}
