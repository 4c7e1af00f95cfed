import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Jobs } from "../../lab/messages.ts";
import { rowsOf } from "../../shared/short-form.ts";
import { select } from "../../shared/widget.ts";
import { count } from "../../shared/words.ts";
import { describe, questionOf } from "../subject.ts";
import type { Drafts } from "./drafts.ts";

type Found = ReturnType<Jobs["search"]>;

const BUDGETS = [
  [1, "1 second"],
  [10, "10 seconds"],
  [60, "1 minute"],
  [600, "10 minutes"],
] as const;

function outcome({ rules, tried, reason }: Found): [tone: string, title: string, detail: string] {
  if (rules === "") return ["good", "No rule is missing.", "The protocol explores this ring as it is."];
  if (rules !== null)
    return ["good", "Found a table that explores.", "It has passed the checker, and is in the editor."];
  if (reason) return ["bad", "None exists.", reason];
  return [
    "unknown",
    "The time ran out.",
    `${count(tried, "partial table")} did not settle it: a table may still exist.`,
  ];
}

function card(found: Found, about: string): TemplateResult {
  const [tone, title, detail] = outcome(found);
  return html`<div class="answer ${tone}">
    <p><strong>${title}</strong> ${detail}</p>
    <p class="note">Searched from ${about}.</p>
  </div>`;
}

/** Looks for rules for the views that have none, and writes them into the draft. */
export class Search {
  readonly #job: Job<{ found: Found; about: string }>;
  readonly #drafts: Drafts;
  #seconds: (typeof BUDGETS)[number][0] = 10;
  #deterministic = false;
  #writing = false;

  constructor(host: ReactiveControllerHost, drafts: Drafts) {
    this.#job = new Job(host);
    this.#drafts = drafts;
    drafts.listen(() => this.#writing || this.#job.clear());
  }

  #start(): void {
    const [draft, deterministic] = [this.#drafts.now, this.#deterministic];
    const about = describe(draft, draft.activation) + (deterministic ? ", with no coins" : "");
    this.#job.start(async (ask) => {
      const found = await ask("search", { ...questionOf(draft, draft.activation), deterministic }, this.#seconds);
      if (!found.rules) return { found, about };
      // Row by row, so that the reader's comments stay.
      let rules = draft.rules ? draft.rules : (found.text ?? "");
      for (const { view, outcomes } of draft.rules ? rowsOf(found.rules) : [])
        rules = await ask("editTable", rules, view, outcomes.join(" "));
      this.#writing = true;
      this.#drafts.change({ rules }, draft.program && !draft.rules ? "opened" : "set");
      this.#writing = false;
      return { found, about };
    });
  }

  render(): TemplateResult {
    const result = this.#job.fresh ? this.#job.result : undefined;
    const told = result && card(result.found, result.about);
    return html`<div class="row">
        <button class="primary" @click=${() => this.#start()}>Search for the missing rules</button>
        ${select("for up to", BUDGETS, this.#seconds, (seconds) => (this.#seconds = seconds))}
        <label>
          <input type="checkbox" @change=${() => (this.#deterministic = !this.#deterministic)} />with no coins
          (deterministic)
        </label>
      </div>
      ${this.#job.status("Searching")}
      <div role="status">${told ?? nothing}</div>`;
  }
}
