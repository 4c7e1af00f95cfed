// The fields that change the scenario.
import { html, nothing, type TemplateResult } from "lit";
import type { ProtocolName, SchedulerName } from "../engine.ts";
import { icon } from "../shared/icons.ts";
import { fitsBuiltIn } from "../shared/protocols.ts";
import { choices, numberField, renewed, select, valueOf } from "../shared/widget.ts";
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
  // Taking over, or any change after choices were made, goes on from what is on screen.
  if (scheduler === "manual") session.player.pause();
  if (scheduler === "manual" || session.manual || session.run.scenario.script)
    session.attempt(() => session.run.handOver(scheduler));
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
  const fits = fitsBuiltIn({ n, k: robots.length });
  return select("Protocol", options, own ? "custom" : protocol, (protocol) =>
    session.restart({ protocol, rules: null, ...(fits ? {} : { n: null, robots: null }) }),
  );
}

export function settings(session: Session): TemplateResult {
  const { scenario } = session.run;
  const { n, robots, protocol, rules, scheduler } = scenario;
  const schedulers = choices(Object.keys(SCHEDULERS) as SchedulerName[]);
  // Only a team of four is drawn from the seed, so any other keeps its proportions.
  const scaled = (size: number): number[] => robots.map((node) => Math.floor((node * size) / n));
  const resize = (size: string): void =>
    session.restart({ n: size, robots: robots.length === 4 ? null : scaled(Number(size)) });
  // A table is written for one size of ring.
  return html`<div class="row">
    ${rules ? nothing : numberField("Ring size", [protocol === "custom" ? 3 : 5, 100_000], n, resize, scenario)}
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
      <input
        size="14"
        .value=${renewed(value, session.run.scenario)}
        @change=${(event: Event) => session.restart({ [key]: valueOf(event) })}
      />
    </label>`;
  return html`<div class="row">
      ${field("Start nodes", "robots", robots.join("-"))} ${field("Seed", "seed", String(seed))}
    </div>
    <p class="note">
      Nodes are counted clockwise from 0 at the top, for you only: the robots see no numbers. The seed decides every
      coin. The ${scheduler} scheduler ${SCHEDULERS[scheduler]}.
    </p>`;
}
