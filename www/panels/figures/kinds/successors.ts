import { html, unsafeCSS, type TemplateResult } from "lit";
import { prose } from "../../../shared/widget.ts";
import { Figure } from "../figure.ts";
import { footprints } from "../footprints.ts";
import { differences, holesOf, recorded } from "../holes.ts";
import { stillsOf, type Still } from "../stills.ts";
import styles from "./successors.css?inline";

/** The two holes beside the lone robot, in three shapes of one kind. */
const MEMBERS = [
  [2, 5],
  [3, 6],
  [8, 13],
] as const;

const kindOf = ({ state }: Still): string => differences(holesOf(state)).map(recorded).join(", ");

function shape({ state }: Still): TemplateResult {
  return html`<div class="shape">
    ${footprints(state.n, state.robots, new Set())}
    <p>holes ${holesOf(state).join(", ")}</p>
  </div>`;
}

/** Three shapes of one kind take the same step. Only the smallest arrives in another kind. */
export default class Successors extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #steps = MEMBERS.map(([near, far]) =>
    stillsOf(
      { n: String(4 + near + far), robots: `0-1-2-${3 + near}`, scheduler: "synchronous", seed: "1" },
      ({ step }) => step === 1,
    ),
  );

  /** The shapes at a step, in one box for each kind. */
  #boxes(step: number, title: (kind: string) => string): TemplateResult[] {
    const stills = this.#steps.flatMap((run) => run[step] ?? []);
    return [...new Set(stills.map(kindOf))].map((kind) => {
      const own = stills.filter((still) => kindOf(still) === kind);
      return html`<div class="box" .style=${`grid-column:span ${own.length}`}>
        <p class="title">${prose(html`${title(kind)} <b>${kind}</b>`)}</p>
        ${own.map(shape)}
      </div>`;
    });
  }

  protected body(): TemplateResult {
    const first = this.#steps[0]?.[0];
    return html`<div class="steps elastic phase-1">
      ${this.#boxes(0, () => "Before the step, all are of one kind:")} ${MEMBERS.map(() => html`<i class="down"></i>`)}
      ${this.#boxes(1, (kind) => (first && kind === kindOf(first) ? "Still the same kind:" : "A new kind:"))}
    </div>`;
  }
}
