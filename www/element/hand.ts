import type { Intent } from "../engine.ts";
import type { Run } from "./run.ts";
import { heldBy, type Way } from "./ways.ts";

/** The step that the user, as the adversary, is putting together. */
export class Hand {
  readonly active = new Set<number>();
  /** Coins that the user has set instead of tossing. */
  readonly coins = new Map<number, Way>();
  /** What each active robot does, once the coins have fallen. Edges are picked knowing the coins. */
  fallen: Map<number, Intent> | undefined;

  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  toggle(robot: number): void {
    if (robot >= this.#run.state.robots.length || this.fallen) return;
    if (this.active.delete(robot)) return;
    // Under async, a step picks one robot.
    if (this.#run.asynchronous) this.active.clear();
    this.active.add(robot);
  }

  /** Tosses the coins, and returns the step as a script writes it unless an edge is still free. */
  commit(): string | undefined {
    this.fallen ??= new Map([...this.active].map((robot) => [robot, this.wayOf(robot).intent]));
    // A robot that only looks holds its move with the edge still open.
    const { asynchronous, state } = this.#run;
    const open = ([robot, intent]: [number, Intent]): boolean =>
      intent === "either" && (!asynchronous || !!state.held[robot]);
    if ([...this.fallen].some(open)) return undefined;
    const written = ([robot, intent]: [number, Intent]): string => {
      const { light } = this.wayOf(robot);
      return `${robot}${intent.charAt(0)}${light ? `l${light}` : ""}`;
    };
    return [...this.fallen].map(written).join("");
  }

  /** What `robot` does in this step, if it is activated. */
  wayOf(robot: number): Way {
    const { engine, state } = this.#run;
    const held = heldBy(state, robot);
    // It shows the colour that it holds before it moves.
    if (held) return held.light ? { ...held, intent: "stay" } : held;
    const light = engine.tossLights()[robot];
    const intent = engine.toss()[robot] ?? "stay";
    return this.coins.get(robot) ?? (light === state.lights?.[robot] ? { intent } : { intent, light });
  }

  /** Three sets of robots, as bits: those chosen, those whose coins have fallen, and those of them who will move. */
  get draft(): Uint16Array {
    const bits = (robots: number[]): number => robots.reduce((set, robot) => set | (1 << robot), 0);
    const tossed = [...(this.fallen?.keys() ?? [])].filter((it) => this.#run.sights[it]?.ways[1]);
    const going = tossed.filter((robot) => this.fallen?.get(robot) !== "stay");
    return Uint16Array.from([[...this.active], tossed, going], bits);
  }

  clear(): void {
    this.active.clear();
    this.coins.clear();
    this.fallen = undefined;
  }
}
