import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import { Clipboard } from "../../shared/clipboard.ts";
import type { Markup } from "../../shared/widget.ts";
import { DraftStore, newDraft } from "../../state/draft-store.ts";
import { Drafts } from "../../state/drafts.ts";
import { FIRST_TABLE, forLab, keyOf, questionOf, textOf, withActivation } from "../../state/question.ts";
import { openTable } from "../../state/tables.ts";
import { describe, describeMission } from "../../state/wording.ts";
import { draftFor } from "../../state/workspace.ts";
import { adversaryFields } from "../fields.ts";
import { AskingPanel, type Surroundings } from "../panel.ts";
import { Verdict, type Checked } from "../verdict.ts";
import { Search } from "./search.ts";
import { fileButton, fileText, saveRules, Table, tableFields } from "./table.ts";
import { bindUndoKeys, undoButtons } from "./undo.ts";

/** Edits a rule table, and verifies it after every change. */
export class Editor extends AskingPanel {
  readonly #drafts = new Drafts(new DraftStore(), newDraft(FIRST_TABLE));
  readonly #table = new Table(this, this.#drafts);
  readonly #search = new Search(this, this.#drafts);
  readonly #job = new Job<Checked>(this);
  readonly #verdict = new Verdict(this);
  readonly #clipboard = new Clipboard(this);
  /** The last protocol that came from the ring. */
  #adopted = "";

  constructor(surroundings: Surroundings) {
    super(surroundings);
    this.#drafts.listen(() => this.requestUpdate());
    bindUndoKeys(this, this.#drafts);
  }

  /** Takes over a table or a program when the ring opens it. Undo brings the reader's own back. */
  protected override ringChanged(): void {
    const scenario = this.ring?.scenario;
    if (!scenario?.rules && !scenario?.program) return;
    const question = questionOf(scenario);
    const key = keyOf([textOf(question), question.model]);
    if (key !== this.#adopted) this.#drafts.open(draftFor(question, this.#drafts));
    this.#adopted = key;
  }

  protected study(): void {
    this.#table.study();
    this.#search.study();
    this.#job.follow(this.#drafts.question, async (question, ask) => ({
      question,
      check: await ask("verify", { ...forLab(question), depth: "verdicts" }),
      sample: await ask("sampleLink", forLab(question)),
    }));
  }

  #buttons(): TemplateResult {
    const [{ question }, sample] = [this.#drafts, this.#job.result?.sample];
    const load = (file: File): void =>
      this.#table.inTurn(async (ask) => {
        const text = await fileText(file, ask);
        openTable(this.#drafts, text, await ask("savedQuestion", text));
      });
    const link = this.href(withActivation(sample ?? "", question));
    return html`${undoButtons(this.#drafts)} ${fileButton("Load file", load)}
      <button @click=${() => this.#table.inTurn((ask) => saveRules(question, ask))}>Save file</button>
      ${link ? this.#clipboard.button("Share as a link", () => link, !sample) : nothing}`;
  }

  #outcome(): Markup {
    const studied = this.#job.result;
    // A table that cannot be read fails both jobs, and says so once.
    if (!studied) return this.#table.job.failed ? nothing : this.#job.status("Verifying");
    return html`<div class="stack">
      <p class="note">Protocol: ${describe(studied.question)}. ${describeMission(studied.question)}</p>
      ${this.#verdict.cards(studied.check)} ${this.player(...this.#verdict.run(studied))}
    </div>`;
  }

  protected body(): TemplateResult {
    const drafts = this.#drafts;
    return html`<div class="row">
        ${tableFields(drafts)} ${adversaryFields(drafts.question, (changes) => drafts.edit(changes, "set"))}
      </div>
      <div class="beside">
        <div class="stack">
          ${this.#table.render(this.#buttons())} ${this.#clipboard.fallback()} ${this.#search.render()}
        </div>
        ${this.#outcome()}
      </div>`;
  }
}
