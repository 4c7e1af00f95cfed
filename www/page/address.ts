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

/** What tells one entry of the history from another. Steps taken by hand extend one run. */
const identity = ({ scenario }: RingExplorer): string => JSON.stringify({ ...scenario, script: "", step: 0 });

export class Address {
  readonly #ring: RingExplorer;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How many links are being opened. */
  #opening = 0;
  /** The scenario as it stands in the address. */
  #written: string | undefined;
  /** What the present entry should hold. It is missing after a bad address, which stays for the reader to mend. */
  #wanted: { link: string; identity: string } | undefined;
  /** When the reader last changed the scenario. A drag makes many changes, but one entry. */
  #changed = -Infinity;

  constructor(ring: RingExplorer) {
    this.#ring = ring;
    ring.addEventListener("step", () => {
      if (this.#opening === 0 && this.#wanted) this.#follow();
    });
    ring.addEventListener("configure", () => {
      if (this.#opening > 0) return;
      const another = identity(ring) !== this.#wanted?.identity;
      if (another && performance.now() - this.#changed > WRITE_EVERY) this.#push();
      else this.#follow();
      if (another) this.#changed = performance.now();
    });
    addEventListener("popstate", () => void this.#read());
    void this.#read();
  }

  /** Opens a link as a new entry in the history. A bad one changes nothing. */
  async visit(link: string): Promise<boolean> {
    const opened = await this.#open(link);
    if (opened) this.#push();
    return opened;
  }

  async #read(): Promise<void> {
    const link = scenarioIn(location);
    // Only the section has changed.
    if (link === this.#written) return;
    [this.#wanted, this.#written] = [undefined, link];
    if (!(await this.#open(link))) return;
    this.#follow();
    this.#write();
  }

  async #open(link: string): Promise<boolean> {
    const ring = this.#ring;
    this.#opening++;
    // The ring itself shows why it could not open or load.
    const opened = await ring.open(link).catch(() => false);
    this.#opening--;
    if (!opened) return false;
    this.#changed = -Infinity;
    if (namesStep(link) || prefersStillness() || ring.state?.terminal) ring.pause();
    else ring.play();
    return true;
  }

  #follow(): void {
    this.#wanted = { link: snapshot(this.#ring), identity: identity(this.#ring) };
    this.#timer ??= setTimeout(() => this.#write(), WRITE_EVERY);
  }

  /** Brings the present entry up to date, and begins another. */
  #push(): void {
    this.#write();
    this.#follow();
    this.#write("pushState");
  }

  #write(how: "replaceState" | "pushState" = "replaceState"): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#wanted) return;
    const section = how === "replaceState" && scenarioIn(location) === location.search ? location.hash : "";
    try {
      history[how](null, "", `?${this.#wanted.link}${section}`);
    } catch {
      // A sandboxed frame may not touch its history. Copy link still works.
    }
    this.#written = scenarioIn(location);
  }
}
