import { html, type TemplateResult } from "lit";
import { hasHandles, hasSettings, type Layout } from "./kinds.ts";
import type { Session } from "./session.ts";
import { SPEEDS } from "./transport.ts";

interface Shortcut {
  /** As `KeyboardEvent.key` has them, in lower case. */
  keys: string[];
  shown: string;
  does: string;
  act: (session: Session, key: string) => void;
  /** The layouts that have it, unless all do. */
  only?: (kind: Layout) => boolean;
}

function changeSpeed(session: Session, key: string): void {
  const { speed } = session.player;
  session.player.speed = (key === "-" ? SPEEDS.findLast((it) => it < speed) : SPEEDS.find((it) => it > speed)) ?? speed;
}

// Presenter remotes send Page Down, Page Up, and B or a full stop.
const SHORTCUTS: Shortcut[] = [
  { keys: [" ", "b", "."], shown: "Space, B or .", does: "play or pause", act: (it) => it.toggle() },
  { keys: ["arrowright", "pagedown"], shown: "→ or Page Down", does: "one step on", act: (it) => it.forward() },
  {
    keys: ["arrowleft", "pageup"],
    shown: "← or Page Up",
    does: "one step back",
    act: (it) => it.seek(it.run.state.step - 1),
  },
  {
    keys: ["home", "end"],
    shown: "Home, End",
    does: "first or last step",
    act: (it, key) => it.seek(key === "end" ? Infinity : 0),
  },
  { keys: ["+", "=", "-"], shown: "+, −", does: "faster or slower", act: changeSpeed },
  { keys: ["n"], shown: "N", does: "new random start", act: (it) => it.shuffle(), only: hasSettings },
  { keys: ["d"], shown: "D", does: "space-time diagram", act: (it) => it.unfold("diagram"), only: hasSettings },
  {
    keys: Array.from("123456789"),
    shown: "1 to 9",
    does: "select a robot, or choose it as the adversary",
    only: hasHandles,
    act: (it, key) => {
      const robot = Number(key) - 1;
      if (it.manual) it.choose(robot);
      else if (robot < it.run.state.robots.length) it.select(robot);
    },
  },
  { keys: ["escape"], shown: "Esc", does: "select nobody", act: (it) => it.select(undefined), only: hasHandles },
  { keys: ["?"], shown: "?", does: "this list", act: (it) => it.unfold("keys") },
];

const shortcutsOf = (kind: Layout): Shortcut[] => SHORTCUTS.filter(({ only }) => only?.(kind) ?? true);

/** Acts on a key pressed inside the element, unless the control that has the focus uses it. */
export function shortcut(session: Session, event: KeyboardEvent, kind: Layout): void {
  const [target, key] = [event.target as Element, event.key.toLowerCase()];
  // In a list, the keys that step would pick another option, and so end the run. Up and down still do that.
  const native =
    target.matches("input:not([type=range])") ||
    (target.matches("select") && !/^(arrow(left|right)|page|home|end)/.test(key)) ||
    (target.matches("button") && key === " ") ||
    (target.matches("input") && key.startsWith("arrow"));
  if (native || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const found = shortcutsOf(kind).find((it) => it.keys.includes(key));
  if (!found) return;
  event.preventDefault();
  session.attempt(() => found.act(session, key));
}

export function shortcutList(kind: Layout): TemplateResult {
  const rows = shortcutsOf(kind).map(
    ({ shown, does }) =>
      html`<div>
        <dt>${shown}</dt>
        <dd>${does}</dd>
      </div>`,
  );
  return html`<dl class="keys">${rows}</dl>
    <p class="note">
      Keys act while the ring has the focus.
      ${hasSettings(kind) ? "To move a robot, Tab to it and hold Shift: ← and → go one node, ↑ and ↓ further." : ""}
    </p>`;
}
