// Edits the table of a draft, by clicks or as text.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Job } from "../../lab/job.ts";
import { Lab, type Ask } from "../../lab/lab.ts";
import { save } from "../../shared/files.ts";
import { alert, choices, range, select, valueOf, type Markup } from "../../shared/widget.ts";
import { count, messageOf } from "../../shared/words.ts";
import type { Change, Drafts } from "../../state/drafts.ts";
import { forLab, hasBase, hasRows, spelledOut, type Question } from "../../state/question.ts";
import { HEADING, missionFor, resize, startAfresh, startFrom, withOwnRows } from "../../state/tables.ts";
import { baseName } from "../../state/wording.ts";
import { builtIns } from "../fields.ts";
import { ViewList } from "./view-list.ts";

const LARGEST_RING = 20;
const MOST_ROBOTS = 9;
const TASKS = ["explore", "gather", "patrol"] as const;
const STARTS = {
  towerless: "towerless",
  aperiodic: "not periodic",
  rigid: "rigid",
  towers: "with towers",
  "towers-aperiodic": "with towers, not periodic",
  "towers-rigid": "with towers, rigid",
};
/** More than the engine reads, so that it is the one to name the limit. */
const MOST_FILE_BYTES = 4 << 20;

/** The text of a file, in whichever encoding it has. */
export async function fileText(file: File, ask: Ask): Promise<string> {
  return ask("fileText", new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer()));
}

export function fileButton(name: string, open: (file: File) => void, kind = ""): TemplateResult {
  const choose = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    input.value = "";
    if (file) open(file);
  };
  return html`<button class=${kind} @click=${choose}>${name}</button><input type="file" hidden @change=${chosen} />`;
}

/** What lies under the table. While the reader has rows, those are something, and "nothing" is a choice of its own. */
function baseField(drafts: Drafts): TemplateResult {
  const { protocol, program } = drafts.question;
  const rows = hasRows(withOwnRows(drafts));
  const bases: [string, string][] = [[rows ? "nothing" : "custom", "nothing"], ...builtIns()];
  if (rows) bases.splice(1, 0, ["custom", "your rows"]);
  if (program) bases.push(["own", "your program"]);
  return select("Start from", bases, program ? "own" : protocol, (base) => {
    if (base === "nothing") startAfresh(drafts);
    else if (base !== "own") startFrom(drafts, base);
  });
}

/** The ring, the team, the protocol under the table, and what is asked of it. */
export function tableFields(drafts: Drafts): TemplateResult {
  const { n, k } = drafts.question;
  const including = (values: number[], own: number): [number, string][] => choices([...new Set([...values, own])]);
  return html`${select("Ring size", including(range(Math.max(3, k), LARGEST_RING), n), n, (n) => resize(drafts, { n }))}
  ${select("Robots", including(range(1, Math.min(n, MOST_ROBOTS)), k), k, (k) => resize(drafts, { k }))}
  ${baseField(drafts)} ${missionFields(drafts)}`;
}

/** With no choice made, they are those of the protocol under the table. */
function missionFields(drafts: Drafts): TemplateResult {
  const { task, starts } = drafts.question;
  const based = hasBase(drafts.question);
  const own = based ? [["", "the protocol’s"] as const] : [];
  const known = !starts || Object.hasOwn(STARTS, starts);
  const sets = [...own, ...Object.entries(STARTS), ...(known ? [] : choices([starts]))];
  const set = (changes: Partial<Question>): void => drafts.edit(changes, "set");
  return html`<div class="row">
    ${select("Task", [...own, ...choices(TASKS)], task ?? (based ? "" : "explore"), (it) => set({ task: it || null }))}
    ${select("Starts", sets, starts ?? (based ? "" : "towerless"), (it) => set({ starts: it || null }))}
  </div>`;
}

/** Tells whether what is typed into a plain field takes the place of all of its text. */
export class Typing {
  change: Change = "typed";

  /** Listens to `beforeinput`. */
  readonly begin = ({ target }: Event): void => {
    const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
    this.change = value && selectionEnd - selectionStart === value.length ? "replaced" : "typed";
  };
}

