// What a link says, as the engine's reader finds it. No page reads a link in any other way.
import { Reader } from "../../pkg/core/ring_explorer.js";
import { count } from "../shared/words.ts";

/** One of these makes a link ours. Any other key might be some other site's parameter. */
const TELLING = ["robots", "protocol", "program", "rules"];

export class Link {
  readonly text: string;
  /** The scenario's keys that it gives, and its other parameters. */
  readonly keys: Map<string, string>;
  readonly others: Map<string, string>;
  /** The reader's remarks, which the ring shows too. */
  readonly #notices: string[];

  constructor(text: string) {
    const { keys, others, notices } = Link.#read(text);
    [this.text, this.keys, this.others, this.#notices] = [text, new Map(keys), new Map(others.reverse()), notices];
  }

  /** A link that cannot be read says nothing here. The ring gives the reason when it is asked to open it. */
  static #read(text: string): ReturnType<typeof Reader.link> {
    try {
      return Reader.link(text);
    } catch {
      return { keys: [], others: [], notices: [""] };
    }
  }

  /** Whether it is not even meant as a link to a run. */
  get isBlank(): boolean {
    return this.keys.size === 0 && this.#notices.length === 0;
  }

  /** Whether it looks like one of ours, as against any address that happens to have a parameter such as `n`. */
  get isOurs(): boolean {
    const { keys, others } = this;
    if (keys.size > 1 || TELLING.some((key) => keys.has(key))) return true;
    return keys.size === 0
      ? !this.isBlank && others.size === 0
      : others.size === 0 && (keys.has("n") || keys.has("seed"));
  }

  /** Whether the run is meant to be seen standing still. */
  get isPaused(): boolean {
    return this.keys.has("step");
  }

  /** What else to say of a link whose run has opened at `step`, and whether anything at all is amiss. */
  doubts(step: number): { notice: string; amiss: boolean } {
    const wanted = Number(this.keys.get("step") ?? 0);
    // Every link that the product writes begins with its version, and names its seed.
    const cut = this.#notices.length === 0 && this.keys.has("v") && !this.keys.has("seed");
    const notice = cut
      ? "This link names no seed, so it may have been cut short, and its run is not the one that was sent."
      : wanted > step
        ? `This link asks for step ${wanted.toLocaleString("en")}, but its run has only ${count(step, "step")}.`
        : "";
    return { notice, amiss: notice !== "" || this.#notices.length > 0 };
  }
}
