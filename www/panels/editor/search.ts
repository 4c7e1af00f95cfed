import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Found, Question } from "../../lab/messages.ts";
import { rowsOf } from "../../shared/short-form.ts";
import { select } from "../../shared/widget.ts";
import { count } from "../../shared/words.ts";
import type { Draft } from "./drafts.ts";

const BUDGETS = [
  [1, "1 second"],
  [10, "10 seconds"],
  [60, "1 minute"],
  [600, "10 minutes"],
] as const;

function outcome({ text, finished, tried }: Found): string {
  const effort = count(tried, "partial table");
  if (text !== null) return `Found a table that explores, after ${effort}.`;
  if (finished) return `None exists: no way of filling in the views with no rule explores. That took ${effort}.`;
  return `The time ran out after ${effort}. A table may still exist.`;
}

/** Looks for rules for the views that have none. */
export class Search {
  readonly job: Job<Found>;
  #seconds: (typeof BUDGETS)[number][0] = 10;

  constructor(host: ReactiveControllerHost) {
    this.job = new Job(host);
  }

  render(question: Question & Draft, found: (text: string) => void): TemplateResult {
    const { job } = this;
    const start = (): void =>
      job.start(async (ask) => {
        const result = await ask("search", question, this.#seconds);
        if (result.rules === null) return result;
        // Row by row, so that the reader's comments stay.
        let text = question.rules;
        for (const { view, outcomes } of rowsOf(result.rules))
          text = await ask("editTable", text, view, outcomes.join(" "));
        found(text);
        return result;
      });
    return html`<div class="row">
        <button class="primary" @click=${start}>Search for the missing rules</button>
        ${select("for up to", BUDGETS, this.#seconds, (seconds) => (this.#seconds = seconds))}
      </div>
      ${job.status("Searching")}
      ${job.fresh && job.result ? html`<p role="status">${outcome(job.result)}</p>` : nothing}`;
  }
}
