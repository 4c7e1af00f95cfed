import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../lab/job.ts";
import type { Ask } from "../lab/lab.ts";
import type { Check } from "../lab/messages.ts";
import { adversaryFields } from "../panels/fields.ts";
import { findingsOf, PROPERTIES, type Told } from "../panels/findings.ts";
import { signOf } from "../panels/verdict.ts";
import { strip, type Pick } from "../panels/verify/strip.ts";
import { SMALLEST, Survey } from "../panels/verify/survey.ts";
import { icon } from "../shared/icons.ts";
import type { Markup } from "../shared/widget.ts";
import { count } from "../shared/words.ts";
import { forLab, hasBase, hasRows, onEveryRing, spansRings, type Question } from "../state/question.ts";
import { describeMission, nameOf } from "../state/wording.ts";
import type { Workspace } from "../state/workspace.ts";
import { causes, loopAsides } from "./causes.ts";
import { diagnose, ringsToDiagnose, type Diagnosis } from "./diagnosis.ts";
import { exampleOf } from "./examples.ts";
import type { Aside, Hints, Pen } from "./hints.ts";
import { Pane } from "./pane.ts";

const LARGEST = 60;
/** A larger ring may take long to check, so that waits for a click. */
const CHECKED_UNASKED = 200;

interface Fittings {
  pick: Pick;
  pen: Pen;
  hints: Hints;
}

/** The checker and the prover on the question: on its ring, on each small one, and on all. */
export class Verdicts extends Pane {
  readonly #survey = new Survey(this, LARGEST);
  readonly #one = new Job<Check>(this);
  readonly #why = new Job<Diagnosis>(this);
  readonly #fittings: Fittings;
  /** The last diagnosis, which unseen holds the place of the next, so that the editor does not jump with each key. */
  #placeholder: Diagnosis | undefined;

  constructor(workspace: Workspace, ask: Ask, fittings: Fittings) {
    super(workspace, ask);
    this.#fittings = fittings;
  }

  /** The strip's failing rings. Where it has none, the ring on screen if that fails. Undefined until that is known. */
  #failingRings(question: Question): number[] | undefined {
    // With no rule at all, every shape is stuck.
    if (!hasBase(question) && !hasRows(question)) return [];
    const rings = ringsToDiagnose(this.#survey, question);
    if (rings?.length !== 0) return rings;
    return this.#one.running ? undefined : this.#one.result?.works === false ? [question.n] : [];
  }

  #study(): void {
    const { question } = this.workspace;
    const check = (question: Question, ask: Ask): Promise<Check> =>
      ask("verify", { ...forLab(question), depth: "verdicts" });
    if (question && question.n > CHECKED_UNASKED) this.#one.offer(question, check);
    else this.#one.follow(question, check);
    this.#survey.follow(question);
    const rings = question && this.#failingRings(question);
    const about = question && spansRings(question) ? onEveryRing(question) : question;
    this.#why.follow(about && rings?.length ? { about, rings } : undefined, diagnose);
    if (this.#why.result || (rings && !this.#why.running)) this.#placeholder = this.#why.result;
  }

  protected override willUpdate(): void {
    this.#study();
    const [why, { line, word }] = [this.#why.result, this.#survey.allRings];
    const unsettled: Aside[] = line
      ? [{ line, tone: "unknown", words: "? the proof for all n stops at this rule" }]
      : [];
    this.#fittings.hints.set(
      [...(why ? loopAsides(why) : []), ...unsettled],
      why?.shapes.flatMap((it) => it.sides) ?? [],
      word && word !== "proved",
    );
  }

