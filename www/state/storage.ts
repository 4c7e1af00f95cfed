// The browser's storage, which may be missing, refused, full, or written by another version.

const PREFIX = "ring-explorer.";

export class Area {
  readonly #storage: () => Storage;

  /** Even to reach the storage can throw. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  get keys(): string[] {
    const all = this.#attempt((it) => Array.from({ length: it.length }, (_, at) => it.key(at) ?? "")) ?? [];
    return all.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  }

  /** Undefined if there is nothing that can be read. */
  get(key: string): unknown {
    return this.#attempt((it): unknown => JSON.parse(it.getItem(PREFIX + key) ?? "null") ?? undefined);
  }

  /** Tells whether the browser took it. */
  set(key: string, value: unknown): boolean {
    return this.#attempt((it) => (it.setItem(PREFIX + key, JSON.stringify(value)), true)) ?? false;
  }

  /** Like `set`, but an older value must not come back in place of one that was refused. */
  replace(key: string, value: unknown): void {
    if (!this.set(key, value)) this.remove(key);
  }

  remove(key: string): void {
    this.#attempt((it) => it.removeItem(PREFIX + key));
  }

  #attempt<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return action(this.#storage());
    } catch {
      return undefined;
    }
  }
}

/** Shared by all tabs, and outlives them. */
export const SHARED = new Area(() => localStorage);
/** One tab's own, and outlives a reload. */
export const THIS_TAB = new Area(() => sessionStorage);
