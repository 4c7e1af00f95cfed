import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../lab/job.ts";
import type { Check } from "../lab/messages.ts";
import { adversaryFields } from "../panels/fields.ts";
import { keyOf, nameOf, questionOf, spansRings } from "../panels/subject.ts";
import { FAILURES, WORDS, type Property } from "../panels/verdict.ts";
import { Strip, type Pick } from "../panels/verify/strip.ts";
import { icon } from "../shared/icons.ts";
import type { Markup } from "../shared/widget.ts";
import { count } from "../shared/words.ts";
import type { Desk } from "./desk.ts";
import { Pane } from "./pane.ts";

const LARGEST = 60;
/** A larger ring may take long to check, so that waits for a click. */
const CHECKED_UNASKED = 200;

/** The checker and the prover on the ring's protocol: on its ring, on each small one, and on all. */
export class Verdicts extends Pane {
  readonly #strip = new Strip(this, LARGEST);
  readonly #one = new Job<Check>(this);
  readonly #pick: Pick;
  #studied = { subject: "", n: 0 };

  constructor(desk: Desk, pick: Pick) {
    super(desk);
    this.#pick = pick;
  }

  #checkOne(): void {
    const question = questionOf(this.desk.played, this.desk.drafts.now.activation);
    this.#one.start((ask) => ask("verify", question));
  }

  protected override willUpdate(): void {
    const { played, drafts } = this.desk;
    const [before, subject] = [this.#studied, keyOf(played) + drafts.now.activation];
    if (subject === before.subject && played.n === before.n) return;
    this.#studied = { subject, n: played.n };
    this.#one.clear();
    if (played.n <= CHECKED_UNASKED) this.#checkOne();
    if (!spansRings(played)) this.#strip.clear();
    else if (subject !== before.subject) this.#strip.study(played, drafts.now.activation);
  }

  #property(check: Check, property: Property): TemplateResult {
    const link = check.counterexamples[property];
    const [title, detail] = WORDS[property][check[property] ? "holds" : "fails"];
    const play = html`<button
      class="quiet"
      aria-label="Play: ${FAILURES[property]}"
      @click=${() => this.#pick(check.n, link)}
    >
      ${icon("play")}Play
    </button>`;
    // The same signs as in the strip.
    const failure = property === "covers" ? icon("close") : html`<b aria-hidden="true">∞</b>`;
    return html`<span class="finding ${check[property] ? "good" : "bad"}" title=${detail}>
      ${check[property] ? icon("tick") : failure}<strong>${title}</strong>${link ? play : nothing}
    </span>`;
  }

  #oneRing(): TemplateResult {
    const check = this.#one.result;
    const unasked = !check && !this.#one.running && !this.#one.failed;
    return html`<div class="row one-ring">
      <span>On ${count(this.desk.played.n, "node")}:</span>
      ${check ? html`${this.#property(check, "covers")}${this.#property(check, "terminates")}` : nothing}
      ${unasked ? html`<span class="finding"><button @click=${() => this.#checkOne()}>Check this ring</button></span>` : nothing}
      ${this.#one.status("Verifying")}
    </div>`;
  }

  #findings(): Markup {
    const { played } = this.desk;
    if (!spansRings(played)) {
      return html`${this.#oneRing()}
        <p class="note">
          The checker tries every start, every coin and every choice of the adversary. A table holds for one ring; a
          program is checked on each, and proved for all.
        </p>`;
    }
    const { survey, allRings } = this.#strip;
    return html`${this.#strip.render(played.n, this.#pick)}
      <div class="findings">
        ${this.#oneRing()}
        <div class="survey">${survey.status("Checking")}</div>
        ${allRings.render(this.#pick)}
      </div>`;
  }

  protected body(): TemplateResult {
    const { played, drafts, behind } = this.desk;
    const about = `${nameOf(played)}${behind ? " before the mistake" : `, ${count(played.k, "robot")}`}`;
    return html`<div class="stack verdicts-of">
      <div class="row">
        <h2>Verify</h2>
        <span class="note grow">${about}</span>
        ${adversaryFields(drafts.now, (changes) => drafts.change(changes, "set"))}
      </div>
      <div class="stack verdicts-of ${behind ? "behind" : ""}">${this.#findings()}</div>
      <p class="unseen" role="status">${this.#strip.summary}</p>
    </div>`;
  }
}
