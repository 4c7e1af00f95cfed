import { html, nothing, unsafeCSS, type TemplateResult } from "lit";
import report from "../../../../programs/report.rules?raw";
import { REPORT_RULES } from "../../../element/report.ts";
import { phaseTone } from "../../../element/rulebook.ts";
import { Job } from "../../../lab/job.ts";
import type { Proof, Sketch, SketchRule } from "../../../lab/messages.ts";
import { prose } from "../../../shared/widget.ts";
import { count, listed } from "../../../shared/words.ts";
import { regionPicture } from "../../verify/region.ts";
import { LOOP } from "../kind-pictures.ts";
import { Figure, readout, toggle } from "../figure.ts";
import { rails, type Step } from "../rails.ts";
import styles from "./proof.css?inline";

/** The line of the report's program that is the second repair. */
const REPAIR = /^short-hole:.*$/m;
/** From top to bottom, so that nearly every step leads down. The other rules follow as the program has them. */
const FIRST = ["two-pairs", "isolated-4", "isolated-3", "isolated-2"];

interface Finding {
  sketch: Sketch;
  proof: Proof;
}

/** The prover says which hole shrinks, once for each loop. Here they are told together. */
const shrinking = (exits: string[]): string =>
  exits.every((exit) => /^the .*longest hole shrinks$/.test(exit)) ? "a hole shrinks" : listed(exits, "or");

/** The prover lists no loop that any fall of the coins can end. A rule with a coin has one: all may stay. */
const tosses = (name: string | null): boolean => new RegExp(`^${name ?? ""}:.*stay forward`, "m").test(report);

const titleOf = (rule: SketchRule | undefined): string =>
  REPORT_RULES.find(({ name }) => name === (rule?.name ?? "final-arrow"))?.when ?? "";

function row(rule: SketchRule, place: number, { loops, arrows, rules }: Sketch): TemplateResult {
  const own = loops.filter(({ rules }) => rules.includes(place));
  const endless = own.find(({ exit }) => exit === null);
  const next = arrows.flatMap(([from, to]) => (from === place ? [titleOf(rules[to])] : []));
  let fate: TemplateResult = tosses(rule.name) ? html`${LOOP} a coin ends it` : html`no loop`;
  if (endless) fate = html`${LOOP} <strong>nothing shrinks or ends it</strong>`;
  else if (rule.stops_short) fate = html`<strong>may stop with a node unvisited</strong>`;
  else if (own.length > 0) fate = html`${LOOP} ${shrinking(own.map(({ exit }) => exit ?? ""))}`;
  else if (rule.name === null) fate = html`<strong>all stop, all is visited</strong>`;
  return html`<li class=${endless || rule.stops_short ? "bad" : phaseTone(rule.phase ?? 3)}>
    ${regionPicture(endless?.example ?? rule.example)}
    <div>
      <p class="name">${prose(titleOf(rule))}</p>
      <p class="kinds">${count(rule.regions, "kind")}</p>
    </div>
    <p class="fate">${prose(fate)}</p>
    ${next.length > 0 ? html`<p class="unseen">Next: ${listed(next, "or")}.</p>` : nothing}
  </li>`;
}

function drawn(sketch: Sketch, lit: number | undefined): TemplateResult {
  const rank = ({ name }: SketchRule): number => [...FIRST, name].indexOf(name);
  const rows = [...sketch.rules.entries()].sort(([, a], [, b]) => rank(a) - rank(b));
  const rowOf = (rule: number): number => rows.findIndex(([place]) => place === rule);
  const steps = sketch.arrows.map(([from, to]): Step => [rowOf(from), rowOf(to)]);
  return html`${rails(rows.length, steps, lit)}
    <ol>
      ${rows.map(([place, rule]) => row(rule, place, sketch))}
    </ol>`;
}

function verdict({ sketch, proof }: Finding): TemplateResult {
  if (proof.verdict === "unknown") return html`<strong>Not proved.</strong> ${proof.reason}`;
  if (proof.verdict === "fails")
    return html`<strong>No proof.</strong> The adversary can stay in one loop, and the checker confirms it on ${proof.n}
      nodes. This is the report's endless chase.`;
  return html`<strong>Proved.</strong> Small rings are quick to check one by one, here those below ${sketch.floor}
    nodes. On all the rest, every shape that arises is of one of the ${sketch.regions} kinds below.`;
}

/** The proof for every ring, with its kinds of shape grouped by rule. */
export default class EveryRing extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #job = new Job<Finding>(this);
  #repaired = true;
  #lit: number | undefined;

  protected override study(): void {
    const repaired = this.#repaired;
    this.#job.start(async (ask) => {
      const question = repaired ? { protocol: "repaired" as const } : { program: report.replace(REPAIR, "") };
      const [sketch, proof] = [await ask("sketch", question), await ask("prove", question)];
      if (!sketch) throw new Error("The proof is too large to draw.");
      return { sketch, proof };
    });
  }

  protected body(): TemplateResult {
    const { result, failed } = this.#job;
    const point = ({ target, type, pointerType }: PointerEvent): void => {
      // A finger leaves as soon as it has chosen.
      if (type === "pointerleave" && pointerType === "touch") return;
      const at = [...this.renderRoot.querySelectorAll("li")].findIndex((row) => row.contains(target as Node));
      this.#lit = at < 0 ? undefined : at;
      this.requestUpdate();
    };
    const flip = (repaired: boolean): void => {
      this.#repaired = repaired;
      this.#job.clear();
      this.study();
    };

    return html`<div class="finding ${result?.proof.verdict === "explores" ? "good" : "bad"}">
        ${toggle("Repair", this.#repaired, flip)}
        ${failed ? this.#job.status("Proving") : readout(result ? verdict(result) : "Proving…")}
      </div>
      <div class="sketch elastic" @pointerover=${point} @pointerleave=${point}>
        ${result ? drawn(result.sketch, this.#lit) : nothing}
      </div>`;
  }
}
