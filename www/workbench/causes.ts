// Shows a diagnosis under the verdicts.
import { html, nothing, type TemplateResult } from "lit";
import type { LoopRule } from "../lab/messages.ts";
import type { Pick } from "../panels/verify/strip.ts";
import type { Markup } from "../shared/widget.ts";
import { isWindow, viewPicture } from "../shared/window.ts";
import { count, someOf } from "../shared/words.ts";
import type { Diagnosis, Loop, StuckShape } from "./diagnosis.ts";
import { conditioned, type Aside, type Pen } from "./hints.ts";

/** Past this many nodes, a small ring shows nothing. */
export const LARGEST_GLYPH = 30;
/** Other rings' loops mostly have the same cause. */
const MOST_LOOPS = 3;

function sizes(rings: number[]): string {
  const [first = 0, last = 0] = [rings[0], rings.at(-1)];
  return `n = ${rings.length > 2 && last - first + 1 === rings.length ? `${first} to ${last}` : someOf(rings)}`;
}

function shapeCard({ rings, link, sides: [side] }: StuckShape, pick: Pick, pen?: Pen): Markup {
  const [n = 0] = rings;
  if (!side) return nothing;
  const pattern = conditioned(side);
  const action = (name: string, label: string, act: () => void): TemplateResult =>
    html`<button class="link" title=${label} aria-label="${label} ${pattern}" @click=${act}>${name}</button>`;
  return html`<li>
    ${side.view.length > LARGEST_GLYPH ? nothing : viewPicture(side.view, true)}
    <div>
      <code translate="no">${pattern}</code>
      <p>
        ${action("Play", "Play a run that stops in this shape", () => pick(n, link))}
        ${pen ? action("Write", "Write a rule for this shape", () => pen.write(side)) : nothing}
        <span class="note">${sizes(rings)}</span>
      </p>
    </div>
  </li>`;
}

function loopLine({ rings, link, rules }: Loop, pick: Pick, pen?: Pen): TemplateResult {
  const rule = ({ name, line }: LoopRule, at: number): TemplateResult => {
    const shown = line && pen ? html`<button class="link rule" @click=${() => pen.goTo(line)}>${name}</button>` : name;
    return html`${at > 0 ? ", " : ""}<span translate="no">${shown}</span>`;
  };
  const [n = 0] = rings;
  const play = html`<button class="link" aria-label="Play the loop on ${n} nodes" @click=${() => pick(n, link)}>
    Play
  </button>`;
  return html`<p class="loop">
    <strong>A loop</strong> by ${rules.map(rule)} <span class="note">on ${sizes(rings)}</span> ${link ? play : nothing}
  </p>`;
}

/** Without a `pen`, there is no program to write in. */
export function causes({ rings, shapes, more, loops }: Diagnosis, pick: Pick, pen?: Pen): TemplateResult {
  const scope = rings.length > 1 ? `on the failing rings up to ${rings.at(-1) ?? 0} nodes` : `on ${sizes(rings)}`;
  const stuck = html`<p>
      <strong
        >Stuck
        ${isWindow(shapes[0]?.sides[0]?.view ?? "") ? `with ${count(shapes.length, "window")}` : `in ${count(shapes.length, "shape")}`}${more ? " or more" : ""}</strong
      >
      <span class="note">${scope}</span>
    </p>
    <ul class="shapes" aria-label="Stuck shapes">
      ${shapes.map((shape) => shapeCard(shape, pick, pen))}
    </ul>`;
  return html`${loops.slice(0, MOST_LOOPS).map((loop) => loopLine(loop, pick, pen))}${shapes.length > 0 ? stuck : nothing}`;
}

/** For each rule that takes part in a loop, the least ring on which it does. */
export function loopAsides({ loops }: Diagnosis): Aside[] {
  const least = new Map<number, number>();
  for (const { rings, rules } of loops)
    for (const { line } of rules) if (line && !least.has(line)) least.set(line, rings[0] ?? 0);
  return [...least].map(([line, n]) => ({ line, tone: "bad", words: `∞ takes part in a loop on ${count(n, "node")}` }));
}
