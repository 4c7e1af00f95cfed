import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { RingExplorer } from "../../element/ring-explorer.ts";
import type { Session } from "../../element/session.ts";
import type { ScenarioFields, State } from "../../engine.ts";
import type { Markup } from "../../shared/widget.ts";

/** A verdict in the middle of a ring. */
export const stamp = (tone: "good" | "bad", words: string): TemplateResult =>
  html`<b class="pinned stamp ${tone}">${words}</b>`;

/** A `<ring-explorer>` with no controls, inside a figure that has its own. The figure is drawn again as it changes. */
export class Exhibit {
  readonly ring = document.createElement("ring-explorer");

  constructor(host: ReactiveControllerHost, attributes: Record<string, string>) {
    for (const [name, value] of Object.entries({ controls: "none", ...attributes }))
      this.ring.setAttribute(name, value);
    this.ring.addController({ hostUpdated: () => host.requestUpdate() });
  }

  get session(): Session | undefined {
    return this.ring.isConnected ? RingExplorer.sessionOf(this.ring) : undefined;
  }

  /** The state that the picture shows, which lags while the robots glide. */
  get shown(): State | undefined {
    return this.session?.shown;
  }

  /** Changes to another scenario, and stands still. The ring must be in the page. */
  open(scenario: ScenarioFields): void {
    this.ring.pause();
    this.ring.configure(scenario);
  }

  /** Pauses at the first step that passes `test`, and then calls `stopped`. */
  stopWhen(test: (state: State) => boolean, stopped?: () => void): void {
    this.ring.addEventListener("step", () => {
      const { playing, state } = this.ring;
      if (!playing || !state || !test(state)) return;
      this.ring.pause();
      stopped?.();
    });
  }

  /** The style that puts something on top of `robot`. */
  over(robot: number): string {
    const [x = 0, y = 0] = this.session?.places.subarray(2 * robot) ?? [];
    return `left:${x * 100}%;top:${y * 100}%`;
  }

  /** A button on top of `robot`. */
  button(robot: number, name: string, pressed: boolean, action: () => void): Markup {
    if (!this.session) return nothing;
    const place = this.over(robot);
    return html`<button
      class="spot"
      .style=${place}
      aria-label=${name}
      aria-pressed=${pressed}
      @click=${action}
    ></button>`;
  }

  /** How an exploration has ended, for a ring that hides its count. Unlike the count, it stays legible on a small ring. */
  ending(): Markup {
    const { shown } = this;
    if (!shown?.terminal || shown.task !== "explore") return nothing;
    const missed = shown.n - shown.visited;
    return missed ? stamp("bad", `stopped, ${missed}\u00a0unvisited`) : stamp("good", "explored");
  }

  render(overlay: unknown = nothing): TemplateResult {
    const side = `--side:${this.session?.ring.width ?? 0}px`;
    return html`<div class="room"><div class="ring" .style=${side}>${this.ring}${overlay}</div></div>`;
  }
}

/** Takes these rings on to `step`, unless the reader is further, and returns the way back. */
export function poseAt(step: number, exhibits: Exhibit[]): () => void {
  const undos = exhibits.map(({ session }) => {
    const from = session?.run.state.step ?? 0;
    session?.seek(Math.max(from, step));
    return () => session?.seek(from);
  });
  return () => undos.forEach((undo) => undo());
}
