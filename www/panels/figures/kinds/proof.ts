import { html, nothing, svg, unsafeCSS, type SVGTemplateResult, type TemplateResult } from "lit";
import { REPORT_RULES } from "../../../element/report.ts";
import { phaseTone } from "../../../element/rulebook.ts";
import { Job } from "../../../lab/job.ts";
import type { Proof, Sketch, SketchRule } from "../../../lab/messages.ts";
import { range } from "../../../shared/widget.ts";
import { count, listed } from "../../../shared/words.ts";
import { regionPicture } from "../../verify/region.ts";
import { Figure, readout, toggle } from "../figure.ts";
import styles from "./proof.css?inline";

/** The line of the report's program that is the second repair. */
const REPAIR = /^short-hole:.*$/m;
/** From top to bottom, so that nearly every step leads down. The other rules follow as the program has them. */
const FIRST = ["two-pairs", "isolated-4", "isolated-3", "isolated-2"];
/** The width of the steps beside the rows, and the height of a row, in the units of their picture. */
const [GUTTER, ROW] = [70, 60];

interface Finding {
  sketch: Sketch;
  proof: Proof;
}

/** "the longest or second longest hole shrinks", from those two exits. */
function merged(exits: string[]): string {
  const ranks = exits.map((exit) => /^the (\w+ )?longest hole shrinks$/.exec(exit));
  if (ranks.includes(null)) return listed(exits, "or");
  const brief = ["", "second ", "third ", "fourth "].flatMap((rank, at) =>
    ranks.some((it) => (it?.[1] ?? "") === rank) ? [["longest", "2nd", "3rd", "4th"][at] ?? ""] : [],
  );
  return `the ${listed(brief, "or")}${brief.at(-1) === "longest" ? "" : " longest"} hole shrinks`;
}

function row(rule: SketchRule, place: number, { loops }: Sketch): TemplateResult {
  const own = loops.filter(({ rules }) => rules.includes(place));
  const endless = own.find(({ exit }) => exit === null);
  const title = REPORT_RULES.find(({ name }) => name === (rule.name ?? "final-arrow"))?.when;
  let fate = html`<span class="note">no loop that outlasts a coin</span>`;
  if (endless) fate = html`<strong>↻ nothing shrinks: it can go on for ever</strong>`;
  else if (rule.stops_short) fate = html`<strong>may stop with a node unvisited</strong>`;
  else if (own.length > 0) fate = html`<b>↻</b> ${merged(own.map(({ exit }) => exit ?? ""))}`;
  else if (rule.name === null) fate = html`<strong>all stop, with every node visited</strong>`;
  return html`<li class=${endless || rule.stops_short ? "bad" : phaseTone(rule.phase ?? 3)}>
    ${regionPicture(endless?.example ?? rule.example)}
    <div>
      <p class="name">${title}</p>
      <p class="kinds" role="img" aria-label=${count(rule.regions, "kind")}>
        ${range(1, rule.regions).map(() => html`<i></i>`)}
      </p>
    </div>
    <p class="fate">${fate}</p>
  </li>`;
}

/** An arc from one row to another. One that leads up swings wide of the rest. */
function step(from: number, to: number): SVGTemplateResult {
  const way = Math.sign(to - from);
  const [start, end] = [(from + 0.5) * ROW + 9 * way, (to + 0.5) * ROW - 9 * way];
  const [edge, bulge] = [GUTTER - 6, GUTTER - 6 - 18 * (way < 0 ? 5.3 : to - from) ** 0.9];
  return svg`<path class=${way < 0 ? "up" : ""} d="M${GUTTER} ${start}C${bulge} ${start} ${bulge} ${end} ${edge} ${end}" />
    <path class="tip" d="M${edge} ${end - 3.5}l6 3.5-6 3.5z" />`;
}

function drawn(sketch: Sketch): TemplateResult {
  const rank = ({ name }: SketchRule): number => [...FIRST, name].indexOf(name);
  const rows = [...sketch.rules.entries()].sort(([, a], [, b]) => rank(a) - rank(b));
  const rowOf = (rule: number): number => rows.findIndex(([place]) => place === rule);
  return html`<svg viewBox="0 0 ${GUTTER} ${ROW * rows.length}" preserveAspectRatio="none" aria-hidden="true">
      ${sketch.arrows.map(([from, to]) => step(rowOf(from), rowOf(to)))}
    </svg>
    <ol>
      ${rows.map(([place, rule]) => row(rule, place, sketch))}
    </ol>`;
}

function verdict({ sketch, proof }: Finding): TemplateResult {
  if (proof.verdict === "unknown") return html`<strong>Not proved.</strong> ${proof.reason}`;
  if (proof.verdict === "fails")
    return html`<strong>No proof.</strong> A loop has no way out. The checker confirms it on ${proof.n} nodes: it is the
      report's second flaw.`;
  return html`<strong>Proved.</strong> These ${sketch.regions} kinds cover every ring from ${sketch.floor} nodes on. The
    checker has tried the smaller ones.`;
}

/** The proof for every ring, with its kinds of shape grouped by rule. */
export default class EveryRing extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #job = new Job<Finding>(this);
  #repaired = true;

  protected override study(): void {
    const repaired = this.#repaired;
    this.#job.start(async (ask) => {
      const { program = "" } = (await ask("protocols")).find(({ name }) => name === "report") ?? {};
      const question = repaired ? { protocol: "repaired" as const } : { program: program.replace(REPAIR, "") };
      const [sketch, proof] = [await ask("sketch", question), await ask("prove", question)];
      if (!sketch) throw new Error("The proof is too large to draw.");
      return { sketch, proof };
    });
  }

  protected body(): TemplateResult {
    const { result, failed } = this.#job;
    const flip = (repaired: boolean): void => {
      this.#repaired = repaired;
      this.study();
    };
    // The switch comes first, since what it changes is near the top.
    return html`<div class="finding ${result?.proof.verdict === "explores" ? "good" : "bad"}">
        ${toggle("Short-hole repair", this.#repaired, flip)}
        ${failed ? this.#job.status("Proving") : readout(result ? verdict(result) : "Proving…")}
      </div>
      <div class="sketch">${result ? drawn(result.sketch) : nothing}</div>`;
  }
}
