import { prefersStillness } from "../shared/widget.ts";
import type { Run } from "./run.ts";
import { heldBy } from "./ways.ts";

/** Milliseconds at normal speed. Steps in which nothing happens pass quickly, so the run never looks stuck. */
const DURATION = { move: 820, toss: 520, idle: 130, average: 450, opening: 700 };
/** Steps shorter than this are taken several to a frame, with no gliding. */
const SHORTEST_GLIDE = 25;
/** A hidden tab comes back with one huge gap between frames. */
const LONGEST_FRAME = 100;
/** The progress at which the figure shows the robots as arrived. */
const ARRIVED = 0.88;

export interface Screen {
  paint(): void;
  requestUpdate(): void;
  /** Like `requestUpdate`, but it may lag a little during play. */
  keepUp(): void;
}

/** The clock of the animation. It asks for no frame unless something moves in view. */
export class Player {
  speed = 1;
  /** How far the picture of the last step has got, from 0 to 1. */
  progress = 1;

  readonly #run: Run;
  readonly #screen: Screen;
  #playing = false;
  #visible = true;
  #clock = 0;
  #duration = 0;
  #request = 0;
  #lastFrame: number | undefined;

  constructor(run: Run, screen: Screen) {
    this.#run = run;
    this.#screen = screen;
  }

  get playing(): boolean {
    return this.#playing;
  }

  /** Whether the words beside the picture should describe the state after the last step. */
  get arrived(): boolean {
    return this.progress >= ARRIVED;
  }

  /** Milliseconds that the last step takes to show. */
  get duration(): number {
    return this.#duration;
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
    if (visible) this.#schedule();
    else this.settle();
  }

  /** With `linger`, the reader first gets a moment to see the start. */
  play(linger = false): void {
    if (this.#playing) return;
    if (this.#run.isOver && this.#run.state.step > 0) this.#run.seek(0);
    if (this.progress === 1) [this.#clock, this.#duration] = [linger ? -DURATION.opening : 0, 0];
    this.#setPlaying(true);
    this.#schedule();
  }

  pause(): void {
    this.#setPlaying(false);
  }

  /** Shows the step that the run has just taken. */
  animate(): void {
    const { state, before } = this.#run;
    const decided = state.looked.some((robot) => heldBy(state, robot));
    const shown = decided || state.tossed.length > 0 || state.shone?.length;
    const kind = state.moves > before.moves ? "move" : shown ? "toss" : "idle";
    [this.#clock, this.#duration] = [0, DURATION[kind] / (this.#playing ? this.#pace : this.speed)];
    this.progress = prefersStillness() || !this.#visible ? 1 : 0;
    this.#schedule();
  }

  /** Ends the present step's animation at once. */
  settle(): void {
    [this.#clock, this.#duration] = [0, 0];
    if (this.progress < 1) this.#show(1);
  }

  stop(): void {
    this.#playing = false;
    cancelAnimationFrame(this.#request);
  }

  /** A run takes about 3n steps, so larger rings play faster. */
  get #pace(): number {
    return this.speed * Math.max(1, this.#run.state.n / 16);
  }

  #setPlaying(playing: boolean): void {
    this.#playing = playing;
    this.#screen.requestUpdate();
  }

  #schedule(): void {
    if (this.#visible && (this.#playing || this.progress < 1)) {
      this.#request ||= requestAnimationFrame((now) => this.#frame(now));
    } else {
      this.#lastFrame = undefined;
    }
  }

  #frame(now: number): void {
    this.#request = 0;
    this.#clock += Math.min(now - (this.#lastFrame ?? now), LONGEST_FRAME);
    this.#lastFrame = now;
    if (this.progress < 1) this.#show(Math.min(1, this.#clock / this.#duration));
    if (this.#playing && this.#visible && this.#clock >= this.#duration && this.#run.destination === undefined)
      this.#advance();
    this.#schedule();
  }

  #advance(): void {
    const each = DURATION.average / this.#pace;
    if (this.#run.atEnd || this.#run.isOver) {
      this.pause();
    } else if (each >= SHORTEST_GLIDE) {
      if (this.#run.advance()) this.animate();
    } else if (this.#clock >= each) {
      const left = this.#clock % each;
      this.#run.advance(Math.floor(this.#clock / each));
      this.#clock = left;
      this.#screen.paint();
    }
  }

  #show(progress: number): void {
    const arrived = this.arrived;
    this.progress = progress;
    this.#screen.paint();
    if (arrived !== this.arrived) this.#screen.keepUp();
  }
}
