import { html, type TemplateResult } from "lit";
import type { Sight } from "../../../engine.ts";
import { letter, listed } from "../../../shared/words.ts";
import { Exhibit } from "../exhibit.ts";
import { button, Figure, readout } from "../figure.ts";

const START = { n: "12", robots: "1-3-7-11", seed: "1", hide: "count visited pointers" };
/** Milliseconds that the ring takes to turn, as in figure.css. */
const TURNING = 900;

/** The empty nodes between one robot and the next, along a reading. */
const gaps = (digits: string): string =>
  digits
    .split(/[1-9]/)
    .slice(1)
    .map(({ length }) => length)
    .join(", ");

function words(robot: number, sights: Sight[]): TemplateResult | string {
  const sight = sights[robot];
  if (!sight) return "";
  const [name, one, other] = [letter(robot), gaps(sight.clockwise), gaps(sight.anticlockwise)];
  if (sight.symmetric) {
    return html`${name} counts ${one} empty nodes both ways round, so
      <strong>it cannot tell its two sides apart</strong>.`;
  }
  const alike = sights.flatMap(({ clockwise, anticlockwise }, at) =>
    at !== robot && [clockwise, anticlockwise].includes(sight.clockwise) ? [letter(at)] : [],
  );
  return html`${name} counts ${one} empty nodes one way and ${other} the other.
  ${alike.length > 0 ? html`<strong>${listed(alike)} has the same view.</strong>` : ""}`;
}

/** The ring as we see it, beside the ring turned and mirrored as one robot has it. */
export default class View extends Figure {
  readonly #ours = new Exhibit(this, { ...START, labels: "letters" });
  readonly #theirs = new Exhibit(this, START);
  #robot = 1;
  #mirrored = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  #pick(robot: number): void {
    this.#robot = robot;
    this.#mirror(this.#mirrored);
    this.#timer = setTimeout(() => this.#mirror(!this.#mirrored), TURNING + 200);
  }

  #mirror(mirrored: boolean): void {
    clearTimeout(this.#timer);
    this.#mirrored = mirrored;
    this.requestUpdate();
  }

  protected override updated(): void {
    for (const { session } of [this.#ours, this.#theirs])
      if (session && session.selected !== this.#robot) session.select(this.#robot);
  }

  protected body(): TemplateResult {
    const [robot, run] = [this.#robot, this.#ours.session?.run];
    const spots = run?.state.robots.map((_, at) =>
      this.#ours.button(at, `Look as ${letter(at)}`, at === robot, () => this.#pick(at)),
    );
    const turn = run ? -(run.state.robots[robot] ?? 0) / run.state.n : 0;
    return html`<div class="twins">
        <div>
          <p class="name">What we see</p>
          ${this.#ours.render(spots)}
        </div>
        <div>
          <p class="name">What ${letter(robot)} sees</p>
          <div class="porthole colourless">
            <div class="turning" .style=${`transform:rotateY(${this.#mirrored ? 180 : 0}deg) rotate(${turn}turn)`}>
              ${this.#theirs.render()}
            </div>
          </div>
        </div>
      </div>
      <div class="centred">${readout(words(robot, run?.sights ?? []))}</div>
      <div class="row centred">${button("Mirror", () => this.#mirror(!this.#mirrored), false)}</div>`;
  }
}
