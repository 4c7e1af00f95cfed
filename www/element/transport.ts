// The buttons that move through the run, and the timeline.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Outlook } from "../engine.ts";
import { icon } from "../shared/icons.ts";
import { prose, select, valueOf } from "../shared/widget.ts";
import { count, figure } from "../shared/words.ts";
import { numeral, phaseTone } from "./rulebook.ts";
import type { Run } from "./run.ts";
import type { Session } from "./session.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];
/** In a longer run, the marks of looks and moves would run together. */
const MOST_MARKED = 600;

function phaseBands({ phases, furthest }: Outlook): TemplateResult[] {
  return phases.map(({ from, phase }, at) => {
    const steps = (phases[at + 1]?.from ?? furthest) - from;
    const name = phase && steps > furthest / 25 ? numeral(phase) : "";
    return html`<i class=${phaseTone(phase)} .style=${`flex-grow:${steps}`} data-name=${name}></i>`;
  });
}

/** Under async: a ring above the timeline for each look that decides on a move, and a dot below for each move. */
function looksAndMoves(run: Run): unknown {
  if (!run.asynchronous || run.outlook.furthest > MOST_MARKED) return nothing;
  const { deeds } = run;
  const mark = (deed: number, at: number): unknown =>
    deed
      ? html`<i class=${deed === 1 ? "look" : "move"} .style=${`left:${(100 * (at + 1)) / deeds.length}%`}></i>`
      : nothing;
  return guard([deeds], () => html`<div class="deeds" aria-hidden="true">${Array.from(deeds, mark)}</div>`);
}

/** A cross at the collision. What follows it is faded, as the patrol has failed by then. */
function collision({ collisionStep, outlook }: Run): unknown {
  if (collisionStep === undefined) return nothing;
  const left = `left:${(100 * collisionStep) / Math.max(outlook.furthest, 1)}%`;
  return html`<div class="collided" aria-hidden="true"><i .style=${left}>${icon("close")}</i></div>`;
}

function timeline(session: Session): TemplateResult {
  const { state, outlook } = session.run;
  return html`<div class="timeline on-screen">
    <div class="bands" aria-hidden="true">${phaseBands(outlook)}</div>
    ${looksAndMoves(session.run)}${collision(session.run)}
    <input
      type="range"
      aria-label="Timeline"
      min="0"
      max=${outlook.furthest}
      .value=${live(String(state.step))}
      @input=${(event: Event) => session.seek(Number(valueOf(event)))}
    />
  </div>`;
}

export function transport(session: Session, full: boolean): TemplateResult {
  const { player, run } = session;
  const { step, moves, lights } = run.state;
  const button = (name: string, shape: "reset" | "back" | "step", action: () => void): TemplateResult =>
    html`<button aria-label=${name} title=${name} @click=${action}>${icon(shape)}</button>`;
  const speeds = [...new Set([...SPEEDS, player.speed])].map((speed): [number, string] => [speed, `${speed}×`]);
  const looks = lights ? count(step - moves, "look or shine", "looks or shines") : count(step - moves, "look");
  const keyed = html`<i class="look"></i>${looks} · <i class="move"></i>${count(moves, "move")}`;
  return html`<div class="transport">
    <div class="row tight on-screen">
      <button class="primary play" @click=${() => session.toggle()}>
        ${icon(player.playing ? "pause" : "play")}${prose(player.playing ? "Pause" : "Play")}
      </button>
      ${button("Back", "back", () => session.seek(step - 1))} ${button("Step", "step", () => session.forward())}
      ${button("Reset", "reset", () => session.seek(0))}
    </div>
    ${timeline(session)}
    <span class="counter note">step ${figure(step)} · ${run.asynchronous ? keyed : count(moves, "move")}</span>
    ${full ? select("Speed", speeds, player.speed, (speed) => (player.speed = speed)) : nothing}
  </div>`;
}
