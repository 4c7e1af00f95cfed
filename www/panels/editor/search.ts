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

function outcome({ rules, finished, tried, reason }: Found): string {
  const effort = count(tried, "partial table");
  if (rules === "") return "No rule is missing: the protocol explores as it is.";
  if (rules !== null) return "Found a table that explores, and wrote it down.";
  if (!finished) return `The time ran out after ${effort}. A table may still exist.`;
  return `None exists. ${reason ?? `No way of filling in the views with no rule explores: that took ${effort}.`}`;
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
    const told = result && html`<p>${outcome(result.found)} <span class="note">Protocol: ${result.about}.</span></p>`;
    return html`<div class="row">
        <button class="primary" @click=${() => this.#start()}>Search for the missing rules</button>
        ${select("for up to", BUDGETS, this.#seconds, (seconds) => (this.#seconds = seconds))}
        <label>
          <input type="checkbox" @change=${() => (this.#deterministic = !this.#deterministic)} />deterministic: no coins
        </label>
      </div>
      ${this.#job.status("Searching")}
      <div role="status">${told ?? nothing}</div>`;
  }
}
