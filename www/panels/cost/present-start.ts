import { html, nothing, type TemplateResult } from "lit";
import type { Scenario } from "../../engine.ts";
import { Job } from "../../lab/job.ts";
import type { Histogram, Time } from "../../lab/messages.ts";
import { saveTable } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import { choices, select, type Markup } from "../../shared/widget.ts";
import { count, figure, listed } from "../../shared/words.ts";
import { AskingPanel } from "../panel.ts";
import { Chart, type Plot } from "../chart.ts";
import { completed, linkOf, questionOf } from "../../state/question.ts";
import { titledName } from "../../state/wording.ts";
import { failsOn, hasTime, warning } from "./caveats.ts";
import { schedulersIn, type Costed } from "./schedulers.ts";

const RUNS = 10_000;
const MOST_BARS = 60;

/** A scenario with nothing of how it is played. */
const startOf = (scenario: Scenario): Scenario => ({ ...scenario, scheduler: "random", script: "", step: 0 });

function plotOf({ counts }: Histogram, mean: number | null | undefined, title: string): Plot | undefined {
  const [least, most] = [counts[0]?.[0], counts.at(-1)?.[0]];
  if (least === undefined || most === undefined) return undefined;
  const width = Math.ceil((most - least + 1) / MOST_BARS);
  // An empty bar at each end leaves room for the outer ones.
  const bar = (moves: number): number => Math.floor((moves - least) / width) + 1;
  const values = new Array<number>(bar(most) + 2).fill(0);
  for (const [moves, runs] of counts) values[bar(moves)] = (values[bar(moves)] ?? 0) + runs;
  return {
    title,
    axes: ["moves", "runs"],
    across: values.map((_, at) => least + (at - 1) * width + (width - 1) / 2),
    lines: [{ label: "runs", ink: "phase-1", values, shape: "bars" }],
    ...(typeof mean === "number" && { mark: { at: mean, label: `exact mean ${figure(mean)}` } }),
  };
}

/** The exact cost of the ring's own start, beside simulated runs. */
export class PresentStart extends AskingPanel {
  readonly #exact = new Job<Partial<Record<Costed, Time>>>(this);
  readonly #simulated = new Job<Histogram>(this);
  readonly #chart = new Chart(this);
  readonly #withoutRing = completed({ n: 12, robots: [0, 3, 6, 9], seed: 1 });
  #scheduler: Costed = "random";

  get #start(): Scenario {
    return startOf(this.ring?.scenario ?? this.#withoutRing);
  }

  protected study(): void {
    const start = hasTime(questionOf(this.#start)) ? this.#start : undefined;
    if (!schedulersIn(this.#start.model).includes(this.#scheduler)) this.#scheduler = "random";
    this.#exact.follow(start, async (start, ask, show) => {
      const schedulers = schedulersIn(start.model);
      const times: Partial<Record<Costed, Time>> = {};
      for (const [done, scheduler] of schedulers.entries()) {
        show({ ...times }, done / schedulers.length);
        times[scheduler] = await ask("time", { ...start, scheduler }, false);
      }
      return times;
    });
    this.#simulated.follow(start && { ...start, scheduler: this.#scheduler }, (run, ask) => ask("simulate", run, RUNS));
  }

  #row(scheduler: Costed, start: string): TemplateResult {
    const time = this.#exact.result?.[scheduler];
    // Not through the engine, which would solve the worst adversary only to write its name.
    const link = new URLSearchParams(start);
    link.set("scheduler", scheduler);
    const shown = (value: number | null | undefined, none: string): string =>
      value === null ? none : (value?.toFixed(4) ?? "");
    return html`<tr>
      <th scope="row">${scheduler}</th>
      <td>${shown(time?.moves, "unbounded")}</td>
      <td>${shown(time?.steps, "–")}</td>
      <td>${this.anchor(String(link), "Watch", `Watch the ${scheduler} scheduler`)}</td>
    </tr>`;
  }

  #sample({ counts, unfinished }: Histogram): Markup {
    const runs = counts.reduce((sum, [, runs]) => sum + runs, 0);
    const mean = counts.reduce((sum, [moves, runs]) => sum + moves * runs, 0) / runs;
    return html`<div class="row caption">
      <p class="note">
        ${runs > 0 ? `${count(runs, "run")} took ${figure(mean)} moves on average.` : ""}
        ${unfinished > 0 ? `${count(unfinished, "run")} did not stop in time.` : ""}
      </p>
      <button
        class="quiet"
        aria-label="Download CSV"
        @click=${() => saveTable("simulated-moves.csv", [["moves", "runs"], ...counts])}
      >
        ${icon("download")}CSV
      </button>
    </div>`;
  }

  protected body(): Markup {
    const [{ n, robots, model }, question] = [this.#start, questionOf(this.#start)];
    // The curves above say why.
    if (!hasTime(question)) return nothing;
    const { works, works_from_outside: outside } = this.#exact.result?.worst ?? {};
    const where = `${count(n, "node")}${outside === false ? " from this start, which is not one of its own" : ""}`;
    const failure = works === false ? failsOn(question, where) : undefined;
    const [schedulers, link] = [schedulersIn(model), linkOf(this.#start)];
    const about = `${titledName(question)}, ${model}, on ${count(n, "node")}, with robots on ${listed(robots.map(String))}`;
    const title = `Moves in simulated runs under the ${this.#scheduler} scheduler: ${about}${failure ? `. It ${failure}` : ""}`;
    const histogram = this.#simulated.result;
    const plot = histogram && plotOf(histogram, this.#exact.result?.[this.#scheduler]?.moves, title);
    return html`<div class="pair">
      <div class="stack">
        <div class="row caption"><h3>From ${this.ring ? "the present" : "one"} start</h3></div>
        <p class="note">
          Protocol: ${about}. ${works === null ? "Whether it does its task on this ring is not checked." : ""}
        </p>
        ${warning(failure)}
        <table>
          <thead>
            <tr>
              <th>Scheduler</th>
              <th>Expected moves</th>
              <th>Expected steps</th>
              <td></td>
            </tr>
          </thead>
          <tbody>
            ${schedulers.map((scheduler) => this.#row(scheduler, link))}
          </tbody>
        </table>
        <p class="note">
          The worst and best adversaries are defined by their moves alone, so they have no figure for steps.
        </p>
        ${this.#exact.status("Solving")}
      </div>
      <div>
        <div class="row caption">
          <h3 class="grow">Simulated runs</h3>
          ${select("Scheduler", choices(schedulers), this.#scheduler, (scheduler) => {
            this.#scheduler = scheduler;
            this.requestUpdate();
          })}
          ${this.#chart.downloadButton("simulated-moves", "Download the histogram as SVG")}
        </div>
        ${this.#chart.render(plot, title)} ${histogram ? this.#sample(histogram) : nothing}
        ${this.#simulated.status("Simulating")}
      </div>
    </div>`;
  }
}
