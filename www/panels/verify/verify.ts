import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Job } from "../../lab/job.ts";
import { numberField, valueOf, type Markup } from "../../shared/widget.ts";
import { count } from "../../shared/words.ts";
import { forLab, spansRings } from "../../state/question.ts";
import { adversaryOf, describeMission, nameOf } from "../../state/wording.ts";
import { adversaryFields, QuestionChoice } from "../fields.ts";
import { AskingPanel } from "../panel.ts";
import { Verdict, type Checked } from "../verdict.ts";
import { strip } from "./strip.ts";
import { SMALLEST, Survey } from "./survey.ts";

const [SURVEYED, SLIDER_END, LARGEST] = [100, 200, 1000];

/** Checks one ring as the slider moves, and every ring at once. */
export class Verify extends AskingPanel {
  readonly #one = new Job<Checked>(this);
  readonly #survey = new Survey(this, SURVEYED);
  readonly #verdict = new Verdict(this);
  readonly #choice = new QuestionChoice(this);
  /** As typed, for the checker to read or refuse. */
  #n = "11";

  protected study(): void {
    this.#choice.follow(this.ring?.scenario);
    const { question } = this.#choice;
    this.#survey.follow(question);
    this.#one.follow({ question, n: spansRings(question) ? this.#n : question.n }, async ({ question, n }, ask) => {
      const sample = await ask("sampleLink", { ...forLab(question), n });
      return { question, sample, check: await ask("verify", { ...forLab(question), n }) };
    });
  }

  #resize(n: string): void {
    this.#n = n;
    this.requestUpdate();
  }

  #controls(): TemplateResult {
    const choice = this.#choice;
    const sizes = html`<div class="row">
      ${numberField("Ring size", [SMALLEST, LARGEST], this.#n, (n) => this.#resize(n))}
      <input
        class="grow"
        type="range"
        aria-label="Ring size slider"
        min=${SMALLEST}
        max=${SLIDER_END}
        .value=${live(this.#n)}
        @input=${(event: Event) => this.#resize(valueOf(event))}
      />
    </div>`;
    return html`<div class="row">
        ${choice.field()} ${adversaryFields(choice.question, (changes) => choice.change(changes))}
      </div>
      ${spansRings(choice.question) ? sizes : nothing}`;
  }

  #everyRing(): Markup {
    if (!spansRings(this.#choice.question)) return nothing;
    const pick = (n: number): void => this.#resize(String(n));
    return html`<p><strong>Every ring from ${SMALLEST} to ${SURVEYED}.</strong> ${this.#survey.summary}</p>
      ${strip(this.#survey, Number(this.#n), pick)} ${this.#survey.allRings.render(pick)}
      ${this.#survey.job.status("Verifying every ring")}`;
  }

  #outcome({ question, check }: Checked): TemplateResult {
    const about = `${nameOf(question)}, ${count(question.k, "robot")}, ${adversaryOf(question)}. ${describeMission(question)}`;
    return html`<div class="stack">
      ${this.#verdict.cards(check)}
      <p class="note">
        Protocol: ${about} On ${count(check.n, "node")}: ${count(check.classes, "class", "classes")} of configuration.
      </p>
    </div>`;
  }

  protected body(): TemplateResult {
    const outcome = this.#one.result;
    return html`<div class="beside">
      <div class="stack">
        ${this.#controls()} ${this.#one.status("Verifying")} ${outcome ? this.#outcome(outcome) : nothing}
        ${this.#everyRing()}
      </div>
      ${outcome ? this.player(...this.#verdict.run(outcome)) : nothing}
    </div>`;
  }
}
