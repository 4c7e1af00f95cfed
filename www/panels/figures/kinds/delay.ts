import { html, nothing, type TemplateResult } from "lit";
import type { Session } from "../../../element/session.ts";
import type { State } from "../../../engine.ts";
import type { Surroundings } from "../../panel.ts";
import { Exhibit, poseAt } from "../exhibit.ts";
import { button, Figure, readout, resetButton } from "../figure.ts";

/** B looks. C looks, and steps onto B. Then the tail looks and moves, all the way round. */
const RUN = {
  n: "10",
  robots: "8-9-0-1",
  model: "async",
  scheduler: "manual",
  seed: "1",
  script: "1c-2a-2a-3cx12-end",
} as const;
const [B, ITS_MOVE] = [1, "1c"];
/** The steps at which the run waits for the reader: B has looked, and the tail is under way. */
const PAUSES = [1, 7];

function words({ step, held, rule, robots }: State): TemplateResult {
  if (step === 0) return html`The four stand in a row, and are about to build their tower.`;
  if (!held[B]) {
    return new Set(robots).size < robots.length
      ? html`B moved while its view was still true, so the tower is sound. Start again, and keep it waiting.`
      : html`<strong>B has pulled the tower down</strong> by acting on a view that is ${step - 1} steps old. You can do
          this every time, so they never stop.`;
  }
  if (rule === "four-segment")
    return html`B has decided to step onto C. It <strong>holds</strong> that move, but the others cannot tell.`;
  if (rule === "final-arrow") return html`The walk is over and the others have stopped, but B still holds its move.`;
  return html`C has stepped onto B, and D sets off. B still thinks that they stand on the
    <strong>dashed</strong> nodes.`;
}

/** The reader delays one robot between its look and its move. */
export default class Delay extends Figure {
  readonly #exhibit = new Exhibit(this, { ...RUN, labels: "letters", hide: "count pointers" });

  constructor(surroundings: Surroundings) {
    super(surroundings);
    this.#exhibit.stopWhen(({ step }) => PAUSES.includes(step));
  }

  protected override pose(): () => void {
    return poseAt(Math.max(...PAUSES), [this.#exhibit]);
  }

  protected override updated(): void {
    const { session } = this.#exhibit;
    const marked = session?.run.state.held[B] ? B : undefined;
    if (session && session.selected !== marked) session.select(marked);
  }

  #controls({ run, player, shown }: Session): TemplateResult {
    const { ring } = this.#exhibit;
    const release = (): void => {
      player.pause();
      run.act(ITS_MOVE);
      player.animate();
    };
    return html`${readout(words(shown), player.playing)}
      <div class="row tight">
        ${button(run.state.step === 0 ? "Let B look" : "Delay B", () => player.play(), run.atEnd, "primary wide")}
        ${button("Let B move", release, !run.state.held[B])} ${resetButton("Start again", () => ring.configure(RUN))}
      </div>`;
  }

  protected body(): TemplateResult {
    const { session } = this.#exhibit;
    return html`<div class="beside">
      ${this.#exhibit.render()}
      <div class="stack">${session ? this.#controls(session) : nothing}</div>
    </div>`;
  }
}
