import { Drawing } from "../../pkg/core/ring_explorer.js";
import {
  Engine,
  type Fence,
  type Holding,
  type Outlook,
  type Scenario,
  type ScenarioInput,
  type SchedulerName,
  type State,
} from "../engine.ts";
import { letter } from "../shared/words.ts";
import { reportRulebook } from "./report.ts";
import { rulebookOf, ruleIn, type Rulebook } from "./rulebook.ts";
import { withWays, type Prospect } from "./ways.ts";

/** Steps computed between two turns of the event loop: a few milliseconds. */
const SLICE = 40_000;

export type Change = "scenario" | "step" | "outlook";

/** An engine with its latest answers at hand. It computes long runs in slices, to keep the page alive. */
export class Run {
  readonly engine = new Engine();
  state: State = this.engine.state;
  /** The state that the last step began in, or the present one after a jump. */
  before: State = this.state;
  scenario: Scenario = this.engine.scenario;
  outlook: Outlook = this.engine.lookAhead(0);
  /** What the script's loop keeps a robot from, in a patrol. */
  fence: Fence | null = null;
  /** The far step that `open` is on its way to. */
  destination: number | undefined;
  /** The robot that the reader is looking at. */
  selected: number | undefined;

  readonly #changed: (change: Change) => void;
  #sights: Prospect[] | undefined;
  #sightsBefore: Prospect[] = [];
  #holdings: Holding[] | undefined;
  #rulebook: Rulebook | undefined;
  #deeds: { furthest: number; list: Uint8Array } | undefined;
  #collision: { furthest: number; step: number | undefined } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #arrived: (() => void) | undefined;

  constructor(changed: (change: Change) => void) {
    this.#changed = changed;
    this.#lookAhead();
  }

  /** The parameters of a link to the present step, and to the selected robot. */
  get link(): string {
    return this.engine.link + (this.selected === undefined ? "" : `&selected=${letter(this.selected)}`);
  }

