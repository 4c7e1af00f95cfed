// Bounds that hold on every ring: proving them when asked, and showing them.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Jobs, Measure } from "../../lab/messages.ts";
import { save } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import type { Markup } from "../../shared/widget.ts";
import { figure } from "../../shared/words.ts";
import { Answers } from "../../state/answer.ts";
import { forLab, type Question } from "../../state/question.ts";
import { boundAt } from "./bounds.ts";

type Bound = ReturnType<Jobs["bound"]>;

/** The checker's costs are good to about this. */
const CLOSE = 1e-6;

/** How near the true cost comes to the bound, on the ring where it comes nearest. */
function tightness({ exact }: Bound): string {
  const known = exact.flatMap(({ n, cost, bound }) => (cost === null || bound === null ? [] : [{ n, cost, bound }]));
  const [nearest] = known.reverse().sort((a, b) => a.bound - a.cost - (b.bound - b.cost));
  if (!nearest) return "";
  const { n, cost, bound } = nearest;
  return bound - cost < CLOSE
    ? `It is reached on ${n} nodes.`
    : `On ${n} nodes it gives ${figure(bound)}, and the exact cost is ${figure(cost)}.`;
}

/** The bounds on one measure for the questions of a chart. None is looked for until the reader asks. */
export class ProvedBounds {
  readonly #by: Measure;
  readonly #job: Job<null>;
  readonly #found = new Answers<Question, Bound>();
  #questions: Question[] = [];

  constructor(host: ReactiveControllerHost, by: Measure) {
    this.#by = by;
    this.#job = new Job(host);
  }

  get #missing(): Question[] {
    return this.#questions.filter((question) => !this.#found.to(question));
  }

  /** Ends any search if the questions are others now. `kept` are those whose bounds may be wanted again. */
  follow(questions: Question[], kept = questions): void {
    this.#questions = questions;
    this.#found.forgetAllBut(kept);
    this.#job.offer(questions, async (questions, ask, show) => {
      for (const question of questions) {
        if (!this.#found.to(question)) this.#found.keep(question, await ask("bound", forLab(question), this.#by));
        show(null);
      }
      return null;
    });
  }

  /** The proved bound of `question` as a formula, and as a function of the ring's size. */
  of(question: Question): { formula: string; at: (n: number) => number } | undefined {
    const bound = this.#found.to(question);
    return bound?.formula ? { formula: bound.formula, at: boundAt(bound) } : undefined;
  }

  /** The button that asks for the bounds, or the progress of the search. */
  control(label: string): Markup {
    if (this.#job.running || this.#job.failed) return this.#job.status("Proving");
    if (this.#missing.length === 0) return nothing;
    return html`<div><button @click=${() => this.#job.begin()}>${label}</button></div>`;
  }

  /** What came of the search for `question`, which is called by its `name` if it is one of several. */
  finding(question: Question, name?: string): Markup {
    const bound = this.#found.to(question);
    if (!bound) return nothing;
    const { formula, by, rings, reason, certificate, model } = bound;
    if (formula === null || certificate === null) {
      return html`<div class="finding unknown" role="status">
        <b aria-hidden="true">?</b>
        <p><strong>No bound${name && ` for ${name}`}.</strong> ${reason}</p>
      </div>`;
    }
    const against = by === "moves" ? `, against every adversary under ${model}` : "";
    return html`<div class="finding good" role="status">
      ${icon("tick")}
      <p>
        <strong>Proved${name && ` for ${name}`}: at most <span class="formula">${formula}</span></strong>
        expected ${by} on every ring where <code>${rings}</code>${against}.
        <span class="note">${tightness(bound)}</span>
      </p>
      ${this.#download(certificate, name)}
    </div>`;
  }

  #download(certificate: string, name = "the bound"): TemplateResult {
    return html`<button
      class="quiet"
      aria-label="Download the certificate of ${name}"
      @click=${() => save(`bound-on-${this.#by}.json`, certificate, "application/json")}
    >
      ${icon("download")}Certificate
    </button>`;
  }
}

/** A proved line, from the first of the rings `across` that has an `exact` cost to the last. */
export function provedValues(at: (n: number) => number, across: number[], exact: (number | null)[]): (number | null)[] {
  const [first, last] = [exact.findIndex((cost) => cost !== null), exact.findLastIndex((cost) => cost !== null)];
  return across.map((n, place) => (first <= place && place <= last ? at(n) : null));
}
