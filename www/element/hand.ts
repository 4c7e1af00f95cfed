import type { Intent } from "../engine.ts";
import type { Run } from "./run.ts";

/** The step that the user, as the adversary, is putting together. */
export class Hand {
  readonly active = new Set<number>();
  /** Coins that the user has set instead of tossing. */
  readonly coins = new Map<number, Intent>();
  /** What each active robot does, once the coins have fallen. Edges are picked knowing the coins. */
  fallen: Map<number, Intent> | undefined;

  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  toggle(robot: number): void {
    if (robot >= this.#run.state.robots.length || this.fallen) return;
    if (!this.active.delete(robot)) this.active.add(robot);
  }

  /** Tosses the coins, and returns the step as a script writes it unless an edge is still free. */
  commit(): string | undefined {
    if (this.active.size === 0) throw new Error("Choose at least one robot to activate.");
    const tossed = this.#run.engine.toss();
    this.fallen ??= new Map([...this.active].map((robot) => [robot, this.coins.get(robot) ?? tossed[robot] ?? "stay"]));
    if ([...this.fallen.values()].includes("either")) return undefined;
    return [...this.fallen].map(([robot, intent]) => `${robot}${intent.charAt(0)}`).join("");
  }

  /** Forgets the coins. The same robots stay chosen, as one often activates them again. */
  clear(): void {
    this.coins.clear();
    this.fallen = undefined;
    for (const robot of this.active) if (robot >= this.#run.state.robots.length) this.active.delete(robot);
  }
}
