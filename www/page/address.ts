// Keeps the ring and the browser's address in step, in both directions.
import type { RingExplorer } from "../element/ring-explorer.ts";
import { prefersStillness } from "../shared/widget.ts";

/** Milliseconds between two writes. Safari throws after 100 in 30 seconds. */
const WRITE_EVERY = 1000;

/** The part of an address that can hold a scenario. A section's name after # is not one. */
export function scenarioIn({ search, hash }: Location | URL): string {
  return search + (/=|%3d/i.test(hash) ? hash : "");
}

/** Whether the scenario is meant to be seen standing still. */
export const namesStep = (link: string): boolean => /\bstep(=|%3d)/i.test(link);

/** A link to what is on screen, which opens paused if the ring is paused. */
export const snapshot = ({ link, playing }: RingExplorer): string =>
  playing || namesStep(link) ? link : `${link}&step=0`;

export class Address {
  readonly #ring: RingExplorer;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the scenario has changed since the last write, which makes a new entry in the history. */
  #changed = false;
  /** False after a bad address, which stays for the reader to mend. */
  #following = false;
  /** How many links are being opened. */
  #reading = 0;
  /** The scenario in the address, as text and by its identity. */
  #opened: string | undefined;
  #identity = "";

  constructor(ring: RingExplorer) {
    this.#ring = ring;
    ring.addEventListener("step", () => this.#writeSoon());
    ring.addEventListener("configure", () => {
      if (this.#reading > 0) return;
      this.#following = true;
      // Steps taken by hand extend one run.
      this.#changed ||= identity(ring) !== this.#identity;
      this.#writeSoon();
    });
    addEventListener("popstate", () => void this.#read());
    void this.#read();
  }

  /** Opens a link as a new entry in the history. A bad one changes nothing. */
  async visit(link: string): Promise<boolean> {
    this.#write();
    return this.#open(link, true);
  }

  async #read(): Promise<void> {
    const link = scenarioIn(location);
    if (link === this.#opened) return;
    clearTimeout(this.#timer);
    [this.#timer, this.#changed, this.#following, this.#opened] = [undefined, false, false, link];
    await this.#open(link, false);
  }

  async #open(link: string, newEntry: boolean): Promise<boolean> {
    const ring = this.#ring;
    this.#reading++;
    // The ring itself shows why it could not open or load.
    const opened = await ring.open(link).catch(() => false);
    this.#reading--;
    if (!opened) return false;

    if (namesStep(link) || prefersStillness() || ring.state?.terminal) ring.pause();
    else ring.play();
    [this.#following, this.#changed] = [true, newEntry];
    this.#write();
    return true;
  }

  #writeSoon(): void {
    this.#timer ??= setTimeout(() => this.#write(), WRITE_EVERY);
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#following || this.#reading > 0) return;
    const search = `?${snapshot(this.#ring)}`;
    const section = this.#changed || scenarioIn(location) !== location.search ? "" : location.hash;
    try {
      if (this.#changed) history.pushState(null, "", search);
      else if (search !== location.search) history.replaceState(null, "", search + section);
    } catch {
      // A sandboxed frame may not touch its history. Copy link still works.
    }
    [this.#changed, this.#opened, this.#identity] = [false, scenarioIn(location), identity(this.#ring)];
  }
}

/** What tells one entry of the history from another. */
function identity({ scenario }: RingExplorer): string {
  return JSON.stringify({ ...scenario, script: "", step: 0 });
}
