// What the run on screen has to say about the program's text.
import type { ReactiveControllerHost } from "lit";
import { RingExplorer } from "../element/ring-explorer.ts";
import type { Session } from "../element/session.ts";
import type { Sight } from "../engine.ts";
import { Job } from "../lab/job.ts";
import type { Explanation, Reading, RuleFit } from "../lab/messages.ts";
import { forLab, keyOf } from "../state/question.ts";
import type { Workspace } from "../state/workspace.ts";
import type { Aside } from "./hints.ts";

export interface Unruled {
  robot: number;
  sight: Sight;
  /** Under limited sight, all that it sees. */
  window: string | undefined;
}

export function fitAside({ line, standing, sentence, letters }: RuleFit): Aside {
  const values = letters.map(({ name, value }) => `${name} = ${value}`).join(", ");
  const words = `${sentence}${values && ` (${values})`}`;
  return standing === "decides" ? { line, tone: "good", words: `✓ ${words}` } : { line, tone: "", words };
}

/** Each different view of a configuration that no rule matches. A run that has done its task is meant to end so. */
function unruledIn({ shown, run }: Session): Unruled[] {
  const stuck = shown === run.state && shown.rule === "undefined" && shown.terminal && !shown.succeeded;
  const sights = stuck ? run.sights : [];
  const windows = stuck ? run.engine.windows() : [];
  const mirrored = (window = ""): string => window.split(" ").reverse().join(" ");
  const readings = sights.map(({ clockwise, anticlockwise }, robot) =>
    windows[robot] ? [windows[robot], mirrored(windows[robot])] : [clockwise, anticlockwise],
  );
  return sights
    .map((sight, robot) => ({ robot, sight, window: windows[robot] }))
    .filter(({ robot }) => robot === readings.findIndex((both) => both.includes(readings[robot]?.[0] ?? "")));
}

export class Watch {
  /** Why each rule does or does not fit the robot that the reader has chosen. */
  readonly explanation: Job<Explanation & { robot: number }>;

  readonly #workspace: Workspace;
  readonly #ring: RingExplorer;

  constructor(host: ReactiveControllerHost, workspace: Workspace, ring: RingExplorer) {
    [this.explanation, this.#workspace, this.#ring] = [new Job(host), workspace, ring];
    // The ring updates when its words do, which is as the robots arrive. Few of those updates matter here.
    let seen = "";
    const hostUpdated = (): void => {
      const now = keyOf([this.lit(), this.unruled, this.#toExplain]);
      if (now !== seen) host.requestUpdate();
      seen = now;
    };
    ring.addController({ hostUpdated });
  }

  get unruled(): Unruled[] {
    return this.#session ? unruledIn(this.#session) : [];
  }

  /** The lines of the rules in force. `repaired` and `printed` know their rules by name only, so they need a `reading`. */
  lit(reading?: Reading): (number | string)[] {
    if (!this.#session) return [];
    const { line, lines, rule } = this.#session.shown;
    return [...new Set([line ?? reading?.listing?.rules.find(({ name }) => name === rule)?.line ?? rule, ...lines])];
  }

  study(): void {
    this.explanation.follow(this.#toExplain, async ({ question, robot }, ask) => ({
      ...(await ask("explain", question, robot)),
      robot,
    }));
  }

  /** A run says nothing about a text that it is not the run of. */
  get #session(): Session | undefined {
    return this.#workspace.inStep ? RingExplorer.sessionOf(this.#ring) : undefined;
  }

  /** A robot that holds a move decided on what it saw then. */
  get #toExplain(): { question: ReturnType<typeof forLab>; robot: number } | undefined {
    const [session, { question, text }] = [this.#session, this.#workspace];
    if (!question || session?.selected === undefined) return undefined;
    const { holding, run, selected } = session;
    // Those two are explained by their text, except where their rules for small rings decide.
    const byText = !run.engine.program && text && run.state.rule !== "small-ring";
    const explained = byText ? { ...question, protocol: "custom", program: text } : question;
    // What a robot with a light saw is not on record, so its present view is explained.
    const { robots, lights } = run.state;
    const start = lights ? { robots, lights } : { robots: holding?.robots ?? robots };
    return { question: { ...forLab(explained), ...start }, robot: selected };
  }
}
