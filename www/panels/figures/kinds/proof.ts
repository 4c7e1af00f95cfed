import { html, nothing, unsafeCSS, type TemplateResult } from "lit";
import report from "../../../../programs/report.rules?raw";
import { phaseTone } from "../../../element/rulebook.ts";
import { Job } from "../../../lab/job.ts";
import type { Proof, Sketch, SketchRule } from "../../../lab/messages.ts";
import { prose } from "../../../shared/widget.ts";
import { count, listed } from "../../../shared/words.ts";
import { regionPicture } from "../../verify/region.ts";
import { LOOP } from "../kind-pictures.ts";
import { Figure, readout, toggle } from "../figure.ts";

import styles from "./proof.css?inline";

/** The line of the report's program that is the second repair. */
const REPAIR = /^short-hole:.*$/m;

/** The boxes, from top to bottom. The first holds every rule that no other names, and the last the kinds with no rule. */
const BOXES = [
  { title: "Scattered, or in two pairs" },
  { title: "One pair", rule: "one-pair" },
  { title: "Three in a row", rule: "three-segment" },
  { title: "Four in a row", rule: "four-segment" },
  { title: "A tower, and one robot walking", rule: "arrow" },
  { title: "The walk is over", rule: null },
];

type Arrow = [from: number, to: number];

interface Finding {
  sketch: Sketch;
  proof: Proof;
}

const boxOf = (rule: SketchRule | undefined): number =>
  Math.max(
    0,
    BOXES.findIndex((box) => box.rule === rule?.name),
  );

/** The prover lists no loop that any fall of the coins can end. A rule with a coin has one: all may stay. */
const tosses = (name: string | null): boolean => new RegExp(`^${name ?? ""}:.*stay forward`, "m").test(report);

function arrowsOf({ arrows, rules }: Sketch): Arrow[] {
  const all = arrows.map(([from, to]): Arrow => [boxOf(rules[from]), boxOf(rules[to])]);
  return [...new Map(all.map((arrow) => [arrow.join(), arrow])).values()].filter(([from, to]) => from !== to);
}

function box(at: number, sketch: Sketch): TemplateResult {
  const rules = sketch.rules.filter((rule) => boxOf(rule) === at);
  const loops = sketch.loops.filter((loop) => loop.rules.some((rule) => boxOf(sketch.rules[rule]) === at));
  const [endless, short] = [loops.find(({ exit }) => exit === null), rules.some((rule) => rule.stops_short)];
  const exits = [loops.length > 0 && "a hole shrinks", rules.some(({ name }) => tosses(name)) && "a coin breaks a tie"];
  const reasons = listed(
    exits.filter((exit) => exit !== false),
    "or",
  );
  let fate = reasons ? html`${LOOP} Loops end because ${reasons}.` : html`They stop, with every node visited.`;
  if (endless) fate = html`${LOOP} <strong>In this loop no hole shrinks, and no coin helps.</strong>`;
  else if (short) fate = html`<strong>They may stop with a node unvisited.</strong>`;
  const example = (endless ?? rules[0])?.example;
  const kinds = rules.reduce((sum, { regions }) => sum + regions, 0);
  const next = arrowsOf(sketch).flatMap(([from, to]) => (from === at ? (BOXES[to]?.title ?? []) : []));
  return html`<li
    class=${endless || short ? "bad" : phaseTone(rules[0]?.phase ?? 3)}
    .style=${`grid-row:${2 * at + 1}`}
  >
    ${example && regionPicture(example)}
    <div>
      <p><span class="name">${prose(BOXES[at]?.title)}</span> <span class="kinds">${count(kinds, "kind")}</span></p>
      <p class="fate">${prose(fate)}</p>
      ${next.length > 0 ? html`<p class="unseen">Next: ${listed(next, "or")}.</p>` : nothing}
    </div>
  </li>`;
}

/** Arrows that pass a box take turns on the left and the right, so that none cross. */
const arrow = ([from, to]: Arrow): TemplateResult =>
  to === from + 1
    ? html`<i class="down" .style=${`grid-row:${2 * to}`}></i>`
    : html`<i class="bypass ${from % 2 ? "right" : ""}" .style=${`grid-row:${2 * from + 1}/${2 * to + 2}`}></i>`;

function drawn(sketch: Sketch): TemplateResult {
  return html`<ol>
      ${BOXES.map((_, at) => box(at, sketch))}
    </ol>
    ${arrowsOf(sketch).map(arrow)}`;
}

function verdict({ sketch, proof }: Finding): TemplateResult {
  if (proof.verdict === "unknown") return html`<strong>Not proved.</strong> ${proof.reason}`;
  if (proof.verdict === "fails")
    return html`<strong>No proof.</strong> The adversary can keep the robots in one loop for ever, and the checker
      confirms it on ${proof.n} nodes.`;
  return html`<strong>Proved.</strong> The rings with fewer than ${sketch.floor} nodes were checked one by one. On all
    larger rings, every shape that arises is of one of the ${sketch.regions} kinds below.`;
}

/** The proof for every ring, with its kinds of shape collected in boxes. */
export default class EveryRing extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #job = new Job<Finding>(this);
  #repaired = true;

  protected override study(): void {
    const repaired = this.#repaired;
    this.#job.start(async (ask) => {
      const question = repaired ? { protocol: "repaired" as const } : { program: report.replace(REPAIR, "") };
      const [sketch, proof] = [await ask("sketch", question), await ask("prove", question)];
      if (!sketch) throw new Error("The proof is too large to draw.");
      if (arrowsOf(sketch).some(([from, to]) => to < from)) throw new Error("The proof does not fit these boxes.");
      return { sketch, proof };
    });
  }

  protected body(): TemplateResult {
    const { result, failed } = this.#job;
    const flip = (repaired: boolean): void => {
      this.#repaired = repaired;
      this.#job.clear();
      this.study();
    };

    return html`<div class="finding ${result?.proof.verdict === "explores" ? "good" : "bad"}">
        ${toggle("Repair", this.#repaired, flip)}
        ${failed ? this.#job.status("Proving") : readout(result ? verdict(result) : "Proving…")}
      </div>
      <div class="sketch elastic">${result ? drawn(result.sketch) : nothing}</div>`;
  }
}
