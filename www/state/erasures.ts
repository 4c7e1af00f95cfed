/** A shorter text is a slip of the fingers, and not worth a draft. */
const LEAST_KEPT = 10;

/** How many characters at the start and at the end of `before` are still there in `after`. */
export function untouched(before: string, after: string): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { head, tail };
}

/** The length of the part of `before` that `after` no longer has. */
export function lengthLost(before: string, after: string): number {
  const { head, tail } = untouched(before, after);
  return before.length - head - tail;
}

/** Tells an edit that changes a text from one that does away with it, at a stroke or a character at a time. */
export class Erasures<Version> {
  readonly #textOf: (version: Version) => string;
  /** Where the present run of deletions began, and whether that version has been reported. */
  #deleting: { from: Version; reported: boolean } | undefined;

  constructor(textOf: (version: Version) => string) {
    this.#textOf = textOf;
  }

  /** Begins on another text. */
  reset(): void {
    this.#deleting = undefined;
  }

  /** The version that has now lost more than half of its text, if any. `wholly` says that all of it was replaced. */
  erased(before: Version, after: Version, wholly: boolean): Version | undefined {
    const [old, text] = [this.#textOf(before), this.#textOf(after)];
    if (old === text) return undefined;
    const left = wholly ? 0 : old.length - lengthLost(old, text);
    const run = left === text.length ? (this.#deleting ?? { from: before, reported: false }) : undefined;
    this.#deleting = run;
    const worn = run && !run.reported && left < this.#textOf(run.from).length / 2 ? run.from : undefined;
    const gone = left < old.length / 2 && (!worn || old.length - left >= LEAST_KEPT) ? before : worn;
    if (run && gone) run.reported = true;
    return gone && this.#textOf(gone).trim().length >= LEAST_KEPT ? gone : undefined;
  }
}
