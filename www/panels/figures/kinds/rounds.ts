import { css, html, nothing, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import { count } from "../../../shared/words.ts";
import { Figure } from "../figure.ts";
import { NODES, solve, TEAMS, type Form } from "../teams.ts";

/** Each team's expected rounds, as a bar that begins with the lower bound. */
export default class Rounds extends Figure {
  static override styles = [
    Figure.styles,
    css`
      ul {
        display: grid;
        grid-auto-rows: 1fr;
      }
      li {
        display: grid;
        align-content: center;
        align-items: center;
        gap: 2px 12px;
      }
      .bar {
        display: flex;
        align-items: center;
        min-height: 1lh;
        padding-right: 36px;
        white-space: nowrap;
      }
      .swatch {
        flex: none;
        height: 18px;
        background: var(--phase-1);
      }
      .swatch.floor {
        background: var(--line);
      }
      .bar b {
        padding-left: 8px;
        font-weight: 600;
      }
      .key .swatch {
        display: inline-block;
        width: 12px;
        height: 12px;
        vertical-align: -1px;
      }
      @container (width >= 600px) {
        li {
          grid-template-columns: 180px minmax(0, 1fr);
        }
      }
    `,
  ];

  readonly #job = new Job<Form[]>(this);

  protected override study(): void {
    solve(this.#job);
  }

  protected body(): TemplateResult {
    const forms = this.#job.result ?? [];
    const most = Math.max(...forms.map(({ steps }) => steps ?? 0));
    const waiting = this.#job.running ? "Solving…" : "";
    const piece = (kind: string, rounds: number): TemplateResult =>
      html`<i class="swatch ${kind}" .style=${`width:${(100 * rounds) / most}%`}></i>`;
    const team = ({ name }: (typeof TEAMS)[number], at: number): TemplateResult => {
      const { robots = [], steps } = forms[at] ?? {};
      const floor = Math.ceil((NODES - robots.length) / 2);
      return html`<li>
        <p><span class="name">${name}</span> <span class="note">${steps ? count(robots.length, "robot") : ""}</span></p>
        <p class="bar">
          ${steps ? html`${piece("floor", floor)}${piece("", steps - floor)}<b>${Math.round(steps)}</b>` : waiting}
        </p>
      </li>`;
    };
    return html`<ul class="elastic">
        ${TEAMS.map(team)}
      </ul>
      <p class="note key" translate="yes"><i class="swatch floor"></i> the lower bound, which no team can beat</p>
      ${this.#job.failed ? this.#job.status("Solving") : nothing}`;
  }
}
