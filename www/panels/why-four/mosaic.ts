import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Palette } from "../../shared/palette.ts";

/** For each verdict of the census, its ink and its words. */
export const VERDICTS = [
  ["phase-3", "Explores"],
  ["visited", "Can miss a node"],
  ["trail", "Can run for ever"],
  ["line", "Can do both"],
] as const;

/** Canvas pixels on a side of one protocol's cell. */
const CELL = 6;

/** Every protocol as a coloured cell, with a dot on those that explore. */
export class Mosaic implements ReactiveController {
  readonly #canvas = document.createElement("canvas");
  readonly #palette = new Palette(() => this.#paint());
  #verdicts: number[] = [];
  #painted: number[] | undefined;
  #columns = 1;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#painted !== this.#verdicts) this.#paint();
  }

  render(verdicts: number[], picked: number, pick: (number: number) => void): TemplateResult {
    this.#verdicts = verdicts;
    // A width that divides the count keeps protocols that differ in one rule in line.
    let columns = Math.min(Math.ceil(1.1 * Math.sqrt(verdicts.length)), verdicts.length);
    while (verdicts.length % columns !== 0) columns++;
    this.#columns = columns;
    const rows = verdicts.length / columns;
    const clicked = ({ clientX, clientY }: MouseEvent): void => {
      const { left, top, width, height } = this.#canvas.getBoundingClientRect();
      const [x, y] = [((clientX - left) / width) * columns, ((clientY - top) / height) * rows];
      const onDot = (verdict: number, at: number): boolean =>
        verdict === 0 && Math.hypot((at % columns) + 0.5 - x, Math.floor(at / columns) + 0.5 - y) < 2;
      const dot = verdicts.findIndex(onDot);
      pick(dot >= 0 ? dot : Math.min(Math.floor(y), rows - 1) * columns + Math.min(Math.floor(x), columns - 1));
    };
    const place = `left:${(((picked % columns) + 0.5) / columns) * 100}%;top:${((Math.floor(picked / columns) + 0.5) / rows) * 100}%`;
    return html`<div
      class="mosaic"
      role="img"
      aria-label="Every protocol as a cell, coloured by its verdict"
      @click=${clicked}
    >
      ${this.#canvas}<i .style=${place}></i>${this.#palette.probes}
    </div>`;
  }

  #paint(): void {
    const [canvas, columns, verdicts] = [this.#canvas, this.#columns, this.#verdicts];
    const context = canvas.getContext("2d");
    if (!context || !canvas.isConnected) return;
    this.#painted = verdicts;
    [canvas.width, canvas.height] = [columns * CELL, (verdicts.length / columns) * CELL];
    for (const [kind, [ink]] of [...VERDICTS.entries()].reverse()) {
      context.fillStyle = this.#palette.colour(ink);
      context.strokeStyle = this.#palette.colour("background");
      context.lineWidth = CELL / 2;
      verdicts.forEach((verdict, at) => {
        if (verdict !== kind) return;
        const [x, y] = [(at % columns) * CELL, Math.floor(at / columns) * CELL];
        if (kind > 0) {
          context.fillRect(x, y, CELL, CELL);
          return;
        }
        context.beginPath();
        context.arc(x + CELL / 2, y + CELL / 2, 2 * CELL, 0, 2 * Math.PI);
        context.fill();
        context.stroke();
      });
    }
  }
}
