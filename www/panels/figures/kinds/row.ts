import { css, html, type TemplateResult } from "lit";
import { REPORT_RULES } from "../../../element/report.ts";
import { phaseTone } from "../../../element/rulebook.ts";
import type { State } from "../../../engine.ts";
import { prose } from "../../../shared/widget.ts";
import type { Surroundings } from "../../panel.ts";
import { Exhibit } from "../exhibit.ts";
import { Figure, playButton, resetButton } from "../figure.ts";
import { stillsOf } from "../stills.ts";

/** A start that needs no coin on its way to a row. */
const RUN = { n: "15", robots: "10-14-1-4", scheduler: "synchronous", seed: "1" } as const;

const gathered = ({ phase }: State): boolean => phase !== 1;

/** One way into a row, a rule at a time. Each rule appears when the run comes to it, and stays. */
export default class Row extends Figure {
  static override styles = [
    Figure.styles,
    css`
      li {
        padding: 3px 0 3px 12px;
        border-left: 2px solid var(--trail);
        color: var(--muted);
        line-height: 1.35;
      }
      li b {
        display: block;
        font-weight: 600;
      }
      .now {
        border-color: var(--accent);
        color: var(--text);
      }
      .now b {
        color: var(--accent);
      }
      @media screen {
        .later {
          visibility: hidden;
        }
      }
      @container (width < 600px) {
        .row {
          order: -1;
        }
      }
    `,
  ];

  readonly #exhibit = new Exhibit(this, { ...RUN, speed: "0.8", labels: "holes", hide: "count visited activity" });
  readonly #rules = [...new Set(stillsOf(RUN, gathered).map(({ state }) => state.rule))];

  constructor(surroundings: Surroundings) {
    super(surroundings);
    this.#exhibit.stopWhen(({ rule }) => rule !== this.#exhibit.session?.run.before.rule);
  }

  protected body(): TemplateResult {
    const { ring, shown, session } = this.#exhibit;
    const reached = shown ? this.#rules.indexOf(shown.rule) : 0;
    const item = (rule: string, at: number): TemplateResult => {
      const { when = "", asks = "", phase = 1 } = REPORT_RULES.find(({ name }) => name === rule) ?? {};
      return html`<li class="${phaseTone(phase)} ${at === reached ? "now" : at > reached ? "later" : ""}">
        <b>${prose(when)}</b> ${prose(phase === 1 ? asks : "next comes the tower")}
      </li>`;
    };
    const over = session !== undefined && gathered(session.run.state);
    const follow = (): void => {
      if (over) ring.reset();
      else session?.toggle();
    };
    return html`<div class="beside">
      ${this.#exhibit.render()}
      <div class="stack">
        <ol aria-live="polite">
          ${this.#rules.map(item)}
        </ol>
        <div class="row tight">
          ${playButton(ring.playing, follow, over ? "Again" : "Follow this rule")}
          ${resetButton("Start again", () => ring.reset())}
        </div>
      </div>
    </div>`;
  }
}
