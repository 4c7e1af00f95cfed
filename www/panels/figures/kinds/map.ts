import { html, nothing, unsafeCSS, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { glyph } from "../../../shared/glyph.ts";
import { linkTo, WORKBENCH } from "../../../shared/links.ts";
import { prefersStillness } from "../../../shared/widget.ts";
import { Exhibit, stamp } from "../exhibit.ts";
import { button, Figure, playButton, readout, toggle } from "../figure.ts";
import { Atlas, TASKS, type Cell, type Place } from "./map/cells.ts";
import cells from "./map/cells.tsv?raw";
import { grid, legend } from "./map/grid.ts";
import styles from "./map/map.css?inline";
import { linkAt, questionAt } from "./map/scenario.ts";
import { verdict } from "./map/words.ts";

const SECONDS = 300;

/** Which teams can do which task on which ring. A cell plays its protocol, or says why there is none. */
export default class PossibilityMap extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #atlas = new Atlas(cells);
  readonly #job = new Job<{ cell: Cell; outOfMemory: boolean }>(this);
  #place: Place = { task: "explore", k: 4, n: 12, starts: "towerless", model: "ssync", coins: "yes" };
  #exhibit: Exhibit | undefined;
  #seed = 1;

  protected override study(): void {
    this.#stage(false);
  }

  /** What the reader's own search found, or else what is on record. */
  get #cell(): Cell {
    const own = this.#job.fresh ? this.#job.result?.cell : undefined;
    return own && own.answer !== "open" ? own : this.#atlas.at(this.#place);
  }

  #choose(change: Partial<Place>, play: boolean): void {
    this.#place = { ...this.#place, ...change };
    this.#job.clear();
    this.#stage(play && !prefersStillness());
  }

  #stage(playing: boolean, { answer, evidence } = this.#cell): void {
    const link = answer === "table" ? linkAt(this.#place, evidence, this.#seed) : undefined;
    const attributes = { hide: "pointers", speed: "4", ...(playing && { autoplay: "" }) };
    this.#exhibit = link === undefined ? undefined : new Exhibit(this, { ...attributes, link });
    this.requestUpdate();
  }

  #play(): void {
    const ring = this.#exhibit?.ring;
    if (ring?.playing) ring.pause();
    else if (!ring?.state?.terminal) ring?.play();
    else {
      this.#seed++;
      this.#stage(true);
    }
  }

  #search(): void {
    const place = this.#place;
    this.#job.start(async (ask) => {
      const { rules, reason, start, tried, out_of_memory } = await ask("search", questionAt(place), SECONDS);
      const answer = rules !== null ? "table" : reason !== null ? "none" : "open";
      const cell: Cell = { ...place, answer, tried, start: start ?? "", evidence: rules ?? reason ?? "" };
      if (answer !== "open" && this.#atlas.at(place).answer === "open") this.#atlas.set(cell);
      if (answer !== "open" && place === this.#place) this.#stage(!prefersStillness(), cell);
      return { cell, outOfMemory: out_of_memory };
    });
  }

  #controls(): TemplateResult {
    const { task, coins, model, starts } = this.#place;
    const tab = (name: Place["task"]): TemplateResult =>
      html`<button aria-pressed=${name === task} @click=${() => this.#choose({ task: name }, false)}>${name}</button>`;
    return html`<div class="row terms">
      <div class="row tight tasks" role="group" aria-label="Task">${TASKS.map(tab)}</div>
      ${toggle("Coins", coins === "yes", (on) => this.#choose({ coins: on ? "yes" : "no" }, false))}
      ${toggle("Late moves", model === "async", (on) => this.#choose({ model: on ? "async" : "ssync" }, false))}
      ${toggle("Rigid starts", starts === "rigid", (on) => this.#choose({ starts: on ? "rigid" : "towerless" }, false))}
    </div>`;
  }

  #picture({ answer, start, n }: Cell): TemplateResult {
    if (this.#exhibit) return this.#exhibit.render();
    const words = answer === "none" ? stamp("bad", start ? "no way from\u00a0here" : "no protocol") : nothing;
    return html`<div class="room">
      <div class="ring">
        ${glyph(start || "0".repeat(n))}${answer === "open" ? html`<b class="pinned stamp unsettled">open</b>` : words}
      </div>
    </div>`;
  }

  #actions({ answer }: Cell): TemplateResult {
    const ring = this.#exhibit?.ring;
    const link = ring?.getAttribute("link");
    return html`<div class="row tight actions">
      ${ring ? playButton(ring.playing, () => this.#play()) : nothing}
      ${answer === "empty" ? nothing : button("Search it here", () => this.#search(), this.#job.running)}
      ${link && this.href(link) ? html`<a href=${linkTo(this.#workbench, link)}>Its rules</a>` : nothing}
    </div>`;
  }

  get #workbench(): string {
    return new URL(WORKBENCH, this.href("")).href;
  }

  protected body(): TemplateResult {
    const [cell, own] = [this.#cell, this.#job.fresh ? this.#job.result : undefined];
    return html`${this.#controls()} ${grid(this.#atlas, this.#place, (k, n) => this.#choose({ k, n }, true))}
      ${legend()}
      <div class="beside">
        ${this.#picture(cell)}
        <div class="stack">
          ${readout(verdict(this.#place, cell, own))} ${this.#actions(cell)} ${this.#job.status("Searching")}
        </div>
      </div>`;
  }
}
