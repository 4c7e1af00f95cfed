import type { ProtocolName } from "../../engine.ts";
import { fitsBuiltIn } from "../../shared/protocols.ts";

/** A rule table as typed, and what it is for. */
export interface Draft {
  n: number;
  k: number;
  /** The protocol under the table. */
  protocol: ProtocolName;
  rules: string;
}

const MOST_UNDONE = 200;

/** The ring and team that most rows of a file are written for. The engine then reads the file properly. */
export function guessRing(text: string): Pick<Draft, "n" | "k"> | undefined {
  const views = text.replace(/#.*/g, "").match(/\d{3,}(?=\W*[sfbe])/gi) ?? [];
  const rings = views
    .slice(0, 50)
    .map((view) => ({ n: view.length, k: Array.from(view, Number).reduce((a, b) => a + b) }));
  const votes = (ring: (typeof rings)[number]): number =>
    rings.filter(({ n, k }) => n === ring.n && k === ring.k).length;
  return rings.toSorted((a, b) => votes(b) - votes(a))[0];
}

/** The present draft and those before it, so that no edit loses anything. */
export class Drafts {
  now: Draft = { n: 4, k: 3, protocol: "custom", rules: "" };
  #earlier: Draft[] = [];
  #typing = false;

  get canUndo(): boolean {
    return this.#earlier.length > 0;
  }

  /** A spell of typing is undone as one change. */
  change(changes: Partial<Draft>, typing = false): void {
    if (!(typing && this.#typing)) this.#earlier = [...this.#earlier.slice(-MOST_UNDONE), this.now];
    this.#typing = typing;
    this.now = { ...this.now, ...changes };
    if (!fitsBuiltIn(this.now)) this.now.protocol = "custom";
  }

  /** A table is for one ring and team, so this brings back the last one written for them. */
  resize(changes: Partial<Pick<Draft, "n" | "k">>): void {
    const { n, k } = { ...this.now, ...changes };
    this.change(
      [...this.#earlier, this.now].findLast((draft) => draft.n === n && draft.k === k) ?? { n, k, rules: "" },
    );
  }

  /** Goes to a ring that the protocol fits, if this one is not. */
  startFrom(protocol: ProtocolName): void {
    if (protocol !== "custom" && !fitsBuiltIn(this.now)) this.resize({ n: 9, k: 4 });
    this.change({ protocol });
  }

  undo(): void {
    this.now = this.#earlier.pop() ?? this.now;
    this.#typing = false;
  }
}
