import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Session } from "../../element/session.ts";
import type { Intent, ScenarioFields } from "../../engine.ts";
import { count, letter, listed } from "../../shared/words.ts";
import { Exhibit } from "./exhibit.ts";
import { button, readout, resetButton } from "./figure.ts";
import { shapeOf } from "./stills.ts";

/** Steps after which a robot that has not been woken is pointed out. */
const NEGLECTED = 5;

function commentary({ run, hand, shown }: Session, looped: boolean): TemplateResult {
  const { state, before } = run;
  if (shown.terminal) {
    return shown.visited === shown.n
      ? html`<strong>They finished</strong>, in ${count(shown.moves, "move")}. Try again, or ask the checker.`
      : html`<strong>You win</strong>: they stopped too early.`;
  }
  if (hand.active.size > 0)
    return html`You have chosen <strong>${listed([...hand.active].sort().map(letter))}</strong>.`;
  if (looped)
    return html`<strong>You win.</strong> A shape has come back, and every robot has had a turn. You can repeat that for
      ever. Now give them coins.`;
  const longest = Math.max(...state.waited);
  if (longest >= NEGLECTED) {
    return html`<strong>${letter(state.waited.indexOf(longest))} has slept for ${longest} steps.</strong> You may delay
      a robot, but not for ever.`;
  }
  if (state.step === 0)
    return html`All four have the same view. <span class="on-screen">Choose robots, then wake them.</span>`;
  if (state.moves === before.moves) return html`Nobody moved. That only delays them. Who is next?`;
  return html`They have made ${count(state.moves, "move")} so far. Who is next?`;
}

/** A ring on which the reader is the adversary, and chooses robots by clicking them. */
export class Challenge {
  readonly #exhibit: Exhibit;
  #scenario: ScenarioFields = {};
  #seed = 0;
  /** The step at which each shape was first seen since the last toss. A loop that took luck is no win. */
  readonly #seen = new Map<string, number>();
  #looped = false;

  constructor(host: ReactiveControllerHost) {
    this.#exhibit = new Exhibit(host, { labels: "letters", hide: "count", speed: "1.3" });
    // A step taken by hand changes the scenario's script.
    this.#exhibit.ring.addEventListener("configure", () => this.#note());
  }

  get begun(): boolean {
    return (this.#exhibit.session?.run.state.step ?? 0) > 0;
  }

  begin(scenario = this.#scenario): void {
    this.#scenario = scenario;
    this.#exhibit.open({ ...scenario, scheduler: "manual", seed: ++this.#seed });
  }

  #note(): void {
    const run = this.#exhibit.session?.run;
    if (!run) return;
    const { step, tossed, waited } = run.state;
    if (step === 0 || tossed.length > 0) this.#seen.clear();
    const shape = shapeOf(run.sights);
    const first = this.#seen.get(shape) ?? step;
    this.#seen.set(shape, first);
    this.#looped = Math.max(...waited) < step - first;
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
        ? commentary(session, this.#looped)
        : html`Robot ${letter(undecided)} will move, and has no reason to prefer a side.
            <strong>You pick the way.</strong>`;
    return html`${readout(words)}
      <div class="row tight">${first}${second} ${resetButton("Start again", () => this.begin())}</div>`;
  }

  /** `setting` stands above the words. */
  render(setting: TemplateResult): TemplateResult {
    const { session } = this.#exhibit;
    const spots = session?.run.state.robots.map((_, robot) =>
      this.#exhibit.button(robot, `Choose ${letter(robot)}`, session.hand.active.has(robot), () =>
        session.choose(robot),
      ),
    );
    return html`<div class="beside">
      ${this.#exhibit.render([spots, this.#exhibit.ending()])}
      <div class="stack">${setting}${session ? this.#controls(session) : nothing}</div>
    </div>`;
  }
}
