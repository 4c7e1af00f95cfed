import { css, html, nothing, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { prose } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Clock } from "../clock.ts";
import { Exhibit, poseAt } from "../exhibit.ts";
import { Figure, playButton, resetButton } from "../figure.ts";
import { NODES, solve, TEAMS, type Form } from "../teams.ts";

/** Teams of four, five and six on one size of ring, a round at a time. */
export default class Race extends Figure {
  static override styles = [
    Figure.styles,
    css`
      .under {
        --said: 1;
        margin-bottom: 14px;
      }
      /* With no coins or labels to show, a ring needs less margin. */
      ring-explorer {
        scale: 1.15;
        clip-path: circle(44%);
      }
      @media (height < 500px) and (width >= 600px) {
        .twins {
          grid-template-columns: repeat(4, minmax(0, 1fr));
        }
      }
    `,
  ];

  readonly #job = new Job<Form[]>(this);
  readonly #exhibits: Exhibit[] = [];
  #seed = 1;
  readonly #clock = new Clock(this, () => this.#exhibits);

  protected override study(): void {
    solve(this.#job);
  }

  protected override pose(): () => void {
    this.#clock.pause();
    return poseAt(NODES, this.#exhibits);
  }

  #toggle(): void {
    if (this.#clock.playing) this.#clock.pause();
    else {
      if (this.#clock.over) this.#lineUp();
      this.#clock.play();
    }
  }

  /** Back to the starts, with other coins. */
  #lineUp(): void {
    this.#clock.pause();
    this.#seed++;
    for (const { ring } of this.#exhibits) ring.setAttribute("seed", String(this.#seed));
  }

  #lane({ protocol, name }: (typeof TEAMS)[number], at: number): TemplateResult {
    const robots = this.#job.result?.[at]?.robots.join("-");
    const run = { n: String(NODES), protocol, scheduler: "synchronous", seed: String(this.#seed), speed: "4" };
    if (robots) this.#exhibits[at] ??= new Exhibit(this, { ...run, robots, hide: "count pointers activity" });
    const exhibit = this.#exhibits[at];
    const state = exhibit?.session?.run.state;
    const progress = state?.terminal
      ? html`<strong class="good">done in ${count(state.step, "round")}</strong>`
      : state && (state.step === 0 ? count(state.robots.length, "robot") : `round ${state.step}`);
    return html`<div>
      <p class="name">${name}</p>
      ${exhibit?.render(exhibit.ending()) ?? html`<div class="room"></div>`}
      <p class="under">${prose(progress ?? (this.#job.running ? "Solving…" : ""))}</p>
    </div>`;
  }

  protected body(): TemplateResult {
    return html`<div class="twins">${TEAMS.map((team, at) => this.#lane(team, at))}</div>
      <div class="row centred tight">
        ${playButton(this.#clock.playing, () => this.#toggle(), "Race", !this.#job.fresh)}
        ${resetButton("Line up again", () => this.#lineUp())}
      </div>
      ${this.#job.failed ? this.#job.status("Solving") : nothing}`;
  }
}
