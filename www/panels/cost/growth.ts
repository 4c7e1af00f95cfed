import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import { saveTable } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import { choices, range, select, type Markup } from "../../shared/widget.ts";
import { count, figure, someOf } from "../../shared/words.ts";
import { Chart, type Line, type Plot } from "../chart.ts";
import { modelField, QuestionChoice } from "../fields.ts";
import { AskingPanel } from "../panel.ts";
import { forLab, missionOf, onEveryRing, spansRings, type Question } from "../../state/question.ts";
import { titledName } from "../../state/wording.ts";
import { failsOn, hasTime, TIMELESS, warning } from "./caveats.ts";
import { partLines, partsOf, partValues, type Time } from "./phases.ts";
import { ProvedBounds, provedValues } from "./proved.ts";
import { COSTED, schedulersIn, type Costed } from "./schedulers.ts";

const SMALLEST = 5;
const SIZES = [12, 20, 40, 60, 100];

/** A ring that the protocol does not claim, or that has no start, has no times. */
type Row = { n: number; startless?: boolean } & Partial<Record<Costed, Time>>;

/** The expected moves from the costliest start, against the size of the ring. */
export class Growth extends AskingPanel {
  readonly #job = new Job<Row[]>(this);
  readonly #proved = new ProvedBounds(this, "moves");
  readonly #totals = new Chart(this);
  readonly #phases = new Chart(this);
  readonly #choice = new QuestionChoice(this);
  #asked: number | undefined;
  #split: Costed = "worst";

  get #question(): Question {
    return onEveryRing(this.#choice.question);
  }

