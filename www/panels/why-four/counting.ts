import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Memory } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";
import { icon } from "../../shared/icons.ts";
import { choices, range, select } from "../../shared/widget.ts";
import { count, figure } from "../../shared/words.ts";
import { Panel } from "../panel.ts";

const TEAMS = [1, 2, 3, 4];
const SIZES = range(4, 12);

type Cell = { n: number; k: number } & Memory;

const enough = ({ classes, needed }: Memory): boolean => classes.length >= needed;

/** The counting argument: the tower classes that a team has, beside those that it needs. */
export class Counting extends Panel {
  readonly #job = new Job<Cell[]>(this);
  #chosen = { k: 3, n: 9 };

  protected study(): void {
    const cells = TEAMS.flatMap((k) => SIZES.filter((n) => n > k).map((n) => ({ n, k })));
    this.#job.start((ask) =>
      Promise.all(cells.map(async (cell) => ({ ...cell, ...(await ask("memory", { ...cell, protocol: "custom" })) }))),
    );
  }

  #choose(k: number, n: number): void {
    this.#chosen = { k, n: Math.max(n, k + 1) };
    this.requestUpdate();
  }

  #cell(k: number, n: number): Cell | undefined {
    return this.#job.result?.find((cell) => cell.k === k && cell.n === n);
  }

  #table(): TemplateResult {
    const entry = (k: number, n: number): TemplateResult => {
      const cell = this.#cell(k, n);
      if (!cell) return html`<td></td>`;
      const chosen = k === this.#chosen.k && n === this.#chosen.n;
      return html`<td
        class="${enough(cell) ? "good" : ""} ${chosen ? "chosen" : ""}"
        @click=${() => this.#choose(k, n)}
      >
        ${cell.classes.length}/${cell.needed}
      </td>`;
    };
    return html`<div class="scroll" tabindex="0" role="group" aria-label="Tower classes for each team and ring">
      <table class="counts">
        <caption class="note">
          Each cell shows the classes that a team has, and those that it needs. It is bold if the team has enough.
        </caption>
        <tr>
          <th scope="row">n</th>
          ${SIZES.map((n) => html`<th scope="col">${n}</th>`)}
        </tr>
        ${TEAMS.map(
          (k) =>
            html`<tr>
              <th scope="row">k = ${k}</th>
              ${SIZES.map((n) => entry(k, n))}
            </tr>`,
        )}
      </table>
    </div>`;
  }

  #drawn(cell: Cell): TemplateResult {
    const { k, n, classes, needed } = cell;
    const missing = range(classes.length + 1, needed);
    const ending = enough(cell)
      ? "That is enough, so this argument does not rule out a protocol."
      : `It is ${figure(missing.length)} short, so no protocol explores.`;
    return html`<div class="verdict ${enough(cell) ? "good" : "bad"}" role="status">
        ${icon(enough(cell) ? "tick" : "close")}
        <p>
          <strong
            >A team of ${k} on ${n} nodes has ${count(classes.length, "class", "classes")}, and needs ${needed}.</strong
          >
          <span class="note">${ending}</span>
        </p>
      </div>
      <ol class="glyphs">
        ${classes.map((digits, at) => html`<li class=${at < needed ? "phase-2" : ""}>${glyph(digits)}${at < needed ? at + 1 : "spare"}</li>`)}
        ${missing.map((number) => html`<li><i class="missing" role="img" aria-label="missing"></i>${number}</li>`)}
      </ol>`;
  }

  protected body(): TemplateResult {
    const { k, n } = this.#chosen;
    const cell = this.#cell(k, n);
    return html`<h3>Towers are the only memory</h3>
      <p class="prose">
        A configuration with no tower could be a fresh start, so it cannot record any progress. Nor can a tower of all
        the robots, which looks the same wherever it stands. Suppose that robots are activated one at a time. To build a
        tower and then visit the
        <span class="formula"><var>n</var> − <var>k</var></span> free nodes, a team of <var>k</var> robots must pass
        through <span class="formula"><var>n</var> − <var>k</var> + 1</span> different <em>classes</em> (configurations
        up to turning and mirroring) that hold a tower of fewer than <var>k</var> robots.
      </p>
      ${this.#job.status("Counting")}
      <div class="pair">
        <div class="stack">
          <div class="row">
            ${select("Robots k", choices(TEAMS), k, (k) => this.#choose(k, n))}
            ${select("Ring size n", choices(SIZES.filter((n) => n > k)), n, (n) => this.#choose(k, n))}
          </div>
          ${this.#table()}
        </div>
        <div class="stack">${cell ? this.#drawn(cell) : nothing}</div>
      </div>`;
  }
}
