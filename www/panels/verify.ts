import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Scenario } from "../engine.ts";
import { Job } from "../lab/job.ts";
import type { Check, Question } from "../lab/messages.ts";
import { numberField, select, valueOf, type Markup } from "../shared/widget.ts";
import { count, figure, someOf } from "../shared/words.ts";
import { BUILT_IN, Panel, schedulerKind } from "./panel.ts";
import { Verdict, type Property } from "./verdict.ts";

const [SMALLEST, SURVEYED, SLIDER_END, LARGEST] = [5, 100, 200, 1000];

type Subject = "repaired" | "printed" | "table";

interface Outcome {
  check: Check;
  milliseconds: number;
  /** A link to some run of the protocol, to play when there is no counterexample. */
  sample: string;
}

/** Checks one ring as the slider moves, and every small ring at once. */
export class Verify extends Panel {
  readonly #one = new Job<Outcome>(this);
  readonly #survey = new Job<Check[]>(this);
  readonly #verdict = new Verdict(this);
  #subject: Subject = "repaired";
  #sequential = false;
  #n = "11";
  /** The ring's scenario, if it has rules of its own. */
  #table: Scenario | undefined;

  protected override ringChanged(): void {
    const scenario = this.ring?.scenario;
    const table = scenario && (scenario.rules || scenario.protocol === "custom") ? scenario : undefined;
    const key = (it?: Scenario): string => [it?.n, it?.robots.length, it?.protocol, it?.rules].join();
    if (key(table) === key(this.#table)) return;
    [this.#table, this.#subject, this.#sequential] = [
      table,
      table ? "table" : "repaired",
      table?.scheduler === "sequential",
    ];
    this.study();
  }

  protected study(): void {
    this.#checkOne();
    if (this.#subject === "table") {
      this.#survey.clear();
      return;
    }
    const question = this.#question();
    this.#survey.start(async (ask, show) => {
      const checks: Check[] = [];
      for (let n = SMALLEST; n <= SURVEYED; n++) {
        show([...checks], (n / SURVEYED) ** 4);
        checks.push(await ask("verify", { ...question, n }));
      }
      return checks;
    });
  }

  #question(): Question {
    const sequential = this.#sequential;
    if (this.#subject !== "table") return { n: this.#n, protocol: this.#subject, sequential };
    const { n, protocol, rules, robots } = this.#table ?? {};
    return { n, protocol, rules, k: robots?.length, sequential };
  }

  #checkOne(): void {
    const question = this.#question();
    this.#one.start(async (ask) => {
      // The first job also starts the worker, which is not the checker's time.
      const sample = await ask("sampleLink", question);
      const began = performance.now();
      const check = await ask("verify", question);
      return { check, sample, milliseconds: performance.now() - began };
    });
  }

  #resize(n: string): void {
    this.#n = n;
    this.#checkOne();
  }

  #controls(): TemplateResult {
    const subjects: (readonly [Subject, string])[] = [...BUILT_IN];
    if (this.#table) subjects.push(["table", "the ring's rule table"]);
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
        ${select("Protocol", subjects, this.#subject, (subject) => {
          this.#subject = subject;
          this.study();
        })}
        ${schedulerKind(this.#sequential, (sequential) => {
          this.#sequential = sequential;
          this.study();
        })}
      </div>
      ${this.#subject === "table" ? nothing : sizes}`;
  }

  #surveyed(): Markup {
    const checks = this.#survey.result;
    if (!checks) return nothing;
    const where = (property: Property, failure: string): string => {
      const sizes = checks.filter((check) => !check[property]).map(({ n }) => n);
      return sizes.length === 0
        ? ""
        : `${failure} on ${sizes.length === checks.length ? "all of them" : `n = ${someOf(sizes)}`}.`;
    };
    const summary =
      `${where("covers", "A node can be missed (○)")} ${where("terminates", "A run can be endless (∞)")}`.trim();
    const cell = (_: unknown, at: number): TemplateResult => {
      const [check, n] = [checks[at], SMALLEST + at];
      const marks = check ? (check.covers ? "" : "○") + (check.terminates ? "" : "∞") : "";
      const tone = check ? `${marks ? "bad" : "good"} ${check.terminates ? "" : "endless"}` : "";
      return html`<span class="${tone} ${String(n) === this.#n ? "chosen" : ""}" @click=${() => this.#resize(String(n))}
        >${n} ${marks}</span
      >`;
    };
    return html`<p>
        <strong>Every ring from ${SMALLEST} to ${SURVEYED}.</strong>
        ${this.#survey.fresh ? summary || "The protocol explores all of them." : ""}
      </p>
      <div class="survey" aria-hidden="true">${Array.from({ length: SURVEYED - SMALLEST + 1 }, cell)}</div>`;
  }

  protected body(): TemplateResult {
    const outcome = this.#one.failed ? undefined : this.#one.result;
    const { check, milliseconds = 0 } = outcome ?? {};
    return html`<div class="beside">
      <div class="stack">
        ${this.#controls()} ${this.#one.status("Verifying")}
        ${
          check
            ? html`<div class="stack ${this.#one.fresh ? "" : "stale"}">
                ${this.#verdict.cards(check)}
                <p class="note">
                  On ${count(check.n, "node")}, from every start: ${count(check.classes, "class", "classes")} of
                  configuration, checked in ${figure(Math.ceil(milliseconds))} ms.
                </p>
              </div>`
            : nothing
        }
        ${this.#surveyed()} ${this.#survey.status("Verifying every ring")}
      </div>
      ${outcome ? this.player(...this.#verdict.run(outcome)) : nothing}
    </div>`;
  }
}
