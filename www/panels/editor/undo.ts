// The buttons and the keys that lead through the one history of the drafts.
import { html, type TemplateResult } from "lit";
import { icon } from "../../shared/icons.ts";
import type { Drafts } from "../../state/drafts.ts";

export function undoButtons(drafts: Drafts): TemplateResult {
  const { past, future } = drafts.history;
  const button = (name: "undo" | "redo", label: string, versions: unknown[]): TemplateResult =>
    html`<button
      class="quiet ${name}"
      title=${label}
      aria-label=${label}
      aria-disabled=${versions.length === 0}
      @click=${() => drafts[name]()}
    >
      ${icon(name)}
    </button>`;
  return html`${button("undo", "Undo", past)}${button("redo", "Redo", future)}`;
}

/** Within `scope` the usual keys undo and redo, wherever the focus is, except in a field that has a history of its own. */
export function bindUndoKeys(scope: EventTarget, drafts: Drafts): void {
  const travel = (event: Event, name: "undo" | "redo"): void => {
    const [target] = event.composedPath();
    if (target instanceof Element && target.matches("input:not([type=checkbox], [type=range]), form textarea")) return;
    event.preventDefault();
    drafts[name]();
  };
  const pressed = (event: Event): void => {
    if (!(event instanceof KeyboardEvent) || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    // On a keyboard without Latin letters, the key's place decides.
    const key = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
    if (key === "z") travel(event, event.shiftKey ? "redo" : "undo");
    else if (key === "y" && event.ctrlKey) travel(event, "redo");
  };
  // The browser's menu, and a phone that is shaken.
  const commanded = (event: Event): void => {
    const name = ({ historyUndo: "undo", historyRedo: "redo" } as const)[(event as InputEvent).inputType];
    if (name) travel(event, name);
  };
  scope.addEventListener("keydown", pressed, true);
  scope.addEventListener("beforeinput", commanded, true);
}
