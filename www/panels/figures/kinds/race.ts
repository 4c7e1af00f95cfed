import { css, html, nothing, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { prefersStillness } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Chart, type Line, type Plot } from "../../chart.ts";
import { Exhibit } from "../exhibit.ts";
import { Figure, playButton, resetButton } from "../figure.ts";

const N = 36;
/** Milliseconds of a round, and a speed at which robots cross their edge within it. */
const [ROUND, SPEED] = [220, "4"];
const TEAMS = [
  { protocol: "report", name: "The report" },
  { protocol: "pincer", name: "Pincer" },
  { protocol: "bystander", name: "Bystander" },
  { protocol: "three-pairs", name: "Three pairs" },
];
const TITLE = `Expected rounds on ${N} nodes, from each team's slowest start`;

/** A team's slowest start, and its expected rounds from there. */
interface Form {
  robots: number[];
  steps: number | null;
}

function plot(forms: Form[]): Plot {
  // The ends leave room for the labels.
  const across = [3.8, 4, 5, 6, 6.99];
  const dots = TEAMS.slice(0, forms.length).map(({ name }, at): Line => {
    const { robots = [], steps = null } = forms[at] ?? {};
    const label = `${name}: ${Math.round(steps ?? Infinity)}`;
    return {
      label,
      ink: "text",
      shape: "dots",
      named: true,
      values: across.map((k) => (k === robots.length ? steps : null)),
    };
  });
  const floor = across.map((k) => (Number.isInteger(k) ? Math.ceil((N - k) / 2) : null));
  return {
    title: TITLE,
    axes: ["robots in the team", "expected rounds"],
    across,
    height: 250,
    lines: [...dots, { label: "floor", ink: "muted", width: 1.5, dash: [2, 3], named: true, values: floor }],
  };
}

/** Teams of four, five and six on one size of ring, a round at a time, above their expected times. */
export default class Race extends Figure {
  static override styles = [
    Figure.styles,
    css`
      .twins {
        grid-template-columns: repeat(2, minmax(0, 170px));
      }
      .name {
        font-size: 14px;
        white-space: nowrap;
      }
      .under {
        min-height: 1lh;
      }
      /* With no coins or labels to show, a ring needs less margin. */
      .ring {
        scale: 1.15;
        clip-path: circle(44%);
      }
      @container (width >= 600px) {
        .twins {
          grid-template-columns: repeat(4, minmax(0, 160px));
          gap: 0;
        }
      }
    `,
  ];

  readonly #job = new Job<Form[]>(this);
  readonly #chart = new Chart(this);
  readonly #exhibits: Exhibit[] = [];
  #seed = 1;
  #clock: ReturnType<typeof setInterval> | undefined;
  /** The rings cannot keep their own time, since they hurry through steps in which nobody moves. */
  readonly #inView = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || this.#pause());

  protected override study(): void {
    this.#job.start(async (ask, show) => {
      const forms: Form[] = [];
      for (const { protocol } of TEAMS) {
        forms.push(await ask("time", { n: N, protocol, scheduler: "synchronous", by: "steps" }, false));
        show([...forms]);
      }
      return forms;
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pause();
  }

  get #over(): boolean {
    return this.#exhibits.length === TEAMS.length && this.#exhibits.every(({ ring }) => ring.state?.terminal);
  }

  #pause(): void {
    clearInterval(this.#clock);
    this.#inView.disconnect();
    this.#clock = undefined;
    this.requestUpdate();
  }

  #play(): void {
    if (this.#over) this.#lineUp();
    const round = (): void => {
      if (this.#exhibits.length < TEAMS.length) return;
      for (const { ring } of this.#exhibits) ring.step();
      if (this.#over) this.#pause();
    };
    this.#clock = setInterval(round, prefersStillness() ? 2 * ROUND : ROUND);
    this.#inView.observe(this);
    this.requestUpdate();
  }

  /** Back to the starts, with other coins. */
  #lineUp(): void {
    this.#pause();
    this.#seed++;
    for (const { ring } of this.#exhibits) ring.setAttribute("seed", String(this.#seed));
  }

  #lane({ protocol, name }: (typeof TEAMS)[number], at: number): TemplateResult {
    const robots = this.#job.result?.[at]?.robots.join("-");
    const run = { n: String(N), protocol, scheduler: "synchronous", seed: String(this.#seed), speed: SPEED };
    if (robots) this.#exhibits[at] ??= new Exhibit(this, { ...run, robots, hide: "count pointers activity" });
    const exhibit = this.#exhibits[at];
    const state = exhibit?.session?.run.state;
    const progress = state?.terminal
      ? html`<strong class="name good">done in ${count(state.step, "round")}</strong>`
      : state && (state.step === 0 ? count(state.robots.length, "robot") : `round ${state.step}`);
    return html`<div>
      <p class="name">${name}</p>
      ${exhibit?.render() ?? html`<div class="ring"></div>`}
      <p class="under">${progress ?? "Solving…"}</p>
    </div>`;
  }

  protected body(): TemplateResult {
    const racing = this.#clock !== undefined;
    return html`<div class="twins">${TEAMS.map((team, at) => this.#lane(team, at))}</div>
      <div class="row centred tight">
        ${playButton(racing, () => (racing ? this.#pause() : this.#play()), "Race")}
        ${resetButton("Line up again", () => this.#lineUp())}
      </div>
      ${this.#chart.render(plot(this.#job.result ?? []), TITLE)}
      <div class="footer">
        <p class="note">${TITLE}.</p>
        ${this.#chart.downloadButton("rounds-by-team")}
      </div>
      ${this.#job.failed ? this.#job.status("Solving") : nothing}`;
  }
}
