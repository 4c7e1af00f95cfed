import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Searched } from "../../lab/messages.ts";
import { save } from "../../shared/files.ts";
import { glyph } from "../../shared/glyph.ts";
import { rowsOf } from "../../shared/short-form.ts";
import { select, type Markup } from "../../shared/widget.ts";
import { count } from "../../shared/words.ts";
import type { Drafts } from "../../state/drafts.ts";
import { forLab, hasBase, hasRows, type Question } from "../../state/question.ts";
import { startAfresh, withOwnRows } from "../../state/tables.ts";
import { baseName, describe } from "../../state/wording.ts";

interface Wanted {
  question: Question;
  deterministic: boolean;
}

interface Result extends Wanted {
  found: Searched;
  /** The reader's table with the rows that were found. */
  table?: string;
}

const BUDGETS = [
  [1, "1 second"],
  [10, "10 seconds"],
  [60, "1 minute"],
  [600, "10 minutes"],
] as const;

/** What the search may not change, in words. */
function keptBy(question: Question): string {
  const kept = [hasRows(question) && "your rows", hasBase(question) && `the rules of ${baseName(question)}`];
  return kept.filter(Boolean).join(" and ");
}

function outcome({ found, question }: Result): [tone: string, title: string, detail: string] {
  const { rules, tried, reason, task, megabytes } = found;
  const kept = keptBy(question);
  if (rules === "") return ["good", "No rule is missing.", `The protocol ${task}s on this ring as it is.`];
  if (rules !== null)
    return [
      "good",
      `Found a table that ${task}s.`,
      `It has passed the checker${found.finished ? ", and needs each of its new rows" : ""}. ${found.notice ?? ""}`,
    ];
  if (reason && found.keeps_given_rules) return ["bad", `No table keeps ${kept} and ${task}s.`, reason];
  if (reason) return ["bad", "None exists.", reason];
  const title = found.out_of_memory ? `The memory ran out, at ${megabytes} MB.` : "The time ran out.";
  return ["unknown", title, `${count(tried, "table")} did not settle it: one may still exist.`];
}

function card(result: Result, buttons: Markup): TemplateResult {
  const { found, question, deterministic } = result;
  const [tone, title, detail] = outcome(result);
  const coins = deterministic ? `, with no coins${keptBy(question) && " in the new rows"}` : "";
  return html`<div class="answer row ${tone}">
    ${found.start ? glyph(found.start) : nothing}
    <div class="grow stack">
      <div>
        <p><strong>${title}</strong> ${detail}</p>
        <p class="note">Searched from ${describe(question)}${coins}, to ${found.task} from ${found.starts}.</p>
      </div>
      ${buttons}
    </div>
  </div>`;
}

/** Looks for rules for the views that have none, and writes them into the draft. */
export class Search {
  readonly #host: ReactiveControllerHost;
  readonly #job: Job<Result>;
  readonly #clauses: Job<void>;
  readonly #drafts: Drafts;
  #seconds: (typeof BUDGETS)[number][0] = 10;
  #deterministic = false;

  constructor(host: ReactiveControllerHost, drafts: Drafts) {
    [this.#host, this.#job, this.#clauses, this.#drafts] = [host, new Job(host), new Job(host), drafts];
  }

  /** The rows of an earlier search are no part of the question, so a new search does not have to keep them. */
  study(readable = true): void {
    const wanted = readable ? { question: withOwnRows(this.#drafts), deterministic: this.#deterministic } : undefined;
    const asked = ({ question, deterministic }: Wanted): ReturnType<typeof forLab> => ({
      ...forLab(question),
      deterministic,
    });
    this.#job.offer(wanted, async (wanted, ask) => {
      const [own, found] = [wanted.question.rules, await ask("search", asked(wanted), this.#seconds)];
      if (!found.rules) return { ...wanted, found };
      // Row by row, so that the reader's comments stay.
      let table = own || (found.text ?? "");
      for (const { view, outcomes } of own ? rowsOf(found.rules) : [])
        table = await ask("editTable", table, view, outcomes.join(" "));
      this.#write(table);
      return { ...wanted, found, table };
    });
    // A search keeps its clauses only on request.
    this.#clauses.offer(wanted, async (wanted, ask) => {
      save("search.cnf", (await ask("search", asked(wanted), this.#seconds, true)).dimacs ?? "");
    });
  }

  /** A program stays as it is, and its table becomes another draft. */
  #write(rules: string): void {
    const [drafts, own] = [this.#drafts, withOwnRows(this.#drafts)];
    if (drafts.question.program && !drafts.question.rules) drafts.copy();
    drafts.edit({ rules }, "set", own.rules);
  }

  #buttons({ found, table }: Result): Markup {
    if (table !== undefined) {
      return table === this.#drafts.question.rules
        ? html`<p class="note">It is in the Table editor.</p>`
        : html`<p><button @click=${() => this.#write(table)}>Put it in the editor</button></p>`;
    }
    if (!found.reason) return nothing;
    const afresh = (): void => {
      startAfresh(this.#drafts);
      this.study();
      this.#job.begin();
    };
    const hint = "A DIMACS file, with which any SAT solver can confirm this";
    return html`<p class="row tight">
      ${found.keeps_given_rules ? html`<button @click=${afresh}>Search from nothing</button>` : nothing}
      <button title=${hint} @click=${() => this.#clauses.begin()}>Save the clauses</button>
    </p>`;
  }

  render(readable = true): TemplateResult {
    const result = this.#job.fresh ? this.#job.result : undefined;
    const toggle = (): void => {
      this.#deterministic = !this.#deterministic;
      this.#host.requestUpdate();
    };
    return html`<div class="row">
        <button class="primary" ?disabled=${!readable} @click=${() => this.#job.begin()}>
          Search for the missing rules
        </button>
        ${select("for up to", BUDGETS, this.#seconds, (seconds) => (this.#seconds = seconds))}
        <label><input type="checkbox" @change=${toggle} />with no coins (deterministic)</label>
      </div>
      ${this.#job.status("Searching")}
      <div role="status">${result ? card(result, this.#buttons(result)) : nothing}</div>
      ${this.#clauses.status("Writing the clauses")}`;
  }
}
