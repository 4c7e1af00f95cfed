// The words that say what a verdict or a figure is about.
import { count } from "../shared/words.ts";
import { ACTIVATIONS, hasRows, missionOf, type Question } from "./question.ts";

/** "1 node each way, with lights of 2 colours". */
export const describeSight = (sight: number, lights: string): string =>
  `${count(sight, "node")} each way, with ${lights ? `lights of ${lights.length} colours` : "no lights"}`;

/** "To gather from every towerless start, with global weak multiplicity detection." */
export function describeMission(question: Question): string {
  const { task, starts, senses, sight, lights } = missionOf(question);
  if (sight) return `To ${task} from ${starts}, seeing ${describeSight(sight, lights)}.`;
  return `To ${task} from ${starts}, with ${senses === "none" ? "no" : senses} multiplicity detection.`;
}

export const baseName = ({ protocol, program }: Question): string =>
  protocol === "custom" ? program && "your program" : protocol;

/** "repaired", "your program", "your table", or "your table over repaired". */
export function nameOf(question: Question): string {
  const base = baseName(question);
  if (!hasRows(question)) return base || "an empty table";
  return base ? `your table over ${base}` : "your table";
}

/** What a program's `title` line says, if it has one. */
export const titleIn = (program: string): string | undefined =>
  /^[ \t]*title[ \t]+([^#\s][^#\r\n]{0,59})/im.exec(program)?.[1]?.trim();

/** The reader's program by its title, where it has one and no table is laid over it. */
export const titledName = (question: Question): string =>
  (question.rules ? undefined : titleIn(question.program)) ?? nameOf(question);

/** What a draft is called until the reader names it. */
export const titleOf = ({ program, rules, n, k }: Question): string =>
  rules ? `table for ${count(k, "robot")} on ${count(n, "node")}` : (titleIn(program) ?? "untitled program");

export const adversaryOf = ({ model, activation }: Question): string =>
  model === "async" ? "under async" : `activating ${ACTIVATIONS[activation]}`;

/** "repaired, 4 robots on 9 nodes, activating any set of robots". */
export const describe = (question: Question): string =>
  `${nameOf(question)}, ${count(question.k, "robot")} on ${count(question.n, "node")}, ${adversaryOf(question)}`;