function leftBehind(drafts: Drafts): Markup {
  const { left } = drafts;
  if (!left) return nothing;
  return html`<div class="message mild" role="status">
    <span>Your table is for ${count(left.k, "robot")} on ${count(left.n, "node")}, and is kept. This is another.</span>
    <button @click=${() => drafts.undo()}>Back to it</button>
  </div>`;
}

export class Table {
  readonly job: Job<null>;
  readonly #host: ReactiveControllerHost;
  readonly #drafts: Drafts;
  readonly #list: ViewList;
  readonly #ask = new Lab().asker();
  readonly #typing = new Typing();
  #edits = Promise.resolve();
  #problem = "";
  #clicked = false;

  constructor(host: ReactiveControllerHost, drafts: Drafts) {
    this.job = new Job(host);
    this.#host = host;
    this.#drafts = drafts;
    this.#list = new ViewList(host, (view, initials) =>
      this.inTurn(async (ask) => {
        const before = drafts.question;
        const rules = await ask("editTable", before.rules, view, initials);
        if (drafts.question === before) drafts.edit({ rules }, "clicked");
      }),
    );
    drafts.listen((change) => {
      [this.#clicked, this.#problem] = [change === "clicked", ""];
      if (change === "opened") this.#list.show([], false);
    });
  }

  /** Lists the views of the open question. After a click, the cards keep their places. */
  study(): void {
    this.job.follow({ id: this.#drafts.now.id, question: this.#drafts.question }, async ({ question }, ask) => {
      this.#list.show(await ask("views", forLab(question)), this.#clicked);
      return null;
    });
  }

  /** For work that needs the lab. It is done in turn, so quick clicks lose nothing. */
  inTurn(work: (ask: Ask) => Promise<void>): void {
    this.#edits = this.#edits
      .then(() => work(this.#ask))
      .catch((error: unknown) => {
        this.#problem = messageOf(error);
        this.#host.requestUpdate();
      });
  }

  /** The cards, buttons with `more` among them, and the text. */
  render(more: Markup = nothing): TemplateResult {
    const [drafts, { question }] = [this.#drafts, this.#drafts];
    const { n, k, rules } = question;
    const writeOut = (): void =>
      this.inTurn(async (ask) => {
        const rules = await writtenOut(question, ask);
        drafts.begin({ ...question, rules, protocol: "custom", program: "", ...missionFor(question) });
      });
    const buttons = html`<div class="row tight">
      ${more} ${hasBase(question) ? html`<button @click=${writeOut}>Write out every rule</button>` : nothing}
    </div>`;
    return html`${leftBehind(drafts)} ${this.#list.render(this.job.failed, buttons)}
      <textarea
        rows="4"
        aria-label="Rule table"
        spellcheck="false"
        autocapitalize="off"
        placeholder="Your rules as text, a row a line: ${"1".repeat(k).padEnd(Math.min(n, 40), "0")} stay forward"
        .value=${live(rules)}
        @beforeinput=${this.#typing.begin}
        @input=${(event: Event) => drafts.edit({ rules: valueOf(event) }, this.#typing.change)}
      ></textarea>
      ${alert(this.#problem)} ${this.job.status("Listing the views")}`;
  }
}

/** The reader's text, followed by a row for each rule under it that a run can reach. */
async function writtenOut(question: Question, ask: Ask): Promise<string> {
  if (!hasBase(question)) return question.rules;
  const views = await ask("views", forLab({ ...question, activation: "distributed" }));
  const beneath = views.filter(({ rule }) => rule !== "table" && rule !== "undefined");
  const { rules } = spelledOut({ ...question, rules: beneath.map(({ view, outcomes }) => view + outcomes).join("-") });
  return `${question.rules.trimEnd()}\n# from ${baseName(question)}\n${rules}`.trimStart();
}

export async function saveRules(question: Question, ask: Ask): Promise<void> {
  const whole = async (): Promise<string> =>
    (await ask("tableHeading", forLab(question))) + (await writtenOut(question, ask)).replace(HEADING, "");
  // A table with a mistake is saved as it was typed.
  save(`rules-${question.n}-nodes-${question.k}-robots.txt`, await whole().catch(() => question.rules));
}
