import { html, nothing, type TemplateResult } from "lit";

import { rowsOf } from "../shared/short-form.ts";
import { prose, type Markup } from "../shared/widget.ts";
import { count, letter, listed } from "../shared/words.ts";
import { toneOf } from "./narration.ts";
import { OTHER_RULES, phaseTitle, phaseTone, rulesIn, type RuleWords } from "./rulebook.ts";
import type { Session } from "./session.ts";

/** Of a longer program, only the rules in force are listed. */
const MOST_RULES = 14;
const MOST_ROWS = 10;
const LONGEST_VIEW = 24;

function line(lit: boolean, when: unknown, then: string, name = ""): TemplateResult {
  return html`<li aria-current=${lit} title=${name || nothing}>${prose(when)} ${prose(then)}</li>`;
}

function group(tone: string, title: string, lines: Markup[]): Markup {
  if (lines.length === 0) return nothing;
  return html`<div class=${tone}>
    <p>${prose(title)}</p>
    <ul aria-label=${title}>
      ${lines}
    </ul>
  </div>`;
}

function tableLines({ run, shown }: Session): Markup[] {
  const rows = rowsOf(run.scenario.rules);
  if (rows.length > (run.rulebook.rules.length === 0 ? MOST_ROWS : 2) || (rows.length > 0 && shown.n > LONGEST_VIEW)) {
    return [
      line(
        shown.rule === "table" || shown.rules.includes("table"),
        `One of ${count(rows.length, "view")}`,
        OTHER_RULES.table.asks,
        "table",
      ),
    ];
  }
  const seen = (view: string): boolean =>
    run.sightsIn(shown).some((sight) => [sight.clockwise, sight.anticlockwise].includes(view));
  return rows.map(({ view, outcomes }) =>
    line(seen(view), html`<code translate="no">${view}</code>`, listed(outcomes, "or")),
  );
}

function named({ name, when, asks, source }: RuleWords, lit: boolean): TemplateResult {
  if (!source) return line(lit, when, asks, name);
  return html`<li class="written" aria-current=${lit} title=${source.text}>
    <span>${when}</span> ${asks === source.text ? html`<span>${asks}</span>` : prose(asks)}
  </li>`;
}

/** The rules, with each that is in force lit. */
export function ruleList(session: Session): TemplateResult {
  const { rulebook } = session.run;
  const { shown } = session;
  const inForce = rulesIn(rulebook, shown);
  const rules = rulebook.rules.filter((rule) => rulebook.rules.length <= MOST_RULES || inForce.includes(rule));
  const inPhase = (phase: number | null): Markup[] =>
    rules.filter((rule) => rule.phase === phase).map((rule) => named(rule, inForce.includes(rule)));
  const bare = rulebook.rules.length === 0;
  const others = [...inPhase(null), ...tableLines(session)];
  for (const name of ["small-ring", "undefined"] as const) {
    const lit = inForce.length === 0 && shown.rule === name;
    if (lit || (bare && name === "undefined")) others.push(named({ name, phase: null, ...OTHER_RULES[name] }, lit));
  }
  const phases = rulebook.phases.map((_, at) =>
    group(phaseTone(at + 1), phaseTitle(rulebook, at + 1), inPhase(at + 1)),
  );
  const title = bare ? "Rule table" : phases.length > 0 ? "Other rules" : "Rules";
  const credit = rulebook.title ? html`<p class="credit">${rulebook.title}</p>` : nothing;
  return html`<div class="rules">${credit}${phases}${group("custom", title, others)}</div>`;
}

export function legend(session: Session): TemplateResult {
  const { run, shown, selected } = session;
  const by =
    shown.task === "patrol"
      ? ` by ${letter(selected ?? run.fence?.robot ?? 0)}`
      : shown.task === "roam"
        ? " in this lap"
        : "";
  const visits = html`<li><i class="mark visited"></i>${prose(`visited${by}`)}</li>
    <li><i class="mark"></i>${prose("unvisited")}</li>`;
  return html`<ul class="legend ${toneOf(run, shown)}" aria-label="Legend">
    ${
      shown.lights
        ? html`<li>
              <i class="mark lamp" translate="no">${shown.lights[0]}</i
              >${prose("a robot, with the letter of its colour")}
            </li>
            <li><i class="mark lamp shone"></i>${prose("has changed colour")}</li>`
        : html`<li><i class="mark robot"></i>${prose("robot")}</li>`
    }
    <li><i class="mark active"></i>${prose("activated")}</li>
    ${shown.task === "gather" ? nothing : visits}
    <li><i class="mark coin"></i>${prose("coin")}</li>
    ${run.asynchronous ? html`<li><i class="mark robot holding"></i>${prose("holds a move")}</li>` : nothing}
    ${run.asynchronous && shown.lights ? html`<li>${prose("A small lamp is a colour not yet shown.")}</li>` : nothing}
  </ul>`;
}
