import { html, type TemplateResult } from "lit";
import type { State } from "../../../engine.ts";
import { Comparison, type Side } from "../comparison.ts";
import { playButton, toggle } from "../figure.ts";

const RING = { n: "12", scheduler: "manual", seed: "1", class: "colourless" };
const HIDDEN = { us: "count pointers activity", robots: "count pointers activity visited" };

/** Two runs with different pasts that reach one shape. */
export default class Pasts extends Comparison {
  #blind = false;

  readonly #says = ({ visited, n }: State): string =>
    this.#blind ? "They cannot tell what is visited." : `${visited} of ${n} visited.`;

  protected readonly sides: Side[] = [
    {
      title: "Just started",
      attributes: { ...RING, hide: HIDDEN.us, robots: "10-11-0-1" },
      says: this.#says,
    },
    {
      title: "After a long walk",
      attributes: { ...RING, hide: HIDDEN.us, robots: "6-11-0-5", script: "0c3ax4-end", step: "4" },
      says: this.#says,
    },
  ];

  protected override controls(): TemplateResult {
    const walkers = this.exhibits[1]?.ring;
    const replay = (): void => {
      if (walkers?.playing) {
        walkers.pause();
        return;
      }
      if (walkers?.state?.step === walkers?.lastStep) walkers?.reset();
      walkers?.play();
    };
    const see = (blind: boolean): void => {
      this.#blind = blind;
      for (const { ring } of this.exhibits) ring.setAttribute("hide", HIDDEN[blind ? "robots" : "us"]);
    };
    return html`<div class="row centred">
      ${playButton(walkers?.playing ?? false, replay, "Replay")} ${toggle("See as robots do", this.#blind, see)}
    </div>`;
  }
}
