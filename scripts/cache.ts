// Built folders, shared by all of a user's checkouts. A key names everything that went into its folder.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "./setup.ts";

const STORE = join(CACHE, "built");
const MOST_ENTRIES = 40;

/** Copies the entry to `folder`, and tells whether there was one. */
export function restore(key: string, folder: string): boolean {
  const entry = join(STORE, key);
  try {
    cpSync(entry, folder, { recursive: true });
    // An entry leaves by being renamed, so one that is still there was whole throughout.
    if (existsSync(entry)) return true;
  } catch {
    // It is missing, or has just been evicted.
  }
  rmSync(folder, { recursive: true, force: true });
  return false;
}

/** Adds an entry in one step, so that no other build sees half of it, and evicts the oldest. */
export function keep(key: string, folder: string): void {
  mkdirSync(STORE, { recursive: true });
  const scratch = mkdtempSync(`${STORE}-`);
  try {
    cpSync(folder, join(scratch, key), { recursive: true });
    renameSync(join(scratch, key), join(STORE, key));
    const age = (name: string): number => -statSync(join(STORE, name)).mtimeMs;
    const newestFirst = readdirSync(STORE).sort((one, other) => age(one) - age(other));
    for (const name of newestFirst.slice(MOST_ENTRIES)) renameSync(join(STORE, name), join(scratch, name));
  } catch {
    // Another build got there first, or the disk is full. The folder itself is built either way.
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
