import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { RingExplorer } from "../element/ring-explorer.ts";
import { Job } from "../lab/job.ts";
import type { Ask } from "../lab/lab.ts";
import type { Reading, ShapeSide } from "../lab/messages.ts";
import { Typing } from "../panels/editor/table.ts";
import { valueOf } from "../shared/widget.ts";
import { viewPicture } from "../shared/window.ts";
import { letter, listed, messageOf } from "../shared/words.ts";
import type { Workspace } from "../state/workspace.ts";
import { LARGEST_GLYPH } from "./causes.ts";
import type { CodeEditor } from "./code/editor.ts";
import { conditioned, type Hints, type Pen } from "./hints.ts";
import { NOT_LASTING, Pane } from "./pane.ts";
import { Synthesis } from "./synthesis.ts";
import { fitAside, Watch, type Unruled } from "./watch.ts";

const NEW_OUTCOME = "forward";

const remark = (tone: string, words: unknown, more: unknown = nothing): TemplateResult =>
  html`<div class="remark ${tone}" tabindex="0" role="group" aria-label="Remarks on the program">
    <p>${words}</p>
    ${more}
  </div>`;

const action = (name: string, act: () => unknown): TemplateResult =>
  html`<button class="link" @click=${act}>${name}</button>`;

const NOTATION = html`<code>R3</code> three robots in a row · <code>T2</code> a tower of two · <code>Fa</code> a hole of
  <i>a</i> free nodes. The first rule that fits decides.`;

const WINDOW_NOTATION = html`<code>.</code> a free node · <code>(G)</code> this robot, showing G · <code>[GW]</code> two
  robots on one node. The first rule that fits decides.`;

interface Fittings {
  ring: RingExplorer;
  hints: Hints;
  showReference: () => void;
}

/** The program's text, with a line of remarks under it. */
export class ProgramPane extends Pane implements Pen {
  readonly #box = Object.assign(document.createElement("div"), { translate: false });
  readonly #reading = new Job<Reading>(this);
  readonly #watch: Watch;
  readonly #synthesis = new Synthesis(this, this.workspace);
  readonly #typing = new Typing();
  readonly #hints: Hints;
  readonly #showReference: () => void;
  #makeEditor: (() => CodeEditor) | undefined;
  #editor: CodeEditor | undefined;
  /** Why there is only a plain field to type in. */
  #plain = "";

  constructor(workspace: Workspace, ask: Ask, { ring, hints, showReference }: Fittings) {
    super(workspace, ask);
    [this.#watch, this.#hints, this.#showReference] = [new Watch(this, workspace, ring), hints, showReference];
    hints.changed = () => this.requestUpdate();
    Promise.all([import("./code/editor.ts"), ask("vocabulary")]).then(
      ([{ CodeEditor }, words]) => {
        const typed = (text: string, wholly: boolean): void => this.drafts.write(text, wholly ? "replaced" : "typed");
        this.#makeEditor = () => new CodeEditor(this.#box, workspace.text, words, typed);
        this.requestUpdate();
      },
      (error: unknown) => {
        this.#plain = `The editor could not be loaded (${messageOf(error)}), so this is a plain field.`;
        this.requestUpdate();
      },
    );
  }

  write(side: ShapeSide): void {
    this.#append(`${conditioned(side)}  -> ${NEW_OUTCOME}`);
  }

  goTo(line: number): void {
    this.#editor?.goTo(line);
  }

  /** A rule that is there already, as after a double click, is not added again. */
  #append(rule: string): void {
    const { text } = this.workspace;
    const lines = text.split("\n");
    if (!lines.includes(rule)) this.drafts.write(`${text}${/(^|\n)$/.test(text) ? "" : "\n"}${rule}\n`, "set");
    this.performUpdate();
    this.#editor?.goTo(this.workspace.text.split("\n").indexOf(rule) + 1, NEW_OUTCOME.length);
  }

