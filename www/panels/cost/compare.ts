import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import { saveTable } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import { choices, range, select, type Markup } from "../../shared/widget.ts";
import { count, figure, someOf } from "../../shared/words.ts";
import { Chart, type Line, type Plot } from "../chart.ts";
import { builtInPrograms } from "../fields.ts";
import { AskingPanel } from "../panel.ts";
import { sample } from "../plot.ts";
import { Answers } from "../../state/answer.ts";
import { builtIn, missionOf, questionOf, sameText, spansRings, type Question } from "../../state/question.ts";
import { titledName } from "../../state/wording.ts";
import { isEndless, TIMELESS } from "./caveats.ts";
import { FLOORS, inRounds, measure, taskOf, type Entrant, type Measure, type Point } from "./entrants.ts";
import { ProvedBounds, provedValues } from "./proved.ts";

const SMALLEST = 5;
const SIZES = [20, 30, 40, 60, 101];
/** Of the explorers: the report, and the fastest of the smallest and of the largest teams. More would hide each other. */
const FIRST_SHOWN = ["report", "opposite", "three-pairs", "gather", "coin-gather"];
const FLOOR = { ink: "muted", width: 1, dash: [2, 3] };
const INKS = ["phase-1", "phase-2", "custom", "failure", "visited", "coin", "phase-3"];
const DASHES = [[], [9, 4], [3, 4], [10, 4, 2, 4]];

/** With other starts or another task, a built-in program is another entrant than the one of that name. */
const labelOf = (question: Question): string =>
  [titledName(question), question.task && `to ${question.task}`, question.starts && `${question.starts} starts`]
    .filter(Boolean)
    .join(", ");

const rank = ({ label }: Entrant): number =>
  FIRST_SHOWN.includes(label) ? FIRST_SHOWN.indexOf(label) : FIRST_SHOWN.length;

/** Programs for one task against each other, in rounds and in moves. */
export class Compare extends AskingPanel {
  /** More programs to offer than the ring's and the built-in ones. */
  others: () => Entrant[] = () => [];

  readonly #job = new Job<null>(this);
  readonly #proved = new ProvedBounds(this, "rounds");
  readonly #charts = { rounds: new Chart(this), moves: new Chart(this) };
  readonly #builtIn = builtInPrograms()
    .map((name) => ({ label: name, question: builtIn(name) }))
    .sort((a, b) => a.question.k - b.question.k || rank(a) - rank(b));
  /** The points of each entrant so far, from the smallest ring on. */
  readonly #points = new Answers<Question, Point[]>();
  #entrants: Entrant[] = [];
  /** The entrants that the reader has switched on or off. */
  readonly #switched = new Answers<Question, boolean>();
  #present: Question | undefined;
  /** That of the ring's protocol. */
  #task = "explore";
  #largest = 40;

