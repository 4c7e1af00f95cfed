// What tells one draft from another.
import type { Draft } from "../state/draft-store.ts";
import { titleIn, titleOf } from "../state/wording.ts";

const WHEN = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "numeric", minute: "numeric" });

export const whenOf = ({ at }: Draft): string => WHEN.format(at);

/** Each draft with its name, or else its title. Those that would read the same are numbered, oldest first. */
export function labelled(drafts: Draft[]): (Draft & { label: string })[] {
  const plain = ({ name, question }: Draft): string => name ?? titleOf(question);
  const byAge = drafts.toReversed().sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
  return drafts.map((draft) => {
    const alike = byAge.filter((other) => plain(other) === plain(draft));
    return { ...draft, label: alike.length > 1 ? `${plain(draft)} (${alike.indexOf(draft) + 1})` : plain(draft) };
  });
}

const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line && !titleIn(line));

/** For each text, its line that fewest of the texts and of `others` have. */
export function tellingLines(texts: string[], others: string[]): string[] {
  const uses = new Map<string, number>();
  for (const text of [...texts, ...others])
    for (const line of new Set(linesOf(text))) uses.set(line, (uses.get(line) ?? 0) + 1);
  const rarer = (best: string, line: string): string =>
    (uses.get(line) ?? 0) <= (uses.get(best) ?? Infinity) ? line : best;
  return texts.map((text) => linesOf(text).reduce(rarer, ""));
}