  #finding(check: Check, told: Told): TemplateResult {
    const { tone, title, detail, failed } = told;
    const play =
      failed &&
      html`<button
        class="quiet"
        aria-label="Play: ${PROPERTIES[failed].failure}"
        @click=${() => this.#fittings.pick(check.n, check.counterexamples[failed])}
      >
        ${icon("play")}Play
      </button>`;
    const why =
      check.works === null ? html`<span class="note">of that kind exists here, so nothing is claimed.</span>` : nothing;
    return html`<span class="finding ${tone}" title=${detail}>
      ${signOf(told)}<strong>${title}</strong>${play ?? why}
    </span>`;
  }

  #oneRing({ n }: Question): TemplateResult {
    const check = this.#one.result;
    const unasked = !check && !this.#one.running && !this.#one.failed;
    return html`<div class="row one-ring">
      <span>On ${count(n, "node")}:</span>
      ${check ? findingsOf(check).map((told) => this.#finding(check, told)) : nothing}
      ${unasked ? html`<span class="finding"><button @click=${() => this.#one.begin()}>Check this ring</button></span>` : nothing}
      ${this.#one.status("Verifying")}
    </div>`;
  }

  #withoutQuestion(): TemplateResult {
    const { workspace } = this;
    if (!workspace.refusal) {
      const idle = html`<div class="no-verdict" inert>${strip(this.#survey, 0, () => undefined)}</div>`;
      return html`<p class="note mission">There is no verdict until the mistake is mended.</p>
        ${spansRings(this.drafts.question) ? idle : nothing}`;
    }
    return html`<div class="message" role="alert">
      <span>The link could not be opened: ${workspace.refusal}.</span>
      <button @click=${() => (workspace.refusal = "")}>Go on without it</button>
    </div>`;
  }

  #findings(question: Question): Markup {
    if (!spansRings(question)) {
      return html`${this.#oneRing(question)}
        <p class="note">A table holds for one ring. A program is checked on each, and proved for all.</p>`;
    }
    const [survey, { pick }] = [this.#survey, this.#fittings];
    return html`${strip(survey, question.n, pick)}
      <div class="findings">
        ${this.#oneRing(question)}
        <div class="survey">${survey.job.status("Checking")}</div>
        ${survey.allRings.render(pick)}
      </div>`;
  }

  #causes(): Markup {
    const [{ pick, pen }, { result, failed }] = [this.#fittings, this.#why];
    const shown = result ?? this.#placeholder;
    if (failed || !shown) return this.#why.status("Looking for the cause");
    if (shown.shapes.length + shown.loops.length === 0) return nothing;
    return html`<div class="causes ${result ? "" : "placeholder"}" ?inert=${!result} aria-busy=${!this.#why.fresh}>
      ${causes(shown, pick, spansRings(this.drafts.question) ? pen : undefined)}
    </div>`;
  }

  /** For screen readers. It speaks once, when all is known. */
  get #status(): string {
    const { question } = this.workspace;
    const [{ summary, allRings }, check] = [this.#survey, this.#one.result];
    if (!question) return "";
    if (spansRings(question))
      return summary && !allRings.job.running
        ? `Rings of ${SMALLEST} to ${LARGEST} nodes: ${summary} ${allRings.summary}`
        : "";
    return check
      ? `On ${count(check.n, "node")}: ${findingsOf(check)
          .map(({ title }) => `${title}.`)
          .join(" ")}`
      : "";
  }

  protected body(): TemplateResult {
    const [{ drafts }, { question }] = [this, this.workspace];
    const about = question && `${exampleOf(question)?.name ?? nameOf(question)}, ${count(question.k, "robot")}`;
    return html`<div class="stack verdicts-of">
      <div class="row">
        <h2>Verify</h2>
        <span class="note grow">${about}</span>
        ${adversaryFields(drafts.question, (changes) => drafts.edit(changes, "set"))}
      </div>
      <div class="stack verdicts-of">
        ${
          question
            ? html`<p class="note mission">${describeMission(question)}</p>
                ${this.#findings(question)}`
            : this.#withoutQuestion()
        }
        ${this.#causes()}
      </div>
      <p class="unseen" role="status">${this.#status}</p>
    </div>`;
  }
}
