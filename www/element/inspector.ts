// What the selected robot sees, and why it moves or stays.
import { html, nothing, type TemplateResult } from "lit";
import type { Holding } from "../engine.ts";
import { glyph } from "../shared/glyph.ts";
import { icon } from "../shared/icons.ts";
import { prose, range, type Markup } from "../shared/widget.ts";
import { figure, letter } from "../shared/words.ts";
import { cue, deed, doing, stays } from "./narration.ts";
import { OTHER_RULES } from "./rulebook.ts";
import type { Run } from "./run.ts";
import type { Session } from "./session.ts";
import { heldBy, type Prospect } from "./ways.ts";

const LARGEST_GLYPH = 30;

/** Long runs of free nodes are counted instead of written out. */
const abridged = (digits: string): string =>
  digits.length <= LARGEST_GLYPH ? digits : digits.replace(/0{6,}/g, (zeros) => ` [${figure(zeros.length)} free] `);

/** One digit a node, clockwise from the node of `viewer`. */
function seenBy(viewer: number, robots: number[], n: number): string {
  const robotsOn = (along: number): number => robots.filter((it) => it === ((robots[viewer] ?? 0) + along) % n).length;
  return range(0, n - 1)
    .map(robotsOn)
    .join("");
}

const windowOf = (run: Run, robot: number, step?: number): TemplateResult =>
  html`<code class="window" translate="no">${run.windowOf(robot, step)}</code>`;

function remembered({ robot, intent, lookedAt, robots, outdated }: Holding, run: Run): TemplateResult {
  const { state } = run;
  const { sight } = run.rulebook;
  const held = heldBy(state, robot) ?? { intent };
  const picture = (name: string, nodes: number[], step?: number): TemplateResult =>
    sight
      ? html`<p class="then"><strong>${name}</strong><br />${windowOf(run, robot, step)}</p>`
      : html`<div class="readings">
          ${state.n <= LARGEST_GLYPH ? glyph(seenBy(robot, nodes, state.n), { symmetric: true }) : nothing}
          <p><strong>${name}</strong><br /><span class="note">nodes ${nodes.join(", ")}</span></p>
        </div>`;
  return html`<div class="row tight">
      ${picture(`At step ${figure(lookedAt)}`, robots, lookedAt)}${picture("Now", state.robots)}
    </div>
    <p>
      ${outdated ? `That view is no longer true${sight ? "" : ": dashed outlines mark where the others stood"}.` : "That view is still true."}
      If activated${held.light && intent !== "stay" ? " twice" : ""}, it will <strong>${doing(held)}</strong> without
      looking again.
    </p>`;
}

function reason(sight: Prospect, run: Run): TemplateResult {
  if (sight.rule === "undefined") return html`<p>No rule matches this view, so it will <strong>stay</strong>.</p>`;
  const rule = run.rulebook.rules.find(({ name }) => name === sight.rule);
  const { when, asks } = rule ?? OTHER_RULES[sight.rule as keyof typeof OTHER_RULES];
  // The report names a rule for the whole ring, and a program for each robot.
  const exempt = rule?.told && !rule.source && stays(sight);
  const subject = exempt ? `${rule.exception?.reason ?? "That is not this robot"}, so it` : `${cue(run)}, it`;
  const words = rule?.source ? html`: <code translate="no">${rule.source.text}</code>` : `. ${when}: ${asks}`;
  return html`<p>
    Rule <code translate="no">${sight.rule}</code>${words}. ${subject} will <strong>${deed(sight)}</strong>.
  </p>`;
}

function seen(sight: Prospect, run: Run, robot: number): TemplateResult {
  const { sight: reach, lights } = run.rulebook;
  const view = reach
    ? windowOf(run, robot)
    : html`<div class="readings">
        ${run.state.n <= LARGEST_GLYPH ? glyph(sight.clockwise, { symmetric: true }) : nothing}
        <dl>
          <dt>One way</dt>
          <dd><code>${abridged(sight.clockwise)}</code></dd>
          <dt>The other</dt>
          <dd><code>${abridged(sight.anticlockwise)}</code></dd>
        </dl>
      </div>`;
  const key = reach
    ? `It sees only the shaded nodes, written here clockwise. A dot is a free node${lights ? ", letters are colours, and its own is in parentheses" : ""}.`
    : "Robots on each node, from its own.";
  return html`${view}
    <p class="note">
      ${key}
      ${
        sight.symmetric
          ? "The view is symmetric: it cannot tell its two edges apart."
          : "The view is not symmetric: it can tell its two edges apart, but not which is clockwise."
      }
    </p>
    ${reason(sight, run)}`;
}

export function inspector(session: Session): Markup {
  const { selected, holding, run } = session;
  const sight = selected === undefined ? undefined : run.sights[selected];
  if (selected === undefined || !sight) return nothing;
  const title = `What robot ${letter(selected)} ${holding ? "saw" : "sees"}`;
  const close = ({ target }: Event): void => {
    const handles = (target as Element).closest(".layout")?.querySelectorAll<HTMLElement>(".handle");
    handles?.[selected]?.focus({ preventScroll: true });
    session.select(undefined);
  };
  return html`<div class="card inspector" role="group" aria-label=${title}>
    <p class="title">
      ${prose(`${title} from node ${figure(run.state.robots[selected] ?? 0)}`)}
      <button class="quiet" aria-label="Close" @click=${close}>${icon("close")}</button>
    </p>
    ${prose(holding ? remembered(holding, run) : seen(sight, run, selected))}
  </div>`;
}
