// The controls of the manual scheduler.
import { html, nothing, type TemplateResult } from "lit";
import type { Intent } from "../engine.ts";
import { prose, select, type Markup } from "../shared/widget.ts";
import { count, letter } from "../shared/words.ts";
import type { Session } from "./session.ts";
import { heldBy, type Prospect, type Way } from "./ways.ts";

const BRIEFLY: Record<Intent, string> = {
  stay: "stays",
  clockwise: "clockwise",
  anticlockwise: "anticlockwise",
  either: "moves, your edge",
};

const briefly = ({ intent, light }: Way): string => (light ? `to colour ${light}, ` : "") + BRIEFLY[intent];

const AIMS = {
  explore: "",
  gather: "Try to keep them apart.",
  patrol: "Try to make two collide, or to keep one from a node.",
  roam: "Try to keep them all from one node.",
};

function outcome(session: Session, robot: number, { ways }: Prospect): TemplateResult {
  const { hand } = session;
  const fallen = hand.fallen?.get(robot);
  if (fallen === "either") {
    const pick = (way: Intent): TemplateResult => {
      const picked = (event: Event): void => {
        // This button is about to go, and the focus would be lost with it.
        (event.target as Element).closest(".card")?.querySelector<HTMLElement>(".primary")?.focus();
        hand.fallen?.set(robot, way);
        session.act();
      };
      return html`<button aria-label="Send ${letter(robot)} ${way}" @click=${picked}>${way}</button>`;
    };
    return html`<span class="row tight">${pick("anticlockwise")}${pick("clockwise")}</span>`;
  }
  const holding = session.run.holdings.find((it) => it.robot === robot && !it.made);
  const held = heldBy(session.run.state, robot);
  if (held) return html`<strong>holds: ${briefly(held)}${holding?.outdated ? " (outdated)" : ""}</strong>`;
  if (fallen || ways.length === 1) {
    const way = hand.wayOf(robot);
    return html`<span>${briefly({ ...way, intent: fallen ?? way.intent })}</span>`;
  }
  const key = (way?: Way): string => (way ? way.intent + (way.light ?? "") : "toss");
  const options = [undefined, ...ways].map((way): [string, string] => [key(way), way ? briefly(way) : "toss its coin"]);
  return select(`${letter(robot)}'s coin`, options, key(hand.coins.get(robot)), (coin) => {
    const way = ways.find((way) => key(way) === coin);
    if (way) hand.coins.set(robot, way);
    else hand.coins.delete(robot);
  });
}

export function adversary(session: Session): Markup {
  const { hand, run } = session;
  if (!session.manual) return nothing;
  const idle = run.state.terminal || hand.active.size === 0 || hand.fallen !== undefined;
  const row = (sight: Prospect, robot: number): TemplateResult =>
    html`<li>
      <button
        aria-label="Activate ${letter(robot)}"
        aria-pressed=${hand.active.has(robot)}
        aria-disabled=${hand.fallen !== undefined}
        @click=${() => session.choose(robot)}
      >
        ${letter(robot)}
      </button>
      ${outcome(session, robot, sight)}
      <span class="note">waited ${count(run.state.waited[robot] ?? 0, "step")}</span>
    </li>`;
  let hint = run.atEnd ? "A fair adversary leaves nobody waiting for ever." : "This replaces the rest of the run.";
  if (hand.fallen) hint = "Now pick an edge for each robot that leaves it to you.";
  const task = run.asynchronous
    ? `Pick one robot: it looks, ${run.state.lights ? "shines the colour that it holds, " : ""}or makes the move that it holds.`
    : "Click the robots to activate.";
  const [held] = [...hand.active].map((robot) => heldBy(run.state, robot));
  const action =
    !run.asynchronous || hand.active.size === 0 ? "Go" : held?.light ? "Go: shine" : held ? "Go: move" : "Go: look";
  return html`<div class="card adversary on-screen" role="group" aria-label="You are the adversary">
    <p class="title">${prose(`You are the adversary. ${task}`)}</p>
    ${AIMS[run.state.task] ? html`<p>${prose(AIMS[run.state.task])}</p>` : nothing}
    <ul>
      ${run.sights.map(row)}
    </ul>
    <div class="row">
      <button class="primary" aria-disabled=${idle} @click=${() => idle || session.act()}>${action}</button>
      <span class=${session.remark ? "message mild" : "note"} role="status">${prose(session.remark || hint)}</span>
    </div>
  </div>`;
}
