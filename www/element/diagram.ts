// The space-time diagram, with a line at the present step that can be dragged.
import { html, type TemplateResult } from "lit";
import { Drawing } from "../../pkg/core/ring_explorer.js";
import type { Session } from "./session.ts";

const MARKS = { explore: "Visited nodes are shaded.", gather: "", patrol: "A cross marks a collision.", roam: "" };

export function diagram(session: Session): TemplateResult {
  const { canvas } = session.diagram;
  const { state, outlook } = session.run;
  const [above = 0, below = 0] = Drawing.diagramMargin();
  const scrub = (event: MouseEvent): void => {
    const { top, height } = canvas.getBoundingClientRect();
    // The margins are in the canvas's own pixels, and the page may scale it.
    const down = ((event.clientY - top) / height) * canvas.clientHeight;
    session.seek(Math.round(((down - above) / (canvas.clientHeight - above - below)) * outlook.furthest));
  };
  const drag = (event: PointerEvent): void => {
    if (event.buttons === 1 && event.pointerType === "mouse") scrub(event);
  };
  canvas.ariaLabel = "Space-time diagram: nodes across, steps down. The timeline moves through it.";
  const dots = session.run.asynchronous
    ? "A hollow dot is a look and a solid dot a move; the line loses its colour while a move is held."
    : "A dot is an activation.";
  const share = state.step / Math.max(outlook.furthest, 1);
  return html`<div class="diagram" @click=${scrub} @pointermove=${drag}>
      ${canvas}<i .style=${`top:calc(${above}px + (100% - ${above + below}px) * ${share})`}></i>
    </div>
    <p class="note">
      Each line is a robot, and a thick line a tower. ${dots} ${MARKS[state.task]} Click to go to a step.
    </p>`;
}
