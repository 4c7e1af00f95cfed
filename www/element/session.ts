import { Drawing } from "../../pkg/core/ring_explorer.js";
import type { Holding, ScenarioFields, State } from "../engine.ts";
import { Palette } from "../shared/palette.ts";
import { Hand } from "./hand.ts";
import { LETTERS, NUMBERS, PLAIN, START } from "./marks.ts";
import { Player, type Screen } from "./player.ts";
import { Run, type Change } from "./run.ts";
import { Surface } from "./surface.ts";

/** Milliseconds between two updates of the words during play. Nobody reads faster, and layout is dear. */
const WORDS_EVERY = 160;

export interface Host {
  requestUpdate(): void;
  /** Makes an update that has been asked for, without waiting. */
  updateNow(): void;
  changed(change: Change): void;
  selected(robot: number | undefined): void;
  failed(error: unknown): void;
}

export type Fold = "diagram" | "more" | "keys";

/** All that an element holds while it is in the page, and what its controls do. */
export class Session implements Screen {
  readonly run = new Run((change) => this.#changed(change));
  readonly player = new Player(this.run, this);
  readonly hand = new Hand(this.run);
  readonly palette = new Palette(() => this.#paintAll());
  readonly ring = new Surface(this.palette, (width) => {
    const { run, player, selected, hand } = this;
    // A robot with limited sight did not see where all the others stood.
    const seen = Uint32Array.from((run.rulebook.sight ? undefined : this.holding?.robots) ?? []);
    return Drawing.ring(run.engine, player.progress, selected, this.#shownMarks, width, hand.draft, seen);
  });
  readonly diagram = new Surface(this.palette, (width, height) => Drawing.diagram(this.run.engine, width, height));
  /** Why the last key or button did nothing. It goes with the next change. */
  remark = "";
  fold: Fold | undefined;
  /** Whether the reader has asked for the full controls in place of the simple ones. */
  expanded = false;
  /** The robot under a pressed pointer, and whether it has left its node. */
  drag: { robot: number; moved: boolean } | undefined;

  readonly #host: Host;
  #stale = { ring: false, diagram: false };
  #timer: ReturnType<typeof setTimeout> | undefined;
  #updated = 0;
  #marks = PLAIN;
  #named = true;

  constructor(host: Host) {
    this.#host = host;
    // The robots' buttons follow the size of the figure.
    this.ring.resized = () => this.requestUpdate();
  }

  /** The state that the picture shows, which lags while the robots glide. */
  get shown(): State {
    return this.player.arrived ? this.run.state : this.run.before;
  }

  get selected(): number | undefined {
    return this.run.selected;
  }

  /** The move that the selected robot holds, with what it saw. */
  get holding(): Holding | undefined {
    if (this.selected === undefined) return undefined;
    return this.run.holdings.find(({ robot, made }) => robot === this.selected && !made);
  }

  get manual(): boolean {
    return this.run.scenario.scheduler === "manual";
  }

  set visible(visible: boolean) {
    this.player.visible = visible;
    this.ring.visible = this.diagram.visible = visible;
  }

  /** Where each robot is pressed: x and y, in fractions of the ring's side. */
  get places(): Float64Array {
    const { robots } = this.run.state;
    // The robots of a tower overlap, so their buttons are set further apart than they are drawn.
    return Drawing.robots(this.run.engine, this.#marks, this.ring.width).map((own, at, all) => {
      const tower = all.filter((_, other) => other % 2 === at % 2 && robots[other >> 1] === robots[at >> 1]);
      return own + 0.8 * (own - tower.reduce((sum, it) => sum + it) / tower.length);
    });
  }

  /** Sets what the ring holds. With `named`, it also names the robots and nodes while the controls speak of them. */
  mark(marks: number, named: boolean): void {
    if (marks !== this.#marks || named !== this.#named) this.#stale.ring = true;
    [this.#marks, this.#named] = [marks, named];
  }

  requestUpdate(): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#updated] = [undefined, performance.now()];
    this.#host.requestUpdate();
  }

  keepUp(): void {
    const wait = this.#updated + WORDS_EVERY - performance.now();
    if (wait <= 0 || !this.player.playing) this.requestUpdate();
    else this.#timer ??= setTimeout(() => this.requestUpdate(), wait);
  }

  paint(): void {
    this.#stale.ring = false;
    this.ring.paint();
  }

  /** Paints what has changed, once, however many changes there were. */
  refresh(): void {
    if (this.#stale.ring) this.paint();
    if (this.#stale.diagram) this.diagram.paint();
    this.#stale.diagram = false;
  }

  /** Runs a user's action. If the engine refuses it, the reason is shown and nothing changes. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#host.failed(error);
    }
    this.requestUpdate();
  }

  toggle(): void {
    if (this.player.playing) this.player.pause();
    else if (this.#awaitsHand) this.#say("You are the adversary: choose who is activated, or pick another scheduler.");
    else this.player.play();
  }

  step(): void {
    this.player.pause();
    if (this.run.advance()) this.player.animate();
  }

  /** The next step, or the user's own if the run waits for one. */
  forward(): void {
    if (this.#awaitsHand) this.act();
    else this.step();
  }

  /** Takes the step that the user has put together, once no edge is left to pick. */
  act(): void {
    this.player.pause();
    if (this.hand.active.size === 0) {
      this.#say("Choose at least one robot to activate.");
      return;
    }
    this.attempt(() => {
      const step = this.hand.commit();
      this.#stale.ring = true;
      if (!step) return;
      this.run.selected = undefined;
      this.run.act(step);
      this.player.animate();
    });
  }

  seek(step: number): void {
    this.player.pause();
    this.run.seek(step);
  }

  /** Starts again with some keys changed. */
  restart(changes: ScenarioFields): void {
    this.attempt(() => this.run.configure({ ...this.run.scenario, script: null, step: 0, ...changes }));
  }

  /** Starts again from a new seed, with a team of the same size, on one of the protocol's starts. */
  shuffle(): void {
    const [{ engine }, seed] = [this.run, Math.random() * 2 ** 32];
    this.attempt(() => this.restart({ seed: null, robots: engine.drawStart(seed), lights: engine.drawLights(seed) }));
  }

  /** Makes what is on screen a new start, with `robot` on `node`. */
  place(robot: number, node: number): void {
    const { n, robots, lights } = this.run.state;
    this.player.pause();
    this.restart({ robots: robots.with(robot, (node + n) % n), lights });
  }

  /** Adds a robot to those that the user will activate, or takes it out. */
  choose(robot: number): void {
    if (this.run.state.terminal) return;
    this.player.pause();
    this.hand.toggle(robot);
    this.select([...this.hand.active].at(-1));
  }

  expand(): void {
    [this.expanded, this.fold] = [!this.expanded, undefined];
    this.requestUpdate();
  }

  select(robot: number | undefined): void {
    const changed = robot !== this.selected;
    [this.run.selected, this.remark] = [robot, ""];
    this.#stale.ring = true;
    this.requestUpdate();
    if (changed) this.#host.selected(robot);
  }

  unfold(fold: Fold): void {
    this.fold = this.fold === fold ? undefined : fold;
    this.#stale.diagram = true;
    this.requestUpdate();
  }

  free(): void {
    clearTimeout(this.#timer);
    this.player.stop();
    this.ring.free();
    this.diagram.free();
    this.run.free();
  }

  get #shownMarks(): number {
    if (!this.#named) return this.#marks;
    if (this.selected !== undefined || this.manual) return this.#marks | START | LETTERS | NUMBERS;
    return this.#marks | START | (this.run.asynchronous ? LETTERS : 0);
  }

  get #awaitsHand(): boolean {
    return this.manual && this.run.atEnd && !this.run.state.terminal;
  }

  #say(remark: string): void {
    this.remark = remark;
    this.requestUpdate();
  }

  #paintAll(): void {
    this.#stale = { ring: true, diagram: true };
    // Paper shows a whole step, with its own words.
    if (this.palette.printing) {
      this.player.settle();
      this.requestUpdate();
      this.#host.updateNow();
    }
    this.refresh();
  }

  #changed(change: Change): void {
    if (change !== "step") this.#stale.diagram = true;
    if (change !== "outlook") {
      this.remark = "";
      this.#stale.ring = true;
      this.hand.clear();
      this.player.settle();
    }
    if (change === "scenario") this.requestUpdate();
    else this.keepUp();
    this.#host.changed(change);
  }
}
