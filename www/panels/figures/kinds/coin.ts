import { html, type TemplateResult } from "lit";
import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import type { Surroundings } from "../../panel.ts";
import { Exhibit } from "../exhibit.ts";
import { Figure, playButton, readout, toggle } from "../figure.ts";

const ROW = { n: "10", robots: "8-9-0-1", protocol: "repaired", scheduler: "synchronous", speed: "0.55" };
/** The view of an inner robot, with "forward" in place of the coin. */
const COINLESS = "1110000001f";
/** The coins of this seed agree before they differ, so that the first run shows both. */
const FIRST_SEED = 1;

const towered = ({ robots }: State): boolean => new Set(robots).size < robots.length;

function words(state: State, before: State, coin: boolean): TemplateResult {
  if (towered(state))
    return html`On try ${state.step} only one of them moved, and <strong>the tower is built</strong>.`;
  if (state.step === 0)
    return coin ? html`B and C will each toss a coin.` : html`B and C have the same view, so both will move.`;
  if (!coin)
    return html`After <strong>${count(state.step, "swap")}</strong> the shape is still the same. This never ends.`;
  return state.moves > before.moves
    ? html`On try ${state.step} both moved, so they only <strong>swapped</strong>.`
    : html`On try ${state.step} both <strong>stayed</strong>.`;
}

/** Four in a row, who build a tower with a coin and swap for ever without. */
export default class Coin extends Figure {
  readonly #exhibit = new Exhibit(this, { ...ROW, seed: String(FIRST_SEED), labels: "letters", hide: "count visited" });
  #seed = FIRST_SEED;
  #words: TemplateResult | undefined;

  constructor(surroundings: Surroundings) {
    super(surroundings);
    this.#exhibit.stopWhen(towered);
  }

  protected body(): TemplateResult {
    const { ring, session } = this.#exhibit;
    const coin = !ring.hasAttribute("rules");
    const built = session !== undefined && towered(session.run.state);
    const play = (): void => {
      if (ring.playing) {
        ring.pause();
        return;
      }
      if (built) ring.setAttribute("seed", String(++this.#seed));
      ring.play();
    };
    const flip = (on: boolean): void => {
      if (on) ring.removeAttribute("rules");
      else ring.setAttribute("rules", COINLESS);
      ring.play();
    };
    if (session?.player.arrived) this.#words = words(session.run.state, session.run.before, coin);
    return html`<div class="beside phase-2 one-colour">
      ${this.#exhibit.render()}
      <div class="stack">
        ${readout(this.#words, ring.playing)}
        <div class="row">
          ${playButton(ring.playing, play, built ? "Again" : "Play")} ${toggle("Coins", coin, flip)}
        </div>
      </div>
    </div>`;
  }
}
