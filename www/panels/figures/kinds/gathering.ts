import { html, unsafeCSS, type TemplateResult } from "lit";
import { ruleIn } from "../../../element/rulebook.ts";
import type { State } from "../../../engine.ts";
import { icon } from "../../../shared/icons.ts";
import { prose } from "../../../shared/widget.ts";
import { Exhibit } from "../exhibit.ts";
import { Figure } from "../figure.ts";
import styles from "./gathering.css?inline";

/** A start for each rule of Phase I. Where coins decide, they break the tie on the first play, and fall freely after. */
const STARTS: Record<string, string>[] = [
  { robots: "3-6-8-11" },
  { robots: "12-0-2-7" },
  { robots: "13-1-6-8", script: "0s1c2s3s-end" },
  { robots: "11-12-2-3", script: "0s1s2s3c-end" },
  { robots: "13-0-4-8" },
  { robots: "13-0-1-6" },
];
const RING = { n: "14", scheduler: "synchronous", seed: "1", speed: "0.8", labels: "holes", hide: "count visited" };

/** One rule, which plays until another takes over. */
class Card {
  readonly #exhibit: Exhibit;
  #start: State | undefined;
  #seed = 1;

  constructor(host: Figure, start: Record<string, string>) {
    this.#exhibit = new Exhibit(host, { ...RING, ...start });
    this.#exhibit.stopWhen((state) => this.#over(state));
  }

  #over(state: State | null | undefined): boolean {
    return state?.rule !== this.#start?.rule;
  }

  render(): TemplateResult {
    const { ring, shown, session } = this.#exhibit;
    const describe = (state: State | undefined): { when: string; asks: string } =>
      (session && state && ruleIn(session.run.rulebook, state)) ?? { when: "", asks: "" };
    const { when, asks } = describe((this.#start ??= shown));
    const play = (): void => {
      if (ring.playing) {
        ring.pause();
        return;
      }
      if (this.#over(ring.state)) {
        ring.removeAttribute("script");
        ring.setAttribute("seed", String(++this.#seed));
      }
      ring.play();
    };
    const over = this.#over(shown);
    return html`<li>
      ${this.#exhibit.render(html`<span class="cue">${icon(ring.playing ? "pause" : over ? "reset" : "play")}</span>`)}
      <button class="name cover" @click=${play}>${prose(when)}</button>
      <p class="under">${prose(asks)}</p>
      <p class="under next" aria-live="polite">${prose(over ? `Next: ${describe(shown).when.toLowerCase()}` : "")}</p>
    </li>`;
  }
}

/** The rules of Phase I as small pictures. */
export default class Gathering extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #cards = STARTS.map((start) => new Card(this, start));

  protected body(): TemplateResult {
    return html`<ul class="cards phase-1">
      ${this.#cards.map((card) => card.render())}
    </ul>`;
  }
}
