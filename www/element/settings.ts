// The fields that change the scenario.
import { html, nothing, type TemplateResult } from "lit";
import { Engine, type ModelName, type SchedulerName } from "../engine.ts";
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

/** The built-in program that works only under the synchronous scheduler. */
export const IN_STEP = "pair";

function changeScheduler(session: Session, scheduler: SchedulerName): void {
  // Taking over, or any change after choices were made, goes on from what is on screen.
  if (scheduler === "manual") session.player.pause();
  if (scheduler === "manual" || session.manual || session.run.scenario.script)
    session.attempt(() => session.run.handOver(scheduler));
  else session.restart({ scheduler });
}

function protocolField(session: Session): TemplateResult {
  const { n, robots, lights, protocol, program, rules } = session.run.scenario;
  const offers = Engine.protocols(n, robots.length).filter((offer) => offer.robots !== null);
  const options = choices(offers.map(({ name }) => name));
  const own = protocol === "custom" || rules !== "";
  const base = program === null ? protocol : "your program";
  if (own) options.push(["custom", rules === "" || base === "custom" ? base : `${base} + table`]);
  const change = (protocol: string): void => {
    const { robots: team, task } = offers.find(({ name }) => name === protocol) ?? {};
    const k = team ?? robots.length;
    const fits = n > k && Engine.protocols(n, k).some((offer) => offer.name === protocol && offer.fits);
    const kept = fits && !lights && k === robots.length && task === session.run.state.task;
    const start = kept ? {} : { n: fits ? n : null, robots: null };
    const timing = protocol === IN_STEP ? ({ model: "ssync", scheduler: "synchronous" } as const) : {};
    session.restart({
      protocol,
      program: null,
      rules: null,
      task: null,
      starts: null,
      lights: null,
      ...start,
      ...timing,
    });
    // Robots with lights have starts of their own.
    if (kept && session.run.scenario.lights) session.restart({ robots: null, lights: null });
  };
  return select("Protocol", options, own ? "custom" : protocol, change);
}

/** Under async no step activates all robots, and that scheduler is refused. */
const suits = (scheduler: SchedulerName, model: ModelName): boolean => model !== "async" || scheduler !== "synchronous";

function modelField(session: Session): TemplateResult {
  const { model, scheduler } = session.run.scenario;
  return select("Model", choices<ModelName>(["ssync", "async"]), model, (model) =>
    session.restart({ model, scheduler: suits(scheduler, model) ? scheduler : null }),
  );
}

/** Without `all`, the page chooses the protocol and the model. */
export function settings(session: Session, all: boolean): TemplateResult {
  const { scenario } = session.run;
  const { n, robots, rules, model, scheduler } = scenario;
  const schedulers = choices((Object.keys(SCHEDULERS) as SchedulerName[]).filter((name) => suits(name, model)));
  // Only a protocol that names its team has a start drawn from the seed. Any other keeps its proportions.
  const scaled = (size: number): number[] => robots.map((node) => Math.floor((node * size) / n));
  const drawn = session.run.rulebook.rules.length > 0;
  const resize = (size: string): void =>
    session.restart({ n: size, lights: null, robots: drawn ? null : scaled(Number(size)) });
  // A table is written for one size of ring.
  return html`${rules ? nothing : numberField("Ring size", [3, 100_000], n, resize, scenario)}
  ${select("Scheduler", schedulers, scheduler, (name) => changeScheduler(session, name))}
  ${all ? [protocolField(session), modelField(session)] : nothing}`;
}

/** The settings that few need. */
export function moreSettings(session: Session): TemplateResult {
  const { robots, lights, seed, scheduler } = session.run.scenario;
  const field = (label: string, key: "robots" | "lights" | "seed", value: string): TemplateResult =>
    html`<label>
      <span>${label}</span>
      <input
        size="14"
        .value=${renewed(value, session.run.scenario)}
        @change=${(event: Event) => session.restart({ [key]: valueOf(event) })}
      />
    </label>`;
  return html`<div class="row">
      ${field("Start nodes", "robots", robots.join("-"))} ${lights ? field("Colours", "lights", lights) : nothing}
      ${field("Seed", "seed", String(seed))}
    </div>
    <p class="note">
      The task is to ${session.run.state.task}, from ${session.run.engine.starts}. Nodes are counted clockwise from 0 at
      the top, for you only: the robots see no numbers. The seed decides every coin. The ${scheduler} scheduler
      ${SCHEDULERS[scheduler]}. Under ssync a robot looks and moves in one step; under async those are two
      steps${lights ? ", and a change of colour comes between them as a third" : ""}.
    </p>`;
}
