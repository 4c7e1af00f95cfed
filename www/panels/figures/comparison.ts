import { html, type TemplateResult } from "lit";
import type { State } from "../../engine.ts";
import { prose } from "../../shared/widget.ts";
import { Clock } from "./clock.ts";
import { Exhibit, poseAt } from "./exhibit.ts";
import { Figure, iconButton, playButton, resetButton } from "./figure.ts";

/** Milliseconds in which to see the start again, before a replay. */
const LINGER = 700;

export interface Side {
  title: string;
  /** The class that colours the title. */
  tone?: string;
  attributes: Record<string, string>;
  says: (state: State) => unknown;
  /** What is drawn over the ring. */
  marks?: (state: State, exhibit: Exhibit) => unknown;
}

/** Runs side by side, each opened at the step that its attributes name, with one set of buttons for all. */
export abstract class Comparison extends Figure {
  protected abstract readonly sides: Side[];
  /** The step that is printed. */
  protected readonly onPaper: number = 0;
  readonly #clock = new Clock(this, () => this.exhibits);
  #exhibits: Exhibit[] | undefined;

  protected get exhibits(): Exhibit[] {
    return (this.#exhibits ??= this.sides.map(({ attributes }) => new Exhibit(this, attributes)));
  }

  protected override pose(): () => void {
    this.#clock.pause();
    return poseAt(this.onPaper, this.exhibits);
  }

  protected controls(): TemplateResult {
    const clock = this.#clock;
    const rewind = (): void => {
      clock.pause();
      for (const { ring, session } of this.exhibits) session?.seek(Number(ring.getAttribute("step")));
    };
    const play = (): void => {
      const { over } = clock;
      if (over) rewind();
      clock.play(over ? LINGER : 0);
    };
    return html`<div class="row centred tight">
      ${playButton(clock.playing, clock.playing ? () => clock.pause() : play, "Play both")}
      ${iconButton("back", "Back", () => clock.back())} ${iconButton("step", "Step", () => clock.step())}
      ${resetButton("Rewind", rewind)}
    </div>`;
  }

  protected body(): TemplateResult {
    const side = ({ title, tone = "", says, marks }: Side, at: number): TemplateResult => {
      const exhibit = this.exhibits[at];
      const shown = exhibit?.shown;
      return html`<div class=${tone}>
        <p class="name">${prose(title)}</p>
        ${exhibit?.render([shown && marks?.(shown, exhibit), exhibit.ending()])}
        <p class="under">${prose(shown ? says(shown) : "")}</p>
      </div>`;
    };
    return html`<div class="twins">${this.sides.map(side)}</div>
      ${this.controls()}`;
  }
}
