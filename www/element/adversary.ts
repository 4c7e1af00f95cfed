// The controls of the manual scheduler.
import { html, nothing, type TemplateResult } from "lit";
import type { Intent, Sight } from "../engine.ts";
import { prose, select, type Markup } from "../shared/widget.ts";
import { count, letter } from "../shared/words.ts";
import type { Session } from "./session.ts";

const BRIEFLY: Record<Intent, string> = {
  stay: "stays",
  clockwise: "clockwise",
  anticlockwise: "anticlockwise",
  either: "moves, your edge",
};

const AIMS = {
  explore: "",
  gather: "Try to keep them apart.",
  patrol: "Try to make two collide, or to keep one from a node.",
  roam: "Try to keep them all from one node.",
};

function outcome(session: Session, robot: number, { intents }: Sight): TemplateResult {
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
  if (holding) return html`<strong>holds: ${BRIEFLY[holding.intent]}${holding.outdated ? " (outdated)" : ""}</strong>`;
  const possible = [...new Set(intents)];
  if (fallen || possible.length === 1) return html`<span>${BRIEFLY[fallen ?? possible[0] ?? "stay"]}</span>`;
  const options: [Intent | "toss", string][] = [
    ["toss", "toss its coin"],
    ...possible.map((it): [Intent, string] => [it, BRIEFLY[it]]),
  ];
  return select(`${letter(robot)}'s coin`, options, hand.coins.get(robot) ?? "toss", (coin) => {
    if (coin === "toss") hand.coins.delete(robot);
    else hand.coins.set(robot, coin);
  });
}

export function adversary(session: Session): Markup {
  const { hand, run } = session;
  if (!session.manual) return nothing;
  const idle = run.state.terminal || hand.active.size === 0 || hand.fallen !== undefined;
  const row = (sight: Sight, robot: number): TemplateResult =>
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
    ? "Pick one robot: it looks, or makes the move that it holds."
    : "Click the robots to activate.";
  const holds = [...hand.active].some((robot) => run.state.held[robot]);
  const action = !run.asynchronous || hand.active.size === 0 ? "Go" : holds ? "Go: move" : "Go: look";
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
