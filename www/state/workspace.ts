// Joins the open draft to the ring. The draft holds the question; the ring plays it, and brings those that links ask.
import { Reader } from "../../pkg/core/ring_explorer.js";
import type { Scenario, ScenarioFields, State } from "../engine.ts";
import { count, messageOf } from "../shared/words.ts";
import { newDraft, type Draft } from "./draft-store.ts";
import type { Drafts } from "./drafts.ts";
import { asRead, fieldsOf, keyOf, questionOf, sameText, spansRings, spelledOut, spread } from "./question.ts";
import type { Question } from "./question.ts";
import { opens, startFor } from "./start.ts";

const SCHEDULERS = { distributed: "random", sequential: "sequential", synchronous: "synchronous" } as const;

/** What is needed of `<ring-explorer>`. */
export interface Ring {
  readonly shown: { scenario: Scenario; state: State; link: string; playing: boolean };
  /** Shows another run, with a remark on it. It is `another` draft's, or else an edit of the same one's. */
  show(fields: ScenarioFields, how: { another: boolean; play: boolean; notice: string }): void;
  /** Does `work` now, or after a pause if the ring has lately been slow to change. */
  whenFree(work: () => void): void;
}

/** The question as the engine reads it, or else its mistake. */
function reading(question: Question): Question | string {
  try {
    return asRead(question);
  } catch (error) {
    return messageOf(error);
  }
}

export class Workspace {
  readonly drafts: Drafts;
  /** For each draft, the link of its last run that had recorded steps. An edit that forbids them leaves it here. */
  readonly scripted = new Map<string, string>();

  readonly #ring: Ring;
  readonly #listeners: (() => void)[] = [];
  #read: { typed: Question; outcome: Question | string } | undefined;
  /** What the ring plays, and for which draft. */
  #played: { id: string; question: Question };
  #refusal = "";

