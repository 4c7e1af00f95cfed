// The reader's drafts, kept in this browser between visits.
import { EMPTY_TABLE, type Draft } from "../panels/editor/drafts.ts";
import { rulesKey } from "../panels/subject.ts";
import { count } from "../shared/words.ts";

const [DRAFTS, LAST] = ["ring-explorer.drafts", "ring-explorer.last"];
const MOST_DRAFTS = 50;

export interface Kept {
  draft: Draft;
  /** When it was last changed. */
  at: number;
}

/** What was open last. The draft may have a mistake, and so be ahead of what the ring `played`. */
export interface Last {
  draft: Draft;
  played: string;
  link: string;
}

export const isOwn = ({ program, rules }: Draft): boolean => (program + rules).trim() !== "";

export function titleOf({ program, rules, n, k }: Draft): string {
  if (rules) return `table for ${count(k, "robot")} on ${count(n, "node")}`;
  return /^\s*title\s+([^#\n]{1,40})/im.exec(program)?.[1]?.trim() ?? "untitled program";
}

/** Whether a stored value has a whole draft. Another version, or another hand, may have written it. */
const hasDraft = (stored: unknown): boolean =>
  Object.entries(EMPTY_TABLE).every(
    ([key, value]) => typeof (stored as { draft?: Record<string, unknown> } | null)?.draft?.[key] === typeof value,
  );

export class Shelf {
  /** False if the browser refuses to store, so that drafts last only as long as the page. */
  lasting = true;
  readonly #unstored = new Map<string, unknown>();

  /** Newest first. It is read each time, as another tab may have added to it. */
  get drafts(): Kept[] {
    const stored = this.#read(DRAFTS);
    return Array.isArray(stored) ? (stored.filter(hasDraft) as Kept[]) : [];
  }

  get last(): Last | undefined {
    const stored = this.#read(LAST);
    return hasDraft(stored) && typeof (stored as Last).link === "string" ? (stored as Last) : undefined;
  }

  keepLast(last: Last): void {
    this.#write(LAST, last);
  }

  /** Keeps `draft`, in place of the one that it is a change of. */
  keep(draft: Draft, replaced = draft): void {
    const others = this.#without(draft, replaced);
    this.#write(DRAFTS, isOwn(draft) ? [{ draft, at: Date.now() }, ...others].slice(0, MOST_DRAFTS) : others);
  }

  discard(draft: Draft): void {
    this.#write(DRAFTS, this.#without(draft));
  }

  #without(...gone: Draft[]): Kept[] {
    const keys = gone.map(rulesKey);
    return this.drafts.filter(({ draft }) => !keys.includes(rulesKey(draft)));
  }

  #read(key: string): unknown {
    try {
      return this.#unstored.get(key) ?? JSON.parse(localStorage.getItem(key) ?? "null");
    } catch {
      return null;
    }
  }

  #write(key: string, value: unknown): void {
    try {
      localStorage.setItem(key, JSON.stringify(value));
      this.#unstored.delete(key);
    } catch {
      this.#unstored.set(key, value);
    }
    this.lasting = this.#unstored.size === 0;
  }
}
