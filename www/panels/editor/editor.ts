import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { Job } from "../../lab/job.ts";
import { Lab, type Ask } from "../../lab/lab.ts";
import type { Check, Question, ViewRow } from "../../lab/messages.ts";
import { Clipboard } from "../../shared/clipboard.ts";
import { save } from "../../shared/files.ts";
import { alert, choices, range, select, valueOf, type Markup } from "../../shared/widget.ts";
import { count, figure, messageOf } from "../../shared/words.ts";
import { BUILT_IN, Panel, schedulerKind } from "../panel.ts";
import { Verdict } from "../verdict.ts";
import { Drafts, guessRing, type Draft } from "./drafts.ts";
import { Search } from "./search.ts";
import { viewCard } from "./view-card.ts";

const LARGEST_RING = 16;
const MOST_ROBOTS = 9;
const VIEWS_A_PAGE = 8;
/** More than the engine reads, so that it is the one to name the limit. */
const MOST_FILE_BYTES = 4 << 20;
const BASES = [["custom", "nothing"], ...BUILT_IN] as const;

interface Studied {
  views: ViewRow[];
  check: Check;
  sample: string;
}

/** Edits a rule table, by clicks or as text, and verifies it after every change. */
export class Editor extends Panel {
  readonly #drafts = new Drafts();
  readonly #job = new Job<Studied>(this);
  readonly #search = new Search(this);
  readonly #verdict = new Verdict(this);
  readonly #clipboard = new Clipboard(this);
  readonly #ask = new Lab().asker();
  #edits = Promise.resolve();
  #sequential = true;
  #page = 0;
  #onlyUnruled = false;
  #problem = "";
  /** The last table that came from the ring. */
  #adopted = "";

  get #question(): Question & Draft {
    return { ...this.#drafts.now, sequential: this.#sequential };
  }

  /** Takes over a table when the ring opens it. Undo brings the reader's own back. */
  protected override ringChanged(): void {
    const scenario = this.ring?.scenario;
    if (!scenario?.rules) return;
    const draft = { n: scenario.n, k: scenario.robots.length, protocol: scenario.protocol, rules: scenario.rules };
    if (JSON.stringify(draft) === this.#adopted) return;
    this.#adopted = JSON.stringify(draft);
    this.#edit(async (ask) => {
      const [own, rules] = [this.#drafts.now, await ask("longForm", draft)];
      // The reader's own table, opened from here, keeps its comments.
      if (own.protocol === draft.protocol && rules === (await ask("longForm", own).catch(() => ""))) return;
      this.#drafts.change({ ...draft, rules });
      this.#sequential = scenario.scheduler === "sequential";
    });
  }

