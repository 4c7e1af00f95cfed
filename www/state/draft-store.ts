// The reader's drafts. Each is stored under a key of its own, so that tabs which edit different drafts never meet.
import type { ProtocolName } from "../engine.ts";
import { NO_RULES, type Question } from "./question.ts";
import type { Area } from "./storage.ts";

export interface Draft {
  /** It stays the same whatever is typed. */
  id: string;
  /** As typed, mistakes and all. */
  question: Question;
  /** What the reader has called it. */
  name?: string;
  /** The built-in protocol that it began as, and is again whenever its text is that one's. */
  origin?: ProtocolName;
  /** The table as the reader left it, while its further rows are just as a search wrote them. */
  beforeSearch?: string;
  /** The draft of which this is an earlier text, kept unasked. */
  sparedFrom?: string;
  /** When it was first and last stored. A draft that has only been looked at has neither. */
  since?: number;
  at?: number;
}

const KEY = "draft.";
/** Where releases up to 2c3c5df kept all drafts, as one list. */
const RELEASED_LIST = "drafts";

export const newDraft = (question: Question): Draft => ({
  id: Date.now().toString(36) + Math.random().toString(36).slice(2, 8),
  question,
});

/** A stored value as a draft, if it is one. Another version, or another hand, may have written it. */
export function asDraft(value: unknown): Draft | undefined {
  const { draft: released, question = released, ...rest } = (value ?? {}) as Record<string, unknown>;
  const given = (question ?? {}) as Record<string, unknown>;
  // The first release's drafts have no task and no starts.
  if (!Object.entries(NO_RULES).every(([key, own]) => own === null || typeof given[key] === typeof own))
    return undefined;
  const text = (key: string): string | undefined => (typeof rest[key] === "string" ? rest[key] : undefined);
  const time = (key: string): number | undefined =>
    typeof rest[key] === "number" && Math.abs(rest[key]) < 1e15 ? rest[key] : undefined;
  const fresh = newDraft({ ...NO_RULES, ...given });
  return {
    ...{ ...fresh, id: text("id") ?? fresh.id, name: text("name"), origin: text("origin") },
    ...{ beforeSearch: text("beforeSearch"), sparedFrom: text("sparedFrom") },
    ...{ since: time("since") ?? time("at"), at: time("at") },
  };
}

export class DraftStore {
  readonly #area: Area | undefined;
  /** What the browser has refused to store, and so lasts only as long as the page. */
  readonly #unstored = new Map<string, Draft>();

  /** Without an area, no draft outlasts the page. */
  constructor(area?: Area) {
    this.#area = area;
    this.#migrate();
  }

  /** Whether a change to this key of the browser's storage may be a change to a draft. Null stands for all keys. */
  static concerns(key: string | null): boolean {
    return key === null || key.includes(KEY);
  }

  get lasting(): boolean {
    return this.#unstored.size === 0;
  }

  /** Newest first. They are read each time, as another tab may have changed them. */
  get all(): Draft[] {
    const stored = this.#area?.keys.flatMap((key) => (key.startsWith(KEY) ? key.slice(KEY.length) : [])) ?? [];
    const drafts = [...new Set([...this.#unstored.keys(), ...stored])].flatMap((id) => this.get(id) ?? []);
    return drafts.sort((a, b) => (b.at ?? 0) - (a.at ?? 0) || (b.since ?? 0) - (a.since ?? 0));
  }

  get(id: string): Draft | undefined {
    return this.#unstored.get(id) ?? asDraft(this.#area?.get(KEY + id));
  }

  /** Whether the browser has refused the latest text of this draft. */
  refused(id: string): boolean {
    return this.#unstored.has(id);
  }

  put(draft: Draft): void {
    if (this.#area?.set(KEY + draft.id, draft)) this.#unstored.delete(draft.id);
    else this.#unstored.set(draft.id, draft);
  }

  remove(id: string): void {
    this.#unstored.delete(id);
    this.#area?.remove(KEY + id);
  }

  /** The list goes only once every draft in it is stored anew. Two tabs that both do this give the same names. */
  #migrate(): void {
    const list = this.#area?.get(RELEASED_LIST);
    if (!Array.isArray(list)) return;
    for (const [place, draft] of list.map(asDraft).entries()) {
      const id = `${draft?.at ?? 0}-${place}`;
      if (draft && !this.get(id)) this.put({ ...draft, id, at: draft.at ?? 0 });
    }
    if (this.lasting) this.#area?.remove(RELEASED_LIST);
  }
}
