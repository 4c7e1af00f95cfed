// One view of the editor, with its outcomes to click.
import { html, type TemplateResult } from "lit";
import type { ViewRow } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";
import { OUTCOMES } from "../../shared/short-form.ts";

/** On a symmetric view, every way of moving means the same. */
const SYMMETRIC_OUTCOMES = { s: "stay", e: "move" };

export function viewCard(row: ViewRow, set: (initials: string) => void): TemplateResult {
  const { view, symmetric, rule } = row;
  const initials = rule === "undefined" ? "" : symmetric ? row.outcomes.replace(/[fb]/g, "e") : row.outcomes;
  const toggle = ([initial, name]: [string, string]): TemplateResult => {
    const pressed = initials.includes(initial);
    // With no outcome left, the reader's own row goes. A built-in rule cannot, so it is overruled.
    const without = initials.replaceAll(initial, "") || (rule === "table" ? "" : "s");
    return html`<button aria-pressed=${pressed} @click=${() => set(pressed ? without : initials + initial)}>
      ${name}
    </button>`;
  };
  const source = rule === "undefined" ? "no rule: stays" : rule === "table" ? "your rule" : rule;
  return html`<div
    class="view ${rule === "undefined" ? "unruled" : rule === "table" ? "custom" : ""}"
    role="group"
    aria-label="View ${view}"
  >
    ${glyph(view, { symmetric })}
    <div>
      <p><code>${view}</code> <span class="note">${source}</span></p>
      <div class="row tight">${Object.entries(symmetric ? SYMMETRIC_OUTCOMES : OUTCOMES).map(toggle)}</div>
    </div>
  </div>`;
}