  protected study(): void {
    const question = this.#question;
    this.#job.start(async (ask) => ({
      views: await ask("views", question),
      check: await ask("verify", question),
      sample: await ask("sampleLink", question),
    }));
  }

  #change(change: () => void): void {
    change();
    this.#problem = "";
    this.#search.job.clear();
    this.study();
  }

  /** For work that needs the lab. It is done in turn, so quick clicks lose nothing. */
  #inTurn(work: (ask: Ask) => Promise<void>): void {
    this.#edits = this.#edits
      .then(() => work(this.#ask))
      .catch((error: unknown) => {
        this.#problem = messageOf(error);
        this.requestUpdate();
      });
  }

  #edit(change: (ask: Ask) => Promise<void>): void {
    this.#inTurn(async (ask) => {
      await change(ask);
      this.#change(() => undefined);
    });
  }

  #setOutcomes(row: ViewRow, initials: string): void {
    Object.assign(row, { outcomes: initials, rule: initials ? "table" : "undefined" });
    this.requestUpdate();
    this.#edit(async (ask) =>
      this.#drafts.change({ rules: await ask("editTable", this.#drafts.now.rules, row.view, initials) }),
    );
  }

  /** The reader's text, followed by a row for each built-in rule that a run can reach. */
  async #writtenOut(ask: Ask): Promise<string> {
    const draft = this.#drafts.now;
    if (draft.protocol === "custom") return draft.rules;
    const builtIn = (await ask("views", draft)).filter(({ rule }) => rule !== "table" && rule !== "undefined");
    const rows = await ask("longForm", {
      ...draft,
      rules: builtIn.map(({ view, outcomes }) => view + outcomes).join("-"),
    });
    return `${draft.rules.trimEnd()}\n# from ${draft.protocol}\n${rows}`.trimStart();
  }

  #load(event: Event): void {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    this.#edit(async (ask) => {
      const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
      input.value = "";
      const rules = await ask("fileText", bytes);
      this.#drafts.change({ rules, ...guessRing(rules) });
    });
  }

  #settings({ n, k, protocol }: Draft): TemplateResult {
    const resize = (changes: Partial<Draft>): void => this.#change(() => this.#drafts.resize(changes));
    const including = (values: number[], own: number): [number, string][] => choices([...new Set([...values, own])]);

    return html`<div class="row">
      ${select("Ring size", including(range(Math.max(3, k), LARGEST_RING), n), n, (n) => resize({ n }))}
      ${select("Robots", including(range(1, Math.min(n, MOST_ROBOTS)), k), k, (k) => resize({ k }))}
      ${schedulerKind(this.#sequential, (sequential) => this.#change(() => (this.#sequential = sequential)))}
      ${select("Start from", BASES, protocol, (protocol) => this.#change(() => this.#drafts.startFrom(protocol)))}
    </div>`;
  }

  #views(all: ViewRow[]): TemplateResult {
    const unruled = all.filter(({ rule }) => rule === "undefined");
    const views = this.#onlyUnruled ? unruled : all;
    const pages = Math.ceil(views.length / VIEWS_A_PAGE);
    const page = Math.max(0, Math.min(this.#page, pages - 1));
    const show = (page: number, onlyUnruled = this.#onlyUnruled): void => {
      [this.#page, this.#onlyUnruled] = [page, onlyUnruled];
      this.requestUpdate();
    };
    const filter = html`<label>
      <input type="checkbox" .checked=${this.#onlyUnruled} @change=${() => show(0, !this.#onlyUnruled)} />only those
    </label>`;
    const pager = html`<div class="row">
      <button @click=${() => show((page + pages - 1) % pages)}>Previous</button>
      <span class="note">page ${page + 1} of ${pages}</span>
      <button @click=${() => show((page + 1) % pages)}>Next</button>
    </div>`;
    const card = (row: ViewRow): TemplateResult => viewCard(row, (initials) => this.#setOutcomes(row, initials));
    return html`<div class="row">
        <p><strong>${count(all.length, "view")}</strong> can be reached, ${figure(unruled.length)} with no rule.</p>
        ${all.length > VIEWS_A_PAGE || this.#onlyUnruled ? filter : nothing}
      </div>
      <fieldset class="views" ?disabled=${this.#job.failed}>
        ${repeat(views.slice(page * VIEWS_A_PAGE, (page + 1) * VIEWS_A_PAGE), ({ view }) => view, card)}
      </fieldset>
      ${pages > 1 ? pager : nothing}`;
  }

  #text({ n, k, protocol, rules }: Draft): TemplateResult {
    const link = this.#job.fresh ? this.#job.result?.sample : undefined;
    const writeOut = (): void =>
      this.#edit(async (ask) => this.#drafts.change({ rules: await this.#writtenOut(ask), protocol: "custom" }));
    const saveFile = (): void =>
      this.#inTurn(async (ask) => save(`rules-${n}-nodes-${k}-robots.txt`, await this.#writtenOut(ask)));
    const typed = (event: Event): void => this.#change(() => this.#drafts.change({ rules: valueOf(event) }, true));
    const chooseFile = (): void => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    return html`<textarea
        rows="6"
        aria-label="Rule table"
        spellcheck="false"
        autocapitalize="off"
        placeholder="Your rules as text, a row a line: ${"1".repeat(k).padEnd(n, "0")} stay forward"
        .value=${live(rules)}
        @input=${typed}
      ></textarea>
      ${alert(this.#problem)} ${this.#job.status("Verifying")}
      <div class="row tight">
        <button aria-disabled=${!this.#drafts.canUndo} @click=${() => this.#change(() => this.#drafts.undo())}>
          Undo
        </button>
        <button @click=${chooseFile}>Load file</button>
        <input type="file" hidden @change=${(event: Event) => this.#load(event)} />
        <button @click=${saveFile}>Save file</button>
        ${this.#clipboard.button("Share as a link", () => this.href(link ?? "") ?? "", !link)}
        ${protocol === "custom" ? nothing : html`<button @click=${writeOut}>Write out every rule</button>`}
      </div>
      ${this.#clipboard.fallback()}`;
  }

  #outcome(studied: Studied): Markup {
    return html`<div class="stack ${this.#job.fresh ? "" : "stale"}">
      ${this.#verdict.cards(studied.check)} ${this.player(...this.#verdict.run(studied))}
    </div>`;
  }

  protected body(): TemplateResult {
    const [draft, studied] = [this.#drafts.now, this.#job.result];
    const found = (rules: string): void => {
      this.#drafts.change({ rules });
      this.study();
    };
    return html`${this.#settings(draft)}
      <div class="beside">
        <div class="stack">
          ${studied ? this.#views(studied.views) : nothing} ${this.#text(draft)}
          ${this.#search.render(this.#question, found)}
        </div>
        ${studied && !this.#job.failed ? this.#outcome(studied) : nothing}
      </div>`;
  }
}
