// The buttons that move through the run, and the timeline.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Outlook } from "../engine.ts";
import { icon } from "../shared/icons.ts";
import { select, valueOf } from "../shared/widget.ts";
import { count, figure } from "../shared/words.ts";
import type { Session } from "./session.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];
const NUMERALS = ["I", "II", "III"];

function phaseBands({ phases, furthest }: Outlook): TemplateResult[] {
  return phases.map(({ from, phase }, at) => {
    const steps = (phases[at + 1]?.from ?? furthest) - from;
    const name = phase && steps > furthest / 25 ? NUMERALS[phase - 1] : "";
    return html`<i
      class=${phase ? `phase-${phase}` : "custom"}
      .style=${`flex-grow:${steps}`}
      data-name=${name ?? ""}
    ></i>`;
  });
}

function timeline(session: Session): TemplateResult {
  const { state, outlook } = session.run;
  return html`<div class="timeline">
    <div class="bands" aria-hidden="true">${phaseBands(outlook)}</div>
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
  const { step, moves } = run.state;
  const button = (name: string, shape: "reset" | "back" | "step", action: () => void): TemplateResult =>
    html`<button aria-label=${name} title=${name} @click=${action}>${icon(shape)}</button>`;
  const speeds = [...new Set([...SPEEDS, player.speed])].map((speed): [number, string] => [speed, `${speed}×`]);
  return html`<div class="transport">
    <div class="row tight">
      <button class="primary play" @click=${() => session.toggle()}>
        ${icon(player.playing ? "pause" : "play")}${player.playing ? "Pause" : "Play"}
      </button>
      ${button("Back", "back", () => session.seek(step - 1))} ${button("Step", "step", () => session.forward())}
      ${button("Reset", "reset", () => session.seek(0))}
    </div>
    ${timeline(session)}
    <span class="counter note">step ${figure(step)} · ${count(moves, "move")}</span>
    ${full ? select("Speed", speeds, player.speed, (speed) => (player.speed = speed)) : nothing}
  </div>`;
}
