// Puts the parts of the element together, for each kind of controls.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../shared/icons.ts";
import { prose, type Markup } from "../shared/widget.ts";
import { adversary } from "./adversary.ts";
import { diagram } from "./diagram.ts";
import { inspector } from "./inspector.ts";
import { hasSettings, type Layout } from "./kinds.ts";
import { announce, tell } from "./narration.ts";
import { legend, ruleList } from "./rule-list.ts";
import type { Run } from "./run.ts";
import type { Fold, Session } from "./session.ts";
import { IN_STEP, moreSettings, settings } from "./settings.ts";
import { shortcutList } from "./shortcuts.ts";
import { stage } from "./stage.ts";
import { transport } from "./transport.ts";

/** The kinds that suit any page. */
export const CONTROLS = ["full", "minimal", "none"] as const;
export type Controls = (typeof CONTROLS)[number];

const FOLDS: [Fold, string][] = [
  ["diagram", "Diagram"],
  ["more", "Start and seed"],
  ["keys", "Keys"],
];

function illegalStart({ engine, scenario }: Run): TemplateResult {
  const [starts, towered] = [engine.starts, new Set(scenario.robots).size < scenario.robots.length];
  const reason =
    towered && starts.includes("towerless")
      ? "it has a tower, so the protocol promises nothing"
      : `the protocol is meant for ${starts}`;
  return html`<p class="note">${prose(`This is not a legal start: ${reason}.`)}</p>`;
}

function narration(session: Session, kind: Layout): TemplateResult {
  const { heading, sentence, tone } = tell(session.run, session.shown);
  const { protocol, scheduler } = session.run.scenario;
  const outOfStep = protocol === IN_STEP && scheduler !== "synchronous";
  return html`<div class="narration ${tone}">
    <p class="heading">${prose(heading)}</p>
    <p class="sentence">${prose(sentence)}</p>
    ${session.run.outlook.legalStart ? nothing : illegalStart(session.run)}
    ${outOfStep ? html`<p class="note">${prose("This pair works only under the synchronous scheduler.")}</p>` : nothing}
    ${session.remark && kind === "minimal" ? html`<p class="message mild on-screen" role="alert">${prose(session.remark)}</p>` : nothing}
  </div>`;
}

function side(session: Session, kind: Layout): Markup {
  const busy = session.manual || session.selected !== undefined;
  const explained = !busy && (kind === "full" || kind === "simple");
  if (!busy && !explained) return nothing;
  // A slide has no room for both cards.
  const cramped = kind === "presenting" && session.manual;
  const hints = html`A pointer shows where a robot would go; if hollow, on a coin. A <em>hole</em> is a stretch with no
    robot. Click a robot to see its view${session.run.state.task === "patrol" ? " and its trail" : ""}, or drag it.`;
  return html`<div class="side ${busy ? "busy" : ""}">
    ${kind === "full" ? ruleList(session) : nothing}${adversary(session)}${cramped ? nothing : inspector(session)}
    ${explained ? legend(session) : nothing}${explained && kind === "full" ? html`<p class="note on-screen">${prose(hints)}</p>` : nothing}
  </div>`;
}

function toolbar(session: Session, kind: Layout): TemplateResult {
  const button = (name: string, open: boolean, action: () => void): TemplateResult =>
    html`<button class="quiet" aria-expanded=${open} @click=${action}>${prose(name)}</button>`;
  const folds = FOLDS.map(([fold, name]) => button(name, session.fold === fold, () => session.unfold(fold)));
  const expandable = kind === "simple" || session.expanded;
  return html`<div class="toolbar row on-screen">
    <div class="row">
      ${hasSettings(kind) ? settings(session, kind === "full") : nothing}
      <button @click=${() => session.shuffle()}>${icon("dice")}${prose("New random start")}</button>
    </div>
    <div class="row tight">
      ${hasSettings(kind) ? folds : nothing}
      ${expandable ? button("All controls", session.expanded, () => session.expand()) : nothing}
    </div>
  </div>`;
}

function unfolded(session: Session, kind: Layout): Markup {
  const parts = { diagram, more: moreSettings, keys: () => shortcutList(kind) };
  if (!session.fold || kind === "presenting") return nothing;
  return html`<div class="unfolded stack">${parts[session.fold](session)}</div>`;
}

export function layout(session: Session, kind: Layout): TemplateResult {
  const editable = hasSettings(kind) || kind === "simple";
  const parts: Markup[] = [stage(session, kind)];
  if (kind !== "none") parts.push(transport(session, hasSettings(kind)), narration(session, kind));
  if (editable || kind === "presenting") parts.push(side(session, kind));
  if (editable) parts.push(toolbar(session, kind));
  return html`<div class="layout ${kind}">${parts}${unfolded(session, kind)}</div>
    <p class="unseen" role="status">${announce(session.run, session.player.playing)}</p>
    ${session.palette.probes}`;
}
