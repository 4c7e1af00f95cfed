// Puts the parts of the element together, for each kind of controls.
import { html, nothing, type TemplateResult } from "lit";
import type { Markup } from "../shared/widget.ts";
import { adversary } from "./adversary.ts";
import { diagram } from "./diagram.ts";
import { inspector } from "./inspector.ts";
import { announce, tell } from "./narration.ts";
import { legend, ruleList } from "./rule-list.ts";
import type { Fold, Session } from "./session.ts";
import { moreSettings, settings } from "./settings.ts";
import { shortcutList } from "./shortcuts.ts";
import { stage } from "./stage.ts";
import { transport } from "./transport.ts";

export const CONTROLS = ["full", "minimal", "none"] as const;
export type Controls = (typeof CONTROLS)[number];

const FOLDS: [Fold, string][] = [
  ["diagram", "Diagram"],
  ["more", "Start and seed"],
  ["keys", "Keys"],
];

function narration(session: Session): TemplateResult {
  const { heading, sentence, tone } = tell(session.run, session.shown);
  return html`<div class="narration ${tone}">
    <p class="heading">${heading}</p>
    <p class="sentence">${sentence}</p>
    ${
      session.run.outlook.legalStart
        ? nothing
        : html`<p class="note">This is not a legal start: it has a tower, so the protocol promises nothing.</p>`
    }
  </div>`;
}

function side(session: Session): TemplateResult {
  const busy = session.manual || session.selected !== undefined;
  return html`<div class="side ${busy ? "busy" : ""}">
    ${ruleList(session)}${adversary(session)}${inspector(session)}
    ${
      busy
        ? nothing
        : html`${legend}
            <p class="note">
              A pointer shows where a robot would go; if hollow, on a coin. A <em>hole</em> is a stretch with no robot.
              Click a robot to see its view, or drag it.
            </p>`
    }
  </div>`;
}

function toolbar(session: Session): TemplateResult {
  const button = ([fold, name]: [Fold, string]): TemplateResult =>
    html`<button class="quiet" aria-expanded=${session.fold === fold} @click=${() => session.unfold(fold)}>
      ${name}
    </button>`;
  return html`<div class="toolbar row">
    ${settings(session)}
    <div class="row tight">${FOLDS.map(button)}</div>
  </div>`;
}

function unfolded(session: Session, full: boolean): Markup {
  const parts = { diagram, more: moreSettings, keys: () => shortcutList(full) };
  return session.fold ? html`<div class="unfolded stack">${parts[session.fold](session)}</div>` : nothing;
}

export function layout(session: Session, controls: Controls): TemplateResult {
  const full = controls === "full";
  const parts = [stage(session, full)];
  if (controls !== "none") parts.push(transport(session, full), narration(session));
  if (full) parts.push(side(session), toolbar(session));
  return html`<div class="layout ${controls}">${parts}${unfolded(session, full)}</div>
    <p class="unseen" role="status">${announce(session.run, session.player.playing)}</p>
    ${session.palette.probes}`;
}
