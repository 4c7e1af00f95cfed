// The ring, with a button over each robot to select it, drag it or move it by keyboard.
import { html, nothing, type TemplateResult } from "lit";
import { Drawing } from "../../pkg/core/ring_explorer.js";
import { letter } from "../shared/words.ts";
import { hasHandles, hasSettings, type Layout } from "./kinds.ts";
import { describe } from "./narration.ts";
import type { Session } from "./session.ts";

/** A click counts as on the ring between these distances from the centre, in sides of the figure. */
const [INSIDE, OUTSIDE] = [0.29, 0.45];
/** Pixels that a pointer may slip before a press becomes a drag. */
const SLIP = 14;
const WAYS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** The node nearest to a pointer, and the pointer's distance from the centre, in sides of the figure. */
export function pointed({ ring, run }: Session, { clientX, clientY }: MouseEvent): { node: number; distance: number } {
  const { left, top, width } = ring.canvas.getBoundingClientRect();
  const [x, y] = [(clientX - left) / width - 0.5, (clientY - top) / width - 0.5];
  const turn = (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
  return { node: Drawing.nodeAt(run.engine, turn), distance: Math.hypot(x, y) };
}

/** Brings the selected robot, or else the nearest, to the node that was clicked. */
function clicked(session: Session, event: MouseEvent, placing: boolean): void {
  if (event.target !== session.ring.canvas) return;
  const { node, distance } = pointed(session, event);
  if (!placing || distance < INSIDE || distance > OUTSIDE) {
    session.select(undefined);
    return;
  }
  // A stray click must not wipe a run that was built by hand.
  if (session.manual && session.run.scenario.script) return;
  const { n, robots } = session.run.state;
  const away = robots.map((from) => Math.min((from - node + n) % n, (node - from + n) % n));
  session.place(session.selected ?? away.indexOf(Math.min(...away)), node);
}

function handle(session: Session, robot: number, [x = 0, y = 0]: Float64Array, movable: boolean): TemplateResult {
  const { n, robots } = session.run.state;
  const node = robots[robot] ?? 0;
  const press = (event: PointerEvent): void => {
    (event.target as Element).setPointerCapture(event.pointerId);
    session.player.pause();
    session.drag = { robot, moved: false };
  };
  const drag = (event: PointerEvent): void => {
    if (!movable || session.drag?.robot !== robot || event.buttons === 0) return;
    const { left, top, width } = (event.target as Element).getBoundingClientRect();
    const slipped = Math.hypot(event.clientX - left - width / 2, event.clientY - top - width / 2) > SLIP;
    const to = pointed(session, event).node;
    if (to === node || !(slipped || session.drag.moved)) return;
    session.drag.moved = true;
    session.place(robot, to);
  };
  const release = (event: MouseEvent): void => {
    const dragged = session.drag?.moved && event.detail > 0;
    session.drag = undefined;
    if (dragged) return;
    if (session.manual) session.choose(robot);
    else session.select(session.selected === robot ? undefined : robot);
  };
  const key = (event: KeyboardEvent): void => {
    const way = WAYS[event.key];
    // Without Shift these keys step, wherever the focus is.
    if (!movable || !way || !event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    session.place(robot, node + way * (/Up|Down/.test(event.key) ? Math.ceil(n / 12) : 1));
  };
  return html`<button
    class="handle"
    .style=${`left:${x * 100}%;top:${y * 100}%`}
    aria-label="Robot ${letter(robot)}${session.player.playing ? "" : `, on node ${node}`}"
    aria-description=${movable ? "Shift and an arrow key move it" : nothing}
    aria-pressed=${session.manual ? session.hand.active.has(robot) : session.selected === robot}
    @pointerdown=${press}
    @pointermove=${drag}
    @click=${release}
    @keydown=${key}
  ></button>`;
}

export function stage(session: Session, kind: Layout): TemplateResult {
  const { ring, run } = session;
  ring.canvas.ariaLabel = describe(run.state);
  if (!hasHandles(kind)) return html`<div class="stage">${ring.canvas}</div>`;
  const places = session.places;
  return html`<div class="stage" @click=${(event: MouseEvent) => clicked(session, event, hasSettings(kind))}>
    ${ring.canvas}${
      run.destination === undefined
        ? run.state.robots.map((_, robot) => handle(session, robot, places.subarray(2 * robot), kind !== "presenting"))
        : nothing
    }
  </div>`;
}
