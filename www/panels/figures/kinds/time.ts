import { html, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { range } from "../../../shared/widget.ts";
import { figure } from "../../../shared/words.ts";
import { Chart, type Plot } from "../../chart.ts";
import { HEIGHT, sample } from "../../plot.ts";
import { Figure } from "../figure.ts";

const [SIZES, ROBOTS] = [range(5, 40), 4];
const TITLE = "The repaired protocol: expected moves from the costliest start";

interface Moves {
  worst: number | null;
  random: number | null;
}

const plot = (rows: Moves[], height: number): Plot => ({
  title: TITLE,
  axes: ["nodes", "expected moves"],
  across: SIZES,
  keyless: true,
  height,
  lines: [
    { label: "worst adversary", ink: "failure", values: rows.map(({ worst }) => worst) },
    { label: "random adversary", ink: "phase-1", dash: [7, 4], values: rows.map(({ random }) => random) },
    { label: "one move per new node", ink: "muted", width: 1.5, dash: [2, 3], values: SIZES.map((n) => n - ROBOTS) },
  ],
});

/** Expected moves against the size of the ring. */
export default class Time extends Figure {
  readonly #job = new Job<Moves[]>(this);
  readonly #chart = new Chart(this);
  #height = HEIGHT;

  protected override study(): void {
    this.#job.start(async (ask) => {
      const rows: Moves[] = [];
      for (const n of SIZES) {
        const moves = async (scheduler: keyof Moves): Promise<number | null> =>
          (await ask("time", { n, scheduler }, false)).moves;
        rows.push({ worst: await moves("worst"), random: await moves("random") });
      }
      return rows;
    });
  }

  /** The chart is drawn as tall as the words leave room for. */
  protected override updated(): void {
    const height = this.renderRoot.querySelector(".room")?.clientHeight;
    if (!height || height === this.#height) return;
    this.#height = height;
    this.requestUpdate();
  }

  protected body(): TemplateResult {
    const rows = this.#job.result ?? [];
    const worst = rows.at(-1)?.worst;
    const summary = worst ? `The worst case on ${SIZES.at(-1) ?? 0} nodes is ${figure(worst)} moves.` : "Solving…";
    const drawn = plot(rows, this.#height);
    return html`<ul class="row centred note key">
        ${drawn.lines.map((line) => html`<li>${sample(line)} ${line.label}</li>`)}
      </ul>
      <div class="elastic room">${this.#chart.render(drawn, TITLE)}</div>
      <div class="footer">
        ${this.#job.failed ? this.#job.status("Solving") : html`<p class="note">${summary}</p>`}
        ${this.#chart.downloadButton("expected-moves")}
      </div>`;
  }
}
