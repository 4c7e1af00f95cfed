import { css, html, nothing, type TemplateResult } from "lit";
import type { State } from "../../../engine.ts";
import type { Surroundings } from "../../panel.ts";
import { Exhibit } from "../exhibit.ts";
import { Figure, iconButton, playButton, readout, resetButton } from "../figure.ts";
import { kindPicture, LOOP } from "../kind-pictures.ts";

const HOLE = 6;
/** Only the lone robot is woken, so each step takes a node from the hole. */
const RUN = { n: "20", robots: `0-1-2-${3 + HOLE}`, seed: "1", scheduler: "manual", script: `3ax${HOLE}-end` };
const KINDS = [
  { near: 2, name: "2 or more" },
  { near: 1, name: "hole of 1" },
  { near: 0, name: "a row" },
] as const;

function words({ step }: State): TemplateResult {
  const left = HOLE - step;
  if (step === 0)
    return html`The hole ahead of the lone robot has <strong>${left} nodes</strong>. Each step will take one away.`;
  if (left >= 2)
    return html`The step led back to the same kind, but the hole has shrunk
      <strong>from ${left + 1} to ${left}</strong>.`;
  return left === 1
    ? html`The hole is down to 1. That is another kind, so <strong>the loop has ended</strong>.`
    : html`They stand in a row. On a larger ring the loop lasts longer, but <strong>it always ends</strong>.`;
}

/** One loop among the kinds, which runs down because a hole shrinks. */
export default class Shrink extends Figure {
  static override styles = [
    Figure.styles,
    css`
      ol {
        display: grid;
        grid-template-columns: repeat(3, minmax(0, 84px));
        justify-content: center;
        gap: 20px;
        color: var(--muted);
        font-size: 13px;
        text-align: center;
        white-space: nowrap;
      }
      li {
        position: relative;
        padding-bottom: 4px;
        border: 1.5px solid transparent;
        border-radius: 10px;
      }
      li + li::before {
        content: "";
        position: absolute;
        top: 38%;
        left: -19px;
        width: 7px;
        height: 7px;
        border: solid;
        border-width: 1.5px 1.5px 0 0;
        rotate: 45deg;
      }
      .now {
        border-color: var(--accent);
        color: var(--text);
      }
      .glyph {
        width: 100%;
        height: auto;
      }
      .loop {
        position: absolute;
        inset: 0 0 1.5lh;
        display: grid;
        place-items: center;
      }
      .beside .readout {
        --said: 3;
      }
    `,
  ];

  readonly #exhibit = new Exhibit(this, { ...RUN, speed: "0.6", labels: "holes", hide: "count visited activity" });

  constructor(surroundings: Surroundings) {
    super(surroundings);
    this.#exhibit.stopWhen(({ step }) => step === HOLE);
  }

  protected body(): TemplateResult {
    const { ring, shown } = this.#exhibit;
    const left = Math.min(HOLE - (shown?.step ?? 0), 2);
    const play = (): void => {
      if (ring.playing) {
        ring.pause();
        return;
      }
      if (ring.state?.step === HOLE) ring.reset();
      ring.play();
    };
    const kind = ({ near, name }: (typeof KINDS)[number]): TemplateResult =>
      html`<li class=${near === left ? "now" : ""}>${kindPicture(near)}${near === 2 ? LOOP : nothing}${name}</li>`;
    return html`<div class="beside phase-1">
      ${this.#exhibit.render()}
      <div class="stack">
        <ol aria-label="Kinds">
          ${KINDS.map(kind)}
        </ol>
        ${readout(shown && words(shown), ring.playing)}
        <div class="row tight">
          ${playButton(ring.playing, play)} ${iconButton("step", "Step", () => ring.step())}
          ${resetButton("Rewind", () => ring.reset())}
        </div>
      </div>
    </div>`;
  }
}
