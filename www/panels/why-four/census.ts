import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Census as Verdicts, Check } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";
import { rowsOf } from "../../shared/short-form.ts";
import { numberField, type Markup } from "../../shared/widget.ts";
import { figure, listed } from "../../shared/words.ts";
import { Panel, schedulerKind } from "../panel.ts";
import { failing, PROPERTIES } from "../findings.ts";
import { Mosaic, VERDICTS } from "./mosaic.ts";

const LAST_CASE = { n: 4, k: 3, protocol: "custom" } as const;

interface Trial {
  check: Check;
  sample: string;
}

interface Picked {
  rules: string;
  symmetric: Set<string>;
  sequential: Trial;
  distributed: Trial;
}

const numbersWith = (verdicts: number[], wanted: number): number[] =>
  verdicts.flatMap((it, at) => (it === wanted ? [at] : []));

/** Three robots on four nodes: every protocol, checked one by one. */
export class Census extends Panel {
  readonly #census = new Job<Verdicts>(this);
  readonly #picked = new Job<Picked>(this);
  readonly #mosaic = new Mosaic(this);
  #sequential = false;
  #number = 0;
  /** Whether the reader has clicked a cell, and waits for its run. */
  #awaited = false;

  protected study(): void {
    this.#census.start(async (ask) => {
      const census = await ask("census", LAST_CASE);
      this.#pick(census.sequential.indexOf(0));
      return census;
    });
  }

  #pick(number: number): void {
    this.#number = number;
    this.#picked.start(async (ask) => {
      const rules = await ask("censusTable", LAST_CASE, number);
      const trial = async (sequential: boolean): Promise<Trial> => ({
        check: await ask("verify", { ...LAST_CASE, rules, sequential }),
        sample: await ask("sampleLink", { ...LAST_CASE, rules, sequential }),
      });
      const views = await ask("views", { ...LAST_CASE, rules });
      const symmetric = new Set(views.filter((row) => row.symmetric).map((row) => row.view));
      return { rules, symmetric, sequential: await trial(true), distributed: await trial(false) };
    });
  }

  protected override updated(): void {
    if (!this.#awaited || this.#picked.running) return;
    this.#awaited = false;
    const ring = this.renderRoot.querySelector("ring-explorer");
    void ring?.ready
      .then(() => ring.updateComplete)
      .then(() => ring.closest("figure")?.scrollIntoView({ block: "nearest" }));
  }

  #summary({ sequential, distributed }: Verdicts): TemplateResult {
    const row = ([ink, words]: (typeof VERDICTS)[number], verdict: number): TemplateResult =>
      html`<tr>
        <th scope="row">
          <i class="swatch ${verdict === 0 ? "round" : ""}" .style=${`background:var(--${ink})`}></i>${words}
        </th>
        ${[distributed, sequential].map((verdicts) => html`<td>${figure(numbersWith(verdicts, verdict).length)}</td>`)}
      </tr>`;
    return html`<table>
      <thead>
        <tr>
          <th>Protocols</th>
          <th>Any set of robots</th>
          <th>One robot at a time</th>
        </tr>
      </thead>
      <tbody>
        ${VERDICTS.map(row)}
      </tbody>
    </table>`;
  }

  #choice({ sequential }: Verdicts): TemplateResult {
    const exploring = numbersWith(sequential, 0);
    const typed = (text: string): void =>
      this.#pick(Math.min(Math.max(Math.round(Number(text)), 1), sequential.length) - 1);
    const next = (): void => this.#pick(exploring.find((number) => number > this.#number) ?? exploring[0] ?? 0);
    return html`<div class="row">
      ${numberField("Protocol number", [1, sequential.length], this.#number + 1, typed)}
      <button @click=${next}>Next of the ${exploring.length} that explore</button>
    </div>`;
  }

  #rules({ rules, symmetric }: Picked): TemplateResult {
    const item = ({ view, outcomes }: ReturnType<typeof rowsOf>[number]): TemplateResult =>
      html`<li class="custom">${glyph(view, { symmetric: symmetric.has(view) })}${listed(outcomes, "or")}</li>`;
    return html`<ul class="glyphs" aria-label="Its rules">
      ${rowsOf(rules).map(item)}
    </ul>`;
  }

  #trial({ sequential, distributed }: Picked): Markup {
    const [{ check, sample }, kind] = this.#sequential ? [sequential, "One at a time"] : [distributed, "Any set"];
    const property = failing(check);
    if (!property) return this.player(sample, `${kind}: it explores`);
    return this.player(check.counterexamples[property], `${kind}: ${PROPERTIES[property].failure.toLowerCase()}`);
  }

  #results(census: Verdicts): TemplateResult {
    const { options, sequential, distributed } = census;
    const picked = this.#picked.result;
    const clicked = (number: number): void => {
      this.#awaited = true;
      this.#pick(number);
    };
    return html`<p class="prose">
        A robot can have ${options.length} views, which allow
        <span class="formula">${options.toSorted((a, b) => b - a).join(" × ")}</span> =
        <strong>${figure(sequential.length)} protocols</strong>. Your browser has just checked every one.
        <strong>${numbersWith(distributed, 0).length || "None"} can explore</strong> against an adversary that activates
        any set of robots. If it could activate only one robot at a time, ${numbersWith(sequential, 0).length} would.
      </p>
      <div class="pair">
        <div class="stack">
          ${schedulerKind(this.#sequential, (sequential) => {
            this.#sequential = sequential;
            this.requestUpdate();
          })}
          ${this.#mosaic.render(this.#sequential ? sequential : distributed, this.#number, clicked)}
          <p class="note">Each cell is a protocol. Click one to see its run.</p>
        </div>
        <div class="stack">
          ${this.#picked.status("Verifying")} ${picked ? [this.#trial(picked), this.#rules(picked)] : nothing}
          ${this.#choice(census)}
        </div>
      </div>
      ${this.#summary(census)}`;
  }

  protected body(): TemplateResult {
    return html`<h3>The last case: three robots on four nodes</h3>
      ${this.#census.status("Checking every protocol")}
      ${this.#census.result ? this.#results(this.#census.result) : nothing}`;
  }
}
