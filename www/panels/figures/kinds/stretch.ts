import { css, html, type TemplateResult } from "lit";
import { Exhibit } from "../exhibit.ts";
import { Figure, slider } from "../figure.ts";
import { differences, recorded } from "../holes.ts";
import { kindPicture } from "../kind-pictures.ts";

const SIZES: [number, number] = [10, 60];

const nearHole = (n: number): number => Math.floor((n - 4) / 3);
const member = (n: number): { n: string; robots: string } => ({ n: String(n), robots: `0-1-2-${3 + nearHole(n)}` });

const line = (name: string, cells: (number | string)[], tone = ""): TemplateResult =>
  html`<tr class=${tone}>
    <th scope="row">${name}</th>
    ${cells.map((cell) => html`<td>${cell}</td>`)}
  </tr>`;

/** One kind of shape, on rings of many sizes. */
export default class Stretch extends Figure {
  static override styles = [
    Figure.styles,
    css`
      .glyph {
        width: 100%;
        height: 100%;
        padding: 2%;
      }
      .glyph * {
        vector-effect: non-scaling-stroke;
        stroke-width: 1.5;
      }
      .region .open {
        stroke-dasharray: 4 7;
      }
      table {
        align-self: center;
        border-collapse: collapse;
        font-size: 15px;
        font-variant-numeric: tabular-nums;
      }
      th {
        padding: 2px 12px 2px 0;
        color: var(--muted);
        font-weight: 400;
        text-align: left;
      }
      td {
        width: 3.5em;
        text-align: center;
      }
      .kind > * {
        border-top: 1px solid var(--line);
        color: var(--phase-1);
        font-weight: 600;
      }
    `,
  ];

  #n = 17;
  readonly #exhibit = new Exhibit(this, { ...member(this.#n), seed: "1", labels: "holes", hide: "count visited" });

  protected body(): TemplateResult {
    const [n, near] = [this.#n, nearHole(this.#n)];
    const holes = [0, 0, near, n - 4 - near];
    const added = differences(holes);
    const resize = (n: number): void => {
      this.#n = n;
      for (const [name, value] of Object.entries(member(n))) this.#exhibit.ring.setAttribute(name, value);
    };
    return html`<div class="twins phase-1">
        <div>
          <p class="name">A shape on ${n} nodes</p>
          ${this.#exhibit.render()}
        </div>
        <div>
          <p class="name">Its kind</p>
          <div class="room"><div class="ring">${kindPicture(2)}</div></div>
        </div>
      </div>
      <table>
        ${line("Holes", holes)} ${line("Differences", added)} ${line("Its kind", added.map(recorded), "kind")}
      </table>
      <div class="row centred">${slider("Nodes", SIZES, n, resize)}</div>`;
  }
}
