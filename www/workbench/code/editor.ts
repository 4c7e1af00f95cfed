// CodeMirror, set up for programs. It is loaded when the Program tab is first shown.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { forceParsing } from "@codemirror/language";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Reading } from "../../lab/messages.ts";
import { language } from "./language.ts";
import { ruleMarks, setLit, setRules } from "./rules.ts";

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "12.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "16px" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-content:focus-visible": { outline: "none" },
  ".cm-line": { padding: "0 6px 0 calc(6px + 4ch)", textIndent: "-4ch" },
  ".rule": { display: "block", minHeight: "34px", alignContent: "center" },
  "@media (width < 620px)": { ".cm-line.rule": { paddingBlock: "3px" } },
  ".lit": {
    background: "color-mix(in srgb, var(--accent) 11%, var(--background))",
    boxShadow: "inset 3px 0 var(--accent)",
  },
  ".cm-gutters": { border: "none", background: "none", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "28px", alignContent: "center", fontSize: "11px" },
  ".rings": { width: "44px" },
  ".rings .cm-gutterElement": { alignContent: "center" },
  ".rings .glyph": { width: "44px", height: "44px", margin: "-6px auto" },
  ".rings .glyph .robot": { stroke: "none" },
  ".cm-placeholder": { color: "var(--muted)", textIndent: "0" },
  ".cm-lintRange": { backgroundImage: "none", textUnderlineOffset: "3px", textDecorationSkipInk: "none" },
  ".cm-lintRange-error": { textDecoration: "underline wavy var(--failure)" },
  ".cm-lintRange-warning": { textDecoration: "underline dotted var(--phase-2)" },
  ".cm-lintPoint:after": { borderBottomColor: "var(--failure)" },
  ".cm-tooltip": { maxWidth: "420px", border: "1px solid var(--line)", background: "var(--background)" },
});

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
  readonly #extensions: Extension;
  #text: string;
  #reading: Reading | undefined;
  #line: number | undefined;

  constructor(parent: HTMLElement, text: string, typed: (text: string) => void) {
    this.#text = text;
    this.#extensions = [
      [theme, language, lineNumbers(), ruleMarks, EditorView.lineWrapping],
      [history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      placeholder("A rule a line, as in:  R1 Fa R3 Fb  if 0 < a <= b  -> forward"),
      EditorView.contentAttributes.of({ "aria-label": "Program text", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) typed((this.#text = state.doc.toString()));
      }),
    ];
    this.#view = new EditorView({ parent, doc: text, extensions: this.#extensions });
    // A long verdict takes room from the editor, and must not cover the line being typed.
    new ResizeObserver(() => this.#view.hasFocus && this.#view.dispatch({ scrollIntoView: true })).observe(parent);
  }

  /** Shows a text, what the engine made of it if that is known, and the line in force. */
  show(text: string, reading: Reading | undefined, line: number | undefined): void {
    const view = this.#view;
    if (text !== this.#text) {
      // Another program, with a history of its own.
      view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
      [this.#text, this.#reading, this.#line] = [text, undefined, undefined];
    }
    if (reading && reading !== this.#reading) {
      this.#reading = reading;
      const rules = reading.listing?.rules.map((rule, at) => ({ ...rule, example: reading.examples[at] ?? null }));
      const effects = rules ? [setRules.of(rules)] : [];
      view.dispatch(setDiagnostics(view.state, diagnostics(reading, view.state.doc)), { effects });
      // CodeMirror colours in idle time, of which there is little while the ring plays and the checker works.
      forceParsing(view);
    }
    if (line !== this.#line) view.dispatch({ effects: setLit.of((this.#line = line)) });
  }

  /** Adds a last line, and selects its last `selected` characters for the reader to type over. */
  append(line: string, selected: number): void {
    const from = this.#view.state.doc.length;
    const insert = `${/(^|\n)$/.test(this.#text) ? "" : "\n"}${line}\n`;
    const head = from + insert.length - 1;
    this.#view.dispatch({
      changes: { from, insert },
      selection: { anchor: head - selected, head },
      scrollIntoView: true,
    });
    this.#view.focus();
  }
}
