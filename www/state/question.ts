// The question on screen: everything that a verdict, a cost or a search depends on, as one plain value.
import { Engine, Reader } from "../../pkg/core/ring_explorer.js";
import type { ModelName, ProtocolName, Scenario, ScenarioFields } from "../engine.ts";
import type { Question as LabQuestion } from "../lab/messages.ts";

export const ACTIVATIONS = {
  distributed: "any set of robots",
  sequential: "one robot at a time",
  synchronous: "all robots at once",
};
export type Activation = keyof typeof ACTIVATIONS;

export interface Question {
  n: number;
  k: number;
  protocol: ProtocolName;
  /** The text of a program that is not built in. */
  program: string;
  /** A table laid over the protocol. */
  rules: string;
  /** These two replace the program's own, as the scenario's keys of the same names do. */
  task: Scenario["task"];
  starts: Scenario["starts"];
  model: ModelName;
  activation: Activation;
}

/** The parameter by which the workbench's links name the adversary. It is no part of a scenario. */
export const ACTIVATING = "activating";
const USUAL_RING = 12;

/** Every protocol opens on these terms, unless it brings its own. None inherits those of the one before. */
export const NO_RULES: Question = {
  ...{ n: USUAL_RING, k: 4, protocol: "custom", program: "", rules: "" },
  ...{ task: null, starts: null, model: "ssync", activation: "distributed" },
};

/** The smallest ring that three robots can explore, which they do only one at a time. */
export const FIRST_TABLE: Question = { ...NO_RULES, n: 4, k: 3, activation: "sequential" };

export const builtIn = (protocol: ProtocolName): Question => fitted({ ...NO_RULES, protocol });

/** Whether there is a protocol under the table. */
export const hasBase = ({ protocol, program }: Question): boolean => protocol !== "custom" || program !== "";

/** Whether its table has anything but comments. */
export const hasRows = ({ rules }: Question): boolean => rules.replace(/#.*/g, "").trim() !== "";

/** Whether it has rules for more than one ring. */
export const spansRings = (question: Question): boolean => !question.rules && hasBase(question);

/** The same question about all rings, to which the ring on screen makes no difference. */
export const onEveryRing = (question: Question): Question => ({ ...question, n: USUAL_RING });

/** The question that a scenario asks, against the adversary that its link has `named`. */
export function questionOf(scenario: Scenario, named = ""): Question {
  const { n, robots, protocol, program, rules, model, task, starts, scheduler } = scenario;
  const question = { ...NO_RULES, n, k: robots.length, protocol, program: program ?? "", rules, model, task, starts };
  if (Object.hasOwn(ACTIVATIONS, named)) return { ...question, activation: named as Activation };
  return !spansRings(question) && scheduler === "sequential" ? { ...question, activation: "sequential" } : question;
}

/** `link`, naming the question's adversary wherever it would otherwise open with another. */
export const withActivation = (link: string, question: Question): string =>
  question.activation === "distributed" && spansRings(question) ? link : `${link}&${ACTIVATING}=${question.activation}`;

export function fieldsOf({
  n,
  protocol,
  program,
  rules,
  model,
  task,
  starts,
}: Question): ScenarioFields & { n: number } {
  return { n, protocol, program: program || null, rules, model, task, starts };
}

export function forLab(question: Question): LabQuestion {
  const { k, model, activation } = question;
  const only = (kind: Activation): boolean => model === "ssync" && activation === kind;
  return { ...fieldsOf(question), k, sequential: only("sequential"), synchronous: only("synchronous") };
}

/** Equal exactly for equal plain values, in whatever order their fields were written. */
export const keyOf = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, part: unknown) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/** What the reader writes, as against the terms on which it is judged. A table is written for one ring and team. */
export function textOf(question: Question): Partial<Question> {
  const { n, k, protocol, program, rules, task, starts } = question;
  return { protocol, program, rules, task, starts, ...(!spansRings(question) && { n, k }) };
}

export const sameText = (one: Question, other: Question): boolean => keyOf(textOf(one)) === keyOf(textOf(other));

/** With the team that its program is for. A new team, or a program `justOpened`, gets a ring that the program claims. */
export function fitted(question: Question, justOpened = false): Question {
  const fields = fieldsOf(question);
  try {
    const k = Reader.team(fields) ?? question.k;
    if (!spansRings(question) || (k === question.k && !justOpened)) return { ...question, k };
    const from = (n: number): number | undefined => Reader.claimedRing({ ...fields, n });
    return {
      ...question,
      k,
      n: from(question.n) === question.n ? question.n : (from(USUAL_RING) ?? from(3) ?? USUAL_RING),
    };
  } catch {
    // A program with a mistake names no team.
    return question;
  }
}

/** Asks an engine of its own about a scenario. */
export function asking<T>(fields: ScenarioFields, answer: (engine: Engine) => T): T {
  const engine = new Engine();
  try {
    engine.load(fields);
    return answer(engine);
  } finally {
    engine.free();
  }
}

/** The scenario with its defaults filled in. Throws if the engine refuses it. */
export const completed = (fields: ScenarioFields): Scenario => asking(fields, (engine) => engine.scenario);

export const linkOf = (fields: ScenarioFields): string => asking(fields, (engine) => engine.link);

/** Robots spread round the ring. */
export const spread = ({ n, k }: Question): number[] =>
  Array.from({ length: k }, (_, robot) => Math.floor((robot * n) / k));

/** The question as the engine spells it, with its table in short form. Throws if it has a mistake. */
export const asRead = (question: Question): Question =>
  questionOf(completed({ ...fieldsOf(question), robots: spread(question) }), question.activation);

/** A link holds a table in short form, which is no text to edit. */
export const spelledOut = (question: Question): Question =>
  question.rules ? { ...question, rules: Reader.longForm(fieldsOf(question), question.k) } : question;

interface Mission {
  task: NonNullable<Scenario["task"]>;
  /** In words, and as a value of the scenario's key. */
  starts: string;
  flags: string | null;
  senses: string;
  /** How far the robots see, unless they see the whole ring, and the letters of their colours. */
  sight: number | null;
  lights: string;
}

/** What the protocol is to do, from where, and the multiplicity detection that its rules need. */
export function missionOf(question: Question): Mission {
  return asking({ ...fieldsOf(question), rules: null, robots: spread(question) }, (engine) => ({
    task: engine.state.task,
    starts: engine.starts,
    flags: question.starts ?? engine.program?.starts ?? null,
    // A row of a table counts the robots on every node.
    senses: (question.rules ? undefined : engine.program?.senses) ?? "global strong",
    sight: engine.program?.sight ?? null,
    lights: engine.program?.lights ?? "",
  }));
}