  /** The ring is to play `drafts.now`. At present it plays `played`, which may be an earlier text of that. */
  constructor(drafts: Drafts, ring: Ring, played: Question) {
    [this.drafts, this.#ring] = [drafts, ring];
    this.#played = { id: drafts.now.id, question: played };
    this.#noteScript();
    drafts.listen((change) => {
      if (change !== "set") this.#refusal = "";
      ring.whenFree(() => this.#play());
      this.#tell();
    });
  }

  /** What every answer on screen is about. There is none while the text has a mistake, or the address has. */
  get question(): Question | undefined {
    return this.mistake || this.#refusal ? undefined : this.drafts.question;
  }

  get mistake(): string {
    return typeof this.#reading === "string" ? this.#reading : "";
  }

  /** Why the address could not be opened, until the reader goes on without it. */
  get refusal(): string {
    return this.#refusal;
  }

  set refusal(reason: string) {
    this.#refusal = reason;
    this.#play();
    this.#tell();
  }

  /** Whether the ring plays the question. */
  get inStep(): boolean {
    return this.question !== undefined && keyOf(this.#reading) === keyOf(this.#played.question);
  }

  /** Whether the ring plays the open draft, if only as it was before a mistake. */
  get playsThisDraft(): boolean {
    return this.#played.id === this.drafts.now.id && !this.#refusal;
  }

  /** The program in the editor. */
  get text(): string {
    return this.drafts.programOf(this.drafts.question);
  }

  listen(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Takes up a change that the reader has made in the ring, or a `link` that it has opened. */
  ringChanged(link?: { activating: string | undefined }): void {
    const [{ drafts }, before] = [this, this.#played];
    const question = questionOf(this.#ring.shown.scenario, link ? link.activating : before.question.activation);
    // A new seed or a step by hand says nothing about a text that the ring has not got.
    const meant = link ? this.#reading : before.question;
    const same = typeof meant !== "string" && sameText(meant, question);
    const draft = same ? drafts.now : draftFor(question, drafts);
    this.#played = { id: same && !link ? before.id : draft.id, question };
    this.#refusal = "";
    this.scripted.delete(this.#played.id);
    this.#noteScript();
    const { n, model, activation } = question;
    if (!same) drafts.open(draft);
    else if (link || this.#played.id === draft.id)
      drafts.adjust({
        ...(spansRings(draft.question) && { n }),
        ...((link || model !== before.question.model) && { model }),
        ...(link && { activation }),
      });
    this.#tell();
  }

  get #reading(): Question | string {
    const typed = this.drafts.question;
    if (this.#read?.typed !== typed) this.#read = { typed, outcome: reading(typed) };
    return this.#read.outcome;
  }

  #noteScript(): void {
    if (this.#ring.shown.scenario.script) this.scripted.set(this.#played.id, this.#ring.shown.link);
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Gives the ring the question, keeping as much of its run as still suits. */
  #play(): void {
    const [question, { id }, played] = [this.#reading, this.drafts.now, this.#played];
    if (typeof question === "string" || this.#refusal) return;
    const another = id !== played.id;
    if (keyOf(question) === keyOf(played.question) && !(another && this.scripted.has(id))) {
      this.#played = { id, question };
      if (another) this.#noteScript();
      return;
    }
    const { scenario, state, playing } = this.#ring.shown;
    const { n, k, model, activation } = question;
    const sameAdversary = !another && activation === played.question.activation && model === played.question.model;
    const here = n === scenario.n && k === scenario.robots.length;
    const wish = here
      ? { robots: scenario.robots, lights: scenario.lights }
      : spansRings(question)
        ? undefined
        : { robots: spread(question) };
    // An edit leaves the robots where they are, even if that is no longer a start.
    const edited = !another && question.starts === played.question.starts;
    const fields: ScenarioFields = {
      ...fieldsOf(question),
      ...startFor(question, scenario.seed, wish, edited && here),
      scheduler: sameAdversary ? scenario.scheduler : model === "async" ? "random" : SCHEDULERS[activation],
      seed: scenario.seed,
    };
    const { run, notice } = this.#withSteps(fields, question, id, another);
    // A run that is paused, or has stopped short, stays at its step to show what the edit does there.
    const held = run.step !== undefined || (!another && !playing && (!state.succeeded || Boolean(run.script)));
    const play = !held || (state.terminal && !run.script);
    this.#played = { id, question };
    try {
      this.#ring.show({ step: held ? state.step : 0, ...run }, { another, play, notice });
    } catch (error) {
      // The worst and the best adversary have limits that the protocol itself has not.
      const plain = { ...fields, scheduler: "random" } as const;
      this.#ring.show(plain, { another, play: true, notice: `${messageOf(error)}. The scheduler is now random.` });
    }
    this.#tell();
  }

  /** `fields` with the draft's recorded steps, as far as they are legal, and what to say about the rest. */
  #withSteps(
    fields: ScenarioFields,
    question: Question,
    id: string,
    another: boolean,
  ): { run: ScenarioFields; notice: string } {
    const link = this.scripted.get(id);
    if (!link) return { run: fields, notice: "" };
    const {
      robots,
      lights,
      seed,
      scheduler,
      model = "ssync",
      n,
      script: whole,
    } = Object.fromEntries(Reader.link(link).keys);
    const recorded = { ...fields, robots, lights, seed, scheduler: scheduler as Scenario["scheduler"] | undefined };
    const fits = Number(n) === question.n && model === question.model && opens(recorded);
    const { script, kept, lost } = Reader.carryOver(link, fits ? recorded : { ...fields, scheduler: null });
    const back = another || this.#ring.shown.scenario.script !== whole;
    if (lost === 0) return { run: { ...recorded, script, ...(back && { step: kept }) }, notice: "" };
    const why = fits
      ? `The rules no longer allow step ${kept + 1} of the run`
      : "The run was for another ring, team or model";
    const notice = `${why}, so ${count(lost, "recorded step")} had to go. Undo brings the whole run back.`;
    return { run: fits ? { ...recorded, script, step: kept } : fields, notice };
  }
}

/** The draft that a link's question stands for: the reader's own if one says the same, and else a new one. */
export function draftFor(question: Question, { store }: Pick<Drafts, "store">): Draft {
  const says = ({ question: own }: Draft): boolean => {
    const read = own.program === question.program && own.rules ? reading(own) : own;
    return typeof read !== "string" && sameText(read, question);
  };
  const draft = store.all.find(says);
  return draft ? { ...draft, question: { ...question, rules: draft.question.rules } } : newDraft(spelledOut(question));
}
