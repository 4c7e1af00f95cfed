// The fields that change the scenario.
import { html, nothing, type TemplateResult } from "lit";
import type { ProtocolName, SchedulerName } from "../engine.ts";
import { icon } from "../shared/icons.ts";
import { choices, numberField, select, valueOf } from "../shared/widget.ts";
import type { Session } from "./session.ts";

const SCHEDULERS: Record<SchedulerName, string> = {
  random: "activates any set of robots, by chance",
  sequential: "activates one robot at a time, by chance",
  "round-robin": "activates each robot in turn",
  synchronous: "activates all robots at once",
  worst: "forces the most moves on average",
  best: "allows the fewest moves on average",
  manual: "leaves every choice to you",
};

function changeScheduler(session: Session, scheduler: SchedulerName): void {
  // Taking over, or handing back, goes on from what is on screen.
  if (scheduler === "manual") session.player.pause();
  if (scheduler === "manual" || session.manual) session.attempt(() => session.run.handOver(scheduler));
  else session.restart({ scheduler });
}

function protocolField(session: Session): TemplateResult {
  const { n, robots, protocol, rules } = session.run.scenario;
  const own = protocol === "custom" || rules !== "";
  const options: [ProtocolName, string][] = [
    ["repaired", "repaired"],
    ["printed", "printed"],
  ];
  if (own) options.push(["custom", protocol === "custom" ? "custom" : `${protocol} + table`]);
  const fits = robots.length === 4 && n >= 5;
  return select("Protocol", options, own ? "custom" : protocol, (protocol) =>
    session.restart({ protocol, rules: null, ...(fits ? {} : { n: null, robots: null }) }),
  );
}

export function settings(session: Session): TemplateResult {
  const { n, robots, rules, scheduler } = session.run.scenario;
  const schedulers = choices(Object.keys(SCHEDULERS) as SchedulerName[]);
  const resize = (n: string): void => session.restart({ n, robots: robots.length === 4 ? null : robots });
  // A table is written for one size of ring.
  return html`<div class="row">
    ${rules ? nothing : numberField("Ring size", [3, 100_000], n, resize)}
    ${select("Scheduler", schedulers, scheduler, (name) => changeScheduler(session, name))} ${protocolField(session)}
    <button @click=${() => session.shuffle()}>${icon("dice")}New random start</button>
  </div>`;
}

/** The settings that few need. */
export function moreSettings(session: Session): TemplateResult {
  const { robots, seed, scheduler } = session.run.scenario;
  const field = (label: string, key: "robots" | "seed", value: string): TemplateResult =>
    html`<label>
      <span>${label}</span>
      <input size="14" .value=${value} @change=${(event: Event) => session.restart({ [key]: valueOf(event) })} />
    </label>`;
  return html`<div class="row">
      ${field("Start nodes", "robots", robots.join("-"))} ${field("Seed", "seed", String(seed))}
    </div>
    <p class="note">
      Nodes are counted clockwise from 0 at the top, for you only: the robots see no numbers. The seed decides every
      coin. The ${scheduler} scheduler ${SCHEDULERS[scheduler]}.
    </p>`;
}