  get sights(): Prospect[] {
    return (this.#sights ??= withWays(this.engine.sights(), this.scenario, this.state, this.rulebook.lights ?? ""));
  }

  /** Under limited sight, what `robot` sees now or saw at an earlier step, with clockwise to the right. */
  windowOf(robot: number, step = this.state.step): string | undefined {
    this.engine.seek(step);
    const window = this.engine.windows()[robot];
    this.engine.seek(this.state.step);
    return window;
  }

  get asynchronous(): boolean {
    return this.scenario.model === "async";
  }

  /** The moves that are held now, and the one that has just been made. */
  get holdings(): Holding[] {
    return (this.#holdings ??= this.asynchronous ? this.engine.holdings() : []);
  }

  /** For each step from 1: 2 if it is a move, 1 if it is a look that took something up or a change of colour, and otherwise 0. */
  get deeds(): Uint8Array {
    const { furthest } = this.outlook;
    if (this.#deeds?.furthest !== furthest) this.#deeds = { furthest, list: Drawing.deeds(this.engine, furthest) };
    return this.#deeds.list;
  }

  /** The step of the first collision in the part that is computed, if the task forbids them. */
  get collisionStep(): number | undefined {
    const { furthest } = this.outlook;
    if (this.#collision?.furthest !== furthest)
      this.#collision = { furthest, step: Drawing.collisionStep(this.engine) };
    return this.#collision.step;
  }

  /** Whether the run has stopped, or has just collided. It can be stepped past a collision, but play ends there. */
  get isOver(): boolean {
    const { terminal, collision, step } = this.state;
    return terminal || (step > 0 && collision?.step === step);
  }

  get rulebook(): Rulebook {
    if (this.#rulebook) return this.#rulebook;
    const { program } = this.engine;
    if (program) return (this.#rulebook = rulebookOf(program));
    const bare = this.scenario.protocol === "custom";
    return (this.#rulebook = bare ? { phases: [], rules: [] } : reportRulebook(this.scenario, this.outlook));
  }

  /** The sights in `state`, which is the present one or the one before, if its words depend on them. */
  sightsIn(state: State): Prospect[] {
    // They cost O(n), so they are fetched only where the rule's name does not say it all.
    const rule = ruleIn(this.rulebook, state);
    if (rule?.told && !rule.exception && !this.scenario.rules && state.rules.length < 2) return [];
    return state === this.state ? this.sights : this.#sightsBefore;
  }

  /** Whether there is no further step to play. */
  get atEnd(): boolean {
    return this.outlook.ended && this.state.step === this.outlook.furthest;
  }

  configure(scenario?: ScenarioInput): void {
    const state = this.engine.configure(scenario ?? {});
    this.selected = this.engine.selected ?? this.selected;
    this.#adopt(state);
  }

  /** Like `configure`, but reaches a far step in slices. Bad input throws at once. */
  open(scenario: ScenarioInput): Promise<void> {
    const start = this.engine.load(scenario);
    const { step } = this.engine.scenario;
    this.selected = this.engine.selected;
    if (step <= SLICE) {
      this.#adopt(this.engine.seek(step));
      return Promise.resolve();
    }
    this.#adopt(start, step);
    return new Promise((resolve) => {
      if (this.destination === undefined) resolve();
      else this.#arrived = resolve;
    });
  }

  /** Takes up to `steps` steps, and tells whether there was any to take. */
  advance(steps = 1): boolean {
    const before = this.state;
    if (steps === 1) this.#sightsBefore = this.sightsIn(before);
    const collision = steps === 1 || before.collision ? undefined : this.collisionStep;
    const far = Math.min(before.step + steps, collision ?? this.outlook.furthest);
    const state = steps === 1 ? this.engine.step() : this.engine.seek(far);
    if (state.step !== before.step) this.#move(state, steps === 1 ? before : state);
    return state.step !== before.step;
  }

  /** Goes to a step of the part that is computed. */
  seek(step: number): void {
    const state = this.engine.seek(Math.max(0, Math.min(step, this.outlook.furthest)));
    if (state.step !== this.state.step) this.#move(state, state);
  }

  /** Takes one step by hand, in place of whatever came next. */
  act(step: string): void {
    const before = this.state;
    this.#sightsBefore = this.sightsIn(before);
    this.#adopt(this.engine.act(step), undefined, before);
    this.#changed("step");
  }

  handOver(scheduler: SchedulerName): void {
    this.#adopt(this.engine.handOver(scheduler));
  }

  free(): void {
    this.#travel(undefined);
    clearTimeout(this.#timer);
    this.engine.free();
  }

  #adopt(state: State, destination?: number, before = state): void {
    this.#travel(destination);
    [this.state, this.before] = [state, before];
    if ((this.selected ?? 0) >= state.robots.length) this.selected = undefined;
    this.#sights = this.#holdings = this.#rulebook = this.#deeds = this.#collision = undefined;
    [this.scenario, this.fence] = [this.engine.scenario, this.engine.fence];
    this.outlook = this.engine.lookAhead(0);
    this.#lookAhead();
    this.#changed("scenario");
  }

  #move(state: State, before: State): void {
    this.#travel(undefined);
    [this.state, this.before] = [state, before];
    this.#sights = this.#holdings = undefined;
    if (this.#lookAhead()) this.#changed("outlook");
    this.#changed("step");
  }

  #travel(destination: number | undefined): void {
    this.#arrived?.();
    [this.destination, this.#arrived] = [destination, undefined];
  }

  /** Computes one more slice if the known part of the run is getting short, and tells whether it did. */
  #lookAhead(): boolean {
    clearTimeout(this.#timer);
    const { furthest, ended, lap } = this.outlook;
    // Enough to see the end of a run that has one, or a few laps of one that has not.
    const margin = lap ? lap.from + 6 * lap.length : 400 + 20 * this.state.n;
    const here = this.destination ?? this.state.step;
    const short = !ended && furthest < here + margin / 3;
    if (short) this.outlook = this.engine.lookAhead(Math.min(here + margin, furthest + SLICE));
    if (short || this.destination !== undefined) this.#timer = setTimeout(() => this.#goOn());
    return short;
  }

  #goOn(): void {
    const { furthest, ended } = this.outlook;
    if (this.destination !== undefined && (ended || furthest >= this.destination)) {
      const state = this.engine.seek(this.destination);
      this.#move(state, state);
    } else if (this.#lookAhead()) {
      this.#changed("outlook");
    }
  }
}
