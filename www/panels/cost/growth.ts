import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Time } from "../../lab/messages.ts";
import { saveTable } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import { choices, range, select } from "../../shared/widget.ts";
import { figure, PHASES, someOf } from "../../shared/words.ts";
import { BUILT_IN, Panel } from "../panel.ts";
import { Chart, type Line, type Plot } from "../chart.ts";
import { COSTED, SCHEDULERS, type Costed } from "./schedulers.ts";

const [SMALLEST, ROBOTS] = [5, 4];
const AXES: Plot["axes"] = ["ring size n", "expected moves"];

type Row = { n: number } & Record<Costed, Time>;

/** The expected moves from the costliest start, against the size of the ring. */
export class Growth extends Panel {
  readonly #job = new Job<Row[]>(this);
  readonly #totals = new Chart(this);
  readonly #phases = new Chart(this);
  #protocol: "repaired" | "printed" = "repaired";
  #largest = 40;
  #split: Costed = "worst";

  protected study(): void {
    const [protocol, largest] = [this.#protocol, this.#largest];
    this.#job.start(async (ask, show) => {
      const rows: Row[] = [];
      for (let n = SMALLEST; n <= largest; n++) {
        show([...rows], (n / largest) ** 4);
        const times = SCHEDULERS.map(async (scheduler) => [
          scheduler,
          await ask("time", { n, protocol, scheduler }, true),
        ]);
        rows.push({ n, ...(Object.fromEntries(await Promise.all(times)) as Record<Costed, Time>) });
      }
      return rows;
    });
  }

  get #rows(): Row[] {
    return this.#job.result ?? [];
  }

  #plot(lines: Line[]): Plot {
    return {
      axes: AXES,
      across: range(SMALLEST, this.#largest),
      lines,
    };
  }

  #totalLines(): Line[] {
    const line = (name: Costed): Line => ({
      label: name,
      ...COSTED[name],
      values: this.#rows.map((row) => row[name].moves),
    });
    const floor = {
      label: `floor, n − ${ROBOTS}`,
      ink: "muted",
      width: 1,
      dash: [2, 3],
      values: this.#rows.map(({ n }) => n - ROBOTS),
    };
    return [...SCHEDULERS.map(line), floor];
  }

  /** Running totals, largest first, so that each area covers the lower part of the one before. */
  #phaseLines(): Line[] {
    const upTo = (phase: number, { phases }: Time): number | null =>
      phases?.slice(0, phase).reduce((a, b) => a + b) ?? null;
    const area = (phase: number): Line => ({
      ...{ label: PHASES[phase - 1] ?? "", ink: `phase-${phase}`, shape: "area" },
      values: this.#rows.map((row) => upTo(phase, row[this.#split])),
    });
    return [3, 2, 1].map(area);
  }

  #download(): void {
    const header = ["protocol", "n", "scheduler", "start", "moves", "steps", "phase_1", "phase_2", "phase_3", "floor"];
    const line = ({ n, robots, moves, steps, phases }: Time, scheduler: Costed): (string | number)[] => [
      ...[this.#protocol, n, scheduler, robots.join(" "), moves ?? "unbounded", steps ?? ""],
      ...(phases ?? ["", "", ""]),
      n - ROBOTS,
    ];
    saveTable("expected-moves.csv", [
      header,
      ...this.#rows.flatMap((row) => SCHEDULERS.map((name) => line(row[name], name))),
    ]);
  }

  #summary(): string {
    const last = this.#rows.findLast((row) => row.worst.moves !== null);
    if (!last) return "";
    const unbounded = this.#rows.filter((row) => row.worst.moves === null).map(({ n }) => n);
    const gaps =
      unbounded.length > 0
        ? ` Gaps are unbounded costs: the worst adversary never stops for n = ${someOf(unbounded)}.`
        : "";
    return `On ${last.n} nodes: ${SCHEDULERS.map((name) => `${name} ${figure(last[name].moves ?? Infinity)}`).join(", ")}.${gaps}`;
  }

  protected body(): TemplateResult {
    return html`<div class="row">
        ${select("Protocol", BUILT_IN, this.#protocol, (protocol) => {
          this.#protocol = protocol;
          this.study();
        })}
        ${select("Rings up to", choices([20, 40, 60, 100]), this.#largest, (largest) => {
          this.#largest = largest;
          this.study();
        })}
        <button ?disabled=${this.#rows.length === 0} @click=${() => this.#download()}>
          ${icon("download")}Download CSV
        </button>
      </div>
      <div class="pair">
        <div>
          <div class="row caption"><h3>From the costliest start</h3></div>
          ${this.#totals.render(this.#plot(this.#totalLines()), "Expected moves against ring size, for each scheduler")}
        </div>
        <div>
          <div class="row caption">
            <h3>Split by phase</h3>
            ${select("Scheduler", choices(SCHEDULERS), this.#split, (split) => {
              this.#split = split;
              this.requestUpdate();
            })}
          </div>
          ${this.#phases.render(this.#plot(this.#phaseLines()), `Expected moves in each phase under the ${this.#split} scheduler`)}
        </div>
      </div>
      ${this.#job.fresh ? html`<p class="note">${this.#summary()}</p>` : nothing} ${this.#job.status("Solving")}`;
  }
}
