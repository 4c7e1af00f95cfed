import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Session } from "../../element/session.ts";
import type { Intent } from "../../engine.ts";

import { count, letter, listed } from "../../shared/words.ts";
import { Exhibit } from "./exhibit.ts";
import { button, readout, resetButton } from "./figure.ts";

/** Steps after which a robot that has not been woken is pointed out. */
const NEGLECTED = 5;

function commentary({ run, hand, shown }: Session): TemplateResult {
  const { state, before } = run;
  if (shown.terminal) {
    return shown.visited === shown.n
      ? html`<strong>They got through</strong>, in ${count(shown.moves, "move")}. Try again, or ask the checker.`
      : html`<strong>You win</strong>: they stopped too early.`;
  }
  const longest = Math.max(...state.waited);
  if (hand.active.size > 0) return html`Chosen: <strong>${listed([...hand.active].sort().map(letter))}</strong>.`;
  if (longest >= NEGLECTED) {
    return html`<strong>${letter(state.waited.indexOf(longest))} has slept for ${longest} steps.</strong> You may delay
      a robot, but not for ever.`;
  }
  if (state.step === 0) return html`Click one or more robots, then wake them. A pointer shows where each would go.`;
  if (state.moves === before.moves) return html`Nobody moved. That buys time, but no more. Who is next?`;
  return html`${count(state.moves, "move")} so far. Who is next?`;
}

/** A ring on which the reader is the adversary, and chooses robots by clicking them. */
export class Challenge {
  readonly #exhibit: Exhibit;
  #seed = 1;

  constructor(host: ReactiveControllerHost, scenario: Record<string, string>) {
    const look = { labels: "letters", speed: "1.3" };
    this.#exhibit = new Exhibit(host, { ...scenario, ...look, scheduler: "manual", seed: String(this.#seed) });
  }

  #controls(session: Session): TemplateResult {
    const { hand, run } = session;
    const undecided = [...(hand.fallen ?? [])].find(([, intent]) => intent === "either")?.[0];
    const wake = (robots: Iterable<number>): void => {
      for (const robot of robots) hand.active.add(robot);
      session.act();
    };
    const send = (way: Intent): void => {
      hand.fallen?.set(undecided ?? 0, way);
      session.act();
    };

    // The same two buttons serve both purposes, so that the focus is never lost.
    const [first, second] =
      undecided === undefined
        ? [
            button("Wake", () => wake([]), run.state.terminal || hand.active.size === 0, "primary wide"),
            button("Wake all", () => wake(run.state.robots.keys()), run.state.terminal),
          ]
        : [
            button("Clockwise", () => send("clockwise"), false),
            button("Anticlockwise", () => send("anticlockwise"), false),
          ];
    const words =
      undecided === undefined
        ? commentary(session)
        : html`${letter(undecided)} will move, and has no reason to prefer a side. <strong>You pick the way.</strong>`;
    const again = (): void => this.#exhibit.ring.setAttribute("seed", String(++this.#seed));
    return html`${readout(words)}
      <div class="row tight">${first}${second} ${resetButton("Start again", again)}</div>`;
  }

  render(): TemplateResult {
    const { session } = this.#exhibit;
    const spots = session?.run.state.robots.map((_, robot) =>
      this.#exhibit.button(robot, `Choose ${letter(robot)}`, session.hand.active.has(robot), () =>
        session.choose(robot),
      ),
    );
    return html`<div class="beside">
      ${this.#exhibit.render(spots)}
      <div class="stack">${session ? this.#controls(session) : nothing}</div>
    </div>`;
  }
}
