// CodeMirror, set up for programs. It is loaded when the Program tab is first shown.
import { defaultKeymap } from "@codemirror/commands";
import { forceParsing } from "@codemirror/language";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorState, type Text, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type KeyBinding } from "@codemirror/view";
import type { Reading, Word } from "../../lab/messages.ts";
import { range } from "../../shared/widget.ts";
import { untouched } from "../../state/erasures.ts";
import type { Aside } from "../hints.ts";
import { completion } from "./completion.ts";
import { language } from "./language.ts";
import { loupe } from "./loupe.ts";
import { ruleMarks, setAsides, setLit, setRules } from "./rules.ts";
import { theme } from "./theme.ts";

/** Marks a text that comes from the drafts, and so need not be told to them. */
const shown = Annotation.define<true>();

/** What the editor shows beside a text. */
export interface Marks {
  /** What the engine made of the text, if that is known. */
  reading: Reading | undefined;
  /** The lines in force. */
  lit: number[];
  asides: Aside[];
}

/** With Alt or Ctrl+Alt, many keyboards type a character: \ in Germany, ł in Poland, @ on a German Mac. */
const takesACharacter = ({ key = "", mac = "" }: KeyBinding): boolean =>
  [key, mac].some((it) => /Alt-(.*-)?.$/.test(it));
const KEYS = [...defaultKeymap, ...searchKeymap].filter((binding) => !takesACharacter(binding));

function replacesAll({ changes, startState }: Transaction): boolean {
  let replaced = 0;
  changes.iterChangedRanges((from, to) => (replaced += to - from));
  return replaced > 0 && replaced === startState.doc.length;
}

function diagnostics({ error, warnings }: Reading, text: Text): Diagnostic[] {
  const lineOf = (number: number): ReturnType<Text["line"]> => text.line(Math.max(1, Math.min(number, text.lines)));
  if (!error) {
    return warnings.map(({ line, message }) => ({
      from: lineOf(line).from,
      to: lineOf(line).to,
      severity: "warning",
      message,
    }));
  }
  const line = lineOf(error.line);
  // The engine counts characters, and CodeMirror the units of UTF-16.
  const column = Array.from(line.text)
    .slice(0, error.column - 1)
    .join("").length;
  const from = line.from + column;
  const to = from + (/^(\w+|\S+)/.exec(line.text.slice(column))?.[0].length ?? 0);
  return [{ from, to, severity: "error", message: error.message }];
}

export class CodeEditor {
  readonly #view: EditorView;
  #draft = "";
  #text: string;
  #reading: Reading | undefined;
  #marked = "";

  /** `typed` hears of each edit, and whether it took the place of the whole text. */
  constructor(parent: HTMLElement, text: string, words: Word[], typed: (text: string, wholly: boolean) => void) {
    const extensions = [
      [theme, language, lineNumbers(), ruleMarks, loupe, EditorView.lineWrapping],
      [completion(words), search({ top: true }), keymap.of(KEYS)],
      placeholder("Write one rule on each line, as in:  R1 Fa R3 Fb  if 0 < a <= b  -> forward"),
      EditorView.contentAttributes.of({ "aria-label": "Program text", tabindex: "0" }),
      EditorView.updateListener.of(({ transactions, state }) => {
        const edits = transactions.filter((it) => it.docChanged && !it.annotation(shown));
        if (edits.length > 0) typed((this.#text = state.doc.toString()), edits.some(replacesAll));
      }),
    ];
    const state = EditorState.create({ doc: text, extensions });
    this.#text = text;
    const view = (this.#view = new EditorView({ parent, state }));
    // A long verdict takes room from the editor, and must not cover the line being typed.
    new ResizeObserver(() => view.hasFocus && view.dispatch({ scrollIntoView: true })).observe(parent);
  }

  /** Another draft is shown from its top. In the same one, as after Undo, the cursor goes to what has changed. */
  #replace(text: string, another: boolean): void {
    const view = this.#view;
    const [before, after] = [view.state.doc.toString(), view.state.toText(text).toString()];
    const { head, tail } = another ? { head: 0, tail: 0 } : untouched(before, after);
    [this.#text, this.#reading, this.#marked] = [text, undefined, ""];
    view.dispatch(setDiagnostics(view.state, []));
    view.dispatch({
      changes: { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) },
      selection: { anchor: another ? 0 : after.length - tail },
      effects: another ? setRules.of([]) : [],
      annotations: shown.of(true),
      scrollIntoView: !another,
    });
    if (another) view.scrollDOM.scrollTop = 0;
  }

  show(draft: string, text: string, { reading, lit, asides }: Marks): void {
    const view = this.#view;
    if (text !== this.#text) this.#replace(text, draft !== this.#draft);
    this.#draft = draft;
    if (reading && reading !== this.#reading) {
      this.#reading = reading;
      const rules = reading.listing?.rules.map((rule, at) => ({
        ...rule,
        example: reading.examples[at] ?? reading.windows[at] ?? null,
      }));
      const effects = rules ? [setRules.of(rules)] : [];
      view.dispatch(setDiagnostics(view.state, diagnostics(reading, view.state.doc)), { effects });
      // CodeMirror colours in idle time, of which there is little while the ring plays and the checker works.
      forceParsing(view);
    }
    // A rule may go over several lines. All are lit, and its aside comes after the last.
    const rules = this.#reading?.listing?.rules;
    const end = (first: number): number => rules?.find(({ line }) => line === first)?.lastLine ?? first;
    const lines = lit.flatMap((line) => range(line, end(line)));
    const placed = asides.map((aside) => ({ ...aside, line: end(aside.line) }));
    const marked = JSON.stringify([lines, placed]);
    if (marked !== this.#marked) view.dispatch({ effects: [setLit.of(lines), setAsides.of(placed)] });
    this.#marked = marked;
  }

  /** Brings a line into view, with the cursor at its end and its last `selected` characters selected. */
  goTo(line: number, selected = 0): void {
    const { doc } = this.#view.state;
    const head = doc.line(Math.min(line, doc.lines)).to;
    const effects = EditorView.scrollIntoView(head, { y: "center" });
    this.#view.dispatch({ selection: { anchor: head - selected, head }, effects });
    this.#view.focus();
  }
}
