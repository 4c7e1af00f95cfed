import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Session } from "../../element/session.ts";
import type { Exhibit } from "./exhibit.ts";

/** Plays several rings a step at a time. Each by itself would hurry through its idle steps, and they would drift apart. */
export class Clock implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #exhibits: () => Exhibit[];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveControllerHost, exhibits: () => Exhibit[]) {
    this.#host = host;
    this.#exhibits = exhibits;
    host.addController(this);
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** Whether every run has ended. */
  get over(): boolean {
    return this.#sessions.every(({ run }) => run.atEnd);
  }

  get #sessions(): Session[] {
    return this.#exhibits().flatMap(({ session }) => session ?? []);
  }

  /** Begins after `wait` milliseconds, and goes on until every run has ended or is out of sight. */
  play(wait = 0): void {
    this.pause();
    this.#timer = setTimeout(() => {
      if (this.over || !this.#sessions.some(({ player }) => player.visible)) this.pause();
      else this.play(this.#advance());
    }, wait);
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#host.requestUpdate();
  }

  step(): void {
    this.pause();
    this.#advance();
  }

  /** A run that has ended waits for the others to come back to it. */
  back(): void {
    const furthest = Math.max(...this.#sessions.map(({ run }) => run.state.step));
    this.pause();
    for (const session of this.#sessions) session.seek(Math.min(session.run.state.step, furthest - 1));
  }

  hostDisconnected(): void {
    this.pause();
  }

  /** Takes a step in each run that has one, and returns the milliseconds that the slowest needs to show it. */
  #advance(): number {
    const going = this.#sessions.filter(({ run }) => !run.atEnd);
    for (const session of going) session.step();
    return Math.max(...going.map(({ player }) => player.duration));
  }
}
