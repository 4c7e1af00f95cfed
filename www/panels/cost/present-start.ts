import { html, nothing, type TemplateResult } from "lit";
import type { Scenario } from "../../engine.ts";
import { Job } from "../../lab/job.ts";
import type { Histogram, Time } from "../../lab/messages.ts";
import { saveTable } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import { choices, select, type Markup } from "../../shared/widget.ts";
import { count, figure, listed } from "../../shared/words.ts";
import { Panel } from "../panel.ts";
import { Chart, type Plot } from "../chart.ts";
import { SCHEDULERS, type Costed } from "./schedulers.ts";

const RUNS = 10_000;
const MOST_BARS = 60;

type Start = Pick<Scenario, "n" | "robots" | "protocol" | "rules" | "seed">;

function plotOf({ counts }: Histogram, mean: number | null | undefined): Plot | undefined {
  const [least, most] = [counts[0]?.[0], counts.at(-1)?.[0]];
  if (least === undefined || most === undefined) return undefined;
  const width = Math.ceil((most - least + 1) / MOST_BARS);
  // An empty bar at each end leaves room for the outer ones.
  const bar = (moves: number): number => Math.floor((moves - least) / width) + 1;
  const values = new Array<number>(bar(most) + 2).fill(0);
  for (const [moves, runs] of counts) values[bar(moves)] = (values[bar(moves)] ?? 0) + runs;
  return {
    axes: ["moves", "runs"],
    across: values.map((_, at) => least + (at - 1) * width + (width - 1) / 2),
    lines: [{ label: "runs", ink: "phase-1", values, shape: "bars" }],
    ...(typeof mean === "number" && { mark: { at: mean, label: `exact mean ${figure(mean)}` } }),
  };
}

/** The exact cost of the ring's own start, beside simulated runs. */
export class PresentStart extends Panel {
  readonly #exact = new Job<Partial<Record<Costed, Time>>>(this);
  readonly #simulated = new Job<Histogram>(this);
  readonly #chart = new Chart(this);
  #start: Start = { n: 12, robots: [0, 3, 6, 9], protocol: "repaired", rules: "", seed: 1 };
  #scheduler: Costed = "random";

  protected override ringChanged(): void {
    const { n, robots, protocol, rules, seed } = this.ring?.scenario ?? this.#start;
    const start = { n, robots, protocol, rules, seed };
    if (JSON.stringify(start) === JSON.stringify(this.#start)) return;
    this.#start = start;
    this.study();
  }

  protected study(): void {
    const start = this.#start;
    this.#exact.start(async (ask, show) => {
      const times: Partial<Record<Costed, Time>> = {};
      for (const [done, scheduler] of SCHEDULERS.entries()) {
        show({ ...times }, done / SCHEDULERS.length);
        times[scheduler] = await ask("time", { ...start, scheduler }, false);
      }
      return times;
    });
    this.#simulate();
  }

  #simulate(): void {
    const question = { ...this.#start, scheduler: this.#scheduler };
    this.#simulated.clear();
    this.#simulated.start((ask) => ask("simulate", question, RUNS));
  }

  #row(scheduler: Costed): TemplateResult {
    const time = this.#exact.result?.[scheduler];
    const { n, robots, protocol, rules, seed } = this.#start;
    const link = `v=1&n=${n}&robots=${robots.join("-")}&protocol=${protocol}${rules && `&rules=${rules}`}&scheduler=${scheduler}&seed=${seed}`;
    const shown = (value: number | null | undefined, none: string): string =>
      value === null ? none : (value?.toFixed(4) ?? "");
    return html`<tr>
      <th scope="row">${scheduler}</th>
      <td>${shown(time?.moves, "unbounded")}</td>
      <td>${shown(time?.steps, "–")}</td>
      <td>${this.anchor(link, "Watch", `Watch the ${scheduler} scheduler`)}</td>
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
      <button @click=${() => saveTable("simulated-moves.csv", [["moves", "runs"], ...counts])}>
        ${icon("download")}Download CSV
      </button>
    </div>`;
  }

  protected body(): TemplateResult {
    const { n, robots } = this.#start;
    const histogram = this.#simulated.result;
    const plot = histogram && plotOf(histogram, this.#exact.result?.[this.#scheduler]?.moves);
    return html`<div class="pair">
      <div class="stack">
        <div class="row caption"><h3>From ${this.ring ? "the present" : "one"} start</h3></div>
        <p>${count(n, "node")}, with robots on ${listed(robots.map(String))}.</p>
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
            ${SCHEDULERS.map((scheduler) => this.#row(scheduler))}
          </tbody>
        </table>
        <p class="note">
          The worst and best adversaries are defined by their moves alone, so they have no figure for steps.
        </p>
        ${this.#exact.status("Solving")}
      </div>
      <div>
        <div class="row caption">
          <h3>Simulated runs</h3>
          ${select("Scheduler", choices(SCHEDULERS), this.#scheduler, (scheduler) => {
            this.#scheduler = scheduler;
            this.#simulate();
          })}
        </div>
        ${this.#chart.render(plot, "Histogram of the moves in simulated runs, with the exact mean marked")}
        ${histogram ? this.#sample(histogram) : nothing} ${this.#simulated.status("Simulating")}
      </div>
    </div>`;
  }
}
