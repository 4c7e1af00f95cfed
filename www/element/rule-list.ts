import { html, nothing, type TemplateResult } from "lit";
import type { Rule, Scenario } from "../engine.ts";
import { rowsOf } from "../shared/short-form.ts";
import type { Markup } from "../shared/widget.ts";
import { count, listed } from "../shared/words.ts";
import { phaseTitle } from "./narration.ts";
import type { Session } from "./session.ts";

/** For each rule: when it holds, and what it asks. */
export const RULES: Record<Rule, [when: string, then: string]> = {
  "isolated-2": ["One longest hole", "its neighbours walk away from it"],
  "isolated-3": ["Two longest holes meet", "the outer robots walk away"],
  "isolated-4": ["All beside a longest hole", "toss a coin to enter it"],
  "two-pairs": ["Two pairs", "toss a coin to enter a longest hole"],
  "one-pair": ["One pair", "the nearer lone robot joins it"],
  "three-segment": ["Three in a row", "the fourth joins them"],
  "four-segment": ["Four in a row", "the inner two toss to make a tower"],
  arrow: ["An arrow", "the tail walks away from the tower"],
  "final-arrow": ["The final arrow", "everybody stops"],
  "small-ring": ["A collision on this ring", "an extra rule undoes it"],
  undefined: ["Any other view", "no rule, so stay"],
  table: ["The view is in the table", "do as its row says"],
};
const BY_PHASE: Rule[][] = [
  ["isolated-2", "isolated-3", "isolated-4", "two-pairs", "one-pair", "three-segment"],
  ["four-segment"],
  ["arrow", "final-arrow"],
];
const MOST_ROWS = 10;
const LONGEST_VIEW = 24;

function line(lit: boolean, when: unknown, then: string, name = ""): TemplateResult {
  return html`<li aria-current=${lit} title=${name || nothing}><span>${when}</span> <span>${then}</span></li>`;
}

function group(tone: string, title: string, lines: Markup[]): Markup {
  if (lines.length === 0) return nothing;
  return html`<div class=${tone}>
    <p>${title}</p>
    <ul aria-label=${title}>
      ${lines}
    </ul>
  </div>`;
}

function tableLines({ run, shown }: Session): Markup[] {
  const rows = rowsOf(run.scenario.rules);
  if (
    rows.length > (run.scenario.protocol === "custom" ? MOST_ROWS : 2) ||
    (rows.length > 0 && shown.n > LONGEST_VIEW)
  ) {
    return [line(shown.rule === "table", `One of ${count(rows.length, "view")}`, RULES.table[1], "table")];
  }
  const seen = (view: string): boolean =>
    run.sightsIn(shown).some((sight) => [sight.clockwise, sight.anticlockwise].includes(view));
  return rows.map(({ view, outcomes }) => line(seen(view), html`<code>${view}</code>`, listed(outcomes, "or")));
}

const hasSmallRingRules = ({ n, protocol }: Scenario): boolean => protocol === "repaired" && (n === 6 || n === 8);

/** The rules, with the one in force lit. */
export function ruleList(session: Session): TemplateResult {
  const { scenario } = session.run;
  const { rule } = session.shown;
  const named = (name: Rule): TemplateResult => line(name === rule, ...RULES[name], name);
  const custom = scenario.protocol === "custom";
  const others = tableLines(session);
  if (hasSmallRingRules(scenario)) others.push(named("small-ring"));
  if (custom || rule === "undefined") others.push(named("undefined"));
  return html`<div class="rules">
    ${custom ? nothing : BY_PHASE.map((rules, at) => group(`phase-${at + 1}`, phaseTitle(at + 1), rules.map(named)))}
    ${group("custom", custom ? "Rule table" : "Other rules", others)}
  </div>`;
}

export const legend = html`<ul class="legend" aria-label="Legend">
  <li><i class="mark robot"></i>robot</li>
  <li><i class="mark active"></i>activated</li>
  <li><i class="mark visited"></i>visited</li>
  <li><i class="mark"></i>unvisited</li>
  <li><i class="mark coin"></i>coin</li>
</ul>`;
