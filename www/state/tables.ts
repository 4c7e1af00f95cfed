// What the fields above a table do to the drafts. A table is written for one ring and one team.
import { Engine, Reader } from "../../pkg/core/ring_explorer.js";
import type { ProtocolName } from "../engine.ts";
import type { Drafts } from "./drafts.ts";
import { builtIn, completed, hasRows, missionOf, questionOf, spansRings, spread, type Question } from "./question.ts";

/** Large enough to show every rule, and small enough to list the views. */
const MODEST_RING = 9;
/** The line with which a saved table names its question. The fields take its place while the table is open. */
export const HEADING = /^\W*#\W+question:\W+n=.*\s*/m;
const NO_BASE = { protocol: "custom", program: "" } as const;

/** The ring and team that most rows of a file are written for. The engine then reads the file properly. */
export function guessRing(text: string): Pick<Question, "n" | "k"> | undefined {
  const views = text.replace(/#.*/g, "").match(/\d{3,}(?=\W*[sfbe])/gi) ?? [];
  const rings = views
    .slice(0, 50)
    .map((view) => ({ n: view.length, k: Array.from(view, Number).reduce((a, b) => a + b) }));
  const votes = (ring: (typeof rings)[number]): number =>
    rings.filter(({ n, k }) => n === ring.n && k === ring.k).length;
  return rings.toSorted((a, b) => votes(b) - votes(a))[0];
}

/** Whether the protocol under the table runs on this ring, with this team. */
function fits(question: Question): boolean {
  const { n, k, protocol, program } = question;
  if (!program) return Engine.protocols(n, k).some((offer) => offer.name === protocol && offer.fits);
  try {
    return completed({ n, program, robots: spread(question) }).robots.length === k;
  } catch {
    return false;
  }
}

/** The open question without the rows that a search has written, unless the reader has edited them since. */
export const withOwnRows = ({ now, question }: Drafts): Question => ({
  ...question,
  rules: now.beforeSearch ?? question.rules,
});

/** Opens a table for the question that it was `saved` with. One with none opens on `terms`, and over their protocol if that fits. */
export function openTable(drafts: Drafts, text: string, saved: string | undefined, terms = drafts.question): void {
  if (saved) {
    const { keys, others } = Reader.link(saved);
    const { n, k, scheduler } = Object.fromEntries([...keys, ...others]);
    const scenario = completed({ link: saved, robots: spread({ ...terms, n: Number(n), k: Number(k) }) });
    drafts.begin({ ...questionOf(scenario, scheduler), rules: text.replace(HEADING, "") });
    return;
  }
  const question = { ...terms, rules: text, ...guessRing(text) };
  drafts.begin(fits(question) ? question : { ...question, ...NO_BASE });
}

/**
 * Brings back the last table that was written for this ring and team. Failing that it starts an empty one: the verdict
 * on a stock protocol would pass for a verdict on the reader's.
 */
export function resize(drafts: Drafts, size: Partial<Pick<Question, "n" | "k">>): void {
  const now = drafts.question;
  const wanted = { ...now, ...size, rules: "" };
  if (spansRings(now) && fits(wanted)) {
    drafts.adjust({ n: wanted.n });
    return;
  }
  const left = now.rules ? now : undefined;
  const written = drafts.store.all.find(({ question: { n, k, rules } }) => rules && n === wanted.n && k === wanted.k);
  if (written) drafts.open(written, left);
  else drafts.begin({ ...wanted, ...NO_BASE }, left);
}

/** Lays the reader's rows over `protocol`. If that does not fit their ring, it opens on one that it does fit. */
export function startFrom(drafts: Drafts, protocol: ProtocolName): void {
  const own = withOwnRows(drafts);
  const terms =
    protocol === "custom" ? missionFor(own) : ({ activation: "distributed", task: null, starts: null } as const);
  const question = { ...own, protocol, program: "", ...terms };
  if (!fits(question)) drafts.begin({ ...builtIn(protocol), n: MODEST_RING }, own.rules ? own : undefined);
  else if (hasRows(own) && !own.program) drafts.edit(question, "set");
  else drafts.begin(question);
}

/** The task and the starts that a table needs in order to go on without the protocol under it. */
export function missionFor(question: Question): Pick<Question, "task" | "starts"> {
  try {
    const { task, flags } = missionOf(question);
    return { task: task === "explore" ? null : task, starts: flags === "towerless" ? null : flags };
  } catch {
    // A program with a mistake has no task of its own.
    return { task: question.task, starts: question.starts };
  }
}

/** An empty table for the same ring, team and task. */
export function startAfresh(drafts: Drafts): void {
  const { question } = drafts;
  drafts.begin({ ...question, ...NO_BASE, rules: "", ...missionFor(question) });
}
