import { html, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { glyph } from "../../../shared/glyph.ts";
import { range } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Figure, playButton, slider } from "../figure.ts";

const SIZES: [number, number] = [4, 12];
/** Milliseconds that each size is shown while the ring grows. */
const BEAT = 1100;
const TEAMS = [
  { k: 3, name: "Three robots", marks: "2" },
  { k: 4, name: "Four robots", marks: "21" },
];

/** One digit a node, for each place of a robot that walks anticlockwise, away from those that mark its start. */
function walk(n: number, k: number, marks: string): string[] {
  const first = k - 2;
  return range(first, first + n - k).map((away) => `${marks.padEnd(n - away, "0")}1`.padEnd(n, "0"));
}

const mirrored = (digits: string): string => digits.charAt(0) + Array.from(digits.slice(1)).reverse().join("");

/** The shapes that a team needs for counting, and the point at which three robots have no new one. */
export default class Three extends Figure {
  /** For each team and ring, how many shapes can hold a memory. */
  readonly #supply = new Job<Map<string, number>>(this);
  #n = 11;
  #growing: ReturnType<typeof setTimeout> | undefined;

  protected override study(): void {
    this.#supply.start(async (ask) => {
      const supply = new Map<string, number>();
      for (const { k } of TEAMS)
        for (const n of range(...SIZES))
          supply.set(`${k} ${n}`, (await ask("memory", { n, k, protocol: "custom" })).classes.length);
      return supply;
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resize(this.#n);
  }

  #resize(n: number, goOn = false): void {
    clearTimeout(this.#growing);
    this.#n = n;
    this.#growing = goOn && n < SIZES[1] ? setTimeout(() => this.#resize(n + 1, true), BEAT) : undefined;
    this.requestUpdate();
  }

  #team({ k, name, marks }: (typeof TEAMS)[number]): TemplateResult {
    const shapes = walk(this.#n, k, marks);
    const twinOf = (digits: string): number => shapes.indexOf(mirrored(digits));
    const repeats = (digits: string, at: number): boolean => twinOf(digits) >= 0 && twinOf(digits) < at;
    // The visited nodes end one past the tower.
    const picture = (digits: string, at: number): TemplateResult =>
      html`<div class="shaded" .style=${`--from:${(2 - k - at) / this.#n}turn;--span:${(k + at - 1) / this.#n}turn`}>
        ${glyph(digits)}
      </div>`;
    const slot = (digits: string, at: number): TemplateResult =>
      repeats(digits, at)
        ? html`<li class="bad">${picture(digits, at)}<b>${k + at}</b>mirrors ${k + twinOf(digits)}</li>`
        : html`<li class="good">${picture(digits, at)}<b>${k + at}</b>visited</li>`;
    const early = k + twinOf(shapes.at(-1) ?? "");
    const moral = shapes.some(repeats)
      ? `To the robots, ${this.#n} looks like ${early}. If they stop at ${this.#n}, they stop at ${early}.`
      : "No shape comes twice.";
    const have = this.#supply.result?.get(`${k} ${this.#n}`);
    return html`<div class=${shapes.some(repeats) ? "bad" : "good"}>
      <p class="tally" aria-live=${this.#growing ? "off" : "polite"}>
        <span class="name">${name}</span> need
        ${count(shapes.length, "shape")}${
          have === undefined ? "" : `, and have ${have < shapes.length ? `only ${have}` : "enough"}`
        }.
      </p>
      <ol class="slots">
        ${shapes.map(slot)}
      </ol>
      ${k === 3 ? html`<p class="note moral">${moral}</p>` : ""}
    </div>`;
  }

  protected body(): TemplateResult {
    const growing = this.#growing !== undefined;
    const grow = (): void => this.#resize(growing ? this.#n : SIZES[0], !growing);
    return html`${TEAMS.map((team) => this.#team(team))}
      <div class="row centred">
        ${playButton(growing, grow, "Grow the ring")} ${slider("Nodes", SIZES, this.#n, (n) => this.#resize(n))}
      </div>
      ${this.#supply.failed ? this.#supply.status("Counting") : ""}`;
  }
}