  /** Unless the reader says otherwise, as far as takes a few seconds. */
  get #largest(): number {
    const { k, model } = this.#choice.question;
    return this.#asked ?? (model === "async" ? 12 : k > 4 ? 20 : 40);
  }

  get #rows(): Row[] {
    return this.#job.result ?? [];
  }

  get #schedulers(): Costed[] {
    return schedulersIn(this.#choice.question.model);
  }

  get #about(): string {
    const { question } = this.#choice;
    return `${titledName(question)}, ${count(question.k, "robot")}, ${question.model}`;
  }

  get #failure(): string | undefined {
    const failed = this.#rows.filter((row) => row.worst?.works === false).map(({ n }) => n);
    return failed.length > 0 ? failsOn(this.#choice.question, `n = ${someOf(failed)}`) : undefined;
  }

  /** The fewest moves on `n` nodes. Only exploring has such a floor. */
  get #floor(): ((n: number) => number) | undefined {
    const { question } = this.#choice;
    return missionOf(question).task === "explore" ? (n) => n - question.k : undefined;
  }

  /** Why there is no curve, if there is none. */
  get #absence(): string | undefined {
    if (!spansRings(this.#choice.question)) return "A table is for one ring, so there is no curve over ring sizes.";
    return hasTime(this.#choice.question) ? undefined : TIMELESS;
  }

  protected study(): void {
    this.#choice.follow(this.ring?.scenario);
    if (!this.#schedulers.includes(this.#split)) this.#split = "worst";
    this.#proved.follow([this.#question]);
    const wanted = this.#absence ? undefined : { about: this.#question, largest: this.#largest };
    this.#job.follow(wanted, async ({ about, largest }, ask, show) => {
      const [question, schedulers] = [forLab(about), schedulersIn(about.model)];
      const rows: Row[] = [];
      for (const [at, claim] of (await ask("rings", question, SMALLEST, largest)).entries()) {
        const row: Row = { n: SMALLEST + at };
        show([...rows], (row.n / largest) ** 4);
        for (const scheduler of claim === "claimed" ? schedulers : [])
          row[scheduler] = await ask("time", { ...question, n: row.n, scheduler }, true);
        rows.push(row.worst?.reason ? { n: row.n, startless: true } : row);
      }
      return rows;
    });
  }

  #plot(lines: Line[], what: string): Plot {
    const across = range(SMALLEST, this.#largest);
    const title = `${what}: ${this.#about}${this.#failure ? `. It ${this.#failure}` : ""}`;
    return { axes: ["ring size n", "expected moves"], across, lines, title, height: this.bound ? 220 : undefined };
  }

  #totalLines(): Line[] {
    const [{ k }, floor, sizes] = [this.#question, this.#floor, this.#rows.map(({ n }) => n)];
    const bound = this.#proved.of(this.#question);
    const lines = this.#schedulers.flatMap((name): Line[] => {
      const exact = { label: name, ...COSTED[name], values: this.#rows.map((row) => row[name]?.moves ?? null) };
      if (!bound || name !== "worst") return [exact];
      const values = provedValues(bound.at, sizes, exact.values);
      return [
        { ...exact, shape: "dots" },
        { label: `proved, ${bound.formula}`, ink: "text", width: 1.25, values },
      ];
    });
    if (!floor) return lines;
    const values = sizes.map((n) => (floor(n) < 0 ? null : floor(n)));
    return [...lines, { label: `lower bound, n − ${k}`, ink: "muted", width: 1, dash: [2, 3], values }];
  }

  #download(): void {
    const { question } = this.#choice;
    const times = this.#rows.flatMap((row) =>
      this.#schedulers.flatMap((name) => (row[name] ? [{ name, time: row[name] }] : [])),
    );
    const [floor, bound] = [this.#floor, this.#proved.of(this.#question)];
    const parts = partsOf(times.map(({ time }) => time));
    const columns = parts.map((part, at) => (part.outside ? "outside_phases" : `phase_${at + 1}`));
    saveTable("expected-moves.csv", [
      ["protocol", "n", "scheduler", "start", "moves", "steps", ...columns, "floor", "model", "works", "proved"],
      ...times.map(({ name, time }) => [
        ...[titledName(question), time.n, name, time.robots.join(" "), time.moves ?? "unbounded", time.steps ?? ""],
        ...(partValues(time, parts.length) ?? parts.map(() => "")),
        ...[floor?.(time.n) ?? "", question.model, String(time.works ?? ""), bound?.at(time.n) ?? ""],
      ]),
    ]);
  }

  #summary(): string {
    const last =
      this.#rows.findLast((row) => typeof row.worst?.moves === "number") ?? this.#rows.findLast((row) => row.worst);
    if (!last) return "The protocol claims none of these rings, or has no start on them.";
    const moves = (name: Costed): string => `${name} ${figure(last[name]?.moves ?? Infinity)}`;
    const gaps = (why: string, rows: Row[]): string =>
      rows.length > 0 ? ` ${why} n = ${someOf(rows.map(({ n }) => n))}.` : "";
    const [unbounded, unclaimed, startless] = [
      this.#rows.filter((row) => row.worst?.moves === null),
      this.#rows.filter((row) => !row.worst && !row.startless),
      this.#rows.filter((row) => row.startless),
    ];
    return (
      `On ${last.n} nodes: ${this.#schedulers.map(moves).join(", ")}.` +
      gaps("Gaps are unbounded costs: the worst adversary never stops for", unbounded) +
      gaps("The protocol does not claim", unclaimed) +
      gaps("It has no start on", startless)
    );
  }

  #choices(): Markup {
    const choice = this.#choice;
    if (this.bound) return nothing;
    return html`${choice.field()} ${modelField(choice.question.model, (model) => choice.change({ model }))}`;
  }

  protected body(): TemplateResult {
    if (this.#absence) {
      return html`<div class="row">
        ${this.#choices()}
        <p class="note">${this.#absence}</p>
      </div>`;
    }
    const totals = this.#plot(this.#totalLines(), "Expected moves from the costliest start");
    const split = partLines(this.#rows.map((row) => row[this.#split]));
    const phases = this.#plot(split, `Expected moves in each phase under the ${this.#split} scheduler`);
    return html`<div class="row spread">
        <div class="row">
          ${this.#choices()}
          ${select("Rings up to", choices(SIZES), this.#largest, (largest) => {
            this.#asked = largest;
            this.requestUpdate();
          })}
          ${this.#proved.control("Prove a bound")}
        </div>
        <button
          class="quiet"
          aria-label="Download CSV"
          ?disabled=${this.#rows.length === 0}
          @click=${() => this.#download()}
        >
          ${icon("download")}CSV
        </button>
      </div>
      ${warning(this.#failure)} ${this.#proved.finding(this.#question)}
      <div class="pair">
        <div>
          <div class="row caption">
            <h3>From the costliest start</h3>
            ${this.#totals.downloadButton("expected-moves", "Download the chart of moves as SVG")}
          </div>
          <p class="note">Protocol: ${this.#about}.</p>
          ${this.#totals.render(totals, totals.title ?? "")}
        </div>
        <div>
          <div class="row caption">
            <h3 class="grow">Split by phase</h3>
            ${select("Scheduler", choices(this.#schedulers), this.#split, (split) => {
              this.#split = split;
              this.requestUpdate();
            })}
            ${this.#phases.downloadButton("moves-by-phase", "Download the chart of phases as SVG")}
          </div>
          <p class="note">Protocol: ${this.#about}.</p>
          ${this.#phases.render(phases, phases.title ?? "")}
        </div>
      </div>
      ${this.#job.fresh ? html`<p class="note">${this.#summary()}</p>` : nothing} ${this.#job.status("Solving")}`;
  }
}
