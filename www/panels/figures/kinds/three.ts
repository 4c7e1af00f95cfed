import { html, unsafeCSS, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { prose, range } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Figure, slider } from "../figure.ts";
import { footprints } from "../footprints.ts";
import styles from "./three.css?inline";

const SIZES: [number, number] = [4, 12];
/** `posts` are the nodes of those who stand still: a tower, and perhaps a head. */
const TEAMS = [
  { k: 3, name: "Three robots", tone: "custom", posts: [0, 0] },
  { k: 4, name: "Four robots", tone: "phase-3", posts: [0, 0, 1] },
];

/** The shapes that a team needs for counting, and the point at which three robots have no new one. */
export default class Three extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  /** For each team and ring, how many shapes can hold a memory. */
  readonly #supply = new Job<Map<string, number>>(this);
  #n = 9;

  protected override study(): void {
    this.#supply.start(async (ask) => {
      const supply = new Map<string, number>();
      for (const { k } of TEAMS)
        for (const n of range(...SIZES))
          supply.set(`${k} ${n}`, (await ask("memory", { n, k, protocol: "custom" })).classes.length);
      return supply;
    });
  }

  #team({ k, name, tone, posts }: (typeof TEAMS)[number]): TemplateResult {
    const n = this.#n;
    // The walker goes anticlockwise, and the visited nodes end one past the tower. Shapes are numbered as they first occur.
    const slot = (visited: number): TemplateResult => {
      const away = visited - 2;
      const again = k === 3 && 2 * away > n;
      const trodden = new Set(range(-away, 1).map((node) => (node + n) % n));
      return html`<li class=${again ? "bad" : ""}>
        ${footprints(n, [...posts, n - away], trodden)}
        <p>${again ? html`<b>${n - away}</b> again` : html`<b>${visited - k + 1}</b>`}</p>
      </li>`;
    };
    const [need, have] = [n - k + 1, this.#supply.result?.get(`${k} ${n}`)];
    const supply =
      have === undefined
        ? ""
        : have < need
          ? html`, and have <strong class="bad">only ${have}</strong>`
          : ", and have enough";
    return html`<div class="team elastic ${tone}">
      <p class="tally readout" aria-live="polite">
        ${prose(html`<span class="name">${name}</span> need 1 + ${n - k} = ${count(need, "shape")}${supply}.`)}
      </p>
      <ol class="strip">
        ${range(k, n).map(slot)}
      </ol>
    </div>`;
  }

  protected body(): TemplateResult {
    const resize = (n: number): void => {
      this.#n = n;
      this.requestUpdate();
    };
    return html`${TEAMS.map((team) => this.#team(team))}
      <div class="row centred">${slider("Nodes", SIZES, this.#n, resize)}</div>
      ${this.#supply.failed ? this.#supply.status("Counting") : ""}`;
  }
}
