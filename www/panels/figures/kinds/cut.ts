import { html, unsafeCSS, type TemplateResult } from "lit";
import { range } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { Exhibit } from "../exhibit.ts";
import { button, Figure, readout, resetButton } from "../figure.ts";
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
/** The tower is built, and the walker goes once round. */
const MOVES = ["0c", ...range(1, N - 1).map(() => "2c")];

/** Two steps of the whole run that have one shape. */
type Pair = [first: number, second: number];
const EXAMPLE: Pair = [2, 7];

const scripted = (moves: string[]): string => [...moves, "end"].join("-");

/** The twins are mirror images, so the moves after the cut are mirrored too. The engine refuses any that is not allowed. */
const shortened = ([first, second]: Pair): string =>
  scripted([...MOVES.slice(0, first), ...MOVES.slice(second).map((move) => move.replace("c", "a"))]);

/** The heart of the lower bound: the reader cuts a repeat out of a run, and what is left stops too early. */
export default class Cut extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #whole = stillsOf({ ...TEAM, script: scripted(MOVES) });
  readonly #exhibit = new Exhibit(this, { hide: "count pointers activity" });
  /** The steps that the reader has picked: at most two, in order. */
  #picked: number[] = [];
  #mistaken = false;
  /** The run that is left after the cut. */
  #short: Still[] | undefined;

  protected override pose(): (() => void) | undefined {
    if (this.#short) return undefined;
    const picked = this.#picked;
    this.#cut(this.#pair ?? EXAMPLE, N);
    return () => this.#show(picked);
  }

  protected override firstUpdated(): void {
    this.#show([]);
  }

  get #pair(): Pair | undefined {
    const [first, second] = this.#picked;
    return first === undefined || second === undefined ? undefined : [first, second];
  }

  #open(script: string, step: number): void {
    this.#exhibit.open({ ...TEAM, script, step });
    this.requestUpdate();
  }

  /** The whole run, with these steps picked. */
  #show(picked: number[], mistaken = false): void {
    [this.#picked, this.#mistaken, this.#short] = [picked.toSorted((a, b) => a - b), mistaken, undefined];
    this.#open(scripted(MOVES), picked.at(-1) ?? 0);
  }

  #pick(step: number): void {
    const [held, ...others] = this.#picked;
    if (held === undefined || others.length > 0) this.#show([step]);
    else if (held === step) this.#show([]);
    else if (this.#whole[held]?.shape === this.#whole[step]?.shape) this.#show([held, step]);
    else this.#show([step], true);
  }

  #cut(pair: Pair, step: number): void {
    const script = shortened(pair);
    [this.#picked, this.#short] = [pair, stillsOf({ ...TEAM, script })];
    this.#open(script, Math.min(step, this.#short.length - 1));
  }

  #words(): TemplateResult {
    const [picked, shown] = [this.#picked[0], this.#exhibit.shown];
    if (this.#short) {
      return shown?.terminal
        ? html`The same rules, and the same last shape, so they stop.
            <strong class="bad">But ${count(N - shown.visited, "node is", "nodes are")} unvisited.</strong>`
        : html`The shorter run. At the cut, the robots notice nothing.`;
    }
    if (this.#pair)
      return html`<strong>Mirror images: one shape.</strong> Whatever the robots did after the second, they may do,
        mirrored, after the first.`;
    if (picked === undefined) return html`Find <strong>a shape that comes twice</strong>. Mirror images count.`;
    const again = this.#whole.filter(({ shape }) => shape === this.#whole[picked]?.shape).length > 1;
    return html`${this.#mistaken ? "Those two differ." : ""}
    ${again ? html`Now pick <strong>this one's mirror image</strong>.` : "This shape comes only once. Try another."}`;
  }

  #slot(whole: Still, step: number): TemplateResult {
    const [first, second] = this.#pair ?? [N, N];
    const between = step > first && step <= second;
    const left = between ? undefined : this.#short?.[step > second ? step - (second - first) : step];
    const { state, trodden } = left ?? whole;
    const marks = [
      between && (this.#short ? "gone" : "between"),
      left && left.state.step === this.#exhibit.shown?.step && "now",
      state.terminal && state.visited < N && "bad",
    ];
    return html`<li class=${marks.filter(Boolean).join(" ")}>
      <button
        aria-label="Shape ${step + 1}"
        aria-pressed=${this.#picked.includes(step)}
        @click=${() => this.#pick(step)}
      >
        ${footprints(N, state.robots, trodden, state.terminal)}
        <span>${between && this.#short ? "cut" : state.terminal ? `${state.visited}, stop` : state.visited}</span>
      </button>
    </li>`;
  }

  protected body(): TemplateResult {
    const pair = this.#pair;
    const advance = (): void => {
      if (!pair) {
        this.#show(EXAMPLE);
        return;
      }
      this.#cut(pair, 0);
      this.#exhibit.ring.play();
    };
    const name = this.#short ? "Replay" : pair ? "Cut between them" : "Show me";
    return html`<ol class="strip custom">
        ${this.#whole.map((still, step) => this.#slot(still, step))}
      </ol>
      <div class="beside custom">
        ${this.#exhibit.render(this.#short && this.#exhibit.ending())}
        <div class="stack">
          ${readout(this.#words())}
          <div class="row tight">
            ${button(name, advance, false, pair ? "primary wide" : "wide")}
            ${resetButton("Start again", () => this.#show([]))}
          </div>
        </div>
      </div>`;
  }
}
