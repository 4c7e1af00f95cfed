import { html, nothing, type TemplateResult } from "lit";
import type { Session } from "../../../element/session.ts";
import { pointed } from "../../../element/stage.ts";
import type { State } from "../../../engine.ts";
import { count } from "../../../shared/words.ts";
import { Exhibit } from "../exhibit.ts";
import { button, Figure, playButton, readout } from "../figure.ts";

/** The first step builds the tower. From then on only the tail is activated, so a step's number is the arrow's length. */
const WALK = { n: "12", robots: "10-11-0-1", seed: "1", script: "1c-0ax8-end", step: "3" };
const [TAIL, SHORTEST] = [0, 1];
const KEYS: Record<string, number> = {
  ...{ ArrowRight: 1, ArrowUp: 1, End: Infinity },
  ...{ ArrowLeft: -1, ArrowDown: -1, Home: -Infinity },
};

const lengthen = (session: Session, by: number): void => session.seek(Math.max(SHORTEST, session.run.state.step + by));

function words({ step, visited, n, terminal }: State): TemplateResult {
  if (step === 0) return html`The four stand in a row. One inner robot is about to step onto the other.`;
  return terminal
    ? html`The arrow covers all ${n} nodes. The tail is next to the head, so <strong>it stops</strong>.`
    : html`With <strong>${count(step, "empty node")}</strong> inside it, the arrow covers ${visited} of the ${n} nodes.`;
}

/** The arrow, whose tail the reader drags along its walk. */
export default class Arrow extends Figure {
  readonly #exhibit = new Exhibit(this, { ...WALK, labels: "arrow length", hide: "activity" });

  #handle(session: Session): TemplateResult {
    const { state, outlook } = session.run;
    const drag = (event: PointerEvent): void => {
      if (event.buttons === 0) return;
      const { n, robots } = session.run.state;
      // The tail walks anticlockwise. Going by the short way round, a drag past the head never wraps.
      const ahead = ((robots[TAIL] ?? 0) - pointed(session, event).node + n) % n;
      lengthen(session, ahead > n / 2 ? ahead - n : ahead);
    };
    const key = (event: KeyboardEvent): void => {
      const by = KEYS[event.key];
      if (!by) return;
      event.preventDefault();
      lengthen(session, by);
    };
    return html`<div
      class="spot grip ${session.player.playing ? "" : "inviting"}"
      .style=${this.#exhibit.over(TAIL)}
      role="slider"
      tabindex="0"
      aria-label="Tail"
      aria-valuemin=${SHORTEST}
      aria-valuemax=${outlook.furthest}
      aria-valuenow=${Math.max(state.step, SHORTEST)}
      aria-valuetext="length ${state.step}"
      @pointerdown=${(event: PointerEvent) => (event.target as Element).setPointerCapture(event.pointerId)}
      @pointermove=${drag}
      @keydown=${key}
    ></div>`;
  }

  #controls(session: Session): TemplateResult {
    const { player, run, shown } = session;
    const replay = (): void => {
      session.seek(0);
      player.play(true);
    };
    const walk = (): void => {
      if (!player.playing && run.state.terminal) replay();
      else session.toggle();
    };
    return html`${readout(words(shown), player.playing)}
      <div class="row tight">
        ${playButton(player.playing, walk, "Walk")} ${button("From the row", replay, false)}
      </div>`;
  }

  protected body(): TemplateResult {
    const { session } = this.#exhibit;
    return html`<div class="beside phase-3">
      ${this.#exhibit.render(session ? this.#handle(session) : nothing)}
      <div class="stack">${session ? this.#controls(session) : nothing}</div>
    </div>`;
  }
}
