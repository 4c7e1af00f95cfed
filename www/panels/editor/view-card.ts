// One view of the editor, with its outcomes to click.
import { html, type TemplateResult } from "lit";
import type { ViewRow } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";
import { icon } from "../../shared/icons.ts";
import { OUTCOMES } from "../../shared/short-form.ts";

/** On a symmetric view, every way of moving means the same. */
const SYMMETRIC_OUTCOMES = { s: "stay", e: "move" };

export interface Card {
  row: ViewRow;
  /** False once an edit has put the view out of every run's reach. */
  reached: boolean;
  /** Whether the next click adds an outcome to toss a coin with, and does not set one. */
  tossing: boolean;
  toss: (tossing: boolean) => void;
  /** With no outcomes, the reader's row is removed. */
  set: (initials: string) => void;
}

export function viewCard({ row, reached, tossing, toss, set }: Card): TemplateResult {
  const { view, symmetric, rule } = row;
  const initials = rule === "undefined" ? "s" : symmetric ? row.outcomes.replace(/[fb]/g, "e") : row.outcomes;
  const outcome = ([initial, name]: [string, string]): TemplateResult => {
    const pressed = rule !== "undefined" && initials.includes(initial);
    const added = initials.includes(initial) ? initials : initials + initial;
    return html`<button aria-pressed=${pressed} @click=${() => set(tossing ? added : initial)}>${name}</button>`;
  };
  const source = rule === "undefined" ? "no rule: stays" : rule === "table" ? "your rule" : rule;
  const tone = rule === "undefined" ? "unruled" : rule === "table" ? "custom" : "";
  return html`<div class="view ${tone}" role="group" aria-label="View ${view}">
    ${glyph(view, { symmetric })}
    <div>
      <p>
        <code title=${view}>${view}</code>
        <span class="note">${tossing ? "toss with…" : reached ? source : "not reached"}</span>
        <button
          class="quiet"
          title="Add a coin"
          aria-label="Add a coin"
          aria-pressed=${tossing}
          @click=${() => toss(!tossing)}
        >
          ${icon("coin")}
        </button>
        <button
          class="quiet"
          title="Remove your rule"
          aria-label="Remove your rule"
          ?disabled=${rule !== "table"}
          @click=${() => set("")}
        >
          ${icon("close")}
        </button>
      </p>
      <div class="row tight">${Object.entries(symmetric ? SYMMETRIC_OUTCOMES : OUTCOMES).map(outcome)}</div>
    </div>
  </div>`;
}
