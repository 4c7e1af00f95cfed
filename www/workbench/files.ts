import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Ask } from "../lab/lab.ts";
import type { Named } from "../lab/messages.ts";
import { fileButton, fileText, saveRules } from "../panels/editor/table.ts";
import { undoButtons } from "../panels/editor/undo.ts";
import { builtIns } from "../panels/fields.ts";
import { save } from "../shared/files.ts";
import { valueOf } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import { FIRST_TABLE, fitted, forLab, NO_RULES, spansRings, type Question } from "../state/question.ts";
import { guessRing, HEADING, openTable } from "../state/tables.ts";
import { nameOf, titleOf } from "../state/wording.ts";
import type { Workspace } from "../state/workspace.ts";
import { DraftList } from "./draft-list.ts";
import { labelled, whenOf } from "./draft-names.ts";
import { exampleOf, NEW_PROGRAM, PUBLISHED_PATROL, SYNCHRONOUS } from "./examples.ts";
import { dismissible, Pane } from "./pane.ts";
import type { Tabs } from "./tabs.ts";

/** The others are in the list of all drafts. */
const MOST_OFFERED = 8;

interface Offer {
  value: string;
  text: string;
  take: () => void;
}

/** Chooses the protocol, and moves it to and from files. */
export class Files extends Pane {
  readonly #forms: Tabs;
  readonly #named: Named[];
  readonly #list: DraftList;
  #problem = "";

  constructor(workspace: Workspace, ask: Ask, { forms, named }: { forms: Tabs; named: Named[] }) {
    super(workspace, ask);
    [this.#forms, this.#named] = [forms, named];
    this.#list = new DraftList(
      this,
      this.drafts,
      named.map(({ program }) => program),
    );
    forms.listen(() => this.requestUpdate());
    this.drafts.listen(() => (this.#problem = ""));
  }

  /** It opens on its own terms, and stays on the present ring if it claims that. */
  #openProgram(program: Partial<Question>): void {
    const { question } = this.drafts;
    this.drafts.begin(fitted({ ...NO_RULES, ...(spansRings(question) && { n: question.n }), ...program }, true));
  }

  /** An empty editor offers questions to begin from. */
  #ask(): void {
    this.drafts.begin(NO_RULES);
    this.#forms.show("program", true);
  }

  get #chosen(): string {
    const { question, now } = this.drafts;
    if (now.at !== undefined) return "own";
    return (
      exampleOf(question)?.id ??
      (this.drafts.isOwn(question) || question.protocol === "custom" ? "own" : question.protocol)
    );
  }

  #offers(): Record<string, Offer[]> {
    const { drafts } = this;
    const named = builtIns().map(([protocol, text]) => ({
      value: protocol,
      text,
      take: () => this.#openProgram({ protocol, ...(SYNCHRONOUS.includes(protocol) && { activation: "synchronous" }) }),
    }));
    const all = labelled(drafts.store.all);
    const present = all.find(({ id }) => id === drafts.now.id);
    const kept = all
      .filter((it) => it !== present)
      .slice(0, MOST_OFFERED)
      .map((it) => ({ value: `draft-${it.id}`, text: `${it.label} · ${whenOf(it)}`, take: () => drafts.open(it) }));
    const own = { value: "own", text: present?.label ?? nameOf(drafts.question), take: () => undefined };
    const { id, name, question } = PUBLISHED_PATROL;
    const published = { value: id, text: name, take: () => drafts.begin(question) };
    const doing = (task: string): Offer[] =>
      named.filter(({ value }) => (this.#named.find((it) => it.name === value)?.task ?? "explore") === task);
    return {
      Yours: [...(this.#chosen === "own" ? [own] : []), ...kept],
      Exploring: doing("explore"),
      Gathering: doing("gather"),
      Patrolling: [...doing("patrol"), published],
      Roaming: doing("roam"),
      More: [
        { value: NEW_PROGRAM.id, text: "New program", take: () => drafts.begin(NEW_PROGRAM.question) },
        {
          value: "new-table",
          text: "New table",
          take: () => drafts.begin({ ...FIRST_TABLE, activation: NO_RULES.activation }),
        },
        { value: "question", text: "Ask for a protocol…", take: () => this.#ask() },
        { value: "drafts", text: "Name or delete drafts…", take: () => void this.#list.show() },
      ],
    };
  }

  #choice(): TemplateResult {
    const [offers, chosen] = [this.#offers(), this.#chosen];
    const take = (event: Event): void => {
      Object.values(offers)
        .flat()
        .find(({ value }) => value === valueOf(event))
        ?.take();
      this.requestUpdate();
    };
    const option = ({ value, text }: Offer): TemplateResult =>
      html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
    const group = ([label, all]: [string, Offer[]]): unknown =>
      all.length > 0 ? html`<optgroup label=${label}>${all.map(option)}</optgroup>` : nothing;
    return html`<label
      ><span>Protocol</span
      ><select @change=${take}>
        ${Object.entries(offers).map(group)}
      </select></label
    >`;
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    this.#problem = "";
    await work().catch((error: unknown) => (this.#problem = messageOf(error)));
    this.requestUpdate();
  }

  async #load(file: File): Promise<void> {
    const { ask, drafts } = this;
    // A certificate is JSON, and may be far larger than any program.
    if (/^\W*\{\s*"/.test(await file.slice(0, 20).text())) return this.#loadCertificate(await file.text());
    const text = await fileText(file, ask);
    const { error } = await ask("readProgram", text, drafts.question.n);
    if (!error || !(guessRing(text) ?? HEADING.test(text)))
      this.#openProgram({ program: text.replace(/\r\n?/g, "\n") });
    else openTable(drafts, text, await ask("savedQuestion", text), NO_RULES);
  }

  async #loadCertificate(text: string): Promise<void> {
    const { drafts } = this;
    const { boundOf, theoremOf, verified } = await import("../publish/theorem.ts");
    const certified = await verified(text, this.ask);
    const { question, bound } = certified;
    const protocol = this.#named.findLast(({ program }) => program === question.program)?.name;
    drafts.begin(protocol ? { ...question, protocol, program: "" } : question);
    drafts.announce(`The certificate is verified. ${theoremOf(certified)} ${bound ? boundOf(bound) : ""}`);
  }

  protected body(): TemplateResult {
    const [{ ask, drafts }, { text, mistake }] = [this, this.workspace];
    const { question } = drafts;
    const { protocol, rules } = question;
    const table = this.#forms.current === "table";
    const title = titleOf({ ...question, rules: text ? "" : rules }).toLowerCase();
    const name = protocol === "custom" ? (title.match(/[\p{L}\d]+/gu)?.join("-") ?? "program") : protocol;
    const whole = (): Promise<string> => (rules ? ask("withRows", forLab(question)) : Promise.resolve(text));
    const saveFile = async (): Promise<void> =>
      table ? saveRules(question, ask) : save(`${name}.rules`, await whole());
    const latex = async (): Promise<void> =>
      save(`${name}.tex`, await ask("latex", forLab(question)), "application/x-tex");
    return html`<div class="files">
        ${this.#choice()} ${undoButtons(drafts)}
        ${fileButton("Open", (file) => void this.#attempt(() => this.#load(file)), "quiet")}
        <button class="quiet" ?disabled=${!table && !text} @click=${() => this.#attempt(saveFile)}>Save</button>
        <button class="quiet" ?disabled=${mistake !== "" || !(text || rules)} @click=${() => this.#attempt(latex)}>
          LaTeX
        </button>
      </div>
      ${dismissible(this.#problem, "", () => void this.#attempt(() => Promise.resolve()))} ${this.#list.render()}`;
  }
}
