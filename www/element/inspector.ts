// What the selected robot sees, and why it moves or stays.
import { html, nothing } from "lit";
import { glyph } from "../shared/glyph.ts";
import { icon } from "../shared/icons.ts";
import type { Markup } from "../shared/widget.ts";
import { figure, letter } from "../shared/words.ts";
import { deed, stays } from "./narration.ts";
import { RULES } from "./rule-list.ts";
import type { Session } from "./session.ts";

const LARGEST_GLYPH = 30;

/** Long runs of free nodes are counted instead of written out. */
const abridged = (digits: string): string =>
  digits.length <= LARGEST_GLYPH ? digits : digits.replace(/0{6,}/g, (zeros) => ` [${figure(zeros.length)} free] `);

export function inspector(session: Session): Markup {
  const { selected, run } = session;
  const sight = selected === undefined ? undefined : run.sights[selected];
  if (selected === undefined || !sight) return nothing;
  const [when, then] = RULES[sight.rule];
  const named = !stays(sight) || ["undefined", "final-arrow", "table"].includes(sight.rule);
  const exempt =
    sight.rule === "isolated-4" ? "The repair exempts the two robots beside the short hole" : "That is not this robot";
  return html`<div class="card inspector" role="group" aria-label="What robot ${letter(selected)} sees">
    <p class="title">
      What robot ${letter(selected)} sees from node ${figure(run.state.robots[selected] ?? 0)}
      <button class="quiet" aria-label="Close" @click=${() => session.select(undefined)}>${icon("close")}</button>
    </p>
    <div class="readings">
      ${run.state.n <= LARGEST_GLYPH ? glyph(sight.clockwise, { symmetric: true }) : nothing}
      <dl>
        <dt>One way</dt>
        <dd><code>${abridged(sight.clockwise)}</code></dd>
        <dt>The other</dt>
        <dd><code>${abridged(sight.anticlockwise)}</code></dd>
      </dl>
    </div>
    <p class="note">
      Robots on each node, from its own.
      ${
        sight.symmetric
          ? "The view is symmetric: it cannot tell its two edges apart."
          : "The view is not symmetric: it can tell its two edges apart, but not which is clockwise."
      }
    </p>
    <p>
      Rule <code>${sight.rule}</code>. ${when}: ${then}. ${named ? "If activated, it" : `${exempt}, so it`} will
      <strong>${deed(sight)}</strong>.
    </p>
  </div>`;
}