  get #shown(): Entrant[] {
    return this.#entrants.filter((entrant) => this.#isShown(entrant));
  }

  /** The largest team has the lowest floor, which so holds for all. Only exploring has one. */
  get #floorTeam(): number | undefined {
    return this.#task === "explore" ? Math.max(1, ...this.#shown.map(({ question }) => question.k)) : undefined;
  }

  #isShown({ question }: Entrant): boolean {
    return this.#switched.to(question) ?? (this.#isPresent(question) || FIRST_SHOWN.includes(question.protocol));
  }

  #isPresent(question: Question): boolean {
    return this.#present !== undefined && sameText(question, this.#present);
  }

  #pointsOf({ question }: Entrant): Point[] {
    return this.#points.to(question)?.slice(0, this.#largest - SMALLEST + 1) ?? [];
  }

  /** Those that have the ring's task, each once. */
  #enter(present: Question | undefined): void {
    const own = present && spansRings(present) ? [{ label: labelOf(present), question: present }] : [];
    [this.#present, this.#task] = [present, (present && taskOf(present)) ?? "explore"];
    // The built-in programs with limited sight begin from one listed start, so their times do not compare.
    const rivals = this.#builtIn.filter(({ question }) => missionOf(question).sight === null);
    const offered = isEndless(this.#task) ? [] : [...rivals, ...own, ...this.others()];
    this.#entrants = offered
      .filter(({ question }, at) => offered.findIndex((it) => sameText(it.question, question)) === at)
      .filter(({ question }) => taskOf(question) === this.#task)
      .map(({ label, question }) => ({ label, question: inRounds(question) }));
  }

  /** Reading every program takes a while, so that waits for the ring to change. */
  protected override ringChanged(): void {
    const scenario = this.ring?.scenario;
    this.#enter(scenario ? questionOf(scenario) : undefined);
    super.ringChanged();
  }

  protected study(): void {
    const [shown = [], all = []] = [this.#shown, this.#entrants].map((some) => some.map(({ question }) => question));
    this.#points.forgetAllBut(all);
    this.#proved.follow(shown, all);
    this.#job.follow({ shown, largest: this.#largest }, async ({ shown, largest }, ask, show) => {
      for (const n of range(SMALLEST, largest)) {
        for (const question of shown) {
          const points = this.#points.to(question) ?? this.#points.keep(question, []);
          points[n - SMALLEST] ??= await measure(ask, question, n);
        }
        show(null, (n / largest) ** 5);
      }
      return null;
    });
  }

  #style(entrant: Entrant): Pick<Line, "ink" | "dash" | "width"> {
    const at = this.#entrants.indexOf(entrant);
    if (entrant.question.protocol === "custom" && this.#isPresent(entrant.question)) return { ink: "text", width: 3 };
    return { ink: INKS[at % INKS.length] ?? "text", dash: DASHES[at % DASHES.length] };
  }

  #chart(measure: Measure, title: string): TemplateResult {
    const across = range(SMALLEST, this.#largest);
    const lines = this.#shown.flatMap((entrant): Line[] => {
      const values = this.#pointsOf(entrant).map((point) => (typeof point === "string" ? null : point[measure]));
      const exact = { label: entrant.label, ...this.#style(entrant), values };
      const bound = measure === "rounds" && this.#proved.of(entrant.question);
      if (!bound) return [exact];
      const line = { label: `proved, ${bound.formula}`, width: 1.25, values: provedValues(bound.at, across, values) };
      return [
        { ...exact, shape: "dots" },
        { ...exact, ...line },
      ];
    });
    const k = this.#floorTeam;
    if (k) {
      const floor = across.map((n) => (n < k ? null : FLOORS[measure](n, k)));
      lines.push({ label: `lower bound for ${count(k, "robot")}`, ...FLOOR, values: floor });
    }
    const plot: Plot = {
      axes: ["ring size n", `expected ${measure}`],
      title: `${title}, to ${this.#task} with all robots activated at once`,
      ...{ across, lines, height: this.bound ? 216 : undefined, keyless: true },
    };
    return html`<div>
      <div class="row caption">
        <h3>${title}</h3>
        ${this.#charts[measure].downloadButton(`compared-${measure}`, `Download the chart of ${measure} as SVG`)}
      </div>
      ${this.#charts[measure].render(plot, plot.title ?? "")}
    </div>`;
  }

  #download(): void {
    const rows = this.#shown.flatMap((entrant) =>
      this.#pointsOf(entrant).flatMap((point, at) => {
        const [n, { k }] = [SMALLEST + at, entrant.question];
        if (typeof point === "string") return [];
        const measured = [point.rounds ?? "unbounded", point.moves ?? "unbounded"];
        const floors = this.#floorTeam ? [FLOORS.rounds(n, k), FLOORS.moves(n, k)] : ["", ""];
        return [[entrant.label, k, n, ...measured, ...floors, this.#proved.of(entrant.question)?.at(n) ?? ""]];
      }),
    );
    const columns = ["protocol", "robots", "n", "rounds", "moves", "least_rounds", "least_moves", "proved_rounds"];
    saveTable("compared.csv", [columns, ...rows]);
  }

  #failures(entrant: Entrant): Markup {
    const failed = this.#pointsOf(entrant).flatMap((point, at) => (point === "fails" ? [SMALLEST + at] : []));
    if (failed.length === 0) return nothing;
    return html`<p class="message">No line where ${entrant.label} fails: n = ${someOf(failed)}.</p>`;
  }

  #summary(entrant: Entrant): string {
    const points = this.#pointsOf(entrant);
    const at = points.findLastIndex((point) => typeof point !== "string");
    const last = points[at];
    return typeof last === "object"
      ? `${entrant.label}: ${figure(last.rounds ?? Infinity)} rounds on ${SMALLEST + at} nodes.`
      : "";
  }

  protected body(): TemplateResult {
    if (isEndless(this.#task)) return html`<p class="note">${TIMELESS}</p>`;
    const box = (entrant: Entrant): TemplateResult => {
      const toggle = (): void => {
        this.#switched.keep(entrant.question, !this.#isShown(entrant));
        this.requestUpdate();
      };
      const { label, question } = entrant;
      return html`<label class=${label.length > 14 ? "long" : ""}>
        <input type="checkbox" .checked=${this.#isShown(entrant)} @change=${toggle} />
        ${sample(this.#style(entrant))} ${label} (${question.k})
      </label>`;
    };
    const summary = html`<p class="note">${this.#shown.map((entrant) => this.#summary(entrant)).join(" ")}</p>`;
    return html`<div class="entrants" role="group" aria-label="Programs to compare, each with its number of robots">
        ${this.#entrants.map(box)}
        ${this.#floorTeam ? html`<span class="note floor">${sample(FLOOR)} lower bound (${this.#floorTeam})</span>` : nothing}
      </div>
      ${this.#shown.map((entrant) => this.#failures(entrant))}
      <div class="pair">
        ${this.#chart("rounds", "Rounds from the slowest start")}
        ${this.#chart("moves", "Moves from the costliest start")}
      </div>
      <div class="row spread">
        ${select("Rings up to", choices(SIZES), this.#largest, (largest) => {
          this.#largest = largest;
          this.requestUpdate();
        })}
        ${this.#job.status("Solving")} ${this.#proved.control("Prove bounds on rounds")}
        <button class="quiet" aria-label="Download CSV" @click=${() => this.#download()}>${icon("download")}CSV</button>
      </div>
      ${this.#shown.map(({ question, label }) => this.#proved.finding(question, label))}
      ${this.#job.fresh ? summary : nothing}
      <p class="note">
        Programs that ${this.#task}, with their robots in brackets. In a round, all are activated at once. A line has a
        gap on a ring that its program does not claim. A proved bound is a straight line, over exact points.
      </p>`;
  }
}