  /** A view of one of the listed stuck shapes is written for all of that shape's rings. */
  #offer({ robot, sight, window }: Unruled): TemplateResult {
    const [{ ask }, { text }] = [this, this.workspace];
    const side = this.#hints.sides.find(({ view }) => view === sight.clockwise || view === sight.anticlockwise);
    const [view, label] = [window ?? side?.view ?? sight.clockwise, `Write a rule for robot ${letter(robot)}`];
    const write = async (): Promise<void> => {
      if (side) this.write(side);
      else this.#append(text ? await ask("ruleOf", text, view) : `${await ask("patternOf", view)} -> ${NEW_OUTCOME}`);
    };
    return html`<button title=${label} aria-label=${label} @click=${write}>
      ${view.length > LARGEST_GLYPH ? html`<span class="glyph">${letter(robot)}</span>` : viewPicture(view, sight.symmetric)}
    </button>`;
  }

  /** What lies over the text, and so is not to be seen in it. */
  #overlay(): TemplateResult | undefined {
    const { drafts } = this;
    const { rules, n, task, starts } = drafts.question;
    if (rules) return remark("", `A table for ${n} nodes is laid over these rules, and comes first. Save includes it.`);
    const set = [task && `the task “${task}”`, starts && `the starts “${starts}”`].flatMap((it) => it || []);
    const own = action("Use the program’s", () => drafts.edit({ task: null, starts: null }, "set"));
    return set.length > 0
      ? remark("unknown", `The verdicts are for ${listed(set)}, whatever the text says.`, own)
      : undefined;
  }

  #remark(): TemplateResult {
    const [{ drafts }, { mistake }] = [this, this.workspace];
    const [warning] = this.#reading.result?.warnings ?? [];
    const [{ unruled }, explained] = [this.#watch, this.#watch.explanation.result];
    const [, place, words = mistake] = /^program, l(ine \d+, column \d+:) (.*)/s.exec(mistake) ?? [];
    if (mistake) return remark("bad", html`${place && html`<strong>L${place}</strong>`} ${words}`);
    if (!drafts.store.lasting) return remark("unknown", NOT_LASTING);
    if (explained) {
      const { robot, view, sentence } = explained;
      return remark("", html`<strong>Robot ${letter(robot)}</strong> sees <code>${view}</code> clockwise. ${sentence}`);
    }
    if (unruled.length > 0) {
      const offers = unruled.map((it) => this.#offer(it));
      return remark(
        "",
        html`<strong>No rule matches here.</strong> Write one for
          ${unruled[0]?.window ? "a window" : "the robot at the top"}:`,
        offers,
      );
    }
    const overlay = this.#overlay();
    if (overlay) return overlay;
    if (warning) return remark("unknown", html`<strong>Line ${warning.line}:</strong> ${warning.message}`);
    if (drafts.question.protocol === "repaired")
      return remark(
        "",
        html`<code>repaired</code> is these rules, and a few more for 6 and 8 nodes. Edit them to make a program of your
          own.`,
      );
    return remark(
      "",
      this.#plain || (this.#reading.result?.listing?.sight ? WINDOW_NOTATION : NOTATION),
      action("Reference", this.#showReference),
    );
  }

  protected override willUpdate(): void {
    const [{ text }, { n }] = [this.workspace, this.drafts.question];
    this.#reading.follow(text ? { text, n } : undefined, ({ text, n }, ask) => ask("readProgram", text, n));
    this.#watch.study();
    this.#synthesis.study();
  }

  protected body(): TemplateResult {
    const field = html`<textarea
      aria-label="Program text"
      spellcheck="false"
      .value=${live(this.workspace.text)}
      @beforeinput=${this.#typing.begin}
      @input=${(event: Event) => this.drafts.write(valueOf(event), this.#typing.change)}
    ></textarea>`;
    const error = this.#reading.result?.error;
    return html`<div class="program">
        ${this.#plain ? field : this.#box}${this.workspace.text ? nothing : this.#synthesis.questions()}
        <div class="foot">${this.#remark()}${this.#synthesis.render(this.#hints.unproved)}${this.notice}</div>
      </div>
      <p class="unseen" role="status">${error ? `Line ${error.line}: ${error.message}` : ""}</p>`;
  }

  protected override updated(): void {
    // The rules' pictures move the lines apart, so the editor first appears with them.
    if (!this.#reading.running) this.#editor ??= this.#makeEditor?.();
    const reading = this.#reading.result;
    const lit = this.#watch.lit(reading).filter((line) => typeof line === "number");
    const asides = this.#watch.explanation.result?.rules.map(fitAside) ?? this.#hints.asides;
    this.#editor?.show(this.drafts.now.id, this.workspace.text, { reading, lit, asides });
  }
}
