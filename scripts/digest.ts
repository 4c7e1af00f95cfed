import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";

/** The files at or under a path, in an order that is the same on every system. Cargo's output is left out. */
export function filesUnder(path: string): string[] {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  const names = readdirSync(path).filter((name) => name !== "target");
  return names.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

/** A hash of the names and contents of these files and folders, and of any further `facts`. */
export function digest(paths: string[], facts: string[] = []): string {
  const hash = createHash("sha256").update(facts.join("\0"));
  for (const file of paths.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(file)).update("\0");
  return hash.digest("hex");
}
