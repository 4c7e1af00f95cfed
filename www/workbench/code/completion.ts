// Offers the words of the language that may stand at the cursor.
import { acceptCompletion, autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Word } from "../../lab/messages.ts";

/** What stands on the line before the word, the words that may follow, and how many letters bring them up unasked. */
type Place = [after: RegExp, fits: (word: Word) => boolean, least: number];

/** The first that fits is taken. */
const PLACES: Place[] = [
  [/#|^\s*(title|phase|robots|sight|lights)\s/i, () => false, 0],
  [/->|=>|→/, ({ kind }) => kind === "outcome", 1],
  [/^\s*task\s+$/i, ({ kind }) => kind === "task", 0],
  [/^\s*starts\s+$/i, ({ kind }) => kind === "starts", 0],
  [/^\s*multiplicity\s+$/i, ({ kind }) => kind === "multiplicity", 0],
  [/^\s*(multiplicity|let)\s[^=:]*$/i, () => false, 0],
  [/^\s*$/, ({ kind }) => kind === "line", 2],
  // A single letter is a variable.
  [/\b(if|rings)\b|^\s*(let|and|or)\s/i, ({ kind, text }) => kind === "condition" && text !== "if", 2],
  // The cells of a window are signs, so they are offered only on request.
  [/^[^RTOF]*[:.?+)\]}]\s+$/, ({ kind }) => kind === "cell", 1],
  [/\s$/, ({ text }) => text === "if", 1],
];

/** The names that the `let` lines of `text` give, each with what it stands for. */
const namesIn = (text: string): Word[] =>
  [...text.matchAll(/^\s*let\s+([\p{L}\d_']+)\s*:?=([^#\n]*)/gimu)].map(([example, name = "", meaning = ""]) => ({
    text: name,
    kind: "condition",
    detail: meaning.trim(),
    example,
  }));

export function completion(vocabulary: Word[]): Extension {
  const offer: CompletionSource = ({ state, pos, explicit }) => {
    const line = state.doc.lineAt(pos);
    const [, before = "", typed = ""] = /^(.*?)([\p{L}\d_]*)$/u.exec(line.text.slice(0, pos - line.from)) ?? [];
    const [, fits, least = 0] = PLACES.find(([after]) => after.test(before)) ?? [];
    const known = [...namesIn(state.sliceDoc(0, line.from)), ...vocabulary];
    const words = known.filter((word) => fits?.(word) && word.text.startsWith(typed));
    // After a whole word, Enter begins a new line.
    if (words.some(({ text }) => text === typed) || (!explicit && typed.length < least)) return null;
    return {
      from: pos - typed.length,
      options: words.map(({ text, detail }) => ({ label: text, detail })),
      filter: false,
    };
  };
  return [autocompletion({ override: [offer], icons: false }), keymap.of([{ key: "Tab", run: acceptCompletion }])];
}
