import { html, unsafeCSS, type TemplateResult } from "lit";
import { range } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Figure, readout } from "../figure.ts";
import { footprints } from "../footprints.ts";
import { stillsOf, type Still } from "../stills.ts";
import styles from "./cut.css?inline";

const N = 9;
/** From a row, build a tower. The walker then goes either way on a coin, and all stop once it is on the tower too. */
const RULES = [
  `${"111".padEnd(N, "0")} forward`,
  ...range(1, Math.floor(N / 2)).map((away) => `${`${"1".padEnd(away, "0")}2`.padEnd(N, "0")} forward back`),
].join("\n");
const TEAM = { n: String(N), robots: "8-0-1", rules: RULES, scheduler: "manual", seed: "1" } as const;
/** The tower is built, and the walker goes once round. So step d and step N − d both have it d nodes from the tower. */
const MOVES = ["0c", ...range(1, N - 1).map(() => "2c")];

const played = (moves: string[]): Still[] => stillsOf({ ...TEAM, script: [...moves, "end"].join("-") });

/** The twins are mirror images, so the moves after the cut are mirrored too. The engine refuses any that is not allowed. */
const shortened = (shape: number): Still[] =>
  played([...MOVES.slice(0, shape), ...MOVES.slice(N - shape).map((move) => move.replace("c", "a"))]);

/** The walker's distance from the tower on node 0, which is all that there is to a shape. */
const distance = ({ state }: Still): number => Math.max(...state.robots.map((node) => Math.min(node, N - node)));

function picture(still: Still): TemplateResult {
  const { step, robots, terminal } = still.state;
  const name = step === 0 ? "start" : terminal ? "stop" : distance(still);
  return html`${footprints(N, robots, still.trodden, terminal)}<span>${name}</span>`;
}

/** The heart of the lower bound: a lucky run, over the same run with a repeat cut out, which stops too early. */
export default class Cut extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #whole = played(MOVES);
  /** The shape whose two occurrences the cut joins. */
  #shape = 2;

  #before(still: Still, step: number): TemplateResult {
    if (step === 0 || still.state.terminal) return html`<li><div>${picture(still)}</div></li>`;
    const shape = distance(still);
    const pick = (): void => {
      this.#shape = shape;
      this.requestUpdate();
    };
    return html`<li>
      <button
        aria-label="Shape ${shape}${step === shape ? "" : " again"}"
        aria-pressed=${shape === this.#shape}
        @click=${pick}
      >
        ${picture(still)}
      </button>
    </li>`;
  }

  /** What is left of a step of the whole run. */
  #after(short: Still[], step: number): TemplateResult {
    const [first, second] = [this.#shape, N - this.#shape];
    const still = step <= first ? short[step] : step > second ? short[step - (second - first)] : undefined;
    if (!still) return html`<li class="gone" aria-hidden="true"></li>`;
    return html`<li class=${still.state.terminal ? "bad" : step === first ? "joint" : ""}>
      <div>${picture(still)}</div>
    </li>`;
  }

  protected body(): TemplateResult {
    const short = shortened(this.#shape);
    const missed = N - (short.at(-1)?.state.visited ?? N);
    return html`<div class="run elastic custom">
        ${readout(html`This lucky run visits every node, but <strong>shape ${this.#shape} comes back</strong>, mirrored.`, true)}
        <ol class="strip">
          ${this.#whole.map((still, step) => this.#before(still, step))}
        </ol>
      </div>
      <div class="run elastic custom">
        ${readout(html`If we cut out the steps between and mirror the rest, it <strong class="bad">misses ${count(missed, "node")}</strong>.`)}
        <ol class="strip">
          ${this.#whole.map((_, step) => this.#after(short, step))}
        </ol>
      </div>`;
  }
}
