import { html, nothing, type TemplateResult } from "lit";
import type { Session } from "../../../element/session.ts";
import { count, letter } from "../../../shared/words.ts";
import { Exhibit, stamp } from "../exhibit.ts";
import { Figure, playButton, readout, resetButton, toggle } from "../figure.ts";

const RING = { n: "9", scheduler: "synchronous", seed: "1" } as const;
const CONVOY = { ...RING, protocol: "convoy", robots: "0-1-2", lights: "GWW" } as const;
const PAIR = { ...RING, protocol: "pair", robots: "0-1", lights: "WG" } as const;

const NEXT: Record<string, string> = {
  climb: "The green robot at the back will climb onto the white one ahead.",
  pass: "The white robot in the tower will turn green and step forward.",
  lead: "The green robot in the tower will turn white and take the lead.",
};

function words({ run, shown }: Session): TemplateResult {
  const { step, terminal, robots, rule, trails } = shown;
  if (terminal) {
    const cause =
      robots[0] === robots[1] ? "On one node, they cannot tell" : "Out of each other's sight, they cannot tell";
    return html`<strong>You win.</strong> ${cause} which way is forward, and they stop for good.`;
  }
  const laps = trails[0]?.laps ?? 0;
  const done = laps > 0 ? `They have done ${count(laps, "lap")}.` : "";
  if (robots.length === 2) return html`Green leads and white follows, as long as both wake together. ${done}`;
  const idle = step > 0 && shown === run.state && shown.moves === run.before.moves;
  return html`${idle ? html`<strong>That robot waits for its turn.</strong>` : nothing} ${NEXT[rule]} ${done}`;
}

/** The reader wakes robots with lights one at a time. That stops a pair, but not a convoy of three. */
export default class Convoy extends Figure {
  readonly #exhibit = new Exhibit(this, { ...CONVOY, hide: "count pointers" });
  #three = true;

  #begin(three: boolean): void {
    this.#three = three;
    this.#exhibit.open(three ? CONVOY : PAIR);
  }

  #spots(session: Session): unknown[] {
    const { terminal, lights = [] } = session.run.state;
    return lights.map((light, robot) =>
      this.#exhibit.button(
        robot,
        `Wake robot ${letter(robot)}, which is ${light === "G" ? "green" : "white"}`,
        false,
        () => {
          if (terminal) return;
          session.hand.active.add(robot);
          session.act();
        },
      ),
    );
  }

  #controls(session: Session): TemplateResult {
    const { player, run } = session;
    return html`${readout(words(session), player.playing)}
      <div class="row tight">
        ${playButton(player.playing, () => session.toggle(), "Play", run.state.terminal)}
        ${resetButton("Start again", () => this.#begin(this.#three))}
      </div>`;
  }

  protected body(): TemplateResult {
    const { session, shown } = this.#exhibit;
    return html`<div class="beside">
      ${this.#exhibit.render([session && this.#spots(session), shown?.terminal ? stamp("bad", "stuck") : nothing])}
      <div class="stack">
        ${toggle("A third robot", this.#three, (three) => this.#begin(three))}
        ${session ? this.#controls(session) : nothing}
      </div>
    </div>`;
  }
}
