// The button that completes a program for every ring, and what comes of it.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../lab/job.ts";
import type { Synthesized } from "../lab/messages.ts";
import { doingOf } from "../panels/stages.ts";
import type { Markup } from "../shared/widget.ts";
import { count } from "../shared/words.ts";
import { fitted, forLab, missionOf, onEveryRing, spansRings } from "../state/question.ts";
import type { Workspace } from "../state/workspace.ts";
import { QUESTIONS } from "./examples.ts";

/** Seconds for the first attempt, and for one that the reader asks to be longer. */
const [USUAL, LONG] = [60, 600];

export class Synthesis {
  readonly #host: ReactiveControllerHost;
  readonly #workspace: Workspace;
  readonly #job: Job<Synthesized>;
  #deterministic = false;
  #seconds = USUAL;

  constructor(host: ReactiveControllerHost, workspace: Workspace) {
    [this.#host, this.#workspace, this.#job] = [host, workspace, new Job(host)];
  }

  get #question(): ReturnType<typeof forLab> | undefined {
    const { question } = this.#workspace;
    // Synthesis does not take robots with limited sight.
    if (!question || !spansRings(question) || missionOf(question).sight) return undefined;
    return { ...forLab(onEveryRing(question)), deterministic: this.#deterministic };
  }

  study(): void {
    const { drafts } = this.#workspace;
    this.#job.offer(this.#question, async (question, ask) => {
      const found = await ask("synthesize", question, this.#seconds);
      if (found.program !== null && found.added > 0) {
        const hurried = found.finished ? "" : " The time ran out while they were being shortened.";
        drafts.write(found.program, "set");
        drafts.announce(`Added ${count(found.added, "rule")}, which Undo takes back. ${found.statement}${hurried}`);
      }
      return found;
    });
  }

  /** For an empty editor. */
  questions(): TemplateResult {
    const { drafts } = this.#workspace;
    return html`<div class="row questions">
      <p class="note">Write your own rules, or begin from a question and let the rules be found:</p>
      ${QUESTIONS.map(({ name, question }) => html`<button @click=${() => drafts.begin(fitted(question, true))}>${name}</button>`)}
    </div>`;
  }

  render(unproved: boolean): Markup {
    const job = this.#job;
    if (!this.#question) return nothing;
    if (job.running) return html`<div class="synthesis">${job.status(doingOf(job.stage))}</div>`;
    const toggle = (): void => {
      this.#deterministic = !this.#deterministic;
      this.#host.requestUpdate();
    };
    const offer = html`<div class="row offer">
      <label><input type="checkbox" .checked=${this.#deterministic} @change=${toggle} />without coins</label>
      <button class="primary" @click=${() => this.#begin(USUAL)}>Find the missing rules</button>
    </div>`;
    const outcome = job.result ? this.#outcome(job.result) : job.status("");
    return html`${unproved ? offer : nothing}${outcome === nothing ? nothing : html`<div class="synthesis">${outcome}</div>`}`;
  }

  #begin(seconds: number): void {
    this.#seconds = seconds;
    this.#job.clear();
    this.#job.begin();
  }

  #outcome({ program, impossible_on: ring, statement, reason, finished }: Synthesized): TemplateResult {
    const [tone, title] =
      program !== null
        ? ["good", "No rule is missing."]
        : ring === null
          ? ["unknown", "Not found."]
          : ["bad", "Impossible."];
    const longer = html`<button class="link" @click=${() => this.#begin(LONG)}>Try for ten minutes</button>`;
    return html`<p class=${tone} role="status">
      <strong>${title}</strong> ${statement} ${reason} ${!finished && this.#seconds < LONG ? longer : nothing}
    </p>`;
  }
}
